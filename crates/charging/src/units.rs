//! Seconds, messages and bytes, and how they are rounded for billing.

use std::fmt;
use std::num::NonZeroU64;
use std::str::FromStr;

use rust_decimal::prelude::ToPrimitive;
use rust_decimal::{Decimal, RoundingStrategy};

pub const MINUTE: u64 = 60;
pub const KB: u64 = 1024;
pub const MB: u64 = 1024 * KB;
pub const GB: u64 = 1024 * MB;
pub const TB: u64 = 1024 * GB;

/// What a quantity counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Seconds,
    Messages,
    Bytes,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum UnitError {
    #[error("{0:?} is not an increment; write it like \"60/60\"")]
    Increment(String),
    #[error("{0:?} is not a volume; write it like \"50 KB\" or \"1.5 GB\"")]
    Volume(String),
}

/// `a/b`: the first `a` units are billed whole, then each started `b`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Increment {
    first: NonZeroU64,
    then: NonZeroU64,
}

impl Increment {
    pub fn first(self) -> u64 {
        self.first.get()
    }

    pub fn then(self) -> u64 {
        self.then.get()
    }

    pub fn billed(self, used: u64) -> u64 {
        match used {
            0 => 0,
            _ => self.first() + used.saturating_sub(self.first()).next_multiple_of(self.then()),
        }
    }
}

impl From<Volume> for Increment {
    /// Data is billed in started blocks.
    fn from(block: Volume) -> Self {
        Self { first: block.0, then: block.0 }
    }
}

impl FromStr for Increment {
    type Err = UnitError;

    fn from_str(text: &str) -> Result<Self, UnitError> {
        let part = |part: &str| part.parse::<NonZeroU64>().ok().filter(|n| n.get() <= Volume::MOST);
        text.split_once('/')
            .and_then(|(first, then)| Some(Self { first: part(first)?, then: part(then)? }))
            .ok_or_else(|| UnitError::Increment(text.into()))
    }
}

impl fmt::Display for Increment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.first, self.then)
    }
}

crate::serde_as_text!(Increment, "an increment, such as \"60/60\"");

/// A number of bytes, written with its unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Volume(pub(crate) NonZeroU64);

impl Volume {
    pub(crate) const MOST: u64 = 1024 * TB;
    const UNITS: [(&str, u64); 5] = [("TB", TB), ("GB", GB), ("MB", MB), ("KB", KB), ("B", 1)];

    pub fn bytes(self) -> u64 {
        self.0.get()
    }
}

impl FromStr for Volume {
    type Err = UnitError;

    fn from_str(text: &str) -> Result<Self, UnitError> {
        let bytes = Self::UNITS.iter().find_map(|&(name, size)| {
            let count = Decimal::from_str_exact(text.strip_suffix(name)?.trim_end()).ok()?;
            count.checked_mul(size.into())?.ceil().to_u64()
        });
        let bytes = bytes.filter(|&bytes| bytes <= Self::MOST).and_then(NonZeroU64::new);
        bytes.map(Self).ok_or_else(|| UnitError::Volume(text.into()))
    }
}

impl fmt::Display for Volume {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let whole = Self::UNITS.into_iter().find(|&(_, size)| self.bytes().is_multiple_of(size));
        let (name, size) = whole.unwrap_or(("B", 1));
        write!(f, "{} {name}", self.bytes() / size)
    }
}

crate::serde_as_text!(Volume, "a volume, such as \"50 KB\"");

/// How long `bytes` last at a rate, to the nearest second. As in the terms, 1 GB is 8192 Mbit.
pub fn seconds_at(bytes: u64, mbit_per_second: Decimal) -> u64 {
    let mbit = Decimal::from(bytes) / Decimal::from(MB / 8);
    mbit.checked_div(mbit_per_second)
        .map(|seconds| seconds.round_dp_with_strategy(0, RoundingStrategy::MidpointAwayFromZero))
        .and_then(|seconds| seconds.to_u64())
        .unwrap_or(0)
}
