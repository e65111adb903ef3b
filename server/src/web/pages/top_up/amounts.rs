//! The amount of a top-up.

use std::ops::RangeInclusive;

use charging::Money;
use words::t;

use crate::web::{Customer, Field, Problem, figure};

const USUAL_CENTS: i64 = 2000;

/// What a form offers first: enough for the next renewal, and no odd trifle.
pub(super) fn suggested(customer: &Customer, limits: &RangeInclusive<Money>) -> Money {
    let package = customer.line.status.package.as_ref();
    let short = package.and_then(|package| package.renewal.as_ref()?.short).unwrap_or_default();
    short.ceil_to_cent().max(Money::from_cents(USUAL_CENTS)).clamp(*limits.start(), *limits.end())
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
