//! Encodings, separators, headers and the shape of rows.

use std::io::{self, Read};

use charging::{Kind, Record};
use gateways::files::{FileError, MOST_ROW_BYTES};

use super::*;

#[test]
fn a_clean_file_gives_its_records() {
    let [call, data] = good(clean()).try_into().unwrap();
    assert_eq!((call.id.as_str(), call.line.key()), ("c1", 436_761_234_567));
    let expected = Record::new("2026-12-01T09:15:00Z".parse().unwrap(), Kind::Call, 61);
    assert_eq!(call.record, Record { peer: "+4915123456789".parse().ok(), ..expected });
    assert_eq!((data.record.kind, data.record.quantity), (Kind::Data, 52_428_800));
    assert_eq!(data.record.place.to_string(), "IT");
}

#[test]
fn every_encoding_and_packing_reads_alike() {
    let text = clean().replace("c1", "grüße");
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| -> Vec<u8> {
        text.encode_utf16().flat_map(bytes).collect()
    };
    let marked = format!("\u{feff}{text}");
    let (first, second) = text.as_bytes().split_at(70);
    for file in [
        marked.clone().into_bytes(),
        text.replace('ü', "u\u{308}").into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&text, u16::to_le_bytes),
        encoding_rs::WINDOWS_1252.encode(&text).0.into(),
        gzip(&utf16(&marked, u16::to_le_bytes)),
        [gzip(first), gzip(second)].concat(),
    ] {
        assert_eq!(good(file), good(&text));
    }
}

#[test]
fn every_layout_reads_alike() {
    let each = |change: fn(&str) -> String| clean().lines().map(change).collect::<Vec<_>>();
    let german = "Kennung,Rufnummer,Beginn,Art,Richtung,Gegenstelle,Menge,Land,Preis (EUR)";
    for file in [
        clean().replace(',', ";"),
        clean().replace(',', "\t"),
        clean().replace(',', " , "),
        clean().replace('\n', "\r\n"),
        clean().replace('\n', "\r"),
        clean().replace('\n', "\n\n   \n,,,,\n"),
        clean().replace(HEADER, &HEADER.to_uppercase()),
        clean().replace(HEADER, german),
        format!("sep=,\nUsage report,,,\n,,,\n# Exported: today\nDetails,,Values\n{}", clean()),
        format!("```csv\n{}```\n", clean()),
        format!("{HEADER}\n{CALL}\n\u{feff}{HEADER}\n{DATA}"),
        each(|line| format!("{line},")).join("\n"),
        each(|line| format!("\"{}\"", line.replace(',', "\", \""))).join("\n"),
        each(|line| line.rsplit(',').collect::<Vec<_>>().join(",")).join("\n"),
    ] {
        assert_eq!(good(&file), good(clean()), "{file}");
    }
}

#[test]
fn an_unknown_column_is_named_and_passed_over() {
    let file = format!("{HEADER},Remarks,Type\n{CALL},fine,x\n{DATA}\n");
    let reader = usage::read(file.as_bytes(), &Options::default()).unwrap();
    assert_eq!(reader.ignored_columns(), ["Remarks", "Type"]);
    assert_eq!(good(&file), good(clean()));
}

#[test]
fn a_faulty_header_refuses_the_file() {
    for (from, to, message) in [
        ("country", "contry", "line 1: \"contry\" looks like a misspelling of country"),
        ("quantity", "quantitiy", "line 1: \"quantitiy\" looks like a misspelling of quantity"),
        ("quantity", "minutes", "line 1: the header has no column quantity"),
        ("price", "Country", "line 1: \"country\" and \"Country\" both mean country"),
        (HEADER, "", "there is no header in the first 50 lines"),
    ] {
        let refusal = refusal(clean().replace(from, to));
        assert!(refusal.starts_with(message), "{refusal}");
    }
    assert!(refusal(format!("{CALL}\n{}", clean())).starts_with("line 1 looks like data"));
    assert_eq!(refusal(" \n"), "the file is empty");
    assert!(refusal(b"PK\x03\x04...").contains("workbook"));
}

#[test]
fn a_bad_row_costs_only_itself() {
    let long = "x".repeat(MOST_ROW_BYTES + 1);
    for (row, message) in [
        (format!("\"{CALL}"), "a quotation mark opens a field and none closes it"),
        (long, "the row is longer than 65536 bytes"),
        (CALL.replace("1,AT,", ""), "the row has only 7 of 9 fields; is it cut off?"),
        (format!("{CALL}1,5"), "the row has 10 fields, not 9"),
        ("Summe,,,,,,61,,".into(), "this looks like a row of totals"),
        (CALL.replace("c1", ""), "id is missing"),
        (CALL.replace("c1", "c\u{0}1"), "id: the value holds the control character '\\0'"),
        (CALL.replace("c1", &"c".repeat(129)), "id: the value is longer than 128 characters"),
        (CALL.replace("AT", &"c".repeat(257)), "country: the value is longer than 256"),
        (CALL.replace("c1", "1.23457E+15"), "id: \"1.23457E+15\" was shortened"),
        (CALL.replace("+4915123456789", ""), "an outgoing call needs a peer"),
    ] {
        let [bad, next] = outcomes(format!("{HEADER}\r\n\r\n{row}\r\n{DATA}")).try_into().unwrap();
        assert!(bad.starts_with(&format!("3: {message}")), "{bad}");
        assert_eq!(next, "4: d1");
    }
}

#[test]
fn line_numbers_count_the_breaks_inside_quotes() {
    let file = format!("{HEADER},note\n{CALL},\"one\n\"\"two\"\"\"\n{DATA},\n");
    assert_eq!(outcomes(file), ["2: c1", "4: d1"]);
}

#[test]
fn a_cut_off_archive_yields_no_half_row() {
    let rows = (0..200).map(|n| format!("r{n},06761234567,2026-12-01 10:15,data,123456\n"));
    let packed =
        gzip(format!("id,line,start,kind,quantity\n{}", String::from_iter(rows)).as_bytes());
    for length in (4..packed.len()).step_by(37) {
        let fault = usage::read(&packed[..length], &Options::default()).and_then(|mut reader| {
            reader.try_for_each(|row| {
                assert_eq!(row?.parsed.unwrap().record.quantity, 123_456);
                Ok(())
            })
        });
        assert!(matches!(fault, Err(FileError::Truncated { .. })), "{length}: {fault:?}");
    }
}

#[test]
fn rows_come_before_the_file_ends() {
    let endless = io::Cursor::new(clean()).chain(io::repeat(b'x'));
    let reader = usage::read(endless, &Options::default()).unwrap();
    let ids: Vec<_> = reader.take(2).map(|row| row.unwrap().parsed.unwrap().id).collect();
    assert_eq!(ids, ["c1", "d1"]);
}
