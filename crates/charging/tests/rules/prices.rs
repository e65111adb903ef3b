//! Prices from home, beyond the allowances.

use crate::harness::*;

/// Both tariffs with nothing included, so that every base price shows.
fn bare_lines() -> [Sim; 2] {
    let unlimited = r#"minutes = "unlimited", sms = "unlimited", vpn-minutes = "unlimited", "#;
    let mut business = Sim::business("2026-05-01").edited(&[("tariffs.toml", unlimited, "")]);
    business.at(JUNE);
    [Sim::prepaid(JUNE, "0"), business]
}

#[track_caller]
fn check(rows: impl IntoIterator<Item = (Use, &'static str, &'static str)>) {
    let [mut prepaid, mut business] = bare_lines();
    for (usage, gross, net) in rows {
        prepaid.costs(usage.clone(), gross);
        business.costs(usage, net);
    }
}

#[test]
fn calls_and_messages_cost_their_base_prices() {
    let receipts = |count| usage(Kind::Receipt, MOBILE, count);
    check([
        (call(MOBILE, 1), "0.09", "0.25"),
        (call(MOBILE, 60), "0.09", "0.25"),
        (call(MOBILE, 61), "0.18", "0.50"),
        (call(GERMANY, 1), "0.228", "0.19"),
        (call(GERMANY, 61), "0.456", "0.38"),
        (call(USA, 60), "0.99", "0.81"),
        (call(SWITZERLAND, 121), "2.97", "2.43"),
        (sms(MOBILE, 1), "0.09", "0.2417"),
        (sms(MOBILE, 3), "0.27", "0.7251"),
        (sms("0828123456", 1), "0.09", "0.2417"),
        (sms("082820200", 1), "0.09", "0.2417"),
        (sms(GERMANY, 1), "0.072", "0.06"),
        (sms(USA, 1), "0.22", "0.2917"),
        (receipts(1), "0.09", "0.2917"),
        (receipts(1).incoming(), "0.09", "0.2917"),
        (receipts(2).from("IT"), "0.18", "0.5834"),
        (receipts(1).from("BR"), "0.09", "0.2917"),
        (call(USA, 600).incoming(), "0", "0"),
        (sms("0900123456", 1).incoming(), "0", "0"),
        (mms(MB).incoming(), "0", "0"),
    ]);
}

#[test]
fn an_mms_is_priced_by_its_size_to_any_number() {
    check([
        (mms(1), "0.60", "0.34"),
        (mms(30 * KB), "0.60", "0.34"),
        (mms(30 * KB + 1), "0.80", "0.50"),
        (mms(70 * KB), "0.80", "0.50"),
        (mms(70 * KB + 1), "1.10", "0.75"),
        (mms(5 * MB), "1.10", "0.75"),
        (usage(Kind::Mms, USA, 1), "0.60", "0.34"),
    ]);
}

#[test]
fn data_without_a_package_is_billed_in_blocks_of_50_kb_and_rounded_once() {
    let mut sim = Sim::prepaid(JUNE, "0");
    sim.costs(data(1), "0.0044").costs(data(50 * KB), "0.0044").costs(data(50 * KB + 1), "0.0088");
    sim.costs(data(50 * MB), "4.50").costs(data(MB), "0.0923");
    // 0.28125 exactly: a half goes up.
    sim.costs(data(3200 * KB), "0.2813");
}

#[test]
fn emergency_and_free_numbers_cost_nothing_and_are_listed_nowhere() {
    let numbers = "112 122 128 133 140 141 142 144 147 0800123456 0804123456 0080012345678 \
                   +80012345678 116000 116123 06762000 +436762030 0650650660";
    for mut sim in [Sim::prepaid(JUNE, "0"), Sim::package(JUNE, "10", "start"), Sim::business(JUNE)]
    {
        for number in numbers.split(' ') {
            let rated = sim.uses(call(number, 600));
            assert_eq!((rated.charge, rated.listing), (Money::ZERO, Listing::Hidden), "{number}");
        }
    }
}

