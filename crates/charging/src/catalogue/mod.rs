//! Tariffs, zones, number ranges, fees and legal caps, read from dated TOML.

mod check;
mod dated;
mod fault;
mod geography;
mod history;
mod law;
mod numbers;
mod products;
mod rules;
mod tariff;

use std::collections::BTreeMap;

use rust_decimal::Decimal;
use serde::Deserialize;
use serde::de::DeserializeOwned;

pub use dated::{Dated, Day, Price};
pub use fault::{Fault, Faults};
pub use geography::{CountryInfo, CountrySet, Region, Zones};
pub use history::{PriceHistory, Timeline};
pub use law::{Caps, Law};
pub use numbers::{Class, NumberRange, Pattern, Pricing};
pub(crate) use products::with_eu_data;
pub use products::{AddOn, Allowances, EuData, OptionTerms, Package, Sale};
pub use rules::{Activity, FreeCase, Rules, ServiceFee};
pub use tariff::{Postpaid, SpecialPrice, Surcharges, Tariff, ZonePrices};

pub use crate::id::Id;
use crate::{Country, Money, Service, Timestamp, VatBasis};

macro_rules! built_in {
    ($($file:literal),*) => { [$(($file, include_str!(concat!("../../../../catalogue/", $file)))),*] };
}

/// A catalogue's files, each with its built-in text.
pub const FILES: [(&str, &str); 8] = built_in!(
    "countries.toml",
    "law.toml",
    "numbers.toml",
    "products.toml",
    "rules.toml",
    "services.toml",
    "tariffs.toml",
    "zones.toml"
);

/// A text in both of the portal's languages.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Name {
    pub de: String,
    pub en: String,
}

#[derive(Debug)]
pub struct Catalogue {
    pub countries: BTreeMap<Country, CountryInfo>,
    pub zones: Zones,
    pub ranges: BTreeMap<Id, NumberRange>,
    pub tariffs: BTreeMap<Id, Tariff>,
    pub packages: BTreeMap<Id, Package>,
    pub add_ons: BTreeMap<Id, AddOn>,
    pub options: BTreeMap<Id, OptionTerms>,
    pub services: BTreeMap<Service, ServiceFee>,
    pub law: Law,
    pub rules: Rules,
    patterns: numbers::Patterns,
    networks: BTreeMap<geography::NetworkCode, Country>,
}

impl Catalogue {
    pub fn built_in() -> Result<Self, Faults> {
        Self::with_files(&BTreeMap::new())
    }

    /// Reads a catalogue in which `files` (name to text) replace the built-in ones of their name.
    pub fn with_files(files: &BTreeMap<String, String>) -> Result<Self, Faults> {
        let mut reader = Reader { files, faults: Vec::new() };
        for name in files.keys().filter(|name| FILES.iter().all(|(known, _)| known != name)) {
            let known = FILES.map(|(known, _)| known).join(", ");
            reader.faults.push(Fault::new(name, "the file", format!("is none of {known}")));
        }
        let catalogue = reader.catalogue();
        let mut faults = reader.faults;
        faults.extend(catalogue.iter().flat_map(check::faults));
        catalogue.filter(|_| faults.is_empty()).ok_or(Faults(faults))
    }

    /// Contract prices that a legal cap lowers at `now` or later. They are no faults: the customer
    /// gets the better figure.
    pub fn warnings(&self, now: Timestamp) -> Vec<Fault> {
        check::warnings(self, now)
    }

    /// The name of a tariff, package, add-on or option.
    pub fn product_name(&self, id: &str) -> Option<&Name> {
        let tariff = self.tariffs.get(id).map(|tariff| &tariff.name);
        tariff
            .or_else(|| self.packages.get(id).map(|package| &package.name))
            .or_else(|| self.add_ons.get(id).map(|add_on| &add_on.name))
            .or_else(|| self.options.get(id).map(|option| &option.name))
    }

    /// 1.2 at 20 % VAT.
    pub fn vat_factor(&self, at: Timestamp) -> Decimal {
        Decimal::ONE + Decimal::from(*self.rules.vat_percent.at(at)) / Decimal::ONE_HUNDRED
    }

    /// A price with VAT, on the given basis.
    pub fn from_gross(&self, gross: Money, basis: VatBasis, at: Timestamp) -> Money {
        match basis {
            VatBasis::Gross => gross,
            VatBasis::Net => Money::rounded(gross.euros() / self.vat_factor(at)),
        }
    }

    /// A price without VAT, on the given basis.
    pub fn from_net(&self, net: Money, basis: VatBasis, at: Timestamp) -> Money {
        match basis {
            VatBasis::Gross => Money::rounded(net.euros() * self.vat_factor(at)),
            VatBasis::Net => net,
        }
    }

    /// A service's fee before its free cases, lowered by the law where that applies.
    pub fn service_fee(&self, service: Service, basis: VatBasis, at: Timestamp) -> Money {
        let contract = self.services.get(&service).and_then(|terms| terms.fee.as_ref());
        let contract = contract.map_or(Money::ZERO, |fee| *fee.at(at));
        let fee = self.law.fee_cap(service, basis, at).map_or(contract, |cap| cap.min(contract));
        self.from_gross(fee, basis, at)
    }
}

/// Reads every file, so that one run shows the first fault of each.
struct Reader<'a> {
    files: &'a BTreeMap<String, String>,
    faults: Vec<Fault>,
}

impl Reader<'_> {
    fn catalogue(&mut self) -> Option<Catalogue> {
        let countries = self.read("countries.toml");
        let law = self.read("law.toml");
        let ranges = self.read("numbers.toml");
        let products = self.read::<products::Products>("products.toml");
        let rules = self.read("rules.toml");
        let services = self.read("services.toml");
        let tariffs = self.read("tariffs.toml");
        let zones = self.read("zones.toml");
        let (countries, ranges, products) = (countries?, ranges?, products?);
        Some(Catalogue {
            patterns: numbers::Patterns::of(&ranges),
            networks: geography::networks(&countries),
            countries,
            zones: zones?,
            ranges,
            tariffs: tariffs?,
            packages: products.package,
            add_ons: products.add_on,
            options: products.option,
            services: services?,
            law: law?,
            rules: rules?,
        })
    }

    fn read<T: DeserializeOwned>(&mut self, file: &str) -> Option<T> {
        let built_in = FILES.iter().find(|(name, _)| *name == file).map(|(_, text)| *text);
        let text = self.files.get(file).map(String::as_str).or(built_in)?;
        toml::from_str(text).map_err(|error| self.faults.push(Fault::of(file, text, &error))).ok()
    }
}
