//! What packages and add-ons give, and in which order it is used.

use crate::harness::*;

fn draws(rated: &Rated) -> Vec<(&str, u64)> {
    rated.reason.draws.iter().map(|draw| (draw.product.as_str(), draw.quantity)).collect()
}

#[test]
fn each_package_gives_what_its_terms_say() {
    let mut sim = Sim::prepaid("2024-03-01", "40");
    sim.pays(book(KLAX), "29.90").has_left("eu-data", 33 * GB);
    sim.has_left("intl-minutes", 150 * 60).has_left("intl-sms", 150);
    for name in ["minutes", "sms", "data"] {
        assert_eq!(sim.left(name), Some(Amount::Unlimited));
    }
    for (package, fee, minutes, messages, all, eu) in
        [("plus", "14.90", 2000, 1000, 40, 17), ("start", "9.90", 500, 500, 10, 10)]
    {
        let mut sim = Sim::prepaid("2023-03-01", "20");
        sim.pays(book(package), fee).has_left("minutes", minutes * 60).has_left("sms", messages);
        sim.has_left("data", all * GB).has_left("eu-data", eu * GB);
        assert_eq!(sim.status().meters.len(), 4);
    }
}

#[test]
fn eu_data_follows_the_cap_at_the_periods_last_second() {
    for (booked, klax, plus) in [
        ("2023-06-01", 33, 17),
        ("2024-12-04 00:00:00", 33, 17),
        ("2024-12-04 00:00:01", 39, 20),
        ("2026-06-01", 46, 23),
        ("2027-01-01", 50, 25),
    ] {
        for (package, gigabytes) in [(KLAX, klax), ("plus", plus), ("start", 10)] {
            Sim::package(booked, "30", package).has_left("eu-data", gigabytes * GB);
        }
    }
    let meters = Sim::package(JUNE, "30", KLAX).status().meters;
    let shown = catalogue::EuData { contract: 33 * GB, legal: 46 * GB, cap: Some(eur("1.10")) };
    let found = meters.iter().find_map(|meter| Some((meter.kind, meter.eu_data?)));
    assert_eq!(found, Some((AllowanceKind::EuData, shown)));
}

#[test]
fn eu_data_is_a_part_of_data() {
    let mut sim = Sim::package(JUNE, "20", "plus");
    sim.costs(data(GB + 1).from("IT"), "0");
    sim.has_left("eu-data", 22 * GB - KB).has_left("data", 39 * GB - KB);
    sim.costs(data(1), "0").has_left("eu-data", 22 * GB - KB).has_left("data", 39 * GB - 51 * KB);
    sim.costs(data(25 * GB), "0").has_left("eu-data", 14 * GB - 51 * KB);
}

#[test]
fn what_an_allowance_leaves_over_is_priced() {
    let mut sim = Sim::package(JUNE, "20", "start");
    sim.costs(call(MOBILE, 498 * 60 + 1), "0").has_left("minutes", 60);
    let rated = sim.uses(call(MOBILE, 121));
    assert_eq!((rated.charge, draws(&rated)), (eur("0.18"), vec![("start", 60)]));
    assert_eq!(rated.reason.uncovered, Some(Uncovered::UsedUp));
    sim.costs(sms(MOBILE, 502), "0.18").has_left("sms", 0).has_credit("9.74");
}

#[test]
fn international_units_cover_the_included_countries_from_home_only() {
    let mut sim = Sim::package(JUNE, "50", KLAX);
    for number in [GERMANY, SWITZERLAND, "+38761123456", "+381601234567", "+905321234567"] {
        sim.costs(call(number, 1), "0").costs(sms(number, 1), "0");
    }
    for number in ["+442079460123", "+4721234567", "+3544101234", "+4232345678"] {
        sim.costs(sms(number, 1), "0.072").costs(call(number, 60), "0.228");
    }
    assert_eq!(sim.uses(call(USA, 1)).reason.uncovered, Some(Uncovered::CountryNotIncluded));
    sim.costs(call(GERMANY, 60).from("IT"), "0").costs(call(SWITZERLAND, 60).from("IT"), "0.852");
    sim.has_left("intl-minutes", 145 * 60).has_left("intl-sms", 145);
    sim.costs(call(GERMANY, 146 * 60), "0.228").costs(sms(SWITZERLAND, 146), "0.22");
    Sim::package(JUNE, "20", "plus").costs(call(GERMANY, 60), "0.228");
}

