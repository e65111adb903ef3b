//! The call records of Asterisk (`Master.csv`) and FreeSWITCH (its default CSV template).

use charging::{Direction, Kind, LineNumber, Number, Record, Timestamp};
use chrono::NaiveDateTime;
use sha2::{Digest, Sha256};

use super::fields::{identity, is_withheld};
use super::{Format, UsageRow};
use crate::files::cells::{Cells, SEPARATORS, Split, next_row};
use crate::files::columns::Field;
use crate::files::text::Text;
use crate::files::values::telephone::{self, Bare};
use crate::files::values::time::Stamp;
use crate::files::values::{figures, keyword};
use crate::files::{FileError, Layout, MOST_TITLE_LINES, Options, Raw, Row, RowError, ValueError};

/// A column's position, and its name in the switch's own manual.
type Position = (usize, &'static str);

/// Where a switch writes what every switch writes.
#[derive(Debug)]
struct Dialect {
    format: Format,
    fewest_fields: usize,
    caller: Position,
    callee: Position,
    answer: Position,
    seconds: Position,
    outcome: Position,
}

const ASTERISK: Dialect = Dialect {
    format: Format::Asterisk,
    fewest_fields: 16,
    caller: (1, "src"),
    callee: (2, "dst"),
    answer: (10, "answer"),
    seconds: (13, "billsec"),
    outcome: (14, "disposition"),
};
const CHANNEL: usize = 5;
const DSTCHANNEL: usize = 6;
const UNIQUEID: usize = 16;

const FREESWITCH: Dialect = Dialect {
    format: Format::Freeswitch,
    fewest_fields: 15,
    caller: (1, "caller_id_number"),
    callee: (2, "destination_number"),
    answer: (5, "answer_stamp"),
    seconds: (8, "billsec"),
    outcome: (9, "hangup_cause"),
};
const UUID: Position = (10, "uuid");

#[derive(Debug)]
pub(super) struct Switch {
    dialect: &'static Dialect,
    separator: char,
    pub unanswered: u64,
}

impl Switch {
    pub fn detect(text: &mut Text<'_>) -> Option<Self> {
        Self::find(text, &ASTERISK).or_else(|| Self::find(text, &FREESWITCH))
    }

    pub fn named(text: &mut Text<'_>, format: Format) -> Result<Self, FileError> {
        let dialect = if format == Format::Asterisk { &ASTERISK } else { &FREESWITCH };
        // A switch with no calls since its log was rotated leaves an empty file.
        let idle =
            text.peek(0).is_none().then_some(Self { dialect, separator: ',', unanswered: 0 });
        idle.or_else(|| Self::find(text, dialect)).ok_or(FileError::NotOfFormat(format))
    }

    fn find(text: &mut Text<'_>, dialect: &'static Dialect) -> Option<Self> {
        let (first_call, separator) = (0..MOST_TITLE_LINES).find_map(|index| {
            let line = &text.peek(index)?.text;
            let fits = |&separator: &char| dialect.recognises(&Cells::of_line(line, separator));
            Some((index, SEPARATORS.into_iter().find(fits)?))
        })?;
        // A fuller row above the first call is a damaged call, and must be reported.
        let is_title = |line: &str| Cells::of_line(line, separator).filled().count() < 3;
        let titles = (0..first_call)
            .take_while(|&at| text.peek(at).is_some_and(|l| !l.too_long && is_title(&l.text)))
            .count();
        text.skip(titles);
        Some(Self { dialect, separator, unanswered: 0 })
    }

    pub fn format(&self) -> Format {
        self.dialect.format
    }

    pub fn layout(&self) -> Layout {
        Layout::switch(self.separator, self.format())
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
            match fault.map_or_else(|| self.dialect.call(&cells, options), Err).transpose() {
                Some(parsed) => {
                    return Ok(Some(Row { line_number, raw: Raw::cells(cells), parsed }));
                }
                None => self.unanswered += 1,
            }
        }
        Ok(None)
    }
}

impl Dialect {
    fn recognises(&self, cells: &Cells) -> bool {
        let outcome = cells.get(self.outcome.0);
        let is_outcome = match self.format {
            Format::Asterisk => is_answered(outcome).is_ok(),
            _ => outcome.len() > 3 && outcome.bytes().all(|b| b.is_ascii_uppercase() || b == b'_'),
        };
        cells.len() >= self.fewest_fields
            && is_outcome
            && figures::count(cells.get(self.seconds.0)).is_ok()
    }

