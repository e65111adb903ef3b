//! How the domain's types are stored: everything is an integer or a text.

use std::fmt::Display;
use std::str::FromStr;

use charging::{LineNumber, Money, Timestamp};
use sqlx::any::AnyRow;
use sqlx::{Column as _, Row as _};

use crate::{Error, Result};

/// A null carries its type, which PostgreSQL wants to know.
#[derive(Clone, Debug)]
pub(crate) enum Value {
    Integer(Option<i64>),
    Text(Option<String>),
    /// It could not be encoded; the statement fails with this message.
    Unfit(String),
}

pub(crate) trait Param {
    const NULL: Value;

    fn value(self) -> Value;
}

pub(crate) trait Column: Sized {
    /// `None` for a null.
    fn read(row: &AnyRow, index: usize) -> Result<Option<Self>>;

    fn required(row: &AnyRow, index: usize) -> Result<Self> {
        let read = Self::read(row, index);
        let read = read.and_then(|value| value.ok_or_else(|| Error::corrupt("it is null")));
        read.map_err(|error| match error {
            Error::Corrupt(cause) => Error::Corrupt(format!("{}: {cause}", place(row, index))),
            other => other,
        })
    }
}

/// Names a column, and its line if the query selects one.
fn place(row: &AnyRow, index: usize) -> String {
    let column = row.try_column(index).map_or("a column", |column| column.name());
    match row.try_get("line").ok().and_then(|key| LineNumber::from_key(key).ok()) {
        Some(line) => format!("`{column}` of line {line}"),
        None => format!("`{column}`"),
    }
}

/// Stored by `Display`, and read by `FromStr`.
#[derive(Debug)]
pub(crate) struct Text<T>(pub T);

macro_rules! integers {
    ($($type:ty: $to:expr, $from:expr;)*) => {$(
        impl Param for $type {
            const NULL: Value = Value::Integer(None);

            fn value(self) -> Value {
                let to: fn(Self) -> Option<i64> = $to;
                to(self).map_or_else(|| Value::Unfit(format!("{self} is too large")), |n| Value::Integer(Some(n)))
            }
        }

        impl Column for $type {
            fn read(row: &AnyRow, index: usize) -> Result<Option<Self>> {
                let from: fn(i64) -> Option<Self> = $from;
                let fit = |n| from(n).ok_or_else(|| Error::corrupt(format!("{n} is no {}", stringify!($type))));
                row.try_get::<Option<i64>, _>(index)?.map(fit).transpose()
            }
        }
    )*};
}

integers! {
    i64: Some, Some;
    u32: |n| Some(n.into()), |n| n.try_into().ok();
    u64: |n| n.try_into().ok(), |n| n.try_into().ok();
    bool: |flag| Some(flag.into()), |n| Some(n != 0);
    Money: |money| Some(money.units()), |n| Some(Money::from_units(n));
    Timestamp: |at| Some(at.timestamp()), |n| Timestamp::from_timestamp(n, 0);
    LineNumber: |line| Some(line.key()), |n| LineNumber::from_key(n).ok();
}

impl Param for String {
    const NULL: Value = Value::Text(None);

    /// PostgreSQL takes no NUL in a text, so neither database gets one.
    fn value(self) -> Value {
        Value::Text(Some(if self.contains('\0') { self.replace('\0', "\u{fffd}") } else { self }))
    }
}

impl Param for &str {
    const NULL: Value = String::NULL;

    fn value(self) -> Value {
        self.to_owned().value()
    }
}

impl<T: Display> Param for Text<T> {
    const NULL: Value = String::NULL;

    fn value(self) -> Value {
        self.0.to_string().value()
    }
}

impl<T: Param> Param for Option<T> {
    const NULL: Value = T::NULL;

    fn value(self) -> Value {
        self.map_or(T::NULL, T::value)
    }
}

fn text(row: &AnyRow, index: usize) -> Result<Option<String>> {
    Ok(row.try_get(index)?)
}

impl Column for String {
    fn read(row: &AnyRow, index: usize) -> Result<Option<Self>> {
        text(row, index)
    }
}

impl<T: FromStr<Err: Display>> Column for Text<T> {
    fn read(row: &AnyRow, index: usize) -> Result<Option<Self>> {
        text(row, index)?.map(|text| text.parse().map(Self).map_err(Error::corrupt)).transpose()
    }
}

impl<T: Column> Column for Option<T> {
    fn read(row: &AnyRow, index: usize) -> Result<Option<Self>> {
        T::read(row, index).map(Some)
    }
}
