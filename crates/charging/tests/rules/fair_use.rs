//! The watch on lasting use in zone 1.

use charging::FairUseState::{Clear, Surcharged, Warned};

use crate::harness::*;

/// The same use at noon of each day, from `first` on.
fn stay(sim: &mut Sim, first: &str, days: u32, usage: &Use) {
    for day in 0..days {
        sim.transition(calendar::days_later(at(&format!("{first} 12:00")), day), |_| ());
        sim.uses(usage.clone());
    }
}

fn in_spain() -> Use {
    sms(MOBILE, 1).from("ES")
}

fn state(sim: &mut Sim) -> FairUseState {
    sim.status().fair_use.state
}

/// The state after 61 EU days of one unit each, with `before` on the last day of 2025.
fn after_61_days(activated: &str, before: Use) -> FairUseState {
    let mut sim = Sim::business(activated);
    sim.at("2025-12-31 12:00").uses(before);
    stay(&mut sim, "2026-01-01", 61, &in_spain());
    assert_eq!(state(sim.just_before("2026-03-03")), Clear);
    state(sim.at("2026-03-03"))
}

/// Warned at the start of 3 March 2026.
fn warned(mut sim: Sim) -> Sim {
    stay(&mut sim, "2026-01-01", 61, &in_spain());
    sim.notices();
    assert_eq!(
        sim.at("2026-03-03").notices(),
        [Notice::FairUseWarning { until: at("2026-03-17") }]
    );
    sim
}

#[test]
fn a_minute_a_message_and_a_megabyte_are_one_unit_each_and_eu_use_must_be_more() {
    let receipts = |count| usage(Kind::Receipt, MOBILE, count);
    for (less, equal) in [
        (call(MOBILE, 61 * 60 - 1), call(MOBILE, 61 * 60)),
        (call(MOBILE, 60 * 60).incoming(), call("112", 61 * 60)),
        (sms(MOBILE, 60), sms(MOBILE, 61).incoming()),
        (receipts(60), receipts(61)),
        (data(61 * MB - 1), data(61 * MB).from("CH")),
        (mms(100 * MB), data(61 * MB)),
    ] {
        assert_eq!(after_61_days("2025-09-01", less), Warned);
        assert_eq!(after_61_days("2025-09-01", equal), Clear);
    }
}

#[test]
fn a_line_must_be_four_months_old() {
    assert_eq!(after_61_days("2025-11-03 00:00:00", data(0)), Warned);
    assert_eq!(after_61_days("2025-11-03 00:00:01", data(0)), Clear);
}

#[test]
fn the_test_looks_back_four_months() {
    for (day, expected) in [("2025-11-02", Warned), ("2025-11-03", Clear)] {
        let mut sim = Sim::business("2025-09-01");
        stay(&mut sim, day, 1, &sms(MOBILE, 100));
        stay(&mut sim, "2026-01-01", 61, &in_spain());
        assert_eq!(state(sim.at("2026-03-03")), expected);
    }
}

#[test]
fn one_record_from_elsewhere_makes_a_home_day_but_held_and_empty_ones_do_not() {
    let home = || sms(MOBILE, 1);
    for (records, eu_days) in [
        ([in_spain(), home()], 0),
        ([home(), in_spain()], 0),
        ([in_spain(), home().from("CH")], 0),
        ([in_spain(), sms(MOBILE, 0)], 1),
        ([in_spain(), call("0900123456", 1)], 1),
        ([in_spain(), home().from("IT")], 1),
    ] {
        let mut sim = Sim::business(JUNE);
        let _outcomes = records.map(|usage| sim.rate(&usage));
        assert_eq!(sim.status().fair_use.tally.eu_days, eu_days);
    }
}

#[test]
fn late_records_count_for_their_own_days() {
    let mut sim = Sim::business("2025-09-01");
    stay(&mut sim, "2026-01-03", 59, &in_spain());
    sim.costs(in_spain().started("2026-01-01"), "0").costs(in_spain().started("2025-12-01"), "0");
    assert_eq!(state(sim.at("2026-03-03")), Warned);
}

#[test]
fn only_the_end_of_an_eu_day_brings_a_warning() {
    let mut sim = Sim::business("2025-11-10");
    stay(&mut sim, "2026-01-01", 61, &in_spain());
    sim.at("2026-03-15").costs(in_spain(), "0").costs(sms(MOBILE, 1), "0");
    assert_eq!(state(sim.at("2026-03-17")), Clear);
    assert_eq!(state(sim.costs(in_spain(), "0").at("2026-03-18")), Warned);
}

#[test]
fn records_that_arrive_up_to_two_days_late_still_bring_the_warning() {
    for (late, warned_on) in [(1, Some("2026-03-04")), (2, Some("2026-03-05")), (3, None)] {
        let mut sim = Sim::business("2025-09-01");
        for day in 0..61 {
            let start = calendar::days_later(at("2026-01-01 12:00"), day);
            sim.transition(calendar::days_later(start, late), |_| ());
            sim.uses(in_spain().started_at(start));
        }
        let notices = &sim.at("2026-03-10").effects.notices;
        let warning = notices.iter().find(|(_, it)| matches!(it, Notice::FairUseWarning { .. }));
        assert_eq!(warning.map(|(at, _)| *at), warned_on.map(at), "{late}");
    }
}

#[test]
fn an_eu_day_brings_a_warning_for_three_midnights_unless_a_home_day_follows() {
    for (activated, at_home, expected) in
        [("2025-11-05", 0, Warned), ("2025-11-06", 0, Clear), ("2025-11-05", 1, Clear)]
    {
        let mut sim = Sim::business(activated);
        stay(&mut sim, "2026-01-01", 61, &in_spain());
        stay(&mut sim, "2026-03-03", at_home, &sms(MOBILE, 1));
        assert_eq!(state(sim.just_before("2026-03-05")), Clear);
        assert_eq!(state(sim.at("2026-03-10")), expected);
    }
}

