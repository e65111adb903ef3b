//! `[sms]`: Kannel's `sendsms` interface.

use gateways::delivery::Endpoint;
use serde::Deserialize;

use super::{Secret, parsed};

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Sms {
    #[serde(deserialize_with = "parsed")]
    pub url: Endpoint,
    /// Of a `sendsms-user` group.
    pub username: String,
    pub password: Secret,
    pub sender: SmsSender,
}

/// What a phone shows as the sender: a short name, or a number.
#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "String")]
pub struct SmsSender(pub String);

impl TryFrom<String> for SmsSender {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let digits = text.strip_prefix('+').unwrap_or(&text);
        let number = (1..=15).contains(&digits.len()) && digits.bytes().all(|c| c.is_ascii_digit());
        let name = (1..=11).contains(&text.len())
            && text.bytes().all(|c| c.is_ascii_alphanumeric() || b" .-&".contains(&c));
        (number || name)
            .then_some(Self(text))
            .ok_or("expected a number, or a name of at most 11 letters without umlauts")
    }
}
