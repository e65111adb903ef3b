//! What falls due, what will pay for it, and the reminders that go by that.

use chrono::TimeDelta;
use proptest::prelude::*;
use proptest::sample::select;

use crate::harness::*;

const END: &str = "2026-06-29 10:00";
const ABROAD: &str = "extra-intl";

fn covers(sim: &mut Sim) -> Vec<Cover> {
    sim.status().forecast.due.iter().map(|due| due.cover).collect()
}

fn short(amount: &str) -> Cover {
    Cover::Short(eur(amount))
}

fn set_rule(sim: &mut Sim, trigger: Trigger, amount: Money, ceiling: Money) -> &mut Sim {
    let (plan, now) = (TopUpPlan { trigger, amount, ceiling }, sim.line.now());
    let rule = TopUpRule { plan, paused: false, charged: Money::ZERO, month: Month::of(now) };
    sim.transition(now, |transition| transition.set_top_up_rule(Some(rule)));
    sim
}

fn before_renewal<'a>(sim: &'a mut Sim, amount: &str, ceiling: &str) -> &'a mut Sim {
    set_rule(sim, Trigger::BeforeRenewal, eur(amount), eur(ceiling))
}

/// Books both from 33.50, an hour apart. That leaves 15.00, and 18.50 falls due.
fn both(first: &str, second: &str) -> Sim {
    let mut sim = Sim::package(JUNE, "33.50", first);
    sim.at("2026-06-01 11:00").does(book(second)).has_credit("15").notices();
    sim
}

#[test]
fn an_add_on_that_renews_first_leaves_the_package_short() {
    let mut sim = both(ABROAD, "plus");
    assert_eq!(covers(&mut sim), [Cover::Credit, short("3.50")]);
    let status = sim.status();
    assert_eq!(status.concerns(&BUILT_IN), [Concern::PackageShort]);
    assert_eq!(status.package.unwrap().renewal.unwrap().short, Some(eur("3.50")));
    let (fee, short, on) = (eur("14.90"), eur("3.50"), at("2026-06-29 11:00"));
    let reminder = Notice::RenewalShort { product: "plus".into(), fee, short, on };
    assert_eq!(sim.at("2026-06-26 11:00").notices(), [reminder]);
    sim.does(top_up("3.50")).at("2026-06-30").was_told(&["topped-up", "renewed", "renewed"]);
}

#[test]
fn an_add_on_that_credit_will_not_cover_is_warned_of_and_ends_with_the_reason() {
    let mut sim = both("plus", ABROAD);
    assert_eq!(sim.status().concerns(&BUILT_IN), [Concern::AddOnShort]);
    let (fee, short, on) = (eur("3.60"), eur("3.50"), at("2026-06-29 11:00"));
    sim.tells_nothing_until("2026-06-26 11:00").at("2026-06-26 11:00");
    assert_eq!(sim.notices(), [Notice::RenewalShort { product: ABROAD.into(), fee, short, on }]);
    sim.at(END).was_told(&["renewed"]).at("2026-06-30");
    assert_eq!(sim.notices(), [Notice::NotRenewed { product: ABROAD.into(), fee, short }]);
}

#[test]
fn the_rule_tops_up_the_day_before_an_add_on_renews_and_nobody_is_asked_to() {
    let mut sim = both("plus", ABROAD);
    assert_eq!(covers(before_renewal(&mut sim, "10", "30")), [Cover::Credit, Cover::AutoTopUp]);
    let status = sim.status();
    assert_eq!((status.concerns(&BUILT_IN), status.forecast.top_ups), (vec![], eur("10")));
    let calls = |sim: &mut Sim| sim.status().calls_for_top_up(Trigger::BeforeRenewal);
    assert!(!calls(sim.tells_nothing_until("2026-06-28 11:00")));
    assert!(calls(sim.at("2026-06-28 11:00")));
}

