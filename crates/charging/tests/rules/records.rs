//! Late, empty and faulty records, the reason that each keeps, and how it is listed.

use charging::statement::{Item, Row};

use crate::harness::*;

#[test]
fn a_late_record_draws_on_the_period_it_started_in_also_after_that_was_retired() {
    let mut sim = Sim::package(JUNE, "50", KLAX);
    sim.costs(call(GERMANY, 100 * 60), "0").does(book("start")).at("2026-06-29 10:00").notices();
    let late = || call(GERMANY, 51 * 60).started("2026-06-29 09:59:59");
    sim.clone().costs(late(), "0.228").was_told(&[]);

    for charge in ["0.228", "11.628"] {
        let retired = sim.line.retire();
        assert_eq!((retired.len(), sim.line.grants().len()), (1, 1));
        assert!(sim.line.needs_recall(at("2026-06-29 09:59:59")));
        assert!(!sim.line.needs_recall(at("2026-06-29 10:00")));
        for grant in retired.iter().chain(&retired) {
            sim.line.recall(grant.clone());
        }
        sim.costs(late(), charge);
    }
}

#[test]
fn a_record_belongs_whole_to_its_start() {
    let mut sim = Sim::prepaid(JUNE, "50");
    sim.at("2026-06-02").does(book(KLAX)).does(cancel(KLAX)).at("2026-08-01");
    sim.costs(call(MOBILE, 600).started("2026-06-01 23:59:59"), "0.90");
    sim.costs(call(MOBILE, 600).started("2026-06-29 23:59:59"), "0");
    sim.costs(call(MOBILE, 600).started("2026-06-30"), "0.90");
    sim.holds(call(MOBILE, 60).started("2026-06-01 09:59:59"), Hold::BeforeActivation);
}

#[test]
fn an_empty_record_costs_nothing_and_changes_nothing() {
    let mut sim = Sim::prepaid(JUNE, "5");
    let before = sim.at("2026-06-02").line.clone();
    for usage in [call("0901091234", 0), call("0900123456", 0).priced("5"), mms(0), data(0)] {
        sim.costs(usage.clone().from("US"), "0").costs(usage.started("2020-01-01"), "0");
    }
    assert_eq!(sim.line, before);
}

#[test]
fn a_faulty_record_is_sent_back_with_its_cause() {
    let now = at(JUNE);
    let fault = |record: Record| record.checked().and_then(|r| r.admissible(&BUILT_IN, now)).err();
    let sound = call(MOBILE, 60).record(now);
    for (record, expected) in [
        (Record { peer: None, ..sound.clone() }, Some(RecordError::NoPeer(Kind::Call))),
        (Record { peer: None, direction: Direction::In, ..sound.clone() }, None),
        (Record { end: Some(now), ..sound.clone() }, None),
        (
            Record { end: Some(at("2026-06-01")), ..sound.clone() },
            Some(RecordError::EndsBeforeStart),
        ),
        (Record { start: at("1999-06-01"), ..sound.clone() }, Some(RecordError::Year(1999))),
        (Record { start: at("2026-06-01 10:05:00"), ..sound.clone() }, None),
        (Record { start: at("2026-06-01 10:05:01"), ..sound }, Some(RecordError::InTheFuture)),
        (sms(MOBILE, 1).priced("-1").record(now), Some(RecordError::NegativePrice(eur("-1")))),
        (data(1).from("ZZ").record(now), "ZZ".parse().ok().map(RecordError::UnknownCountry)),
    ] {
        assert_eq!(fault(record), expected);
    }
    assert!(matches!(fault(data(u64::MAX).record(now)), Some(RecordError::TooMuch { .. })));
}

