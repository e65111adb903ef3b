//! JSON columns. A value is stored as `[format, record]`, where the record is a type of its own
//! that [`records!`] declares. `docs/stored-format.md` says how to change one.

mod field;
mod macros;
#[cfg(test)]
pub(crate) mod snapshot;
mod standard;

use serde::Serialize;
use serde::de::DeserializeOwned;
use sqlx::any::AnyRow;

pub(crate) use field::{Field, MissingField, omitted_if, required_since};
pub(crate) use macros::records;

use super::{Column, Param, Value};
use crate::{Error, Result};

/// The format that this build writes, and the newest that it reads.
pub(crate) const FORMAT: u32 = 2;

/// Gives a record of an older format, whose number it is told, today's shape.
pub(crate) type Upgrade = fn(serde_json::Value, u32) -> serde_json::Value;

/// A type that can be stored. Its own serde form plays no part in that.
pub(crate) trait HasRecord: Sized {
    type Record: Serialize + DeserializeOwned;

    /// For a change that is more than a new field. It runs only for a column's outermost record.
    const UPGRADE: Option<Upgrade> = None;

    fn to_record(&self) -> Self::Record;

    /// `format` is the one that the record was written in.
    fn from_record(record: Self::Record, format: u32) -> Result<Self, MissingField>;

    /// For the snapshots: a value with every field filled, or one of each variant.
    #[cfg(test)]
    fn samples() -> Vec<Self>;
}

/// Stored as JSON, with the number of its format.
#[derive(Debug)]
pub(crate) struct Json<T>(pub T);

/// Stored without the number of its format, because queries compare it.
#[derive(Debug)]
pub(crate) struct JsonKey<T>(pub T);

/// The array is on purpose. A format-1 build fills in defaults for whatever an object lacks, and
/// would write them back, but it fails on an array that begins with a number.
impl<T: HasRecord> Param for Json<&T> {
    const NULL: Value = String::NULL;

    fn value(self) -> Value {
        encode(&(FORMAT, self.0.to_record()))
    }
}

impl<T: HasRecord> Param for JsonKey<T> {
    const NULL: Value = String::NULL;

    fn value(self) -> Value {
        encode(&self.0.to_record())
    }
}

impl<T: HasRecord> Column for Json<T> {
    fn read(row: &AnyRow, index: usize) -> Result<Option<Self>> {
        String::read(row, index)?.map(|text| decode(&text).map(Self)).transpose()
    }
}

fn encode(json: &impl Serialize) -> Value {
    let text = serde_json::to_string(json);
    text.map_or_else(|error| Value::Unfit(error.to_string()), |text| Value::Text(Some(text)))
}

/// Reads all of it or nothing.
fn decode<T: HasRecord>(text: &str) -> Result<T> {
    let (format, record) = split(text).unwrap_or((1, text));
    if !(1..=FORMAT).contains(&format) {
        return Err(Error::corrupt(format!(
            "it is in format {format}, and this Takt reads formats 1 to {FORMAT}"
        )));
    }
    let record = match T::UPGRADE.filter(|_| format < FORMAT) {
        Some(upgrade) => serde_json::from_str(record)
            .and_then(|older| serde_json::from_value(upgrade(older, format))),
        None => serde_json::from_str(record),
    };
    let record = record.map_err(|error| {
        // A position in the JSON, "at line 1", would read as a customer's line.
        let message = error.to_string();
        Error::corrupt(message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause))
    })?;
    T::from_record(record, format).map_err(Error::corrupt)
}

/// `None` for format 1, which stored the bare record, and never an array of numbers.
fn split(text: &str) -> Option<(u32, &str)> {
    let (format, record) = text.trim().strip_prefix('[')?.strip_suffix(']')?.split_once(',')?;
    Some((format.trim().parse().ok()?, record))
}
