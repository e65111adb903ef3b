//! `takt import lines` and `takt import usage`

use std::fs::File;
use std::path::PathBuf;

use accounts::{NewLine, NewUsage, Opened, UsageOutcome};
use anyhow::Result;
use gateways::files::{self, Options};

use super::{Context, Exit};

#[derive(Debug, clap::Subcommand)]
pub(super) enum Command {
    /// Take over customers from another system
    Lines { file: PathBuf },
    /// Rate usage
    Usage { file: PathBuf },
}

pub(super) async fn run(context: &Context, command: &Command) -> Result<Exit> {
    let accounts = context.accounts().await?;
    let mut found = false;
    match command {
        Command::Lines { file } => {
            for row in files::lines::read(File::open(file)?, &Options::default())? {
                let row = row?.parsed?;
                let mut line = NewLine::new(row.number, row.opening);
                (line.profile.name, line.puk, line.password) = (row.name, row.puk, row.password);
                let opened = accounts.open_lines(&[line]).await?;
                found |= !matches!(opened[..], [Opened::New | Opened::Duplicate]);
            }
        }
        Command::Usage { file } => {
            for row in files::usage::read(File::open(file)?, &Options::default())? {
                let row = row?.parsed?;
                let usage = NewUsage { id: row.id, line: row.line, record: row.record };
                let rated = accounts.rate_usage(NewUsage::DEFAULT_SOURCE, &[usage]).await?;
                found |= matches!(rated[..], [UsageOutcome::Rejected(_) | UsageOutcome::Held(_)]);
            }
        }
    }
    Ok(Exit::findings_if(found))
}
