//! Live data use: a connection reports running totals, and each rise becomes a record.

use charging::{Accounting, AccountingSession, Hold, Kind, LineNumber, Money, Record, Timestamp};
use chrono::TimeDelta;

use super::progress::{self, Change, JITTER, Progress};
use super::rating::{NewUsage, UsageOutcome, rate_locked};
use super::sessions::{self, SOURCE, Session};
use crate::lines::UnitOfWork;
use crate::store::{Accounts, Stale, StoredLine, StoredUsage};
use crate::{Error, Result, UsageRejection, store};

/// A resend that comes after this long a silence would be charged again.
const KEPT: TimeDelta = TimeDelta::days(100);

/// [`account_session`] for a report that has no status.
pub async fn account(accounts: &Accounts, report: &Accounting) -> Result<UsageOutcome> {
    account_delayed(accounts, report, TimeDelta::zero()).await
}

/// [`account`] for a report that may be up to `delay` older than it says.
pub async fn account_delayed(
    accounts: &Accounts,
    report: &Accounting,
    delay: TimeDelta,
) -> Result<UsageOutcome> {
    let id = report.connection.clone();
    account_session(
        accounts,
        report,
        &AccountingSession { id, status: None, unstated_delay: delay },
    )
    .await
}

/// Stores what is new in a report. A resend, and one that was overtaken, is a duplicate.
pub async fn account_session(
    accounts: &Accounts,
    report: &Accounting,
    session: &AccountingSession,
) -> Result<UsageOutcome> {
    let mut work = UnitOfWork::begin(accounts).await?;
    let mut line = work.lock(report.line).await?;
    let mut known = Session::read(&mut work, report, &session.id).await?;
    let slack = JITTER + session.unstated_delay;
    let mut reported = Progress::take(&mut known.all, report, session.status, slack);
    known.all.retain(|other| accounts.now() - other.last_report() < KEPT);
    let mut before = reported.clone();
    let change = reported.note(report, session.status);
    let place = known.all.len();
    known.all.push(reported);

    let connections = progress::connections(&known.all);
    let continued =
        connections.iter().flat_map(|parts| parts.windows(2)).find(|pair| pair[1] == place);
    if let Some(pair) = continued.filter(|_| before.gateways.is_empty()) {
        before = Progress { started: before.started, ..known.all[pair[0]].clone() };
    }
    let reported = &mut known.all[place];
    if change != Change::Nothing {
        reported.place = report.place.clone().unwrap_or(before.place.clone());
    }
    let stretch = stretch(accounts.now(), report, &before, reported.seconds);
    let id = record_id(
        report.line,
        &report.connection,
        reported,
        report.bytes_sent,
        report.bytes_received,
    );

    let mut outcome = match change {
        Change::Nothing => UsageOutcome::Duplicate,
        Change::Rose => UsageOutcome::Rated { charge: Money::ZERO },
        Change::Fell(totals) => {
            let (bytes_sent, bytes_received) = (Some(totals.sent), Some(totals.received));
            let record =
                Record { quantity: totals.sum(), bytes_sent, bytes_received, ..stretch.clone() };
            hold(&mut work, &mut line, &id, record)?
        }
    };
    // A late Start or Stop can show that two connections were taken for one, so each is looked at.
    for parts in connections {
        let last = parts[parts.len() - 1];
        let (used, billed) = progress::used_and_billed(&known.all, &parts);
        if used > billed {
            known.match_with_a_record(&mut work, &parts, &session.id).await?;
        }
        let owed = used.saturating_sub(progress::used_and_billed(&known.all, &parts).1);
        let is_reported = last == place && change == Change::Rose;
        let part = &mut known.all[last];
        let (id, record) = if is_reported {
            (id.clone(), stretch.clone())
        } else {
            let id = record_id(report.line, &known.key, part, used, part.billed);
            let start = part.started.min(accounts.now());
            (id, Record { place: part.place.clone(), ..Record::new(start, Kind::Data, 0) })
        };
        let quantity = sessions::block_of(accounts, &record).billed(owed);
        if quantity == 0 {
            continue;
        }
        let usage = NewUsage { id, line: report.line, record: Record { quantity, ..record } };
        let rated = rate_locked(&mut work, &mut line, SOURCE, &usage).await?;
        if let UsageOutcome::Rejected(why) = rated {
            return Err(Error::Usage(why));
        }
        if rated != UsageOutcome::Duplicate {
            part.record = Some((usage.record.start, line.counters.records));
        }
        part.billed += quantity;
        if !matches!(change, Change::Fell(_)) {
            outcome = rated;
        }
    }
    known.store(&mut work).await?;
    if work.has_changed(line.number) {
        work.save(line)?;
    }
    work.commit().await.map(|()| outcome)
}

/// The time since the report before, as a record without its quantity. It lies where that report
/// was made: a gateway sends an update as a border is crossed, with the bytes used until then.
fn stretch(now: Timestamp, report: &Accounting, before: &Progress, seconds: i64) -> Record {
    // Whatever age a report claims, and however its gateway's clock is set, it tells of the past.
    let moment = |seconds| now.min(report.at).min(before.started + TimeDelta::seconds(seconds));
    let from = before
        .fallen_to
        .filter(|_| report.bytes_sent < before.sent || report.bytes_received < before.received);
    let from = from.unwrap_or(before.totals());
    Record {
        place: before.place.clone(),
        end: Some(moment(seconds)),
        bytes_sent: Some(report.bytes_sent.saturating_sub(from.sent)),
        bytes_received: Some(report.bytes_received.saturating_sub(from.received)),
        ..Record::new(moment(before.seconds.min(seconds)), Kind::Data, 0)
    }
}

fn record_id(
    line: LineNumber,
    connection: &str,
    progress: &Progress,
    first: u64,
    second: u64,
) -> String {
    let (started, seconds) = (progress.started.timestamp(), progress.seconds);
    format!("{} {connection} {started} {seconds} {first} {second}", line.key())
}

fn hold(
    work: &mut UnitOfWork<'_>,
    line: &mut StoredLine,
    id: &str,
    record: Record,
) -> Result<UsageOutcome> {
    let record = record.checked().map_err(UsageRejection::from)?;
    line.counters.records += 1;
    let held =
        StoredUsage { seq: line.counters.records, record, rating: Err(Hold::CounterRanBackwards) };
    work.add_usage(line.number, SOURCE, id, &held);
    Ok(UsageOutcome::Held(Hold::CounterRanBackwards))
}

pub(crate) async fn sweep_connections(accounts: &Accounts) -> Result<()> {
    let stale = Stale { table: "connections", key: "line, id", when: "changed < $1" };
    store::delete_stale(accounts, stale, accounts.now() - KEPT).await
}
