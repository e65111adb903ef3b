//! The targets of `takt import usage`.

use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::Stdio;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use charging::{LineNumber, Record};
use chrono::TimeDelta;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use serde_json::json;
use sqlx::{AnyConnection, AssertSqlSafe, Connection};

use crate::fixture::{Fixture, number, record};
use crate::load::paced;
use crate::portal::{customers, overviews_until};
use crate::server::{Server, memory};
use crate::{note, report};

/// As a switch sends them: in time order, each of whatever line. They lie in the running period.
fn rows(
    fixture: &Fixture,
    count: u32,
    seed: u64,
) -> impl Iterator<Item = (String, LineNumber, Record)> {
    let (mut random, start) =
        (StdRng::seed_from_u64(seed), fixture.accounts.now() - TimeDelta::seconds(50));
    (0..count).map(move |n| {
        let at = start + TimeDelta::seconds(i64::from(n) * 50 / i64::from(count));
        (
            format!("new-{seed}-{n:08}"),
            number(random.random_range(0..fixture.lines)),
            record(&mut random, at),
        )
    })
}

fn file(fixture: &Fixture, count: u32, seed: u64) -> Result<PathBuf> {
    let path = fixture.database.folder().join("usage.csv");
    let mut out = BufWriter::new(std::fs::File::create(&path)?);
    writeln!(out, "id,line,start,kind,peer,quantity,country")?;
    for (id, line, Record { start, kind, peer, quantity, place, .. }) in rows(fixture, count, seed)
    {
        let peer = peer.map(|peer| peer.to_string()).unwrap_or_default();
        writeln!(out, "{id},{line},{},{kind},{peer},{quantity},{place}", start.to_rfc3339())?;
    }
    out.flush()?;
    Ok(path)
}

/// How long it took, and the most memory that it used, in MB.
async fn import(fixture: &Fixture, file: &Path) -> Result<(Duration, u64)> {
    let (started, mut most) = (Instant::now(), 0);
    let mut process =
        fixture.takt().args(["import", "usage"]).arg(file).stdout(Stdio::null()).spawn()?;
    loop {
        most = memory(&process, "VmHWM").unwrap_or(most);
        if let Some(status) = process.try_wait()? {
            ensure!(status.success(), "the import ended with {status}");
            return Ok((started.elapsed(), most));
        }
        tokio::time::sleep(Duration::from_millis(20)).await;
    }
}

pub async fn beside_the_portal(fixture: &Fixture, server: &Server) -> Result<()> {
    let (cookies, file) =
        (customers(fixture, server, 1).await?, file(fixture, 3 * fixture.lines, 2)?);
    let done = AtomicBool::new(false);
    let top_up = |n: u32| {
        let url = server
            .url(&format!("/api/v1/lines/{}/top-ups", number(n * 7919 % fixture.lines).key()));
        let request =
            server.client.post(url).bearer_auth(&fixture.token).json(&json!({"amount": "10.00"}));
        (!done.load(Relaxed)).then(|| request.header("idempotency-key", format!("import-{n}")))
    };
    let importing = async { import(fixture, &file).await.inspect(|_| done.store(true, Relaxed)) };
    let (_, overviews, top_ups) =
        tokio::try_join!(importing, overviews_until(server, &cookies, &done), paced(5, top_up))?;
    let (p99, slowest) = (overviews.p99(), top_ups.slowest());
    report(
        "overview during an import, p99",
        format_args!("{p99:.1?}"),
        "under 100 ms",
        p99.as_millis() < 100,
    );
    report(
        "slowest top-up during an import",
        format_args!("{slowest:.0?}"),
        "under 500 ms",
        slowest.as_millis() < 500,
    );
    Ok(())
}

/// It ends with rows that no engine made, so it comes last.
pub async fn alone(fixture: &Fixture) -> Result<()> {
    let (small, large) = (fixture.lines, 10 * fixture.lines);
    let (short, _) = import(fixture, &file(fixture, small, 3)?).await?;
    let (long, megabytes) = import(fixture, &file(fixture, large, 4)?).await?;
    let plain = plain_inserts(fixture, large, 4).await?;
    let rate = |rows: u32, took: Duration| f64::from(rows) / took.as_secs_f64();
    let (ours, theirs) = (rate(large, long), rate(large, plain));
    let figure = format!("{ours:.0} a second, {:.2} of plain inserts' {theirs:.0}", ours / theirs);
    report(&format!("import of {large} rows"), figure, "at least 1/3", 3.0 * ours >= theirs);
    note(&format!("import of {small} rows"), format_args!("{:.0} a second", rate(small, short)));
    report("import's memory", format_args!("{megabytes} MB"), "under 200 MB", megabytes < 200);
    let times = long.div_duration_f64(short);
    report(
        "ten times the rows",
        format_args!("{times:.1} times the time"),
        "at most 12",
        times <= 12.0,
    );
    Ok(())
}

/// The same rows in the file's order into the same table, with a typical reason: 500 a statement
/// and 10,000 a durable commit. Only the time in the database counts.
async fn plain_inserts(fixture: &Fixture, count: u32, seed: u64) -> Result<Duration> {
    let sqlite = fixture.database.is_sqlite();
    let mut connection = AnyConnection::connect(fixture.database.url()).await?;
    if sqlite {
        sqlx::raw_sql("PRAGMA synchronous = FULL; PRAGMA cache_size = -32000")
            .execute(&mut connection)
            .await?;
    }
    let reason: String = sqlx::query_scalar("SELECT reason FROM usage WHERE kind = 'call' LIMIT 1")
        .fetch_one(&mut connection)
        .await?;
    let (rows, mut took) =
        (rows(fixture, count, seed).zip(1_000_000_i64..).collect::<Vec<_>>(), Duration::ZERO);
    for transaction in rows.chunks(10_000) {
        let started = Instant::now();
        let mut tx = connection.begin().await?;
        for statement in transaction.chunks(500) {
            let mark = |n: usize| if sqlite { "?".into() } else { format!("${}", n + 1) };
            let tuple = |row| {
                format!(
                    "({},'plain','out',0,'masked')",
                    (row * 9..row * 9 + 9).map(mark).collect::<Vec<_>>().join(",")
                )
            };
            let mut query = sqlx::query(AssertSqlSafe(format!(
                "INSERT INTO usage (line, start, seq, id, kind, peer, quantity, place, reason, source, direction, charge, listing) VALUES {}",
                (0..statement.len()).map(tuple).collect::<Vec<_>>().join(","),
            )));
            for ((id, line, record), seq) in statement {
                query = query
                    .bind(line.key())
                    .bind(record.start.timestamp())
                    .bind(seq)
                    .bind(id)
                    .bind(record.kind.to_string());
                query = query
                    .bind(record.peer.as_ref().map(ToString::to_string))
                    .bind(record.quantity.cast_signed());
                query = query.bind(record.place.to_string()).bind(&reason);
            }
            query.execute(&mut *tx).await?;
        }
        tx.commit().await?;
        took += started.elapsed();
    }
    Ok(took)
}
