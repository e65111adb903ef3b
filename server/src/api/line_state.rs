//! A line as the API shows it. Programs rely on these fields.

use charging::units::Unit;
use charging::{Amount, Id, LineNumber, Meter, Money, Status, calendar};
use serde::Serialize;
use utoipa::ToSchema;

use crate::formats::{LineReport, Units};

#[derive(Debug, Serialize, ToSchema)]
pub(super) struct LineState {
    #[schema(value_type = String, example = "+436761234567")]
    number: LineNumber,
    #[schema(format = DateTime)]
    as_of: String,
    #[serde(flatten)]
    state: LineReport,
    /// The money that running calls and connections hold.
    #[schema(value_type = String, example = "0.1800")]
    reserved: Money,
    /// Postpaid only: the next invoice so far.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<String>, nullable = false)]
    running_costs_net: Option<Money>,
    period: Period,
    allowances: Vec<Allowance>,
}

#[derive(Debug, Serialize, ToSchema)]
struct Period {
    #[schema(format = DateTime)]
    start: String,
    #[schema(format = DateTime)]
    end: String,
}

#[derive(Debug, Serialize, ToSchema)]
struct Allowance {
    name: String,
    #[schema(value_type = String)]
    product: Id,
    /// `bytes`, `seconds` or `messages`.
    unit: &'static str,
    #[schema(value_type = Units)]
    total: Amount,
    used: u64,
    #[schema(value_type = Units)]
    left: Amount,
    #[schema(format = DateTime)]
    until: String,
}

impl LineState {
    pub fn of(number: LineNumber, status: &Status) -> Self {
        let charging::Period { start, end } = status.billing_period;
        Self {
            number,
            as_of: calendar::rfc3339(status.now),
            state: LineReport::of(status),
            reserved: status.reserved,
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
