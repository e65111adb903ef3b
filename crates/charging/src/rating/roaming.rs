//! The surcharge in zone 1, lowered to the legal cap.

use super::Rating;
use crate::catalogue::Tariff;
use crate::units::Increment;
use crate::{Catalogue, Direction, Kind, Money, Part, Per, Timestamp, Zone};

/// On the tariff's VAT basis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Surcharge {
    /// The lower of the two below.
    pub price: Money,
    pub contract: Money,
    pub cap: Option<Money>,
    pub increment: Option<Increment>,
}

/// For a minute of a call, or for an SMS sent.
pub fn talk_surcharge(
    catalogue: &Catalogue,
    tariff: &Tariff,
    (kind, direction): (Kind, Direction),
    at: Timestamp,
) -> Surcharge {
    let (terms, caps) = (&tariff.zone_1.surcharge, catalogue.law.caps_at(at));
    let (price, increment, cap) = match (kind, direction) {
        (Kind::Call, Direction::Out) => {
            (&terms.call_out, Some(&terms.call_out_increment), caps.map(|caps| caps.call_out))
        }
        (Kind::Call, Direction::In) => {
            (&terms.call_in, Some(&terms.call_in_increment), caps.and_then(|caps| caps.call_in))
        }
        _ => (&terms.sms, None, caps.map(|caps| caps.sms)),
    };
    let contract = *price.at(at);
    let cap = cap.map(|cap| catalogue.from_net(cap, tariff.basis(), at));
    let price = cap.map_or(contract, |cap| cap.min(contract));
    Surcharge { price, contract, cap, increment: increment.map(|increment| *increment.at(at)) }
}

/// For a gigabyte: the legal cap itself.
pub fn data_surcharge(catalogue: &Catalogue, tariff: &Tariff, at: Timestamp) -> Option<Money> {
    let caps = catalogue.law.caps_at(at)?;
    Some(catalogue.from_net(caps.per_gb, tariff.basis(), at))
}

impl Rating<'_> {
    /// Adds the surcharge to an ordinary call or SMS, if the line pays one.
    pub(super) fn surcharge(&mut self) {
        let Some(clause) = self.line.surcharge.filter(|_| self.zone == Zone::One) else { return };
        let what = (self.record.kind, self.record.direction);
        let Surcharge { price, contract, increment, .. } =
            talk_surcharge(self.line.catalogue, self.line.tariff, what, self.at);
        let mut part = match increment {
            None => Part::new(clause, self.record.quantity, price, Per::Each),
            Some(increment) if self.reason.increment.is_none() => {
                Part::new(clause, self.bill(increment), price, Per::Minute)
            }
            Some(own) => Part {
                increment,
                ..Part::new(clause, own.billed(self.record.quantity), price, Per::Minute)
            },
        };
        part.contract_price = (price < contract).then_some(contract);
        self.reason.parts.push(part);
    }
}
