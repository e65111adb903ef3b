//! A table with a header: finding the header, then reading the rows under it.

use charging::LineNumber;

use super::cells::{Cells, SEPARATORS, Split, next_row};
use super::columns::{Column, Field, Mapping, REASON, key};
use super::rejects::{Layout, Raw};
use super::text::Text;
use super::{ColumnError, FileError, MOST_TITLE_LINES, Row, RowError};

const TOTALS: [&str; 5] = ["total", "sum", "summe", "gesamt", "gesamtsumme"];

#[derive(Debug)]
pub(super) struct Table<const N: usize> {
    pub separator: char,
    header: Cells,
    mapping: Mapping<N>,
    /// The file was written by [`Rejects`](super::Rejects).
    guarded: bool,
    /// A row reaches the last column that Takt reads, and ends with the last named one.
    fewest_fields: usize,
    most_fields: usize,
}

impl<const N: usize> Table<N> {
    /// Takes the header and the titles above it from `text`; or nothing, if there is no header.
    pub fn find(text: &mut Text<'_>, columns: &'static [Column; N]) -> Result<Self, FileError> {
        let mut nearest: Option<(u64, Self)> = None;
        for index in 0..MOST_TITLE_LINES {
            let Some(line) = text.peek(index) else { break };
            let line_number = line.number;
            let separators = SEPARATORS.into_iter().rev().filter(|&by| line.text.contains(by));
            let readings = separators.map(|by| Self::new(&line.text, by, columns));
            let Some(table) = readings.max_by_key(Self::known) else { continue };
            if table.mapping.missing().is_empty() {
                return table.begin(text, index, line_number);
            }
            if table.known() > nearest.as_ref().map_or(0, |(_, other)| other.known()) {
                nearest = Some((line_number, table));
            }
        }
        Err(match nearest {
            Some((line_number, Self { mapping, .. })) => {
                let missing = ColumnError::Missing(mapping.missing());
                FileError::Header { line_number, error: mapping.fault().unwrap_or(missing) }
            }
            None => {
                let required = columns.iter().filter(|column| column.required);
                FileError::NoHeader(required.map(|c| c.name).collect::<Vec<_>>().join(", "))
            }
        })
    }

    fn new(line: &str, separator: char, columns: &'static [Column; N]) -> Self {
        let mut header = Cells::of_line(line, separator);
        let guarded = header.iter().any(|name| name == REASON);
        if guarded {
            header.unguard();
        }
        let names: Vec<_> = header.iter().collect();
        let mapping = Mapping::new(columns, &names);
        let fewest_fields = mapping.positions().max().map_or(0, |last| last + 1);
        let most_fields = names.iter().rposition(|name| !name.is_empty()).map_or(0, |i| i + 1);
        Self { separator, header, mapping, guarded, fewest_fields, most_fields }
    }

    fn known(&self) -> usize {
        self.mapping.positions().count()
    }

    fn begin(
        self,
        text: &mut Text<'_>,
        titles: usize,
        line_number: u64,
    ) -> Result<Self, FileError> {
        if let Some(error) = self.mapping.fault() {
            return Err(FileError::Header { line_number, error });
        }
        for index in 0..titles {
            let Some(title) = text.peek(index) else { break };
            let cells = Cells::of_line(&title.text, self.separator);
            let has_line = |at: usize| cells.get(at).parse::<LineNumber>().is_ok();
            if cells.filled().count() * 2 > self.known() && self.mapping.positions().any(has_line) {
                return Err(FileError::AboveHeader(title.number));
            }
        }
        text.skip(titles + 1);
        Ok(self)
    }

    pub fn ignored_columns(&self) -> &[String] {
        &self.mapping.ignored
    }

    /// Which of the columns is the header's last, if Takt reads that.
    pub fn last_column(&self) -> Option<&'static str> {
        let mark = |position| if position + 1 == self.most_fields { "last" } else { "" };
        let fields = self.mapping.fields(mark);
        fields.into_iter().find(|field| !field.text.is_empty()).map(|field| field.column)
    }

    pub fn layout(&self) -> Layout {
        Layout::table(self.separator, self.header.iter())
    }

    pub fn next<T>(
        &self,
        text: &mut Text<'_>,
        read: impl Fn([Field<'_>; N]) -> Result<T, RowError>,
    ) -> Result<Option<Row<T>>, FileError> {
        while let Some(Split { line_number, mut cells, fault }) = next_row(text, self.separator)? {
            if self.guarded {
                cells.unguard();
            }
            // Files that were joined repeat their header.
            if cells.iter().eq(self.header.iter()) {
                continue;
            }
            let parsed = match fault.or_else(|| self.misfit(&cells)) {
                Some(fault) => Err(fault),
                None => read(self.mapping.fields(|position| cells.get(position))),
            };
            let is_totals = || cells.filled().next().is_some_and(|c| TOTALS.contains(&&*key(c)));
            let parsed = parsed.map_err(|error| if is_totals() { RowError::Totals } else { error });
            return Ok(Some(Row { line_number, raw: Raw::cells(cells), parsed }));
        }
        Ok(None)
    }

    /// In a row of another width, values may have slipped into the wrong columns.
    fn misfit(&self, cells: &Cells) -> Option<RowError> {
        let (found, expected) = (cells.len(), self.most_fields);
        if found < self.fewest_fields {
            return Some(RowError::TooFewFields { found, expected });
        }
        let beyond = (expected..found).any(|position| !cells.get(position).is_empty());
        beyond.then_some(RowError::TooManyFields { found, expected })
    }
}
