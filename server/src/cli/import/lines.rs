//! `takt import lines`

use accounts::{Accounts, Error, NewLine, Opened};
use anyhow::{Context as _, Result};
use gateways::files::lines::{self, LineRow};
use gateways::files::{FileError, Layout, Options, Reader, Row};

use super::pace::GAP;
use super::{Args, Context, Exit, Input, Job, Report, RowOutcome, Tally};
use crate::formats::new_line;

pub(super) const HELP: &str = "\
A CSV file with a header. It needs the columns number and tariff, and may have name, email, \
language, company, company_address, vat_id, activated, credit, package, period_start, registered, \
tie, puk and password. A line that is already there is never changed.

Exit status: 0 done, 1 some rows were rejected, 2 not done.";

struct LineImport {
    accounts: Accounts,
    /// In a dry run, the throwaway database that takes the new lines.
    trial: Option<Accounts>,
}

pub(super) async fn run(context: &Context, args: &Args) -> Result<Exit> {
    let accounts = context.accounts().await?;
    let setup = context.setup(context.database()?, accounts.catalogue().clone());
    let trial = if args.dry_run { Some(Accounts::scratch(setup).await?) } else { None };
    let mut takeover = LineImport { accounts, trial };
    let exit = super::import(&mut takeover, args, args.options()).await;
    if let Some(trial) = takeover.trial {
        trial.close().await?;
    }
    exit
}

impl Job for LineImport {
    type Row = LineRow;

    fn read(input: Input, options: &Options) -> Result<impl Reader<LineRow> + use<>, FileError> {
        lines::read(input, options)
    }

    /// The rows hold passwords, so they stay in memory and go in as they come.
    async fn take(
        &mut self,
        layout: Layout,
        rows: Vec<Row<LineRow>>,
        report: &mut Report,
    ) -> Result<()> {
        let (mut lines, mut origins) = (Vec::new(), Vec::new());
        for Row { line_number, raw, parsed } in rows {
            origins.push((line_number, raw, parsed.map(|row| lines.push(new_line(row))).err()));
        }
        let mut row_outcomes = self.open(&lines).await?.into_iter();
        for (line_number, raw, fault) in origins {
            let row_outcome = fault
                .map(|why| RowOutcome::Rejected(why.to_string()))
                .or_else(|| row_outcomes.next());
            let row_outcome = row_outcome.context("a row got no outcome")?;
            report.count(&row_outcome);
            report.remark(line_number, &row_outcome, &raw, &layout)?;
        }
        report.advance(1, 1);
        tokio::time::sleep(GAP).await;
        report.flush()
    }

    fn summary(&self, Tally { taken, duplicate, rejected, .. }: &Tally) -> String {
        format!("{taken} imported, {duplicate} duplicate, {rejected} rejected")
    }
}

impl LineImport {
    async fn open(&self, lines: &[NewLine]) -> Result<Vec<RowOutcome>> {
        let opened =
            accounts::lines::open_lines(self.trial.as_ref().unwrap_or(&self.accounts), lines)
                .await?;
        let mut row_outcomes = Vec::with_capacity(lines.len());
        for (NewLine { number, .. }, opened) in lines.iter().zip(opened) {
            row_outcomes.push(match opened {
                Opened::New if self.trial.is_some() => {
                    match accounts::lines::line(&self.accounts, *number).await {
                        Ok(_) => RowOutcome::Duplicate,
                        Err(Error::NoSuchLine(_)) => RowOutcome::Taken,
                        Err(error) => return Err(error.into()),
                    }
                }
                Opened::New => RowOutcome::Taken,
                Opened::Duplicate => RowOutcome::Duplicate,
                Opened::Exists => RowOutcome::Rejected(format!(
                    "the line {number} is already there with other data, and stays as it is"
                )),
                Opened::Invalid(error) => RowOutcome::Rejected(error.to_string()),
                Opened::WeakPassword(error) => RowOutcome::Rejected(error.to_string()),
            });
        }
        Ok(row_outcomes)
    }
}
