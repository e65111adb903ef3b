//! `takt invoice`

use std::io::{IsTerminal, Write};

use accounts::{billing, lines};
use anyhow::{Result, bail, ensure};
use charging::{LineNumber, Month};
use statements::Setting;
use words::Language;

use super::{Context, Exit};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The line's number, such as "0676 1234567" or +436761234567
    number: LineNumber,
    /// The month that was invoiced, as 2026-11
    month: Month,
    /// de or en [default: the customer's, or else de]
    #[arg(long)]
    language: Option<Language>,
}

pub(super) async fn run(context: &Context, args: &Args) -> Result<Exit> {
    let Args { number, month, .. } = *args;
    ensure!(!std::io::stdout().is_terminal(), "a PDF is not for the terminal; add > invoice.pdf");
    let accounts = context.accounts().await?;
    let line = lines::line(&accounts, number).await?;
    let invoices = billing::invoices(&accounts, number).await?;
    let Some(stored) = invoices.iter().find(|stored| stored.issued.invoice.month == month) else {
        let Some((first, last)) = invoices.first().zip(invoices.last()) else {
            bail!("{number} has no invoices; a postpaid line gets one when a month has ended");
        };
        let (first, last) = (first.issued.invoice.month, last.issued.invoice.month);
        bail!("{number} has no invoice for {month}; it has those from {first} to {last}");
    };
    let language = args.language.or(line.profile.language).unwrap_or_default();
    let issuer = context.config()?.issuer();
    let setting = Setting { catalogue: accounts.catalogue(), language, issuer: &issuer };
    let pdf = statements::invoice_pdf(&stored.issued, stored.paid, &setting)?;
    std::io::stdout().write_all(&pdf)?;
    Ok(Exit::Done)
}
