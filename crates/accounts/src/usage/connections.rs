//! Live data use: a connection reports running totals, and each rise becomes a record.

use charging::units::Increment;
use charging::{Accounting, Hold, Kind, Place, Record, Timestamp};
use chrono::TimeDelta;

use super::rating::{NewUsage, UsageOutcome, rate};
use crate::db::{Json, sql};
use crate::lines::UnitOfWork;
use crate::store::{Accounts, Stale, StoredUsage};
use crate::{Error, Result, UsageRejection, store};

const SOURCE: &str = "accounting";
/// A resend that comes after this long a silence would be charged again.
const KEPT: TimeDelta = TimeDelta::days(100);
/// How far a gateway's reports of one connection may disagree on when it began.
const JITTER: TimeDelta = TimeDelta::seconds(5);

/// All of a line's connections under one id.
#[derive(Debug)]
pub(crate) struct ConnectionsWithId {
    pub last_heard: Progress,
    pub others: Vec<Progress>,
}

#[derive(Debug)]
pub(crate) struct Progress {
    pub started: Timestamp,
    /// No report has told its age yet, so it began at `started` or before.
    pub guessed: bool,
    /// The connection's age at its latest report.
    pub seconds: i64,
    pub place: Place,
    pub sent: u64,
    pub received: u64,
    /// Whole blocks, so that nobody pays for the reporting interval.
    pub billed: u64,
}

impl Progress {
    fn new(started: Timestamp, guessed: bool) -> Self {
        Self { started, guessed, seconds: 0, place: Place::HOME, sent: 0, received: 0, billed: 0 }
    }

    fn last_report(&self) -> Timestamp {
        self.started + TimeDelta::seconds(self.seconds)
    }

    /// Whether it is another connection than one that ran from `began` to `at`. Two under one id
    /// begin at different times, and never run at once.
    fn is_apart(&self, (began, at): (Timestamp, Timestamp), slack: TimeDelta) -> bool {
        (began - self.started).abs() > slack
            && ((at <= self.started && !self.guessed) || began + slack >= self.last_report())
    }

    fn has_had(&self, report: &Accounting, slack: TimeDelta) -> bool {
        (self.sent, self.received) == (report.bytes_sent, report.bytes_received)
            && report.at <= self.last_report() + slack
    }

    fn begun_at(self, began: Option<Timestamp>) -> Self {
        let Some(began) = began.filter(|_| self.guessed) else { return self };
        let started = began.min(self.started);
        let seconds = (self.last_report() - started).num_seconds();
        Self { started, guessed: false, seconds, ..self }
    }

    /// Takes the report's connection out of those that are known, or begins it.
    fn take(known: &mut Vec<Self>, report: &Accounting, slack: TimeDelta) -> Self {
        let (at, all) = (report.at, known.iter().enumerate());
        let began = report.seconds.map(|age| at - TimeDelta::seconds(age.into()));
        let found = match began {
            Some(began) => (all.filter(|(_, own)| !own.is_apart((began, at), slack)))
                .min_by_key(|(_, own)| (began - own.started).abs()),
            // A connection's last report may bear the very time at which the next one began.
            None => all.min_by_key(|(_, own)| {
                (!own.has_had(report, slack), own.started + JITTER > at, (at - own.started).abs())
            }),
        };
        match found {
            Some((place, _)) => known.swap_remove(place).begun_at(began),
            None => Self::new(began.unwrap_or(at), began.is_none()),
        }
    }
}

/// Stores what is new in a report. A resend, and one that was overtaken, is a duplicate.
pub async fn account(accounts: &Accounts, report: &Accounting) -> Result<UsageOutcome> {
    account_delayed(accounts, report, TimeDelta::zero()).await
}

