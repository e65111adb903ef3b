//! Faults that only show between the catalogue's files, and prices that the law lowers.

use std::collections::BTreeMap;

use rust_decimal::Decimal;
use strum::IntoEnumIterator;

use super::{Activity, Allowances, Caps, Catalogue, Class, CountrySet, Day, Fault, Price, Sale};
use crate::service::FeeRule;
use crate::{AllowanceKind, Country, Money, Service, Timestamp, VatBasis, Zone, calendar};

pub(super) fn faults(catalogue: &Catalogue) -> Vec<Fault> {
    let mut check = Check { catalogue, faults: Vec::new() };
    check.countries();
    check.zones();
    check.ranges();
    check.tariffs();
    check.products();
    check.services();
    check.law();
    check.rules();
    check.faults
}

struct Check<'a> {
    catalogue: &'a Catalogue,
    faults: Vec<Fault>,
}

impl Check<'_> {
    fn fault(&mut self, file: &str, place: impl Into<String>, message: impl Into<String>) {
        self.faults.push(Fault::new(file, place, message));
    }

    fn countries(&mut self) {
        if !self.catalogue.countries.contains_key(&Country::HOME) {
            self.fault("countries.toml", "AT", "the home country is missing");
        }
        for (&country, info) in &self.catalogue.countries {
            let others = CountrySet(info.regions.keys().copied().collect());
            self.known("countries.toml", &format!("{country}.regions"), &others);
            for code in info.network_codes() {
                if let Some(other) = self.catalogue.networks.get(&code).filter(|&&c| c != country) {
                    let (key, code) = match code {
                        (mcc, None) => ("mcc", mcc.to_string()),
                        (mcc, Some(mnc)) => ("networks", format!("{mcc}-{mnc:02}")),
                    };
                    let message = format!("{code} also stands under {other}");
                    self.fault("countries.toml", format!("{country}.{key}"), message);
                }
            }
            if info.networks.iter().any(|place| matches!(place, crate::Place::Country(_))) {
                let message = "write a network as MCC-MNC, such as 310-140";
                self.fault("countries.toml", format!("{country}.networks"), message);
            }
        }
    }

    fn known(&mut self, file: &str, place: &str, set: &CountrySet) {
        for country in set.0.iter().filter(|c| !self.catalogue.countries.contains_key(c)) {
            self.fault(file, place, format!("{country} is not in countries.toml"));
        }
    }

    fn zones(&mut self) {
        let zones = &self.catalogue.zones;
        zones.eu_list.values().for_each(|set| self.known("zones.toml", "eu-list", set));
        zones.included.values().for_each(|set| self.known("zones.toml", "included", set));
        let mut seen = BTreeMap::new();
        for placement in &zones.zone {
            let place = format!("zone {}", placement.number.number());
            self.known("zones.toml", &place, &placement.countries);
            if placement.number == Zone::Home {
                self.fault("zones.toml", &place, "the zones are 1 to 5");
            }
            for &country in &placement.countries.0 {
                let key = (country, placement.from, placement.data_only);
                if let Some(other) = seen.insert(key, placement.number.number()) {
                    let message =
                        format!("overlap: {country} is in zone {other} from the same date");
                    self.fault("zones.toml", &place, message);
                }
            }
        }
    }

    fn ranges(&mut self) {
        let mut seen = BTreeMap::new();
        for (id, range) in &self.catalogue.ranges {
            for pattern in &range.numbers {
                if let Some(other) = seen.insert((pattern, range.from), id) {
                    let message = format!("overlap: {pattern} also stands in {other}");
                    self.fault("numbers.toml", format!("{id}.numbers"), message);
                }
            }
        }
    }

    fn tariffs(&mut self) {
        let catalogue = self.catalogue;
        let special = |id| catalogue.ranges.get(id).is_some_and(|r| r.class == Class::Special);
        for (id, tariff) in &catalogue.tariffs {
            for range in catalogue.ranges.keys().filter(|range| special(*range)) {
                let prices = tariff.special.get(range).map(|p| [&p.minute, &p.call, &p.sms]);
                if prices.into_iter().flatten().all(Option::is_none) {
                    let message = format!("the number range {range} has no price");
                    self.fault("tariffs.toml", format!("{id}.special"), message);
                }
            }
            for range in tariff.special.keys().filter(|range| !special(*range)) {
                let message = "numbers.toml has no special range of this name";
                self.fault("tariffs.toml", format!("{id}.special.{range}"), message);
            }
            if !tariff.mms.sizes.is_sorted_by(|a, b| a.up_to < b.up_to) {
                self.fault(
                    "tariffs.toml",
                    format!("{id}.mms.sizes"),
                    "list them from small to large",
                );
            }
            let Some(postpaid) = &tariff.postpaid else { continue };
            let place = format!("{id}.postpaid");
            self.terms("tariffs.toml", &place, &postpaid.allowances, &postpaid.on_sale);
            let sound = Decimal::ZERO..=Decimal::ONE_HUNDRED;
            if postpaid.index_band_percent.is_some_and(|band| !sound.contains(&band)) {
                self.fault("tariffs.toml", &place, "index-band-percent lies between 0 and 100");
            }
            for option in postpaid.options.iter().filter(|o| !catalogue.options.contains_key(*o)) {
                self.fault("tariffs.toml", &place, format!("products.toml has no option {option}"));
            }
        }
    }

    fn terms(&mut self, file: &str, place: &str, allowances: &Allowances, sale: &Sale) {
        let has = |wanted| allowances.kinds().any(|kind| kind == wanted);
        if has(AllowanceKind::EuData) && !has(AllowanceKind::Data) {
            self.fault(file, place, "eu-data is a part of data, which is missing");
        }
        if sale.from.zip(sale.until).is_some_and(|(from, until)| from >= until) {
            self.fault(file, place, "on-sale ends before it begins");
        }
    }

    fn products(&mut self) {
        let Catalogue { tariffs, packages, add_ons, options, .. } = self.catalogue;
        for (id, package) in packages {
            let place = format!("package.{id}");
            self.terms("products.toml", &place, &package.allowances, &package.on_sale);
        }
        for (id, add_on) in add_ons {
            let place = format!("add-on.{id}");
            self.terms("products.toml", &place, &add_on.allowances, &add_on.on_sale);
            if add_on.allowances.kinds().count() != 1 {
                self.fault("products.toml", place, "an add-on gives exactly one allowance");
            }
        }
        let mut ids: Vec<_> = tariffs.keys().chain(packages.keys()).collect();
        ids.extend(add_ons.keys().chain(options.keys()));
        ids.sort();
        for pair in ids.windows(2).filter(|pair| pair[0] == pair[1]) {
            self.fault("products.toml", pair[0].as_str(), "two products or tariffs have this id");
        }
        let plain = |b: u8| b.is_ascii_lowercase() || b.is_ascii_digit() || b == b'-';
        for id in ids.iter().filter(|id| id.is_empty() || !id.bytes().all(plain)) {
            let file = if tariffs.contains_key(*id) { "tariffs.toml" } else { "products.toml" };
            self.fault(file, id.as_str(), "an id is made of a to z, digits and hyphens");
        }
    }

    fn services(&mut self) {
        let has_fee = |service: &Service| service.fee_rule() != FeeRule::NewContract;
        for service in Service::iter().filter(has_fee) {
            if self.catalogue.services.get(&service).is_none_or(|terms| terms.fee.is_none()) {
                self.fault("services.toml", service.to_string(), "this service has no fee");
            }
        }
    }

    fn rules(&mut self) {
        let rules = &self.catalogue.rules;
        let mut require = |holds: bool, place: &str, message: &str| {
            if !holds {
                self.fault("rules.toml", place, message);
            }
        };
        let vat_fits = rules.vat_percent.values().all(|&percent| percent <= 100);
        require(vat_fits, "vat-percent", "it lies between 0 and 100");
        require(rules.largest_amount.is_positive(), "largest-amount", "it must be above zero");
        let warns_in_time = (1..100).contains(&rules.notices.percent);
        require(warns_in_time, "notices.percent", "it lies between 1 and 99");
        for activity in Activity::iter() {
            let has_rate =
                rules.activities.get(&activity).is_some_and(|rate| *rate > Decimal::ZERO);
            let place = format!("activities.{}", <&str>::from(activity));
            require(has_rate, &place, "it needs a rate above zero");
        }
    }

    fn law(&mut self) {
        let law = &self.catalogue.law;
        for pair in law.caps.windows(2).filter(|pair| pair[0].from >= pair[1].from) {
            let message = format!("overlap: it follows the caps from {}", pair[0].from);
            self.fault("law.toml", format!("caps from {}", pair[1].from), message);
        }
        for caps in &law.caps {
            let mut figures =
                [caps.per_gb, caps.call_out, caps.sms].into_iter().chain(caps.call_in);
            if figures.any(|cap| cap.is_negative() || cap > Money::from_cents(10_000)) {
                let place = format!("caps from {}", caps.from);
                self.fault("law.toml", place, "a cap lies between 0 and 100");
            }
        }
        law.like_home.iter().for_each(|rule| self.known("law.toml", "like-home", &rule.countries));
    }
}