#[test]
fn add_ons_start_at_once_on_both_tariffs() {
    for (add_on, gross, net, size, end) in [
        ("extra-data", "6.00", "5.00", 5 * GB, "2026-06-29 10:00"),
        ("world-data", "12.00", "10.00", GB, "2026-06-08 10:00"),
        ("extra-intl", "3.60", "3.00", 6000, "2026-06-29 10:00"),
    ] {
        for (mut sim, fee) in [(Sim::prepaid(JUNE, gross), gross), (Sim::business(JUNE), net)] {
            sim.pays(book(add_on), fee).was_told(&["booked"]);
            sim.just_before(end).has_left(add_on, size);
            let renews = add_on == "extra-intl" && !sim.line.is_prepaid();
            assert_eq!(sim.at(end).left(add_on).is_some(), renews, "{add_on}");
        }
    }
    Sim::prepaid(JUNE, "5.9999").refuses(book("extra-data"), "credit-short");
}

#[test]
fn an_unlimited_allowance_goes_first() {
    let mut sim = Sim::prepaid(JUNE, "50");
    sim.does(book("extra-data")).at("2026-06-02").does(book(KLAX));
    assert_eq!(draws(&sim.uses(data(50 * MB))), [(KLAX, 50 * MB)]);
    assert_eq!(draws(&sim.uses(data(6 * GB).from("IT"))), [("extra-data", 5 * GB), (KLAX, GB)]);
}

#[test]
fn then_the_one_that_ends_soonest_then_the_one_booked_first() {
    let mut sim = Sim::business("2026-06-01");
    sim.does(book("extra-data"));
    let rated = sim.uses(data(6 * GB).from("IT"));
    assert_eq!(draws(&rated), [("extra-data", 5 * GB), (BUSINESS, GB)]);

    let mut sim = Sim::package(JUNE, "50", "start");
    sim.does(book("extra-data")).does(book("extra-data")).has_left("extra-data", 10 * GB);
    let rated = sim.uses(data(16 * GB).from("IT"));
    let by_grant: Vec<_> = rated.reason.draws.iter().map(|d| (d.grant, d.quantity)).collect();
    assert_eq!(by_grant, [(1, 10 * GB), (2, 5 * GB), (3, GB)]);
}

#[test]
fn data_stops_when_it_is_used_up_until_an_add_on_is_bought() {
    for mut sim in [Sim::package(JUNE, "50", "start"), Sim::business(JUNE)] {
        let rated = sim.uses(data(25 * GB));
        assert_eq!((rated.charge, rated.reason.stopped), (Money::ZERO, 15 * GB));
        let rated = sim.uses(data(MB).from("IT"));
        assert_eq!((rated.charge, rated.reason.stopped), (Money::ZERO, MB));
        assert_eq!(rated.listing, Listing::Masked);
        sim.does(book("extra-data")).costs(data(GB).from("IT"), "0").has_left("extra-data", 4 * GB);
    }
}

#[test]
fn without_a_package_the_base_price_follows_an_add_on() {
    let mut sim = Sim::prepaid(JUNE, "50");
    sim.does(book("extra-data")).costs(data(5 * GB + MB).from("IT"), "0.09");
}

#[test]
fn a_renewing_add_on_runs_one_at_a_time_until_it_is_cancelled() {
    let mut sim = Sim::prepaid(JUNE, "20");
    sim.does(book("extra-intl")).refuses(book("extra-intl"), "already-running");
    sim.costs(call(SWITZERLAND, 61), "0").costs(sms(GERMANY, 1), "0.072").notices();
    sim.at("2026-06-29 10:00").was_told(&["renewed"]).has_credit("12.728");
    assert_eq!(sim.status().add_ons[0].renews_for, Some(eur("3.60")));
    sim.does(cancel("extra-intl")).refuses(book("extra-intl"), "already-running");
    assert_eq!(sim.has_left("extra-intl", 6000).status().add_ons[0].renews_for, None);
    sim.at("2026-07-27 10:00").was_told(&["cancelled", "ended"]).has_credit("12.728");
    sim.does(book("extra-intl")).does(book("extra-data"));
    sim.refuses(cancel("extra-data"), "nothing-to-cancel");
}

#[test]
fn the_package_renews_before_an_add_on_which_then_ends_if_credit_is_short() {
    let mut sim = Sim::prepaid(JUNE, "25");
    sim.does(book("extra-intl")).does(book("start")).notices();
    sim.at("2026-06-29 10:00")
        .was_told(&["renewal-short", "renewed", "not-renewed"])
        .has_credit("1.60");
    sim.does(top_up("50")).has_credit("51.60");
}

