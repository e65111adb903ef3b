//! A usage record: one call, message or stretch of data use.

use chrono::{Datelike, SubsecRound};
use serde::{Deserialize, Serialize};
use smol_str::SmolStr;
use strum::{Display, EnumString, IntoStaticStr};

use crate::units::{GB, MB, MINUTE, Unit, Volume};
use crate::{Country, Hold, Money, Number, Timestamp};

/// Networks end a call long before this.
pub const LONGEST_CALL_SECONDS: u64 = 24 * 60 * MINUTE;
/// A sender may count a day's messages in one record.
const MOST_MESSAGES: u64 = 10_000;
const LARGEST_MMS: u64 = 20 * MB;
/// More than a week at the tariffs' top speed.
const MOST_DATA: u64 = 12 * 1024 * GB;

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
pub enum Kind {
    Call,
    Sms,
    Receipt,
    Mms,
    Data,
}

impl Kind {
    /// What the record's `quantity` counts.
    pub fn unit(self) -> Unit {
        match self {
            Self::Call => Unit::Seconds,
            Self::Sms | Self::Receipt => Unit::Messages,
            Self::Mms | Self::Data => Unit::Bytes,
        }
    }

    /// More than this in one record is a fault of the sender.
    pub fn most(self) -> u64 {
        match self {
            Self::Call => 10_000_000,
            Self::Sms | Self::Receipt => 1_000_000,
            Self::Mms | Self::Data => Volume::MOST,
        }
    }
}

#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    Display,
    EnumString,
    IntoStaticStr,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Direction {
    #[default]
    Out,
    In,
}

/// Where the customer was: a country code, or a network as `MCC-MNC`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Place {
    Country(Country),
    Network { mcc: u16, mnc: SmolStr },
}

impl Place {
    pub const HOME: Self = Self::Country(Country::HOME);

    /// Reads `232-03` or `23203`.
    pub fn network(text: &str) -> Result<Self, RecordError> {
        let digits = |part: &str| part.bytes().all(|b| b.is_ascii_digit());
        let parts = text.split_at_checked(3).and_then(|(mcc, rest)| {
            let mnc = rest.strip_prefix(['-', ' ', '/']).unwrap_or(rest);
            let fits = digits(mcc) && digits(mnc) && (2..=3).contains(&mnc.len());
            Some(Self::Network { mcc: mcc.parse().ok().filter(|_| fits)?, mnc: mnc.into() })
        });
        parts.ok_or_else(|| RecordError::Network(text.into()))
    }
}

impl std::str::FromStr for Place {
    type Err = RecordError;

    fn from_str(text: &str) -> Result<Self, RecordError> {
        text.parse().map(Self::Country).or_else(|_| Self::network(text))
    }
}

impl std::fmt::Display for Place {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Country(country) => country.fmt(f),
            Self::Network { mcc, mnc } => write!(f, "{mcc:03}-{mnc}"),
        }
    }
}

crate::serde_as_text!(Place, "a country code or a network");

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Record {
    pub start: Timestamp,
    pub kind: Kind,
    pub direction: Direction,
    /// Absent for data, and where a caller withheld the number.
    pub peer: Option<Number>,
    /// In the kind's [unit](Kind::unit).
    pub quantity: u64,
    pub place: Place,
    /// A premium provider's own charge for the whole record, on the tariff's VAT basis.
    pub price: Option<Money>,
    pub end: Option<Timestamp>,
    pub bytes_sent: Option<u64>,
    pub bytes_received: Option<u64>,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum RecordError {
    #[error("an outgoing {0} needs a peer")]
    NoPeer(Kind),
    #[error("quantity {quantity} is more than one {kind} record may hold ({})", kind.most())]
    TooMuch { kind: Kind, quantity: u64 },
    #[error("price {0} is negative")]
    NegativePrice(Money),
    #[error("the end lies before the start")]
    EndsBeforeStart,
    #[error("the year {0} is outside 2000 to 2999")]
    Year(i32),
    #[error("{0:?} is not a network; write MCC-MNC, such as 232-03")]
    Network(String),
    #[error("there is no country {0} in the catalogue")]
    UnknownCountry(Country),
    #[error("the start lies in the future; check the sender's clock and time zone")]
    InTheFuture,
}

impl Record {
    /// An outgoing record from home, to be filled in further.
    pub fn new(start: Timestamp, kind: Kind, quantity: u64) -> Self {
        Self {
            start,
            kind,
            direction: Direction::Out,
            peer: None,
            quantity,
            place: Place::HOME,
            price: None,
            end: None,
            bytes_sent: None,
            bytes_received: None,
        }
    }

    /// The record in its one stored form, so that two spellings of it compare equal.
    pub fn checked(mut self) -> Result<Self, RecordError> {
        let Self { kind, quantity, .. } = self;
        self.start = self.start.trunc_subsecs(0);
        self.end = self.end.map(|end| end.trunc_subsecs(0));
        if kind == Kind::Data {
            (self.direction, self.peer) = (Direction::Out, None);
        }
        let needs_peer = matches!(kind, Kind::Call | Kind::Sms | Kind::Mms);
        if needs_peer && self.is_outgoing() && self.peer.is_none() {
            return Err(RecordError::NoPeer(kind));
        }
        let counts = [Some(quantity), self.bytes_sent, self.bytes_received];
        if let Some(quantity) = counts.into_iter().flatten().find(|&count| count > kind.most()) {
            return Err(RecordError::TooMuch { kind, quantity });
        }
        if let Some(price) = self.price.filter(|price| price.is_negative()) {
            return Err(RecordError::NegativePrice(price));
        }
        let mut years = [Some(self.start), self.end].into_iter().flatten().map(|at| at.year());
        if let Some(year) = years.find(|year| !(2000..3000).contains(year)) {
            return Err(RecordError::Year(year));
        }
        if self.end.is_some_and(|end| end < self.start) {
            return Err(RecordError::EndsBeforeStart);
        }
        Ok(self)
    }

    /// Why the record cannot be true, if it cannot. Only staff may then have it charged.
    pub fn implausible(&self) -> Option<Hold> {
        let seconds = self.end.map(|end| (end - self.start).num_seconds().unsigned_abs() + MINUTE);
        let most = match self.kind {
            Kind::Call => LONGEST_CALL_SECONDS,
            Kind::Sms | Kind::Receipt => MOST_MESSAGES,
            Kind::Mms => LARGEST_MMS,
            Kind::Data => MOST_DATA,
        };
        if self.kind == Kind::Call && seconds.is_some_and(|seconds| self.quantity > seconds) {
            return Some(Hold::LongerThanItsTimes);
        }
        (self.quantity > most).then_some(Hold::TooLarge)
    }

    pub fn is_outgoing(&self) -> bool {
        self.direction == Direction::Out
    }
}
