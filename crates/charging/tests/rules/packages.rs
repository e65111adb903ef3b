//! Booking, switching, cancelling, renewing and reserving, and the calendar they follow.

use charging::PackageState::{Active, Ending, Reserved};

use crate::harness::*;

const END: &str = "2026-06-29 10:00";

fn package(sim: &mut Sim) -> Option<(String, PackageState)> {
    sim.status().package.map(|package| (package.product.into(), package.state))
}

#[test]
fn booking_takes_the_whole_fee_or_is_refused() {
    let mut sim = Sim::prepaid(JUNE, "29.8999");
    let short = Refusal::CreditShort { price: eur("29.90"), short: eur("0.0001") };
    assert_eq!(sim.apply(&book(KLAX)), Err(short));
    sim.does(top_up("0.0001")).notices();
    sim.pays(book(KLAX), "29.90").has_credit("0").refuses(book("gold"), "unknown-product");
    let booked = Notice::Booked { product: KLAX.into(), fee: eur("29.90"), until: at(END) };
    assert_eq!(sim.notices(), [booked]);
    Sim::business(JUNE).refuses(book(KLAX), "prepaid-only");
}

#[test]
fn a_period_keeps_the_wall_clock_time() {
    for (start, end) in [
        ("2026-03-10T09:00:00+01:00", "2026-04-07T09:00:00+02:00"),
        ("2026-10-10T09:00:00+02:00", "2026-11-07T09:00:00+01:00"),
        ("2026-03-01T02:30:00+01:00", "2026-03-29T03:30:00+02:00"),
        ("2026-09-27T02:30:00+02:00", "2026-10-25T02:30:00+02:00"),
        ("2026-10-25T02:30:00+01:00", "2026-11-22T02:30:00+01:00"),
        ("2028-02-01T00:00:00+01:00", "2028-02-29T00:00:00+01:00"),
        ("2027-02-01T00:00:00+01:00", "2027-03-01T00:00:00+01:00"),
    ] {
        let period = Sim::package(start, "10", "start").line.billing_period();
        assert_eq!((period.start, calendar::rfc3339(period.end).as_str()), (at(start), end));
    }
}

#[test]
fn months_count_from_the_original_date_and_stop_at_the_last_day() {
    for (start, months, end) in [
        ("2027-10-31 12:00", 4, "2028-02-29 12:00"),
        ("2026-10-31 12:00", 4, "2027-02-28 12:00"),
        ("2026-10-31 12:00", 5, "2027-03-31 12:00"),
        ("2028-02-29 12:00", 12, "2029-02-28 12:00"),
        ("2025-12-29 02:30", 3, "2026-03-29 03:30"),
    ] {
        assert_eq!(calendar::months_later(at(start), months), at(end));
    }
}

#[test]
fn a_record_at_the_instant_a_period_ends_belongs_to_the_next_and_nothing_rolls_over() {
    let mut sim = Sim::package(JUNE, "19.80", "start");
    sim.just_before(END).costs(call(MOBILE, 600), "0").has_left("minutes", 490 * 60);
    sim.at(END).was_told(&["renewed"]).has_credit("0");
    sim.costs(call(MOBILE, 60), "0").has_left("minutes", 499 * 60).has_left("sms", 500);
    sim.at("2026-07-27 10:00").costs(call(MOBILE, 60), "0.09");
}

#[test]
fn a_switch_waits_for_the_periods_end_and_can_be_changed_or_undone() {
    let mut sim = Sim::package(JUNE, "100", KLAX);
    sim.pays(book("plus"), "0").does(book("plus")).was_told(&["switch-pending"]);
    sim.refuses(cancel("plus"), "nothing-to-cancel").does(book("start")).notices();
    assert_eq!(sim.status().package.unwrap().next.as_deref(), Some("start"));
    sim.clone().does(book(KLAX)).was_told(&["continues"]).at(END).has_credit("40.20");
    assert_eq!(package(sim.just_before(END)), Some((KLAX.into(), Active)));
    assert_eq!(package(sim.at(END).has_credit("60.20")), Some(("start".into(), Active)));
}

