//! A postpaid tariff's options: a free trial, then a fee for each month begun.

use serde::{Deserialize, Serialize};

use super::{Line, Transition};
use crate::{EntryKind, Id, Money, Notice, Receipt, Refusal, Timestamp, calendar};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Booking {
    pub product: Id,
    pub since: Timestamp,
    /// The next paid month begins this many months after `since`.
    pub months: u32,
    pub trial: bool,
    pub cancelled: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OptionStatus {
    pub product: Id,
    /// The end of the trial, or of the month that is paid for.
    pub until: Timestamp,
    pub trial: bool,
    /// What the next month will cost, unless the option is cancelled.
    pub renews_for: Option<Money>,
}

impl Booking {
    fn until(&self) -> Timestamp {
        calendar::months_later(self.since, self.months)
    }
}

impl Line {
    fn options(&self) -> impl Iterator<Item = &Booking> {
        self.contract.iter().flat_map(|contract| &contract.options)
    }

    fn option_mut(&mut self, id: &Id) -> Option<&mut Booking> {
        self.contract.as_mut()?.options.iter_mut().find(|booking| booking.product == *id)
    }

    pub(super) fn option_ids(&self) -> impl Iterator<Item = &Id> {
        self.options().map(|booking| &booking.product)
    }
}

impl Transition<'_> {
    /// An option that has run from `since`. Months begun before now were another system's.
    pub(super) fn option_since(&self, id: &Id, since: Timestamp) -> Booking {
        let months = self.catalogue.options[id].free_months.into();
        let mut booking =
            Booking { product: id.clone(), since, months, trial: true, cancelled: false };
        while booking.until() < self.now() {
            (booking.months, booking.trial) = (booking.months + 1, false);
        }
        booking
    }

    /// Takes back a cancellation, or starts the option again with no second trial.
    pub(super) fn book_option(&mut self, id: &Id) -> Result<Receipt, Refusal> {
        let (product, since) = (id.clone(), self.now());
        if !self.postpaid_terms()?.options.contains(id) {
            return Err(Refusal::NotOnSale { product });
        }
        if let Some(booking) = self.line.option_mut(id) {
            if !std::mem::take(&mut booking.cancelled) {
                return Err(Refusal::AlreadyRunning { product });
            }
            self.notify(Notice::Continues { product });
            return Ok(Receipt::default());
        }
        let booking =
            Booking { product: id.clone(), since, months: 1, trial: false, cancelled: false };
        let (receipt, until) = (self.charge_option(id), booking.until());
        self.line.contract.as_mut().ok_or(Refusal::PostpaidOnly)?.options.push(booking);
        self.notify(Notice::Booked { product, fee: receipt.charge, until });
        Ok(receipt)
    }

    pub(super) fn cancel_option(&mut self, id: &Id) -> bool {
        let Some(booking) = self.line.option_mut(id) else { return false };
        if !std::mem::replace(&mut booking.cancelled, true) {
            let until = booking.until();
            self.notify(Notice::Cancelled { product: id.clone(), until });
        }
        true
    }

    pub(super) fn end_options(&mut self) {
        if let Some(contract) = &mut self.line.contract {
            contract.options.clear();
        }
    }

    fn option_fee(&self, id: &Id, at: Timestamp) -> Money {
        *self.catalogue.options[id].fee.at(at)
    }

    fn charge_option(&mut self, id: &Id) -> Receipt {
        self.charge(EntryKind::Option { product: id.clone() }, self.option_fee(id, self.now()))
    }

    fn trial_reminder(&self, booking: &Booking) -> Option<Timestamp> {
        let days = self.catalogue.rules.notices.days_before_trial_end.into();
        (booking.trial && !booking.cancelled).then(|| calendar::days_earlier(booking.until(), days))
    }

    pub(super) fn options_due(&self) -> Option<Timestamp> {
        let due = |own: &Booking| {
            self.trial_reminder(own).and_then(|at| self.ahead(at)).unwrap_or(own.until())
        };
        self.line.options().map(due).min()
    }

    pub(super) fn run_options(&mut self) {
        let Some(contract) = &mut self.line.contract else { return };
        let mut bookings = std::mem::take(&mut contract.options);
        bookings.retain_mut(|booking| {
            let (product, on) = (booking.product.clone(), booking.until());
            if self.trial_reminder(booking) == Some(self.now()) {
                self.notify(Notice::TrialEnding {
                    fee: self.option_fee(&product, on),
                    product,
                    on,
                });
            } else if on <= self.now() && booking.cancelled {
                self.notify(Notice::Ended { product });
                return false;
            }
            if on <= self.now() {
                self.charge_option(&booking.product);
                (booking.months, booking.trial) = (booking.months + 1, false);
            }
            true
        });
        if let Some(contract) = &mut self.line.contract {
            contract.options = bookings;
        }
    }

    pub(super) fn option_statuses(&self) -> Vec<OptionStatus> {
        let status = |booking: &Booking| OptionStatus {
            product: booking.product.clone(),
            until: booking.until(),
            trial: booking.trial,
            renews_for: (!booking.cancelled)
                .then(|| self.option_fee(&booking.product, booking.until())),
        };
        self.line.options().map(status).collect()
    }
}
