//! Packages, add-ons and options.

use std::collections::BTreeMap;
use std::num::NonZeroU16;

use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;
use serde::{Deserialize, Deserializer, de};

use super::{Catalogue, Dated, Day, Id, Name, Price};
use crate::units::{GB, MINUTE, Unit, Volume};
use crate::{Allowance, AllowanceKind, Money, Period, Timestamp};

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(super) struct Products {
    #[serde(default)]
    pub package: BTreeMap<Id, Package>,
    #[serde(default)]
    pub add_on: BTreeMap<Id, AddOn>,
    #[serde(default)]
    pub option: BTreeMap<Id, OptionTerms>,
}

/// For prepaid lines; one runs at a time. Its fees include VAT.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Package {
    pub name: Name,
    /// No published terms stand behind it.
    #[serde(default)]
    pub example: bool,
    pub fee: Price,
    /// Taken with the first fee when a line switches to this package.
    #[serde(default)]
    pub switch_fee: Price,
    pub days: NonZeroU16,
    pub allowances: Allowances,
    /// Use in one period beyond which staff take a look.
    #[serde(default)]
    pub unusual_use: Allowances,
    /// Down and up, in Mbit/s.
    pub speed: Option<(u32, u32)>,
    #[serde(default)]
    pub on_sale: Sale,
}

/// Starts at once, on any line. Its fee includes VAT.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct AddOn {
    pub name: Name,
    #[serde(default)]
    pub example: bool,
    pub fee: Price,
    pub days: NonZeroU16,
    /// Exactly one.
    pub allowances: Allowances,
    /// Renews until it is cancelled or credit falls short, and runs only one at a time.
    #[serde(default)]
    pub renews: bool,
    #[serde(default)]
    pub on_sale: Sale,
}

/// Comes with a postpaid tariff. Its fee is net, for each month begun.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct OptionTerms {
    pub name: Name,
    #[serde(default)]
    pub example: bool,
    pub fee: Price,
    #[serde(default)]
    pub free_months: u16,
}

/// When a product can be booked. Lines that have it keep it afterwards.
#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Sale {
    pub from: Option<Day>,
    pub until: Option<Day>,
}

impl Sale {
    pub fn is_open(&self, at: Timestamp) -> bool {
        self.from.is_none_or(|from| from.0 <= at) && self.until.is_none_or(|until| at < until.0)
    }
}

/// Minutes and messages as whole numbers, data with its unit, or `"unlimited"`.
#[derive(Debug, Default, Deserialize)]
#[serde(try_from = "BTreeMap<AllowanceKind, Dated<Size>>")]
pub struct Allowances(BTreeMap<AllowanceKind, Dated<Size>>);

#[derive(Clone, Copy, Debug)]
enum Size {
    Unlimited,
    Count(u32),
    Volume(Volume),
}

impl<'de> Deserialize<'de> for Size {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        match toml::Value::deserialize(input)? {
            toml::Value::String(text) if text == "unlimited" => Ok(Self::Unlimited),
            toml::Value::String(text) => text.parse().map(Self::Volume).map_err(de::Error::custom),
            other => (other.as_integer().and_then(|count| count.try_into().ok()).map(Self::Count))
                .ok_or_else(|| de::Error::custom("expected a count, a volume or \"unlimited\"")),
        }
    }
}

impl TryFrom<BTreeMap<AllowanceKind, Dated<Size>>> for Allowances {
    type Error = String;

    fn try_from(sizes: BTreeMap<AllowanceKind, Dated<Size>>) -> Result<Self, String> {
        for (kind, dated) in &sizes {
            let data = kind.unit() == Unit::Bytes;
            for size in dated.values() {
                match size {
                    Size::Count(_) if data => {
                        return Err(format!("{kind} needs a unit, as in \"5 GB\""));
                    }
                    Size::Volume(_) if !data => {
                        return Err(format!("{kind} is a count, not a volume"));
                    }
                    _ => {}
                }
            }
        }
        Ok(Self(sizes))
    }
}

