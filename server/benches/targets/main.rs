//! Measures Takt against its speed targets, each as a ratio or figure of one run. `scripts/bench`
//! runs it, and docs/performance.md says what each row means.

mod fixture;
mod import;
mod load;
mod portal;
mod server;

use std::fmt::Display;

use anyhow::Result;
use clap::Parser;
use testing::{Database, Postgres};

use fixture::Fixture;
use server::Server;

#[derive(Debug, Parser)]
struct Args {
    #[arg(long, default_value_t = 100_000)]
    lines: u32,
    /// For each line
    #[arg(long, default_value_t = 50)]
    records: u32,
    /// How long each load runs
    #[arg(long, default_value_t = 5)]
    seconds: u64,
    /// How long the load with aborted requests runs; 0 leaves it out
    #[arg(long, default_value_t = 600)]
    soak_seconds: u64,
    #[arg(long, value_delimiter = ',', default_value = "sqlite,postgres")]
    databases: Vec<Kind>,
    /// Passed by `cargo bench`
    #[arg(long, hide = true)]
    bench: bool,
}

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
enum Kind {
    Sqlite,
    Postgres,
}

#[tokio::main]
async fn main() -> Result<()> {
    let args = Args::parse();
    #[allow(deprecated, reason = "reqwest wants a provider, though nothing here speaks TLS")]
    drop(rustls::crypto::ring::default_provider().install_default());
    for kind in &args.databases {
        println!("\n{kind:?}: {} lines, {} records", args.lines, args.lines * args.records);
        let postgres = matches!(kind, Kind::Postgres).then(Postgres::durable);
        let database = postgres.as_ref().map_or_else(Database::sqlite, Database::on);
        measure(&args, Fixture::build(database, args.lines, args.records).await?).await?;
    }
    Ok(())
}

async fn measure(args: &Args, fixture: Fixture) -> Result<()> {
    let server = Server::start(&fixture)?;
    portal::renewals(&fixture, &server).await?;
    portal::overview(&fixture, &server, args.seconds).await?;
    portal::first_view(&fixture, &server).await?;
    portal::authorisation(&fixture, &server, args.seconds).await?;
    portal::statement(&fixture, &server).await?;
    import::beside_the_portal(&fixture, &server).await?;
    if args.soak_seconds > 0 {
        portal::soak(&fixture, &server, args.soak_seconds).await?;
    }
    drop(server);
    import::alone(&fixture).await
}

fn report(what: &str, figure: impl Display, target: &str, met: bool) {
    println!("{:<7}{what}: {figure} (target: {target})", if met { "met" } else { "MISSED" });
}

fn note(what: &str, figure: impl Display) {
    println!("{:<7}{what}: {figure}", "");
}
