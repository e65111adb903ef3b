//! Why a record cost what it did, as data that is stored with it.

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use strum::{Display, EnumIter, EnumString, IntoStaticStr};

use crate::units::{GB, Increment, MB, MINUTE};
use crate::{AllowanceKind, Country, Id, Money, VatBasis, Zone, is_default};

/// A priced record.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rated {
    pub charge: Money,
    pub listing: Listing,
    pub reason: Reason,
}

/// How a record stands on a statement.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Listing {
    /// Nowhere: emergency calls, and free or incoming ones that cost nothing.
    Hidden,
    /// Without the number's last three digits, unless the customer has declared otherwise.
    Masked,
    /// Premium and paid short numbers.
    Full,
}

/// Why no rule prices a record. It waits for staff.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    thiserror::Error,
    EnumIter,
    EnumString,
    IntoStaticStr,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Hold {
    #[error("it started before the line was activated")]
    BeforeActivation,
    #[error("it started after the line was deactivated")]
    AfterDeactivation,
    #[error("no price covers this number")]
    UnlistedNumber,
    #[error("the premium provider's price is missing")]
    NoProviderPrice,
    #[error("no price covers this network")]
    UnpricedNetwork,
    #[error("the connection's counter ran backwards")]
    CounterRanBackwards,
    #[error("the call is longer than the time between its start and its end")]
    LongerThanItsTimes,
    #[error("no real use is this large")]
    TooLarge,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reason {
    /// Whose terms applied.
    pub tariff: Id,
    pub basis: VatBasis,
    #[serde(default, skip_serializing_if = "is_default")]
    pub zone: Zone,
    /// Where the customer was, if abroad.
    #[serde(default, skip_serializing_if = "is_default")]
    pub visited: Option<Country>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub to: Option<Destination>,
    pub used: u64,
    pub billed: u64,
    #[serde(default, skip_serializing_if = "is_default")]
    pub increment: Option<Increment>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub draws: Vec<Draw>,
    /// Why no allowance, or not enough of one, covered it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub uncovered: Option<Uncovered>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub parts: Vec<Part>,
    /// Bytes that the network let through although data had stopped. They cost nothing.
    #[serde(default, skip_serializing_if = "is_default")]
    pub stopped: u64,
    /// What the spending limit took off.
    #[serde(default, skip_serializing_if = "is_default")]
    pub waived: Money,
    /// How many more rows or feeds told of this same use. It is charged once for all of them.
    #[serde(default, skip_serializing_if = "is_default")]
    pub merged: u32,
}

impl Reason {
    /// The parts' exact sum, rounded once, less what was waived.
    pub fn charge(&self) -> Money {
        // One division over a common denominator: thirds that add up to a half must round up.
        let common = self.parts.iter().map(|part| part.per.quantity()).fold(1, lcm);
        let numerators = self.parts.iter().map(|part| {
            let scale = Decimal::from(common / part.per.quantity());
            part.price.euros() * Decimal::from(part.quantity) * scale
        });
        Money::rounded(numerators.sum::<Decimal>() / Decimal::from(common)) - self.waived
    }
}

fn lcm(a: u64, b: u64) -> u64 {
    let (mut divisor, mut rest) = (a, b);
    while rest != 0 {
        (divisor, rest) = (rest, divisor % rest);
    }
    a / divisor * b
}

/// The class of the other party's number.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Destination {
    /// An ordinary Austrian number.
    Ordinary,
    /// Another line of the same company.
    Vpn,
    Abroad(Country),
    Emergency,
    Free,
    /// A special number range of the catalogue.
    Special(Id),
}

/// What one allowance gave.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Draw {
    pub grant: u32,
    pub product: Id,
    pub allowance: AllowanceKind,
    pub quantity: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, EnumIter, IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Uncovered {
    NoAllowance,
    UsedUp,
    CountryNotIncluded,
    NeverIncluded,
    /// The line has no proven tie to Austria, so its package's data stays at home.
    NoTie,
}

/// One term of the sum: `quantity` at `price` for each `per`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Part {
    pub clause: Clause,
    pub quantity: u64,
    pub price: Money,
    pub per: Per,
    /// Where this part is billed by another increment than the record.
    #[serde(default, skip_serializing_if = "is_default")]
    pub increment: Option<Increment>,
    /// The contract's price, where the law lowered it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub contract_price: Option<Money>,
}

impl Part {
    pub(crate) fn new(clause: Clause, quantity: u64, price: Money, per: Per) -> Self {
        Self { clause, quantity, price, per, increment: None, contract_price: None }
    }

    /// This part alone, rounded.
    pub fn amount(&self) -> Money {
        let exact = self.price.euros() * Decimal::from(self.quantity);
        Money::rounded(exact / Decimal::from(self.per.quantity()))
    }
}

/// What a price is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Per {
    Minute,
    /// A message, or a whole record.
    Each,
    Mb,
    Gb,
    /// A block of this many bytes.
    Block(std::num::NonZeroU64),
}

impl Per {
    pub fn quantity(self) -> u64 {
        match self {
            Self::Minute => MINUTE,
            Self::Each => 1,
            Self::Mb => MB,
            Self::Gb => GB,
            Self::Block(bytes) => bytes.get(),
        }
    }
}

/// The clause of the terms that a price stands in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, EnumIter, IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Clause {
    /// The base price for ordinary numbers, and for data.
    Base,
    /// From home to a country of the EU list.
    ToEu,
    /// From home to any other country.
    ToWorld,
    Receipt,
    Mms,
    /// A special number's fixed price.
    Special,
    /// What the number's provider asked.
    ProviderPrice,
    /// The most that the number's provider may ask.
    ProviderLimit,
    /// The visited zone's price.
    Roaming,
    /// From zone 1 to a country outside it, at that country's zone price.
    OutOfZoneOne,
    SurchargeNoTie,
    SurchargeFairUse,
    SurchargePastEuData,
}
