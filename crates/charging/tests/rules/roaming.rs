//! Prices abroad, surcharges with their caps, and the spending limit.

use crate::harness::*;

#[test]
fn zones_2_to_5_have_their_own_prices() {
    // Call out, call in, SMS and MMS: business, then prepaid.
    let table = [
        ("CH", ["0.71", "0.34", "0.21", "0.92"], ["0.852", "0.408", "0.252", "1.104"]),
        ("US", ["1.33", "0.46", "0.25", "1.25"], ["1.596", "0.552", "0.30", "1.50"]),
        ("TH", ["1.66", "0.90", "0.30", "1.25"], ["1.992", "1.08", "0.36", "1.50"]),
        ("BR", ["3.58", "0.90", "0.30", "1.25"], ["4.296", "1.08", "0.36", "1.50"]),
    ];
    for (place, net, gross) in table {
        for (mut sim, [out, into, text, picture]) in
            [(Sim::business(JUNE), net), (Sim::package(JUNE, "30", KLAX), gross)]
        {
            let mut charge = |usage: Use| sim.uses(usage.from(place)).charge;
            for number in [MOBILE, GERMANY, USA, "0800123456"] {
                assert_eq!(charge(call(number, 1)), eur(out));
                assert_eq!(charge(call(number, 61)), eur(out).times(2));
                assert_eq!(charge(sms(number, 2)), eur(text).times(2));
            }
            assert_eq!(charge(call(MOBILE, 61).incoming()), eur(into).times(2));
            assert_eq!(charge(mms(100 * KB)), eur(picture));
            assert_eq!(charge(mms(100 * KB + 1)), eur(picture).times(2));
            for free in [call("112", 60), sms(MOBILE, 1).incoming(), mms(1).incoming()] {
                assert_eq!(charge(free), Money::ZERO);
            }
        }
    }
}

#[test]
fn data_in_zones_2_to_5_is_priced_for_business_and_stops_for_prepaid() {
    let (mut business, mut prepaid) = (Sim::business(JUNE), Sim::package(JUNE, "50", KLAX));
    for (place, price) in
        [("CH", "0.50"), ("US", "0.75"), ("TH", "1.00"), ("BR", "1.25"), ("XK", "1.25")]
    {
        business.costs(data(100 * KB).from(place), price);
        let rated = prepaid.uses(data(1).from(place));
        assert_eq!((rated.charge, rated.reason.stopped), (Money::ZERO, 100 * KB));
    }
    business.costs(data(100 * KB + 1).from("CH"), "1.00").has_left("data", 10 * GB);
    Sim::prepaid(JUNE, "50").costs(data(MB).from("CH"), "0");
}

#[test]
fn world_data_covers_zones_2_to_5_only_and_the_rest_is_priced_pro_rata() {
    let mut sim = Sim::business(JUNE);
    sim.does(book("world-data")).does(book("extra-data")).costs(data(1), "0");
    sim.costs(data(1).from("IT"), "0").has_left("world-data", GB);
    // 10486 blocks are 24 KB more than a gigabyte.
    sim.costs(data(GB).from("CH"), "0.12").has_left("world-data", 0);
}

#[test]
fn a_special_numbers_price_comes_on_top_in_zones_2_to_5() {
    let mut sim = Sim::business(JUNE);
    let rated = sim.uses(call("0780123456", 61).from("CH"));
    assert_eq!((rated.charge, rated.reason.billed), (eur("2.275"), 120));
    assert_eq!(rated.reason.parts[1].increment, "30/30".parse().ok());
    sim.costs(sms("0901051234", 1).from("US"), "0.67");
    sim.costs(sms("0900123456", 1).incoming().priced("2").from("US"), "2");
    sim.holds(call("0900123456", 60).from("US"), Hold::NoProviderPrice);
}

#[test]
fn zone_1_is_like_home() {
    let mut sim = Sim::prepaid(JUNE, "50");
    for (usage, charge) in [
        (call(MOBILE, 61), "0.18"),
        (call("+442079460123", 61), "0.18"),
        (sms(GERMANY, 1), "0.09"),
        (call(USA, 61).incoming(), "0"),
        (call("0800123456", 61), "0"),
        (call("0780123456", 31), "0.68"),
        (data(MB), "0.09"),
        (data(KB + 1), "0.0002"),
        (mms(MB), "0.24"),
        (call(SWITZERLAND, 61), "1.704"),
        (call("+38328012345", 60), "1.596"),
        (sms(USA, 1), "0.30"),
        (call("+551123456789", 1), "4.296"),
    ] {
        sim.costs(usage.from("IT"), charge);
    }
    let mut sim = Sim::business(JUNE);
    sim.costs(mms(100 * KB).from("IT"), "0.20").costs(mms(100 * KB + 1).from("IT"), "0.40");
    sim.costs(call(GERMANY, 600).from("IT"), "0").costs(call(USA, 60).from("IT"), "1.33");
}

