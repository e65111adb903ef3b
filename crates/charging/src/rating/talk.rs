//! Calls and messages.

use super::Rating;
use crate::catalogue::{Class, Price, ZonePrices};
use crate::units::{Increment, Volume};
use crate::{AllowanceKind, Clause, Country, Destination, Hold, Kind, Money, Part, Per};
use crate::{Uncovered, Zone};

impl Rating<'_> {
    pub(super) fn talk(&mut self) -> Result<(), Hold> {
        if !self.record.is_outgoing() {
            return self.incoming();
        }
        let to = self.destination()?;
        self.reason.to = Some(to.clone());
        if to == Destination::Emergency {
            return Ok(());
        }
        let visited = self.line.tariff.zone_prices(self.zone);
        if let Some(prices) = visited {
            self.at_zone_price(Clause::Roaming, prices);
        }
        match to {
            Destination::Special(range) => self.special(&range)?,
            Destination::Emergency | Destination::Free => {}
            _ if visited.is_some() => {}
            Destination::Ordinary | Destination::Vpn => self.ordinary(),
            Destination::Abroad(country) if self.zone == Zone::Home => self.international(country),
            Destination::Abroad(country) => {
                let zone = self.line.catalogue.zone(country, self.record.kind, self.at);
                match self.line.tariff.zone_prices(zone) {
                    Some(prices) => self.at_zone_price(Clause::OutOfZoneOne, prices),
                    None => self.ordinary(),
                }
            }
        }
        Ok(())
    }

    fn incoming(&mut self) -> Result<(), Hold> {
        if self.is_call() {
            match self.line.tariff.zone_prices(self.zone) {
                Some(prices) => self.at_zone_price(Clause::Roaming, prices),
                None => self.surcharge(),
            }
        } else if self.record.price.is_some_and(Money::is_positive)
            && let Destination::Special(range) = self.destination()?
        {
            self.special(&range)?;
            self.reason.to = Some(Destination::Special(range));
        }
        Ok(())
    }

    fn destination(&self) -> Result<Destination, Hold> {
        let peer = self.record.peer.as_ref().ok_or(Hold::UnlistedNumber)?;
        let Some((id, range)) = self.line.catalogue.range_of(peer, self.at) else {
            let abroad = peer.country().filter(|&country| country != Country::HOME);
            return abroad.map(Destination::Abroad).ok_or(Hold::UnlistedNumber);
        };
        let vpn = self.line.in_vpn
            && self.is_call()
            && self.zone == Zone::Home
            && self.running().any(|grant| grant.allowance(AllowanceKind::VpnMinutes).is_some());
        match range.class {
            Class::Ordinary if vpn => Ok(Destination::Vpn),
            Class::OrdinarySms if self.is_call() => Err(Hold::UnlistedNumber),
            Class::Ordinary | Class::OrdinarySms => Ok(Destination::Ordinary),
            Class::Emergency => Ok(Destination::Emergency),
            Class::Free => Ok(Destination::Free),
            Class::Special => Ok(Destination::Special(id.clone())),
        }
    }

    fn ordinary(&mut self) {
        let tariff = self.line.tariff;
        let kind = match self.reason.to {
            Some(Destination::Vpn) => AllowanceKind::VpnMinutes,
            _ => self.either(AllowanceKind::Minutes, AllowanceKind::Sms),
        };
        let billed = self.bill(*tariff.calls.increment.at(self.at));
        let rest = self.draw(billed, |_| Some(kind));
        self.price(Clause::Base, rest, self.either(&tariff.calls.ordinary, &tariff.sms.ordinary));
        self.surcharge();
    }

    fn international(&mut self, country: Country) {
        let (tariff, zones) = (self.line.tariff, &self.line.catalogue.zones);
        let kind = self.either(AllowanceKind::IntlMinutes, AllowanceKind::IntlSms);
        let mut rest = self.bill(*tariff.calls.increment.at(self.at));
        if zones.included.at(self.at).contains(country) {
            rest = self.draw(rest, |_| Some(kind));
        } else if self.running().any(|grant| grant.allowance(kind).is_some()) {
            self.reason.uncovered = Some(Uncovered::CountryNotIncluded);
        } else {
            self.reason.uncovered = Some(Uncovered::NoAllowance);
        }
        if zones.eu_list.at(self.at).contains(country) {
            self.price(Clause::ToEu, rest, self.either(&tariff.calls.eu, &tariff.sms.eu));
        } else {
            self.price(Clause::ToWorld, rest, self.either(&tariff.calls.world, &tariff.sms.world));
        }
    }

    fn at_zone_price(&mut self, clause: Clause, prices: &ZonePrices) {
        let billed = self.bill(*self.line.tariff.world.increment.at(self.at));
        let call = if self.record.is_outgoing() { &prices.call_out } else { &prices.call_in };
        self.price(clause, billed, self.either(call, &prices.sms));
    }

    pub(super) fn receipt(&mut self) {
        self.reason.uncovered = Some(Uncovered::NeverIncluded);
        self.price(Clause::Receipt, self.record.quantity, &self.line.tariff.sms.receipt);
    }

    pub(super) fn mms(&mut self) {
        if !self.record.is_outgoing() {
            return;
        }
        let (tariff, size) = (self.line.tariff, self.record.quantity);
        self.reason.uncovered = Some(Uncovered::NeverIncluded);
        let (clause, price, block) = match tariff.zone_prices(self.zone) {
            Some(prices) => (Clause::Roaming, &prices.mms, Some(tariff.world.mms_block)),
            None if self.zone == Zone::One => {
                (Clause::Roaming, &tariff.zone_1.mms, tariff.zone_1.mms_block)
            }
            None => {
                let step = tariff.mms.sizes.iter().find(|step| size <= step.up_to.bytes());
                (Clause::Mms, step.map_or(&tariff.mms.larger, |step| &step.price), None)
            }
        };
        let (quantity, per) = match block {
            Some(block) => (self.bill_blocks(block), Per::Block(block.0)),
            None => (1, Per::Each),
        };
        self.reason.parts.push(Part::new(clause, quantity, *price.at(self.at), per));
    }

    pub(super) fn is_call(&self) -> bool {
        self.record.kind == Kind::Call
    }

    fn either<T>(&self, for_call: T, for_sms: T) -> T {
        if self.is_call() { for_call } else { for_sms }
    }

    /// The billed quantity. Messages know no increment.
    pub(super) fn bill(&mut self, increment: Increment) -> u64 {
        if self.record.kind != Kind::Sms {
            self.reason.increment = Some(increment);
            self.reason.billed = increment.billed(self.record.quantity);
        }
        self.reason.billed
    }

    pub(super) fn bill_blocks(&mut self, block: Volume) -> u64 {
        self.bill(block.into())
    }

    fn price(&mut self, clause: Clause, quantity: u64, price: &Price) {
        if quantity > 0 {
            let per = self.either(Per::Minute, Per::Each);
            self.reason.parts.push(Part::new(clause, quantity, *price.at(self.at), per));
        }
    }
}
