//! One text, read as a telephone number, an amount, a count, a place and a time.

use charging::{LineNumber, Money, Number, Place, Record};
use gateways::files::{JsonObject, Options, usage};

use crate::engine::is_stored_whole;
use crate::{Target, files};

pub const TARGET: Target = Target { name: "values", check, seeds };

const CALL: [(&str, &str); 6] = [
    ("id", "c1"),
    ("line", "+436761234567"),
    ("start", "2026-12-01T10:15:00Z"),
    ("kind", "call"),
    ("peer", "+43900123456"),
    ("quantity", "61"),
];

fn seeds() -> Vec<Vec<u8>> {
    let seeds = [
        "0676/123 45 67",
        "+49 (0)30 1234-56",
        "=\"+18765550123\"",
        "4.36761234567E+11",
        "144",
        "1.234,50 €",
        "999999999999.9999",
        "1,048,576",
        "232-03",
        "2026-12-01T10:15:59.5+01:00",
        "25.10.2026 02:30 MESZ",
        "21 Dec 2026 2:05 PM UTC-3",
    ];
    seeds.map(Vec::from).into()
}

fn check(input: &[u8]) -> bool {
    let Ok(text) = str::from_utf8(input) else { return false };
    if let Ok(number) = text.parse::<Number>() {
        is_stored_whole(&number);
        assert_eq!(number.dialled().parse().as_ref(), Ok(&number));
        assert!(number.masked().ends_with('x'));
        assert!(number.country().is_some() || !number.is_austrian());
    }
    if let Ok(line) = text.parse::<LineNumber>() {
        is_stored_whole(&line);
        assert_eq!(line.national().parse(), Ok(line));
        assert_eq!(LineNumber::from_key(line.key()), Ok(line));
    }
    if let Ok(amount) = text.parse::<Money>() {
        is_stored_whole(&amount);
        assert_eq!(Money::from_units(amount.units()), amount);
        has_the_digits_of(text, &amount.to_string());
    }
    if let Ok(place) = text.parse::<Place>() {
        is_stored_whole(&place);
    }

    let [price, quantity, others @ ..] =
        ["price", "quantity", "line", "peer", "start", "network"].map(|key| call_with(key, text));
    if let Some(price) = price.as_ref().and_then(|record| record.price) {
        has_the_digits_of(text, &price.to_string());
    }
    if let Some(record) = &quantity {
        has_the_digits_of(text, &record.quantity.to_string());
    }
    text.parse::<Money>().is_ok() || [price, quantity].iter().chain(&others).any(Option::is_some)
}

fn call_with(key: &str, value: &str) -> Option<Record> {
    let [a, b, c, d, e, f] = CALL.map(|(own, usual)| (own, (own != key).then(|| usual.into())));
    let object = JsonObject::of([a, b, c, d, e, f, (key, Some(value.into()))]);
    let row = usage::from_json(&object, &Options::default()).ok()?;
    files::is_sound(&row);
    Some(row.record)
}

/// No figure is rounded or cut: only its marks, its exponent and the zeros at its ends may go.
fn has_the_digits_of(written: &str, read: &str) {
    let digits = |figure: &str| {
        let figure = figure.replace("EUR", "");
        let mantissa = figure.split(['E', 'e']).next().unwrap_or_default();
        mantissa.replace(|c: char| !c.is_ascii_digit(), "").trim_matches('0').to_owned()
    };
    assert_eq!(digits(written), digits(read), "{written:?} was read as {read}");
}
