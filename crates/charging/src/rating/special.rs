//! Special numbers: never included, and often priced by whoever runs them.

use super::Rating;
use crate::catalogue::{Price, Pricing};
use crate::{Clause, Hold, Id, Money, Part, Per, Uncovered};

impl Rating<'_> {
    pub(super) fn special(&mut self, id: &Id) -> Result<(), Hold> {
        let range = self.line.catalogue.ranges.get(id).ok_or(Hold::UnlistedNumber)?;
        let prices = self.line.tariff.special.get(id).ok_or(Hold::UnlistedNumber)?;
        let increment =
            *range.increment.as_ref().unwrap_or(&self.line.tariff.calls.increment).at(self.at);
        let clause = match range.pricing {
            Pricing::Fixed => Clause::Special,
            Pricing::AtMost | Pricing::Provider => Clause::ProviderLimit,
        };
        let part = |price: &Option<Price>, quantity, per| {
            price.as_ref().map(|price| Part::new(clause, quantity, *price.at(self.at), per))
        };
        let (used, timed) = (self.record.quantity, self.is_call() && prices.minute.is_some());
        let candidates = if self.is_call() {
            [
                part(&prices.call, 1, Per::Each),
                part(&prices.minute, increment.billed(used), Per::Minute),
            ]
        } else {
            [part(&prices.sms, used, Per::Each), None]
        };
        let limit = candidates.into_iter().flatten().max_by_key(Part::amount);
        let mut limit = limit.ok_or(Hold::UnlistedNumber)?;

        match self.reason.increment {
            // In zones 2 to 5 the record has the zone's increment already.
            Some(own) if limit.per == Per::Minute && own != increment => {
                limit.increment = Some(increment);
            }
            None if timed => {
                self.bill(increment);
            }
            _ => {}
        }
        let asked = |price: Money| Part::new(Clause::ProviderPrice, 1, price, Per::Each);
        let part = match (range.pricing, self.record.price) {
            (Pricing::Provider, None) => return Err(Hold::NoProviderPrice),
            (Pricing::AtMost | Pricing::Provider, Some(price)) if price <= limit.amount() => {
                asked(price)
            }
            _ => limit,
        };
        self.reason.parts.push(part);
        self.reason.uncovered = Some(Uncovered::NeverIncluded);
        self.in_full = range.premium;
        Ok(())
    }
}
