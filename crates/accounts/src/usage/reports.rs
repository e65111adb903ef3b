//! The rows and feeds that have told of a use, where there may be more than one, and the rules by
//! which two of them are the same call.

use charging::{Field, LONGEST_CALL_SECONDS, LineNumber, Provenance, Reason, Record, Timestamp};
use chrono::TimeDelta;
use sqlx::any::AnyRow;

use super::sessions;
use crate::Result;
use crate::db::{Bulk, Json, Row, Text, row, sql};
use crate::lines::UnitOfWork;

/// A call is authorised before it rings, and a switch's record of it starts with the answer.
pub(super) const RINGING: TimeDelta = TimeDelta::minutes(5);
/// All reports of one call lie within this of each other.
pub(super) const ONE_CALL: TimeDelta =
    TimeDelta::seconds(LONGEST_CALL_SECONDS.cast_signed() + 3600);
/// Two rows of one switch round the same moment differently.
const ROUNDING: TimeDelta = TimeDelta::seconds(2);
/// Two feeds have two clocks, and count a call's length a little differently.
const BETWEEN_FEEDS: TimeDelta = TimeDelta::seconds(5);

/// The feed of records in Takt's own format, whether they come by file, batch or commit.
const OWN_FORMAT: &str = "takt";

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Report {
    pub source: String,
    pub id: String,
    /// The number of the line's record that it is charged under.
    pub record: i64,
    pub feed: String,
    /// Only a switch names one.
    pub channel: Option<String>,
    pub set_up: Timestamp,
    pub start: Timestamp,
    pub quantity: u64,
    pub ends_in: Option<Field>,
}

impl Row for Report {
    fn read_at(row: &AnyRow, next: &mut usize) -> Result<Self> {
        let (source, id, record, feed, channel) = Row::read_at(row, next)?;
        let (set_up, start, quantity, ends_in): (_, _, _, Option<Text<_>>) =
            Row::read_at(row, next)?;
        let ends_in = ends_in.map(|Text(field)| field);
        Ok(Self { source, id, record, feed, channel, set_up, start, quantity, ends_in })
    }
}

impl Report {
    pub fn of(
        (source, id): (&str, &str),
        seq: i64,
        record: &Record,
        provenance: &Provenance,
    ) -> Self {
        let call = provenance.call.as_ref();
        Self {
            source: source.into(),
            id: id.into(),
            record: seq,
            feed: call.map_or(OWN_FORMAT, |call| &call.switch).into(),
            channel: call.map(|call| call.channel.clone()),
            set_up: call.map_or(record.start, |call| call.set_up),
            start: record.start,
            quantity: record.quantity,
            ends_in: provenance.ends_in,
        }
    }

    /// Marks a data record as matched with a connection.
    pub fn of_session(key: &str, (start, seq): (Timestamp, i64)) -> Self {
        Self {
            source: sessions::SOURCE.into(),
            id: format!("{key} {seq}"),
            record: seq,
            feed: sessions::SOURCE.into(),
            channel: None,
            set_up: start,
            start,
            quantity: 0,
            ends_in: None,
        }
    }

    fn length(&self) -> TimeDelta {
        TimeDelta::seconds(self.quantity.min(LONGEST_CALL_SECONDS).cast_signed())
    }

    fn end(&self) -> Timestamp {
        self.start + self.length()
    }

    /// Negative where there is a gap between the two.
    fn overlap(&self, other: &Self) -> TimeDelta {
        self.end().min(other.end()) - self.start.max(other.start)
    }

    /// A channel's rows to one number are one call if they touch. With two numbers they must also
    /// end together, as in a conference: otherwise the channel has made a second call.
    fn is_part_of_the_same_call(&self, other: &Self, same_peer: bool) -> bool {
        if self.feed != other.feed || self.channel.is_none() {
            return false;
        }
        // A row that breaks off in its id names another channel than the whole row does.
        let is_cut = self.ends_in.or(other.ends_in).is_some();
        if is_cut && same_peer && (self.start, self.quantity) == (other.start, other.quantity) {
            return true;
        }
        let gap = self.set_up.max(other.set_up) - self.end().min(other.end());
        let end_together = (self.end() - other.end()).abs() <= ROUNDING;
        self.channel == other.channel
            && if same_peer {
                gap <= ROUNDING
            } else {
                end_together && self.overlap(other) > ROUNDING
            }
    }

