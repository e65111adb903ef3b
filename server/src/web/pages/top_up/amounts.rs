//! Amounts as people type them.

use std::ops::RangeInclusive;

use charging::Money;
use words::t;

use crate::web::{Customer, Problem};

const USUAL_CENTS: i64 = 2000;

/// What a form offers first: enough for the next renewal, and no odd trifle.
pub(super) fn suggested(customer: &Customer, limits: &RangeInclusive<Money>) -> Money {
    let package = customer.line.status.package.as_ref();
    let short = package.and_then(|package| package.renewal.as_ref()?.short).unwrap_or_default();
    short.ceil_to_cent().max(Money::from_cents(USUAL_CENTS)).clamp(*limits.start(), *limits.end())
}

pub(super) fn within(
    customer: &Customer,
    field: &'static str,
    limits: &RangeInclusive<Money>,
) -> Result<Money, Problem> {
    read(customer.field(field)).filter(|amount| limits.contains(amount)).ok_or_else(|| {
        let language = customer.language;
        let (least, most) = (language.money(*limits.start()), language.money(*limits.end()));
        Problem::at(field, t!(language, "payment-amount-invalid", least = least, most = most))
    })
}

/// With a comma or a point in either language. Three digits after one could mean thousands.
fn read(typed: &str) -> Option<Money> {
    let typed = typed.trim().trim_matches('€').trim().trim_end_matches(",-");
    let (euros, cents) = typed.split_once([',', '.']).unwrap_or((typed, ""));
    let digits = euros.bytes().chain(cents.bytes()).all(|byte| byte.is_ascii_digit());
    if !digits || cents.len() > 2 || typed.is_empty() {
        return None;
    }
    format!("0{euros}.{cents:0<2}").parse().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_amount_is_read_as_meant_or_not_at_all() {
        for (typed, cents) in
            [("20", 2000), (" € 12,5 ", 1250), ("12.34€", 1234), ("15,-", 1500), ("7,", 700)]
        {
            assert_eq!(read(typed), Some(Money::from_cents(cents)), "{typed}");
        }
        for typed in ["", "€", "10.000", "1.000,00", "-5", "1e2", "1 0", "zehn"] {
            assert_eq!(read(typed), None, "{typed}");
        }
    }
}
