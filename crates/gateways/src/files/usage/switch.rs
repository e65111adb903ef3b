//! The call records of Asterisk and FreeSWITCH.

use std::collections::VecDeque;

use charging::{Direction, Kind, LineNumber, Number, Provenance, Record, SwitchCall, Timestamp};
use chrono::{NaiveDateTime, TimeDelta};
use chrono_tz::Tz;

use super::dialect::{Dialect, WITHOUT_HEADER, field};
use super::fields::{identity, is_withheld};
use super::{Format, UsageRow, asterisk, mind_the_end};
use crate::files::cells::{Cells, SEPARATORS, Split, next_row};
use crate::files::text::Text;
use crate::files::values::figures;
use crate::files::values::telephone::{self, Bare};
use crate::files::values::time::Stamp;
use crate::files::{FileError, Layout, MOST_TITLE_LINES, Options, Raw, Row, RowError};

/// A switch writes the halves of a Local channel as they end, and an export may sort them apart.
const HALVES_APART: usize = 200;
const MOST_NESTED: usize = 8;
/// With no first half by this long after a second one ended, none is written.
const HALVES_WRITTEN: TimeDelta = TimeDelta::minutes(1);

#[derive(Debug)]
pub(super) struct Switch {
    dialect: Dialect,
    separator: char,
    header: Option<Cells>,
    /// What the latest row that could tell has shown.
    zone: Option<Tz>,
    /// The latest rows that name the first half of a Local channel.
    first_halves: VecDeque<Cells>,
    /// How many fields the row before had.
    width: usize,
    rows: u64,
    pub unanswered: u64,
}

/// A call's times. `written` is its answer as the file has it.
struct Times {
    written: NaiveDateTime,
    set_up: Timestamp,
    answer: Timestamp,
    /// When the call ended, if it cannot have lasted as long as it says.
    early_end: Option<Timestamp>,
}

impl Switch {
    pub fn detect(text: &mut Text<'_>) -> Option<Box<Self>> {
        // A switch quotes every field, and may have been caught in its very first row.
        let begun = text.peek(0).filter(|line| line.unterminated && line.text.starts_with('"'));
        let [usual, ..] = WITHOUT_HEADER;
        let unfinished = begun.map(|_| Self::new(usual, ',', None));
        Self::find(text, None).or(unfinished)
    }

    pub fn named(text: &mut Text<'_>, format: Format) -> Result<Box<Self>, FileError> {
        // A switch with no calls since its log was rotated leaves an empty file.
        let usual = WITHOUT_HEADER.into_iter().find(|dialect| dialect.format == format);
        let idle =
            usual.filter(|_| text.peek(0).is_none()).map(|usual| Self::new(usual, ',', None));
        idle.or_else(|| Self::find(text, Some(format))).ok_or(FileError::NotOfFormat(format))
    }

    fn new(dialect: Dialect, separator: char, header: Option<Cells>) -> Box<Self> {
        let first_halves = VecDeque::new();
        Box::new(Self {
            dialect,
            separator,
            header,
            zone: None,
            first_halves,
            width: 0,
            rows: 0,
            unanswered: 0,
        })
    }

    fn find(text: &mut Text<'_>, format: Option<Format>) -> Option<Box<Self>> {
        let is_wanted = |dialect: &Dialect| format.is_none_or(|format| dialect.format == format);
        let (first, switch) = (0..MOST_TITLE_LINES).find_map(|index| {
            let line = &text.peek(index)?.text;
            SEPARATORS.into_iter().find_map(|separator| {
                let cells = Cells::of_line(line, separator);
                if let Some(dialect) = Dialect::of_header(&cells).filter(is_wanted) {
                    return Some((index, Self::new(dialect, separator, Some(cells))));
                }
                let mut dialects = WITHOUT_HEADER.into_iter().filter(is_wanted);
                let dialect = dialects.find(|dialect| dialect.recognises(&cells))?;
                Some((index, Self::new(dialect, separator, None)))
            })
        })?;
        // A fuller row above the first call is a damaged call, and must be reported.
        let is_title = |line: &str| Cells::of_line(line, switch.separator).filled().count() < 3;
        let titles = (0..first)
            .take_while(|&at| text.peek(at).is_some_and(|l| !l.too_long && is_title(&l.text)))
            .count();
        text.skip(titles);
        Some(switch)
    }

    pub fn format(&self) -> Format {
        self.dialect.format
    }

    pub fn layout(&self) -> Layout {
        match &self.header {
            Some(header) => Layout::table(self.separator, header.iter()),
            None => Layout::switch(self.separator, self.format()),
        }
    }

