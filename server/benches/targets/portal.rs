//! The targets of the running server.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use accounts::staff;
use anyhow::{Context, Result, ensure};
use charging::calendar;
use reqwest::header::{ACCEPT_ENCODING, COOKIE};
use serde_json::json;
use tokio::io::AsyncWriteExt;
use tokio::net::TcpStream;
use tokio::time::sleep;

use crate::fixture::{Fixture, STATEMENT_ROWS, TALKER, VETERAN_EVERY, number};
use crate::load::{Latencies, flood, paced};
use crate::server::{Server, memory};
use crate::{note, report};

const MS: Duration = Duration::from_millis(1);

/// Ordinary customers, spread over all lines.
pub async fn customers(
    fixture: &Fixture,
    server: &Server,
    of_each_hundred: u32,
) -> Result<Vec<String>> {
    let spread = (0..fixture.lines)
        .filter(|index| (2..2 + of_each_hundred).contains(&(index % VETERAN_EVERY)));
    server.cookies(fixture, spread).await
}

/// Asks for 100 overviews a second until `done`.
pub async fn overviews_until(
    server: &Server,
    cookies: &[String],
    done: &AtomicBool,
) -> Result<Latencies> {
    let overview = |n: u32| {
        server.client.get(server.url("/")).header(COOKIE, &cookies[n as usize % cookies.len()])
    };
    paced(100, |n| (!done.load(Relaxed)).then(|| overview(n))).await
}

pub async fn renewals(fixture: &Fixture, server: &Server) -> Result<()> {
    let (started, done) = (Instant::now(), AtomicBool::new(false));
    let cookies = server.cookies(fixture, (2..fixture.lines).step_by(1000)).await?;
    let watch = async {
        while staff::queue_sizes(&fixture.accounts).await?.due_lines > 0 {
            sleep(500 * MS).await;
        }
        done.store(true, Relaxed);
        anyhow::Ok(started.elapsed())
    };
    let (took, latencies) = tokio::try_join!(watch, overviews_until(server, &cookies, &done))?;
    report(
        &format!("{} renewals", fixture.lines),
        format_args!("{took:.1?}"),
        "under 60 s",
        took.as_secs() < 60,
    );
    note("overview meanwhile", format_args!("p99 {:.1?}", latencies.p99()));
    Ok(())
}

pub async fn overview(fixture: &Fixture, server: &Server, seconds: u64) -> Result<()> {
    const TURNS: u64 = 4;
    let (many, few) = (customers(fixture, server, 10).await?, customers(fixture, server, 1).await?);
    let veterans =
        server.cookies(fixture, (0..fixture.lines).step_by(VETERAN_EVERY as usize)).await?;
    let run = async |path, cookies| {
        flood(&server.url(path), cookies, fixture.database.folder(), seconds).await
    };
    // In turns, so that a slow spell of the machine falls on both sides of a ratio.
    let (mut bare, mut page, mut p99, mut young, mut old) = (0, 0, Duration::ZERO, 0, 0);
    for _ in 0..TURNS {
        bare += run("/healthz", &many).await?.per_second;
        let turn = run("/", &many).await?;
        ensure!(turn.bytes_each > 4000, "the overview was not served: {turn:?}");
        (page, p99) = (page + turn.per_second, p99.max(turn.p99));
        young += run("/", &few).await?.per_second;
        old += run("/", &veterans).await?.per_second;
    }
    let ratio = bare as f64 / page as f64;
    let figure = format!("{} a second, 1/{ratio:.1} of /healthz's {}", page / TURNS, bare / TURNS);
    report("overview", figure, "at least 1/10", page * 10 >= bare);
    report("overview, p99", format_args!("{p99:.1?}"), "under 25 ms", p99 < 25 * MS);
    let percent = old * 100 / young;
    report(
        "overview with ten times the history",
        format_args!("{percent} % of the rate"),
        "at least 80 %",
        percent >= 80,
    );
    Ok(())
}

pub async fn first_view(fixture: &Fixture, server: &Server) -> Result<()> {
    let cookie = server.cookies(fixture, [2].into_iter()).await?.concat();
    let get = |path: &str| server.client.get(server.url(path)).header(COOKIE, &cookie);
    let html = get("/").send().await?.text().await?;
    let asset =
        |extension| html.split('"').find(|part| part.ends_with(extension)).context(extension);
    let size = async |path| {
        anyhow::Ok(get(path).header(ACCEPT_ENCODING, "gzip").send().await?.bytes().await?.len())
    };
    let (readable, wasm) =
        (size("/").await? + size(asset(".css")?).await?, size(asset(".wasm")?).await?);
    report(
        "page and stylesheet, gzipped",
        format_args!("{readable} bytes"),
        "at most 14 KB",
        readable <= 14_000,
    );
    report("wasm, gzipped", format_args!("{wasm} bytes"), "at most 120 KB", wasm <= 120_000);
    Ok(())
}

