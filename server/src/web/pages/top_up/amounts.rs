//! The amount of a top-up.

use std::ops::RangeInclusive;

use charging::Money;
use serde::Deserialize;
use words::t;

use crate::web::{Customer, Field, Problem, figure};

const USUAL_CENTS: i64 = 2000;

#[derive(Default, Deserialize)]
#[serde(default)]
struct Purpose {
    /// What credit lacks for the order that the customer comes from.
    lacks: String,
}

/// What a form offers first: enough for that order or for the next renewals, and no odd trifle.
pub(super) fn suggested(customer: &Customer, limits: &RangeInclusive<Money>) -> Money {
    let lacks = customer.read_text::<Purpose>().lacks.parse().ok();
    customer.line.status.suggested_top_up(lacks, Money::from_cents(USUAL_CENTS), limits)
}

pub(super) fn within(
    customer: &Customer,
    field: Field<'_>,
    limits: &RangeInclusive<Money>,
) -> Result<Money, Problem> {
    let fits = |amount: &Money| limits.contains(amount) && *amount == amount.floor_to_cent();
    figure::read(field.text).filter(fits).ok_or_else(|| {
        let language = customer.language;
        let (least, most) = (language.money(*limits.start()), language.money(*limits.end()));
        Problem::at(field.name, t!(language, "payment-amount-invalid", least = least, most = most))
    })
}
