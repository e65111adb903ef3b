//! What use would cost and whether it would go through, by dry runs of authorisation and rating.

use super::{Denial, Meter, Request, Transition};
use crate::rating::data_surcharge;
use crate::statement::Usage;
use crate::units::MINUTE;
use crate::{AllowanceKind, Clause, Country, DataAbroad, Direction, Effects, Hold, Id, Kind};
use crate::{Money, Number, Origin, Place, Rated, Record, Zone};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Estimate {
    pub charge: Money,
    /// As it would stand on a statement. It ends at a stop that credit or lifting a bar cannot move.
    pub usage: Usage,
    pub stop: Option<Stop>,
}

/// Where the network would end the use, and why.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stop {
    /// Zero if it would not begin.
    pub after: u64,
    pub denial: Denial,
}

impl Estimate {
    /// The number's provider sets the price, so the charge is only its limit.
    pub fn is_at_most(&self) -> bool {
        self.usage.reason.parts.iter().any(|part| part.clause == Clause::ProviderLimit)
    }

    /// Why none of it would go through.
    pub fn denial(&self) -> Option<Denial> {
        self.stop.filter(|stop| stop.after == 0).map(|stop| stop.denial)
    }

    /// False for data that would not flow at any price.
    pub fn has_price(&self) -> bool {
        self.usage.kind != Kind::Data || self.denial().is_none_or(|why| why == Denial::NoCredit)
    }
}

/// What this line would find in a country today. Each estimate is for the first unit of use.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outlook {
    pub country: Country,
    pub zone: Zone,
    pub data_zone: Zone,
    pub call_home: Estimate,
    /// Absent where the country has no numbers of its own.
    pub call_local: Option<Estimate>,
    pub call_in: Estimate,
    pub sms: Estimate,
    pub mms: Estimate,
    pub data: Estimate,
    /// Why zone 1 costs more than home, if it does.
    pub surcharge: Option<Clause>,
    /// The allowances that data there draws on.
    pub meters: Vec<Meter>,
    /// For each GB beyond the EU allowance, where that applies.
    pub past_eu_data: Option<Money>,
    /// Those on sale whose data works there, the cheapest first.
    pub add_ons: Vec<Id>,
}

impl Transition<'_> {
    /// Changes nothing. The record is a [checked](Record::checked) one that starts now.
    pub fn estimate(&self, record: &Record, in_vpn: bool) -> Result<Estimate, Hold> {
        let stop = self.dry_run(|transition| transition.stop(record, in_vpn));
        let quantity = match stop {
            Some(Stop {
                after,
                denial: Denial::DataStopped | Denial::SpendingLimit | Denial::PremiumTimeLimit,
            }) => after,
            _ => record.quantity,
        };
        let record = Record { quantity, ..record.clone() }.at_provider_limit();
        let Rated { charge, mut reason, .. } =
            self.dry_run(|transition| transition.rate(&record, in_vpn))?;
        // The stop says this; a statement counts only what slipped through after it.
        reason.stopped = 0;
        let usage = Usage {
            kind: record.kind,
            direction: record.direction,
            peer: record.peer.map(|peer| peer.to_string()),
            end: None,
            bytes_sent: None,
            bytes_received: None,
            reason,
        };
        Ok(Estimate { charge, usage, stop })
    }

    pub fn outlook(&self, country: Country) -> Result<Outlook, Hold> {
        let (catalogue, now) = (self.catalogue, self.now());
        let probe = |kind, direction, to: Option<Country>| {
            let quantity = if kind == Kind::Call { MINUTE } else { 1 };
            let (peer, place) = (to.and_then(Number::example_in), Place::Country(country));
            let record = Record { direction, peer, place, ..Record::new(now, kind, quantity) };
            self.estimate(&record, false)
        };
        let (travel, home) = (self.travel(country), Some(Country::HOME));
        let data_zone = catalogue.zone(country, Kind::Data, now);
        let meters = self.data_meters(data_zone, travel.data);
        let has_eu_limit = meters.iter().any(|meter| meter.kind == AllowanceKind::EuData);
        Ok(Outlook {
            country,
            zone: travel.zone,
            data_zone,
            call_home: probe(Kind::Call, Direction::Out, home)?,
            call_local: probe(Kind::Call, Direction::Out, Some(country)).ok(),
            call_in: probe(Kind::Call, Direction::In, None)?,
            sms: probe(Kind::Sms, Direction::Out, home)?,
            mms: probe(Kind::Mms, Direction::Out, home)?,
            data: probe(Kind::Data, Direction::Out, None)?,
            surcharge: self.line.surcharge_at(now).filter(|_| travel.zone == Zone::One),
            past_eu_data: data_surcharge(catalogue, self.tariff(), now)
                .filter(|_| has_eu_limit && travel.data == DataAbroad::LikeHome),
            meters,
            add_ons: self.add_ons_giving(data_allowance(data_zone)),
        })
    }

    fn dry_run<T>(&self, run: impl FnOnce(&mut Transition<'_>) -> T) -> T {
        let mut line = self.line.clone();
        run(&mut Transition {
            line: &mut line,
            catalogue: self.catalogue,
            effects: Effects::default(),
        })
    }

    /// Asks as the network does: once, and again when what was granted is used.
    fn stop(&mut self, record: &Record, in_vpn: bool) -> Option<Stop> {
        let mut after = 0;
        // The same total again would pass for a retry.
        for quantity in [record.quantity, record.quantity.saturating_add(1)] {
            let record = Record { quantity, ..record.clone() };
            match self.authorise("", &Request { record, minute_price: None }, in_vpn) {
                Ok(granted) if granted.quantity >= quantity => break,
                Ok(granted) => after = granted.quantity,
                Err(denial) => return Some(Stop { after, denial }),
            }
        }
        None
    }

    fn data_meters(&self, zone: Zone, data: DataAbroad) -> Vec<Meter> {
        let mut meters = self.status().meters;
        let has_eu_limit = meters.iter().any(|meter| meter.kind == AllowanceKind::EuData);
        let own = if has_eu_limit && zone == Zone::One {
            AllowanceKind::EuData
        } else {
            data_allowance(zone)
        };
        meters.retain(|meter| match meter.origin {
            Origin::AddOn => meter.kind == data_allowance(zone),
            _ => meter.kind == own && (zone.is_world() || data != DataAbroad::AddOnNeeded),
        });
        meters
    }

    fn add_ons_giving(&self, kind: AllowanceKind) -> Vec<Id> {
        let mut fitting: Vec<_> = (self.catalogue.add_ons.iter())
            .filter(|(_, terms)| terms.on_sale.is_open(self.now()))
            .filter(|(_, terms)| terms.allowances.kinds().any(|given| given == kind))
            .collect();
        fitting.sort_by_key(|(_, terms)| *terms.fee.at(self.now()));
        fitting.into_iter().map(|(id, _)| id.clone()).collect()
    }
}

fn data_allowance(zone: Zone) -> AllowanceKind {
    if zone.is_world() { AllowanceKind::WorldData } else { AllowanceKind::Data }
}
