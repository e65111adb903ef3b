//! Usage files and line files, read as people and switches really save them.
//!
//! Every file takes one road: `text` unpacks and decodes it into lines, `cells` splits those,
//! `columns` and `table` find what each cell means, and `values` reads it. [`usage`] and [`lines`]
//! are the two kinds of content, and [`Rejects`] writes bad rows out again. Memory is bounded by
//! [`MOST_ROW_BYTES`], whatever the file's size.
//!
//! ```
//! use gateways::files::{Options, usage};
//!
//! let file = "Kennung;Rufnummer;Beginn;Art;Gegenstelle;Menge\n\
//!             c1;0676/123 45 67;21.12.2026 14:05;Anruf;0049 151 23456789;61\n";
//! for row in usage::read(file.as_bytes(), &Options::default())? {
//!     let usage = row?.parsed?;
//!     assert_eq!(usage.line.to_string(), "+436761234567");
//!     assert_eq!(usage.record.start.to_rfc3339(), "2026-12-21T13:05:00+00:00");
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod cells;
mod columns;
mod error;
pub mod lines;
mod object;
mod rejects;
mod table;
mod text;
pub mod usage;
mod values;

use chrono_tz::{Europe::Vienna, Tz};
pub use encoding_rs::Encoding;
pub use error::{ColumnError, FileError, RowError, ValueError};
pub use object::JsonObject;
pub use rejects::{Layout, Raw, Rejects};
use strum::{Display, EnumString, IntoStaticStr, VariantArray};

/// The longest row, with any line breaks inside its quotes.
pub const MOST_ROW_BYTES: usize = 64 * 1024;
/// The longest value of a column that Takt reads.
pub const MOST_FIELD_CHARS: usize = 256;
/// The longest id of a usage record.
pub const MOST_ID_CHARS: usize = 128;
/// The header must be among this many first lines.
pub const MOST_TITLE_LINES: usize = 50;

/// What a file does not say about itself.
#[derive(Clone, Copy, Debug)]
pub struct Options {
    /// Of a usage file; detected when absent.
    pub format: Option<usage::Format>,
    /// For times that carry no offset.
    pub time_zone: Tz,
    /// When absent, a date such as `01/02/2026` is refused.
    pub date_order: Option<DateOrder>,
    /// When absent: UTF-8, UTF-16 or Windows-1252. A byte-order mark overrules it.
    pub encoding: Option<&'static Encoding>,
}

impl Default for Options {
    fn default() -> Self {
        Self { format: None, time_zone: Vienna, date_order: None, encoding: None }
    }
}

/// How to read `01/02/2026`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
}

/// One row of a file. A bad row does not stop the reading.
#[derive(Debug)]
pub struct Row<T> {
    /// The line of the file on which the row begins, counted from 1.
    pub line_number: u64,
    /// For [`Rejects::write`].
    pub raw: Raw,
    pub parsed: Result<T, RowError>,
}

/// The rows of one file. They end after a [`FileError`].
pub trait Reader<T>: Iterator<Item = Result<Row<T>, FileError>> {
    /// For [`Rejects::new`].
    fn layout(&self) -> Layout;

    /// The columns or keys so far that mean nothing to Takt, for telling the user.
    fn ignored_columns(&self) -> &[String];

    /// How many of a switch's calls were passed over so far, since nobody answered them.
    fn unanswered(&self) -> u64 {
        0
    }
}
