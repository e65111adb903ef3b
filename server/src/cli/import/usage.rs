//! `takt import usage`

use std::collections::HashMap;
use std::hash::BuildHasher;

use accounts::{Accounts, NewUsage, UsageOutcome, UsageRejection};
use anyhow::Result;
use charging::{Kind, Money};
use gateways::files::usage::{self, Format, UsageRow};
use gateways::files::{FileError, Options, Reader};

use super::{BATCH_ROWS, Context, Exit, GAP, Input, Job, Tally, Verdict, one_of};

pub(super) const HELP: &str = "\
Takt's CSV has a header with the columns id, line, start, kind and quantity, and may have \
direction, peer, country, network, price, end, bytes_sent and bytes_received. JSON Lines has the \
same keys. A record that was imported before is never charged again.

Exit status: 0 done, 1 some rows were held or rejected, 2 not done.";

/// How many ids a dry run keeps in mind, in about 35 MB.
const MOST_REMEMBERED: usize = 1_800_000;
/// How many rows are sorted by line before they are rated, in about 50 MB.
const WINDOW_ROWS: usize = 60_000;

#[derive(Debug, clap::Args)]
#[group(id = "usage")]
pub(in crate::cli) struct Args {
    /// [default: detected]
    #[arg(long, value_parser = one_of::<Format>(), ignore_case = true)]
    format: Option<Format>,

    /// Whose ids these are. Two systems that may use the same id need two sources; a record
    /// that is sent under two is charged twice
    #[arg(long, value_name = "NAME", default_value = NewUsage::DEFAULT_SOURCE)]
    #[arg(value_parser = NewUsage::source)]
    source: String,

    #[command(flatten)]
    common: super::Args,
}

struct Rating {
    accounts: Accounts,
    source: String,
    /// Present in a dry run.
    rehearsal: Option<Rehearsal>,
    rated: Totals,
}

pub(super) async fn run(context: &Context, args: &Args) -> Result<Exit> {
    let mut rating = Rating {
        accounts: context.accounts().await?,
        source: args.source.clone(),
        rehearsal: args.common.dry_run.then(Rehearsal::default),
        rated: Totals::default(),
    };
    let options = Options { format: args.format, ..args.common.options() };
    super::import(&mut rating, &args.common, options).await
}

impl Job for Rating {
    type Row = UsageRow;

    fn read(input: Input, options: &Options) -> Result<impl Reader<UsageRow> + use<>, FileError> {
        usage::read(input, options)
    }

    /// A dry run needs the memory for its ids.
    fn window_rows(&self) -> usize {
        if self.rehearsal.is_some() { BATCH_ROWS } else { WINDOW_ROWS }
    }

    async fn take(&mut self, rows: Vec<UsageRow>) -> Result<Vec<Verdict>> {
        let (batch, callees): (Vec<_>, Vec<_>) = rows.into_iter().map(sides).unzip();
        let outcomes = self.rate(&batch).await?;

        // A call from a stranger's mobile is the incoming call of the line that it reached.
        let strangers = (outcomes.iter().zip(callees).enumerate())
            .filter(|(_, (outcome, _))| has_no_line(outcome))
            .filter_map(|(index, (_, callee))| Some((index, sides(*callee?).0)));
        let (indices, incoming): (Vec<_>, Vec<_>) = strangers.unzip();
        let mut verdicts: Vec<_> = outcomes.into_iter().map(verdict).collect();
        let outcomes = self.rate(&incoming).await?;
        for ((index, callee), outcome) in indices.into_iter().zip(incoming).zip(outcomes) {
            verdicts[index] = if has_no_line(&outcome) {
                Verdict::Rejected(format!(
                    "there is no line {} or {}",
                    batch[index].line, callee.line
                ))
            } else {
                verdict(outcome)
            };
        }
        Ok(verdicts)
    }

    fn summary(&self, tally: &Tally) -> String {
        let Tally { taken, duplicate, held, rejected, unanswered, .. } = tally;
        let mut text =
            format!("{taken} rated, {duplicate} duplicate, {held} held, {rejected} rejected");
        if *unanswered > 0 {
            text += &format!(", {unanswered} unanswered");
        }
        if *taken > 0 {
            let Totals { calls, seconds, messages, bytes, charge } = self.rated;
            text += &format!(
                "\ncalls: {calls} ({seconds} seconds), messages: {messages}, data: {bytes} bytes"
            );
            // A dry run gives each batch the allowances anew, so its charges would be too low.
            if self.rehearsal.is_none() {
                text += &format!(", charged: {charge} €");
            }
        }
        text
    }
}

impl Rating {
    /// A switch sends lines mixed. Rated line by line, each is read and written once for all its
    /// records, and a batch touches few of the database's pages. The outcomes are in `window`'s order.
    async fn rate(&mut self, window: &[NewUsage]) -> Result<Vec<UsageOutcome>> {
        let mut outcomes = Vec::with_capacity(window.len());
        for places in by_line(window).chunks(BATCH_ROWS) {
            let batch: Vec<_> = places.iter().map(|&place| window[place].clone()).collect();
            outcomes.extend(places.iter().copied().zip(self.rate_batch(&batch).await?));
            tokio::time::sleep(GAP).await;
        }
        outcomes.sort_unstable_by_key(|(place, _)| *place);
        Ok(outcomes.into_iter().map(|(_, outcome)| outcome).collect())
    }

    async fn rate_batch(&mut self, batch: &[NewUsage]) -> Result<Vec<UsageOutcome>> {
        let outcomes = match &mut self.rehearsal {
            None => self.accounts.rate_usage(&self.source, batch).await?,
            Some(rehearsal) => {
                let tried = self.accounts.try_usage(&self.source, batch).await?;
                batch
                    .iter()
                    .zip(tried)
                    .map(|(usage, outcome)| rehearsal.recall(usage, outcome))
                    .collect()
            }
        };
        batch.iter().zip(&outcomes).for_each(|(usage, outcome)| self.rated.add(usage, outcome));
        Ok(outcomes)
    }
}

/// The records' places, ordered by line. A line's records keep their order, and a record that
/// repeats an id stays behind the one that had it first.
fn by_line(window: &[NewUsage]) -> Vec<usize> {
    let mut first_with_id = HashMap::with_capacity(window.len());
    let lines: Vec<_> = (window.iter())
        .map(|usage| usage.line.max(*first_with_id.entry(&usage.id).or_insert(usage.line)))
        .collect();
    let mut places: Vec<_> = (0..window.len()).collect();
    places.sort_by_key(|&place| lines[place]);
    places
}

fn sides(UsageRow { id, line, record, otherwise }: UsageRow) -> (NewUsage, Option<Box<UsageRow>>) {
    (NewUsage { id, line, record }, otherwise)
}

fn has_no_line(outcome: &UsageOutcome) -> bool {
    matches!(outcome, UsageOutcome::Rejected(UsageRejection::NoSuchLine(_)))
}

fn verdict(outcome: UsageOutcome) -> Verdict {
    match outcome {
        UsageOutcome::Rated { .. } => Verdict::Taken,
        UsageOutcome::Held(hold) => Verdict::Held(hold),
        UsageOutcome::Duplicate => Verdict::Duplicate,
        UsageOutcome::Rejected(why) => Verdict::Rejected(why.to_string()),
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
struct Rehearsal(HashMap<u64, u64>);

impl Rehearsal {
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
