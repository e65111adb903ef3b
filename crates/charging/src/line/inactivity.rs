//! The fee for a prepaid SIM that nobody uses (prepaid terms 6.1).

use serde::{Deserialize, Serialize};

use super::Transition;
use crate::{EntryKind, Money, Notice, Timestamp, calendar};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Idle {
    pub since: Timestamp,
    /// The next fee falls due this many months after `since`.
    pub months: u32,
}

impl Idle {
    fn due(self) -> Timestamp {
        calendar::months_later(self.since, self.months)
    }
}

impl Transition<'_> {
    /// Counts from `since`. Fees that would have fallen due by now stay untaken, so a late record
    /// moves only those still to come.
    pub(super) fn count_idle_from(&mut self, since: Timestamp) {
        let mut idle = Idle { since, months: self.catalogue.rules.inactivity.months_at(since) };
        while idle.due() <= self.now() {
            idle.months += 1;
        }
        self.line.idle = Some(idle);
    }

    pub(super) fn note_activity(&mut self, start: Timestamp) {
        if self.line.idle.is_some_and(|idle| idle.since < start) {
            self.count_idle_from(start);
        }
    }

    pub(super) fn inactivity_due(&self) -> Option<Timestamp> {
        self.line.idle.map(Idle::due)
    }

    pub(super) fn run_inactivity(&mut self) {
        let now = self.now();
        let Some(idle) = self.line.idle.as_mut().filter(|idle| idle.due() <= now) else { return };
        idle.months += 1;
        let there = self.available().max(Money::ZERO);
        let fee = there.min(*self.catalogue.rules.inactivity.fee.at(now));
        if fee.is_positive() {
            self.charge(EntryKind::Inactivity, fee);
            self.notify(Notice::InactivityFee { fee });
        }
    }
}
