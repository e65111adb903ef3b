//! From lines to the cells of a row.
//!
//! The `csv` crate lets one stray quotation mark swallow the rest of a file into memory. Here it
//! costs one row, and the reading goes on with the next line.

use std::ops::Range;

use super::text::{Text, trim};
use super::{FileError, MOST_ROW_BYTES, RowError};

pub(super) const SEPARATORS: [char; 4] = [',', ';', '\t', '|'];
/// How many line breaks the quoted fields of one row may hold.
const MOST_BREAKS: usize = 20;

#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub(super) struct Cells {
    text: String,
    spans: Vec<Range<usize>>,
}

/// A row as it was split, perhaps with a fault in its form.
#[derive(Debug)]
pub(super) struct Split {
    pub line_number: u64,
    pub cells: Cells,
    pub fault: Option<RowError>,
}

impl Cells {
    /// The cells of a single line, for finding out what a file is.
    pub fn of_line(line: &str, separator: char) -> Self {
        Self::quoted(line, separator).unwrap_or_else(|| Self::plain(line.into(), separator))
    }

    pub fn len(&self) -> usize {
        self.spans.len()
    }

    pub fn bytes(&self) -> usize {
        self.text.capacity() + self.spans.capacity() * size_of::<Range<usize>>()
    }

    /// Trimmed, and empty beyond the row's end.
    pub fn get(&self, index: usize) -> &str {
        self.spans.get(index).map_or("", |span| trim(&self.text[span.clone()]))
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.len()).map(|index| self.get(index))
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.iter().filter(|cell| !cell.is_empty())
    }

    /// Takes off the apostrophes with which [`Rejects`](super::Rejects) disarms formulas.
    pub fn unguard(&mut self) {
        for span in &mut self.spans {
            if self.text[span.clone()].strip_prefix('\'').is_some_and(needs_guard) {
                span.start += 1;
            }
        }
    }

    /// Empty, or nothing but a comment or a code fence.
    fn is_filler(&self) -> bool {
        let mut filled = self.filled();
        filled.next().is_none_or(|first| {
            (first.starts_with('#') || first.starts_with("```")) && filled.next().is_none()
        })
    }

    fn plain(text: String, separator: char) -> Self {
        let mut spans = Vec::with_capacity(text.matches(separator).count() + 1);
        let mut start = 0;
        for (at, byte) in text.bytes().enumerate() {
            if char::from(byte) == separator {
                spans.push(start..at);
                start = at + 1;
            }
        }
        spans.push(start..text.len());
        Self { text, spans }
    }

    /// `None` if a quoted field does not end.
    fn quoted(row: &str, separator: char) -> Option<Self> {
        let is_padding = |c: char| c != separator && matches!(c, ' ' | '\t' | '\u{feff}');
        let mut cells = Self { text: String::with_capacity(row.len()), spans: Vec::new() };
        let mut rest = row;
        loop {
            let start = cells.text.len();
            if let Some(inside) = rest.trim_start_matches(is_padding).strip_prefix('"') {
                rest = inside;
                loop {
                    let (part, after) = rest.split_once('"')?;
                    cells.text.push_str(part);
                    rest = after.trim_start_matches(is_padding);
                    if rest.is_empty() || rest.starts_with(separator) {
                        break;
                    }
                    // FreeSWITCH does not double a quotation mark inside a field. After a line
                    // break, though, a single one more likely belongs to the next row.
                    rest = match after.strip_prefix('"') {
                        Some(after_pair) => after_pair,
                        None if cells.text[start..].contains('\n') => return None,
                        None => after,
                    };
                    cells.text.push('"');
                }
            } else {
                let (part, after) = rest.split_at(rest.find(separator).unwrap_or(rest.len()));
                cells.text.push_str(part);
                rest = after;
            }
            cells.spans.push(start..cells.text.len());
            match rest.strip_prefix(separator) {
                Some(after) => rest = after,
                None => return Some(cells),
            }
        }
    }
}

/// Whether a spreadsheet would take the cell for a formula, or a reader for a guarded one.
pub(super) fn needs_guard(cell: &str) -> bool {
    cell.trim_start_matches('\'').starts_with(['=', '+', '-', '@'])
}

/// The next row that holds anything.
pub(super) fn next_row(text: &mut Text<'_>, separator: char) -> Result<Option<Split>, FileError> {
    while let Some(line) = text.take()? {
        let (cells, fault) = if line.too_long {
            (Cells::default(), Some(RowError::TooLong))
        } else if !line.text.contains('"') {
            (Cells::plain(line.text, separator), None)
        } else if let Some(cells) = quoted_row(&line.text, text, separator) {
            (cells, None)
        } else {
            (Cells::plain(line.text, separator), Some(RowError::OpenQuote))
        };
        if fault.is_some() || !cells.is_filler() {
            return Ok(Some(Split { line_number: line.number, cells, fault }));
        }
    }
    Ok(None)
}

/// Takes further lines only if they complete the row.
fn quoted_row(first: &str, text: &mut Text<'_>, separator: char) -> Option<Cells> {
    Cells::quoted(first, separator).or_else(|| {
        let mut row = first.to_owned();
        for taken in 0..MOST_BREAKS {
            let fits = |length: usize| row.len() + length < MOST_ROW_BYTES;
            let next = text.peek(taken).filter(|line| !line.too_long && fits(line.text.len()))?;
            row.extend(["\n", &next.text]);
            if let Some(cells) = Cells::quoted(&row, separator) {
                text.skip(taken + 1);
                return Some(cells);
            }
        }
        None
    })
}
