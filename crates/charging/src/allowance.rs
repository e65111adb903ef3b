//! Free units, and the grants that bring them.

use serde::{Deserialize, Serialize};
use strum::{Display, EnumString, IntoStaticStr};

use crate::units::Unit;
use crate::{Id, Period, is_default};

/// What an allowance covers. The names are those of the terms and of the catalogue.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    Display,
    EnumString,
    IntoStaticStr,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum AllowanceKind {
    /// Data at home, and in zone 1 as far as `EuData` allows.
    Data,
    /// The part of the same grant's `Data` that is usable in zone 1 without a surcharge.
    EuData,
    /// Data in zones 2 to 5.
    WorldData,
    Minutes,
    Sms,
    /// From home to the included international destinations.
    IntlMinutes,
    IntlSms,
    /// From home to the company's other lines.
    VpnMinutes,
}

impl AllowanceKind {
    pub fn unit(self) -> Unit {
        match self {
            Self::Data | Self::EuData | Self::WorldData => Unit::Bytes,
            Self::Minutes | Self::IntlMinutes | Self::VpnMinutes => Unit::Seconds,
            Self::Sms | Self::IntlSms => Unit::Messages,
        }
    }
}

/// Seconds, messages or bytes. In JSON a number, or `"unlimited"`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Amount {
    Unlimited,
    #[serde(untagged)]
    Limited(u64),
}

impl Amount {
    pub fn limit(self) -> Option<u64> {
        match self {
            Self::Limited(limit) => Some(limit),
            Self::Unlimited => None,
        }
    }

    /// As much of `wanted` as this amount holds.
    pub fn covers(self, wanted: u64) -> u64 {
        self.limit().map_or(wanted, |limit| limit.min(wanted))
    }
}

impl From<Option<u64>> for Amount {
    fn from(limit: Option<u64>) -> Self {
        limit.map_or(Self::Unlimited, Self::Limited)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Allowance {
    pub kind: AllowanceKind,
    /// `None` is unlimited.
    #[serde(default, skip_serializing_if = "is_default")]
    pub limit: Option<u64>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub used: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Origin {
    Package,
    AddOn,
    /// A postpaid tariff's month.
    Tariff,
}

/// The allowances that one product gives for one period.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Grant {
    /// Counts up for each line, so it is also the order of booking.
    pub id: u32,
    pub product: Id,
    pub origin: Origin,
    pub period: Period,
    pub allowances: Vec<Allowance>,
}

impl Grant {
    pub fn allowance(&self, kind: AllowanceKind) -> Option<&Allowance> {
        self.allowances.iter().find(|allowance| allowance.kind == kind)
    }

    /// What is left. Of `EuData` that is never more than what is left of `Data`.
    pub fn left(&self, kind: AllowanceKind) -> Option<Amount> {
        let own = self.allowance(kind)?;
        let left = own.limit.map(|limit| limit.saturating_sub(own.used));
        let whole = (kind == AllowanceKind::EuData).then(|| self.left(AllowanceKind::Data));
        let whole = whole.flatten().and_then(Amount::limit);
        Some(left.into_iter().chain(whole).min().into())
    }

    /// Counts `quantity` as used. Use of `EuData` counts against `Data` too.
    pub fn draw(&mut self, kind: AllowanceKind, quantity: u64) {
        self.counters(kind).for_each(|used| *used = used.saturating_add(quantity));
    }

    /// Takes back a [`draw`](Self::draw).
    pub(crate) fn give_back(&mut self, kind: AllowanceKind, quantity: u64) {
        self.counters(kind).for_each(|used| *used = used.saturating_sub(quantity));
    }

    fn counters(&mut self, kind: AllowanceKind) -> impl Iterator<Item = &mut u64> {
        let both = kind == AllowanceKind::EuData;
        let counts = move |other| other == kind || (both && other == AllowanceKind::Data);
        let allowances = self.allowances.iter_mut().filter(move |allowance| counts(allowance.kind));
        allowances.map(|allowance| &mut allowance.used)
    }
}
