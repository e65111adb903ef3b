//! A figure that may change on a date.

use std::fmt;
use std::marker::PhantomData;

use chrono::NaiveDate;
use serde::de::{self, IntoDeserializer, value::SeqAccessDeserializer};
use serde::{Deserialize, Deserializer};

use crate::{Money, Timestamp, calendar};

/// A TOML date, meaning its first instant in Vienna.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Day(pub Timestamp);

impl<'de> Deserialize<'de> for Day {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        let written = toml::value::Datetime::deserialize(input)?;
        let date = written.date.filter(|_| written.time.is_none()).and_then(|date| {
            NaiveDate::from_ymd_opt(date.year.into(), date.month.into(), date.day.into())
        });
        date.map(|date| Self(calendar::midnight(date)))
            .ok_or_else(|| de::Error::custom("expected a date with no time, such as 2027-03-01"))
    }
}

impl fmt::Display for Day {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        calendar::date_of(self.0).fmt(f)
    }
}

/// A plain value, or a list of `{ from, until, value }` that covers all time exactly once.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dated<T> {
    first: T,
    changes: Vec<(Day, T)>,
}

impl<T> Dated<T> {
    pub fn at(&self, at: Timestamp) -> &T {
        let change = self.changes.iter().rev().find(|(from, _)| from.0 <= at);
        change.map_or(&self.first, |(_, value)| value)
    }

    pub fn values(&self) -> impl Iterator<Item = &T> {
        std::iter::once(&self.first).chain(self.changes.iter().map(|(_, value)| value))
    }

    pub fn change_dates(&self) -> impl Iterator<Item = Day> {
        self.changes.iter().map(|(from, _)| *from)
    }

    fn of_versions(versions: Vec<Version<T>>) -> Result<Self, String> {
        let mut versions = versions.into_iter();
        let Version { from, mut until, value } = versions.next().ok_or("the list has no value")?;
        if let Some(from) = from {
            return Err(format!("gap: no value before {from}; the first entry takes no `from`"));
        }
        let mut dated = Self { first: value, changes: Vec::new() };
        for version in versions {
            let from = version.from.ok_or("overlap: every entry but the first needs a `from`")?;
            let previous = dated.changes.last().map(|(from, _)| *from);
            if let Some(previous) = previous.filter(|previous| *previous >= from) {
                return Err(format!("overlap: the value from {from} follows one from {previous}"));
            }
            match until {
                Some(until) if until < from => {
                    return Err(format!("gap: no value from {until} until {from}"));
                }
                Some(until) if until > from => {
                    return Err(format!("overlap: two values from {from} until {until}"));
                }
                _ => dated.changes.push((from, version.value)),
            }
            until = version.until;
        }
        until.map_or(Ok(dated), |until| Err(format!("gap: no value from {until} on")))
    }
}

impl<T> From<T> for Dated<T> {
    fn from(first: T) -> Self {
        Self { first, changes: Vec::new() }
    }
}

impl<T: Default> Default for Dated<T> {
    fn default() -> Self {
        T::default().into()
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Version<T> {
    from: Option<Day>,
    until: Option<Day>,
    value: T,
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Dated<T> {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        input.deserialize_any(PlainOrList(PhantomData))
    }
}

struct PlainOrList<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>> de::Visitor<'de> for PlainOrList<T> {
    type Value = Dated<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value in quotes, a whole number, or a list of { from, value }")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Dated<T>, E> {
        T::deserialize(text.into_deserializer()).map(Dated::from)
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<Dated<T>, E> {
        T::deserialize(number.into_deserializer()).map(Dated::from)
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, list: A) -> Result<Dated<T>, A::Error> {
        let versions = Vec::deserialize(SeqAccessDeserializer::new(list))?;
        Dated::of_versions(versions).map_err(de::Error::custom)
    }
}

/// A price of the catalogue: an amount that is not negative and that no record can overflow.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(try_from = "Dated<Money>")]
pub struct Price(Dated<Money>);

impl std::ops::Deref for Price {
    type Target = Dated<Money>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl TryFrom<Dated<Money>> for Price {
    type Error = String;

    fn try_from(amounts: Dated<Money>) -> Result<Self, String> {
        let sane = Money::ZERO..=Money::from_cents(1_000_000);
        let wrong = amounts.values().find(|amount| !sane.contains(amount)).copied();
        match wrong {
            Some(amount) => Err(format!("a price lies between 0 and 10000, and {amount} does not")),
            None => Ok(Self(amounts)),
        }
    }
}
