//! The figures that all tariffs share, and the service fees.

use std::collections::BTreeMap;
use std::num::NonZeroU16;

use rust_decimal::Decimal;
use serde::Deserialize;
use strum::{EnumIter, IntoStaticStr};

use super::{Dated, Price};
use crate::units::Volume;
use crate::{Money, Timestamp, Zone};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Rules {
    pub vat_percent: Dated<u32>,
    /// The most that one top-up, bonus or refund may move.
    pub largest_amount: Money,
    pub reservation_months: Dated<NonZeroU16>,
    pub data_blocks: DataBlocks,
    pub inactivity: FeeAfterMonths,
    pub payout: FeeAfterMonths,
    pub fair_use: FairUse,
    pub notices: Notices,
    pub premium_calls: PremiumCalls,
    pub records: Records,
    /// In Mbit/s, for saying what a volume is good for.
    pub activities: BTreeMap<Activity, Decimal>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct DataBlocks {
    pub home: Dated<Volume>,
    pub zone_1: Dated<Volume>,
    pub world: Dated<Volume>,
}

impl DataBlocks {
    pub fn of(&self, zone: Zone, at: Timestamp) -> Volume {
        match zone {
            Zone::Home => *self.home.at(at),
            Zone::One => *self.zone_1.at(at),
            _ => *self.world.at(at),
        }
    }
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FeeAfterMonths {
    pub fee: Price,
    pub months: Dated<NonZeroU16>,
}

impl FeeAfterMonths {
    pub fn months_at(&self, at: Timestamp) -> u32 {
        self.months.at(at).get().into()
    }
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct FairUse {
    pub months: NonZeroU16,
    /// The test needs more EU days than this.
    pub eu_days: u32,
    pub warning_days: NonZeroU16,
    /// A warning needs the latest of so many days that has records to be an EU day.
    #[serde(default = "FairUse::usual_recent_days")]
    pub recent_days: NonZeroU16,
}

impl FairUse {
    /// For an operator's own `rules.toml` that does not name the figure.
    fn usual_recent_days() -> NonZeroU16 {
        const { NonZeroU16::new(3).expect("not zero") }
    }
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Notices {
    /// Of an allowance, and of the spending limit.
    pub percent: u8,
    pub days_before_renewal: u16,
    pub days_before_lapse: u16,
    pub days_before_trial_end: u16,
    pub days_before_forfeit: u16,
    /// A country that a line has not been in for this long is welcomed again.
    pub days_between_visits: u16,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct PremiumCalls {
    pub minutes: u32,
    pub minutes_if_cheap: u32,
    /// Per minute, with VAT.
    pub cheap_under: Money,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Records {
    /// How long a charge can be disputed, after which a paid record is anonymised.
    pub dispute_months: u32,
    pub keep_money_years: u32,
}

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize, EnumIter, IntoStaticStr,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Activity {
    Browsing,
    SdVideo,
    HdVideo,
    Games,
    UhdVideo,
    Voice,
    Music,
}

/// With VAT.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ServiceFee {
    /// For a SIM unlock, the most that staff may quote. The change to postpaid has none of its own.
    pub fee: Option<Price>,
    pub deposit: Option<Price>,
    pub free: Option<FreeCase>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum FreeCase {
    /// For this many hours after it was paid for.
    HoursAfter(u16),
    PerCalendarYear(u16),
    PerBillingPeriod(u16),
    PerDevice(u16),
}