    pub fn next(
        &mut self,
        text: &mut Text<'_>,
        options: &Options,
    ) -> Result<Option<Row<UsageRow>>, FileError> {
        while let Some(Split { line_number, mut cells, fault }) = next_row(text, self.separator)? {
            cells.unguard();
            if self.dialect.is_header(&cells) {
                continue;
            }
            self.rows += 1;
            let before = std::mem::replace(&mut self.width, cells.len());
            let expected =
                self.dialect.fewest_fields.max(if text.ended_in_a_line() { before } else { 0 });
            let too_few = RowError::TooFewFields { found: cells.len(), expected };
            let fault = fault.or((cells.len() < expected).then_some(too_few));
            let parsed = fault.map_or_else(|| self.call(&cells, text, options), Err);
            let channels = [self.dialect.channel, self.dialect.other_channel];
            if channels.into_iter().any(|at| asterisk::is_first_half(cells.get(at))) {
                self.first_halves.truncate(HALVES_APART);
                self.first_halves.push_front(cells.clone());
            }
            let Some(parsed) = parsed.transpose() else {
                self.unanswered += 1;
                continue;
            };
            let id_is_whole = cells.len() - 1 > self.dialect.id.0;
            let row = Row { line_number, raw: Raw::cells(cells), parsed };
            return Ok(Some(mind_the_end(row, text, || {
                (!id_is_whole).then_some(charging::Field::Id)
            })));
        }
        Ok(None)
    }

    /// `None` for a call that nobody answered.
    fn call(
        &mut self,
        cells: &Cells,
        text: &mut Text<'_>,
        options: &Options,
    ) -> Result<Option<UsageRow>, RowError> {
        let is_asterisk = self.format() == Format::Asterisk;
        let seconds = field(cells, self.dialect.seconds).required(figures::count)?;
        let answered = if is_asterisk {
            field(cells, self.dialect.outcome).required(asterisk::is_answered)?
        } else {
            seconds > 0 || !cells.get(self.dialect.answer.0).is_empty()
        };
        if !answered {
            return Ok(None);
        }
        let times = self.times(cells, seconds, options)?;
        let halves = self.first_halves_of(cells, text, options)?;

        let dialect = &self.dialect;
        let (caller, callee) = (field(cells, dialect.caller), field(cells, dialect.callee));
        let number = |text: &str| telephone::peer(text, Bare::International);
        let from = if is_withheld(caller.text) { None } else { Some(caller.required(number)?) };
        let to = callee.required(number)?;
        let (id, channel) = if is_asterisk {
            let id = asterisk::row_id(dialect, cells, times.written, (from.as_ref(), &to));
            let channel = asterisk::channel_id(dialect, halves.last().unwrap_or(cells));
            (id.clone(), channel.unwrap_or(id))
        } else {
            // Each leg names the other, so the lesser name is the same for both.
            let (id, other) =
                (field(cells, dialect.id).required(identity)?, cells.get(dialect.other_channel));
            let channel = if other.is_empty() { &id } else { other.min(&id) }.to_owned();
            (id, channel)
        };

        // A file without ids names its channels otherwise than one with, so it is another feed.
        let switch = match cells.get(dialect.id.0) {
            "" => format!("{} without ids", dialect.format).into(),
            _ => <&str>::from(dialect.format).into(),
        };
        let call = SwitchCall { switch, channel, set_up: times.set_up };
        let side = |line: Option<&Number>, id: String, direction, peer: Option<&Number>| {
            let line = LineNumber::try_from(line?).ok()?;
            let record = Record::new(times.answer, Kind::Call, seconds);
            let record = Record { direction, peer: peer.cloned(), end: times.early_end, ..record };
            let provenance = Provenance { call: Some(call.clone()), ends_in: None };
            let row = |record| UsageRow { id, line, record, provenance, otherwise: None };
            Some(record.checked().map(row))
        };
        // Where a Local channel goes on to another number, whoever was dialled has forwarded the call.
        let dialled = halves.iter().filter_map(|half| number(half.get(dialect.callee.0)).ok());
        let dialled = Vec::from_iter(dialled.filter(|dialled| !dialled.is_short()));
        let forwarder = dialled.iter().find(|&dialled| *dialled != to);
        let mut sides = [
            side(forwarder, id.clone(), Direction::Out, Some(&to)),
            side(from.as_ref(), id.clone(), Direction::Out, dialled.last().or(Some(&to))),
            side(Some(&to), format!("{id}-in"), Direction::In, from.as_ref()),
        ]
        .into_iter()
        .flatten();
        let neither =
            || RowError::NoLine { caller: caller.text.into(), callee: callee.text.into() };
        let row = sides.next().ok_or_else(neither)??;
        Ok(Some(UsageRow { otherwise: sides.next().transpose()?.map(Box::new), ..row }))
    }

