//! Brings a line up to a moment, and applies commands to it.

use super::Line;
use crate::catalogue::Tariff;
use crate::service::Effect;
use crate::{Allowance, Catalogue, Command, Effects, Grant, Id, Notice, Origin, Period, Timestamp};
use crate::{Receipt, Refusal, VatBasis};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the catalogue has no {0}, which this line still uses")]
pub struct MissingProduct(pub Id);

/// A line at one moment, with a catalogue that is known to hold everything the line uses.
#[derive(Debug)]
pub struct Transition<'a> {
    pub(super) line: &'a mut Line,
    pub(super) catalogue: &'a Catalogue,
    pub(super) effects: Effects,
}

impl Line {
    /// Lets everything happen that falls due up to and including `now`. A line never goes back
    /// in time: with an earlier `now` it stays where it is.
    pub fn at<'a>(
        &'a mut self,
        catalogue: &'a Catalogue,
        now: Timestamp,
    ) -> Result<Transition<'a>, MissingProduct> {
        if let Some(missing) = self.missing_from(catalogue) {
            return Err(MissingProduct(missing.clone()));
        }
        let mut transition = Transition { line: self, catalogue, effects: Effects::default() };
        transition.advance(now);
        Ok(transition)
    }

    /// The first tariff or product of this line that the catalogue lacks.
    pub fn missing_from(&self, catalogue: &Catalogue) -> Option<&Id> {
        let current = self.tariff.latest();
        let billed_alike = |t: &Tariff| t.postpaid.is_none() == self.is_prepaid();
        (self.tariff.values().find(|id| !catalogue.tariffs.contains_key(*id)))
            .or_else(|| {
                (!catalogue.tariffs.get(current).is_some_and(billed_alike)).then_some(current)
            })
            .or_else(|| self.packages().find(|id| !catalogue.packages.contains_key(*id)))
            .or_else(|| self.add_on_ids().find(|id| !catalogue.add_ons.contains_key(*id)))
            .or_else(|| self.option_ids().find(|id| !catalogue.options.contains_key(*id)))
    }
}

impl<'a> Transition<'a> {
    pub fn line(&self) -> &Line {
        self.line
    }

    pub fn finish(self) -> Effects {
        self.effects
    }

    /// When time alone will next change the line or tell its customer something.
    pub fn next_due(&self) -> Option<Timestamp> {
        let steps = [
            self.reservations_due(),
            self.package_due(),
            self.add_ons_due(),
            self.inactivity_due(),
            self.invoice_due(),
            self.options_due(),
            self.fair_use_due(),
            self.ending_due(),
        ];
        steps.into_iter().flatten().min()
    }

    pub(super) fn advance(&mut self, until: Timestamp) {
        while self.run_next(until) {
            self.remind_of_renewal();
        }
    }

    /// For the forecast, which the reminders themselves go by.
    pub(super) fn advance_without_reminders(&mut self, until: Timestamp) {
        while self.run_next(until) {}
    }

    /// Goes on to what falls due next and runs it, or else to `until`. Says whether anything ran.
    fn run_next(&mut self, until: Timestamp) -> bool {
        let Some(due) = self.next_due().filter(|&due| due <= until) else {
            self.line.now = self.line.now.max(until);
            return false;
        };
        self.line.now = self.line.now.max(due);
        // What falls due at the same instant runs in this order.
        self.run_reservations();
        self.run_package();
        self.run_add_ons();
        self.run_inactivity();
        self.run_invoice();
        self.run_options();
        self.run_fair_use();
        self.run_ending();
        true
    }

    /// Applies a command. A refused one changes nothing.
    pub fn apply(&mut self, command: &Command) -> Result<Receipt, Refusal> {
        let before = (self.line.clone(), self.effects.clone());
        let outcome = self.dispatch(command);
        match outcome {
            Ok(_) => self.remind_of_renewal(),
            Err(_) => (*self.line, self.effects) = before,
        }
        outcome
    }