#[test]
fn a_rule_that_is_paused_or_switched_off_brings_the_reminder_it_had_spared() {
    let mut sim = Sim::package(JUNE, "10", "start");
    before_renewal(&mut sim, "10", "30").tells_nothing_until("2026-06-28 12:00");
    let paused = sim.line.top_up_rule().map(|rule| TopUpRule { paused: true, ..rule });
    for (rule, expected) in [
        (paused, vec![Concern::PackageShort, Concern::TopUpPaused]),
        (None, vec![Concern::PackageShort]),
    ] {
        let mut sim = sim.clone();
        sim.transition(sim.line.now(), |transition| transition.set_top_up_rule(rule));
        assert_eq!(sim.was_told(&["renewal-short"]).status().concerns(&BUILT_IN), expected);
    }
}

#[test]
fn a_rule_covers_only_what_its_ceiling_and_its_threshold_allow() {
    for (trigger, ceiling, expected, low_ceiling) in [
        (Trigger::BeforeRenewal, "30", Cover::AutoTopUp, None),
        (Trigger::BeforeRenewal, "29.99", short("24.90"), Some("20")),
        (Trigger::Under(eur("5")), "30", short("24.90"), None),
        (Trigger::Under(eur("30")), "30", Cover::AutoTopUp, None),
    ] {
        let mut sim = Sim::package(JUNE, "34.90", KLAX);
        assert_eq!(covers(set_rule(&mut sim, trigger, eur("10"), eur(ceiling))), [expected]);
        assert_eq!(sim.status().forecast.low_ceiling(), low_ceiling.map(eur));
    }
}

#[test]
fn a_rule_at_its_ceiling_acts_again_in_the_next_month() {
    for (booked, expected) in [(JUNE, short("9.90")), ("2026-06-04 10:00", Cover::AutoTopUp)] {
        let mut sim = Sim::package(booked, "9.90", "start");
        let rule = before_renewal(&mut sim, "10", "10").line.top_up_rule().unwrap();
        let rule = rule.after_top_up(at(booked));
        sim.transition(at(booked), |transition| transition.set_top_up_rule(Some(rule)));
        let state = TopUpState::AtCeiling { until: at("2026-07-01") };
        assert_eq!((sim.status().top_up_state(), covers(&mut sim)), (Some(state), vec![expected]));
    }
}

#[test]
fn the_inactivity_fee_and_a_switch_fee_fall_due_too() {
    let mut sim = Sim::package("2026-03-10 10:00", "49.50", "start");
    assert_eq!(covers(sim.at("2026-06-05").has_credit("9.90")), [short("0.50")]);

    let fee = "fee = \"14.90\"";
    let with_switch_fee = format!("{fee}\nswitch-fee = \"2\"");
    let sim = Sim::package(JUNE, "25", "start");
    let mut sim = sim.edited(&[("products.toml", fee, &with_switch_fee)]);
    let forecast = sim.does(book("plus")).status().forecast;
    assert_eq!((forecast.fees(), forecast.cover()), (eur("16.90"), short("1.80")));
}

#[test]
fn a_top_up_for_an_order_does_not_go_to_a_reserved_package_instead() {
    for (reserved, lacks, expected) in [
        (KLAX, None, "29.90"),
        (KLAX, Some("6"), "20"),
        ("start", Some("6"), "6"),
        ("start", Some("12"), "21.90"),
    ] {
        let fee = BUILT_IN.packages[reserved].fee.at(at(JUNE)).to_string();
        let status = Sim::package(JUNE, &fee, reserved).at(END).status();
        let amount = status.suggested_top_up(lacks.map(eur), eur("20"), &(eur("5")..=eur("150")));
        assert_eq!(amount, eur(expected), "{reserved} {lacks:?}");
    }
}

#[derive(Clone, Debug)]
enum Step {
    Wait(TimeDelta),
    Do(Command),
    Use(Use),
    Rule(Trigger, Money, Money),
}

