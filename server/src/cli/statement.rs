//! `takt statement`

use std::io::{IsTerminal, Write};

use accounts::{billing, lines};
use anyhow::{Result, ensure};
use charging::{LineNumber, Period};
use chrono::NaiveDate;
use statements::Setting;
use words::Language;

use super::{Context, Exit};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The line's number, such as "0676 1234567" or +436761234567
    number: LineNumber,
    /// The first day, as 2026-12-01
    #[arg(long, value_name = "DATE", value_parser = date)]
    from: NaiveDate,
    /// The last day, included
    #[arg(long, value_name = "DATE", value_parser = date)]
    to: NaiveDate,
    #[arg(long, value_enum, default_value_t = Format::Csv)]
    format: Format,
    /// de or en [default: the customer's, or else de]
    #[arg(long)]
    language: Option<Language>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    Csv,
    Pdf,
}

fn date(text: &str) -> Result<NaiveDate, &'static str> {
    let date =
        ["%Y-%m-%d", "%d.%m.%Y"].iter().find_map(|form| NaiveDate::parse_from_str(text, form).ok());
    let plausible = |date: &NaiveDate| (1970..3000).contains(&chrono::Datelike::year(date));
    date.filter(plausible).ok_or("expected a date such as 2026-12-01")
}

pub(super) async fn run(context: &Context, args: &Args) -> Result<Exit> {
    ensure!(args.from <= args.to, "--from {} lies after --to {}", args.from, args.to);
    let on_terminal = args.format == Format::Pdf && std::io::stdout().is_terminal();
    ensure!(!on_terminal, "a PDF is not for the terminal; add > statement.pdf");
    let accounts = context.accounts().await?;
    let line = lines::line(&accounts, args.number).await?;
    let statement =
        billing::statement(&accounts, args.number, Period::of_dates(args.from, args.to)).await?;
    let language = args.language.or(line.profile.language).unwrap_or_default();
    let issuer = context.config()?.issuer();
    let setting = Setting { catalogue: accounts.catalogue(), language, issuer: &issuer };
    let refunds = billing::refunded(&accounts, &line).await?;
    let bytes = match args.format {
        Format::Csv => statements::csv_with_refunds(&statement, &refunds, &setting)?,
        Format::Pdf => statements::pdf_with_refunds(&statement, &refunds, &setting)?,
    };
    std::io::stdout().write_all(&bytes)?;
    Ok(Exit::Done)
}
