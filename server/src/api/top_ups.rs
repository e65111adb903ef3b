//! Credit that was paid for elsewhere: at a till, at a bank.

use accounts::{Done, IdempotencyKey, Order, lines, ordering};
use axum::Json;
use axum::extract::State;
use axum::http::HeaderMap;
use charging::{Command, Id, LineNumber, Money};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::bearer::{Bearer, scope};
use super::input::{Body, Path};
use super::{Fault, Result};
use crate::state::AppState;

const MOST_KEY_CHARS: usize = 255;
/// All tokens share their keys, so that a retry stays one when a token is replaced.
const SENDER: &str = "api";

#[derive(Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct TopUp {
    #[schema(value_type = String, example = "20.00")]
    amount: Money,
}

#[derive(Debug, Serialize, ToSchema)]
pub(super) struct ToppedUp {
    #[schema(value_type = String, example = "20.0000")]
    amount: Money,
    /// The line's credit now; `null` if it has become postpaid since.
    #[schema(value_type = Option<String>, example = "24.5000")]
    credit: Option<Money>,
    /// The reserved package that the top-up started.
    #[schema(value_type = Option<String>)]
    reactivated: Option<Id>,
    /// It had been done before under this key.
    repeated: bool,
}

/// Top up a prepaid line
#[utoipa::path(
    post,
    path = "/api/v1/lines/{number}/top-ups",
    tag = "lines",
    security(("token" = ["top-ups"])),
    params(
        ("number" = String, Path, example = "+436761234567"),
        ("Idempotency-Key" = String, Header, description = "Names this top-up among all, for good"),
    ),
    request_body = TopUp,
    responses(
        (status = 200, description = "The line has the credit", body = ToppedUp),
        (status = 404, description = "`no-such-line`"),
        (status = 409, description = "`refused`: `unregistered`, `deactivated` or `prepaid-only`"),
        (status = 422, description = "`invalid` or `id-reused`"),
    ),
)]
pub(super) async fn top_up(
    _: Bearer<scope::TopUps>,
    State(state): State<AppState>,
    Path(line): Path<LineNumber>,
    headers: HeaderMap,
    Body(TopUp { amount }): Body<TopUp>,
) -> Result<Json<ToppedUp>> {
    let identity = IdempotencyKey::new(SENDER, idempotency_key(&headers)?);
    let order = Order { line, identity, command: Command::TopUp { amount }, agreed: None };
    let Done { receipt, repeated } = ordering::order(&state.accounts, &order).await?;
    let credit = lines::line(&state.accounts, line).await?.status.credit;
    Ok(Json(ToppedUp { amount, credit, reactivated: receipt.reactivated, repeated }))
}

/// Bare, or in the quotes of a structured header.
fn idempotency_key(headers: &HeaderMap) -> Result<&str> {
    let key = headers.get("idempotency-key").and_then(|key| key.to_str().ok());
    let key = key.map(|key| key.trim_matches('"'));
    key.filter(|key| (1..=MOST_KEY_CHARS).contains(&key.len())).ok_or_else(|| {
        Fault::Malformed.because(format!(
            "Send the header \"Idempotency-Key\" with 1 to {MOST_KEY_CHARS} ASCII characters, \
             such as a UUID, and the same again with a retry."
        ))
    })
}