#[test]
fn a_reason_holds_use_increment_allowance_price_and_clause() {
    let mut sim = Sim::without_tie(PREPAID, JUNE);
    sim.does(top_up("20")).does(book("start")).costs(call(MOBILE, 499 * 60), "0");
    let Rated { charge, reason, .. } = sim.uses(call(GERMANY, 95).from("222-01"));
    let stored = serde_json::json!({
        "tariff": "prepaid-base", "basis": "gross", "zone": 1, "visited": "IT",
        "to": { "abroad": "DE" }, "used": 95, "billed": 120, "increment": "60/60",
        "draws": [{ "grant": 1, "product": "start", "allowance": "minutes", "quantity": 60 }],
        "uncovered": "used-up",
        "parts": [
            { "clause": "base", "quantity": 60, "price": "0.0900", "per": "minute" },
            { "clause": "surcharge-no-tie", "quantity": 95, "price": "0.0228", "per": "minute",
              "increment": "30/1", "contract_price": "0.0264" },
        ],
    });
    assert_eq!((charge, serde_json::to_value(&reason).unwrap()), (eur("0.1261"), stored));
}

#[test]
fn each_price_names_its_clause() {
    let mut sim = Sim::prepaid(JUNE, "0");
    for (usage, clause) in [
        (data(1), Clause::Base),
        (call(GERMANY, 1), Clause::ToEu),
        (sms(USA, 1), Clause::ToWorld),
        (usage(Kind::Receipt, MOBILE, 1), Clause::Receipt),
        (mms(1), Clause::Mms),
        (call("0780123456", 1), Clause::Special),
        (call("0810123456", 1).priced("0.05"), Clause::ProviderPrice),
        (call("0810123456", 1).priced("0.06"), Clause::ProviderLimit),
        (call(MOBILE, 1).from("CH"), Clause::Roaming),
        (call(USA, 1).from("IT"), Clause::OutOfZoneOne),
    ] {
        assert_eq!(sim.uses(usage).reason.parts[0].clause, clause);
    }
}

#[test]
fn a_statement_hides_free_use_and_the_last_three_digits() {
    let mut sim = Sim::package(JUNE, "50", KLAX);
    let mut shown = |usage: Use, declared: Option<&str>| {
        let row = Row::of_usage(1, usage.record(at(JUNE)), sim.uses(usage), declared.map(at))?;
        let Item::Usage { usage, .. } = row.item else { panic!("no usage row") };
        usage.peer
    };
    for (usage, expected) in [
        (call(MOBILE, 1), Some("+436641234xxx")),
        (call("0810123456", 1), Some("+43810123xxx")),
        (call(MOBILE, 1).incoming().from("CH"), Some("+436641234xxx")),
        (call("0800123456", 1).from("CH"), Some("+43800123xxx")),
        (sms("0901051234", 1), Some("+43901051234")),
        (sms("0900123456", 1).incoming().priced("1"), Some("+43900123456")),
        (call("111676", 1), Some("111676")),
        (call("144", 1).from("CH"), None),
        (call("0800123456", 1), None),
        (call(MOBILE, 1).incoming().from("IT"), None),
    ] {
        assert_eq!(shown(usage, None).as_deref(), expected);
    }
    assert_eq!(shown(call(MOBILE, 1), Some(JUNE)).unwrap(), MOBILE);
    assert_eq!(shown(call(MOBILE, 1), Some("2026-06-01 10:00:01")).unwrap(), "+436641234xxx");
    assert_eq!(shown(call("144", 1), Some(JUNE)), None);
}

#[test]
fn parts_are_added_exactly_before_the_one_rounding() {
    let mut reason = Sim::prepaid(JUNE, "0").uses(call(MOBILE, 1)).reason;
    // Three times a sixth of 0.0001 is a half, which goes up.
    let sixth = Part { quantity: 10, price: eur("0.0001"), ..reason.parts[0].clone() };
    reason.parts = vec![sixth; 3];
    assert_eq!((reason.parts[0].amount(), reason.charge()), (Money::ZERO, eur("0.0001")));
}

#[test]
fn one_record_holds_at_most_1024_tb() {
    let checked = |bytes| data(bytes).record(at(JUNE)).checked();
    assert!(checked(1 << 50).is_ok() && checked((1 << 50) + 1).is_err());
}

#[test]
fn a_held_record_leaves_the_allowances_as_they_are() {
    for mut sim in [Sim::package(JUNE, "10", "start"), Sim::business(JUNE)] {
        sim.holds(call("0900123456", 60), Hold::NoProviderPrice).has_left("data", 10 * GB);
    }
}
