//! `takt vouchers issue`

use std::io::Write;

use accounts::payments;
use anyhow::Result;
use charging::Money;

use super::{Context, Exit};

#[derive(Debug, clap::Subcommand)]
pub(super) enum Command {
    /// Print new voucher codes, one a line. Only their hashes are stored, so keep the output
    Issue {
        /// What each is worth, in euros
        #[arg(long, value_name = "EUROS")]
        amount: Money,
        /// How many
        #[arg(long, default_value_t = 1, value_parser = clap::value_parser!(u32).range(1..=100_000))]
        count: u32,
    },
}

pub(super) async fn run(context: &Context, command: &Command) -> Result<Exit> {
    let Command::Issue { amount, count } = command;
    let codes =
        payments::issue_vouchers(&context.accounts().await?, *amount, *count as usize).await?;
    writeln!(std::io::stdout(), "{}", codes.join("\n"))?;
    Ok(Exit::Done)
}