    fn dispatch(&mut self, command: &Command) -> Result<Receipt, Refusal> {
        if self.line.deactivation.is_some() && !outlives_deactivation(command) {
            return Err(Refusal::Deactivated);
        }
        let free = |()| Receipt::default();
        match command {
            Command::TopUp { amount } => self.top_up(*amount),
            Command::Bonus { amount } => self.bonus(*amount),
            Command::Refund { amount, bonus, basis } => {
                self.refund(*amount, *bonus, *basis).map(free)
            }
            Command::Undo { order, receipt, revert } => Ok(self.undo(order, receipt, *revert)),
            Command::Reverse { amount } => self.reverse(*amount).map(free),
            Command::Book { product } => self.book(product),
            Command::Cancel { product } => self.cancel(product).map(free),
            Command::Order { order } => self.order(order),
            Command::Lift { service, when } => self.lift(*service, *when),
            Command::RaiseSpendingLimit => self.raise_spending_limit().map(free),
            Command::SetAlerts { alerts } => {
                self.set_alerts(*alerts);
                Ok(Receipt::default())
            }
            Command::Register => Ok(self.register()),
            Command::ProveTie => self.prove_tie().map(free),
            Command::RequestTie => Ok(self.request_tie()),
            Command::Surcharge => Ok(self.surcharge_by_staff()),
            Command::Deactivate => Ok(self.deactivate()),
            Command::Payout => self.payout(),
            Command::InvoicePaid { amount } => self.invoice_paid(*amount).map(free),
            Command::Index { values } => self.index(values).map(free),
            Command::RaiseFee { from } => self.raise_fee(*from).map(free),
            Command::ExtendContract => self.extend_contract().map(free),
        }
    }

    fn book(&mut self, product: &Id) -> Result<Receipt, Refusal> {
        let Catalogue { packages, add_ons, options, .. } = self.catalogue;
        if let Some(package) = packages.get(product) {
            self.book_package(product, package)
        } else if let Some(add_on) = add_ons.get(product) {
            self.book_add_on(product, add_on)
        } else if options.contains_key(product) {
            self.book_option(product)
        } else {
            Err(Refusal::UnknownProduct { product: product.clone() })
        }
    }

    fn cancel(&mut self, product: &Id) -> Result<(), Refusal> {
        let cancelled = self.cancel_package(product)
            || self.cancel_add_on(product)
            || self.cancel_option(product);
        cancelled.then_some(()).ok_or_else(|| Refusal::NothingToCancel { product: product.clone() })
    }

    pub(super) fn now(&self) -> Timestamp {
        self.line.now
    }

    /// For reminders, which keep no state: each is due while it lies ahead.
    pub(super) fn ahead(&self, at: Timestamp) -> Option<Timestamp> {
        (at > self.now()).then_some(at)
    }

    pub(super) fn tariff(&self) -> &'a Tariff {
        &self.catalogue.tariffs[self.line.tariff.latest()]
    }

    pub(super) fn basis(&self) -> VatBasis {
        self.tariff().basis()
    }

    pub(super) fn notify(&mut self, notice: Notice) {
        self.effects.notices.push((self.now(), notice));
    }

    pub(super) fn grant(
        &mut self,
        product: &Id,
        origin: Origin,
        period: Period,
        allowances: Vec<Allowance>,
    ) {
        self.line.grants_given += 1;
        let (id, product) = (self.line.grants_given, product.clone());
        let grant = Grant { id, product, origin, period, allowances };
        self.effects.grants.push(grant.clone());
        self.line.grants.push(grant);
    }

    /// Ends the running grants that `which` picks, now.
    pub(super) fn cut_grants(&mut self, which: impl Fn(&Grant) -> bool) {
        let now = self.now();
        for grant in self.line.grants.iter_mut().filter(|grant| which(grant)) {
            grant.period.end = grant.period.end.min(now);
        }
    }
}

/// What is still owed, either way, can be settled on a deactivated line.
fn outlives_deactivation(command: &Command) -> bool {
    match command {
        Command::Order { order } => order.service().is_staff_only(),
        Command::Lift { service, .. } => service.effect() == Effect::Loan,
        Command::Payout | Command::InvoicePaid { .. } => true,
        Command::Refund { .. } | Command::Reverse { .. } | Command::Undo { .. } => true,
        _ => false,
    }
}
