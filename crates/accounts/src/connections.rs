//! Live data use: a connection reports running totals, and each rise becomes a record.

use charging::units::Increment;
use charging::{Hold, Instant, Kind, LineNumber, Place, Record};
use chrono::TimeDelta;
use serde::{Deserialize, Serialize};

use crate::db::{Json, sql};
use crate::store::StoredUsage;
use crate::{Accounts, Error, NewUsage, Result, UsageOutcome, UsageRejection};

const SOURCE: &str = "accounting";
/// A resend that comes after this long a silence would be charged again.
const KEPT: TimeDelta = TimeDelta::days(100);

/// One report of a connection: its start, an update, or its end.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Accounting {
    pub line: LineNumber,
    /// Unique among the line's connections.
    pub connection: String,
    /// Where the report does not say, the connection stays where it was, and starts at home.
    pub place: Option<Place>,
    /// When the counters were read.
    pub at: Instant,
    /// How long the connection had lasted then, if the report says.
    pub seconds: Option<u32>,
    /// Totals since the connection began, from the customer's side.
    pub bytes_sent: u64,
    pub bytes_received: u64,
}

#[derive(Debug, Serialize, Deserialize)]
struct Progress {
    started: Instant,
    /// The connection's age at its latest report.
    seconds: i64,
    place: Place,
    sent: u64,
    received: u64,
    /// Whole blocks, so that nobody pays for the reporting interval.
    billed: u64,
}

impl Accounts {
    /// Stores what is new in a report. A resend, and one that was overtaken, is a duplicate.
    pub async fn account(&self, report: &Accounting) -> Result<UsageOutcome> {
        let Accounting {
            line: number, connection, bytes_sent: sent, bytes_received: received, ..
        } = report;
        let mut work = self.work().await?;
        let mut line = work.lock(*number).await?;
        let read = sql!(
            "SELECT progress FROM connections WHERE line = $1 AND id = $2",
            *number,
            connection.as_str()
        );
        let age = report.seconds.map(i64::from);
        let mut progress = read.optional(&mut *work.tx).await?.map_or_else(
            || {
                let started = report.at - TimeDelta::seconds(age.unwrap_or(0));
                Progress {
                    started,
                    seconds: 0,
                    place: Place::HOME,
                    sent: 0,
                    received: 0,
                    billed: 0,
                }
            },
            |Json(progress)| progress,
        );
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
            bytes_received: Some(if ran_backwards {
                *received
            } else {
                received - progress.received
            }),
            ..Record::new(moment(progress.seconds), Kind::Data, total)
        };
        let mut record = record.checked().map_err(UsageRejection::from)?;
        let id = format!("{} {connection} {seconds} {sent} {received}", number.key());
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
            record.quantity = self.block_of(&record).billed(total.saturating_sub(progress.billed));
            (progress.sent, progress.received) = (*sent, *received);
            progress.billed += record.quantity;
            let batch = (record.quantity > 0).then_some(NewUsage { id, line: *number, record });
            match work.rate(SOURCE, batch.as_slice()).await?.pop() {
                Some(UsageOutcome::Rejected(why)) => return Err(Error::Usage(why)),
                outcome => outcome.unwrap_or(UsageOutcome::Rated { charge: charging::Money::ZERO }),
            }
        };
        let store = "INSERT INTO connections (line, id, progress, changed) VALUES ($1, $2, $3, $4) \
                     ON CONFLICT (line, id) DO UPDATE SET progress = $3, changed = $4";
        sql!(store, *number, connection.as_str(), Json(&progress), self.now())
            .execute(&mut *work.tx)
            .await?;
        work.commit().await.map(|()| outcome)
    }

    fn block_of(&self, record: &Record) -> Increment {
        let catalogue = self.catalogue();
        let country = catalogue.country_of(&record.place);
        let zone = country.map(|country| catalogue.zone(country, Kind::Data, record.start));
        catalogue.rules.data_blocks.of(zone.unwrap_or_default(), record.start).into()
    }

    pub(crate) async fn sweep_connections(&self) -> Result<()> {
        self.db()
            .change(sql!("DELETE FROM connections WHERE changed < $1", self.now() - KEPT))
            .await
            .map(drop)
    }
}
