//! Add-ons (prepaid terms 4.3). One that does not renew is nothing but its grant.

use serde::{Deserialize, Serialize};

use super::{Line, Transition};
use crate::catalogue::AddOn;
use crate::{EntryKind, Id, Money, Notice, Origin, Receipt, Refusal, Timestamp};

/// A running add-on of the renewing kind.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Booking {
    pub product: Id,
    pub until: Timestamp,
    pub cancelled: bool,
    /// The customer has been told that credit will not cover the renewal.
    #[serde(default, skip_serializing_if = "crate::is_default")]
    pub reminded: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AddOnStatus {
    pub product: Id,
    pub until: Timestamp,
    /// What it will cost then, if it renews.
    pub renews_for: Option<Money>,
}

impl Line {
    pub(super) fn add_on_ids(&self) -> impl Iterator<Item = &Id> {
        self.add_ons.iter().map(|booking| &booking.product)
    }
}

impl Transition<'_> {
    pub(super) fn book_add_on(&mut self, id: &Id, terms: &AddOn) -> Result<Receipt, Refusal> {
        let product = id.clone();
        if !terms.on_sale.is_open(self.now()) {
            return Err(Refusal::NotOnSale { product });
        }
        if self.line.add_on_ids().any(|booked| booked == id) {
            return Err(Refusal::AlreadyRunning { product });
        }
        let (receipt, until) = self.start_add_on(id, terms)?;
        if terms.renews {
            self.line.add_ons.push(Booking {
                product: id.clone(),
                until,
                cancelled: false,
                reminded: false,
            });
        }
        self.notify(Notice::Booked { product, fee: receipt.charge, until });
        Ok(receipt)
    }

    pub(super) fn cancel_add_on(&mut self, id: &Id) -> bool {
        let renewing =
            self.line.add_ons.iter_mut().find(|add_on| add_on.product == *id && !add_on.cancelled);
        let Some(booking) = renewing else { return false };
        booking.cancelled = true;
        let until = booking.until;
        self.notify(Notice::Cancelled { product: id.clone(), until });
        true
    }

    fn add_on_fee(&self, terms: &AddOn, at: Timestamp) -> Money {
        self.catalogue.from_gross(*terms.fee.at(at), self.basis(), at)
    }

    fn start_add_on(&mut self, id: &Id, terms: &AddOn) -> Result<(Receipt, Timestamp), Refusal> {
        let (fee, period) = (self.add_on_fee(terms, self.now()), terms.period_from(self.now()));
        self.require_credit(fee)?;
        let receipt = self.charge(EntryKind::AddOn { product: id.clone() }, fee);
        self.grant(id, Origin::AddOn, period, terms.allowances.at(period.start));
        Ok((receipt, period.end))
    }

    pub(super) fn add_ons_due(&self) -> Option<Timestamp> {
        let due = |booking: &Booking| {
            let may_fail = self.line.is_prepaid() && !booking.cancelled;
            let reminder = self.ahead(self.reminder_of(booking.until)).filter(|_| may_fail);
            reminder.unwrap_or(booking.until)
        };
        self.line.add_ons.iter().map(due).min()
    }

    pub(super) fn run_add_ons(&mut self) {
        for booking in std::mem::take(&mut self.line.add_ons) {
            if booking.until > self.now() {
                self.line.add_ons.push(booking);
                continue;
            }
            let (terms, product) =
                (&self.catalogue.add_ons[&booking.product], booking.product.clone());
            let renews = terms.renews && !booking.cancelled;
            match renews.then(|| self.start_add_on(&product, terms)) {
                Some(Ok((receipt, until))) => {
                    self.line.add_ons.push(Booking { until, reminded: false, ..booking });
                    self.notify(Notice::Renewed { product, fee: receipt.charge, until });
                }
                Some(Err(Refusal::CreditShort { price: fee, short })) => {
                    self.notify(Notice::NotRenewed { product, fee, short });
                }
                _ => self.notify(Notice::Ended { product }),
            }
        }
    }

    pub(super) fn add_on_statuses(&self) -> Vec<AddOnStatus> {
        let running = self.running_grants().filter(|grant| grant.origin == Origin::AddOn);
        let status = |product: &Id, until| {
            let renews = self
                .line
                .add_ons
                .iter()
                .any(|add_on| add_on.product == *product && !add_on.cancelled);
            let renews_for =
                renews.then(|| self.add_on_fee(&self.catalogue.add_ons[product], until));
            AddOnStatus { product: product.clone(), until, renews_for }
        };
        running.map(|grant| status(&grant.product, grant.period.end)).collect()
    }
}
