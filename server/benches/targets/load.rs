//! Two kinds of load: `wrk` as fast as it can, and requests at a fixed rate.

use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use reqwest::RequestBuilder;
use tokio::task::JoinSet;
use tokio::time::{Instant, sleep_until};

const SCRIPT: &str = r#"
local requests, n = {}, 0
function init(args)
  for cookie in io.lines(args[1]) do requests[#requests + 1] = wrk.format(nil, nil, { Cookie = cookie }) end
end
function request() n = n % #requests + 1; return requests[n] end
function done(summary, latency)
  local e = summary.errors
  print("result", summary.requests, summary.bytes, summary.duration, latency:percentile(99), e.status + e.timeout + e.read + e.write)
end
"#;

#[derive(Clone, Copy, Debug)]
pub struct Flood {
    pub per_second: u64,
    pub p99: Duration,
    pub bytes_each: u64,
}

/// 32 connections, taking the cookies in turn.
pub async fn flood(url: &str, cookies: &[String], folder: &Path, seconds: u64) -> Result<Flood> {
    let (script, list) = (folder.join("load.lua"), folder.join("cookies"));
    std::fs::write(&script, SCRIPT)?;
    std::fs::write(&list, cookies.join("\n"))?;
    let mut wrk = tokio::process::Command::new("wrk");
    wrk.args(["-t1", "-c32", &format!("-d{seconds}s"), "-s"])
        .arg(script)
        .args([url, "--"])
        .arg(list);
    let output = String::from_utf8(wrk.output().await.context("cannot run wrk")?.stdout)?;
    let figures =
        output.lines().find_map(|line| line.strip_prefix("result")).context(output.clone())?;
    let figures: Vec<u64> = figures.split_whitespace().map(str::parse).collect::<Result<_, _>>()?;
    let &[requests, bytes, micros, p99, errors] = figures.as_slice() else { anyhow::bail!(output) };
    ensure!(errors == 0 && requests > 0, "{errors} of {requests} requests to {url} failed");
    Ok(Flood {
        per_second: requests * 1_000_000 / micros,
        p99: Duration::from_micros(p99),
        bytes_each: bytes / requests,
    })
}

/// Sorted, from the shortest.
pub struct Latencies(Vec<Duration>);

impl Latencies {
    pub fn p99(&self) -> Duration {
        self.0.get(self.0.len() * 99 / 100).copied().unwrap_or_default()
    }

    pub fn slowest(&self) -> Duration {
        self.0.last().copied().unwrap_or_default()
    }
}

/// Sends requests on schedule until `next` has none, whether or not earlier ones were answered.
/// Each is timed from when it was due, so a stall counts for all that it delays.
pub async fn paced(
    per_second: u32,
    mut next: impl FnMut(u32) -> Option<RequestBuilder>,
) -> Result<Latencies> {
    let (start, mut running) = (Instant::now(), JoinSet::new());
    for count in 0.. {
        let due = start + Duration::from_secs(1) * count / per_second;
        sleep_until(due).await;
        let Some(request) = next(count) else { break };
        running.spawn(async move {
            let response = request.send().await?;
            let (status, body) = (response.status(), response.text().await?);
            ensure!(status.is_success(), "{status}: {body}");
            Ok(due.elapsed())
        });
    }
    let mut latencies = running.join_all().await.into_iter().collect::<Result<Vec<_>>>()?;
    latencies.sort();
    Ok(Latencies(latencies))
}
