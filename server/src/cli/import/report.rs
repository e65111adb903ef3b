//! What an import tells on standard error as it goes, and its counts.

use std::io::Write;
use std::path::Path;

use anyhow::Result;
use gateways::files::{Layout, Raw};
use indicatif::{ProgressBar, ProgressStyle};

use super::Verdict;
use super::reading::{End, is_standard_input};
use super::rejects::RejectFiles;
use crate::cli::{Exit, describe};

const BAR: &str = "{msg} {wide_bar} {bytes} of {total_bytes}, {eta} left";
const SPINNER: &str = "{msg} {spinner} {bytes}";

#[derive(Debug, Default)]
pub(super) struct Tally {
    pub taken: u64,
    pub duplicate: u64,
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
    unprinted: String,
}

impl Report {
    pub fn new(rejects: Option<RejectFiles>) -> Self {
        Self {
            tally: Tally::default(),
            rejects,
            file: String::new(),
            progress: ProgressBar::hidden(),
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
        self.progress.clone()
    }

    pub fn row(&mut self, line: u64, verdict: Verdict, raw: &Raw, layout: &Layout) -> Result<()> {
        match verdict {
            Verdict::Taken => self.tally.taken += 1,
            Verdict::Duplicate => self.tally.duplicate += 1,
            Verdict::Held(hold) => {
                self.tally.held += 1;
                self.say(&format!("line {line}: held: {hold}"));
            }
            Verdict::Rejected(reason) => {
                self.tally.rejected += 1;
                self.say(&format!("line {line}: rejected: {reason}"));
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
            self.say(&format!("the column {column:?} means nothing to Takt and was passed over"));
        }
        if let Some(fault) = fault {
            self.tally.faulty_files += 1;
            self.say(&describe(&fault));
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

    fn say(&mut self, message: &str) {
        self.unprinted.extend([&self.file, ": ", message, "\n"]);
    }

    fn print(&mut self) {
        let text = std::mem::take(&mut self.unprinted);
        if !text.is_empty() {
            // A reader of the messages who has had enough must not stop the import.
            self.progress.suspend(|| std::io::stderr().write_all(text.as_bytes())).ok();
        }
    }
}
