//! `takt password`

use std::io::Write;

use accounts::auth;
use anyhow::Result;
use charging::LineNumber;

use super::{Context, Exit};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The line's number, such as "0676 1234567" or +436761234567
    number: LineNumber,
}

pub(super) async fn run(context: &Context, args: &Args) -> Result<Exit> {
    let password = auth::issue_password(&context.accounts().await?, args.number).await?;
    writeln!(std::io::stdout(), "{password}")?;
    Ok(Exit::Done)
}
