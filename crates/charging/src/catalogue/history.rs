//! Every figure that decides a charge, over all time, as text that can be stored and compared.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Display;

use chrono::NaiveDate;

use super::{Allowances, Catalogue, Class, Dated, Day, Price, Pricing, Tariff};
use crate::{Kind, Timestamp, VatBasis, calendar};

/// A figure's values, each with its first day. The first has none.
pub type Timeline = Vec<(Option<NaiveDate>, String)>;

/// By file and key, as in `tariffs.toml: prepaid-base.calls.eu`. Databases store the keys and the
/// values, so their spelling must not change.
pub type PriceHistory = BTreeMap<String, Timeline>;

impl Catalogue {
    pub fn price_history(&self) -> PriceHistory {
        let mut figures = Figures::default();
        for (id, tariff) in &self.tariffs {
            figures.under(format!("tariffs.toml: {id}")).tariff(tariff);
        }
        figures.products(self);
        figures.services(self);
        figures.ranges(self);
        figures.zones(self);
        figures.rules(self);
        figures.history
    }
}

#[derive(Default)]
struct Figures {
    history: PriceHistory,
    /// The file and the table that the next keys stand in.
    table: String,
}

impl Figures {
    fn tariff(&mut self, tariff: &Tariff) {
        let Tariff { calls, sms, mms, zone_1, world, .. } = tariff;
        let surcharge = &zone_1.surcharge;
        for (key, price) in [
            ("calls.ordinary", &calls.ordinary),
            ("calls.eu", &calls.eu),
            ("calls.world", &calls.world),
            ("sms.ordinary", &sms.ordinary),
            ("sms.eu", &sms.eu),
            ("sms.world", &sms.world),
            ("sms.receipt", &sms.receipt),
            ("mms.larger", &mms.larger),
            ("zone-1.mms", &zone_1.mms),
            ("zone-1.surcharge.call-out", &surcharge.call_out),
            ("zone-1.surcharge.call-in", &surcharge.call_in),
            ("zone-1.surcharge.sms", &surcharge.sms),
        ] {
            self.dated(key, price);
        }
        self.dated("calls.increment", &calls.increment);
        self.dated("world.increment", &world.increment);
        self.dated("zone-1.surcharge.call-out-increment", &surcharge.call_out_increment);
        self.dated("zone-1.surcharge.call-in-increment", &surcharge.call_in_increment);
        self.optional("data-per-mb", tariff.data_per_mb.as_ref());
        self.fixed("world.mms-block", world.mms_block);
        self.fixed("zone-1.mms-block", or_none(zone_1.mms_block));
        let sizes = &mms.sizes;
        self.add("mms.sizes", sizes.iter().flat_map(|size| size.price.change_dates()), |at| {
            list(sizes.iter().map(|size| format!("{} up to {}", size.price.at(at), size.up_to)))
        });
        let zones = [&tariff.zone_2, &tariff.zone_3, &tariff.zone_4, &tariff.zone_5];
        for (zone, prices) in (2..=5).zip(zones) {
            self.dated(&format!("zone-{zone}.call-out"), &prices.call_out);
            self.dated(&format!("zone-{zone}.call-in"), &prices.call_in);
            self.dated(&format!("zone-{zone}.sms"), &prices.sms);
            self.dated(&format!("zone-{zone}.mms"), &prices.mms);
            self.optional(&format!("zone-{zone}.data"), prices.data.as_ref());
        }
        for (range, price) in &tariff.special {
            self.optional(&format!("special.{range}.minute"), price.minute.as_ref());
            self.optional(&format!("special.{range}.call"), price.call.as_ref());
            self.optional(&format!("special.{range}.sms"), price.sms.as_ref());
        }
        if let Some(postpaid) = &tariff.postpaid {
            self.dated("postpaid.monthly-fee", &postpaid.monthly_fee);
            self.dated("postpaid.activation-fee", &postpaid.activation_fee);
            self.dated("postpaid.yearly-fee", &postpaid.yearly_fee);
            self.allowances("postpaid.allowances", &postpaid.allowances);
        }
    }

    fn products(&mut self, catalogue: &Catalogue) {
        for (id, package) in &catalogue.packages {
            self.under(format!("products.toml: package.{id}")).dated("fee", &package.fee);
            self.dated("switch-fee", &package.switch_fee);
            self.fixed("days", package.days);
            self.allowances("allowances", &package.allowances);
        }
        for (id, add_on) in &catalogue.add_ons {
            self.under(format!("products.toml: add-on.{id}")).dated("fee", &add_on.fee);
            self.fixed("days", add_on.days);
            self.allowances("allowances", &add_on.allowances);
        }
        for (id, option) in &catalogue.options {
            self.under(format!("products.toml: option.{id}")).dated("fee", &option.fee);
            self.fixed("free-months", option.free_months);
        }
    }

    fn services(&mut self, Catalogue { services, law, .. }: &Catalogue) {
        for (&service, terms) in services {
            self.under(format!("services.toml: {service}")).optional("fee", terms.fee.as_ref());
            self.optional("deposit", terms.deposit.as_ref());
            let days =
                law.fee_caps.iter().flat_map(|cap| cap.at_most.change_dates().chain([cap.from]));
            self.under("law.toml: fee-caps").add(&service.to_string(), days, |at| {
                let cap = |basis| or_none(law.fee_cap(service, basis, at));
                format!("{} prepaid, {} postpaid", cap(VatBasis::Gross), cap(VatBasis::Net))
            });
        }
    }

