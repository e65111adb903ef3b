//! A reason names all that made its charge, and nothing that did not.

use crate::harness::*;

/// The record's increment, and each part's own.
fn increments(rated: &Rated) -> Vec<String> {
    let parts = rated.reason.parts.iter().map(|part| part.increment);
    let all = [rated.reason.increment].into_iter().chain(parts);
    all.map(|other| other.map(|increment| increment.to_string()).unwrap_or_default()).collect()
}

#[test]
fn one_record_past_both_data_allowances_is_surcharged_only_until_the_stop() {
    let rated = Sim::package(JUNE, "50", "plus").uses(data(45 * GB).from("IT"));
    assert_eq!((rated.charge, rated.reason.stopped), (eur("22.44"), 5 * GB));
}

#[test]
fn nothing_of_no_quantity_is_listed() {
    let mut sim = Sim::package(JUNE, "50", "start");
    assert_eq!(sim.uses(data(MB).from("IT")).reason.parts, []);
    assert_eq!(sim.uses(call(MOBILE, 500 * 60)).reason.uncovered, None);
    assert_eq!(sim.uses(call(MOBILE, 60)).reason.draws, []);
}

#[test]
fn data_that_an_add_on_covers_does_not_blame_the_missing_tie() {
    let mut sim = Sim::without_tie(PREPAID, JUNE);
    sim.does(top_up("20")).does(book("extra-data"));
    assert_eq!(sim.uses(data(MB).from("IT")).reason.uncovered, None);
}

#[test]
fn a_surcharge_gives_its_increment_once_and_is_called_lowered_only_if_it_was() {
    let mut sim = Sim::without_tie(PREPAID, "2023-06-01");
    assert_eq!(increments(&sim.uses(call(MOBILE, 61).from("IT").incoming())), ["1/1", ""]);
    let outgoing = sim.uses(call(MOBILE, 61).from("IT"));
    assert_eq!(increments(&outgoing), ["60/60", "", "30/1"]);
    assert!(outgoing.reason.parts.iter().all(|part| part.contract_price.is_none()));
}

#[test]
fn a_special_number_has_an_increment_only_where_time_is_charged() {
    let (by_time, by_call) = ("+43810123456", "+43821123456");
    for (number, place, expected) in [
        (by_time, "AT", &["30/30", ""][..]),
        (by_call, "AT", &["", ""]),
        (by_time, "CH", &["60/60", "", "30/30"]),
        (by_call, "CH", &["60/60", "", ""]),
        ("+43718123456", "CH", &["60/60", "", ""]),
    ] {
        let rated = Sim::prepaid(JUNE, "50").uses(call(number, 61).from(place));
        assert_eq!(increments(&rated), expected, "{number} from {place}");
    }
}

#[test]
fn parts_priced_by_the_minute_and_by_the_call_add_up() {
    Sim::business(JUNE).costs(call("0821123456", 61).from("CH"), "1.59");
}

#[test]
fn a_reason_gives_the_charge_less_what_the_spending_limit_took_off() {
    let reason = Sim::business(JUNE).uses(data(110 * 100 * KB).from("CH")).reason;
    assert_eq!((reason.charge(), reason.waived), (eur("50"), eur("5")));
}
