//! The network's answer to an order that a webhook gave it.

use accounts::{Error, Verdict, ordering};
use axum::extract::State;
use axum::http::StatusCode;
use charging::LineNumber;
use serde::Deserialize;
use utoipa::ToSchema;

use super::Result;
use super::bearer::{Bearer, scope};
use super::input::{Body, Path};
use crate::state::AppState;

#[derive(Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct OrderOutcome {
    #[schema(inline)]
    outcome: Outcome,
    /// The customer reads it.
    #[schema(max_length = 1000)]
    note: Option<String>,
}

#[derive(Debug, Deserialize, ToSchema)]
#[serde(rename_all = "kebab-case")]
enum Outcome {
    Done,
    Failed,
}

/// Confirm or fail a network order
///
/// A failed order is taken back, and its fee refunded. The same outcome again changes nothing.
/// A failed `bar-line` stays in force and open, and is sent again.
#[utoipa::path(
    post,
    path = "/api/v1/lines/{number}/orders/{case}/outcome",
    tag = "orders",
    security(("token" = ["orders"])),
    params(
        ("number" = String, Path, example = "+436761234567"),
        ("case" = i64, Path, description = "As the webhook names it"),
    ),
    request_body = OrderOutcome,
    responses(
        (status = 204, description = "The order has this outcome"),
        (status = 404, description = "`not-found`: the line has no such order for the network"),
        (status = 409, description = "`already-closed`"),
    ),
)]
pub(super) async fn close_order(
    _: Bearer<scope::Orders>,
    State(state): State<AppState>,
    Path((line, case)): Path<(LineNumber, i64)>,
    Body(OrderOutcome { outcome, note }): Body<OrderOutcome>,
) -> Result<StatusCode> {
    // Payouts, disputes and proofs are for staff alone.
    if !ordering::case(&state.accounts, line, case).await?.matter.is_for_the_network() {
        return Err(Error::NotFound("case").into());
    }
    let verdict = match outcome {
        Outcome::Done => Verdict::Done,
        Outcome::Failed => Verdict::Failed,
    };
    ordering::close_case(&state.accounts, line, case, verdict, note.as_deref()).await?;
    Ok(StatusCode::NO_CONTENT)
}
