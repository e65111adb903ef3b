//! Rates usage in batches: a handful of statements, however many records and lines.

use std::collections::{BTreeMap, HashMap, HashSet};

use charging::{Hold, Kind, LineNumber, MissingProduct, Money, Provenance, Record, Timestamp};

use super::charge_once::Arrival;
use super::uses;
use crate::db::{Bulk, Fallible, row, sql};
use crate::lines::UnitOfWork;
use crate::store::{Accounts, StoredLine};
use crate::{Error, Result, UsageRejection};

const ATTEMPTS: usize = 3;
const MOST_SOURCE_CHARS: usize = 64;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NewUsage {
    /// With the source, the record's identity.
    pub id: String,
    pub line: LineNumber,
    pub record: Record,
}

impl NewUsage {
    /// The source of records whose sender names none. Files and the API share it, so a record that
    /// comes by both is charged once.
    pub const DEFAULT_SOURCE: &str = "network";

    /// The name, if a sender may call its source so.
    pub fn source(name: &str) -> Result<String, String> {
        let is_plain = |c: char| c.is_alphanumeric() || "-_.:/".contains(c);
        if (1..=MOST_SOURCE_CHARS).contains(&name.chars().count()) && name.chars().all(is_plain) {
            return Ok(name.into());
        }
        Err(format!("use 1 to {MOST_SOURCE_CHARS} letters, digits and the signs -_.:/"))
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum UsageOutcome {
    Rated {
        charge: Money,
    },
    /// Another row or feed has told of the same use. `charge` is what this one adds, if anything.
    Merged {
        charge: Money,
    },
    /// Stored for staff to decide on.
    Held(Hold),
    /// Stored before, rated or held.
    Duplicate,
    /// Not stored. Mended, it can be sent again.
    Rejected(UsageRejection),
}

/// A record, with what its feed knows of it.
pub type Incoming<'a> = (&'a NewUsage, &'a Provenance);

static VOUCHED: Provenance = Provenance { call: None, ends_in: None };

fn vouched(batch: &[NewUsage]) -> Vec<Incoming<'_>> {
    batch.iter().map(|usage| (usage, &VOUCHED)).collect()
}

/// [`rate_incoming`] for records whose sender vouches for their ids.
pub async fn rate_usage(
    accounts: &Accounts,
    source: &str,
    batch: &[NewUsage],
) -> Result<Vec<UsageOutcome>> {
    rate_incoming(accounts, source, &vouched(batch)).await
}

/// What [`rate_usage`] would say, with nothing stored.
pub async fn try_usage(
    accounts: &Accounts,
    source: &str,
    batch: &[NewUsage],
) -> Result<Vec<UsageOutcome>> {
    try_incoming(accounts, source, &vouched(batch)).await
}

/// Rates the records in their order, in one transaction, and says of each what became of it.
pub async fn rate_incoming(
    accounts: &Accounts,
    source: &str,
    batch: &[Incoming<'_>],
) -> Result<Vec<UsageOutcome>> {
    match rate_together(accounts, source, batch).await {
        Err(Error::Corrupt(_)) => rate_line_by_line(accounts, source, batch).await,
        done => done,
    }
}

/// Some line has a row besides its state that cannot be read, and must not hold up the others.
async fn rate_line_by_line(
    accounts: &Accounts,
    source: &str,
    batch: &[Incoming<'_>],
) -> Result<Vec<UsageOutcome>> {
    let mut outcomes = Vec::with_capacity(batch.len());
    for run in batch.chunk_by(|(a, _), (b, _)| a.line == b.line) {
        match rate_together(accounts, source, run).await {
            Err(fault @ Error::Corrupt(_)) => outcomes.extend(run.iter().map(|(usage, _)| {
                UsageOutcome::Rejected(UsageRejection::LineFaulty(usage.line, fault.to_string()))
            })),
            done => outcomes.extend(done?),
        }
    }
    Ok(outcomes)
}

async fn rate_together(
    accounts: &Accounts,
    source: &str,
    batch: &[Incoming<'_>],
) -> Result<Vec<UsageOutcome>> {
    let mut attempts = 1;
    loop {
        let attempt = async {
            let mut work = UnitOfWork::begin(accounts).await?;
            let outcomes = lock_and_rate(&mut work, source, batch).await?;
            work.commit().await.map(|()| outcomes)
        };
        match attempt.await {
            // Another sender stored one of these ids for another line; the next attempt sees it.
            Err(error) if error.is_collision() && attempts < ATTEMPTS => attempts += 1,
            done => return done,
        }
    }
}

/// What [`rate_incoming`] would say, with nothing stored.
pub async fn try_incoming(
    accounts: &Accounts,
    source: &str,
    batch: &[Incoming<'_>],
) -> Result<Vec<UsageOutcome>> {
    lock_and_rate(&mut UnitOfWork::begin(accounts).await?, source, batch).await
}

async fn lock_and_rate(
    work: &mut UnitOfWork<'_>,
    source: &str,
    batch: &[Incoming<'_>],
) -> Result<Vec<UsageOutcome>> {
    let (mut lines, faults) = lock_sound(work, batch).await?;
    let mut outcomes = rate(work, &mut lines, source, batch).await?;
    for (outcome, (usage, _)) in outcomes.iter_mut().zip(batch) {
        if let Some(fault) = faults.get(&usage.line) {
            *outcome =
                UsageOutcome::Rejected(UsageRejection::LineFaulty(usage.line, fault.to_string()));
        }
    }
    for line in lines {
        if work.has_changed(line.number) {
            work.save(line)?;
        }
    }
    Ok(outcomes)
}

/// Rates one record of a line that the caller has locked, and is to save.
pub(super) async fn rate_locked(
    work: &mut UnitOfWork<'_>,
    line: &mut StoredLine,
    source: &str,
    usage: &NewUsage,
) -> Result<UsageOutcome> {
    let outcome = rate(work, std::slice::from_mut(line), source, &[(usage, &VOUCHED)]).await?.pop();
    outcome.ok_or(Error::NotFound("outcome"))
}

async fn rate(
    work: &mut UnitOfWork<'_>,
    lines: &mut [StoredLine],
    source: &str,
    batch: &[Incoming<'_>],
) -> Result<Vec<UsageOutcome>> {
    let records = Vec::from_iter(batch.iter().map(|&(usage, _)| usage));
    let mut seen = stored_records(work, source, &records).await?;
    let differs =
        |usage: &&NewUsage| seen.get(&usage.id).is_some_and(|(_, first)| *first != usage.record);
    let authorised =
        self::authorised(work, source, records.iter().copied().filter(differs).collect()).await?;
    let late = earliest_late_starts(
        lines,
        records.iter().copied().filter(|usage| !seen.contains_key(&usage.id)),
    );
    work.recall(lines, late).await?;
    let companies = companies_of_peers(work, lines, &records).await?;
    let mut known = uses::read(work, source, batch).await?;

    let (now, mut outcomes) = (work.accounts.now(), Vec::with_capacity(batch.len()));
    for &(NewUsage { id, line: number, record }, provenance) in batch {
        let Some(place) = place_of(lines, *number) else {
            outcomes.push(UsageOutcome::Rejected(UsageRejection::NoSuchLine(*number)));
            continue;
        };
        let admissible =
            |record: Record| record.admissible(work.accounts.catalogue(), now).map(|()| record);
        let record = match record.clone().checked().and_then(admissible) {
            Ok(record) => record,
            Err(error) => {
                outcomes.push(UsageOutcome::Rejected(error.into()));
                continue;
            }
        };
        let (line, known) = (&mut lines[place], known.entry(*number).or_default());
        let company = called_line(&record).and_then(|peer| companies.get(&peer).copied());
        let in_vpn = company.is_some() && company == line.company;
        let first = seen.get(id);
        let arrival = Arrival {
            work,
            line,
            known,
            now,
            source,
            id,
            record: record.clone(),
            provenance,
            in_vpn,
        };
        let outcome = match first {
            None => arrival.with_new_id().await?,
            Some((owner, first)) if owner == number => {
                arrival.with_known_id(first, authorised.contains(id)).await?
            }
            // Format 1 charged a forwarded call's second leg to the caller.
            Some((_, first)) if provenance.call.is_some() && *first == record => {
                UsageOutcome::Duplicate
            }
            Some(_) => UsageOutcome::Rejected(UsageRejection::IdReused(id.clone())),
        };
        if !matches!(outcome, UsageOutcome::Duplicate | UsageOutcome::Rejected(_)) {
            seen.insert(id.clone(), (*number, record));
        }
        outcomes.push(outcome);
    }
    uses::write(work, &known).await?;
    Ok(outcomes)
}

/// The batch's lines that can be charged, and what is wrong with the others.
async fn lock_sound(
    work: &mut UnitOfWork<'_>,
    batch: &[Incoming<'_>],
) -> Result<(Vec<StoredLine>, HashMap<LineNumber, Error>)> {
    let (mut lines, mut faults) = (Vec::new(), HashMap::new());
    let catalogue = work.accounts.catalogue();
    for (number, Fallible(line)) in
        work.lock_each(batch.iter().map(|(usage, _)| usage.line)).await?
    {
        let sound = line.and_then(|line| match line.state.missing_from(catalogue) {
            Some(product) => Err(MissingProduct(product.clone()).into()),
            None => Ok(line),
        });
        match sound {
            Ok(line) => lines.push(line),
            Err(fault) => drop(faults.insert(number, fault)),
        }
    }
    Ok((lines, faults))
}

async fn stored_records(
    work: &mut UnitOfWork<'_>,
    source: &str,
    batch: &[&NewUsage],
) -> Result<HashMap<String, (LineNumber, Record)>> {
    let query = Bulk::new(
        "SELECT id, line, start, kind, direction, peer, quantity, place, extra FROM (VALUES",
        ") AS v JOIN usage ON source = v.column1 AND id = v.column2",
    );
    let query = query.with(batch.iter().map(|usage| row![source, usage.id.as_str()]));
    Ok(work.select(query).await?.into_iter().collect())
}

/// The ids of those records that had an authorisation.
async fn authorised(
    work: &mut UnitOfWork<'_>,
    source: &str,
    records: Vec<&NewUsage>,
) -> Result<HashSet<String>> {
    let query = Bulk::new(
        "SELECT id FROM (VALUES",
        ") AS v JOIN authorisations ON source = v.column1 AND id = v.column2",
    );
    let query = query.with(records.into_iter().map(|usage| row![source, usage.id.as_str()]));
    Ok(work.select(query).await?.into_iter().collect())
}

/// Whether the record is a call to another line of the line's own company.
pub(crate) async fn is_in_vpn(
    work: &mut UnitOfWork<'_>,
    line: &StoredLine,
    record: &Record,
) -> Result<bool> {
    let (Some(company), Some(peer)) = (line.company, called_line(record)) else {
        return Ok(false);
    };
    let query = sql!("SELECT line FROM lines WHERE line = $1 AND company = $2", peer, company);
    Ok(query.optional::<i64>(&mut *work.tx).await?.is_some())
}

/// The companies of the lines that companies' lines called.
async fn companies_of_peers(
    work: &mut UnitOfWork<'_>,
    lines: &[StoredLine],
    batch: &[&NewUsage],
) -> Result<HashMap<LineNumber, i64>> {
    let of_company =
        |usage: &&NewUsage| place_of(lines, usage.line).is_some_and(|n| lines[n].company.is_some());
    let peers =
        batch.iter().copied().filter(of_company).filter_map(|usage| called_line(&usage.record));
    let query =
        Bulk::new("SELECT line, company FROM lines WHERE company IS NOT NULL AND line IN (", ")");
    let query = query.with(peers.map(|peer| row![peer]));
    Ok(work.select(query).await?.into_iter().collect())
}

fn place_of(lines: &[StoredLine], number: LineNumber) -> Option<usize> {
    lines.binary_search_by_key(&number, |line| line.number).ok()
}

pub(crate) fn called_line(record: &Record) -> Option<LineNumber> {
    record.peer.as_ref().filter(|_| record.kind == Kind::Call)?.try_into().ok()
}

/// For each line that needs retired grants, from when.
fn earliest_late_starts<'a>(
    lines: &[StoredLine],
    batch: impl Iterator<Item = &'a NewUsage>,
) -> Vec<(LineNumber, Timestamp)> {
    let mut earliest = BTreeMap::new();
    for NewUsage { line, record, .. } in batch {
        if place_of(lines, *line).is_some_and(|n| lines[n].state.needs_recall(record.start)) {
            let start = earliest.entry(*line).or_insert(record.start);
            *start = record.start.min(*start);
        }
    }
    earliest.into_iter().collect()
}
