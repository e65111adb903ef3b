//! What the gateways that speak HTTP share.

use std::error::Error;
use std::fmt;
use std::str::FromStr;

use reqwest::Response;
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
