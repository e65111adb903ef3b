//! Countries and roaming zones.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// A two-letter code of ISO 3166. Whether the country exists is the catalogue's to say.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Country([u8; 2]);

impl Country {
    pub const HOME: Self = Self(*b"AT");
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0:?} is not a two-letter country code, such as AT")]
pub struct CountryError(String);

impl FromStr for Country {
    type Err = CountryError;

    fn from_str(text: &str) -> Result<Self, CountryError> {
        match *text.as_bytes() {
            [a, b] if a.is_ascii_alphabetic() && b.is_ascii_alphabetic() => {
                Ok(Self([a.to_ascii_uppercase(), b.to_ascii_uppercase()]))
            }
            _ => Err(CountryError(text.into())),
        }
    }
}

impl fmt::Display for Country {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", char::from(self.0[0]), char::from(self.0[1]))
    }
}

impl fmt::Debug for Country {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

crate::serde_as_text!(Country, "a two-letter country code");

/// Where a line is, as far as prices go. Stored as 0 (home) to 5.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "u8", into = "u8")]
pub enum Zone {
    #[default]
    Home,
    One,
    Two,
    Three,
    Four,
    Five,
}

impl Zone {
    /// The zones with prices of their own.
    pub const WORLD: [Self; 4] = [Self::Two, Self::Three, Self::Four, Self::Five];

    pub fn number(self) -> u8 {
        self as u8
    }

    pub fn is_world(self) -> bool {
        self > Self::One
    }
}

impl From<Zone> for u8 {
    fn from(zone: Zone) -> Self {
        zone.number()
    }
}

impl TryFrom<u8> for Zone {
    type Error = String;

    fn try_from(number: u8) -> Result<Self, String> {
        let mut zones = [Self::Home, Self::One].into_iter().chain(Self::WORLD);
        zones.nth(number.into()).ok_or_else(|| format!("there is no zone {number}; they end at 5"))
    }
}
