//! `takt import lines`

use accounts::{Accounts, Error, NewLine, Opened};
use anyhow::Result;
use gateways::files::lines::{self, LineRow};
use gateways::files::{FileError, Options, Reader};

use super::{Args, Context, Exit, Input, Job, Tally, Verdict};
use crate::intake::new_line;

pub(super) const HELP: &str = "\
A CSV file with a header. It needs the columns number and tariff, and may have name, email, \
language, company, company_address, vat_id, activated, credit, package, period_start, registered, \
tie, puk and password. A line that is already there is never changed.

Exit status: 0 done, 1 some rows were rejected, 2 not done.";

struct Takeover {
    accounts: Accounts,
    /// In a dry run, the throwaway database that takes the new lines.
    trial: Option<Accounts>,
}

pub(super) async fn run(context: &Context, args: &Args) -> Result<Exit> {
    let accounts = context.accounts().await?;
    let setup = context.setup(context.database()?, accounts.catalogue().clone());
    let trial = if args.dry_run { Some(Accounts::scratch(setup).await?) } else { None };
    let mut takeover = Takeover { accounts, trial };
    let exit = super::import(&mut takeover, args, args.options()).await;
    if let Some(trial) = takeover.trial {
        trial.close().await?;
    }
    exit
}

impl Job for Takeover {
    type Row = LineRow;

    fn read(input: Input, options: &Options) -> Result<impl Reader<LineRow> + use<>, FileError> {
        lines::read(input, options)
    }

    async fn take(&mut self, rows: Vec<LineRow>) -> Result<Vec<Verdict>> {
        let lines: Vec<_> = rows.into_iter().map(new_line).collect();
        let opened = self.trial.as_ref().unwrap_or(&self.accounts).open_lines(&lines).await?;
        let mut verdicts = Vec::with_capacity(lines.len());
        for (NewLine { number, .. }, opened) in lines.iter().zip(opened) {
            verdicts.push(match opened {
                Opened::New if self.trial.is_some() => match self.accounts.line(*number).await {
                    Ok(_) => Verdict::Duplicate,
                    Err(Error::NoSuchLine(_)) => Verdict::Taken,
                    Err(error) => return Err(error.into()),
                },
                Opened::New => Verdict::Taken,
                Opened::Duplicate => Verdict::Duplicate,
                Opened::Exists => Verdict::Rejected(format!(
                    "the line {number} is already there with other data, and stays as it is"
                )),
                Opened::Invalid(error) => Verdict::Rejected(error.to_string()),
                Opened::WeakPassword(error) => Verdict::Rejected(error.to_string()),
            });
        }
        Ok(verdicts)
    }

    fn summary(&self, Tally { taken, duplicate, rejected, .. }: &Tally) -> String {
        format!("{taken} imported, {duplicate} duplicate, {rejected} rejected")
    }
}
