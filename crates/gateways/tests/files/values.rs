//! The spellings of numbers, times and figures.

use gateways::files::DateOrder;

use super::*;

/// The call with one cell replaced, in a file with this separator.
fn with(column: &str, value: &str, separator: &str, options: &Options) -> Result<UsageRow, String> {
    let quoted = format!("\"{}\"", value.replace('"', "\"\""));
    let cells = HEADER.split(',').zip(CALL.split(','));
    let cells: Vec<_> =
        cells.map(|(name, old)| if name == column { &quoted } else { old }).collect();
    let file = format!("{}\n{}", HEADER.replace(',', separator), cells.join(separator));
    rows_with(file, options).remove(0).parsed.map_err(|error| error.to_string())
}

fn read(column: &str, value: &str) -> UsageRow {
    with(column, value, ",", &Options::default()).unwrap()
}

#[track_caller]
fn assert_refused(column: &str, value: &str, cause: &str) {
    let message = with(column, value, ",", &Options::default()).unwrap_err();
    let names_all = message.starts_with(column) && message.contains(value);
    assert!(names_all && message.contains(cause), "{message}");
}

#[test]
fn a_line_is_the_same_however_it_is_written() {
    for text in [
        "0676/123 45 67",
        "0043 676 1234567",
        "436761234567",
        "6761234567",
        "436761234567.0",
        "4,36761234567E+11",
        "'+436761234567",
        "=\"06761234567\"",
    ] {
        assert_eq!(read("line", text).line.key(), 436_761_234_567, "{text}");
    }
    assert_refused("line", "4.37E+11", "lost digits");
}

#[test]
fn a_peer_gets_its_prefix_back_only_when_there_is_no_doubt() {
    for (text, number) in [
        ("4915123456789", "+4915123456789"),
        ("436641234567", "+436641234567"),
        ("6761234567", "+436761234567"),
        ("144", "144"),
        ("144.0", "144"),
    ] {
        assert_eq!(read("peer", text).record.peer.unwrap().as_str(), number);
    }
    // New York, or Vienna with an extension.
    assert_refused("peer", "12125551234", "Austrian or foreign");
    assert_refused("peer", "4,91512E+12", "lost digits");
}

#[test]
fn a_time_is_the_same_however_it_is_written() {
    for text in [
        "21.12.2026 14:05",
        "21.12.26, 14:05 Uhr",
        "21/12/2026 14:05:00",
        "12/21/2026 2:05 PM",
        "2026/12/21 14:05",
        "21 Dec 2026 14:05",
        "21. Dezember 2026 14:05",
        "2026-12-21T14:05:00.250",
        "2026-12-21 13:05:00 UTC",
        "2026-12-21T18:35:00+0530",
        "2026-12-21 08:05:00-05",
    ] {
        assert_eq!(read("start", text).record.start.to_string(), "2026-12-21 13:05:00 UTC");
    }
}

#[test]
fn a_doubtful_time_is_refused_with_its_cause() {
    assert_refused("start", "01/02/2026 10:00", "day or the month first");
    assert_refused("start", "25.10.2026 02:30", "add +02:00 for the first time or +01:00");
    assert_refused("start", "29.03.2026 02:30", "does not exist in Europe/Vienna");
    assert_refused("start", "2026-12-21", "no time of day");
    assert_refused("start", "46377.5868", "bare number");
    assert_refused("start", "46377", "bare number");
    assert_refused("start", "31.11.2026 10:00", "that exists");
}

#[test]
fn options_settle_the_order_of_a_date_and_its_zone() {
    for (order, expected) in [(DateOrder::DayFirst, "02-01"), (DateOrder::MonthFirst, "01-02")] {
        let options =
            Options { date_order: Some(order), time_zone: chrono_tz::UTC, ..Options::default() };
        let start = with("start", "01/02/2026 10:00", ",", &options).unwrap().record.start;
        assert_eq!(start.to_string(), format!("2026-{expected} 10:00:00 UTC"));
    }
}

#[test]
fn a_quantity_is_exact_or_refused() {
    for text in ["1234567.0", "1,234,567", "1.234.567", "1\u{a0}234\u{a0}567", "1.234567E+06"] {
        assert_eq!(read("quantity", text).record.quantity, 1_234_567, "{text}");
    }
    assert_refused("quantity", "1.000", "write it as 1 or as 1000");
    assert_refused("quantity", "1.23E+06", "lost digits");
    for text in ["61.5", "-1", "NaN", "61 s", "1,23,456", "00:01:01", "99999999999999999999"] {
        assert_refused("quantity", text, "whole number");
    }
}

#[test]
fn the_separator_settles_what_a_mark_in_an_amount_means() {
    let price = |text, separator| {
        with("price", text, separator, &Options::default()).map(|row| row.record.price.unwrap())
    };
    for (text, separator, units) in [
        ("1,5", ",", 15_000),
        ("1.5", ";", 15_000),
        ("1.500", ",", 15_000),
        ("1,500", ";", 15_000),
        ("0.228", ";", 2_280),
        ("€ 1.234,50", ";", 12_345_000),
        ("1,234.50 EUR", ",", 12_345_000),
        ("1.50E+00", ",", 15_000),
    ] {
        assert_eq!(price(text, separator).unwrap().units(), units, "{text}");
    }
    for (text, separator) in [("1,500", ","), ("1.500", ";"), ("1.500", "\t")] {
        assert!(price(text, separator).unwrap_err().contains("thousands mark"), "{text}");
    }
    assert_refused("price", "$1.50", "in euros");
    assert_refused("price", "0.00001", "four decimal places");
}

#[test]
fn keywords_may_be_german_and_in_any_case() {
    assert_eq!(read("kind", "GESPRÄCH"), read("kind", "call"));
    assert_eq!(read("direction", "Eingehend"), read("direction", "in"));
    assert_refused("kind", "fax", "call, sms, receipt, mms or data");
}
