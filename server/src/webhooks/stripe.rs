//! Where Stripe reports. It has no cookie and no form: the signature is its proof.

use std::time::Duration;

use accounts::{Accounts, Error, PaymentRef, payments};
use anyhow::Result;
use axum::body::{Body, to_bytes};
use axum::extract::State;
use axum::http::{HeaderMap, StatusCode};
use axum::response::{IntoResponse, Response};
use gateways::stripe::webhook::{self, SIGNATURE_HEADER, Subject};
use tokio::time::timeout;

use crate::payments::Payments;
use crate::state::AppState;

const BODY_LIMIT_BYTES: usize = 256 * 1024;
const TIME_TO_SEND: Duration = Duration::from_secs(10);

/// Stripe sends an event again until the answer is a success, which it is only once all is booked.
pub(super) async fn receive(
    State(state): State<AppState>,
    headers: HeaderMap,
    body: Body,
) -> Response {
    let (Some(settings), Some(payments)) = (&state.settings.stripe, &state.payments) else {
        return StatusCode::NOT_FOUND.into_response();
    };
    let body = match timeout(TIME_TO_SEND, to_bytes(body, BODY_LIMIT_BYTES)).await {
        Ok(Ok(body)) => body,
        Ok(Err(_)) => return (StatusCode::PAYLOAD_TOO_LARGE, "at most 256 KB").into_response(),
        Err(_) => return StatusCode::REQUEST_TIMEOUT.into_response(),
    };
    let signature = headers.get(SIGNATURE_HEADER).and_then(|value| value.to_str().ok());
    let (secret, now) = (&settings.webhook_secret, state.accounts.now());
    match webhook::read(&body, signature.unwrap_or_default(), secret, now) {
        Ok(None) => StatusCode::OK.into_response(),
        Ok(Some(subject)) => match follow(&state.accounts, payments, &subject).await {
            Ok(()) => StatusCode::OK.into_response(),
            Err(error) => {
                tracing::error!(?subject, error = format!("{error:#}"), "a webhook is not booked");
                StatusCode::SERVICE_UNAVAILABLE.into_response()
            }
        },
        Err(rejection) => {
            tracing::warn!(%rejection, "a webhook was refused");
            (StatusCode::BAD_REQUEST, rejection.to_string()).into_response()
        }
    }
}

async fn follow(accounts: &Accounts, payments: &Payments, subject: &Subject) -> Result<()> {
    let by = match subject {
        Subject::Payment(id) => PaymentRef::Ours(id),
        Subject::Intent(id) => PaymentRef::Theirs(id),
    };
    match (payments::payment(accounts, by).await, subject) {
        (Err(Error::NotFound(_)), Subject::Payment(payment)) => {
            tracing::warn!(payment, "Stripe reports a top-up that is not in this database");
        }
        // The account's other business, or a payment that is still open and will be asked about.
        (Err(Error::NotFound(_)), Subject::Intent(_)) => {}
        (payment, _) => drop(payments.ask(&payment?).await?),
    }
    Ok(())
}
