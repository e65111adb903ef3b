//! What can be wrong with a file, a row or a value. Each message says how to mend it.

use charging::{CountryError, MoneyError, NumberError, RecordError};
use chrono_tz::Tz;

use super::usage::Format;
use super::{MOST_ROW_BYTES, MOST_TITLE_LINES};

/// A fault of the whole file. No row follows it.
#[derive(Debug, thiserror::Error)]
pub enum FileError {
    #[error("the file is empty")]
    Empty,
    #[error("this is {0}, not a text file; unpack it or save it as CSV")]
    NotText(&'static str),
    #[error(
        "there is no header in the first {MOST_TITLE_LINES} lines; \
         the file needs a row that names the columns {0}"
    )]
    NoHeader(String),
    #[error("line {line_number}: {error}")]
    Header { line_number: u64, error: ColumnError },
    #[error("line {0} looks like data but stands above the header; move the header to the top")]
    AboveHeader(u64),
    #[error("none of the first {MOST_TITLE_LINES} lines is a call in the format {0}")]
    NotOfFormat(Format),
    #[error(
        "this is one JSON document, but JSON Lines has one object on each line; \
         convert an array with jq -c '.[]'"
    )]
    JsonDocument,
    #[error("the file is cut off after line {after_line}; fetch it again")]
    Truncated { after_line: u64 },
    #[error("the file cannot be read beyond line {after_line}: {cause}")]
    Unreadable { after_line: u64, cause: std::io::Error },
}

/// A fault in the names of a header or of a JSON object.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ColumnError {
    #[error("the header has no column {}", .0.join(" and no column "))]
    Missing(Vec<&'static str>),
    #[error("{first:?} and {second:?} both mean {column}; remove or rename one")]
    Twice { column: &'static str, first: String, second: String },
    #[error("{found:?} looks like a misspelling of {column}; correct it, or name it differently")]
    Misspelt { found: String, column: &'static str },
}

/// Why one row cannot be used.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum RowError {
    #[error("the row is longer than {MOST_ROW_BYTES} bytes")]
    TooLong,
    #[error("a quotation mark opens a field and none closes it")]
    OpenQuote,
    #[error("the row has only {found} of {expected} fields; is it cut off?")]
    TooFewFields { found: usize, expected: usize },
    #[error(
        "the row has {found} fields, not {expected}; put a value that holds the separator in quotes"
    )]
    TooManyFields { found: usize, expected: usize },
    #[error(
        "the file ends in the middle of this row, so it is cut off or still being written; \
         the row is left for the next import"
    )]
    Unfinished,
    #[error(
        "this is the second half of a Local channel, and the first, which tells whose call it \
         is, is not in the file; the row is left for an import that has both"
    )]
    FirstHalfMissing,
    #[error("this looks like a row of totals; remove it")]
    Totals,
    #[error("this is not a JSON object: {0}")]
    Json(String),
    #[error(transparent)]
    Column(#[from] ColumnError),
    #[error("there is no field {0:?}")]
    UnknownKey(String),
    #[error("{0} is missing")]
    Missing(&'static str),
    #[error("{0} is given without a company")]
    NoCompany(&'static str),
    #[error("{column}: {error}")]
    Value { column: &'static str, error: ValueError },
    #[error("neither the caller {caller:?} nor the callee {callee:?} is an Austrian mobile number")]
    NoLine { caller: String, callee: String },
    #[error(transparent)]
    Record(#[from] RecordError),
}

impl RowError {
    pub(super) fn may_be_cut_short(&self) -> bool {
        match self {
            Self::OpenQuote | Self::TooFewFields { .. } => true,
            Self::Json(cause) => cause.starts_with("EOF"),
            _ => false,
        }
    }
}

/// Why one value cannot be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ValueError {
    #[error("the value is longer than {0} characters")]
    TooLong(usize),
    #[error("the value holds the control character {0:?}; remove it")]
    Control(char),
    #[error(
        "the value is neither UTF-8 nor Windows-1252; \
         save the file as UTF-8, or name its encoding with --encoding"
    )]
    Encoding,
    #[error("{value:?} is not {expected}")]
    Not { value: String, expected: &'static str },
    /// For secrets, which no message repeats.
    #[error("the value is not {0}")]
    SecretNot(&'static str),
    #[error(
        "{0:?} was shortened by a spreadsheet and has lost digits; \
         export it again with the column formatted as text"
    )]
    Shortened(String),
    #[error("{0:?} may have a decimal mark or a thousands mark; write it as {1} or as {2}")]
    DecimalOrThousands(String, String, String),
    #[error("{0:?} is not a whole number; round it, or if its mark groups thousands, write {1}")]
    FractionOrThousands(String, String),
    #[error("{0:?} has lost its prefix and may be Austrian or foreign; begin it with + or 0")]
    AustrianOrForeign(String),
    #[error(
        "{0:?} may have the day or the month first; write it like 2026-12-21, \
         or give --date-order day-first or month-first"
    )]
    DayOrMonthFirst(String),
    #[error("{0:?} has no time of day; write it like 2026-12-21 14:05:00")]
    NoTimeOfDay(String),
    #[error("{0:?} is a bare number, not a date; format it like 2026-12-21 14:05:00")]
    SerialDate(String),
    #[error(
        "{value:?} happens twice in {zone}, as the clocks go back; \
         add {first} for the first time or {second} for the second"
    )]
    DoubledHour { value: String, zone: Tz, first: String, second: String },
    #[error(
        "{value:?} does not exist in {zone}, as the clocks go forward; \
         add its offset, or name the right zone with --time-zone"
    )]
    SkippedHour { value: String, zone: Tz },
    #[error(transparent)]
    Number(#[from] NumberError),
    #[error(transparent)]
    Money(#[from] MoneyError),
    #[error(transparent)]
    Country(#[from] CountryError),
    #[error(transparent)]
    Network(#[from] RecordError),
}

impl ValueError {
    pub(super) fn not(value: &str, expected: &'static str) -> Self {
        Self::Not { value: value.into(), expected }
    }
}
