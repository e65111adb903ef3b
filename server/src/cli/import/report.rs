//! What an import tells on standard error as it goes, and its counts.

use std::io::Write;
use std::path::Path;

use anyhow::Result;
use gateways::files::{Layout, Raw};
use indicatif::{ProgressBar, ProgressStyle};

use super::RowOutcome;
use super::reading::{End, is_standard_input};
use super::rejects::RejectFiles;
use crate::cli::{Exit, describe};

const BAR: &str = "{msg} {wide_bar} {bytes} of {total_bytes}, {eta} left";
const SPINNER: &str = "{msg} {spinner} {bytes}";
const MOST_UNPRINTED: usize = 64 << 10;

#[derive(Debug, Default)]
pub(super) struct Tally {
    pub taken: u64,
    pub duplicate: u64,
    pub merged: u64,
    pub held: u64,
    pub rejected: u64,
    pub unanswered: u64,
    faulty_files: u64,
}

impl Tally {
    pub fn exit(&self) -> Exit {
        match self.faulty_files {
            0 => Exit::findings_if(self.held + self.rejected > 0),
            _ => Exit::NotDone,
        }
    }
}

pub(super) struct Report {
    tally: Tally,
    rejects: Option<RejectFiles>,
    file: String,
    /// Draws only on a terminal.
    progress: ProgressBar,
    /// Never drawn. It counts the bytes that were read, which run ahead of those that are stored.
    read: ProgressBar,
    unprinted: String,
}

impl Report {
    pub fn new(rejects: Option<RejectFiles>) -> Self {
        Self {
            tally: Tally::default(),
            rejects,
            file: String::new(),
            progress: ProgressBar::hidden(),
            read: ProgressBar::hidden(),
            unprinted: String::new(),
        }
    }

    /// Returns the bar that the file's bytes are to advance.
    pub fn begin(&mut self, path: &Path) -> ProgressBar {
        let (name, file) = if is_standard_input(path) {
            ("standard input".into(), None)
        } else {
            (path.display().to_string(), path.metadata().ok().filter(std::fs::Metadata::is_file))
        };
        let (progress, template) = match file {
            Some(file) => (ProgressBar::new(file.len()), BAR),
            None => (ProgressBar::no_length(), SPINNER),
        };
        if let Ok(style) = ProgressStyle::with_template(template) {
            progress.set_style(style);
        }
        (self.progress, self.file) = (progress.with_message(name.clone()), name);
        self.read = ProgressBar::hidden();
        self.read.clone()
    }

    /// Moves the bar by that share of its way to where the file has been read.
    pub fn advance(&self, done: usize, of: usize) {
        let way = self.read.position().saturating_sub(self.progress.position());
        self.progress.inc(way * done as u64 / of as u64);
    }

    pub fn count(&mut self, row_outcome: &RowOutcome) {
        *match row_outcome {
            RowOutcome::Taken => &mut self.tally.taken,
            RowOutcome::Duplicate => &mut self.tally.duplicate,
            RowOutcome::Merged => &mut self.tally.merged,
            RowOutcome::Held(_) => &mut self.tally.held,
            RowOutcome::Rejected(_) => &mut self.tally.rejected,
        } += 1;
    }

    /// Names the row if it was merged, held or rejected.
    pub fn remark(
        &mut self,
        line: u64,
        row_outcome: &RowOutcome,
        raw: &Raw,
        layout: &Layout,
    ) -> Result<()> {
        match row_outcome {
            RowOutcome::Taken | RowOutcome::Duplicate => {}
            RowOutcome::Merged => self
                .tell(&format!("line {line}: merged: another row or feed tells of the same use")),
            RowOutcome::Held(hold) => self.tell(&format!("line {line}: held: {hold}")),
            RowOutcome::Rejected(reason) => {
                self.tell(&format!("line {line}: rejected: {reason}"));
                if let Some(rejects) = &mut self.rejects {
                    rejects.write(layout, raw, &format!("{}, line {line}: {reason}", self.file))?;
                }
            }
        }
        Ok(())
    }

    pub fn flush(&mut self) -> Result<()> {
        self.print();
        self.rejects.as_mut().map_or(Ok(()), RejectFiles::flush)
    }

    pub fn end(&mut self, End { ignored_columns, unanswered, fault }: End) {
        self.progress.finish_and_clear();
        self.tally.unanswered += unanswered;
        for column in ignored_columns {
            self.tell(&format!("the column {column:?} means nothing to Takt and was passed over"));
        }
        if let Some(fault) = fault {
            self.tally.faulty_files += 1;
            self.tell(&describe(&fault));
        }
        self.print();
    }

    pub fn finish(mut self) -> Tally {
        self.progress.finish_and_clear();
        for path in self.rejects.iter().flat_map(RejectFiles::paths) {
            self.unprinted += &format!("rejected rows were written to {}\n", path.display());
        }
        self.print();
        self.tally
    }

    fn tell(&mut self, message: &str) {
        self.unprinted.extend([&self.file, ": ", message, "\n"]);
        if self.unprinted.len() > MOST_UNPRINTED {
            self.print();
        }
    }

    fn print(&mut self) {
        let text = std::mem::take(&mut self.unprinted);
        if !text.is_empty() {
            // A reader of the messages who has had enough must not stop the import.
            self.progress.suspend(|| std::io::stderr().write_all(text.as_bytes())).ok();
        }
    }
}
