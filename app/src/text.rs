//! Texts and figures in the language of the page being rendered.

use std::sync::Arc;

use charging::units::Unit;
use charging::{AllowanceKind, Catalogue, Money, Month, Timestamp};

use crate::frame::{frame, language};

/// As `words::t!`, without the language: `t!("key")` or `t!("key", name = value)`.
macro_rules! t {
    ($($key_and_values:tt)+) => {
        words::t!($crate::frame::language(), $($key_and_values)+).into_owned()
    };
}
pub(crate) use t;

pub fn catalogue() -> Arc<Catalogue> {
    Arc::clone(&frame().site.catalogue)
}

/// The name of a tariff, package, add-on or option.
pub fn product(id: &str) -> String {
    language().product(&catalogue(), id).to_owned()
}

pub fn allowance(kind: AllowanceKind) -> String {
    language().allowance(kind).into()
}

/// An allowance's size or rest. Its name gives the unit of minutes and messages.
pub fn units(unit: Unit, amount: u64) -> String {
    match unit {
        Unit::Bytes => language().volume(amount),
        Unit::Seconds => language().count(amount / charging::units::MINUTE),
        Unit::Messages => language().count(amount),
    }
}

pub fn money(price: Money) -> String {
    language().price(price)
}

pub fn credit(credit: Money) -> String {
    language().credit(credit)
}

pub fn shortfall(missing: Money) -> String {
    language().shortfall(missing)
}

pub fn date(at: Timestamp) -> String {
    language().date(at)
}

/// Without the year.
pub fn day(at: Timestamp) -> String {
    language().day(at)
}

pub fn month(month: Month) -> String {
    language().month(month)
}
