//! Usage files: Takt's CSV and JSON Lines, and the call records of Asterisk and FreeSWITCH.

mod asterisk;
mod dialect;
mod fields;
mod json;
mod switch;

use std::io::Read;

use charging::{LineNumber, Provenance, Record};
pub use json::from_json;
use strum::{Display, EnumString, IntoStaticStr, VariantArray};

use self::fields::COLUMNS;
use self::json::JsonLines;
use self::switch::Switch;
pub use super::Options;
use super::table::Table;
use super::text::Text;
use super::values::figures::usual_mark;
use super::{FileError, Layout, Reader, Row, RowError};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub enum Format {
    Csv,
    Jsonl,
    Asterisk,
    Freeswitch,
}

#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct UsageRow {
    /// The same whenever the row is read, in whatever form the file was saved.
    pub id: String,
    pub line: LineNumber,
    /// Already [checked](Record::checked).
    pub record: Record,
    pub provenance: Provenance,
    /// A switch does not say whose call it was. Take this one if `line` is no line of ours: it is
    /// the callee's incoming call or, behind a forwarding, the caller's own.
    pub otherwise: Option<Box<UsageRow>>,
}

/// Reads as far as it takes to know the format. The rows follow one by one.
pub fn read<'a>(
    input: impl Read + Send + 'a,
    options: &Options,
) -> Result<UsageReader<'a>, FileError> {
    let mut text = Text::open(input, options.encoding)?;
    let table = |text: &mut Text<'_>| Table::find(text, &COLUMNS).map(Box::new).map(Source::Csv);
    let source = match options.format {
        Some(Format::Csv) => table(&mut text),
        Some(Format::Jsonl) => JsonLines::begin(&mut text).map(Source::Json),
        Some(format) => Switch::named(&mut text, format).map(Source::Switch),
        None if JsonLines::recognises(&mut text) => JsonLines::begin(&mut text).map(Source::Json),
        None => table(&mut text)
            .or_else(|error| Switch::detect(&mut text).map(Source::Switch).ok_or(error)),
    };
    match source {
        Ok(source) => Ok(UsageReader { text, source, options: *options }),
        Err(error) => Err(text.refusal(error)),
    }
}

#[derive(Debug)]
pub struct UsageReader<'a> {
    text: Text<'a>,
    source: Source,
    options: Options,
}

#[derive(Debug)]
enum Source {
    Csv(Box<Table<{ COLUMNS.len() }>>),
    Json(JsonLines),
    Switch(Box<Switch>),
}

impl UsageReader<'_> {
    pub fn format(&self) -> Format {
        match &self.source {
            Source::Csv(_) => Format::Csv,
            Source::Json(_) => Format::Jsonl,
            Source::Switch(switch) => switch.format(),
        }
    }
}

impl Reader<UsageRow> for UsageReader<'_> {
    fn layout(&self) -> Layout {
        match &self.source {
            Source::Csv(table) => table.layout(),
            Source::Json(_) => Layout::JSON,
            Source::Switch(switch) => switch.layout(),
        }
    }

    fn ignored_columns(&self) -> &[String] {
        match &self.source {
            Source::Csv(table) => table.ignored_columns(),
            Source::Json(lines) => &lines.ignored,
            Source::Switch(_) => &[],
        }
    }

    fn unanswered(&self) -> u64 {
        match &self.source {
            Source::Switch(switch) => switch.unanswered,
            Source::Csv(_) | Source::Json(_) => 0,
        }
    }
}

impl Iterator for UsageReader<'_> {
    type Item = Result<Row<UsageRow>, FileError>;

    fn next(&mut self) -> Option<Self::Item> {
        let Self { text, source, options } = self;
        match source {
            Source::Csv(table) => {
                let mark = usual_mark(table.separator);
                let row = table.next(text, |fields| fields::row(fields, options, mark));
                let last = || fields::named(table.last_column());
                row.map(|row| row.map(|row| mind_the_end(row, text, last)))
            }
            Source::Json(lines) => {
                // An object shows by its closing brace that it is whole.
                let row = lines.next(text, options);
                row.map(|row| row.map(|row| mind_the_end(row, text, || None)))
            }
            Source::Switch(switch) => switch.next(text, options),
        }
        .transpose()
    }
}

/// A last row without a line end may be one that its writer has not finished. If it reads, it is a
/// row, and is marked so that the whole one can take its place.
fn mind_the_end(
    mut row: Row<UsageRow>,
    text: &Text<'_>,
    last: impl FnOnce() -> Option<charging::Field>,
) -> Row<UsageRow> {
    if text.ended_in_a_line() {
        match &mut row.parsed {
            Ok(usage) => {
                usage.provenance.ends_in = last();
                let other = usage.otherwise.iter_mut();
                other.for_each(|other| other.provenance.ends_in = usage.provenance.ends_in);
            }
            Err(error) if error.may_be_cut_short() => *error = RowError::Unfinished,
            Err(_) => {}
        }
    }
    row
}