    /// One feed may count from the ringing, and the other from the answer.
    fn is_at_the_time_of(&self, other: &Self) -> bool {
        let rang_at =
            |call: &Self, at| call.set_up - BETWEEN_FEEDS <= at && at <= call.start + BETWEEN_FEEDS;
        self.overlap(other) * 2 > self.length().min(other.length())
            || rang_at(self, other.set_up)
            || rang_at(other, self.set_up)
    }

    /// How far this is from the call that `others` have told of, if it is that call. Each feed
    /// tells of a call under one channel or id, so a redial or a second call at once is another.
    pub fn distance_from(&self, others: &[&Self], same_peer: bool) -> Option<i64> {
        if others.iter().any(|other| self.is_part_of_the_same_call(other, same_peer)) {
            return Some(-1);
        }
        if !same_peer || others.iter().any(|other| other.feed == self.feed) {
            return None;
        }
        let near = others.iter().filter(|other| self.is_at_the_time_of(other));
        near.map(|other| {
            (self.length() - other.length()).abs() + (self.set_up - other.set_up).abs()
        })
        .map(|distance| distance.num_seconds())
        .min()
    }
}

/// The length of a call that is charged for `charged` seconds so far. Only a switch lengthens it,
/// since another feed may have counted the ringing.
pub(super) fn call_seconds(reports: &[&Report], charged: u64) -> u64 {
    let mut rows = Vec::from_iter(reports.iter().filter(|report| report.channel.is_some()));
    rows.sort_by_key(|report| (&report.feed, report.start, report.quantity));
    let talked = |rows: &[&&Report]| {
        let (mut seconds, mut until) = (TimeDelta::zero(), rows[0].start);
        for row in rows {
            let overlaps = row.start < until;
            let more = row.end() - until.max(row.start);
            if !overlaps || more > ROUNDING {
                (seconds, until) = (seconds + more, row.end());
            }
        }
        seconds.num_seconds().unsigned_abs()
    };
    let longest = rows.chunk_by(|a, b| a.feed == b.feed).map(talked).max().unwrap_or(0);
    let has_two_feeds = reports.iter().any(|report| report.feed != reports[0].feed);
    let doubt = if has_two_feeds { BETWEEN_FEEDS.num_seconds().unsigned_abs() } else { 0 };
    if longest > charged + doubt { longest } else { charged }
}

/// Each line's reports from around that stretch of time.
pub(super) async fn around(
    work: &mut UnitOfWork<'_>,
    lines: impl Iterator<Item = (LineNumber, Timestamp, Timestamp)>,
) -> Result<Vec<(LineNumber, Report)>> {
    let query = Bulk::new(
        "SELECT line, source, id, record, feed, channel, set_up, start, quantity, ends_in FROM (VALUES",
        ") AS v JOIN usage_reports ON line = v.column1 AND start BETWEEN v.column2 AND v.column3",
    );
    work.select(
        query.with(lines.map(|(line, from, to)| row![line, from - ONE_CALL, to + ONE_CALL])),
    )
    .await
}

pub(super) async fn store(
    work: &mut UnitOfWork<'_>,
    reports: &[(LineNumber, &Report)],
) -> Result<()> {
    let upsert = Bulk::new(
        "INSERT INTO usage_reports (line, start, source, id, record, feed, channel, set_up, quantity, ends_in) VALUES",
        " ON CONFLICT (line, start, source, id) DO UPDATE SET quantity = excluded.quantity, ends_in = excluded.ends_in",
    );
    let rows = reports.iter().map(|&(line, report)| {
        row![
            line,
            report.start,
            report.source.as_str(),
            report.id.as_str(),
            report.record,
            report.feed.as_str(),
            report.channel.as_deref(),
            report.set_up,
            report.quantity,
            report.ends_in.map(Text),
        ]
    });
    work.write(upsert.with(rows)).await
}

/// Notes in a stored record's reason that one more feed has told of it.
pub(super) async fn count_merged(
    work: &mut UnitOfWork<'_>,
    line: LineNumber,
    (start, seq): (Timestamp, i64),
) -> Result<()> {
    let which = "line = $1 AND start = $2 AND seq = $3";
    let read =
        sql!(format!("SELECT reason FROM usage WHERE {which} AND hold IS NULL"), line, start, seq);
    let Some(Json::<Reason>(mut reason)) = read.optional(&mut *work.tx).await? else {
        return Ok(());
    };
    reason.merged += 1;
    let update = sql!(
        format!("UPDATE usage SET reason = $4 WHERE {which}"),
        line,
        start,
        seq,
        Json(&reason)
    );
    update.execute(&mut *work.tx).await.map(drop)
}
