//! `takt company manager`

use std::io::Write;

use accounts::lines;
use anyhow::{Context as _, Result};
use charging::LineNumber;

use super::{Context, Exit};

#[derive(Debug, clap::Subcommand)]
pub(super) enum Command {
    /// Let a line's holder see and manage all lines and invoices of its company
    Manager {
        /// A line of the company
        number: LineNumber,
        /// Take that right away instead
        #[arg(long)]
        revoke: bool,
    },
}

pub(super) async fn run(context: &Context, command: &Command) -> Result<Exit> {
    let &Command::Manager { number, revoke } = command;
    let accounts = context.accounts().await?;
    let company = lines::line(&accounts, number).await?.company;
    let company = company.with_context(|| format!("{number} belongs to no company"))?;
    lines::set_manages_company(&accounts, number, !revoke).await?;
    let verb = if revoke { "does not manage" } else { "manages" };
    writeln!(
        std::io::stdout(),
        "{number} {verb} {}.",
        lines::company(&accounts, company).await?.name
    )?;
    Ok(Exit::Done)
}
