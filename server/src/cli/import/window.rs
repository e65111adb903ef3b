//! A stretch of a usage file, to be rated in another order than it is reported in.
//!
//! A switch sends lines mixed. Rated line by line, each is read and written once for all its
//! records, and a batch touches few of the database's pages.

use std::hash::{BuildHasher, RandomState};

use anyhow::{Context as _, Result};
use charging::LineNumber;
use gateways::files::usage::UsageRow;
use gateways::files::{Layout, Raw, Row};

use super::RowOutcome;
use super::report::Report;
use super::spool::Spool;

/// Each row costs about 40 bytes of memory.
const MOST_ROWS: usize = 1_000_000;
const MOST_BYTES: u32 = 256 << 20;

pub(super) struct Window {
    layout: Layout,
    /// Each row's line number and text. A row's place is the same here and in `rows`.
    origins: Spool<(u64, Raw)>,
    rows: Spool<Option<UsageRow>>,
    waiting: Queue,
    /// The verdicts that are told one by one, and for which row each is.
    remarks: Spool<RowOutcome>,
    remarked: Vec<(usize, usize)>,
}

impl Window {
    pub fn new(layout: Layout) -> Self {
        Self {
            layout,
            origins: Spool::default(),
            rows: Spool::default(),
            waiting: Queue::default(),
            remarks: Spool::default(),
            remarked: Vec::new(),
        }
    }

    pub fn takes_more_of(&self, layout: &Layout) -> bool {
        let bytes = self.origins.bytes() + self.rows.bytes();
        self.layout == *layout && self.rows.len() < MOST_ROWS && bytes < MOST_BYTES
    }

    pub fn push(&mut self, row: Row<UsageRow>, report: &mut Report) -> Result<()> {
        let place = self.origins.push(&(row.line_number, row.raw))?;
        match &row.parsed {
            Ok(usage) => self.wait(place, usage),
            Err(why) => self.decide(place, &RowOutcome::Rejected(why.to_string()), report)?,
        }
        self.rows.push(&row.parsed.ok()).map(drop)
    }

    /// Puts the row among those that [`by_line`](Self::by_line) gives next.
    pub fn wait(&mut self, place: usize, usage: &UsageRow) {
        self.waiting.push(place, usage);
    }

    /// The places of the rows that wait, which then wait no more.
    pub fn by_line(&mut self) -> Vec<usize> {
        std::mem::take(&mut self.waiting).by_line()
    }

    pub fn row(&mut self, place: usize) -> Result<UsageRow> {
        self.rows.get(place)?.context("an unreadable row was to be rated")
    }

    pub fn decide(
        &mut self,
        place: usize,
        row_outcome: &RowOutcome,
        report: &mut Report,
    ) -> Result<()> {
        report.count(row_outcome);
        if matches!(row_outcome, RowOutcome::Merged | RowOutcome::Held(_) | RowOutcome::Rejected(_))
        {
            self.remarked.push((place, self.remarks.push(row_outcome)?));
        }
        Ok(())
    }

    /// Names the merged, held and rejected rows, in the file's order.
    pub fn tell(mut self, report: &mut Report) -> Result<()> {
        self.remarked.sort_unstable();
        for (place, remark) in self.remarked {
            let (line_number, raw) = self.origins.get(place)?;
            report.remark(line_number, &self.remarks.get(remark)?, &raw, &self.layout)?;
        }
        report.flush()
    }
}

#[derive(Default)]
struct Queue {
    hasher: RandomState,
    entries: Vec<Entry>,
}

struct Entry {
    line: LineNumber,
    id_hash: u64,
    place: usize,
}

impl Queue {
    fn push(&mut self, place: usize, UsageRow { id, line, .. }: &UsageRow) {
        self.entries.push(Entry { line: *line, id_hash: self.hasher.hash_one(id), place });
    }

    /// A line's records keep their order, and a record that repeats an id stays behind the one
    /// that had it first.
    fn by_line(mut self) -> Vec<usize> {
        self.entries.sort_unstable_by_key(|entry| (entry.id_hash, entry.place));
        for same_id in self.entries.chunk_by_mut(|a, b| a.id_hash == b.id_hash) {
            let first = same_id[0].line;
            same_id.iter_mut().for_each(|entry| entry.line = entry.line.max(first));
        }
        self.entries.sort_unstable_by_key(|entry| (entry.line, entry.place));
        self.entries.iter().map(|entry| entry.place).collect()
    }
}