fn steps() -> impl Strategy<Value = Vec<Step>> {
    let cents = |most: i64| (1..most).prop_map(Money::from_cents);
    let products = || select(&[KLAX, "plus", "start", ABROAD, ABROAD, "extra-data"][..]);
    let trigger = prop_oneof![Just(Trigger::BeforeRenewal), cents(3000).prop_map(Trigger::Under)];
    let step = prop_oneof![
        3 => (0..30 * 24_i64).prop_map(|hours| Step::Wait(TimeDelta::hours(hours))),
        3 => cents(4000).prop_map(|amount| Step::Do(Command::TopUp { amount })),
        5 => products().prop_map(|product| Step::Do(book(product))),
        1 => products().prop_map(|product| Step::Do(cancel(product))),
        1 => (1..40_u64).prop_map(|count| Step::Use(sms(USA, count))),
        1 => (trigger, 5..30_i64, 1..4_u64).prop_map(|(trigger, euros, times)| {
            let amount = Money::from_cents(euros * 100);
            Step::Rule(trigger, amount, amount.times(times))
        }),
    ];
    prop::collection::vec(step, 3..16)
}

/// Lets time pass with a card that always pays, as the worker for automatic top-ups does.
fn wait_until(sim: &mut Sim, until: Timestamp) {
    while sim.line.now() < until {
        let now = sim.line.now();
        let mut next = until;
        if let Some(rule) = sim.line.top_up_rule() {
            let status = sim.status();
            if status.calls_for_top_up(rule.plan.trigger) && rule.state(now) == TopUpState::On {
                sim.does(Command::TopUp { amount: rule.plan.amount });
                sim.transition(now, |line| line.set_top_up_rule(Some(rule.after_top_up(now))));
                continue;
            }
            let renewals = status.forecast.due.iter().filter_map(|due| due.on);
            let moments = renewals.flat_map(|on| [calendar::days_earlier(on, 1), on]);
            let moments = moments.chain(status.next_inactivity_fee);
            let moments = moments.chain([Month::of(now).next().start()]);
            next = moments.filter(|&at| at > now).fold(next, Timestamp::min);
        }
        sim.transition(next, |_| ());
    }
}

/// Whether a renewal fails before the package and the add-on have each had their next one.
fn a_renewal_fails(mut sim: Sim) -> bool {
    let status = sim.status();
    let add_ons = status.add_ons.iter().filter(|it| it.renews_for.is_some()).map(|it| it.until);
    let package = status.package.as_ref().and_then(|package| package.renewal.as_ref()?.on);
    let last = add_ons.chain(package).max().unwrap_or(status.now);
    sim.notices();
    wait_until(&mut sim, last);
    (sim.notices().iter())
        .any(|notice| matches!(notice, Notice::Reserved { .. } | Notice::NotRenewed { .. }))
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn what_is_said_to_be_covered_renews_and_what_is_short_fails_until_that_is_paid(steps in steps()) {
        let mut sim = Sim::prepaid("2026-10-03 02:30", "20");
        for step in steps {
            match step {
                Step::Wait(time) => {
                    let until = sim.line.now() + time;
                    wait_until(&mut sim, until);
                }
                Step::Do(command) => drop(sim.apply(&command)),
                Step::Use(usage) => drop(sim.uses(usage)),
                Step::Rule(trigger, amount, ceiling) => {
                    set_rule(&mut sim, trigger, amount, ceiling);
                }
            }
            let forecast = sim.status().forecast;
            match forecast.cover() {
                Cover::Credit | Cover::AutoTopUp => prop_assert!(!a_renewal_fails(sim.clone())),
                // A top-up would start the reserved package, which is no renewal.
                Cover::Short(_) if forecast.reserved().is_some() => {}
                Cover::Short(amount) => {
                    prop_assert!(forecast.rule.is_some() || a_renewal_fails(sim.clone()));
                    let mut paid = sim.clone();
                    paid.does(Command::TopUp { amount });
                    prop_assert!(!a_renewal_fails(paid));
                }
            }
        }
    }
}