impl Allowances {
    pub fn kinds(&self) -> impl Iterator<Item = AllowanceKind> {
        self.0.keys().copied()
    }

    pub(super) fn change_dates(&self) -> impl Iterator<Item = Day> {
        self.0.values().flat_map(Dated::change_dates)
    }

    /// As the contract gives them, unused.
    pub fn at(&self, at: Timestamp) -> Vec<Allowance> {
        let fresh = |(&kind, size): (&AllowanceKind, &Dated<Size>)| {
            let limit = match *size.at(at) {
                Size::Unlimited => None,
                Size::Count(minutes) if kind.unit() == Unit::Seconds => {
                    Some(u64::from(minutes) * MINUTE)
                }
                Size::Count(count) => Some(count.into()),
                Size::Volume(volume) => Some(volume.bytes()),
            };
            Allowance { kind, limit, used: 0 }
        };
        self.0.iter().map(fresh).collect()
    }

    /// `None` if there is no such allowance, or it is unlimited.
    pub fn limit(&self, kind: AllowanceKind, at: Timestamp) -> Option<u64> {
        self.0.get(&kind)?;
        self.at(at).iter().find(|allowance| allowance.kind == kind)?.limit
    }
}

/// The EU data allowance of one period, with both figures that the portal shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EuData {
    pub contract: u64,
    /// Twice the net fee over the cap, in whole GB, at most all of the data
    /// (Implementing Regulation 2016/2286, article 4).
    pub legal: u64,
    /// The cap per GB, net, at the period's last second.
    pub cap: Option<Money>,
}

impl EuData {
    pub fn bytes(self) -> u64 {
        self.contract.max(self.legal)
    }
}

impl Catalogue {
    /// `None` where the contract sets no limit of its own for zone 1.
    pub(crate) fn eu_data(
        &self,
        terms: &Allowances,
        net_fee: (Money, Decimal),
        period: Period,
    ) -> Option<EuData> {
        let contract = terms.limit(AllowanceKind::EuData, period.start)?;
        let cap = self.law.caps_at(period.last_second()).map(|caps| caps.per_gb);
        // The fee comes with its VAT factor, so that the one division is the last step.
        let (fee, vat_factor) = net_fee;
        let gigabytes = cap.and_then(|cap| {
            (Decimal::TWO * fee.euros()).checked_div(cap.euros() * vat_factor)?.ceil().to_u64()
        });
        let legal = gigabytes.unwrap_or(0).saturating_mul(GB);
        let all = terms.limit(AllowanceKind::Data, period.start);
        Some(EuData { contract, legal: all.map_or(legal, |all| legal.min(all)), cap })
    }

    /// A package's EU data for a period.
    pub fn package_eu_data(&self, package: &Package, period: Period) -> Option<EuData> {
        let fee = (*package.fee.at(period.start), self.vat_factor(period.start));
        self.eu_data(&package.allowances, fee, period)
    }

    /// What a package gives for a period, with its EU data raised to the legal figure.
    pub fn package_allowances(&self, package: &Package, period: Period) -> Vec<Allowance> {
        with_eu_data(package.allowances.at(period.start), self.package_eu_data(package, period))
    }
}

pub(crate) fn with_eu_data(mut allowances: Vec<Allowance>, eu: Option<EuData>) -> Vec<Allowance> {
    for allowance in allowances.iter_mut().filter(|a| a.kind == AllowanceKind::EuData) {
        allowance.limit = eu.map(EuData::bytes);
    }
    allowances
}

impl Package {
    pub fn period_from(&self, start: Timestamp) -> Period {
        Period::of_days(start, self.days.get().into())
    }
}

impl AddOn {
    pub fn period_from(&self, start: Timestamp) -> Period {
        Period::of_days(start, self.days.get().into())
    }
}
