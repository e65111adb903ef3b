//! The operator's settings: one TOML file, each key of which the environment can override.
//!
//! May use: nothing else in this crate.

mod mail;
mod network;
mod operator;
mod proxies;
mod radius;
mod sms;
mod stripe;

use std::fmt::Display;
use std::num::NonZeroU16;
use std::str::FromStr;
use std::time::Duration;

use accounts::Seller;
use anyhow::{Result, anyhow, bail};
use gateways::sepa::{Address, Debtor};
use serde::{Deserialize, Deserializer, de};
use statements::Issuer;
use toml::{Table, Value};
use url::Url;

pub use gateways::Secret;
pub use mail::Mail;
pub use network::Network;
pub use operator::{Colour, Logo, Operator};
pub use proxies::Proxies;
pub use radius::Radius;
pub use sms::Sms;
pub use stripe::Stripe;

/// `TAKT_PUBLIC_URL` sets `public-url`.
const KEYS: &[&str] =
    &["public-url", "trusted-proxies", "metrics-listen", "client-timeout-seconds"];
/// `TAKT_OPERATOR_VAT_ID` sets `vat-id` in `[operator]`.
const SECTIONS: &[&str] = &["operator", "sms", "mail", "network", "radius", "stripe"];

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Config {
    /// The address under which customers reach the portal. With https, cookies are `Secure`.
    pub public_url: Option<Url>,
    /// Only these may say, in `X-Forwarded-For`, whom they speak for.
    pub trusted_proxies: Proxies,
    /// Where Prometheus finds `/metrics`. Keep it off the public network.
    pub metrics_listen: Option<String>,
    /// See [`client_timeout`](Self::client_timeout).
    #[serde(deserialize_with = "some_parsed")]
    pub client_timeout_seconds: Option<NonZeroU16>,
    pub operator: Operator,
    pub sms: Option<Sms>,
    pub mail: Option<Mail>,
    pub network: Option<Network>,
    pub radius: Radius,
    pub stripe: Option<Stripe>,
}

impl Config {
    /// No error quotes the file, which may hold secrets.
    pub fn read(
        text: &str,
        environment: impl IntoIterator<Item = (String, String)>,
    ) -> Result<Self> {
        let mut table: Table = text.parse().map_err(|error: toml::de::Error| {
            let before = error.span().and_then(|span| text.get(..span.start)).unwrap_or_default();
            anyhow!("line {}: {}", before.matches('\n').count() + 1, error.message())
        })?;
        table.iter_mut().for_each(|(_, value)| as_text(value));
        for (name, value) in environment.into_iter().filter(|(_, value)| !value.is_empty()) {
            let Some(key) =
                name.strip_prefix("TAKT_").map(|key| key.to_lowercase().replace('_', "-"))
            else {
                continue;
            };
            if KEYS.contains(&key.as_str()) {
                table.insert(key, value.into());
            } else if let Some((section, key)) =
                key.split_once('-').filter(|(section, _)| SECTIONS.contains(section))
            {
                let Value::Table(keys) =
                    table.entry(section).or_insert_with(|| Table::new().into())
                else {
                    bail!("{section} is a section, as in [{section}]");
                };
                keys.insert(key.into(), value.into());
            }
        }
        table.try_into().map_err(|error: toml::de::Error| {
            anyhow!("{}", error.to_string().trim().replace('\n', " "))
        })
    }

    pub fn issuer(&self) -> Issuer {
        self.operator.issuer()
    }

    /// The account that payouts come from, if the operator has named one.
    pub fn sepa_debtor(&self) -> Option<Debtor> {
        let Seller { party, iban, .. } = self.operator.seller();
        Some(Debtor {
            name: party.name,
            iban: iban?,
            bic: self.operator.bic.clone().map(Into::into),
        })
    }

    /// The operator's address, if its town can be told from its street.
    pub fn sepa_address(&self) -> Option<Address> {
        Address::read(self.operator.address.as_deref()?)
    }

    /// How long a connection stays open while its client sends or reads nothing.
    pub fn client_timeout(&self) -> Duration {
        Duration::from_secs(self.client_timeout_seconds.map_or(20, NonZeroU16::get).into())
    }

    pub fn is_https(&self) -> bool {
        self.public_url.as_ref().is_some_and(|url| url.scheme() == "https")
    }
}

/// The environment knows only text, so the file's values become text too: a list, with commas.
fn as_text(value: &mut Value) {
    match value {
        Value::String(_) => {}
        Value::Table(table) => table.iter_mut().for_each(|(_, value)| as_text(value)),
        Value::Array(items) => {
            items.iter_mut().for_each(as_text);
            *value = items.iter().filter_map(Value::as_str).collect::<Vec<_>>().join(",").into();
        }
        other => *other = other.to_string().into(),
    }
}

/// For `deserialize_with`: a value by its `FromStr`.
fn parsed<'de, D: Deserializer<'de>, T: FromStr<Err: Display>>(input: D) -> Result<T, D::Error> {
    String::deserialize(input)?.parse().map_err(de::Error::custom)
}

fn some_parsed<'de, D: Deserializer<'de>, T: FromStr<Err: Display>>(
    input: D,
) -> Result<Option<T>, D::Error> {
    parsed(input).map(Some)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn variables(pairs: &[(&str, &str)]) -> Vec<(String, String)> {
        pairs.iter().map(|&(name, value)| (name.into(), value.into())).collect()
    }

    #[test]
    fn the_environment_overrides_the_file() {
        let file = "[operator]\nname = 'File'\nphone = 1234\ndays-to-pay = 30";
        let set = [
            ("TAKT_OPERATOR_NAME", "Set"),
            ("TAKT_PUBLIC_URL", "https://a.invalid"),
            ("TAKT_LOG", "warn"),
        ];
        let config = Config::read(file, variables(&set)).unwrap();
        assert!(config.is_https());
        let Operator { name, phone, days_to_pay, .. } = config.operator;
        assert_eq!((name.as_str(), phone.as_deref(), days_to_pay), ("Set", Some("1234"), 30));
    }

    #[test]
    fn the_manuals_example_lacks_nothing() {
        let manual = include_str!("../../../docs/going-live.md");
        let example = manual.split("```").find_map(|block| block.strip_prefix("toml")).unwrap();
        let config = Config::read(example, []).unwrap();
        assert!(config.operator.missing().is_empty());
        assert_eq!(config.sepa_debtor().unwrap().iban, "AT611904300234573201");
    }

    #[test]
    fn a_fault_is_named_with_its_key_or_line() {
        let fault = |file, set| Config::read(file, variables(set)).unwrap_err().to_string();
        assert!(fault("", &[("TAKT_OPERATOR_COLOR", "#000000")]).contains("unknown field `color`"));
        assert!(fault("operator.iban = 'AT00'", &[]).contains("operator.iban"));
        let broken = fault("\nsecret = 'hunter2", &[]);
        assert!(broken.starts_with("line 2") && !broken.contains("hunter2"), "{broken}");
    }
}