#[test]
fn special_numbers_follow_their_own_increments() {
    check([
        (call("111676", 1), "0.30", "0.25"),
        (call("111676", 61), "0.60", "0.50"),
        (call("0780123456", 30), "0.34", "0.285"),
        (call("0780123456", 31), "0.68", "0.57"),
        (call("0780123456", 61), "1.02", "0.855"),
        (call("0718123456", 1), "0.30", "0.25"),
        (call("0718123456", 61), "0.60", "0.50"),
        (call("+80812345678", 1), "0.20", "0.17"),
        (call("+80812345678", 61), "0.40", "0.34"),
        (call("0810123456", 30), "0.05", "0.045"),
        (call("0810123456", 61), "0.15", "0.135"),
        (sms("0810123456", 2), "0.20", "0.18"),
        (call("0820123456", 30), "0.10", "0.085"),
        (call("0820123456", 61), "0.30", "0.255"),
        (sms("0820123456", 1), "0.20", "0.17"),
        (call("0821123456", 900), "0.20", "0.17"),
        (sms("0821123456", 2), "0.40", "0.34"),
    ]);
}

#[test]
fn a_providers_price_is_charged_up_to_the_limit() {
    check([
        (call("0810123456", 60).priced("0.07"), "0.07", "0.07"),
        (call("0810123456", 60).priced("0"), "0", "0"),
        (call("0810123456", 60).priced("0.10"), "0.10", "0.09"),
        (call("0820123456", 60).priced("0.18"), "0.18", "0.17"),
        (call("0821123456", 60).priced("0.18"), "0.18", "0.17"),
        (call("0780123456", 60).priced("0.01"), "0.68", "0.57"),
        (call(MOBILE, 60).priced("5"), "0.09", "0.25"),
        (call("0939123456", 30).priced("99"), "1.82", "1.515"),
        (call("0939123456", 181).priced("99"), "12.74", "10.605"),
        (sms("0939123456", 1).priced("99"), "10.00", "8.34"),
    ]);
    check(["0900123456", "0930123456", "0990123456", "118811"].into_iter().flat_map(|number| {
        [
            (call(number, 10).priced("2.50"), "2.50", "2.50"),
            (call(number, 150).priced("99"), "10.00", "8.34"),
            (call(number, 151).priced("99"), "10.92", "9.09"),
            (call(number, 3601).priced("999"), "220.22", "183.315"),
            (sms(number, 2).priced("99"), "20.00", "16.68"),
            (sms(number, 1).incoming().priced("3"), "3", "3"),
            (sms(number, 1).incoming().priced("99"), "10.00", "8.34"),
            (call(number, 60).incoming().priced("3"), "0", "0"),
        ]
    }));
}

#[test]
fn event_numbers_cost_what_their_digits_say() {
    let fixed = [
        ("01", "0.10", "0.09"),
        ("02", "0.20", "0.17"),
        ("03", "0.30", "0.25"),
        ("04", "0.40", "0.34"),
        ("05", "0.50", "0.42"),
        ("06", "0.60", "0.50"),
        ("07", "0.70", "0.59"),
        ("08", "0.80", "0.67"),
        ("09", "0.90", "0.75"),
    ];
    let at_most = [
        ("10", "1", "0.84"),
        ("20", "2", "1.66"),
        ("30", "3", "2.50"),
        ("40", "4", "3.33"),
        ("50", "5", "4.17"),
        ("60", "6", "5.00"),
        ("70", "7", "5.83"),
        ("80", "8", "6.66"),
        ("90", "9", "7.50"),
        ("00", "10", "8.34"),
        ("11", "10", "8.34"),
        ("99", "10", "8.34"),
    ];
    let uses = |digits: &str| {
        let numbers = ["0901", "0931"].map(|prefix| format!("{prefix}{digits}1234"));
        numbers.into_iter().flat_map(|number| [call(&number, 900), sms(&number, 1)])
    };
    let (mut rows, mut sim) = (Vec::new(), Sim::prepaid(JUNE, "0"));
    for (digits, gross, net) in fixed {
        for usage in uses(digits) {
            rows.extend([(usage.clone(), gross, net), (usage.priced("0.01"), gross, net)]);
        }
    }
    for (digits, gross, net) in at_most {
        for usage in uses(digits) {
            sim.holds(usage.clone(), Hold::NoProviderPrice);
            rows.push((usage.clone().priced("99"), gross, net));
            rows.push((usage.priced("0.5"), "0.5", "0.5"));
        }
    }
    check(rows);
}

