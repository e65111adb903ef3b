//! Stripe's webhooks. Takt reads only which payment an event is about, and then asks Stripe, so
//! neither the order of events nor the endpoint's API version matters.

use charging::Timestamp;
use hmac::{Hmac, KeyInit, Mac};
use serde_json::Value;
use sha2::Sha256;

use super::OUR_ID;
use crate::Secret;

pub const SIGNATURE_HEADER: &str = "stripe-signature";
/// As in Stripe's own libraries. Each retry is signed anew.
const TOLERANCE_SECONDS: u64 = 300;

/// The payment that an event is about.
#[derive(Debug, PartialEq, Eq)]
pub enum Subject {
    /// By our id.
    Payment(String),
    /// By its payment intent, which need not be one of ours.
    Intent(String),
}

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum Rejection {
    #[error("the Stripe-Signature header is missing or has no time")]
    Unsigned,
    #[error("no signature fits the body and stripe.webhook-secret")]
    WrongSignature,
    #[error("the signature's time is more than five minutes off")]
    Stale,
    #[error("the body is not JSON")]
    Malformed,
}

/// Checks the signature of `body`, which must be the very bytes that were sent.
pub fn read(
    body: &[u8],
    header: &str,
    secret: &Secret,
    now: Timestamp,
) -> Result<Option<Subject>, Rejection> {
    verify(body, header, secret, now)?;
    let event: Value = serde_json::from_slice(body).map_err(|_| Rejection::Malformed)?;
    let object = &event["data"]["object"];
    let ours = object["metadata"][OUR_ID].as_str().map(|id| Subject::Payment(id.into()));
    Ok(ours.or_else(|| object["payment_intent"].as_str().map(|id| Subject::Intent(id.into()))))
}

/// While a secret is being rolled, there is a `v1` for each. Other schemes count for nothing.
fn verify(body: &[u8], header: &str, secret: &Secret, now: Timestamp) -> Result<(), Rejection> {
    let values = |name: &'static str| header.split(',').filter_map(move |it| it.strip_prefix(name));
    let signed: i64 =
        values("t=").next().and_then(|time| time.parse().ok()).ok_or(Rejection::Unsigned)?;
    let mac = Hmac::<Sha256>::new_from_slice(secret.expose().as_bytes())
        .map_err(|_| Rejection::WrongSignature)?
        .chain_update(format!("{signed}."))
        .chain_update(body);
    let mut signatures = values("v1=").filter_map(|signature| hex::decode(signature).ok());
    if !signatures.any(|signature| mac.clone().verify_slice(&signature).is_ok()) {
        return Err(Rejection::WrongSignature);
    }
    (now.timestamp().abs_diff(signed) <= TOLERANCE_SECONDS).then_some(()).ok_or(Rejection::Stale)
}
