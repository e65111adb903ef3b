//! Calendar arithmetic, all of it in Vienna's time.

use std::fmt;
use std::str::FromStr;

use chrono::{DateTime, Datelike, Days, Months, NaiveDate, NaiveDateTime, NaiveTime};
use chrono::{Offset, SecondsFormat, TimeDelta, TimeZone, Utc};
use chrono_tz::{Europe::Vienna, Tz};
use serde::{Deserialize, Serialize};

#[allow(deprecated)]
pub use crate::deprecated::Instant;

pub type Timestamp = DateTime<Utc>;

pub fn local(at: Timestamp) -> DateTime<Tz> {
    at.with_timezone(&Vienna)
}

pub fn date_of(at: Timestamp) -> NaiveDate {
    local(at).date_naive()
}

/// RFC 3339 with Vienna's offset.
pub fn rfc3339(at: Timestamp) -> String {
    local(at).to_rfc3339_opts(SecondsFormat::Secs, false)
}

/// The instant of a wall-clock time. One that exists twice means the first; one that does not
/// exist moves forward by the gap.
pub fn resolve(wall: NaiveDateTime) -> Timestamp {
    if let Some(at) = Vienna.from_local_datetime(&wall).earliest() {
        return at.to_utc();
    }
    let before_the_gap = Vienna.offset_from_utc_datetime(&(wall - TimeDelta::days(1))).fix();
    (wall - before_the_gap).and_utc()
}

pub fn midnight(date: NaiveDate) -> Timestamp {
    resolve(date.and_time(NaiveTime::MIN))
}

/// The midnight that ends `date`.
pub fn end_of(date: NaiveDate) -> Timestamp {
    date.succ_opt().map_or(Timestamp::MAX_UTC, midnight)
}

pub fn days_later(at: Timestamp, days: u32) -> Timestamp {
    shifted(at, |wall| wall.checked_add_days(Days::new(days.into())), Timestamp::MAX_UTC)
}

pub fn days_earlier(at: Timestamp, days: u32) -> Timestamp {
    shifted(at, |wall| wall.checked_sub_days(Days::new(days.into())), Timestamp::MIN_UTC)
}

/// Counts from the original date and stops at the month's last day.
pub fn months_later(at: Timestamp, months: u32) -> Timestamp {
    shifted(at, |wall| wall.checked_add_months(Months::new(months)), Timestamp::MAX_UTC)
}

pub fn months_earlier(at: Timestamp, months: u32) -> Timestamp {
    shifted(at, |wall| wall.checked_sub_months(Months::new(months)), Timestamp::MIN_UTC)
}

fn shifted(
    at: Timestamp,
    shift: impl FnOnce(NaiveDateTime) -> Option<NaiveDateTime>,
    beyond: Timestamp,
) -> Timestamp {
    let wall = local(at).naive_local();
    match shift(wall) {
        // A shift by nothing must not turn the second 02:30 of October's night into the first.
        Some(same) if same == wall => at,
        Some(other) => resolve(other),
        None => beyond,
    }
}

/// A stretch of time that includes its start and excludes its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Period {
    pub start: Timestamp,
    pub end: Timestamp,
}

impl Period {
    pub fn of_days(start: Timestamp, days: u32) -> Self {
        Self { start, end: days_later(start, days) }
    }

    /// From the first date to the last, both included.
    pub fn of_dates(first: NaiveDate, last: NaiveDate) -> Self {
        Self { start: midnight(first), end: end_of(last) }
    }

    pub fn contains(self, at: Timestamp) -> bool {
        self.start <= at && at < self.end
    }

    pub fn last_second(self) -> Timestamp {
        self.end - TimeDelta::seconds(1)
    }
}

/// A calendar month, written `2026-12`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Month(NaiveDate);

impl Month {
    pub fn of(at: Timestamp) -> Self {
        Self::of_date(date_of(at))
    }

    pub fn of_date(date: NaiveDate) -> Self {
        Self(date - Days::new(date.day0().into()))
    }

    pub fn new(year: i32, month: u32) -> Option<Self> {
        NaiveDate::from_ymd_opt(year, month, 1).map(Self)
    }

    pub fn first_day(self) -> NaiveDate {
        self.0
    }

    pub fn last_day(self) -> NaiveDate {
        self.0 + Days::new((self.days() - 1).into())
    }

    pub fn days(self) -> u32 {
        self.0.num_days_in_month().into()
    }

    pub fn year(self) -> i32 {
        self.0.year()
    }

    pub fn next(self) -> Self {
        self.0.checked_add_months(Months::new(1)).map_or(self, Self)
    }

    pub fn previous(self) -> Self {
        self.0.checked_sub_months(Months::new(1)).map_or(self, Self)
    }

    pub fn start(self) -> Timestamp {
        midnight(self.0)
    }

    pub fn period(self) -> Period {
        Period { start: self.start(), end: self.next().start() }
    }

    /// How many months this one comes after `earlier`.
    pub fn since(self, earlier: Self) -> i64 {
        let index = |month: Self| i64::from(month.year()) * 12 + i64::from(month.0.month0());
        index(self) - index(earlier)
    }
}

impl fmt::Display for Month {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}-{:02}", self.year(), self.0.month())
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0:?} is not a month; write it like 2026-12")]
pub struct MonthError(String);

impl FromStr for Month {
    type Err = MonthError;

    fn from_str(text: &str) -> Result<Self, MonthError> {
        let parts = text.split_once('-').filter(|(year, _)| year.len() == 4);
        parts
            .and_then(|(year, month)| Self::new(year.parse().ok()?, month.parse().ok()?))
            .ok_or_else(|| MonthError(text.into()))
    }
}

crate::serde_as_text!(Month, "a month, such as \"2026-12\"");