#[test]
fn the_customer_hears_once_at_80_and_once_at_100_per_cent() {
    let (mut sim, allowance) = (Sim::package(JUNE, "20", "start"), AllowanceKind::Sms);
    sim.costs(sms(MOBILE, 399), "0").was_told(&[]).costs(sms(MOBILE, 1), "0");
    let low = Notice::AllowanceLow { product: "start".into(), allowance, percent: 80, left: 100 };
    assert_eq!(sim.notices(), [low]);
    sim.costs(sms(MOBILE, 99), "0").was_told(&[]);
    sim.costs(sms(MOBILE, 1), "0").was_told(&["allowance-used-up"]);
    sim.costs(sms(MOBILE, 1), "0.09").was_told(&[]);
    sim.costs(call(MOBILE, 30_000), "0").was_told(&["allowance-used-up"]);
}

#[test]
fn the_customers_own_thresholds_replace_the_catalogues() {
    let mut sim = Sim::package(JUNE, "10.90", "start");
    let alerts = Alerts { percent: Some(50), low_credit: Some(eur("0.91")) };
    sim.does(Command::SetAlerts { alerts });
    sim.costs(sms(MOBILE, 250), "0").was_told(&["allowance-low"]);
    for told in [&[][..], &["low-credit"], &[]] {
        sim.costs(sms("082820200", 1), "0.09").was_told(told);
    }
}

#[test]
fn a_threshold_that_is_passed_already_is_told_at_once_and_once() {
    let mut sim = Sim::package(JUNE, "12", "start");
    let set = |percent, low| Command::SetAlerts {
        alerts: Alerts { percent: Some(percent), low_credit: Some(eur(low)) },
    };
    sim.costs(sms(MOBILE, 300), "0").does(set(61, "2.10")).was_told(&[]);
    let (product, allowance) = ("start".into(), AllowanceKind::Sms);
    let low = Notice::AllowanceLow { product, allowance, percent: 60, left: 200 };
    assert_eq!(sim.does(set(50, "5")).notices(), [Notice::LowCredit { credit: eur("2.10") }, low]);
    sim.does(set(50, "5")).does(set(40, "6")).was_told(&[]);
}

#[test]
fn over_6000_sms_or_5_tb_is_reported_once_and_not_barred() {
    let mut sim = Sim::package(JUNE, "30", KLAX);
    // The last whole block under 5 TB.
    sim.costs(sms(MOBILE, 6000), "0").costs(data(5 * TB - 20 * KB), "0").was_told(&[]);
    for (usage, allowance, threshold) in
        [(sms(MOBILE, 1), AllowanceKind::Sms, 6000), (data(1), AllowanceKind::Data, 5 * TB)]
    {
        sim.costs(usage.clone(), "0").costs(usage, "0");
        let told = Notice::UnusualUse { product: KLAX.into(), allowance, threshold };
        assert_eq!(sim.notices(), [told]);
    }
}

#[test]
fn only_calls_from_home_count_as_calls_inside_the_vpn() {
    let mut sim = Sim::business(JUNE);
    let mut drawn = |usage: Use| sim.uses(usage).reason.draws[0].allowance;
    assert_eq!(drawn(call(MOBILE, 1).in_vpn()), AllowanceKind::VpnMinutes);
    assert_eq!(drawn(call(MOBILE, 1)), AllowanceKind::Minutes);
    assert_eq!(drawn(call(MOBILE, 1).in_vpn().from("IT")), AllowanceKind::Minutes);
    assert_eq!(drawn(sms(MOBILE, 1).in_vpn()), AllowanceKind::Sms);
    Sim::package(JUNE, "10", "start").costs(call(MOBILE, 1).in_vpn(), "0");
}

#[test]
fn a_meter_foretells_its_end_at_this_periods_pace() {
    let runs_out = |now: &str, messages| {
        let mut sim = Sim::package(JUNE, "10", "start");
        let meters = sim.at(now).costs(sms(MOBILE, messages), "0").status().meters;
        meters.iter().find(|meter| meter.kind == AllowanceKind::Sms)?.runs_out(at(now))
    };
    assert_eq!(runs_out("2026-06-03 10:00", 100), Some(at("2026-06-11 10:00")));
    assert_eq!(runs_out("2026-06-03 10:00", 10), None);
    assert_eq!(runs_out("2026-06-15 10:00", 250), None);
    assert_eq!(runs_out("2026-06-03 10:00", 0), None);
    assert_eq!(runs_out("2026-06-01 10:01", 10), None);
}
