//! How far the data connections under one session id have got, and which of them are really one.
//!
//! Reports that agree on when their connection began form one [`Progress`]. A gateway whose clock
//! steps, or that takes idle time off its Stop, seems to begin a second one. That one continues the
//! first as long as the first has had no Stop, the second no Start, and the totals only rise. What is
//! owed follows from all reports so far, so their order does not matter.

use charging::{Accounting, AccountingStatus, Place, Timestamp};
use chrono::TimeDelta;

/// How far a gateway's reports of one connection may disagree on when it began.
pub(super) const JITTER: TimeDelta = TimeDelta::seconds(5);

/// All of a line's connections under one id.
#[derive(Debug)]
pub(crate) struct ConnectionsWithId {
    pub last_heard: Progress,
    pub others: Vec<Progress>,
}

impl ConnectionsWithId {
    pub(super) fn into_all(mut self) -> Vec<Progress> {
        self.others.push(self.last_heard);
        self.others
    }

    pub(super) fn of(mut all: Vec<Progress>) -> Option<Self> {
        Some(Self { last_heard: all.pop()?, others: all })
    }
}

/// Bytes since the connection began.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Totals {
    pub sent: u64,
    pub received: u64,
}

impl Totals {
    pub(super) fn of(report: &Accounting) -> Self {
        Self { sent: report.bytes_sent, received: report.bytes_received }
    }

    pub(super) fn sum(self) -> u64 {
        self.sent.saturating_add(self.received)
    }

    fn reaches(self, other: Self) -> bool {
        self.sent >= other.sent && self.received >= other.received
    }

    /// Each counter that lies below the other's, and else nothing.
    fn below(self, other: Self) -> Self {
        let below = |own, other| if own < other { own } else { 0 };
        Self { sent: below(self.sent, other.sent), received: below(self.received, other.received) }
    }
}

/// The earliest report of a connection whose Start is missing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct FirstReport {
    pub seconds: i64,
    pub totals: Totals,
    pub is_stop: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Phase {
    /// Its reports did not say.
    Unknown,
    Running,
    Stopped,
}

#[derive(Clone, Debug)]
pub(crate) struct Progress {
    pub started: Timestamp,
    /// No report has told its age yet, so it began at `started` or before.
    pub guessed: bool,
    /// The connection's age at its latest report.
    pub seconds: i64,
    pub place: Place,
    pub sent: u64,
    pub received: u64,
    /// Whole blocks, so that nobody pays for the reporting interval.
    pub billed: u64,
    /// Those that reported it, as [`Accounting::connection`]. None stands for any.
    pub gateways: Vec<String>,
    pub phase: Phase,
    /// `None` once its Start is known, or if its reports have no status.
    pub first: Option<FirstReport>,
    /// Lower totals than before, which are held. If the next ones go on from them, they count.
    pub fallen_to: Option<Totals>,
    /// What the counters had reached before they wrapped or were reset.
    pub carried: u64,
    /// Another feed has told of it too, and `billed` includes what that was charged.
    pub is_matched: bool,
    /// The start and the number of its latest record.
    pub record: Option<(Timestamp, i64)>,
}

/// What a report tells that was not known.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Change {
    Nothing,
    Rose,
    /// The counters that ran backwards.
    Fell(Totals),
}

impl Progress {
    fn new(report: &Accounting, status: Option<AccountingStatus>) -> Self {
        let seconds = report.seconds.map_or(0, i64::from);
        let is_stop = status == Some(AccountingStatus::Stop);
        Self {
            started: report.at - TimeDelta::seconds(seconds),
            guessed: report.seconds.is_none(),
            seconds: 0,
            place: report.place.clone().unwrap_or(Place::HOME),
            sent: 0,
            received: 0,
            billed: 0,
            gateways: Vec::new(),
            phase: Phase::Unknown,
            first: status.map(|_| FirstReport { seconds, totals: Totals::of(report), is_stop }),
            fallen_to: None,
            carried: 0,
            is_matched: false,
            record: None,
        }
    }

    pub(super) fn totals(&self) -> Totals {
        Totals { sent: self.sent, received: self.received }
    }

    pub(super) fn last_report(&self) -> Timestamp {
        self.started + TimeDelta::seconds(self.seconds)
    }

    /// Whether it is another connection than one that ran from `began` to `at`. Two under one id
    /// begin at different times, and never run at once.
    fn is_apart(&self, (began, at): (Timestamp, Timestamp), slack: TimeDelta) -> bool {
        (began - self.started).abs() > slack
            && ((at <= self.started && !self.guessed) || began + slack >= self.last_report())
    }

    fn has_had(&self, report: &Accounting, slack: TimeDelta) -> bool {
        self.totals() == Totals::of(report) && report.at <= self.last_report() + slack
    }

    fn is_of(&self, gateway: &str) -> bool {
        self.gateways.is_empty() || self.gateways.iter().any(|known| known == gateway)
    }

    fn begun_at(self, began: Option<Timestamp>) -> Self {
        let Some(began) = began.filter(|_| self.guessed) else { return self };
        let started = began.min(self.started);
        let seconds = (self.last_report() - started).num_seconds();
        Self { started, guessed: false, seconds, ..self }
    }

