//! Asterisk and FreeSWITCH.

use charging::Direction;
use gateways::files::usage::Format;

use super::*;

pub fn asterisk(src: &str, dst: &str, answer: &str, disposition: &str) -> String {
    format!(
        "\"\",\"{src}\",\"{dst}\",\"out\",\"\"\"Gruber, A.\"\" <{src}>\",\"PJSIP/a-01\",\
         \"PJSIP/b-02\",\"Dial\",\"PJSIP/b,60\",\"{answer}\",\"{answer}\",\"{answer}\",70,61,\
         \"{disposition}\",\"DOCUMENTATION\",\"1792891790.7\",\"\"\n"
    )
}

fn answered(src: &str, dst: &str) -> String {
    asterisk(src, dst, "2026-12-01 10:15:00", "ANSWERED")
}

pub fn freeswitch(answer: &str, seconds: u32) -> String {
    format!(
        "\"Al \"Big\" Huber\",\"436761234567\",\"12125551234\",\"default\",\
         \"2026-12-01 10:14:50\",\"{answer}\",\"2026-12-01 10:16:01\",\"71\",\"{seconds}\",\
         \"NORMAL_CLEARING\",\"u-1\",\"\",\"\",\"PCMA\",\"PCMA\"\n"
    )
}

#[test]
fn asterisk_bills_billsec_from_the_answer_and_counts_the_unanswered_apart() {
    let file = asterisk("06761234567", "004915123456789", "", "NO ANSWER")
        + &answered("06761234567", "004915123456789");
    let mut reader = usage::read(file.as_bytes(), &Options::default()).unwrap();
    let row = reader.next().unwrap().unwrap();
    assert_eq!((row.line_number, reader.unanswered(), reader.format()), (2, 1, Format::Asterisk));
    assert_eq!(row.parsed.unwrap().record, good(clean())[0].record);
    assert!(reader.next().is_none());
}

#[test]
fn freeswitch_calls_go_by_their_uuid() {
    let [call] =
        good(freeswitch("", 0) + &freeswitch("2026-12-01 10:15:00", 61)).try_into().unwrap();
    assert_eq!((call.id.as_str(), call.record.quantity), ("u-1", 61));
    assert_eq!(call.record.start.to_string(), "2026-12-01 09:15:00 UTC");
    assert_eq!(call.record.peer.unwrap().as_str(), "+12125551234");
}

/// Stored records carry this id. Were it to change, old files would be charged again.
#[test]
fn an_asterisk_id_is_stable_across_spellings_and_zones() {
    let file = answered("06761234567", "144");
    let utc = Options { time_zone: chrono_tz::UTC, ..Options::default() };
    let respelt = asterisk("+43 676 1234567", "144", "01.12.2026 10:15", "answered");
    let longer = file.replace(",61,", ",62,");
    for mut rows in [rows(&file), rows_with(&file, &utc), rows(respelt), rows(longer)] {
        assert_eq!(rows.remove(0).parsed.unwrap().id, "20261201T101500-0be28ce40dea8c0a");
    }
}

#[test]
fn an_asterisk_id_survives_a_uniqueid_formatted_as_a_figure() {
    let file = answered("06761234567", "144");
    for uniqueid in ["1792891790,70", "1,792,891,790.7", "1.7928917907E+09"] {
        assert_eq!(good(file.replace("1792891790.7", uniqueid)), good(&file), "{uniqueid}");
    }
}

#[test]
fn two_calls_on_one_channel_have_two_ids() {
    let first = answered("06761234567", "144");
    for second in [first.replace("b-02", "b-03"), first.replace(":00", ":30")] {
        assert_ne!(good(&first)[0].id, good(second)[0].id);
    }
}

#[test]
fn a_call_from_a_stranger_is_the_callees() {
    for (caller, peer) in [("015551234", Some("+4315551234")), ("anonymous", None), ("", None)] {
        let call = good(answered(caller, "06761234567")).remove(0);
        assert_eq!((call.line.key(), call.record.direction), (436_761_234_567, Direction::In));
        assert_eq!(call.record.peer.map(|peer| peer.to_string()).as_deref(), peer);
    }
}

#[test]
fn a_call_between_mobiles_offers_both_sides() {
    let call = good(answered("06641111111", "06761234567")).remove(0);
    let other = call.otherwise.unwrap();
    assert_eq!((call.line.key(), call.record.direction), (436_641_111_111, Direction::Out));
    assert_eq!((other.line.key(), other.record.direction), (436_761_234_567, Direction::In));
    assert_ne!(call.id, other.id);
}

#[test]
fn a_damaged_caller_does_not_make_a_call_a_free_incoming_one() {
    assert!(outcomes(answered("4.37E+11", "06761234567"))[0].contains("lost digits"));
    assert!(outcomes(answered("1001", "1002"))[0].contains("neither the caller \"1001\""));
}

#[test]
fn the_uniqueid_settles_the_doubled_hour() {
    let file = asterisk("06761234567", "144", "2026-10-25 02:30:00", "ANSWERED");
    assert_eq!(good(&file)[0].record.start.to_string(), "2026-10-25 01:30:00 UTC");
    assert!(outcomes(file.replace("1792891790.7", ""))[0].contains("happens twice"));
}

#[test]
fn a_named_format_is_not_second_guessed() {
    let options = Options { format: Some(Format::Asterisk), ..Options::default() };
    let refusal = usage::read(clean().as_bytes(), &options).unwrap_err().to_string();
    assert!(refusal.ends_with("in the format asterisk"), "{refusal}");
    assert!(rows_with("", &options).is_empty());
}

#[test]
fn a_fraction_of_a_second_is_to_be_rounded() {
    let outcome = outcomes(format!("{HEADER}\n{}\n", CALL.replace(",61,", ",60.015,"))).remove(0);
    assert!(
        outcome.ends_with("round it, or if its mark groups thousands, write 60015"),
        "{outcome}"
    );
}

#[test]
fn a_last_row_that_breaks_off_is_left_for_the_next_import() {
    let whole = answered("06761234567", "144");
    for file in [
        format!("{whole}{}", &whole[..whole.len() - 8]),
        format!("{HEADER}\n{CALL}\n{}", &DATA[..50]),
    ] {
        assert!(outcomes(&file)[1].ends_with("left for the next import"), "{:?}", outcomes(&file));
    }
}
