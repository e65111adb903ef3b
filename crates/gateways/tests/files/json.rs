//! JSON Lines, and the same object on its own.

use gateways::files::usage::from_json;

use super::*;

const OBJECT: &str = r#"{"id":"c1","line":"+436761234567","start":"2026-12-01T10:15:00+01:00","kind":"call","peer":"+4915123456789","quantity":61,"price":null}"#;

#[test]
fn json_gives_the_same_row_as_csv() {
    let loose = OBJECT.replace("61,", "\"61\",").replace("\"+436761234567\"", "436761234567");
    for file in [OBJECT.into(), format!("\u{feff}// export\r\n\r\n{loose}\r\n")] {
        assert_eq!(good(file), good(clean())[..1]);
    }
}

#[test]
fn a_price_never_passes_through_a_float() {
    let price = |text| rows(OBJECT.replace("null", text)).remove(0).parsed.map(|r| r.record.price);
    assert_eq!(price("1.104").unwrap().unwrap().units(), 11_040);
    assert!(price("0.10000000000000000001").is_err());
}

#[test]
fn a_bad_line_costs_only_itself() {
    for (line, message) in [
        (OBJECT.replace('}', ""), "this is not a JSON object: EOF"),
        (OBJECT.replace("price", "prise"), "\"prise\" looks like a misspelling of price"),
        (OBJECT.replace("price", "quantity"), "\"quantity\" and \"quantity\" both mean quantity"),
        (OBJECT.replace("c1", "c\\u00001"), "id: the value holds the control character"),
        (OBJECT.replace("\"c1\"", "{}"), "id is missing"),
    ] {
        let [bad, next] = outcomes(format!("{line}\n{OBJECT}")).try_into().unwrap();
        assert!(bad.starts_with(&format!("1: {message}")), "{bad}");
        assert_eq!(next, "2: c1");
    }
}

#[test]
fn one_document_is_refused_with_the_way_to_convert_it() {
    for file in [format!("[{OBJECT}]"), format!("[\n{OBJECT}\n]"), "{\n\"id\": 1\n}".into()] {
        assert!(refusal(file).contains("jq -c"));
    }
}

#[test]
fn an_object_alone_is_read_as_in_a_file_but_may_have_no_unknown_key() {
    let read = |text: &str| from_json(&serde_json::from_str(text).unwrap(), &Options::default());
    assert_eq!(read(OBJECT), rows(OBJECT).remove(0).parsed);
    let unknown = read(&OBJECT.replace("price", "cell")).unwrap_err();
    assert_eq!(unknown.to_string(), "there is no field \"cell\"");
}
