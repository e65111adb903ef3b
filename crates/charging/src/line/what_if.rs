//! A line that chooses otherwise, for the advice.

use super::spending::Spending;
use super::{Line, Opening, Transition};
use crate::catalogue::AddOn;
use crate::{Catalogue, Command, Grant, Id, Money, Origin, Record, Timestamp};

/// Nobody keeps more add-ons running. Past them, data counts as stopped.
const MOST_ADD_ONS: usize = 20;

impl Line {
    pub(crate) fn tariff(&self) -> &Id {
        self.tariff.latest()
    }

    /// A line that starts `package` at `start` with credit to spare, and has this one's tie,
    /// surcharges and spending limits.
    pub(crate) fn reopened(
        &self,
        catalogue: &Catalogue,
        package: Option<&Id>,
        start: Timestamp,
    ) -> Option<Self> {
        let opening = Opening {
            taken_over: true,
            activated: Some(start),
            credit: catalogue.rules.largest_amount,
            package: package.cloned(),
            ..Opening::new(self.tariff())
        };
        let (mut line, _) = Self::open(catalogue, &opening, start).ok()?;
        line.tie = self.tie.clone();
        line.fair_use.surcharged = self.fair_use.surcharged.clone();
        let unspent = |month: &Spending| Spending { spent: Money::ZERO, ..*month };
        line.spending = self.spending.iter().map(unspent).collect();
        Some(line)
    }
}

impl Transition<'_> {
    /// Books the add-on for one period if it [would help](Self::would_help), and returns its fee.
    pub(crate) fn book_if_needed(
        &mut self,
        id: &Id,
        record: &Record,
        stopped: u64,
    ) -> Option<Money> {
        let running = self.running_grants().filter(|grant| grant.origin == Origin::AddOn);
        if running.count() >= MOST_ADD_ONS || !self.would_help(id, record, stopped) {
            return None;
        }
        let receipt = self.apply(&Command::Book { product: id.clone() }).ok()?;
        self.cancel_add_on(id);
        Some(receipt.charge)
    }

    /// Whether the record would lose less data with the add-on, or cost less. The bytes that had
    /// `stopped` in fact need none, since the customer did without.
    pub(crate) fn would_help(&self, id: &Id, record: &Record, stopped: u64) -> bool {
        // Most add-ons count something else, which spares rating the record twice more.
        let counts_it =
            |terms: &&AddOn| terms.allowances.kinds().any(|it| it.unit() == record.kind.unit());
        let Some(terms) = self.catalogue.add_ons.get(id).filter(counts_it) else { return false };
        let loss = |grants: &[Grant]| {
            let (reason, _) = self.rate_on(grants, record, false).ok()?;
            Some((reason.stopped.saturating_sub(stopped), reason.charge()))
        };
        let Some(without) = loss(&self.line.grants).filter(|&loss| loss > (0, Money::ZERO)) else {
            return false;
        };
        let add_on = Grant {
            id: self.line.grants_given + 1,
            product: id.clone(),
            origin: Origin::AddOn,
            period: terms.period_from(self.now()),
            allowances: terms.allowances.at(self.now()),
        };
        let grants: Vec<_> = self.running_grants().cloned().chain([add_on]).collect();
        loss(&grants).is_some_and(|with| with < without)
    }
}