#[test]
fn the_surcharge_is_lowered_to_the_cap_of_its_day() {
    // From each date: a gigabyte; a minute out, a minute in and an SMS for business, then prepaid.
    let table = [
        ("2019-01-01", "4.50", ["0.032", "0.0085", "0.01"], ["0.0264", "0.0024", "0.0048"]),
        ("2020-01-01", "3.50", ["0.032", "0.0085", "0.01"], ["0.0264", "0.0024", "0.0048"]),
        ("2021-01-01", "3.00", ["0.032", "0.0085", "0.01"], ["0.0264", "0.0024", "0.0048"]),
        ("2022-01-01", "2.50", ["0.032", "0.0085", "0.01"], ["0.0264", "0.0024", "0.0048"]),
        ("2022-07-01", "2.00", ["0.022", "0.0085", "0.004"], ["0.0264", "0.0024", "0.0048"]),
        ("2023-01-01", "1.80", ["0.022", "0.0085", "0.004"], ["0.0264", "0.0024", "0.0048"]),
        ("2024-01-01", "1.55", ["0.022", "0.002", "0.004"], ["0.0264", "0.0024", "0.0048"]),
        ("2025-01-01", "1.30", ["0.019", "0.002", "0.003"], ["0.0228", "0.0024", "0.0036"]),
        ("2026-01-01", "1.10", ["0.019", "0.002", "0.003"], ["0.0228", "0.0024", "0.0036"]),
        ("2027-01-01", "1.00", ["0.019", "0.002", "0.003"], ["0.0228", "0.0024", "0.0036"]),
    ];
    let mut business = Sim::without_tie(BUSINESS, "2018-12-01");
    let mut cap_before = "0";
    for (date, gigabyte, net, gross) in table {
        business.just_before(date).costs(data(GB).from("IT"), cap_before);
        business.at(date).costs(data(GB).from("IT"), gigabyte);
        cap_before = gigabyte;
        let mut prepaid = Sim::without_tie(PREPAID, date);
        prepaid.does(top_up("30")).does(book(KLAX));
        for (sim, [out, into, text]) in [(&mut business, net), (&mut prepaid, gross)] {
            sim.costs(call(MOBILE, 60).from("IT"), out).costs(sms(MOBILE, 1).from("IT"), text);
            sim.costs(call(MOBILE, 60).incoming().from("IT"), into);
        }
    }
}

#[test]
fn the_surcharge_has_its_own_increment_and_falls_on_ordinary_use_only() {
    let mut sim = Sim::without_tie(PREPAID, JUNE);
    for (usage, charge) in [
        (call(MOBILE, 1), "0.1014"),
        (call(GERMANY, 31), "0.1018"),
        (call(MOBILE, 5).incoming(), "0.0002"),
        (sms(MOBILE, 2), "0.1872"),
        (sms(MOBILE, 1).incoming(), "0"),
        (call("0800123456", 60), "0"),
        (call("112", 60), "0"),
        (call("0780123456", 60), "0.68"),
        (call(SWITZERLAND, 60), "0.852"),
        (mms(1), "0.24"),
    ] {
        sim.costs(usage.from("IT"), charge);
    }
    sim.costs(call(MOBILE, 60), "0.09").costs(call(MOBILE, 60).incoming(), "0");
    sim.costs(data(50 * MB), "4.50").costs(call(MOBILE, 60).from("CH"), "0.852");
    let mut sim = Sim::without_tie(BUSINESS, JUNE);
    sim.costs(call(MOBILE, 1).from("IT"), "0.0095").costs(call(MOBILE, 33).from("IT"), "0.0105");
    sim.costs(call(MOBILE, 3).incoming().from("IT"), "0.0001");
}

#[test]
fn without_a_tie_prepaid_data_in_zone_1_needs_an_add_on() {
    let mut sim = Sim::without_tie(PREPAID, JUNE);
    sim.does(top_up("50")).costs(data(MB).from("IT"), "0").does(book(KLAX));
    let reason = sim.uses(data(GB).from("IT")).reason;
    assert_eq!((reason.stopped, reason.uncovered), (GB, Some(Uncovered::NoTie)));
    sim.does(book("extra-data")).costs(data(6 * GB).from("IT"), "0");
    sim.has_left("extra-data", 0).has_left("eu-data", 46 * GB);
}

#[test]
fn neither_an_add_ons_data_nor_stopped_data_is_surcharged() {
    let mut sim = Sim::without_tie(BUSINESS, JUNE);
    sim.does(book("extra-data")).costs(data(6 * GB).from("IT"), "1.10");
    sim.costs(data(20 * GB).from("IT"), "9.90");
}

