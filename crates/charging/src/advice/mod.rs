//! What recent use would have cost with each package and with none, against what was really paid.

mod history;
mod replay;

use std::collections::{BTreeMap, BTreeSet};

pub use history::{History, Paid, PastFee, PastUse};
pub(crate) use replay::Replay;

#[allow(deprecated)]
pub use crate::deprecated::Verdict;
use crate::{AllowanceKind, Catalogue, Id, Line, Money, Period};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Advice {
    /// The oldest first.
    pub periods: Vec<Period>,
    /// The packages, the cheapest first.
    pub candidates: Vec<Candidate>,
    pub without_package: Candidate,
    pub paid: Paid,
    /// Each choice over the period that has begun since.
    pub(crate) lately: Vec<Candidate>,
}

/// One choice over all the periods, with the add-ons that it would have needed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Candidate {
    /// With no package, the tariff.
    pub package: Id,
    pub fees: Money,
    /// How often each would have been booked.
    pub add_ons: BTreeMap<Id, u32>,
    pub add_on_fees: Money,
    /// What no allowance would have covered.
    pub usage: Money,
    /// The package's allowances that would have run out in at least one period.
    pub ran_out: BTreeSet<AllowanceKind>,
    /// Data that would have stopped.
    pub stopped_bytes: u64,
}

/// Why a choice is advised.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Recommendation {
    /// It is the line's own, and no other is better.
    Stay,
    /// What was paid, less what this choice would have cost.
    Saves(Money),
    /// It would have cost this much more than was paid, but less data would have stopped.
    LastsLonger { dearer_by: Money },
    /// It saves nothing on what was paid then, but beats the choice that the line has today.
    SuitsBetter,
    /// Another was better then, but would not be for the days since. The line's own is named.
    UseHasChanged,
}

impl Candidate {
    pub(crate) fn nothing(package: &Id) -> Self {
        Self {
            package: package.clone(),
            fees: Money::ZERO,
            add_ons: BTreeMap::new(),
            add_on_fees: Money::ZERO,
            usage: Money::ZERO,
            ran_out: BTreeSet::new(),
            stopped_bytes: 0,
        }
    }

    /// Lower is better: a package that is cheap because it stops is no saving.
    pub(crate) fn rank(&self) -> (u64, Money) {
        (self.stopped_bytes, self.total())
    }

    pub fn total(&self) -> Money {
        self.fees + self.on_top()
    }

    fn on_top(&self) -> Money {
        self.add_on_fees + self.usage
    }
}

impl Advice {
    /// Compares no package, each package on sale and the line's `own`. `None` for a postpaid line,
    /// and where there is no whole period with records to go on.
    pub fn from_history(
        catalogue: &Catalogue,
        line: &Line,
        own: Option<&Id>,
        history: &History,
    ) -> Option<Self> {
        let now = line.now();
        let periods = history.periods(catalogue, now);
        let span = span_of(&periods).filter(|_| line.is_prepaid())?;
        let choices = |span| {
            let replay = Replay { catalogue, line, span, usage: &history.usage };
            let offered = (catalogue.packages.iter())
                .filter(|(id, terms)| terms.on_sale.is_open(now) || own == Some(id));
            let choices = offered.map(|(id, _)| Some(id)).chain([None]);
            choices.map(|choice| replay.with_best_add_ons(choice)).collect::<Option<Vec<_>>>()
        };
        let mut candidates = choices(span)?;
        let without_package = candidates.pop()?;
        candidates.sort_by_key(Candidate::total);
        // Over the whole period, so that a few days' use is not set against a sliver of a fee.
        let running = Period { start: span.end, end: span.end + (periods[0].end - span.start) };
        let (paid, lately) = (history.paid(catalogue, span), choices(running)?);
        Some(Self { periods, candidates, without_package, paid, lately })
    }

    /// From the first period's start to the last one's end.
    pub fn span(&self) -> Option<Period> {
        span_of(&self.periods)
    }

    pub fn of(&self, package: &str) -> Option<&Candidate> {
        self.candidates.iter().find(|candidate| candidate.package == package)
    }

    /// The packages and no package, the cheapest first.
    pub fn choices(&self) -> Vec<&Candidate> {
        let mut all: Vec<_> = [&self.without_package].into_iter().chain(&self.candidates).collect();
        all.sort_by_key(|candidate| candidate.total());
        all
    }

    /// The cheapest package that would not have stopped data where another went on.
    pub fn best(&self) -> Option<&Candidate> {
        self.candidates.iter().min_by_key(|candidate| candidate.rank())
    }

    /// What was paid, less what the choice would have cost.
    pub fn saving(&self, choice: &Candidate) -> Money {
        self.paid.total() - choice.total()
    }

    /// What to choose, and why. Nobody is told to change to what is only as good.
    pub fn recommendation(&self, own: Option<&Id>) -> (&Candidate, Recommendation) {
        let own = own.and_then(|package| self.of(package)).unwrap_or(&self.without_package);
        let better = self.choices().into_iter().filter(|other| other.rank() < own.rank());
        let Some(best) = better.min_by_key(|candidate| candidate.rank()) else {
            return (own, Recommendation::Stay);
        };
        if self.is_worse_lately(best, own) {
            return (own, Recommendation::UseHasChanged);
        }
        let saving = self.saving(best);
        let why = if saving.is_positive() {
            Recommendation::Saves(saving)
        } else if best.stopped_bytes < self.paid.stopped_bytes {
            Recommendation::LastsLonger { dearer_by: -saving }
        } else {
            Recommendation::SuitsBetter
        };
        (best, why)
    }

    /// A higher fee alone does not count, since the period has yet to show what it buys.
    fn is_worse_lately(&self, other: &Candidate, own: &Candidate) -> bool {
        let lately = |it: &Candidate| self.lately.iter().find(|late| late.package == it.package);
        lately(other).zip(lately(own)).is_some_and(|(other, own)| {
            other.on_top() > own.on_top() && other.total() > own.total()
        })
    }
}

fn span_of(periods: &[Period]) -> Option<Period> {
    Some(Period { start: periods.first()?.start, end: periods.last()?.end })
}