#[test]
fn a_premium_record_without_its_price_is_held() {
    for mut sim in bare_lines() {
        for number in ["0900123456", "0930123456", "0939123456", "118811"] {
            sim.holds(call(number, 60), Hold::NoProviderPrice);
            sim.holds(sms(number, 1), Hold::NoProviderPrice);
        }
    }
}

#[test]
fn special_numbers_receipts_and_mms_are_never_included() {
    let mut sim = Sim::package(JUNE, "50", KLAX);
    for (usage, charge) in [
        (sms("082820200", 1), "0.09"),
        (call("0780123456", 60), "0.68"),
        (usage(Kind::Receipt, MOBILE, 1), "0.09"),
        (mms(1), "0.60"),
    ] {
        let Rated { charge: taken, reason, .. } = sim.uses(usage);
        assert_eq!((taken, reason.uncovered), (eur(charge), Some(Uncovered::NeverIncluded)));
    }
    sim.costs(sms("0828123456", 1), "0").costs(sms("0828202001", 1), "0");
}

#[test]
fn a_gigabyte_lasts_as_long_as_the_terms_print() {
    use catalogue::Activity::*;
    for (activity, time) in [
        (Browsing, "1:08:16"),
        (SdVideo, "0:45:31"),
        (HdVideo, "0:27:18"),
        (Games, "0:27:18"),
        (UhdVideo, "0:06:50"),
        (Voice, "22:45:20"),
        (Music, "7:06:40"),
    ] {
        let seconds = units::seconds_at(GB, BUILT_IN.rules.activities[&activity]);
        assert_eq!(
            format!("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60),
            time
        );
    }
}

#[test]
fn the_figures_that_others_enforce_are_those_of_the_terms() {
    let Catalogue { rules, packages, add_ons, tariffs, .. } = &**BUILT_IN;
    let premium = &rules.premium_calls;
    assert_eq!((premium.minutes, premium.minutes_if_cheap), (30, 60));
    assert_eq!(premium.cheap_under, eur("2.20"));
    assert_eq!((rules.records.dispute_months, rules.records.keep_money_years), (3, 7));
    assert_eq!(packages[KLAX].speed, Some((150, 50)));
    assert_eq!(tariffs[BUSINESS].postpaid.as_ref().unwrap().speed, Some((150, 20)));

    assert!(!packages[KLAX].example && packages["plus"].example && packages["start"].example);
    assert!(add_ons.values().all(|add_on| add_on.example));
    assert!(tariffs[PREPAID].example && !tariffs[BUSINESS].example);
    assert!(tariffs[BUSINESS].world.example_data);
}

#[test]
fn each_unit_of_data_is_1024_of_the_one_before() {
    assert_eq!([KB, MB, GB, TB], [1 << 10, 1 << 20, 1 << 30, 1 << 40]);
    assert_eq!("1.5 GB".parse::<units::Volume>().unwrap().to_string(), "1536 MB");
}

#[test]
fn an_increment_bills_its_first_part_whole_but_nothing_for_no_use() {
    let increment: units::Increment = "60/30".parse().unwrap();
    assert_eq!([0, 1, 60, 61, 91].map(|used| increment.billed(used)), [0, 60, 60, 90, 120]);
}
