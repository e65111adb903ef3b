//! Where each kind of switch file has the columns that every switch writes.

use super::Format;
use super::asterisk::is_answered;
use crate::files::cells::Cells;
use crate::files::columns::{Field, key};
use crate::files::values::figures;

/// A column's position, and its name in the switch's own manual.
type Position = (usize, &'static str);

/// The position of a column that the file lacks. Its cells read as empty.
const ABSENT: usize = usize::MAX;

#[derive(Clone, Debug)]
pub(super) struct Dialect {
    pub format: Format,
    pub fewest_fields: usize,
    pub caller: Position,
    pub callee: Position,
    pub start: Position,
    pub answer: Position,
    pub end: Position,
    pub duration: Position,
    pub seconds: Position,
    pub outcome: Position,
    pub id: Position,
    pub channel: usize,
    /// The channel or leg at the call's other end.
    pub other_channel: usize,
}

/// `cdr-csv/Master.csv`
const ASTERISK: Dialect = Dialect {
    format: Format::Asterisk,
    fewest_fields: 16,
    caller: (1, "src"),
    callee: (2, "dst"),
    start: (9, "start"),
    answer: (10, "answer"),
    end: (11, "end"),
    duration: (12, "duration"),
    seconds: (13, "billsec"),
    outcome: (14, "disposition"),
    id: (16, "uniqueid"),
    channel: 5,
    other_channel: 6,
};

/// `cdr-custom/Master.csv`, by the sample settings.
const ASTERISK_CUSTOM: Dialect = Dialect {
    start: (8, "start"),
    answer: (9, "answer"),
    end: (10, "end"),
    duration: (11, "duration"),
    seconds: (12, "billsec"),
    outcome: (13, "disposition"),
    channel: 4,
    other_channel: 5,
    ..ASTERISK
};

/// The built-in template. The sample settings add two codecs.
const FREESWITCH: Dialect = Dialect {
    format: Format::Freeswitch,
    fewest_fields: 13,
    caller: (1, "caller_id_number"),
    callee: (2, "destination_number"),
    start: (4, "start_stamp"),
    answer: (5, "answer_stamp"),
    end: (6, "end_stamp"),
    duration: (7, "duration"),
    seconds: (8, "billsec"),
    outcome: (9, "hangup_cause"),
    id: (10, "uuid"),
    channel: 10,
    other_channel: 11,
};

pub(super) const WITHOUT_HEADER: [Dialect; 3] = [ASTERISK, ASTERISK_CUSTOM, FREESWITCH];

impl Dialect {
    /// Of a table whose header names the columns as its switch does, in any order.
    pub fn of_header(header: &Cells) -> Option<Self> {
        let names = Vec::from_iter(header.iter().map(key));
        let find = |name: &str| names.iter().position(|other| *other == key(name));
        [ASTERISK, FREESWITCH].into_iter().find_map(|usual| {
            let required = |(_, name): Position| Some((find(name)?, name));
            let optional = |(_, name): Position| (find(name).unwrap_or(ABSENT), name);
            let (channel, other_channel) = match usual.format {
                Format::Asterisk => ("channel", "dstchannel"),
                _ => ("uuid", "bleg_uuid"),
            };
            let start = required(usual.start).or_else(|| required((0, "calldate")));
            let answer = optional(usual.answer);
            if answer.0 == ABSENT {
                start.and(required(usual.duration))?;
            }
            Some(Self {
                format: usual.format,
                fewest_fields: names.iter().rposition(|name| !name.is_empty())? + 1,
                caller: required(usual.caller)?,
                callee: required(usual.callee)?,
                start: start.unwrap_or(optional(usual.start)),
                answer,
                end: optional(usual.end),
                duration: optional(usual.duration),
                seconds: required(usual.seconds)?,
                outcome: required(usual.outcome)?,
                id: optional(usual.id),
                channel: find(channel).unwrap_or(ABSENT),
                other_channel: find(other_channel).unwrap_or(ABSENT),
            })
        })
    }

    pub fn has_answer(&self) -> bool {
        self.answer.0 != ABSENT
    }

    pub fn recognises(&self, cells: &Cells) -> bool {
        let outcome = cells.get(self.outcome.0);
        let is_outcome = match self.format {
            Format::Asterisk => is_answered(outcome).is_ok(),
            _ => outcome.len() > 3 && outcome.bytes().all(|b| b.is_ascii_uppercase() || b == b'_'),
        };
        cells.len() >= self.fewest_fields
            && is_outcome
            && figures::count(cells.get(self.seconds.0)).is_ok()
    }

    /// Files that were joined repeat it.
    pub fn is_header(&self, cells: &Cells) -> bool {
        [self.caller, self.seconds]
            .iter()
            .all(|&(at, name)| cells.get(at).eq_ignore_ascii_case(name))
    }
}

pub(super) fn field(cells: &Cells, (at, column): Position) -> Field<'_> {
    Field { column, text: cells.get(at) }
}
