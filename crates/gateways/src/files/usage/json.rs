//! A usage record as a JSON object, and files with one on each line.

use super::UsageRow;
use super::fields::{self, COLUMNS};
use crate::files::object::{DECIMAL_MARK, MOST_KEYS};
use crate::files::text::{Text, trim};
use crate::files::{FileError, JsonObject, MOST_TITLE_LINES, Options, Raw, Row, RowError};

/// Reads a record as from JSON Lines, but refuses unknown keys.
pub fn from_json(object: &JsonObject, options: &Options) -> Result<UsageRow, RowError> {
    fields::row(object.known_fields(&COLUMNS)?, options, DECIMAL_MARK)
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
        let object: JsonObject = serde_json::from_str(line).map_err(|error| {
            RowError::Json(error.to_string().replace(" at line 1 column ", " at column "))
        })?;
        let mapping = object.mapping(&COLUMNS);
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
