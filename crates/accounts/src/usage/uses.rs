//! A line's uses around the time of a batch: those that a new record may tell of again.

use std::borrow::Cow;
use std::collections::BTreeMap;

use charging::{Field, Hold, Kind, LineNumber, Provenance, Record, Timestamp};

use super::rating::Incoming;
use super::reports::{self, ONE_CALL, Report};
use super::sessions::{SOURCE, Session};
use crate::Result;
use crate::db::{Bulk, row};
use crate::lines::UnitOfWork;
use crate::store::StoredUsage;

/// Whether the database has something as it is here.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum State {
    New,
    Changed,
    Stored,
}

impl State {
    pub fn change(&mut self) {
        if *self == Self::Stored {
            *self = Self::Changed;
        }
    }
}

/// One call, message or stretch of data, under the source and id that first told of it.
#[derive(Debug)]
pub(super) struct Use<'a> {
    pub source: Cow<'a, str>,
    pub id: Cow<'a, str>,
    pub usage: StoredUsage,
    pub state: State,
}

/// Most lines have no reports and no sessions, and then nothing stored is read.
#[derive(Debug, Default)]
pub(super) struct Uses<'a> {
    pub uses: Vec<Use<'a>>,
    pub reports: Vec<(Report, State)>,
    pub sessions: Vec<(Session, State)>,
}

/// What a batch has for one line.
struct Stretch {
    from: Timestamp,
    to: Timestamp,
    has_provenance: bool,
    first_data: Option<Timestamp>,
}

pub(super) async fn read<'a>(
    work: &mut UnitOfWork<'_>,
    source: &str,
    batch: &[Incoming<'_>],
) -> Result<BTreeMap<LineNumber, Uses<'a>>> {
    let mut stretches = BTreeMap::new();
    for (usage, provenance) in batch {
        let start = usage.record.start;
        let first = Stretch { from: start, to: start, has_provenance: false, first_data: None };
        let stretch = stretches.entry(usage.line).or_insert(first);
        (stretch.from, stretch.to) = (stretch.from.min(start), stretch.to.max(start));
        stretch.has_provenance |= **provenance != Provenance::default();
        if usage.record.kind == Kind::Data {
            stretch.first_data = Some(stretch.first_data.map_or(start, |first| first.min(start)));
        }
    }
    let mut all = BTreeMap::from_iter(stretches.keys().map(|&line| (line, Uses::default())));
    if source == SOURCE && batch.iter().all(|(usage, _)| usage.record.kind == Kind::Data) {
        return Ok(all);
    }

    let around = stretches.iter().map(|(&line, stretch)| (line, stretch.from, stretch.to));
    for (line, report) in reports::around(work, around).await? {
        all.entry(line).or_default().reports.push((report, State::Stored));
    }
    let with_data =
        stretches.iter().filter_map(|(&line, stretch)| Some((line, stretch.first_data?)));
    for session in Session::since(work, with_data).await? {
        all.entry(session.line).or_default().sessions.push((session, State::Stored));
    }
    let query = Bulk::new(
        "SELECT line, source, id, seq, start, kind, direction, peer, quantity, place, extra, charge, \
         listing, reason, hold FROM (VALUES",
        ") AS v JOIN usage ON line = v.column1 AND start BETWEEN v.column2 AND v.column3 AND (source <> v.column4 OR kind <> 'data')",
    );
    let told_of = stretches
        .iter()
        .filter(|(line, stretch)| stretch.has_provenance || !all[*line].reports.is_empty());
    let query = query.with(told_of.map(|(&line, stretch)| {
        row![line, stretch.from - ONE_CALL, stretch.to + ONE_CALL, SOURCE]
    }));
    for (line, source, id, usage) in work.select::<4, (_, String, String, _)>(query).await? {
        let stored = Use { source: source.into(), id: id.into(), usage, state: State::Stored };
        all.entry(line).or_default().uses.push(stored);
    }
    Ok(all)
}

pub(super) async fn write(
    work: &mut UnitOfWork<'_>,
    all: &BTreeMap<LineNumber, Uses<'_>>,
) -> Result<()> {
    let mut reports = Vec::new();
    for (&line, known) in all {
        for Use { source, id, usage, state } in &known.uses {
            match state {
                State::New => work.add_usage(line, source, id, usage),
                State::Changed => work.change_usage(line, usage).await?,
                State::Stored => {}
            }
        }
        let unstored = known.reports.iter().filter(|(_, state)| *state != State::Stored);
        reports.extend(unstored.map(|(report, _)| (line, report)));
        for (session, _) in known.sessions.iter().filter(|(_, state)| *state != State::Stored) {
            session.store(work).await?;
        }
    }
    reports::store(work, &reports).await
}

impl Uses<'_> {
    pub fn has_reports(&self) -> bool {
        !self.reports.is_empty()
    }

    /// The place of the report with this source and id.
    pub fn report(&self, source: &str, id: &str) -> Option<usize> {
        self.reports.iter().position(|(report, _)| report.id == id && report.source == source)
    }

    pub fn place_of(&self, seq: i64) -> Option<usize> {
        self.uses.iter().position(|known| known.usage.seq == seq)
    }

    pub fn reports_of(&self, seq: i64) -> Vec<&Report> {
        self.reports
            .iter()
            .map(|(report, _)| report)
            .filter(|report| report.record == seq)
            .collect()
    }

    /// The report of a use whose sender vouched for it, which has none until it is merged with.
    fn own_report(&self, place: usize) -> Report {
        let Use { source, id, usage, .. } = &self.uses[place];
        Report::of((source, id), usage.seq, &usage.record, &Provenance::default())
    }

    /// Adds a further report to the use in this place.
    pub fn merge(&mut self, place: usize, report: Report) {
        let Use { source, id, usage, .. } = &self.uses[place];
        let record = usage.seq;
        if self.report(source, id).is_none() {
            self.reports.push((self.own_report(place), State::New));
        }
        self.reports.push((Report { record, ..report }, State::New));
    }

    /// The place of the use that a record with a new id tells of again.
    pub fn same_use(&self, report: &Report, record: &Record) -> Option<usize> {
        let distances = self.uses.iter().enumerate().filter_map(|(place, Use { usage, .. })| {
            let other = &usage.record;
            let is_true = !matches!(usage.rating, Err(Hold::TooLarge | Hold::LongerThanItsTimes));
            let is_near = (other.start - record.start).abs() <= ONE_CALL;
            if (other.kind, other.direction) != (record.kind, record.direction)
                || !is_true
                || !is_near
            {
                return None;
            }
            let own_report = self.own_report(place);
            let mut others = self.reports_of(usage.seq);
            if others.is_empty() {
                others.push(&own_report);
            }
            if other == record && others.iter().any(|other| has_one_id_cut_short(report, other)) {
                return Some((-1, place));
            }
            // One feed may know a number that the caller withheld from the other.
            let same_peer = other.peer == record.peer
                || (!record.is_outgoing() && other.peer.is_none() != record.peer.is_none());
            let distance =
                report.distance_from(&others, same_peer).filter(|_| record.kind == Kind::Call)?;
            Some((distance, place))
        });
        distances.min().map(|(_, place)| place)
    }
}

fn has_one_id_cut_short(one: &Report, other: &Report) -> bool {
    let begins = |cut: &Report, whole: &Report| {
        cut.ends_in == Some(Field::Id) && whole.id.starts_with(&cut.id)
    };
    one.source == other.source && (begins(one, other) || begins(other, one))
}
