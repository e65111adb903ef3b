//! `takt import usage`

use std::collections::HashMap;
use std::hash::BuildHasher;
use std::time::Instant;

use accounts::{Accounts, NewUsage, UsageOutcome, UsageRejection};
use anyhow::{Result, ensure};
use charging::{Kind, Money, Provenance};
use gateways::files::usage::{self, Format, UsageRow};
use gateways::files::{FileError, Layout, Options, Reader, Row};
use tokio_util::sync::CancellationToken;

use super::pace::{GAP, Pace};
use super::window::Window;
use super::{Context, Exit, INTERRUPTED, Input, Job, Report, RowOutcome, Tally, one_of};
use crate::cli::signals::stop_on_signal;

pub(super) const HELP: &str = "\
Takt's CSV has a header with the columns id, line, start, kind and quantity, and may have \
direction, peer, country, network, price, end, bytes_sent and bytes_received. JSON Lines has the \
same keys. A record that was imported before is never charged again.

Exit status: 0 done, 1 some rows were held or rejected, 2 not done.";

/// How many ids a dry run keeps in mind, in about 35 MB.
const MOST_REMEMBERED: usize = 1_800_000;

#[derive(Debug, clap::Args)]
#[group(id = "usage")]
pub(in crate::cli) struct Args {
    /// [default: detected]
    #[arg(long, value_parser = one_of::<Format>(), ignore_case = true)]
    format: Option<Format>,

    /// Whose ids these are. Two systems that may use the same id need two sources; a record
    /// in Takt's format that is sent under two is charged twice
    #[arg(long, value_name = "NAME", default_value = NewUsage::DEFAULT_SOURCE)]
    #[arg(value_parser = NewUsage::source)]
    source: String,

    #[command(flatten)]
    common: super::Args,
}

struct UsageImport {
    accounts: Accounts,
    source: String,
    /// Present in a dry run.
    dry_run_seen: Option<SeenInDryRun>,
    window: Option<Window>,
    pace: Pace,
    rated: Totals,
    /// Heeded between batches, so that the rows held so far are still told.
    stop: CancellationToken,
}

pub(super) async fn run(context: &Context, args: &Args) -> Result<Exit> {
    crate::cli::load_number_plans();
    let mut rating = UsageImport {
        accounts: context.accounts().await?,
        source: args.source.clone(),
        dry_run_seen: args.common.dry_run.then(SeenInDryRun::default),
        window: None,
        pace: Pace::START,
        rated: Totals::default(),
        stop: stop_on_signal()?,
    };
    let options = Options { format: args.format, ..args.common.options() };
    super::import(&mut rating, &args.common, options).await
}

impl Job for UsageImport {
    type Row = UsageRow;

    fn read(input: Input, options: &Options) -> Result<impl Reader<UsageRow> + use<>, FileError> {
        usage::read(input, options)
    }

    async fn take(
        &mut self,
        layout: Layout,
        rows: Vec<Row<UsageRow>>,
        report: &mut Report,
    ) -> Result<()> {
        if self.window.as_ref().is_some_and(|window| !window.takes_more_of(&layout)) {
            self.catch_up(report).await?;
        }
        let window = self.window.get_or_insert_with(|| Window::new(layout));
        rows.into_iter().try_for_each(|row| window.push(row, report))
    }

    async fn catch_up(&mut self, report: &mut Report) -> Result<()> {
        let Some(mut window) = self.window.take() else { return Ok(()) };
        let rated = async {
            self.rate(&mut window, Side::Own, report).await?;
            self.rate(&mut window, Side::Callee, report).await
        };
        // What was held before a fault is a duplicate the next time, so it is told now or never.
        rated.await.and(window.tell(report))
    }

    async fn interrupted(&self) {
        self.stop.cancelled().await;
    }

    fn summary(&self, tally: &Tally) -> String {
        let Tally { taken, duplicate, merged, held, rejected, unanswered, .. } = tally;
        let mut text =
            format!("{taken} rated, {duplicate} duplicate, {held} held, {rejected} rejected");
        if *merged > 0 {
            text += &format!(", {merged} merged");
        }
        if *unanswered > 0 {
            text += &format!(", {unanswered} unanswered");
        }
        if *taken > 0 || self.rated.charge.is_positive() {
            let Totals { calls, seconds, messages, bytes, charge } = self.rated;
            text += &format!(
                "\ncalls: {calls} ({seconds} seconds), messages: {messages}, data: {bytes} bytes"
            );
            // A dry run gives each batch the allowances anew, so its charges would be too low.
            if self.dry_run_seen.is_none() {
                text += &format!(", charged: {charge} €");
            }
        }
        text
    }
}

/// A call from a stranger's mobile is the incoming call of the line that it reached.
#[derive(Clone, Copy)]
enum Side {
    Own,
    Callee,
}

impl Side {
    /// This side's record, and the other side's row.
    fn of(self, mut row: UsageRow) -> ((NewUsage, Provenance), Option<UsageRow>) {
        let (UsageRow { id, line, record, provenance, .. }, other) =
            match (self, row.otherwise.take()) {
                (Self::Callee, Some(callee)) => (*callee, Some(row)),
                (_, callee) => (row, callee.map(|callee| *callee)),
            };
        ((NewUsage { id, line, record }, provenance), other)
    }
}

