//! Dates and times in each language's form, all on Vienna's clock.

use charging::calendar::{date_of, days_later, local, midnight};
use charging::{Month, Period, Timestamp};
use chrono::{Datelike, NaiveDate, Timelike};

use crate::Language;

/// German in full and short, then English.
const MONTHS: [[(&str, &str); 2]; 12] = [
    [("Jänner", "Jän."), ("January", "Jan")],
    [("Februar", "Feb."), ("February", "Feb")],
    [("März", "März"), ("March", "Mar")],
    [("April", "Apr."), ("April", "Apr")],
    [("Mai", "Mai"), ("May", "May")],
    [("Juni", "Juni"), ("June", "Jun")],
    [("Juli", "Juli"), ("July", "Jul")],
    [("August", "Aug."), ("August", "Aug")],
    [("September", "Sep."), ("September", "Sep")],
    [("Oktober", "Okt."), ("October", "Oct")],
    [("November", "Nov."), ("November", "Nov")],
    [("Dezember", "Dez."), ("December", "Dec")],
];

/// A date, or an instant that stands for its date in Vienna.
pub trait OnDate {
    fn on_date(self) -> NaiveDate;
}

impl OnDate for NaiveDate {
    fn on_date(self) -> NaiveDate {
        self
    }
}

impl OnDate for Timestamp {
    fn on_date(self) -> NaiveDate {
        date_of(self)
    }
}

impl Language {
    /// `29.12.2026` or `29 Dec 2026`.
    pub fn date(self, date: impl OnDate) -> String {
        let date = date.on_date();
        match self {
            Self::De => format!("{:02}.{:02}.{}", date.day(), date.month(), date.year()),
            Self::En => format!("{} {} {}", date.day(), self.month_names(date).1, date.year()),
        }
    }

    /// `29. Dezember 2026` or `29 December 2026`.
    pub fn long_date(self, date: impl OnDate) -> String {
        let date = date.on_date();
        let (month, _) = self.month_names(date);
        format!("{}{} {month} {}", date.day(), self.either(".", ""), date.year())
    }

    /// Without the year: `29. Dez.` or `29 Dec`.
    pub fn day(self, date: impl OnDate) -> String {
        let date = date.on_date();
        format!("{}{}\u{a0}{}", date.day(), self.either(".", ""), self.month_names(date).1)
    }

    /// `Dienstag` or `Tuesday`.
    pub fn weekday(self, date: impl OnDate) -> &'static str {
        let names = self.either(
            ["Montag", "Dienstag", "Mittwoch", "Donnerstag", "Freitag", "Samstag", "Sonntag"],
            ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"],
        );
        names[date.on_date().weekday() as usize]
    }

    /// `09:05`.
    pub fn time(self, at: Timestamp) -> String {
        let at = local(at);
        format!("{:02}:{:02}", at.hour(), at.minute())
    }

    /// `09:05:30`.
    pub fn exact_time(self, at: Timestamp) -> String {
        format!("{}:{:02}", self.time(at), at.second())
    }

    /// `29.12.2026, 09:05` or `29 Dec 2026, 09:05`.
    pub fn date_time(self, at: Timestamp) -> String {
        format!("{}, {}", self.date(at), self.time(at))
    }

    /// `Jänner 2027` or `January 2027`.
    pub fn month(self, month: Month) -> String {
        format!("{} {}", self.month_names(month.first_day()).0, month.year())
    }

    /// The first and the last day it touches: `01.12.2026 – 31.12.2026`.
    pub fn period(self, period: Period) -> String {
        let (first, last) = (date_of(period.start), date_of(period.last_second()));
        if last <= first {
            return self.date(first);
        }
        format!("{} – {}", self.date(first), self.date(last))
    }

    /// The end of something that lasts until just before `end`. At midnight that is the day before.
    pub fn until(self, end: Timestamp) -> String {
        let date = date_of(end);
        match date.pred_opt().filter(|_| end == midnight(date)) {
            Some(last_day) => self.date(last_day),
            None => self.date_time(end),
        }
    }

    /// The first and the last day that a period touches, without the year: `5 Dec – 1 Jan`.
    pub fn days_of(self, period: Period) -> String {
        format!("{} – {}", self.day(period.start), self.day(period.last_second()))
    }

    /// The [day](Self::day) on which something happens, and from the day before also the hour.
    pub fn upcoming(self, at: Timestamp, now: Timestamp) -> String {
        if at <= days_later(now, 1) {
            format!("{}, {}", self.day(at), self.time(at))
        } else {
            self.day(at)
        }
    }

    /// As [`upcoming`](Self::upcoming), for an end. At midnight that is the day before.
    pub fn ending(self, end: Timestamp, now: Timestamp) -> String {
        let date = date_of(end);
        match date.pred_opt().filter(|_| end == midnight(date)) {
            Some(last_day) => self.day(last_day),
            None => self.upcoming(end, now),
        }
    }

    /// The moment something begins. At midnight the date says it all.
    pub fn starting(self, start: Timestamp) -> String {
        if start == midnight(date_of(start)) { self.date(start) } else { self.date_time(start) }
    }

    fn month_names(self, date: NaiveDate) -> (&'static str, &'static str) {
        let [de, en] = MONTHS[date.month0() as usize];
        self.either(de, en)
    }
}
