//! Dated legal limits. They stand apart from the contract; the customer gets whichever is better.

use serde::Deserialize;

use super::{CountrySet, Day, Price};
use crate::{Country, Money, Service, Timestamp, VatBasis};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Law {
    /// Net, for data abroad in a calendar month. At each the customer is asked whether to go on.
    pub spending_limits: Vec<Price>,
    /// In date order.
    pub caps: Vec<Caps>,
    #[serde(default)]
    pub(super) like_home: Vec<LikeHome>,
    #[serde(default)]
    pub(super) fee_caps: Vec<FeeCap>,
}

/// The most that may be added in zone 1, net.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Caps {
    pub from: Day,
    pub per_gb: Money,
    pub call_out: Money,
    pub sms: Money,
    pub call_in: Option<Money>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct LikeHome {
    pub from: Day,
    pub countries: CountrySet,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(super) struct FeeCap {
    pub from: Day,
    pub services: Vec<Service>,
    /// With VAT.
    pub at_most: Price,
    #[serde(default)]
    pub prepaid_only: bool,
}

impl Law {
    pub fn caps_at(&self, at: Timestamp) -> Option<&Caps> {
        self.caps.iter().rev().find(|caps| caps.from.0 <= at)
    }

    pub fn is_like_home(&self, country: Country, at: Timestamp) -> bool {
        self.like_home.iter().any(|rule| rule.from.0 <= at && rule.countries.contains(country))
    }

    pub(super) fn fee_cap(
        &self,
        service: Service,
        basis: VatBasis,
        at: Timestamp,
    ) -> Option<Money> {
        let applies = |cap: &&FeeCap| {
            cap.from.0 <= at
                && cap.services.contains(&service)
                && (basis == VatBasis::Gross || !cap.prepaid_only)
        };
        self.fee_caps.iter().filter(applies).map(|cap| *cap.at_most.at(at)).min()
    }
}
