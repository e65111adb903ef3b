//! Line files.

use charging::{Money, Opening};
use gateways::files::lines::{self, LineRow};

use super::*;

fn first_with(file: impl AsRef<[u8]>, options: &Options) -> Result<LineRow, String> {
    let row = lines::read(file.as_ref(), options).unwrap().next().unwrap().unwrap();
    row.parsed.map_err(|error| error.to_string())
}

fn with(column: &str, value: &str) -> Result<LineRow, String> {
    let file = format!("number;tariff;{column}\n06761234567;prepaid-base;\"{value}\"");
    first_with(file, &Options::default())
}

#[test]
fn a_number_and_a_tariff_are_enough() {
    let opening = Opening { taken_over: true, ..Opening::new("prepaid-base") };
    assert_eq!(with("name", "").unwrap().opening, opening);
}

#[test]
fn an_austrian_spreadsheet_is_read() {
    let text = "Kundenliste;;\r\n\r\n\
        Rufnummer;Tarif;Name;E-Mail;Sprache;Aktiviert am;Guthaben;Paket;Periodenbeginn;Registriert\r\n\
        6761234567;Prepaid-Base;Jürgen  Größl;j@example.org;Deutsch;01.07.2024;12,50 €;\
        KLAX Unlimited;01.12.2026 14:05;nein\r\n";
    let row = first_with(encoding_rs::WINDOWS_1252.encode(text).0, &Options::default()).unwrap();
    assert_eq!(row.number.key(), 436_761_234_567);
    assert_eq!(row.name.as_deref(), Some("Jürgen Größl"));
    assert_eq!(
        (row.email.as_deref(), row.language),
        (Some("j@example.org"), Some(words::Language::De))
    );
    let expected = Opening {
        registered: false,
        taken_over: true,
        activated: "2024-06-30T22:00:00Z".parse().ok(),
        credit: Money::from_cents(1250),
        package: Some("klax-unlimited".into()),
        period_start: "2026-12-01T13:05:00Z".parse().ok(),
        ..Opening::new("prepaid-base")
    };
    assert_eq!(row.opening, expected);
}

#[test]
fn a_debt_keeps_its_sign() {
    for text in ["-3,20", "\u{2212}3,20", "(3,20)", "3,20-", "-€ 3,20", "€ -3,20"] {
        assert_eq!(with("credit", text).unwrap().opening.credit, Money::from_cents(-320), "{text}");
    }
}

#[test]
fn another_code_page_is_refused_until_it_is_named() {
    let (file, ..) = encoding_rs::WINDOWS_1251.encode("number,tariff,name\n06761234567,x,Иванова");
    assert!(first_with(&file, &Options::default()).unwrap_err().contains("--encoding"));
    let named = Options { encoding: Some(encoding_rs::WINDOWS_1251), ..Options::default() };
    assert_eq!(first_with(&file, &named).unwrap().name.unwrap(), "Иванова");
}

#[test]
fn text_is_one_line_without_control_characters() {
    assert_eq!(with("name", "Anna\r\nGruber").unwrap().name.unwrap(), "Anna Gruber");
    assert!(with("name", "\x1b[32mAnna").unwrap_err().contains("control character"));
    assert!(with("email", "a@example.org, b@example.org").unwrap_err().contains("one mail"));
}

#[test]
fn an_address_keeps_its_lines_and_needs_its_company() {
    let file = "number,tariff,company,company_address\n06761234567,x,A GmbH,\"Ring 1\r\nWien\"";
    let row = first_with(file, &Options::default()).unwrap();
    assert_eq!(row.company_address.unwrap(), "Ring 1\nWien");
    assert_eq!(with("vat_id", "ATU1").unwrap_err(), "vat_id is given without a company");
}

#[test]
fn no_message_repeats_a_secret() {
    let message = with("puk", "1234567").unwrap_err();
    assert!(message.contains("leading zeros") && !message.contains("1234567"), "{message}");
    let row = with("password", "tr0ub4dor  &3").unwrap();
    assert_eq!(row.password.as_deref(), Some("tr0ub4dor  &3"));
    assert!(!format!("{row:?}").contains("tr0ub4dor"));
}
