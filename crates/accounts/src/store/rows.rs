//! The rows that several use cases read.

use std::sync::Arc;

use charging::{Entry, Hold, Line, LineNumber, Money, Rated, Record, Timestamp, statement};
use sqlx::any::AnyRow;

use super::profile::Profile;
use crate::db::{Gatherer, Json, Row, Text};
use crate::{Error, Result};

#[derive(Clone, Debug)]
pub(crate) struct StoredLine {
    pub number: LineNumber,
    pub company: Option<i64>,
    /// Counts the saves. At 0 the line has no row yet.
    pub revision: i64,
    pub counters: Counters,
    pub state: Line,
}

/// How many rows the line has in each table, and so the number of its latest.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Counters {
    pub entries: i64,
    pub records: i64,
    pub notices: i64,
    pub cases: i64,
}

impl StoredLine {
    pub const COLUMNS: &str = "line, company, revision, entries, records, notices, cases, state";
    /// The number stands apart too, to name a line that cannot be read.
    pub(crate) const SELECT_IN: &str = "SELECT line, line, company, revision, entries, records, notices, cases, state FROM lines WHERE line IN (";
}

impl Row for StoredLine {
    fn read_at(row: &AnyRow, next: &mut usize) -> Result<Self> {
        let (number, company, revision, entries, records, notices, cases, Json(state)) =
            Row::read_at(row, next)?;
        Ok(Self {
            number,
            company,
            revision,
            counters: Counters { entries, records, notices, cases },
            state,
        })
    }
}

#[derive(Clone, Debug)]
pub(crate) struct StoredEntry {
    pub seq: i64,
    pub entry: Entry,
    pub record: Option<i64>,
}

impl StoredEntry {
    pub const COLUMNS: &str = "seq, at, kind, from_account, to_account, amount, bonus, record";
}

impl Row for StoredEntry {
    fn read_at(row: &AnyRow, next: &mut usize) -> Result<Self> {
        let (seq, at, Json(kind), Text(from), Text(to), amount, bonus, record) =
            Row::read_at(row, next)?;
        Ok(Self { seq, entry: Entry { at, kind, from, to, amount, bonus }, record })
    }
}

#[derive(Clone, Debug)]
pub(crate) struct StoredUsage {
    pub seq: i64,
    pub record: Record,
    pub rating: Result<Rated, Hold>,
}

/// A record's optional fields, which most records lack.
#[derive(Default, PartialEq)]
pub(crate) struct Extra {
    pub price: Option<Money>,
    pub end: Option<Timestamp>,
    pub bytes_sent: Option<u64>,
    pub bytes_received: Option<u64>,
}

impl Extra {
    pub fn of(record: &Record) -> Option<Self> {
        let &Record { price, end, bytes_sent, bytes_received, .. } = record;
        Some(Self { price, end, bytes_sent, bytes_received })
            .filter(|extra| *extra != Self::default())
    }
}

impl StoredUsage {
    pub const COLUMNS: &str =
        "seq, start, kind, direction, peer, quantity, place, extra, charge, listing, reason, hold";

    /// As its customer may see it, if at all.
    pub fn into_row(self, profile: &Profile) -> Option<statement::Row> {
        statement::Row::of_usage(
            self.seq,
            self.record,
            self.rating.ok()?,
            profile.full_numbers_from,
        )
    }
}

impl Row for Record {
    fn read_at(row: &AnyRow, next: &mut usize) -> Result<Self> {
        let (start, Text(kind), Text(direction), peer, quantity, Text(place), extra): (
            _,
            _,
            _,
            Option<Text<_>>,
            _,
            _,
            Option<Json<Extra>>,
        ) = Row::read_at(row, next)?;
        let Extra { price, end, bytes_sent, bytes_received } =
            extra.map(|json| json.0).unwrap_or_default();
        let peer = peer.map(|text| text.0);
        Ok(Self {
            start,
            kind,
            direction,
            peer,
            quantity,
            place,
            price,
            end,
            bytes_sent,
            bytes_received,
        })
    }
}

impl Row for StoredUsage {
    fn read_at(row: &AnyRow, next: &mut usize) -> Result<Self> {
        let (seq, record) = Row::read_at(row, next)?;
        let rating = match Row::read_at(row, next)? {
            (Some(charge), Some(Text(listing)), Some(Json(reason)), None) => {
                Ok(Rated { charge, listing, reason })
            }
            (None, None, None, Some(Text(hold))) => Err(hold),
            _ => return Err(Error::corrupt(format!("record {seq} is neither rated nor held"))),
        };
        Ok(Self { seq, record, rating })
    }
}

/// What every page begins with.
#[derive(Clone, Debug)]
pub(crate) struct SignedIn {
    pub line: StoredLine,
    pub profile: Profile,
    pub expires: Timestamp,
    pub data: String,
}

impl SignedIn {
    pub fn gatherer() -> Arc<Gatherer<Self>> {
        Gatherer::new(format!(
            "SELECT id_hash, {}, profile, expires, data \
             FROM sign_ins JOIN lines USING (line) JOIN holders USING (line) WHERE id_hash IN",
            StoredLine::COLUMNS,
        ))
    }
}

impl Row for SignedIn {
    fn read_at(row: &AnyRow, next: &mut usize) -> Result<Self> {
        let (line, Json(profile), expires, data) = Row::read_at(row, next)?;
        Ok(Self { line, profile, expires, data })
    }
}
