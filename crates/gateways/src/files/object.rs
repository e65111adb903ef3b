//! A row as a JSON object.

use std::fmt;

use serde::de::{Deserialize, Deserializer, Error, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::RowError;
use super::columns::{Column, Field, Mapping};
use super::text::trim;

pub(super) const MOST_KEYS: usize = 100;
pub(super) const DECIMAL_MARK: Option<char> = Some('.');

/// A usage record or a line in JSON, with the columns of Takt's CSV as its keys.
///
/// Any object deserialises, and its faults show on conversion, so that one bad record need not
/// fail a batch. Numbers are kept as written and never pass through a float. That takes
/// `serde_json` itself: it does not work under `#[serde(flatten)]` or in a tagged enum.
#[derive(Clone, PartialEq, Eq)]
pub struct JsonObject(Vec<(String, String)>);

impl JsonObject {
    /// Of those values that are there.
    pub fn of<const N: usize>(values: [(&str, Option<String>); N]) -> Self {
        Self(values.into_iter().filter_map(|(key, value)| Some((key.into(), value?))).collect())
    }

    pub(super) fn mapping<const N: usize>(&self, columns: &'static [Column; N]) -> Mapping<N> {
        Mapping::new(columns, &self.0.iter().map(|(key, _)| key.as_str()).collect::<Vec<_>>())
    }

    /// Passes over the keys that mean no column.
    pub(super) fn fields<const N: usize>(
        &self,
        mapping: &Mapping<N>,
    ) -> Result<[Field<'_>; N], RowError> {
        match mapping.fault() {
            Some(fault) => Err(fault.into()),
            None => Ok(mapping.fields(|position| trim(&self.0[position].1))),
        }
    }

    /// Refuses a key that means no column.
    pub(super) fn known_fields<const N: usize>(
        &self,
        columns: &'static [Column; N],
    ) -> Result<[Field<'_>; N], RowError> {
        let mut mapping = self.mapping(columns);
        let fields = self.fields(&mapping)?;
        mapping.ignored.pop().map_or(Ok(fields), |key| Err(RowError::UnknownKey(key)))
    }
}

/// Leaves out the values, which may be secret.
impl fmt::Debug for JsonObject {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.0.iter().map(|(key, _)| key)).finish()
    }
}

impl<'de> Deserialize<'de> for JsonObject {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        input.deserialize_map(Entries)
    }
}

struct Entries;

impl<'de> Visitor<'de> for Entries {
    type Value = JsonObject;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<JsonObject, A::Error> {
        let mut entries = Vec::with_capacity(16);
        while let Some((key, value)) = map.next_entry::<String, Box<RawValue>>()? {
            if entries.len() == MOST_KEYS {
                return Err(A::Error::custom(format_args!("more than {MOST_KEYS} keys")));
            }
            let text = match value.get() {
                "null" => String::new(),
                quoted if quoted.starts_with('"') => {
                    serde_json::from_str(quoted).map_err(A::Error::custom)?
                }
                // An object or array must not pass for an id.
                nested if nested.starts_with(['{', '[']) && key.eq_ignore_ascii_case("id") => {
                    String::new()
                }
                other => other.into(),
            };
            entries.push((key, text));
        }
        Ok(JsonObject(entries))
    }
}