#[test]
fn past_eu_data_the_add_ons_go_first_and_then_the_surcharge_is_paid() {
    let mut sim = Sim::package(JUNE, "50", "plus");
    sim.does(book("extra-data")).costs(data(28 * GB).from("IT"), "0");
    let rated = sim.uses(data(2 * GB).from("IT"));
    assert_eq!(rated.charge, eur("2.64"));
    assert_eq!(rated.reason.parts[0].clause, Clause::SurchargePastEuData);
    sim.costs(data(20 * GB).from("IT"), "19.80").has_left("data", 0);
}

#[test]
fn the_tie_needs_registration_and_counts_from_its_proof() {
    let opening = Opening { registered: false, ..Opening::new(BUSINESS) };
    let abroad = || sms(MOBILE, 1).from("IT");
    let mut sim = Sim::open(&opening, JUNE);
    sim.costs(abroad(), "0.003").refuses(Command::ProveTie, "unregistered").notices();
    sim.does(Command::Register).does(Command::Register).was_told(&["registered"]);
    sim.costs(abroad(), "0");

    let mut sim = Sim::without_tie(BUSINESS, JUNE);
    sim.at("2026-06-02").does(Command::ProveTie).does(Command::ProveTie).was_told(&["tie-proven"]);
    sim.costs(abroad(), "0").costs(abroad().started("2026-06-01 23:59:59"), "0.003");
}

#[test]
fn data_abroad_costs_at_most_50_net_a_month_and_100_if_the_customer_goes_on() {
    let blocks = |count: u64| data(count * 100 * KB).from("CH");
    let mut sim = Sim::business(JUNE);
    sim.costs(call(MOBILE, 6000).from("CH"), "71").costs(blocks(79), "39.50");
    sim.was_told(&["welcome"]).refuses(Command::RaiseSpendingLimit, "limit-not-reached");
    sim.costs(blocks(1), "0.50").was_told(&["spending-limit-near"]);
    sim.costs(blocks(1), "0.50").was_told(&[]);
    let rated = sim.uses(blocks(30));
    assert_eq!((rated.charge, rated.reason.waived), (eur("9.50"), eur("5.50")));
    assert_eq!(sim.notices(), [Notice::SpendingLimitReached { limit: eur("50") }]);
    assert_eq!(sim.uses(blocks(1)).listing, Listing::Masked);
    sim.pays(Command::RaiseSpendingLimit, "0").was_told(&["spending-limit-raised"]);
    sim.costs(blocks(200), "50").was_told(&["spending-limit-reached"]);
    sim.does(Command::RaiseSpendingLimit).costs(blocks(400), "200");

    sim.at("2026-07-01").costs(blocks(400), "50");
    sim.costs(blocks(2).started("2026-06-30 23:59:59"), "1").costs(blocks(2), "0");
}

#[test]
fn the_prepaid_limit_is_60_and_counts_zone_1_but_not_home() {
    let mut sim = Sim::prepaid(JUNE, "500");
    sim.costs(data(1000 * MB), "90").does(book("world-data"));
    sim.costs(data(1000 * MB).from("IT"), "60").costs(data(50 * MB), "4.50");
}

#[test]
fn first_use_in_a_country_tells_its_prices_once_a_trip() {
    let mut sim = Sim::business(JUNE);
    sim.costs(sms(MOBILE, 1).from("XK"), "0.25").costs(sms(MOBILE, 1).from("221-01"), "0.25");
    let travel = Travel {
        country: "XK".parse().unwrap(),
        zone: Zone::Three,
        basis: VatBasis::Net,
        call_out: eur("1.33"),
        call_in: eur("0.46"),
        sms: eur("0.25"),
        data: DataAbroad::Priced { price: eur("1.25"), block_bytes: 100 * KB },
    };
    assert_eq!(sim.notices(), [Notice::Welcome { travel }]);
    sim.at("2026-06-30").costs(sms(MOBILE, 1).from("XK"), "0.25").was_told(&[]);
    sim.at("2026-07-30").notices();
    sim.costs(sms(MOBILE, 1).from("XK"), "0.25").was_told(&["welcome"]);

    let italy = |mut sim: Sim| {
        sim.transition(at(JUNE), |transition| transition.travel("IT".parse().unwrap()))
    };
    let travel = italy(Sim::without_tie(BUSINESS, JUNE));
    assert_eq!((travel.call_out, travel.data), (eur("0.019"), DataAbroad::Surcharged(eur("1.1"))));
    assert_eq!(italy(Sim::without_tie(PREPAID, JUNE)).data, DataAbroad::AddOnNeeded);
    assert_eq!(italy(Sim::business(JUNE)).data, DataAbroad::LikeHome);
}