impl UsageImport {
    async fn rate(&mut self, window: &mut Window, side: Side, report: &mut Report) -> Result<()> {
        let places = window.by_line();
        let mut rest = places.as_slice();
        while !rest.is_empty() {
            ensure!(!self.stop.is_cancelled(), INTERRUPTED);
            let gap = tokio::time::sleep(GAP);
            let places = &rest[..self.pace.rows.min(rest.len())];
            let rows = places.iter().map(|&place| Ok(side.of(window.row(place)?)));
            let (batch, others): (Vec<_>, Vec<_>) = rows.collect::<Result<_>>()?;
            gap.await;

            let started = Instant::now();
            let outcomes = self.rate_batch(&batch).await?;
            self.pace = self.pace.after(batch.len(), started.elapsed());
            for ((&place, other), outcome) in places.iter().zip(others).zip(outcomes) {
                use UsageRejection::NoSuchLine;
                match (outcome, other, side) {
                    (UsageOutcome::Rejected(NoSuchLine(_)), Some(callee), Side::Own) => {
                        window.wait(place, &callee)
                    }
                    (UsageOutcome::Rejected(NoSuchLine(callee)), Some(caller), Side::Callee) => {
                        let why = format!("there is no line {} or {callee}", caller.line);
                        window.decide(place, &RowOutcome::Rejected(why), report)?;
                    }
                    (outcome, ..) => window.decide(place, &row_outcome(outcome), report)?,
                }
            }
            report.advance(places.len(), rest.len());
            rest = &rest[places.len()..];
        }
        Ok(())
    }

    async fn rate_batch(&mut self, batch: &[(NewUsage, Provenance)]) -> Result<Vec<UsageOutcome>> {
        let batch = &Vec::from_iter(batch.iter().map(|(usage, provenance)| (usage, provenance)));
        let outcomes = match &mut self.dry_run_seen {
            None => accounts::usage::rate_incoming(&self.accounts, &self.source, batch).await?,
            Some(dry_run_seen) => {
                let outcomes =
                    accounts::usage::try_incoming(&self.accounts, &self.source, batch).await?;
                batch
                    .iter()
                    .zip(outcomes)
                    .map(|((usage, _), outcome)| dry_run_seen.recall(usage, outcome))
                    .collect()
            }
        };
        batch
            .iter()
            .zip(&outcomes)
            .for_each(|((usage, _), outcome)| self.rated.add(usage, outcome));
        Ok(outcomes)
    }
}

fn row_outcome(outcome: UsageOutcome) -> RowOutcome {
    match outcome {
        UsageOutcome::Rated { .. } => RowOutcome::Taken,
        UsageOutcome::Merged { .. } => RowOutcome::Merged,
        UsageOutcome::Held(hold) => RowOutcome::Held(hold),
        UsageOutcome::Duplicate => RowOutcome::Duplicate,
        UsageOutcome::Rejected(why) => RowOutcome::Rejected(why.to_string()),
    }
}

/// Of the rated records, for checking against the sender's own figures.
#[derive(Clone, Copy, Default)]
struct Totals {
    calls: u64,
    seconds: u128,
    messages: u128,
    bytes: u128,
    charge: Money,
}

impl Totals {
    fn add(&mut self, NewUsage { record, .. }: &NewUsage, outcome: &UsageOutcome) {
        if let UsageOutcome::Merged { charge } = *outcome {
            self.charge += charge;
        }
        let UsageOutcome::Rated { charge } = *outcome else { return };
        let quantity = u128::from(record.quantity);
        self.charge += charge;
        match record.kind {
            Kind::Call => (self.calls, self.seconds) = (self.calls + 1, self.seconds + quantity),
            Kind::Sms | Kind::Receipt => self.messages += quantity,
            Kind::Mms => self.messages += 1,
            Kind::Data => self.bytes += quantity,
        }
    }
}

/// The database forgets each batch of a dry run, so repeats between batches are found here, by
/// hashes of id and content.
#[derive(Default)]
struct SeenInDryRun(HashMap<u64, u64>);

impl SeenInDryRun {
    fn recall(&mut self, usage: &NewUsage, outcome: UsageOutcome) -> UsageOutcome {
        if !matches!(outcome, UsageOutcome::Rated { .. } | UsageOutcome::Held(_)) {
            return outcome;
        }
        let NewUsage { id, line, record } = usage;
        let key = self.0.hasher().hash_one(id);
        let content = self.0.hasher().hash_one((line, serde_json::to_vec(record).ok()));
        match self.0.get(&key) {
            Some(&first) if first == content => UsageOutcome::Duplicate,
            Some(_) => UsageOutcome::Rejected(UsageRejection::IdReused(id.clone())),
            None => {
                if self.0.len() < MOST_REMEMBERED {
                    self.0.insert(key, content);
                }
                outcome
            }
        }
    }
}
