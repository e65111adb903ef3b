//! Past use, rated again as if the line had chosen otherwise.

use std::collections::BTreeSet;

use super::history::share_of;
use super::{Candidate, PastUse};
use crate::{Amount, Catalogue, Id, Line, Origin, Period};

/// A line's use over a span, to be priced under one choice after another.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Replay<'a> {
    pub catalogue: &'a Catalogue,
    pub line: &'a Line,
    pub span: Period,
    /// In time order. What lies outside the span is passed over.
    pub usage: &'a [PastUse],
}

impl Replay<'_> {
    /// With each kind of add-on that keeps data going or makes it cheaper. `None` is no package.
    pub fn with_best_add_ons(self, package: Option<&Id>) -> Option<Candidate> {
        let (mut best, helpful) = self.run(package, &[])?;
        let mut chosen = Vec::new();
        for add_on in helpful {
            chosen.push(add_on);
            match self.run(package, &chosen)? {
                (other, _) if other.rank() < best.rank() => best = other,
                _ => drop(chosen.pop()),
            }
        }
        Some(best)
    }

    /// Books one of `add_ons` whenever a record needs it. Also returns the other add-ons that would
    /// have helped a record.
    pub fn run(self, package: Option<&Id>, add_ons: &[Id]) -> Option<(Candidate, BTreeSet<Id>)> {
        let (catalogue, span) = (self.catalogue, self.span);
        let mut line = self.line.reopened(catalogue, package, span.start)?;
        let mut candidate = Candidate::nothing(package.unwrap_or(self.line.tariff()));
        let mut helpful = BTreeSet::new();
        for past in self.usage.iter().filter(|past| span.contains(past.record.start)) {
            let PastUse { record, stopped, .. } = past;
            let mut copy = line.at(catalogue, record.start).ok()?;
            for id in add_ons {
                while let Some(fee) = copy.book_if_needed(id, record, *stopped) {
                    *candidate.add_ons.entry(id.clone()).or_default() += 1;
                    candidate.add_on_fees += fee;
                }
            }
            // Staff priced it, or its special number has been erased: any choice pays the same.
            let Ok(rated) = copy.rate(record, false) else {
                candidate.usage += past.charge;
                continue;
            };
            candidate.usage += rated.charge;
            candidate.stopped_bytes += rated.reason.stopped;
            if add_ons.is_empty() && (rated.charge.is_positive() || rated.reason.stopped > 0) {
                for id in catalogue.add_ons.keys() {
                    if !helpful.contains(id) && copy.would_help(id, record, *stopped) {
                        helpful.insert(id.clone());
                    }
                }
            }
        }
        line.at(catalogue, span.last_second()).ok()?;
        for grant in line.grants().iter().filter(|grant| grant.origin == Origin::Package) {
            let fee = *catalogue.packages.get(&grant.product)?.fee.at(grant.period.start);
            candidate.fees += share_of(fee, grant.period, span);
            let kinds = grant.allowances.iter().map(|allowance| allowance.kind);
            let used_up = kinds.filter(|&kind| grant.left(kind) == Some(Amount::Limited(0)));
            candidate.ran_out.extend(used_up);
        }
        Some((candidate, helpful))
    }
}
