//! `takt backup`

use std::path::PathBuf;

use accounts::jobs;
use anyhow::{Context as _, Result};

use super::{Context, Exit};

#[derive(Debug, clap::Args)]
#[command(
    after_help = "From SQLite it writes a database that Takt opens as it is; from PostgreSQL, \
    with pg_dump, an archive for pg_restore. The secret key is not in it: keep a copy of that apart."
)]
pub(super) struct Args {
    /// It must not exist yet
    file: PathBuf,
}

pub(super) async fn run(context: &Context, args: &Args) -> Result<Exit> {
    let written = jobs::back_up(&context.accounts().await?, &args.file).await;
    written.with_context(|| format!("no backup in {}", args.file.display()))?;
    println!("The backup is in {}", args.file.display());
    Ok(Exit::Done)
}
