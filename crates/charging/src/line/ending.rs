//! Deactivation, payout and forfeiture (prepaid terms 7.2).

use serde::{Deserialize, Serialize};

use super::{Line, Transition};
use crate::{Account, EntryKind, Money, Month, Notice, Receipt, Refusal, Timestamp, calendar};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Deactivation {
    pub at: Timestamp,
    /// `None` once the credit has been paid out or forfeited.
    pub payout_until: Option<Timestamp>,
}

impl Line {
    /// Paid credit that the customer can neither use nor have paid out, and that no invoice will
    /// take: a refund or a deposit that came back after the payout, or after its time.
    pub fn credit_to_repay(&self) -> Money {
        let Some(Deactivation { at, payout_until: None }) = self.deactivation else {
            return Money::ZERO;
        };
        let invoice_to_come = (self.contract.as_ref())
            .is_some_and(|contract| contract.month <= Month::of(at) || !contract.items.is_empty());
        let paid = (self.credit.balance() - self.credit.bonus()).max(Money::ZERO);
        if invoice_to_come { Money::ZERO } else { paid.floor_to_cent() }
    }
}

impl Transition<'_> {
    /// Books [credit to repay](Line::credit_to_repay) that staff have sent. It costs no fee.
    pub fn repay(&mut self, amount: Money) -> Result<(), Refusal> {
        let most = self.line.credit_to_repay();
        if !amount.is_positive() || amount > most {
            return Err(Refusal::BadAmount { most });
        }
        self.withdraw(EntryKind::Payout, Account::Bank, amount, false);
        Ok(())
    }

    pub(super) fn deactivate(&mut self) -> Receipt {
        let at = self.now();
        let until = calendar::months_later(at, self.catalogue.rules.payout.months_at(at));
        let has_credit = self.line.is_prepaid() || self.line.credit.balance().is_positive();
        let payout_until = has_credit.then_some(until);
        self.cut_grants(|_| true);
        self.end_options();
        self.line.package = None;
        self.line.add_ons.clear();
        self.line.idle = None;
        self.line.reservations.clear();
        self.line.deactivation = Some(Deactivation { at, payout_until });
        self.notify(Notice::Deactivated { payout_until });
        Receipt::default()
    }

    pub(super) fn payout(&mut self) -> Result<Receipt, Refusal> {
        let deactivation = self.line.deactivation.ok_or(Refusal::StillActive)?;
        deactivation.payout_until.ok_or(Refusal::PayoutOver)?;
        let (now, gross) = (self.now(), crate::VatBasis::Gross);
        let fee = *self.catalogue.rules.payout.fee.at(now);
        let from_bonus = self.take(now, EntryKind::PayoutFee, gross, Account::Revenue, fee);
        let amount = (self.line.credit.balance() - self.line.credit.bonus()).floor_to_cent();
        if !amount.is_positive() {
            return Err(Refusal::NothingToPayOut { fee });
        }
        self.withdraw(EntryKind::Payout, Account::Bank, amount, false);
        self.notify(Notice::PaidOut { amount });
        self.forfeit();
        Ok(Receipt { charge: fee, from_bonus, paid_out: Some(amount), ..Receipt::default() })
    }

    fn forfeit(&mut self) {
        if let Some(deactivation) = &mut self.line.deactivation {
            deactivation.payout_until = None;
        }
        let amount = self.line.credit.balance();
        if amount.is_positive() {
            self.withdraw(EntryKind::Forfeit, Account::Revenue, amount, true);
        }
    }

    /// The payout's deadline, and when the customer is reminded of it.
    fn payout_dates(&self) -> Option<(Timestamp, Timestamp)> {
        let until = self.line.deactivation?.payout_until?;
        let days = self.catalogue.rules.notices.days_before_forfeit;
        Some((until, calendar::days_earlier(until, days.into())))
    }

    pub(super) fn ending_due(&self) -> Option<Timestamp> {
        let (until, reminder) = self.payout_dates()?;
        Some(self.ahead(reminder).unwrap_or(until))
    }

    pub(super) fn run_ending(&mut self) {
        let Some((until, reminder)) = self.payout_dates() else { return };
        let amount = self.line.credit.balance();
        let notice = if until <= self.now() {
            self.forfeit();
            Notice::Forfeited { amount }
        } else if reminder == self.now() {
            Notice::PayoutDeadline { until }
        } else {
            return;
        };
        if amount.is_positive() {
            self.notify(notice);
        }
    }
}
