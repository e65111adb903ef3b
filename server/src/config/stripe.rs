//! `[stripe]`: top-ups by card and EPS.

use std::ops::RangeInclusive;

use charging::Money;
use serde::Deserialize;
use url::{Host, Url};

use super::Secret;

/// Stripe charges no less in euros.
const LEAST_CENTS: i64 = 50;

#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "RawStripe")]
pub struct Stripe {
    pub secret_key: Secret,
    pub webhook_secret: Secret,
    pub api_url: Url,
    /// Of one top-up.
    pub limits: RangeInclusive<Money>,
}

impl Stripe {
    pub fn usual_limits() -> RangeInclusive<Money> {
        Money::from_cents(500)..=Money::from_cents(15_000)
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct RawStripe {
    secret_key: Secret,
    webhook_secret: Secret,
    api_url: Option<String>,
    min_top_up: Option<Money>,
    max_top_up: Option<Money>,
}

impl TryFrom<RawStripe> for Stripe {
    type Error = &'static str;

    fn try_from(raw: RawStripe) -> Result<Self, Self::Error> {
        let RawStripe { secret_key, webhook_secret, api_url, min_top_up, max_top_up } = raw;
        if !secret_key.expose().starts_with("sk_") && !secret_key.expose().starts_with("rk_") {
            return Err("secret-key must begin with sk_ or rk_");
        }
        if !webhook_secret.expose().starts_with("whsec_") {
            return Err("webhook-secret must begin with whsec_");
        }
        let api_url = api_url.as_deref().unwrap_or("https://api.stripe.com").parse().ok();
        let api_url = api_url.filter(is_private).ok_or("api-url must be https, or on loopback")?;
        let (least, most) = Self::usual_limits().into_inner();
        let (least, most) = (min_top_up.unwrap_or(least), max_top_up.unwrap_or(most));
        let whole_cents = [least, most].iter().all(|&limit| limit == limit.floor_to_cent());
        if !whole_cents || least < Money::from_cents(LEAST_CENTS) || most < least {
            return Err("min-top-up and max-top-up must be whole cents, in order, from 0.50 up");
        }
        Ok(Self { secret_key, webhook_secret, api_url, limits: least..=most })
    }
}

/// Whether nobody on the way can read the key.
fn is_private(url: &Url) -> bool {
    match (url.scheme(), url.host()) {
        ("https", _) => true,
        ("http", Some(Host::Ipv4(address))) => address.is_loopback(),
        ("http", Some(Host::Ipv6(address))) => address.is_loopback(),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use crate::config::Config;

    const KEYS: &str = "secret-key = 'sk_hunter2'\nwebhook-secret = 'whsec_hunter2'";

    #[test]
    fn a_faulty_section_names_its_key_and_nothing_shows_a_secret() {
        let read = |keys: &str| Config::read(&format!("[stripe]\n{keys}"), []);
        assert!(!format!("{:?}", read(KEYS).unwrap()).contains("hunter2"));
        for (keys, named) in [
            ("secret-key = 'sk_hunter2'".into(), "webhook-secret"),
            (KEYS.replace("sk_", "pk_"), "secret-key"),
            (format!("{KEYS}\napi-url = 'http://a.invalid'"), "api-url"),
            (format!("{KEYS}\nmin-top-up = 0.49"), "min-top-up"),
            (format!("{KEYS}\nmax-top-up = 4"), "max-top-up"),
        ] {
            let fault = read(&keys).unwrap_err().to_string();
            assert!(fault.contains(named) && !fault.contains("hunter2"), "{fault}");
        }
    }
}