    /// Takes the report's connection out of those that are known, or begins it. Another gateway
    /// carries a connection on if it agrees on the beginning, and sends no second Start.
    pub(super) fn take(
        known: &mut Vec<Self>,
        report: &Accounting,
        status: Option<AccountingStatus>,
        slack: TimeDelta,
    ) -> Self {
        let (at, gateway) = (report.at, report.connection.as_str());
        let began = report.seconds.map(|age| at - TimeDelta::seconds(age.into()));
        let is_start = status == Some(AccountingStatus::Start);
        let fits = |other: &Self| match (began, other.is_of(gateway)) {
            (Some(began), true) => !other.is_apart((began, at), slack),
            (Some(began), false) => {
                (began - other.started).abs() <= slack && !(is_start && other.first.is_none())
            }
            (None, is_its_own) => is_its_own || other.phase != Phase::Stopped,
        };
        let nearness = |other: &Self| match began {
            Some(began) => (false, false, (began - other.started).abs()),
            // A connection's last report may bear the very time at which the next one began.
            None => (
                !other.has_had(report, slack),
                other.started + JITTER > at,
                (at - other.started).abs(),
            ),
        };
        let found = (known.iter().enumerate().filter(|(_, other)| fits(other)))
            .min_by_key(|(_, other)| (!other.is_of(gateway), nearness(other)));
        let Some((place, _)) = found else { return Self::new(report, status) };
        // A clock that stepped may be put right again, and then agrees with an earlier part.
        let parts = connections(known).into_iter().find(|parts| parts.contains(&place));
        let goes_on_from = |&last: &usize| {
            let last = &known[last];
            last.phase == Phase::Running
                && report.seconds.is_some_and(|age| i64::from(age) >= last.seconds)
                && Totals::of(report).reaches(last.totals())
        };
        let last = parts.and_then(|parts| parts.last().copied()).filter(goes_on_from);
        known.swap_remove(last.unwrap_or(place)).begun_at(began)
    }

    /// The connection's age by this report.
    pub(super) fn age(&self, report: &Accounting) -> i64 {
        report.seconds.map_or((report.at - self.started).num_seconds(), i64::from)
    }

    pub(super) fn note(&mut self, report: &Accounting, status: Option<AccountingStatus>) -> Change {
        let (seconds, totals) = (self.age(report), Totals::of(report));
        if !self.gateways.contains(&report.connection) {
            self.gateways.push(report.connection.clone());
        }
        let is_stop = status == Some(AccountingStatus::Stop);
        // A Stop is the last word, even if idle time was taken off its age.
        let is_latest = seconds > self.seconds || (is_stop && self.phase != Phase::Stopped);
        self.first = self.first.filter(|_| status != Some(AccountingStatus::Start)).map(|first| {
            let is_earlier = !is_stop && (first.is_stop || seconds < first.seconds);
            if is_earlier { FirstReport { seconds, totals, is_stop } } else { first }
        });
        self.phase = match (self.phase, status) {
            (_, Some(AccountingStatus::Stop)) => Phase::Stopped,
            (Phase::Unknown, Some(_)) => Phase::Running,
            (phase, _) => phase,
        };

        let before = self.totals();
        if totals.reaches(before) {
            if !is_latest && seconds < self.seconds {
                return Change::Nothing;
            }
        } else if seconds <= self.seconds {
            return Change::Nothing;
        } else if let Some(low) = self.fallen_to.filter(|&low| totals.reaches(low)) {
            self.carried += before.sum() - low.sum().min(before.sum());
        } else {
            self.seconds = seconds;
            let fallen = Totals {
                sent: totals.sent.min(before.sent),
                received: totals.received.min(before.received),
            };
            self.fallen_to = Some(fallen);
            return Change::Fell(totals.below(before));
        }
        (self.sent, self.received, self.fallen_to) = (totals.sent, totals.received, None);
        self.seconds = self.seconds.max(seconds);
        Change::Rose
    }

    fn is_continued_by(&self, later: &Self) -> bool {
        self.phase == Phase::Running
            && later.first.is_some_and(|first| {
                first.totals.reaches(self.fallen_to.unwrap_or(self.totals()))
                    && (first.is_stop || first.seconds >= self.seconds)
            })
    }
}

/// The places in `all` of each real connection's parts, in their order.
pub(super) fn connections(all: &[Progress]) -> Vec<Vec<usize>> {
    let mut places = Vec::from_iter(0..all.len());
    places.sort_by_key(|&place| {
        let Progress { first, started, .. } = &all[place];
        (first.map(|first| (first.totals.sum(), first.is_stop, first.seconds)), *started)
    });
    let mut connections: Vec<Vec<usize>> = Vec::new();
    for place in places {
        let last = |parts: &[usize]| &all[parts[parts.len() - 1]];
        let continued =
            (connections.iter_mut().filter(|parts| last(parts).is_continued_by(&all[place])))
                .min_by_key(|parts| (all[place].started - last(parts).last_report()).abs());
        match continued {
            Some(parts) => parts.push(place),
            None => connections.push(vec![place]),
        }
    }
    connections
}

/// What a connection has used, and what of it is billed.
pub(super) fn used_and_billed(all: &[Progress], parts: &[usize]) -> (u64, u64) {
    let parts = || parts.iter().map(|&place| &all[place]);
    let last = parts().next_back().map_or(0, |last| last.totals().sum());
    (
        parts().fold(last, |sum, part| sum.saturating_add(part.carried)),
        parts().map(|part| part.billed).sum(),
    )
}
