//! `GET /api/v1/me`: a customer's own line. Programs rely on these fields.

use accounts::Scope;
use axum::Json;
use axum::extract::State;
use charging::units::Unit;
use charging::{Amount, Id, LineNumber, Meter, Money, Status, calendar};
use serde::Serialize;

use super::{ApiError, Bearer};
use crate::report::LineReport;
use crate::web::WebState;

#[derive(Debug, Serialize)]
pub(super) struct Me {
    number: LineNumber,
    as_of: String,
    #[serde(flatten)]
    state: LineReport,
    /// Postpaid only: the next invoice so far.
    #[serde(skip_serializing_if = "Option::is_none")]
    running_costs_net: Option<Money>,
    period: Period,
    allowances: Vec<Allowance>,
}

#[derive(Debug, Serialize)]
struct Period {
    start: String,
    end: String,
}

#[derive(Debug, Serialize)]
struct Allowance {
    name: String,
    product: Id,
    unit: &'static str,
    total: Amount,
    used: u64,
    left: Amount,
    until: String,
}

pub(super) async fn show(
    State(state): State<WebState>,
    bearer: Bearer,
) -> Result<Json<Me>, ApiError> {
    let number = bearer
        .with_scope(Scope::Me)?
        .line
        .ok_or(accounts::Error::NotFound("line of a personal token"))?;
    Ok(Json(Me::of(number, &state.accounts.line(number).await?.status)))
}

impl Me {
    fn of(number: LineNumber, status: &Status) -> Self {
        let charging::Period { start, end } = status.billing_period;
        Self {
            number,
            as_of: calendar::rfc3339(status.now),
            state: LineReport::of(status),
            running_costs_net: (status.credit.is_none())
                .then(|| status.running_costs.iter().map(|item| item.amount).sum()),
            period: Period { start: calendar::rfc3339(start), end: calendar::rfc3339(end) },
            allowances: status.meters.iter().map(Allowance::of).collect(),
        }
    }
}

impl Allowance {
    fn of(meter: &Meter) -> Self {
        Self {
            name: meter.name().to_owned(),
            product: meter.product.clone(),
            unit: match meter.kind.unit() {
                Unit::Seconds => "seconds",
                Unit::Messages => "messages",
                Unit::Bytes => "bytes",
            },
            total: meter.total,
            used: meter.used,
            left: meter.left,
            until: calendar::rfc3339(meter.period.end),
        }
    }
}