pub async fn authorisation(fixture: &Fixture, server: &Server, seconds: u64) -> Result<()> {
    const PER_SECOND: u32 = 500;
    let call = |n: u32| {
        let line = number(n * 7919 % fixture.lines);
        let body = json!({"id": format!("call-{n}"), "line": line, "kind": "call", "peer": "+442079460123", "quantity": 120});
        server
            .client
            .post(server.url("/api/v1/authorisations"))
            .bearer_auth(&fixture.token)
            .json(&body)
    };
    let p99 = paced(PER_SECOND, |n| (u64::from(n / PER_SECOND) < 2 * seconds).then(|| call(n)))
        .await?
        .p99();
    report(
        "authorisation at 500 a second, p99",
        format_args!("{p99:.1?}"),
        "under 20 ms",
        p99 < 20 * MS,
    );
    Ok(())
}

pub async fn statement(fixture: &Fixture, server: &Server) -> Result<()> {
    let (cookie, now) =
        (server.cookies(fixture, [TALKER].into_iter()).await?.concat(), fixture.accounts.now());
    let (from, to) = (calendar::date_of(calendar::days_earlier(now, 30)), calendar::date_of(now));
    for (format, most) in [("csv", 200 * MS), ("pdf", 2000 * MS)] {
        let url = server.url(&format!("/statements/download?from={from}&to={to}&format={format}"));
        let started = Instant::now();
        let file = server
            .client
            .get(url)
            .header(COOKIE, &cookie)
            .send()
            .await?
            .error_for_status()?
            .bytes()
            .await?;
        let took = started.elapsed();
        ensure!(
            file.len() > 50 * STATEMENT_ROWS as usize,
            "the {format} has only {} bytes",
            file.len()
        );
        report(
            &format!("statement of {STATEMENT_ROWS} rows as {format}"),
            format_args!("{took:.2?}"),
            &format!("under {most:?}"),
            took < most,
        );
    }
    Ok(())
}

/// Full load, while other clients send reading and writing requests and hang up on them.
pub async fn soak(fixture: &Fixture, server: &Server, seconds: u64) -> Result<()> {
    const ROUNDS: u64 = 10;
    let (cookies, done) = (customers(fixture, server, 1).await?, AtomicBool::new(false));
    let hang_up = async {
        let mut count = 0_u32;
        while !done.load(Relaxed) {
            count += 1;
            let cookie = &cookies[count as usize % cookies.len()];
            let request = match count % 4 {
                0 => format!(
                    "POST /api/v1/lines/{}/top-ups HTTP/1.1\r\nHost: takt\r\nAuthorization: Bearer {}\r\n\
                     Idempotency-Key: soak-{count}\r\nContent-Type: application/json\r\nContent-Length: 14\r\n\r\n{{\"amount\":\"1\"}}",
                    number(count % fixture.lines).key(),
                    fixture.token,
                ),
                1 => format!("GET /usage HTTP/1.1\r\nHost: takt\r\nCookie: {cookie}\r\n\r\n"),
                2 => format!("GET / HTTP/1.1\r\nHost: takt\r\nCookie: {cookie}\r\n\r\n"),
                _ => "GET / HTTP/1.1\r\nHo".into(),
            };
            let mut stream =
                TcpStream::connect(server.origin.trim_start_matches("http://")).await?;
            stream.write_all(request.as_bytes()).await?;
            sleep(MS * (count % 7)).await;
        }
        anyhow::Ok(count)
    };
    let load = async {
        let mut sizes = Vec::new();
        for _ in 0..ROUNDS {
            flood(&server.url("/"), &cookies, fixture.database.folder(), seconds.div_ceil(ROUNDS))
                .await?;
            sizes.push(memory(&server.process, "VmRSS").context("the server has ended")?);
        }
        done.store(true, Relaxed);
        anyhow::Ok(sizes)
    };
    let (aborted, sizes) = tokio::try_join!(hang_up, load)?;
    let panics = std::fs::read_to_string(&server.log)?.matches("panicked").count();
    // The first rounds fill caches.
    let flat = sizes[sizes.len() - 1] * 10 <= sizes[sizes.len() / 2] * 11;
    let figure = format!("{panics} panics; memory in MB {sizes:?}");
    report(
        &format!("{seconds} s of load with {aborted} aborted requests"),
        figure,
        "no panic, flat memory",
        panics == 0 && flat,
    );
    Ok(())
}
