//! Rejected rows, written in their file's own form so that they can be mended and sent again.

use std::borrow::Cow;
use std::io::{self, Write};

use serde::{Deserialize, Serialize};

use super::cells::{Cells, needs_guard};
use super::columns::REASON;

/// A row as it stood in its file.
#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Raw(Content);

#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
enum Content {
    Cells(Cells),
    Json(String),
}

impl Raw {
    /// The memory that it takes, for keeping a batch of long rows small.
    pub fn bytes(&self) -> usize {
        match &self.0 {
            Content::Cells(cells) => cells.bytes(),
            Content::Json(line) => line.capacity(),
        }
    }

    pub(super) fn cells(cells: Cells) -> Self {
        Self(Content::Cells(cells))
    }

    pub(super) fn json(line: String) -> Self {
        Self(Content::Json(line))
    }
}

/// Shows nothing, since a row may hold a password.
impl std::fmt::Debug for Raw {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Raw").finish_non_exhaustive()
    }
}

/// The form of a file. Rows of equal layouts can share one file of rejects.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Layout(Form);

#[derive(Clone, Debug, PartialEq, Eq)]
enum Form {
    Table { separator: char, header: Vec<String> },
    Switch { separator: char, format: super::usage::Format },
    Json,
}

impl Layout {
    pub(super) const JSON: Self = Self(Form::Json);

    pub(super) fn table<'a>(separator: char, header: impl Iterator<Item = &'a str>) -> Self {
        Self(Form::Table { separator, header: header.map(String::from).collect() })
    }

    pub(super) fn switch(separator: char, format: super::usage::Format) -> Self {
        Self(Form::Switch { separator, format })
    }
}

/// Writes rejected rows with their reasons: in a first column under a header, and otherwise in a
/// comment above the row. A cell that a spreadsheet would run as a formula gets an apostrophe,
/// which the readers take off again.
#[derive(Debug)]
pub struct Rejects<W> {
    output: W,
    layout: Layout,
}

impl<W: Write> Rejects<W> {
    pub fn new(mut output: W, layout: Layout) -> io::Result<Self> {
        if layout != Layout::JSON {
            // Without this mark, Excel reads UTF-8 as Windows-1252.
            output.write_all("\u{feff}".as_bytes())?;
        }
        if let Form::Table { separator, header } = &layout.0 {
            let names = header.iter().map(String::as_str).filter(|&name| name != REASON);
            write_row(&mut output, *separator, [REASON].into_iter().chain(names))?;
        }
        Ok(Self { output, layout })
    }

    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// `raw` must come from a file of this layout.
    pub fn write(&mut self, raw: &Raw, reason: &str) -> io::Result<()> {
        let reason = reason.replace(char::is_control, " ");
        match (&self.layout.0, &raw.0) {
            (Form::Table { separator, header }, Content::Cells(cells)) => {
                let is_old_reason = |at: usize| header.get(at).is_some_and(|name| name == REASON);
                let kept = cells.iter().enumerate().filter(|&(at, _)| !is_old_reason(at));
                let row = [reason.as_str()].into_iter().chain(kept.map(|(_, cell)| cell));
                write_row(&mut self.output, *separator, row)
            }
            (Form::Switch { separator, .. }, Content::Cells(cells)) => {
                write_row(&mut self.output, *separator, [format!("# {reason}").as_str()])?;
                write_row(&mut self.output, *separator, cells.iter())
            }
            (Form::Json, Content::Json(line)) => writeln!(self.output, "# {reason}\n{line}"),
            _ => Err(io::Error::other("the row comes from a file of another layout")),
        }
    }

    pub fn flush(&mut self) -> io::Result<()> {
        self.output.flush()
    }
}

fn write_row<'a>(
    output: &mut impl Write,
    separator: char,
    cells: impl IntoIterator<Item = &'a str>,
) -> io::Result<()> {
    let mut row = Vec::new();
    for cell in cells {
        let cell = if needs_guard(cell) { Cow::from(format!("'{cell}")) } else { cell.into() };
        let quote = cell.contains(super::cells::SEPARATORS) || cell.contains(['"', '\n']);
        row.push(if quote { format!("\"{}\"", cell.replace('"', "\"\"")).into() } else { cell });
    }
    write!(output, "{}\r\n", row.join(separator.encode_utf8(&mut [0; 4])))
}
