//! The credit queue, debt, the inactivity fee, and the end of a prepaid line.

use crate::harness::*;

#[test]
fn the_oldest_credit_is_spent_first() {
    let mut sim = Sim::prepaid(JUNE, "4");
    sim.does(bonus("5")).does(top_up("10")).does(bonus("2"));
    for (from_bonus, bonus_left) in [("2", "5"), ("3", "2"), ("0", "2")] {
        assert_eq!(sim.apply(&book("extra-data")).unwrap().from_bonus, eur(from_bonus));
        assert_eq!(sim.line.credit().bonus(), eur(bonus_left));
    }
}

#[test]
fn usage_runs_into_debt_which_new_credit_settles_first() {
    let mut sim = Sim::prepaid(JUNE, "1");
    sim.costs(call(USA, 240), "3.96").has_credit("-2.96").refuses(service("puk"), "credit-short");
    sim.pays(service("bar-premium"), "0").pays(service("bar-line"), "20").has_credit("-22.96");
    sim.does(top_up("20")).does(bonus("5")).has_credit("2.04");
    assert_eq!(sim.line.credit().bonus(), eur("2.04"));
}

#[test]
fn only_a_registered_prepaid_line_is_topped_up_and_only_by_a_sound_amount() {
    let mut sim = Sim::open(&Opening { registered: false, ..Opening::new(PREPAID) }, JUNE);
    sim.refuses(top_up("10"), "unregistered").does(Command::Register).does(top_up("10"));
    assert_eq!(sim.notices()[1], Notice::ToppedUp { amount: eur("10"), credit: eur("10") });
    for amount in ["0", "-1", "100000.0001"] {
        sim.refuses(top_up(amount), "bad-amount").refuses(bonus(amount), "bad-amount");
    }
    Sim::business(JUNE).refuses(top_up("10"), "prepaid-only").refuses(bonus("1"), "prepaid-only");
}

#[test]
fn a_refund_gives_bonus_back_as_bonus_and_a_reversal_takes_paid_credit() {
    let mut sim = Sim::prepaid(JUNE, "0");
    sim.does(Command::Refund {
        amount: eur("5"),
        bonus: eur("2"),
        basis: charging::VatBasis::Gross,
    })
    .does(top_up("10"));
    sim.does(Command::Reverse { amount: eur("10") }).has_credit("5");
    assert_eq!(sim.line.credit().bonus(), eur("2"));
    sim.does(Command::Reverse { amount: eur("10") }).has_credit("-5");
}

#[test]
fn the_inactivity_fee_starts_after_three_months_and_takes_only_what_is_there() {
    let mut sim = Sim::prepaid("2027-11-30 12:00", "1.20");
    for (due, before, after) in [
        ("2028-02-29 12:00", "1.20", "0.70"),
        ("2028-03-30 12:00", "0.70", "0.20"),
        ("2028-04-30 12:00", "0.20", "0"),
    ] {
        sim.just_before(due).has_credit(before);
        sim.at(due).has_credit(after).was_told(&["inactivity-fee"]);
    }
    sim.costs(sms(MOBILE, 1), "0.09").at("2028-07-01").was_told(&[]).has_credit("-0.09");
    sim.does(top_up("5.09")).has_credit("5").at("2028-07-30 12:00").has_credit("4.50");
}

#[test]
fn only_outgoing_calls_and_data_are_activity() {
    for (usage, counts) in [
        (call(MOBILE, 1), true),
        (call("112", 1), true),
        (data(1).from("US"), true),
        (call(MOBILE, 0), false),
        (data(0), false),
        (call("0900123456", 1), false),
        (call(MOBILE, 1).incoming(), false),
        (sms(MOBILE, 1), false),
        (mms(1), false),
    ] {
        let mut sim = Sim::prepaid(JUNE, "10");
        let _outcome = sim.at("2026-07-15").rate(&usage);
        let due = if counts { "2026-10-15" } else { "2026-09-01 10:00" };
        assert_eq!(sim.status().next_inactivity_fee, Some(at(due)), "{usage:?}");
    }
}

#[test]
fn a_late_record_moves_only_the_fees_still_to_come() {
    let mut sim = Sim::prepaid(JUNE, "10");
    sim.at("2026-10-20").costs(call("112", 1).started("2026-06-15"), "0").has_credit("9");
    sim.costs(call("112", 1).started("2026-06-10"), "0");
    sim.just_before("2026-11-15").has_credit("9").at("2026-11-15").has_credit("8.50");
}

