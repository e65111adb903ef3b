//! Rates usage in batches: a handful of statements, however many records and lines.

use std::collections::{BTreeMap, HashMap, HashSet};

use charging::{Hold, Kind, LineNumber, MissingProduct, Money, Record, Timestamp};

use super::anonymised::is_same_record;
use super::authorisations::{AuthorisationId, is_same_use};
use crate::db::{Bulk, Fallible, row, sql};
use crate::lines::UnitOfWork;
use crate::store::{Accounts, StoredLine, StoredUsage};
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
    /// Stored for staff to decide on.
    Held(Hold),
    /// Stored before, rated or held.
    Duplicate,
    /// Not stored. Mended, it can be sent again.
    Rejected(UsageRejection),
}

/// Rates the records in their order, in one transaction, and says of each what became of it.
pub async fn rate_usage(
    accounts: &Accounts,
    source: &str,
    batch: &[NewUsage],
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
    batch: &[NewUsage],
) -> Result<Vec<UsageOutcome>> {
    let mut outcomes = Vec::with_capacity(batch.len());
    for run in batch.chunk_by(|a, b| a.line == b.line) {
        match rate_together(accounts, source, run).await {
            Err(fault @ Error::Corrupt(_)) => outcomes.extend(run.iter().map(|usage| {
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
    batch: &[NewUsage],
) -> Result<Vec<UsageOutcome>> {
    let mut attempts = 1;
    loop {
        let attempt = async {
            let mut work = UnitOfWork::begin(accounts).await?;
            let outcomes = rate(&mut work, source, batch).await?;
            work.commit().await.map(|()| outcomes)
        };
        match attempt.await {
            // Another sender stored one of these ids for another line; the next attempt sees it.
            Err(error) if error.is_collision() && attempts < ATTEMPTS => attempts += 1,
            done => return done,
        }
    }
}

/// What [`rate_usage`](rate_usage) would say, with nothing stored.
pub async fn try_usage(
    accounts: &Accounts,
    source: &str,
    batch: &[NewUsage],
) -> Result<Vec<UsageOutcome>> {
    rate(&mut UnitOfWork::begin(accounts).await?, source, batch).await
}

pub(crate) async fn rate(
    work: &mut UnitOfWork<'_>,
    source: &str,
    batch: &[NewUsage],
) -> Result<Vec<UsageOutcome>> {
    let (mut lines, faults) = lock_sound(work, batch).await?;
    let mut seen = stored_records(work, source, batch).await?;
    let differs =
        |usage: &&NewUsage| seen.get(&usage.id).is_some_and(|(_, first)| *first != usage.record);
    let authorised = self::authorised(work, source, batch.iter().filter(differs).collect()).await?;
    let late =
        earliest_late_starts(&lines, batch.iter().filter(|usage| !seen.contains_key(&usage.id)));
    work.recall(&mut lines, late).await?;
    let companies = companies_of_peers(work, &lines, batch).await?;

    let (now, mut changed) = (work.accounts.now(), vec![false; lines.len()]);
    let mut outcomes = Vec::with_capacity(batch.len());
    for NewUsage { id, line: number, record } in batch {
        let Some(place) = place_of(&lines, *number) else {
            outcomes.push(UsageOutcome::Rejected(match faults.get(number) {
                Some(fault) => UsageRejection::LineFaulty(*number, fault.to_string()),
                None => UsageRejection::NoSuchLine(*number),
            }));
            continue;
        };
        let line = &mut lines[place];
        let checked = record.clone().checked().and_then(|record| {
            record.admissible(work.accounts.catalogue(), now.max(line.state.now())).map(|()| record)
        });
        outcomes.push(match (checked, seen.get(id)) {
            (Err(error), _) => UsageOutcome::Rejected(error.into()),
            (Ok(record), Some((own, first)))
                if own == number
                    && (is_same_record(work.accounts, first, &record)
                        || (authorised.contains(id) && is_same_use(first, &record))) =>
            {
                UsageOutcome::Duplicate
            }
            (Ok(_), Some(_)) => UsageOutcome::Rejected(UsageRejection::IdReused(id.clone())),
            (Ok(record), None) => {
                let in_vpn = called_line(&record).and_then(|peer| companies.get(&peer).copied());
                let in_vpn = in_vpn.is_some() && in_vpn == line.company;
                line.counters.records += 1;
                let seq = line.counters.records;
                let rating = work.transition_at(line, now, Some(seq), |transition| {
                    let rating = transition.rate(&record, in_vpn);
                    // However the record comes, it ends the reservation that was made for it.
                    if transition.line().has_reservations() {
                        transition.release(&AuthorisationId::new(source, id).key());
                    }
                    rating
                })?;
                let usage = StoredUsage { seq, record, rating };
                work.add_usage(*number, source, id, &usage);
                seen.insert(id.clone(), (*number, usage.record));
                changed[place] = true;
                usage.rating.map_or_else(UsageOutcome::Held, |rated| UsageOutcome::Rated {
                    charge: rated.charge,
                })
            }
        });
    }
    for (line, _) in lines.into_iter().zip(changed).filter(|(_, changed)| *changed) {
        work.save(line)?;
    }
    Ok(outcomes)
}

/// The batch's lines that can be charged, and what is wrong with the others.
async fn lock_sound(
    work: &mut UnitOfWork<'_>,
    batch: &[NewUsage],
) -> Result<(Vec<StoredLine>, HashMap<LineNumber, Error>)> {
    let (mut lines, mut faults) = (Vec::new(), HashMap::new());
    let catalogue = work.accounts.catalogue();
    for (number, Fallible(line)) in work.lock_each(batch.iter().map(|usage| usage.line)).await? {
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
    batch: &[NewUsage],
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
    batch: &[NewUsage],
) -> Result<HashMap<LineNumber, i64>> {
    let of_company =
        |usage: &&NewUsage| place_of(lines, usage.line).is_some_and(|n| lines[n].company.is_some());
    let peers = batch.iter().filter(of_company).filter_map(|usage| called_line(&usage.record));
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
