//! What past use would have cost under each package.

use std::collections::BTreeSet;

use rust_decimal::Decimal;

use crate::{
    AllowanceKind, Amount, Catalogue, Id, Line, Money, Opening, Period, Record, Timestamp,
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Advice {
    /// The oldest first.
    pub periods: Vec<Period>,
    /// The cheapest first.
    pub candidates: Vec<Candidate>,
}

/// One package over all the periods, with no add-ons.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Candidate {
    pub package: Id,
    pub fees: Money,
    /// What it would not have covered.
    pub usage: Money,
    /// The allowances that would have run out in at least one period.
    pub ran_out: BTreeSet<AllowanceKind>,
    /// Data that would have stopped.
    pub stopped_bytes: u64,
}

/// How the package to choose stands to the line's own, over all the periods.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// The line has no package to compare with.
    Book,
    Stay,
    Saves(Money),
    /// It is no cheaper, but data would have gone on where the own package stopped it.
    LastsLonger {
        dearer_by: Money,
    },
}

impl Candidate {
    /// Lower is better: a package that is cheap because it stops is no saving.
    fn rank(&self) -> (u64, Money) {
        (self.stopped_bytes, self.total())
    }

    pub fn total(&self) -> Money {
        self.fees + self.usage
    }
}

impl Advice {
    /// Re-rates `records` under each package that is on sale at `now`, and under `own`. `opening`
    /// gives the tariff and the tie.
    pub fn new(
        catalogue: &Catalogue,
        opening: &Opening,
        own: Option<&Id>,
        (periods, records): (Vec<Period>, &[Record]),
        now: Timestamp,
    ) -> Self {
        let offered = catalogue
            .packages
            .iter()
            .filter(|(id, terms)| terms.on_sale.is_open(now) || own == Some(id));
        let mut candidates: Vec<_> = offered
            .filter_map(|(id, _)| rerate(catalogue, opening, id, &periods, records))
            .collect();
        candidates.sort_by_key(Candidate::total);
        Self { periods, candidates }
    }

    pub fn of(&self, package: &str) -> Option<&Candidate> {
        self.candidates.iter().find(|candidate| candidate.package == package)
    }

    /// The cheapest that would not have stopped data where another went on.
    pub fn best(&self) -> Option<&Candidate> {
        self.candidates.iter().min_by_key(|candidate| candidate.rank())
    }

    /// The package to choose, and why. Nobody is told to switch to one that is only as good.
    pub fn verdict(&self, own: Option<&Id>) -> Option<(&Candidate, Verdict)> {
        let best = self.best()?;
        Some(match own.and_then(|package| self.of(package)) {
            None => (best, Verdict::Book),
            Some(own) if own.rank() == best.rank() => (own, Verdict::Stay),
            Some(own) if best.total() < own.total() => {
                (best, Verdict::Saves(own.total() - best.total()))
            }
            Some(own) => (best, Verdict::LastsLonger { dearer_by: best.total() - own.total() }),
        })
    }
}

fn rerate(
    catalogue: &Catalogue,
    opening: &Opening,
    id: &Id,
    periods: &[Period],
    records: &[Record],
) -> Option<Candidate> {
    let terms = catalogue.packages.get(id)?;
    let (fees, usage, ran_out) = (Money::ZERO, Money::ZERO, BTreeSet::new());
    let mut candidate = Candidate { package: id.clone(), fees, usage, ran_out, stopped_bytes: 0 };
    for &period in periods {
        // Taken over at the period's last second, the line has had the package all along.
        let opening = Opening {
            taken_over: true,
            package: Some(id.clone()),
            period_start: Some(period.start),
            ..opening.clone()
        };
        let (mut line, _) = Line::open(catalogue, &opening, period.last_second()).ok()?;
        let mut transition = line.at(catalogue, period.last_second()).ok()?;
        for record in records.iter().filter(|record| period.contains(record.start)) {
            if let Ok(rated) = transition.rate(record, false) {
                candidate.usage += rated.charge;
                candidate.stopped_bytes += rated.reason.stopped;
            }
        }
        for grant in line.grants() {
            let kinds = grant.allowances.iter().map(|allowance| allowance.kind);
            candidate
                .ran_out
                .extend(kinds.filter(|&kind| grant.left(kind) == Some(Amount::Limited(0))));
        }
        // Rounded, since a period over a clock change is an hour off its days.
        let days = Decimal::from(((period.end - period.start).num_hours() + 12) / 24);
        let fee = terms.fee.at(period.start).euros() * days / Decimal::from(terms.days.get());
        candidate.fees += Money::rounded(fee);
    }
    Some(candidate)
}
