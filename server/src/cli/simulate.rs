//! `takt simulate`

use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use accounts::Accounts;
use anyhow::Result;
use charging::Catalogue;

use super::{Context, Exit, describe};
use crate::scenario::{Scenario, ScenarioReport};

#[derive(Debug, clap::Args)]
#[command(after_help = "Prints one line of JSON for each file. With --database on PostgreSQL, it \
    plays in a temporary schema there; that database's own data is never touched.")]
pub(super) struct Args {
    /// Scenarios in JSON, or - for standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
}

pub(super) async fn run(context: &Context, args: &Args) -> Result<Exit> {
    let (catalogue, mut exit) = (context.load_catalogue()?, Exit::Done);
    for file in &args.files {
        match play(context, &catalogue, file).await {
            Ok(ScenarioReport { steps, mismatches }) => {
                writeln!(std::io::stdout(), "{}", serde_json::to_string(&steps)?)?;
                mismatches.iter().for_each(|mismatch| eprintln!("{}: {mismatch}", file.display()));
                exit = exit.max(Exit::findings_if(!mismatches.is_empty()));
            }
            Err(error) => {
                eprintln!("takt: {}: {}", file.display(), describe(&error));
                exit = Exit::NotDone;
            }
        }
    }
    Ok(exit)
}

async fn play(
    context: &Context,
    catalogue: &Arc<Catalogue>,
    file: &Path,
) -> Result<ScenarioReport> {
    let scenario = match file.to_str() {
        Some("-") => Scenario::read(std::io::stdin().lock())?,
        _ => Scenario::read(std::fs::File::open(file)?)?,
    };
    let accounts =
        Accounts::scratch(context.setup(context.database()?, Arc::clone(catalogue))).await?;
    let played = scenario.play(&accounts).await;
    accounts.close().await?;
    played
}
