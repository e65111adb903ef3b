//! Whatever the bytes, a reader ends, keeps count, and lets only clean values through.

use gateways::files::usage::Format;
use gateways::files::{MOST_ID_CHARS, lines};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::switches::{asterisk, freeswitch};
use super::*;

const LINES: &str = "number,tariff,name,activated,credit,puk\n06761234567,x,Anna,1.7.2024,2.5,\n";

fn check(file: &[u8]) {
    let named = [Format::Csv, Format::Jsonl, Format::Asterisk, Format::Freeswitch].map(Some);
    for format in named.into_iter().chain([None]) {
        let Ok(reader) = usage::read(file, &Options { format, ..Options::default() }) else {
            continue;
        };
        let rows: Vec<_> = reader.flatten().collect();
        assert!(rows.is_sorted_by(|a, b| a.line_number < b.line_number));
        for row in rows.into_iter().filter_map(|row| row.parsed.ok()) {
            assert!(!row.id.is_empty() && row.id.chars().count() <= MOST_ID_CHARS + "-in".len());
            assert!(!row.id.contains(char::is_control));
            assert_eq!(row.record.clone().checked(), Ok(row.record));
        }
    }
    let lines = lines::read(file, &Options::default()).into_iter().flatten().flatten();
    for name in lines.filter_map(|row| row.parsed.ok()?.name) {
        assert!(!name.contains(char::is_control));
    }
}

fn samples() -> impl Strategy<Value = Vec<u8>> {
    let json =
        r#"{"id":"d","line":"06761234567","start":"2.12.2026 08:00","kind":"data","quantity":5}"#;
    select(vec![
        clean().into_bytes(),
        gzip(clean().as_bytes()),
        json.into(),
        LINES.into(),
        asterisk("06761234567", "144", "2026-10-25 02:30:00", "ANSWERED").into(),
        freeswitch("2026-12-01 10:15:00", 61).into(),
    ])
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        cases: 128,
        ..ProptestConfig::default()
    })]

    #[test]
    fn arbitrary_bytes_are_survived(
        start in select(vec![&b""[..], b"\xff\xfe", b"\x1f\x8b", b"{", HEADER.as_bytes()]),
        bytes in prop::collection::vec(any::<u8>(), 0..300),
    ) {
        check(&[start, &bytes].concat());
    }

    #[test]
    fn damaged_files_are_survived(
        mut file in samples(),
        edits in prop::collection::vec(
            (any::<Index>(), prop_oneof![any::<u8>(), select(&b"\",;.:-+E09\n\r"[..])]),
            1..5,
        ),
    ) {
        for (at, byte) in edits {
            *at.get_mut(&mut file) = byte;
        }
        check(&file);
    }

    #[test]
    fn odd_values_are_survived_in_every_column(value in "([0-9]{1,12}|[-+.,:/ ETZ€−ä(']){1,9}") {
        for column in 0..9 {
            let mut cells: Vec<_> = CALL.split(',').collect();
            cells[column] = &value;
            let file = format!("{}\n{}", HEADER.replace(',', ";"), cells.join(";"));
            prop_assert_eq!(rows(file).len(), 1);
        }
    }

    #[test]
    fn any_id_comes_back_from_the_rejects(id in "['=+@a,;\" ä-]{0,6}z") {
        let file = clean().replace("c1", &format!("\"{}\"", id.replace('"', "\"\"")));
        prop_assert_eq!(&good(rejects::written(file.as_bytes()))[0].id, id.trim());
    }
}
