//! Requests to Stripe, and what can go wrong with them.

use std::time::Duration;

use reqwest::{Method, RequestBuilder, StatusCode};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use url::Url;

use crate::{Secret, http_client};

/// Sent with every request, so that an account's own default changes nothing.
pub const API_VERSION: &str = "2026-12-16.endive";

const TIMEOUT: Duration = Duration::from_secs(8);
/// A double click meets its own first half, which is soon done.
const PAUSES_ON_CONFLICT: [Duration; 2] = [Duration::from_millis(500), Duration::from_secs(2)];

#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// Whether the request took effect is not known.
    #[error("Stripe gave no answer that Takt can read")]
    Unanswered(#[from] reqwest::Error),
    #[error("Stripe answered {status}: {cause}")]
    Answered { status: StatusCode, cause: String },
    #[error("the card was declined: {0}")]
    Declined(String),
    #[error("a payment has more {0} than one page holds")]
    TooMany(&'static str),
}

impl Error {
    /// Whether the card is at fault. The status does not tell: a rate limit can be a 400, and
    /// another account's key gets a 400 or 404 for every id.
    pub fn is_refusal(&self) -> bool {
        matches!(self, Self::Declined(_))
    }
}

#[derive(Clone, Debug)]
pub struct Client {
    http: reqwest::Client,
    base: Url,
    key: Secret,
}

impl Client {
    pub fn new(base: Url, key: Secret) -> Result<Self, reqwest::Error> {
        Ok(Self { http: http_client()?, base, key })
    }

    pub(super) async fn get<T: DeserializeOwned>(
        &self,
        path: &[&str],
        query: &[(&str, &str)],
    ) -> Result<T, Error> {
        answer(self.request(Method::GET, path).query(query)).await
    }

    /// All `objects` that belong to a payment intent.
    pub(super) async fn list<T: DeserializeOwned>(
        &self,
        objects: &'static str,
        intent: &str,
    ) -> Result<Vec<T>, Error> {
        #[derive(Deserialize)]
        struct List<T> {
            data: Vec<T>,
            has_more: bool,
        }
        let query = [("payment_intent", intent), ("limit", "100")];
        let List { data, has_more } = self.get(&[objects], &query).await?;
        if has_more { Err(Error::TooMany(objects)) } else { Ok(data) }
    }

    pub(super) async fn post<T: DeserializeOwned>(
        &self,
        path: &[&str],
        form: &[(&str, &str)],
        idempotency_key: Option<&str>,
    ) -> Result<T, Error> {
        let request = || self.request(Method::POST, path).form(form);
        let Some(key) = idempotency_key else { return answer(request()).await };
        let mut pauses = PAUSES_ON_CONFLICT.into_iter();
        loop {
            match (answer(request().header("idempotency-key", key)).await, pauses.next()) {
                (Err(Error::Answered { status: StatusCode::CONFLICT, .. }), Some(pause)) => {
                    tokio::time::sleep(pause).await;
                }
                (outcome, _) => return outcome,
            }
        }
    }

    fn request(&self, method: Method, path: &[&str]) -> RequestBuilder {
        let mut url = self.base.clone();
        if let Ok(mut segments) = url.path_segments_mut() {
            segments.pop_if_empty().push("v1").extend(path);
        }
        let request = self.http.request(method, url).bearer_auth(self.key.expose());
        request.header("stripe-version", API_VERSION).timeout(TIMEOUT)
    }
}

async fn answer<T: DeserializeOwned>(request: RequestBuilder) -> Result<T, Error> {
    let response = request.send().await?;
    let status = response.status();
    if status.is_success() {
        return Ok(response.json().await?);
    }
    let body: serde_json::Value = response.json().await.unwrap_or_default();
    let cause = match status {
        // Stripe's own words would quote part of the key.
        StatusCode::UNAUTHORIZED | StatusCode::FORBIDDEN => "the key is wrong, or may not do this",
        _ => body["error"]["message"].as_str().unwrap_or("no reason given"),
    };
    Err(match body["error"]["type"].as_str() {
        Some("card_error") => Error::Declined(cause.into()),
        _ => Error::Answered { status, cause: cause.into() },
    })
}
