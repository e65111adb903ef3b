//! Amounts of money, exact to 0.0001 €.

use std::fmt;
use std::iter::Sum;
use std::ops::{Add, AddAssign, Neg, Sub, SubAssign};
use std::str::FromStr;

use rust_decimal::{Decimal, RoundingStrategy, dec};
use serde::{Deserialize, Serialize};

const PLACES: u32 = 4;

/// No amount from outside is larger, which keeps every sum far inside a 64-bit column.
const LARGEST: Decimal = dec!(1_000_000_000_000);

/// Euros with at most four decimal places.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Money(Decimal);

/// Whether a price includes VAT.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum VatBasis {
    Gross,
    Net,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum MoneyError {
    #[error("{0:?} is not an amount; write it like 12.50")]
    Malformed(String),
    #[error("{0} has more than four decimal places")]
    TooPrecise(String),
    #[error("{0} is too large an amount")]
    TooLarge(String),
}

impl Money {
    pub const ZERO: Self = Self(Decimal::ZERO);

    /// From a count of 0.0001 €, as the database holds it.
    pub fn from_units(units: i64) -> Self {
        Self(Decimal::new(units, PLACES))
    }

    pub fn from_cents(cents: i64) -> Self {
        Self(Decimal::new(cents, 2))
    }

    /// The count of 0.0001 €.
    pub fn units(self) -> i64 {
        let mut scaled = self.0;
        scaled.rescale(PLACES);
        let beyond = if self.is_negative() { i64::MIN } else { i64::MAX };
        i64::try_from(scaled.mantissa()).unwrap_or(beyond)
    }

    /// Rounds an exact result half up to four places.
    pub fn rounded(exact: Decimal) -> Self {
        Self(exact.round_dp_with_strategy(PLACES, RoundingStrategy::MidpointAwayFromZero))
    }

    /// Rounds an exact result half up to the cent.
    pub fn rounded_to_cent(exact: Decimal) -> Self {
        Self(exact.round_dp_with_strategy(2, RoundingStrategy::MidpointAwayFromZero))
    }

    /// Rounded down to the cent, as credit is shown and paid out.
    pub fn floor_to_cent(self) -> Self {
        Self(self.0.round_dp_with_strategy(2, RoundingStrategy::ToNegativeInfinity))
    }

    /// Rounded up to the cent, as a shortfall is shown.
    pub fn ceil_to_cent(self) -> Self {
        -(-self).floor_to_cent()
    }

    pub fn euros(self) -> Decimal {
        self.0
    }

    pub fn is_zero(self) -> bool {
        self.0.is_zero()
    }

    pub fn is_positive(self) -> bool {
        self > Self::ZERO
    }

    pub fn is_negative(self) -> bool {
        self < Self::ZERO
    }

    pub fn times(self, count: u64) -> Self {
        Self(self.0 * Decimal::from(count))
    }

    /// The two-place form of invoices and bank files.
    pub fn to_cents_string(self) -> String {
        format!("{:.2}", Self::rounded_to_cent(self.0).unsigned_zero())
    }

    /// `Decimal` has a negative zero, which nobody wants to read.
    fn unsigned_zero(self) -> Decimal {
        if self.is_zero() { Decimal::ZERO } else { self.0 }
    }
}

impl FromStr for Money {
    type Err = MoneyError;

    fn from_str(text: &str) -> Result<Self, MoneyError> {
        let plain = text.bytes().all(|b| b.is_ascii_digit() || matches!(b, b'.' | b'-'));
        let euros = Decimal::from_str_exact(text).ok().filter(|_| plain);
        let euros = euros.ok_or_else(|| MoneyError::Malformed(text.into()))?;
        if euros.scale() > PLACES && euros.normalize().scale() > PLACES {
            return Err(MoneyError::TooPrecise(text.into()));
        }
        if euros.abs() > LARGEST {
            return Err(MoneyError::TooLarge(text.into()));
        }
        Ok(Self::rounded(euros))
    }
}

impl fmt::Display for Money {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.4}", self.unsigned_zero())
    }
}

impl fmt::Debug for Money {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "€{self}")
    }
}

crate::serde_as_text!(Money, "an amount in quotes, such as \"29.90\"");

impl Add for Money {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl Sub for Money {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl Neg for Money {
    type Output = Self;

    fn neg(self) -> Self {
        Self::ZERO - self
    }
}

impl AddAssign for Money {
    fn add_assign(&mut self, other: Self) {
        self.0 += other.0;
    }
}

impl SubAssign for Money {
    fn sub_assign(&mut self, other: Self) {
        self.0 -= other.0;
    }
}

impl Sum for Money {
    fn sum<I: Iterator<Item = Self>>(amounts: I) -> Self {
        amounts.fold(Self::ZERO, Add::add)
    }
}
