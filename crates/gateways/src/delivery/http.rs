//! What the gateways that speak HTTP share.

use std::error::Error;
use std::fmt;
use std::str::FromStr;

use reqwest::{Client, Response, redirect};
use url::Url;

use super::Undelivered;

const MOST_ANSWER_BYTES: usize = 16 * 1024;

/// An http or https address. `Debug` shows its origin alone, since the rest may hold a token.
#[derive(Clone)]
pub struct Endpoint(pub(super) Url);

impl FromStr for Endpoint {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let url = Url::parse(text).ok().filter(|url| matches!(url.scheme(), "http" | "https"));
        url.map(Self).ok_or("expected an address that begins with http:// or https://")
    }
}

impl fmt::Debug for Endpoint {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0.origin().ascii_serialization())
    }
}

/// It talks to the configured address and to no other: no redirect, no proxy.
pub(super) fn client() -> reqwest::Result<Client> {
    #[allow(
        deprecated,
        reason = "ring lacks post-quantum ciphers, but is what sqlx and lettre use"
    )]
    let _installed_once = rustls::crypto::ring::default_provider().install_default();
    let client = Client::builder().user_agent(concat!("takt/", env!("CARGO_PKG_VERSION")));
    client.redirect(redirect::Policy::none()).no_proxy().build()
}

pub(super) fn no_answer(peer: &str, error: reqwest::Error) -> Undelivered {
    let error = error.without_url();
    let mut cause: &dyn Error = &error;
    while let Some(deeper) = cause.source() {
        cause = deeper;
    }
    Undelivered::Passing(format!("{peer} did not answer: {cause}"))
}

/// The body, or of a long one its beginning.
pub(super) async fn body(mut response: Response) -> reqwest::Result<Vec<u8>> {
    let mut body = Vec::new();
    while body.len() < MOST_ANSWER_BYTES
        && let Some(chunk) = response.chunk().await?
    {
        body.extend_from_slice(&chunk);
    }
    Ok(body)
}
