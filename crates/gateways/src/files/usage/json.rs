//! A usage record as a JSON object, and files with one on each line.

use std::fmt;

use charging::Record;
use serde::de::{Deserialize, Deserializer, Error, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::UsageRow;
use super::fields::{self, COLUMNS, Fields};
use crate::files::columns::Mapping;
use crate::files::text::{Text, trim};
use crate::files::{FileError, MOST_TITLE_LINES, Options, Raw, Row, RowError};

const MOST_KEYS: usize = 100;
const DECIMAL_MARK: Option<char> = Some('.');

/// A usage record in JSON, with the columns of Takt's CSV as its keys.
///
/// Any object deserialises, and its faults show on conversion, so that one bad record need not
/// fail a batch. Numbers are kept as written and never pass through a float. That takes
/// `serde_json` itself: it does not work under `#[serde(flatten)]` or in a tagged enum.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UsageJson(Vec<(String, String)>);

impl UsageJson {
    pub fn row(&self, options: &Options) -> Result<UsageRow, RowError> {
        fields::row(self.fields(&self.mapping())?, options, DECIMAL_MARK)
    }

    /// The record alone, from an object that needs no `id` and no `line`.
    pub fn record(&self, options: &Options) -> Result<Record, RowError> {
        fields::record(self.fields(&self.mapping())?, options, DECIMAL_MARK)
    }

    /// The keys that mean nothing to Takt. The conversions pass over them.
    pub fn unknown_keys(&self) -> Vec<String> {
        self.mapping().ignored
    }

    fn mapping(&self) -> Mapping<{ COLUMNS.len() }> {
        Mapping::new(&COLUMNS, &self.0.iter().map(|(key, _)| key.as_str()).collect::<Vec<_>>())
    }

    fn fields(&self, mapping: &Mapping<{ COLUMNS.len() }>) -> Result<Fields<'_>, RowError> {
        match mapping.fault() {
            Some(fault) => Err(fault.into()),
            None => Ok(mapping.fields(|position| trim(&self.0[position].1))),
        }
    }
}

impl<'de> Deserialize<'de> for UsageJson {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        input.deserialize_map(Entries)
    }
}

struct Entries;

impl<'de> Visitor<'de> for Entries {
    type Value = UsageJson;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a usage record")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<UsageJson, A::Error> {
        let mut entries = Vec::with_capacity(COLUMNS.len());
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
        Ok(UsageJson(entries))
    }
}

#[derive(Debug, Default)]
pub(super) struct JsonLines {
    pub ignored: Vec<String>,
}

impl JsonLines {
    pub fn recognises(text: &mut Text<'_>) -> bool {
        first_line(text).is_some_and(|line| line.starts_with('{') || opens_array(&line))
    }

    pub fn begin(text: &mut Text<'_>) -> Result<Self, FileError> {
        match first_line(text) {
            Some(line) if line == "{" || opens_array(&line) => Err(FileError::JsonDocument),
            _ if text.peek(0).is_none() => Err(FileError::Empty),
            _ => Ok(Self::default()),
        }
    }

    pub fn next(
        &mut self,
        text: &mut Text<'_>,
        options: &Options,
    ) -> Result<Option<Row<UsageRow>>, FileError> {
        while let Some(line) = text.take()? {
            let parsed = match trim(&line.text) {
                _ if line.too_long => Err(RowError::TooLong),
                content if is_filler(content) => continue,
                content => self.row(content, options),
            };
            return Ok(Some(Row { line_number: line.number, raw: Raw::json(line.text), parsed }));
        }
        Ok(None)
    }

    fn row(&mut self, line: &str, options: &Options) -> Result<UsageRow, RowError> {
        let object: UsageJson = serde_json::from_str(line).map_err(|error| {
            RowError::Json(error.to_string().replace(" at line 1 column ", " at column "))
        })?;
        let mapping = object.mapping();
        for key in &mapping.ignored {
            if self.ignored.len() < MOST_KEYS && !self.ignored.contains(key) {
                self.ignored.push(key.clone());
            }
        }
        fields::row(object.fields(&mapping)?, options, DECIMAL_MARK)
    }
}

fn is_filler(line: &str) -> bool {
    line.is_empty() || ["#", "//", "```"].iter().any(|mark| line.starts_with(mark))
}

fn opens_array(line: &str) -> bool {
    line.strip_prefix('[').is_some_and(|rest| rest.is_empty() || trim(rest).starts_with(['{', ']']))
}

fn first_line(text: &mut Text<'_>) -> Option<String> {
    (0..MOST_TITLE_LINES).find_map(|index| {
        let line = trim(&text.peek(index)?.text);
        (!is_filler(line)).then(|| line.to_owned())
    })
}