#[test]
fn a_switch_fee_is_taken_once_with_the_first_fee() {
    let edit = [("products.toml", "fee = \"14.90\"", "fee = \"14.90\"\nswitch-fee = \"2\"")];
    let mut sim = Sim::package(JUNE, "26", "start").edited(&edit);
    sim.pays(book("plus"), "0").at(END).has_credit("16.10");
    sim.does(top_up("0.80")).has_credit("0").does(top_up("14.90"));
    sim.at("2026-07-27 10:00").has_credit("0");
    Sim::prepaid(JUNE, "20").edited(&edit).pays(book("plus"), "14.90").has_credit("5.10");
}

#[test]
fn cancelling_drops_a_switch_and_any_booking_undoes_it() {
    let mut sim = Sim::package(JUNE, "100", "start");
    sim.does(book("plus")).does(cancel("start")).does(cancel("start"));
    sim.was_told(&["switch-pending", "cancelled"]);
    assert_eq!(package(&mut sim), Some(("start".into(), Ending)));
    sim.clone().does(book("start")).at(END).has_credit("80.20");
    sim.clone().does(book("plus")).at(END).has_credit("75.20");
    sim.just_before(END).costs(sms(MOBILE, 1), "0");
    assert_eq!(package(sim.at(END).was_told(&["ended"]).has_credit("90.10")), None);
    sim.refuses(cancel("start"), "nothing-to-cancel");
}

#[test]
fn too_little_credit_is_told_once_three_days_ahead_or_as_soon_as_it_is_so() {
    let mut sim = Sim::package(JUNE, "15", "start");
    sim.just_before("2026-06-26 10:00").was_told(&[]).at("2026-06-26 10:00");
    let (product, fee, short) = ("start".into(), eur("9.90"), eur("4.80"));
    assert_eq!(sim.notices(), [Notice::RenewalShort { product, fee, short, on: at(END) }]);
    sim.costs(mms(1), "0.60").just_before(END).was_told(&[]);

    let mut sim = Sim::package(JUNE, "20", "start");
    sim.at("2026-06-28").was_told(&[]).costs(mms(1), "0.60").was_told(&["renewal-short"]);
}

fn reserved() -> Sim {
    let mut sim = Sim::package(JUNE, "15", "start");
    sim.at(END).was_told(&["renewal-short", "reserved"]).has_credit("5.10");
    sim
}

#[test]
fn the_first_credit_that_reaches_the_fee_starts_a_reserved_package() {
    for new_credit in [top_up, bonus] {
        let mut sim = reserved();
        sim.at("2026-07-03 17:30").costs(data(50 * MB), "4.50").does(new_credit("9.2999"));
        assert_eq!(package(&mut sim), Some(("start".into(), Reserved)));
        let receipt = sim.apply(&new_credit("0.0001")).unwrap();
        assert_eq!((receipt.charge, receipt.reactivated), (Money::ZERO, Some("start".into())));
        assert_eq!(sim.has_credit("0").line.billing_period().end, at("2026-07-31 17:30"));
        assert!(matches!(sim.notices()[..], [_, _, Notice::Reactivated { .. }]));
    }
}

#[test]
fn a_reservation_lapses_after_four_months() {
    let mut sim = reserved();
    sim.at("2026-08-15").costs(call("0800123456", 1), "0");
    sim.just_before("2026-10-22 10:00").was_told(&[]);
    sim.at("2026-10-22 10:00").was_told(&["about-to-lapse"]);
    sim.just_before("2026-10-29 10:00").clone().does(top_up("10")).has_credit("5.20");
    sim.at("2026-10-29 10:00").was_told(&["lapsed"]).does(top_up("10")).has_credit("15.10");
}

#[test]
fn a_reservation_ends_at_once_or_gives_way_to_a_package_that_is_paid() {
    assert_eq!(package(reserved().does(cancel("start")).was_told(&["ended"])), None);
    let mut sim = Sim::package(JUNE, "40", KLAX);
    sim.at(END).refuses(book("plus"), "credit-short").pays(book("start"), "9.90");
    assert_eq!(package(&mut sim), Some(("start".into(), Active)));
}

#[test]
fn no_months_later_is_the_same_instant_also_in_the_hour_that_comes_twice() {
    let second = at("2026-10-25T02:30:00+01:00");
    assert_eq!(calendar::months_later(second, 0), second);
}

#[test]
fn months_count_back_as_they_count_forward() {
    assert_eq!(calendar::months_earlier(at("2026-05-31 12:00"), 3), at("2026-02-28 12:00"));
    assert_eq!(Month::of(at("2026-05-31 12:00")).first_day().to_string(), "2026-05-01");
}