    fn ranges(&mut self, catalogue: &Catalogue) {
        for (id, range) in &catalogue.ranges {
            self.under(format!("numbers.toml: {id}")).add("numbers", range.from, |at| {
                let exists = range.from.is_none_or(|from| from.0 <= at);
                list(BTreeSet::from_iter(range.numbers.iter().filter(|_| exists)))
            });
            let class = match (range.class, range.pricing) {
                (Class::Ordinary, _) => "ordinary",
                (Class::OrdinarySms, _) => "ordinary-sms",
                (Class::Emergency, _) => "emergency",
                (Class::Free, _) => "free",
                (Class::Special, Pricing::Fixed) => "special, fixed",
                (Class::Special, Pricing::AtMost) => "special, at-most",
                (Class::Special, Pricing::Provider) => "special, provider",
            };
            self.fixed("class", class);
            let increment = range.increment.as_ref();
            self.add("increment", increment.into_iter().flat_map(Dated::change_dates), |at| {
                or_none(increment.map(|increment| increment.at(at)))
            });
        }
    }

    fn zones(&mut self, catalogue: &Catalogue) {
        let Catalogue { countries, zones, law, .. } = catalogue;
        let days: BTreeSet<_> = (zones.zone.iter().filter_map(|placement| placement.from))
            .chain(law.like_home.iter().map(|rule| rule.from))
            .chain(zones.eu_list.change_dates())
            .chain(zones.included.change_dates())
            .collect();
        self.under("zones.toml: country");
        for &country in countries.keys() {
            self.add(&country.to_string(), days.iter().copied(), |at| {
                let zone = |kind| u8::from(catalogue.zone(country, kind, at));
                let lists = [("eu-list", &zones.eu_list), ("included", &zones.included)];
                let lists = lists.into_iter().filter(|(_, set)| set.at(at).contains(country));
                let zone = format!("zone {} (data {})", zone(Kind::Call), zone(Kind::Data));
                list([zone.as_str()].into_iter().chain(lists.map(|(name, _)| name)))
            });
        }
    }

    fn rules(&mut self, Catalogue { rules, law, .. }: &Catalogue) {
        self.under("rules.toml: vat").dated("percent", &rules.vat_percent);
        self.under("rules.toml: data-blocks").dated("home", &rules.data_blocks.home);
        self.dated("zone-1", &rules.data_blocks.zone_1);
        self.dated("world", &rules.data_blocks.world);
        for (table, terms) in [("inactivity", &rules.inactivity), ("payout", &rules.payout)] {
            self.under(format!("rules.toml: {table}")).dated("fee", &terms.fee);
            self.dated("months", &terms.months);
        }
        let days = || law.caps.iter().map(|caps| caps.from);
        self.under("law.toml: caps");
        self.add("per-gb", days(), |at| or_none(law.caps_at(at).map(|caps| caps.per_gb)));
        self.add("call-out", days(), |at| or_none(law.caps_at(at).map(|caps| caps.call_out)));
        self.add("call-in", days(), |at| or_none(law.caps_at(at).and_then(|caps| caps.call_in)));
        self.add("sms", days(), |at| or_none(law.caps_at(at).map(|caps| caps.sms)));
    }

    fn under(&mut self, table: impl Into<String>) -> &mut Self {
        self.table = table.into();
        self
    }

    fn allowances(&mut self, key: &str, allowances: &Allowances) {
        self.add(key, allowances.change_dates(), |at| {
            let limits = allowances.at(at).into_iter().map(|allowance| {
                let limit = allowance.limit.map(|limit| limit.to_string());
                format!("{} {}", allowance.kind, limit.as_deref().unwrap_or("unlimited"))
            });
            list(BTreeSet::from_iter(limits))
        });
    }

    fn optional(&mut self, key: &str, price: Option<&Price>) {
        let days = price.into_iter().flat_map(|price| price.change_dates());
        self.add(key, days, |at| or_none(price.map(|price| price.at(at))));
    }

    fn dated<T: Display>(&mut self, key: &str, figure: &Dated<T>) {
        self.add(key, figure.change_dates(), |at| figure.at(at).to_string());
    }

    fn fixed(&mut self, key: &str, figure: impl Display) {
        self.add(key, [], |_| figure.to_string());
    }

    /// `days` are those on which `value` may change.
    fn add(
        &mut self,
        key: &str,
        days: impl IntoIterator<Item = Day>,
        value: impl Fn(Timestamp) -> String,
    ) {
        let mut timeline = vec![(None, value(Timestamp::MIN_UTC))];
        let days = BTreeSet::from_iter(days).into_iter();
        timeline.extend(days.map(|Day(at)| (Some(calendar::date_of(at)), value(at))));
        timeline.dedup_by(|later, earlier| later.1 == earlier.1);
        self.history.insert(format!("{}.{key}", self.table), timeline);
    }
}

fn or_none(figure: Option<impl Display>) -> String {
    figure.map_or_else(|| "none".into(), |figure| figure.to_string())
}

fn list(items: impl IntoIterator<Item = impl Display>) -> String {
    let items: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
    or_none((!items.is_empty()).then(|| items.join(", ")))
}
