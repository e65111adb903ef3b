//! Signed webhooks, by the Standard Webhooks specification.

use std::fmt;
use std::str::FromStr;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use charging::Timestamp;
use hmac::{Hmac, KeyInit, Mac};
use reqwest::{Client, StatusCode, header};
use serde_json::Value;
use sha2::Sha256;

use super::{Endpoint, Undelivered, http};

const PEER: &str = "the receiver";

/// One secret or, while it is being replaced, several with commas between them.
#[derive(Clone)]
pub struct SigningSecrets(Vec<Hmac<Sha256>>);

impl FromStr for SigningSecrets {
    type Err = &'static str;

    fn from_str(list: &str) -> Result<Self, Self::Err> {
        let key = |secret: &str| {
            let key = STANDARD.decode(secret.trim().strip_prefix("whsec_")?).ok()?;
            Hmac::new_from_slice(&key).ok().filter(|_| (24..=64).contains(&key.len()))
        };
        let keys = list.split(',').map(key).collect::<Option<_>>();
        keys.map(Self).ok_or("expected whsec_ and then 24 to 64 random bytes in base64")
    }
}

impl fmt::Debug for SigningSecrets {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("SigningSecrets")
    }
}

impl SigningSecrets {
    fn sign(&self, webhook: &Webhook<'_>) -> String {
        let signed = format!("{}.{}.{}", webhook.id, webhook.now.timestamp(), webhook.body);
        let signature = |key: &Hmac<Sha256>| {
            let tag = key.clone().chain_update(&signed).finalize().into_bytes();
            format!("v1,{}", STANDARD.encode(tag))
        };
        self.0.iter().map(signature).collect::<Vec<_>>().join(" ")
    }
}

#[derive(Debug)]
pub struct Webhook<'a> {
    /// The same on every try, and without a full stop.
    pub id: &'a str,
    /// The time of this try.
    pub now: Timestamp,
    /// JSON.
    pub body: &'a str,
}

/// What the receiver says to an order that it has taken.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    /// The outcome comes later.
    Accepted,
    Done {
        note: Option<String>,
    },
    Failed {
        note: Option<String>,
    },
}

impl Answer {
    fn read(body: &[u8]) -> Result<Self, Undelivered> {
        let answer: Value = serde_json::from_slice(body).unwrap_or_default();
        let note = answer["note"].as_str().map(str::to_owned);
        match &answer["outcome"] {
            Value::Null => Ok(Self::Accepted),
            outcome if outcome == "done" => Ok(Self::Done { note }),
            outcome if outcome == "failed" => Ok(Self::Failed { note }),
            _ => Err(Undelivered::Final(format!("{PEER}'s outcome is neither done nor failed"))),
        }
    }
}

#[derive(Debug)]
pub struct Receiver {
    client: Client,
    endpoint: Endpoint,
    secrets: SigningSecrets,
}

impl Receiver {
    pub fn new(endpoint: Endpoint, secrets: SigningSecrets) -> reqwest::Result<Self> {
        Ok(Self { client: crate::http_client()?, endpoint, secrets })
    }

    pub async fn send(&self, webhook: &Webhook<'_>) -> Result<Answer, Undelivered> {
        let request = (self.client.post(self.endpoint.0.clone()))
            .header(header::CONTENT_TYPE, "application/json")
            .header("webhook-id", webhook.id)
            .header("webhook-timestamp", webhook.now.timestamp())
            .header("webhook-signature", self.secrets.sign(webhook))
            .body(webhook.body.to_owned());
        let no_answer = |error| http::no_answer(PEER, error);
        let response = request.send().await.map_err(no_answer)?;
        match response.status() {
            status if status.is_success() => {
                Answer::read(&http::body(response).await.map_err(no_answer)?)
            }
            status @ StatusCode::GONE => {
                Err(Undelivered::Final(format!("{PEER} answered {status}")))
            }
            status => Err(Undelivered::Passing(format!("{PEER} answered {status}"))),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The figures with which the specification's own libraries are tested.
    #[test]
    fn the_signature_is_that_of_the_reference_libraries() {
        let webhook = Webhook {
            id: "msg_p5jXN8AQM9LWM0D4loKWxJek",
            now: Timestamp::from_timestamp(1_614_265_330, 0).unwrap(),
            body: r#"{"test": 2432232314}"#,
        };
        let secret = "whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw";
        let signature = "v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=";
        let sign = |secrets: &str| secrets.parse::<SigningSecrets>().unwrap().sign(&webhook);
        assert_eq!(sign(secret), signature);
        assert_eq!(sign(&format!("{secret}, {secret}")), format!("{signature} {signature}"));
    }

    #[test]
    fn an_answer_without_an_outcome_accepts_and_one_with_an_unknown_outcome_is_for_staff() {
        for body in ["", "OK", "[]", r#"{"received": true}"#] {
            assert_eq!(Answer::read(body.as_bytes()), Ok(Answer::Accepted));
        }
        assert!(matches!(Answer::read(br#"{"outcome": "ok"}"#), Err(Undelivered::Final(_))));
    }
}
