//! What a line really used and paid, and which of its days can be compared.

use rust_decimal::Decimal;

use crate::{Catalogue, EntryKind, Id, Money, Period, Record, Timestamp, calendar};

const PERIODS: u32 = 3;
/// For a line that has had no package.
const PERIOD_DAYS: u32 = 28;
/// A period counts if Takt has known the line since this many days into it. Records that were
/// imported from a period's start seldom begin in its first minute.
const GRACE_DAYS: u32 = 2;

#[derive(Clone, Debug, Default)]
pub struct History {
    /// The line's first entry or record. Of the days before it, nothing is known.
    pub known_since: Timestamp,
    /// The periods in which a package ran.
    pub packages: Vec<(Id, Period)>,
    pub fees: Vec<PastFee>,
    /// In time order, from [`since`](Self::since) on.
    pub usage: Vec<PastUse>,
}

/// An entry of the ledger. Only those for packages, switches and add-ons count.
#[derive(Clone, Debug)]
pub struct PastFee {
    pub at: Timestamp,
    pub kind: EntryKind,
    /// Zero if it was refunded.
    pub paid: Money,
}

#[derive(Clone, Debug)]
pub struct PastUse {
    pub record: Record,
    pub charge: Money,
    /// The bytes of it that came after data had stopped.
    pub stopped: u64,
}

/// What the compared days really cost.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Paid {
    pub fees: Money,
    pub add_on_fees: Money,
    pub usage: Money,
    pub stopped_bytes: u64,
}

impl Paid {
    pub fn total(self) -> Money {
        self.fees + self.add_on_fees + self.usage
    }
}

impl History {
    /// The start of the earliest day that can count. It takes only `known_since` and `packages`.
    pub fn since(&self, catalogue: &Catalogue, now: Timestamp) -> Option<Timestamp> {
        Some(self.known_periods(catalogue, now).first()?.start)
    }

    /// From the first one with a record on, the oldest first.
    pub(super) fn periods(&self, catalogue: &Catalogue, now: Timestamp) -> Vec<Period> {
        let is_unused =
            |period: &Period| !self.usage.iter().any(|past| period.contains(past.record.start));
        self.known_periods(catalogue, now).into_iter().skip_while(is_unused).collect()
    }

    /// Whole periods, so that a fee stands against all the use that it bought. They end where the
    /// running package period began or a recent one ended, and otherwise now.
    fn known_periods(&self, catalogue: &Catalogue, now: Timestamp) -> Vec<Period> {
        let latest = self.packages.iter().max_by_key(|(_, period)| period.start);
        let terms = latest.and_then(|(id, _)| catalogue.packages.get(id));
        let days = terms.map_or(PERIOD_DAYS, |terms| terms.days.get().into());
        let end = match latest {
            Some((_, period)) if period.contains(now) => period.start,
            Some((_, period)) if now < calendar::days_later(period.end, days) => period.end,
            _ => now,
        };
        let back = |count| calendar::days_earlier(end, count * days);
        let periods = (1..=PERIODS).rev().map(|n| Period { start: back(n), end: back(n - 1) });
        periods
            .filter(|it| self.known_since <= calendar::days_later(it.start, GRACE_DAYS))
            .collect()
    }

    pub(super) fn paid(&self, catalogue: &Catalogue, span: Period) -> Paid {
        let mut paid = Paid::default();
        for (id, period) in &self.packages {
            let kind = EntryKind::Package { product: id.clone() };
            let charged = self.fees.iter().find(|fee| fee.at == period.start && fee.kind == kind);
            // A period that was taken over was paid for in the other system.
            let listed = || Some(*catalogue.packages.get(id)?.fee.at(period.start));
            let fee = charged.map(|fee| fee.paid).or_else(listed).unwrap_or_default();
            paid.fees += share_of(fee, *period, span);
        }
        for fee in self.fees.iter().filter(|fee| span.contains(fee.at)) {
            match fee.kind {
                EntryKind::Switch { .. } => paid.fees += fee.paid,
                EntryKind::AddOn { .. } => paid.add_on_fees += fee.paid,
                _ => {}
            }
        }
        for past in self.usage.iter().filter(|past| span.contains(past.record.start)) {
            paid.usage += past.charge;
            paid.stopped_bytes += past.stopped;
        }
        paid
    }
}

/// The part of a period's fee that falls into `span`. It goes by the wall clock, so that a day
/// with a clock change costs what any other does.
pub(super) fn share_of(fee: Money, period: Period, span: Period) -> Money {
    let wall = |at| calendar::local(at).naive_local();
    let seconds = |from, to| Decimal::from((wall(to) - wall(from)).num_seconds().max(0));
    let inside = seconds(period.start.max(span.start), period.end.min(span.end));
    let share = (fee.euros() * inside).checked_div(seconds(period.start, period.end));
    share.map_or(Money::ZERO, Money::rounded)
}