/// For a report that may be up to `delay` older than it says. A resend that late must not pass
/// for a new connection under the same id.
pub async fn account_delayed(
    accounts: &Accounts,
    report: &Accounting,
    delay: TimeDelta,
) -> Result<UsageOutcome> {
    let Accounting { line: number, connection, bytes_sent: sent, bytes_received: received, .. } =
        report;
    let mut work = UnitOfWork::begin(accounts).await?;
    let mut line = work.lock(*number).await?;
    let read = sql!(
        "SELECT progress FROM connections WHERE line = $1 AND id = $2",
        *number,
        connection.as_str()
    );
    let mut others = Vec::new();
    if let Some(Json::<ConnectionsWithId>(stored)) = read.optional(&mut *work.tx).await? {
        others = stored.others;
        others.push(stored.last_heard);
    }
    let mut progress = Progress::take(&mut others, report, JITTER + delay);
    others.retain(|other| accounts.now() - other.last_report() < KEPT);
    let age = report.seconds.map(i64::from);
    let seconds = age.unwrap_or((report.at - progress.started).num_seconds());
    let ran_backwards = *sent < progress.sent || *received < progress.received;
    if seconds < progress.seconds || (seconds == progress.seconds && ran_backwards) {
        return Ok(UsageOutcome::Duplicate);
    }

    // Whatever age a report claims, it tells of nothing later than itself.
    let moment = |seconds| report.at.min(progress.started + TimeDelta::seconds(seconds));
    let total = sent.saturating_add(*received);
    let record = Record {
        place: report.place.clone().unwrap_or(progress.place),
        end: Some(moment(seconds)),
        bytes_sent: Some(if ran_backwards { *sent } else { sent - progress.sent }),
        bytes_received: Some(if ran_backwards { *received } else { received - progress.received }),
        ..Record::new(moment(progress.seconds), Kind::Data, total)
    };
    let mut record = record.checked().map_err(UsageRejection::from)?;
    let started = progress.started.timestamp();
    let id = format!("{} {connection} {started} {seconds} {sent} {received}", number.key());
    (progress.seconds, progress.place) = (seconds, record.place.clone());

    let outcome = if ran_backwards {
        line.counters.records += 1;
        let held = StoredUsage {
            seq: line.counters.records,
            record,
            rating: Err(Hold::CounterRanBackwards),
        };
        work.add_usage(*number, SOURCE, &id, &held);
        work.save(line)?;
        UsageOutcome::Held(Hold::CounterRanBackwards)
    } else {
        record.quantity = block_of(accounts, &record).billed(total.saturating_sub(progress.billed));
        (progress.sent, progress.received) = (*sent, *received);
        progress.billed += record.quantity;
        let batch = (record.quantity > 0).then_some(NewUsage { id, line: *number, record });
        match rate(&mut work, SOURCE, batch.as_slice()).await?.pop() {
            Some(UsageOutcome::Rejected(why)) => return Err(Error::Usage(why)),
            outcome => outcome.unwrap_or(UsageOutcome::Rated { charge: charging::Money::ZERO }),
        }
    };
    let store = "INSERT INTO connections (line, id, progress, changed) VALUES ($1, $2, $3, $4) \
                 ON CONFLICT (line, id) DO UPDATE SET progress = $3, changed = $4";
    let all = ConnectionsWithId { last_heard: progress, others };
    sql!(store, *number, connection.as_str(), Json(&all), accounts.now())
        .execute(&mut *work.tx)
        .await?;
    work.commit().await.map(|()| outcome)
}

fn block_of(accounts: &Accounts, record: &Record) -> Increment {
    let catalogue = accounts.catalogue();
    let country = catalogue.country_of(&record.place);
    let zone = country.map(|country| catalogue.zone(country, Kind::Data, record.start));
    catalogue.rules.data_blocks.of(zone.unwrap_or_default(), record.start).into()
}

pub(crate) async fn sweep_connections(accounts: &Accounts) -> Result<()> {
    let stale = Stale { table: "connections", key: "line, id", when: "changed < $1" };
    store::delete_stale(accounts, stale, accounts.now() - KEPT).await
}
