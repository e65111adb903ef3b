//! What a feed knows about a record beyond its content, for telling one use from two.

use serde::{Deserialize, Serialize};
use smol_str::SmolStr;
use strum::{Display, EnumString};

use crate::{Place, Record, Timestamp};

/// The default is a record whose sender vouches for its id: one id, one use.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Provenance {
    pub call: Option<SwitchCall>,
    /// The file ended in this field with no line end, so its writer may not have been done.
    pub ends_in: Option<Field>,
}

/// A switch may write several rows for one call.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SwitchCall {
    /// The kind of switch, such as `asterisk`.
    pub switch: SmolStr,
    /// The same for all rows of the caller's channel, which may make one call after another.
    pub channel: String,
    /// When it began to ring. The record starts with the answer.
    pub set_up: Timestamp,
}

/// A field that still reads as a value when its end is missing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, Display, EnumString)]
#[strum(serialize_all = "kebab-case")]
pub enum Field {
    Id,
    Peer,
    Quantity,
    Place,
    Price,
    /// One that does not bear on the charge.
    Other,
}

impl Field {
    /// Whether `cut` is what `whole` reads as when it breaks off in this field.
    pub fn is_cut_from(self, cut: &Record, whole: &Record) -> bool {
        let mut rest = whole.clone();
        let is_beginning = match self {
            Self::Id => true,
            Self::Peer => {
                rest.peer.clone_from(&cut.peer);
                let digits = |record: &Record| record.peer.as_ref().map(ToString::to_string);
                digits(whole).unwrap_or_default().starts_with(&digits(cut).unwrap_or_default())
            }
            Self::Quantity => {
                rest.quantity = cut.quantity;
                whole.quantity.to_string().starts_with(&cut.quantity.to_string())
            }
            Self::Place => {
                rest.place = cut.place.clone();
                cut.place == Place::HOME
                    || whole.place.to_string().starts_with(&cut.place.to_string())
            }
            Self::Price => {
                rest.price = cut.price;
                cut.price <= whole.price
            }
            Self::Other => {
                (rest.end, rest.bytes_sent) = (cut.end, cut.bytes_sent);
                rest.bytes_received = cut.bytes_received;
                true
            }
        };
        is_beginning && rest == *cut
    }
}