#[test]
fn only_newer_activity_brings_a_line_under_an_edited_inactivity_rule() {
    let mut sim = Sim::prepaid(JUNE, "10");
    sim.at("2026-06-15").costs(call("112", 1), "0").at("2026-06-20");
    let mut sim =
        sim.edited(&[("rules.toml", "[inactivity]\nmonths = 3", "[inactivity]\nmonths = 1")]);
    sim.costs(call("112", 1).started("2026-06-15"), "0").at("2026-08-01").has_credit("10");
    sim.costs(call("112", 1), "0").at("2026-09-01").has_credit("9.50");
}

#[test]
fn the_package_renews_before_the_inactivity_fee_of_the_same_instant() {
    // The fourth period ends on 21 September, three months after the call.
    let mut sim = Sim::package(JUNE, "49.70", "start");
    sim.at("2026-06-21 10:00").costs(call(MOBILE, 1), "0").at("2026-09-21 10:00").has_credit("0");
    assert_eq!(sim.notices().last(), Some(&Notice::InactivityFee { fee: eur("0.20") }));
}

#[test]
fn deactivation_ends_everything_but_earlier_usage_is_still_rated() {
    let mut sim = Sim::package(JUNE, "50", "start");
    sim.does(book("extra-intl")).refuses(Command::Payout, "still-active").notices();
    sim.at("2026-06-10").does(Command::Deactivate);
    assert_eq!(sim.notices(), [Notice::Deactivated { payout_until: Some(at("2026-12-10")) }]);
    assert_eq!(sim.status().meters, []);
    for command in [top_up("5"), book("start"), service("bar-line"), Command::Deactivate] {
        sim.refuses(command, "deactivated");
    }
    sim.holds(sms(MOBILE, 1), Hold::AfterDeactivation);
    sim.costs(sms(MOBILE, 501).started("2026-06-09 23:59:59"), "0.09");
    sim.just_before("2026-11-10").was_told(&[]).at("2026-11-10").was_told(&["payout-deadline"]);
    sim.just_before("2026-12-10").has_credit("36.41").clone().pays(Command::Payout, "14.90");
    sim.at("2026-12-10").was_told(&["forfeited"]).has_credit("0");
    sim.refuses(Command::Payout, "payout-over");
}

#[test]
fn a_payout_sends_the_paid_credit_left_after_the_fee_rounded_down() {
    let mut sim = Sim::prepaid(JUNE, "0");
    sim.does(bonus("5")).does(top_up("30.0099")).does(bonus("10")).does(Command::Deactivate);
    let receipt = sim.apply(&Command::Payout).unwrap();
    assert_eq!((receipt.charge, receipt.paid_out), (eur("14.90"), Some(eur("20.10"))));
    assert_eq!(receipt.from_bonus, eur("5"));
    sim.has_credit("0").refuses(Command::Payout, "payout-over");
    assert_eq!(sim.balance(Account::Bank), eur("-9.9099"));
}

#[test]
fn a_payout_of_nothing_is_refused_and_costs_nothing() {
    let mut sim = Sim::prepaid(JUNE, "14.9099");
    sim.does(bonus("50")).does(Command::Deactivate);
    sim.refuses(Command::Payout, "nothing-to-pay-out").has_credit("64.9099");
    Sim::prepaid(JUNE, "14.91").does(Command::Deactivate).pays(Command::Payout, "14.90");
}

#[test]
fn top_ups_in_a_row_are_kept_as_one_amount() {
    let (mut twice, once) = (Sim::prepaid(JUNE, "4"), Sim::prepaid(JUNE, "10"));
    assert_eq!(twice.does(top_up("6")).line.credit(), once.line.credit());
}

#[test]
fn each_entry_says_how_the_bonus_changed() {
    let mut sim = Sim::prepaid(JUNE, "0");
    sim.does(bonus("5")).does(bonus("2")).does(top_up("10")).does(service("puk"));
    sim.does(Command::Reverse { amount: eur("11") });
    let changes: Vec<_> = sim.effects.entries.iter().map(|entry| entry.bonus).collect();
    assert_eq!(changes, ["5", "2", "0", "-3", "-1"].map(eur));
}

#[test]
fn what_is_owed_either_way_is_still_settled_after_deactivation() {
    let mut sim = Sim::prepaid(JUNE, "50");
    sim.does(Command::Deactivate).pays(service("block-for-breach"), "30");
    sim.does(Command::Refund { amount: eur("5"), bonus: Money::ZERO, basis: VatBasis::Gross });
    sim.does(Command::Reverse { amount: eur("10") }).has_credit("15");
}
