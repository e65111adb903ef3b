//! Data: allowances, the EU limit, and the stop.

use super::{Rating, data_surcharge};
use crate::{AllowanceKind, Clause, Grant, Origin, Part, Per, Uncovered, VatBasis, Zone};

impl Rating<'_> {
    pub(super) fn data(&mut self) {
        let block = self.line.catalogue.rules.data_blocks.of(self.zone, self.at);
        let billed = self.bill_blocks(block);
        let unpriced = match self.line.tariff.zone_prices(self.zone) {
            Some(prices) => {
                let rest = self.draw(billed, |_| Some(AllowanceKind::WorldData));
                let price = prices.data.as_ref().map(|price| *price.at(self.at));
                self.charge(
                    price.map(|p| Part::new(Clause::Roaming, rest, p, Per::Block(block.0))),
                    rest,
                )
            }
            None if self.zone == Zone::One => self.in_zone_one(billed),
            None => {
                let rest = self.draw(billed, |_| Some(AllowanceKind::Data));
                self.at_base_price(rest)
            }
        };
        self.reason.stopped = unpriced;
    }

    /// Returns the bytes that neither an allowance nor a price covers.
    fn in_zone_one(&mut self, billed: u64) -> u64 {
        let surcharge = self.line.surcharge;
        if surcharge == Some(Clause::SurchargeNoTie) && self.reason.basis == VatBasis::Gross {
            let rest = self.draw(billed, |grant| is_add_on(grant).then_some(AllowanceKind::Data));
            self.reason.uncovered = (rest > 0).then_some(Uncovered::NoTie);
            return rest;
        }
        let limited = |grant: &Grant| grant.allowance(AllowanceKind::EuData).is_some();
        let past_limit = self.draw(billed, |grant| {
            Some(if limited(grant) { AllowanceKind::EuData } else { AllowanceKind::Data })
        });
        let rest = self.draw(past_limit, |grant| limited(grant).then_some(AllowanceKind::Data));
        let stopped = self.at_base_price(rest);

        let (clause, quantity) = match surcharge {
            Some(clause) => {
                let add_ons: Vec<_> =
                    self.running().filter(|g| is_add_on(g)).map(|g| g.id).collect();
                let draws = self.reason.draws.iter().filter(|draw| add_ons.contains(&draw.grant));
                (clause, billed - stopped - draws.map(|draw| draw.quantity).sum::<u64>())
            }
            None => (Clause::SurchargePastEuData, past_limit - rest),
        };
        let price = data_surcharge(self.line.catalogue, self.line.tariff, self.at);
        self.charge(price.map(|price| Part::new(clause, quantity, price, Per::Gb)), quantity);
        stopped
    }

    /// Data has a base price only while nothing but add-ons runs.
    fn at_base_price(&mut self, bytes: u64) -> u64 {
        let package_runs = self.running().any(|grant| !is_add_on(grant));
        let price = self.line.tariff.data_per_mb.as_ref().filter(|_| !package_runs);
        self.charge(price.map(|p| Part::new(Clause::Base, bytes, *p.at(self.at), Per::Mb)), bytes)
    }

    /// Adds the part for `bytes`. With no price there is none, and the bytes come back.
    fn charge(&mut self, part: Option<Part>, bytes: u64) -> u64 {
        let Some(part) = part.filter(|_| bytes > 0) else { return bytes };
        self.reason.parts.push(part);
        0
    }
}

fn is_add_on(grant: &Grant) -> bool {
    grant.origin == Origin::AddOn
}