#[test]
fn fourteen_days_later_both_days_and_units_decide() {
    for (eu_days, home_units, expected) in [(8, 7, Surcharged), (8, 8, Clear), (7, 0, Clear)] {
        let mut sim = warned(Sim::business("2025-09-01"));
        stay(&mut sim, "2026-03-03", eu_days, &in_spain());
        stay(&mut sim, "2026-03-16", 1, &sms(MOBILE, home_units));
        assert_eq!(state(sim.just_before("2026-03-17").costs(sms(MOBILE, 0), "0")), Warned);
        assert_eq!(state(sim.at("2026-03-17")), expected);
    }
}

#[test]
fn a_line_is_not_warned_at_the_instant_it_is_cleared() {
    let mut sim = warned(Sim::business("2025-09-01"));
    stay(&mut sim, "2026-03-16", 1, &in_spain());
    sim.at("2026-03-17").was_told(&["fair-use-cleared"]);
    sim.costs(in_spain(), "0").at("2026-03-18").was_told(&["fair-use-warning"]);
}

#[test]
fn the_surcharge_lasts_from_period_to_period_while_the_test_holds() {
    let mut sim = warned(Sim::business("2025-09-01"));
    stay(&mut sim, "2026-03-03", 14, &in_spain());
    assert_eq!(
        sim.at("2026-03-17").notices(),
        [Notice::FairUseSurcharged { until: at("2026-04-01") }]
    );
    assert_eq!(sim.uses(in_spain()).reason.parts[0].clause, Clause::SurchargeFairUse);
    sim.costs(in_spain().started("2026-03-16 23:59:59"), "0");
    assert_eq!(state(sim.just_before("2026-06-01")), Surcharged);
    assert_eq!(state(sim.at("2026-06-01")), Clear);
    sim.costs(in_spain(), "0").costs(in_spain().started("2026-05-31 23:59:59"), "0.003");
}

#[test]
fn staff_set_the_surcharge_to_the_end_of_the_packages_period() {
    let mut sim = Sim::package(JUNE, "100", "plus");
    sim.does(Command::Surcharge).costs(data(GB).from("ES"), "1.32");
    // Past the EU limit it is still paid only once.
    sim.costs(data(24 * GB).from("ES"), "31.68");
    sim.just_before("2026-06-29 10:00").costs(in_spain(), "0.0036");
    sim.at("2026-06-29 10:00").costs(in_spain(), "0");
    Sim::prepaid(JUNE, "100").does(Command::Surcharge).costs(data(100 * MB).from("ES"), "9.1289");
}

#[test]
fn a_tie_that_staff_ask_for_lapses_unless_it_is_proven_in_14_days() {
    let mut sim = Sim::business(JUNE);
    sim.does(Command::RequestTie).was_told(&["tie-requested"]);
    sim.clone().does(Command::ProveTie).at("2026-06-16").costs(in_spain(), "0");
    sim.just_before("2026-06-15 10:00").costs(in_spain(), "0").notices();
    sim.at("2026-06-15 10:00").was_told(&["tie-lapsed"]).costs(in_spain(), "0.003");
    sim.does(Command::ProveTie).costs(in_spain(), "0");
}

#[test]
fn the_four_months_keep_their_first_day_and_lose_those_before_it() {
    // The tests at both ends of 29 June look back to 28 February.
    for (days, late) in [
        (&["2026-02-28"][..], false),
        (&["2026-02-28"], true),
        (&["2026-02-26", "2026-02-27", "2026-02-28"], false),
        (&["2026-02-26", "2026-02-27", "2026-02-28"], true),
    ] {
        let mut sim = Sim::business("2026-01-01");
        for day in days {
            sim.at(if late { "2026-06-29" } else { day }).uses(in_spain().started(day));
        }
        let tally = sim.at("2026-06-29").costs(sms(MOBILE, 3), "0").status().fair_use.tally;
        assert_eq!((tally.eu_days, tally.home_days, tally.eu_percent()), (1, 121, 25), "{days:?}");
    }
}

#[test]
fn only_recent_use_in_zone_1_makes_a_test_due_at_midnight() {
    for (usage, due) in [
        (in_spain(), "2026-06-05"),
        (in_spain().started("2026-06-02"), "2026-06-05"),
        (in_spain().started(JUNE), "2026-07-01"),
        (sms(MOBILE, 1), "2026-07-01"),
    ] {
        let mut sim = Sim::business(JUNE);
        sim.at("2026-06-04").uses(usage);
        assert_eq!(
            sim.transition(sim.line.now(), |transition| transition.next_due()),
            Some(at(due))
        );
    }
}

#[test]
fn a_deactivated_line_is_watched_no_more() {
    let mut sim = Sim::business(JUNE);
    sim.does(Command::RequestTie).does(Command::Surcharge).does(Command::Deactivate).notices();
    sim.at("2026-08-01").was_told(&["invoice-issued"]);
}

#[test]
fn a_tie_proven_at_the_instant_it_lapses_leaves_no_trace_of_the_lapse() {
    let mut late = Sim::business(JUNE);
    let mut in_time = late.does(Command::RequestTie).clone();
    in_time.does(Command::ProveTie).at("2026-06-15 10:00");
    late.at("2026-06-15 10:00").was_told(&["tie-requested", "tie-lapsed"]).does(Command::ProveTie);
    assert_eq!(late.line, in_time.line);
}
