//! Amounts: how they are read, rounded and written.

use rust_decimal::dec;

use crate::harness::*;

#[test]
fn a_half_rounds_up() {
    assert_eq!(Money::rounded(dec!(0.00005)).to_string(), "0.0001");
    assert_eq!(Money::rounded(dec!(0.000049999)).to_string(), "0.0000");
    assert_eq!(Money::rounded_to_cent(dec!(10.495)).to_cents_string(), "10.50");
}

#[test]
fn credit_is_never_shown_higher_than_it_is() {
    assert_eq!(Money::from_units(10_199).floor_to_cent(), Money::from_cents(101));
    assert_eq!(Money::from_units(-1).floor_to_cent(), Money::from_cents(-1));
    assert_eq!(Money::from_units(1).ceil_to_cent(), Money::from_cents(1));
}

#[test]
fn an_amount_is_read_exactly_or_not_at_all() {
    assert_eq!("29.900000".parse::<Money>().map(Money::units), Ok(299_000));
    assert_eq!("0.00010".parse::<Money>().map(Money::units), Ok(1));
    assert!(matches!("0.00001".parse::<Money>(), Err(MoneyError::TooPrecise(_))));
    assert!(matches!("1000000000001".parse::<Money>(), Err(MoneyError::TooLarge(_))));
    for text in ["", "1,5", "1e3", "1_000", "NaN", "-", "."] {
        assert!(matches!(text.parse::<Money>(), Err(MoneyError::Malformed(_))), "{text}");
    }
}

#[test]
fn the_largest_amount_is_a_trillion_either_way() {
    assert_eq!(eur("1000000000000").units(), 10_000_000_000_000_000);
    assert_eq!(eur("-1000000000000").units(), -10_000_000_000_000_000);
}

#[test]
fn an_amount_is_written_with_four_places_and_zero_with_no_sign() {
    let text = format!("{} {:?} {}", eur("1.5"), eur("-0.09"), -Money::ZERO);
    assert_eq!(text, "1.5000 €-0.0900 0.0000");
    assert_eq!(eur("-0.004").to_cents_string(), "0.00");
}
