//! Released names that have a new one.

#![allow(deprecated)]

use crate::advice::{Advice, Candidate, Paid, PastUse, Replay};
use crate::{Catalogue, Id, Line, Money, Opening, Period, Record, Timestamp};

#[deprecated = "renamed to `Timestamp`"]
pub type Instant = crate::Timestamp;

#[deprecated = "renamed to `Transition`"]
pub type Turn<'a> = crate::Transition<'a>;

#[deprecated = "use `Recommendation`, which compares with what was really paid"]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Book,
    Stay,
    Saves(Money),
    LastsLonger { dearer_by: Money },
}

impl Advice {
    /// Prices `records` with no add-ons, and knows nothing of what was paid.
    #[deprecated = "use `Advice::from_history`"]
    pub fn new(
        catalogue: &Catalogue,
        opening: &Opening,
        own: Option<&Id>,
        (periods, records): (Vec<Period>, &[Record]),
        now: Timestamp,
    ) -> Self {
        let past = |it: &Record| PastUse { record: it.clone(), charge: Money::ZERO, stopped: 0 };
        let mut usage: Vec<_> = records.iter().map(past).collect();
        usage.sort_by_key(|past| past.record.start);
        let line = Line::open(catalogue, opening, now).ok().map(|(line, _)| line);
        let over_all = |package: Option<&Id>| {
            let mut sum = Candidate::nothing(package.unwrap_or(&opening.tariff));
            for &span in &periods {
                let replay = Replay { catalogue, line: line.as_ref()?, span, usage: &usage };
                let (one, _) = replay.run(package, &[])?;
                sum.fees += one.fees;
                sum.usage += one.usage;
                sum.stopped_bytes += one.stopped_bytes;
                sum.ran_out.extend(one.ran_out);
            }
            Some(sum)
        };
        let offered = (catalogue.packages.iter())
            .filter(|(id, terms)| terms.on_sale.is_open(now) || own == Some(id));
        let mut candidates: Vec<_> = offered.filter_map(|(id, _)| over_all(Some(id))).collect();
        candidates.sort_by_key(Candidate::total);
        let without_package = over_all(None).unwrap_or_else(|| Candidate::nothing(&opening.tariff));
        Self { periods, candidates, without_package, paid: Paid::default(), lately: Vec::new() }
    }

    #[deprecated = "use `Advice::recommendation`"]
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