    /// Switches write none, but people add one.
    fn is_header(&self, cells: &Cells) -> bool {
        [self.caller, self.seconds]
            .iter()
            .all(|(at, name)| cells.get(*at).eq_ignore_ascii_case(name))
    }

    /// `None` for a call that nobody answered.
    fn call(&self, cells: &Cells, options: &Options) -> Result<Option<UsageRow>, RowError> {
        if cells.len() < self.fewest_fields {
            let (found, expected) = (cells.len(), self.fewest_fields);
            return Err(RowError::TooFewFields { found, expected });
        }
        let field = |(at, column): Position| Field { column, text: cells.get(at) };
        let is_asterisk = self.format == Format::Asterisk;
        let seconds = field(self.seconds).required(figures::count)?;
        let answered = if is_asterisk {
            field(self.outcome).required(is_answered)?
        } else {
            seconds > 0 || !field(self.answer).text.is_empty()
        };
        if !answered {
            return Ok(None);
        }

        let created = is_asterisk.then(|| creation(cells.get(UNIQUEID))).flatten();
        let (wall, start) = field(self.answer).required(|text| {
            let stamp = Stamp::read(text, options)?;
            Ok((stamp.wall, stamp.resolve(options.time_zone, created)?))
        })?;
        let (caller, callee) = (field(self.caller), field(self.callee));
        let neither =
            || RowError::NoLine { caller: caller.text.into(), callee: callee.text.into() };
        let number = |text: &str| telephone::peer(text, Bare::International);
        let from = if is_withheld(caller.text) { None } else { Some(caller.required(number)?) };
        let to = callee.required(number)?;
        let id = if is_asterisk {
            asterisk_id(cells, wall, from.as_ref(), &to)
        } else {
            field(UUID).required(identity)?
        };

        let side = |own: Option<&Number>, id: String, direction, peer: Option<&Number>| {
            let line = LineNumber::try_from(own?).ok()?;
            let call = Record::new(start, Kind::Call, seconds);
            let record = Record { direction, peer: peer.cloned(), ..call }.checked();
            Some(record.map(|record| UsageRow { id, line, record, otherwise: None }))
        };
        let incoming = side(Some(&to), format!("{id}-in"), Direction::In, from.as_ref());
        let outgoing = side(from.as_ref(), id, Direction::Out, Some(&to));
        match (outgoing.transpose()?, incoming.transpose()?) {
            (Some(row), incoming) => {
                Ok(Some(UsageRow { otherwise: incoming.map(Box::new), ..row }))
            }
            (None, incoming) => incoming.map(Some).ok_or_else(neither),
        }
    }
}

fn is_answered(disposition: &str) -> Result<bool, ValueError> {
    let choices: [(_, &[_]); 2] =
        [(true, &["answered"]), (false, &["noanswer", "busy", "failed", "congestion", "cancel"])];
    keyword(disposition, &choices, "ANSWERED, NO ANSWER, BUSY, FAILED, CONGESTION or CANCEL")
}

/// When the channel was made: a `uniqueid` is `[system-]seconds.counter`.
fn creation(uniqueid: &str) -> Option<Timestamp> {
    let (seconds, _) = uniqueid.rsplit('-').next()?.split_once('.')?;
    Timestamp::from_timestamp(seconds.parse().ok()?, 0)
}

/// Asterisk's `uniqueid` is optional and names a channel, which may make several calls. The time
/// goes in as written and the length not at all, so that a file read again with another zone or
/// another length is a conflict, not a second charge.
fn asterisk_id(cells: &Cells, answer: NaiveDateTime, from: Option<&Number>, to: &Number) -> String {
    // A spreadsheet takes a `uniqueid` for a figure, and changes its marks and last zeros.
    let uniqueid = cells.get(UNIQUEID);
    let mantissa = uniqueid.split_once("E+").map_or(uniqueid, |(mantissa, _)| mantissa);
    let unmarked = mantissa.replace(|c: char| !c.is_alphanumeric(), "");
    let channels = [unmarked.trim_end_matches('0'), cells.get(CHANNEL), cells.get(DSTCHANNEL)];
    let mut hash = Sha256::new();
    for part in channels.into_iter().chain([from.map_or("", Number::as_str), to.as_str()]) {
        hash.update(part);
        hash.update([0]);
    }
    format!("{}-{}", answer.format("%Y%m%dT%H%M%S"), hex::encode(&hash.finalize()[..8]))
}
