//! What a country costs this line, and the welcome on first use there.

use chrono::TimeDelta;
use serde::{Deserialize, Serialize};

use super::Transition;
use crate::rating::{data_surcharge, talk_surcharge};
use crate::{Clause, Country, Direction, Kind, Money, Notice, Timestamp, VatBasis, Zone};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Travel {
    pub country: Country,
    /// For calls and messages.
    pub zone: Zone,
    pub basis: VatBasis,
    /// Per minute and per message. In zone 1 these come on top of home's prices, and are mostly zero.
    pub call_out: Money,
    pub call_in: Money,
    pub sms: Money,
    pub data: DataAbroad,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum DataAbroad {
    LikeHome,
    /// Like home, with this on top for each GB.
    Surcharged(Money),
    Priced {
        price: Money,
        block_bytes: u64,
    },
    AddOnNeeded,
}

impl Transition<'_> {
    pub fn travel(&self, country: Country) -> Travel {
        let (catalogue, tariff, now) = (self.catalogue, self.tariff(), self.now());
        let (zone, data_zone) =
            (catalogue.zone(country, Kind::Call, now), catalogue.zone(country, Kind::Data, now));
        let surcharge = |zone| self.line.surcharge_at(now).filter(|_| zone == Zone::One);
        let on_top = |what| match surcharge(zone) {
            Some(_) => talk_surcharge(catalogue, tariff, what, now).price,
            None => Money::ZERO,
        };
        let [call_out, call_in, sms] = match tariff.zone_prices(zone) {
            Some(prices) => {
                [&prices.call_out, &prices.call_in, &prices.sms].map(|price| *price.at(now))
            }
            None => [
                (Kind::Call, Direction::Out),
                (Kind::Call, Direction::In),
                (Kind::Sms, Direction::Out),
            ]
            .map(on_top),
        };
        let data = match (tariff.zone_prices(data_zone), surcharge(data_zone)) {
            (Some(prices), _) => prices.data.as_ref().map_or(DataAbroad::AddOnNeeded, |price| {
                let block_bytes = catalogue.rules.data_blocks.of(data_zone, now).bytes();
                DataAbroad::Priced { price: *price.at(now), block_bytes }
            }),
            (None, None) => DataAbroad::LikeHome,
            (None, Some(Clause::SurchargeNoTie)) if self.line.is_prepaid() => {
                DataAbroad::AddOnNeeded
            }
            (None, Some(_)) => data_surcharge(catalogue, tariff, now)
                .map_or(DataAbroad::LikeHome, DataAbroad::Surcharged),
        };
        Travel { country, zone, basis: tariff.basis(), call_out, call_in, sms, data }
    }

    /// Once a trip: a commuter over the border is not welcomed each morning.
    pub(super) fn welcome(&mut self, country: Country, seen: Timestamp) {
        let pause = TimeDelta::days(self.catalogue.rules.notices.days_between_visits.into());
        self.line.visits.retain(|_, last| seen - *last < pause);
        let known = self.line.visits.get(&country).copied();
        self.line.visits.insert(country, known.map_or(seen, |last| last.max(seen)));
        if known.is_none() && self.line.deactivation.is_none() {
            self.notify(Notice::Welcome { travel: self.travel(country) });
        }
    }
}
