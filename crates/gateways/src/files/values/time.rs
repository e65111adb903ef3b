//! Dates and times.

use charging::Timestamp;
use chrono::{DateTime, FixedOffset, LocalResult, NaiveDate, NaiveDateTime, NaiveTime};
use chrono::{Offset, TimeZone};
use chrono_tz::Tz;

use super::is_digits;
use crate::files::columns::key;
use crate::files::{DateOrder, Options, ValueError};

const MONTHS: [&[&str]; 12] = [
    &["january", "januar", "jaenner"],
    &["february", "februar", "feber"],
    &["march", "maerz", "mrz"],
    &["april"],
    &["may", "mai"],
    &["june", "juni"],
    &["july", "juli"],
    &["august"],
    &["september"],
    &["october", "oktober"],
    &["november"],
    &["december", "dezember"],
];

/// A date and time as written, before a zone is applied.
#[derive(Clone, Copy)]
pub(in crate::files) struct Stamp<'a> {
    text: &'a str,
    pub wall: NaiveDateTime,
    offset: Option<FixedOffset>,
}

/// A date with its time of day.
pub(in crate::files) fn instant(text: &str, options: &Options) -> Result<Timestamp, ValueError> {
    match DateTime::parse_from_rfc3339(text) {
        Ok(instant) => Ok(instant.to_utc()),
        Err(_) => Stamp::read(text, options)?.resolve(options.time_zone, None),
    }
}

/// As [`instant`], but a date alone means its midnight.
pub(in crate::files) fn day_or_instant(
    text: &str,
    options: &Options,
) -> Result<Timestamp, ValueError> {
    if text.contains(':') {
        return instant(text, options);
    }
    let wall = date(text, text, options.date_order)?.and_time(NaiveTime::MIN);
    Stamp { text, wall, offset: None }.resolve(options.time_zone, None)
}

impl<'a> Stamp<'a> {
    pub fn read(text: &'a str, options: &Options) -> Result<Self, ValueError> {
        let Some((before, _)) = text.split_once(':') else {
            date(text, text, options.date_order)?;
            return Err(ValueError::NoTimeOfDay(text.into()));
        };
        let (day, rest) =
            text.split_at(before.trim_end_matches(|c: char| c.is_ascii_digit()).len());
        let day = date(day.trim_end_matches(['T', 't']), text, options.date_order)?;
        let (time, offset) = time_of_day(rest).ok_or_else(|| malformed(text))?;
        Ok(Self { text, wall: day.and_time(time), offset })
    }

    /// `soon_after` is an instant known to lie shortly before, which settles a doubled hour.
    pub fn resolve(self, zone: Tz, soon_after: Option<Timestamp>) -> Result<Timestamp, ValueError> {
        if let Some(offset) = self.offset {
            let instant = self.wall.checked_sub_offset(offset).map(|utc| utc.and_utc());
            return instant.ok_or_else(|| malformed(self.text));
        }
        match zone.from_local_datetime(&self.wall) {
            LocalResult::Single(instant) => Ok(instant.to_utc()),
            LocalResult::None => Err(ValueError::SkippedHour { value: self.text.into(), zone }),
            LocalResult::Ambiguous(first, second) => {
                let is_near = |at: &Timestamp| {
                    soon_after.is_some_and(|known| (0..15).contains(&(*at - known).num_minutes()))
                };
                let near = [first.to_utc(), second.to_utc()].into_iter().find(is_near);
                near.ok_or_else(|| ValueError::DoubledHour {
                    value: self.text.into(),
                    zone,
                    first: first.offset().fix().to_string(),
                    second: second.offset().fix().to_string(),
                })
            }
        }
    }
}

fn malformed(text: &str) -> ValueError {
    ValueError::not(text, "a date and time that exists, such as 2026-12-21 14:05:00")
}