    fn times(&mut self, cells: &Cells, seconds: u64, options: &Options) -> Result<Times, RowError> {
        let dialect = &self.dialect;
        let stamp = |column: (usize, _)| Stamp::read(cells.get(column.0), options).ok();
        let created = asterisk::creation(cells.get(dialect.id.0));
        let assumed = self.zone.unwrap_or(options.time_zone);
        let shown = stamp(dialect.start).zip(created);
        self.zone =
            shown.and_then(|(start, at)| asterisk::zone_shown(start, at, assumed)).or(self.zone);
        let zone = self.zone.unwrap_or(assumed);

        let duration = field(cells, dialect.duration);
        let (column, ringing) = if dialect.has_answer() {
            (dialect.answer, 0)
        } else {
            (dialect.start, duration.required(figures::count)?.saturating_sub(seconds))
        };
        let ringing = TimeDelta::seconds(ringing.min(charging::LONGEST_CALL_SECONDS).cast_signed());
        let (written, answer) = field(cells, column).required(|text| {
            let stamp = Stamp::read(text, options)?;
            Ok((stamp.wall + ringing, stamp.resolve(zone, created)? + ringing))
        })?;

        let resolved = |column| stamp(column)?.resolve(zone, created).ok();
        let set_up = resolved(dialect.start).map_or(answer, |start| start.min(answer));
        let by_duration = figures::count(duration.text).ok().and_then(|seconds| {
            answer.checked_add_signed(TimeDelta::try_seconds(seconds.try_into().ok()?)?)
        });
        let ends = resolved(dialect.end).into_iter().chain(by_duration);
        let early_end = ends.filter(|&end| end > answer).min().filter(|&end| {
            let call = Record { end: Some(end), ..Record::new(answer, Kind::Call, seconds) };
            call.implausible() == Some(charging::Hold::LongerThanItsTimes)
        });
        Ok(Times { written, set_up, answer, early_end })
    }

    /// The rows that led to this one through Local channels, the nearest first.
    fn first_halves_of(
        &self,
        cells: &Cells,
        text: &mut Text<'_>,
        options: &Options,
    ) -> Result<Vec<Cells>, RowError> {
        let mut halves = Vec::new();
        while halves.len() < MOST_NESTED
            && let Some(half) = self.first_half(halves.last().unwrap_or(cells), text, options)?
        {
            halves.push(half);
        }
        Ok(halves)
    }

    /// The row that dialled the Local channel whose second half this row is.
    fn first_half(
        &self,
        cells: &Cells,
        text: &mut Text<'_>,
        options: &Options,
    ) -> Result<Option<Cells>, RowError> {
        let dialect = &self.dialect;
        let Some(name) = asterisk::first_half_of(cells.get(dialect.channel)) else {
            return Ok(None);
        };
        let is_it = |other: &Cells| other.get(dialect.other_channel) == name;
        // A call that the switch originates has no row that dialled, but one for the first half itself.
        let is_originated = |other: &Cells| other.get(dialect.channel) == name;
        if let Some(half) = self.first_halves.iter().find(|other| is_it(other)) {
            return Ok(Some(half.clone()));
        }
        if self.first_halves.iter().any(is_originated) {
            return Ok(None);
        }
        let end = |cells: &Cells| {
            let stamps =
                [dialect.end, dialect.start].map(|(at, _)| Stamp::read(cells.get(at), options));
            stamps.into_iter().flatten().next().map(|stamp| stamp.wall)
        };
        let mut latest = None;
        for ahead in 0..HALVES_APART {
            let Some(line) = text.peek(ahead) else {
                let is_past = latest
                    .zip(end(cells))
                    .is_some_and(|(latest, own)| latest > own + HALVES_WRITTEN);
                if !is_past {
                    return Err(RowError::FirstHalfMissing);
                }
                break;
            };
            let mut other = Cells::of_line(&line.text, self.separator);
            other.unguard();
            if is_originated(&other) {
                return Ok(None);
            }
            if is_it(&other) && other.len() >= cells.len() {
                return Ok(Some(other));
            }
            latest = latest.max(end(&other));
        }
        // The log may have been rotated between the two.
        if self.rows == 1 { Err(RowError::FirstHalfMissing) } else { Ok(None) }
    }
}