pub(super) fn warnings(catalogue: &Catalogue, now: Timestamp) -> Vec<Fault> {
    let law = &catalogue.law;
    let mut warnings = Vec::new();
    // Warns of the first moment, now or later, at which `cap` is under `price`.
    let mut compare =
        |file, place: String, price: &Price, cap: &dyn Fn(Timestamp) -> Option<Money>| {
            let legal =
                law.caps.iter().map(|caps| caps.from).chain(law.fee_caps.iter().map(|c| c.from));
            let later = legal.chain(price.change_dates()).map(|Day(at)| at).filter(|&at| at > now);
            let above = later.chain([now]).filter_map(|at| Some((at, cap(at)?, *price.at(at))));
            if let Some((at, cap, price)) = above.filter(|(_, cap, price)| price > cap).min() {
                let date = calendar::date_of(at);
                let message = format!("{price} is above the legal cap on {date}; {cap} is charged");
                warnings.push(Fault::new(file, place, message));
            }
        };
    for (id, tariff) in &catalogue.tariffs {
        let surcharge = &tariff.zone_1.surcharge;
        let mut capped = |key, price, of: fn(&Caps) -> Option<Money>| {
            let cap = |at| Some(catalogue.from_net(of(law.caps_at(at)?)?, tariff.basis(), at));
            compare("tariffs.toml", format!("{id}.zone-1.surcharge.{key}"), price, &cap);
        };
        capped("call-out", &surcharge.call_out, |caps| Some(caps.call_out));
        capped("call-in", &surcharge.call_in, |caps| caps.call_in);
        capped("sms", &surcharge.sms, |caps| Some(caps.sms));
    }
    for (&service, terms) in &catalogue.services {
        if let Some(fee) = &terms.fee {
            let cap = |at| law.fee_cap(service, VatBasis::Gross, at);
            compare("services.toml", format!("{service}.fee"), fee, &cap);
        }
    }
    warnings
}