/// Reads `day`, which is the beginning of `value`.
fn date(day: &str, value: &str, order: Option<DateOrder>) -> Result<NaiveDate, ValueError> {
    let is_gap = |c: char| c.is_whitespace() || matches!(c, '-' | '/' | '.' | ',');
    let mut parts = day.split(is_gap).filter(|part| !part.is_empty());
    let (a, b, c) = match [parts.next(), parts.next(), parts.next(), parts.next()] {
        [Some(a), Some(b), Some(c), None] => (a, b, c),
        [Some(whole), _, None, None] if whole.len() > 4 && is_digits(whole) => {
            return Err(ValueError::SerialDate(value.into()));
        }
        _ => return Err(malformed(value)),
    };
    let (day_first, month_first) = (date_of(c, b, a), date_of(c, a, b));
    let date = match order {
        _ if a.len() == 4 && is_digits(a) => date_of(a, b, c),
        _ if !is_digits(a) => month_first,
        _ if !is_digits(b) => day_first,
        Some(DateOrder::DayFirst) => day_first,
        // Nobody writes the month first with points.
        _ if day.contains('.') => day_first,
        Some(DateOrder::MonthFirst) => month_first,
        // In 26-12-21 even the year could be at either end.
        None if c.len() < 4 && day.contains('-') => None,
        None if day_first.zip(month_first).is_some_and(|(one, other)| one != other) => {
            return Err(ValueError::DayOrMonthFirst(value.into()));
        }
        None => day_first.or(month_first),
    };
    date.ok_or_else(|| malformed(value))
}

fn date_of(year: &str, month: &str, day: &str) -> Option<NaiveDate> {
    let year = match (year.len(), year.parse().ok()?) {
        (4, year) => year,
        (2, year @ 70..) => 1900 + year,
        (2, year) => 2000 + year,
        _ => return None,
    };
    let month = month.parse().ok().or_else(|| {
        let name = Some(key(month)).filter(|name| name.len() >= 3)?;
        let (number, _) =
            (1..).zip(MONTHS).find(|(_, names)| names.iter().any(|n| n.starts_with(&name)))?;
        Some(number)
    })?;
    NaiveDate::from_ymd_opt(year, month, day.parse().ok()?)
}

/// `14:05`, `14:05:09.5` or `2:05 PM`, and perhaps an offset.
fn time_of_day(text: &str) -> Option<(NaiveTime, Option<FixedOffset>)> {
    let is_clock = |c: char| c.is_ascii_digit() || matches!(c, ':' | '.' | ',');
    let (clock, rest) = text.split_at(text.find(|c| !is_clock(c)).unwrap_or(text.len()));
    let (clock, fraction) = clock.split_once(['.', ',']).unwrap_or((clock, "0"));
    let mut parts = clock.split(':').map(str::parse::<u32>);
    let (hour, minute) = (parts.next()?.ok()?, parts.next()?.ok()?);
    let second = parts.next().unwrap_or(Ok(0)).ok()?;
    if parts.next().is_some() || !is_digits(fraction) {
        return None;
    }
    let rest = rest.trim().to_ascii_uppercase();
    let (hour, zone) = match rest.split_at_checked(2) {
        Some(("AM", zone)) if (1..=12).contains(&hour) => (hour % 12, zone),
        Some(("PM", zone)) if (1..=12).contains(&hour) => (hour % 12 + 12, zone),
        _ => (hour, rest.as_str()),
    };
    let offset = match zone.trim() {
        "" | "UHR" => None,
        zone => Some(offset(zone)?),
    };
    Some((NaiveTime::from_hms_opt(hour, minute, second)?, offset))
}

fn offset(zone: &str) -> Option<FixedOffset> {
    let hours = match zone {
        "Z" | "UTC" | "GMT" => 0,
        "CET" | "MEZ" => 1,
        "CEST" | "MESZ" => 2,
        _ => {
            let signed = zone.strip_prefix("UTC").or(zone.strip_prefix("GMT")).unwrap_or(zone);
            let (sign, rest) = signed.split_at_checked(1)?;
            let digits = Some(rest.replacen(':', "", 1)).filter(|digits| is_digits(digits))?;
            let padded = match digits.len() {
                1 | 2 => format!("{sign}{digits:0>2}00"),
                3 | 4 => format!("{sign}{digits:0>4}"),
                _ => return None,
            };
            return padded.parse().ok();
        }
    };
    FixedOffset::east_opt(hours * 3600)
}
