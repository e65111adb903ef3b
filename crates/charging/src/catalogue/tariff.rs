//! A tariff: the prices beyond the allowances, on its own VAT basis.

use std::collections::BTreeMap;

use rust_decimal::Decimal;
use serde::Deserialize;

use super::{Allowances, Dated, Id, Name, Price, Sale};
use crate::units::{Increment, Volume};
use crate::{VatBasis, Zone};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Tariff {
    pub name: Name,
    /// The document that its clauses stand in.
    pub terms: Name,
    /// No published terms stand behind its prices.
    #[serde(default)]
    pub example: bool,
    /// Without this, the tariff is prepaid.
    pub postpaid: Option<Postpaid>,
    pub calls: Calls,
    pub sms: Sms,
    pub mms: Mms,
    /// While no package runs. Without it, data stops.
    pub data_per_mb: Option<Price>,
    /// By number range.
    pub special: BTreeMap<Id, SpecialPrice>,
    pub zone_1: ZoneOne,
    pub zone_2: ZonePrices,
    pub zone_3: ZonePrices,
    pub zone_4: ZonePrices,
    pub zone_5: ZonePrices,
    pub world: World,
}

impl Tariff {
    pub fn basis(&self) -> VatBasis {
        if self.postpaid.is_some() { VatBasis::Net } else { VatBasis::Gross }
    }

    /// `None` at home and in zone 1, which is like home.
    pub fn zone_prices(&self, zone: Zone) -> Option<&ZonePrices> {
        match zone {
            Zone::Home | Zone::One => None,
            Zone::Two => Some(&self.zone_2),
            Zone::Three => Some(&self.zone_3),
            Zone::Four => Some(&self.zone_4),
            Zone::Five => Some(&self.zone_5),
        }
    }
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Postpaid {
    pub monthly_fee: Price,
    pub activation_fee: Price,
    pub yearly_fee: Price,
    /// For each calendar month.
    pub allowances: Allowances,
    /// They run from activation.
    #[serde(default)]
    pub options: Vec<Id>,
    /// A change of the price index under this many per cent is ignored. Without it, the fee is
    /// not indexed.
    pub index_band_percent: Option<Decimal>,
    /// Down and up, in Mbit/s.
    pub speed: Option<(u32, u32)>,
    #[serde(default)]
    pub on_sale: Sale,
}

/// Per minute, from home.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Calls {
    pub increment: Dated<Increment>,
    pub ordinary: Price,
    pub eu: Price,
    pub world: Price,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Sms {
    pub ordinary: Price,
    pub eu: Price,
    pub world: Price,
    pub receipt: Price,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Mms {
    /// From small to large.
    pub sizes: Vec<MmsSize>,
    pub larger: Price,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct MmsSize {
    pub up_to: Volume,
    pub price: Price,
}

/// A call costs the larger of `minute` and `call`. What is absent has no price.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SpecialPrice {
    pub minute: Option<Price>,
    pub call: Option<Price>,
    pub sms: Option<Price>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct ZoneOne {
    pub mms: Price,
    /// With this, the MMS price is for each started block.
    pub mms_block: Option<Volume>,
    pub surcharge: Surcharges,
}

/// For a line with no tie to Austria, or under the fair-use rule. Data pays the legal cap.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Surcharges {
    pub call_out: Price,
    pub call_out_increment: Dated<Increment>,
    pub call_in: Price,
    pub call_in_increment: Dated<Increment>,
    pub sms: Price,
}

/// What zones 2 to 5 share.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct World {
    pub increment: Dated<Increment>,
    pub mms_block: Volume,
    /// No published terms stand behind the data prices.
    #[serde(default)]
    pub example_data: bool,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct ZonePrices {
    pub call_out: Price,
    pub call_in: Price,
    pub sms: Price,
    pub mms: Price,
    /// For each block. Without it, data stops.
    pub data: Option<Price>,
}
