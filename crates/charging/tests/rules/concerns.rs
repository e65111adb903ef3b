//! What a line's customer should know now.

use charging::Concern::*;

use crate::harness::*;

fn concerns(sim: &mut Sim) -> Vec<Concern> {
    sim.status().concerns(&sim.catalogue)
}

#[test]
fn a_line_in_good_order_has_none() {
    for mut sim in
        [Sim::prepaid(JUNE, "0"), Sim::package(JUNE, "19.80", "start"), Sim::business(JUNE)]
    {
        assert_eq!(concerns(&mut sim), []);
    }
}

#[test]
fn bars_are_named_until_a_deactivation_outweighs_them() {
    let mut sim = Sim::business(JUNE);
    assert!(sim.does(service("bar-payments")).does(service("bar-data")).line.takes_sms());
    assert!(!sim.clone().does(Command::Deactivate).line.takes_sms());
    assert!(!sim.does(service("bar-line")).line.takes_sms());
    assert_eq!(concerns(&mut sim), [LineBarred, Barred(Service::BarData)]);
    assert_eq!(sim.line.deactivated(), None);
    let end = Deactivation { at: at(JUNE), payout_until: None };
    assert_eq!(concerns(sim.does(Command::Deactivate)), [Deactivated(end)]);
    assert_eq!(sim.line.deactivated(), Some(at(JUNE)));
}

#[test]
fn registration_comes_before_the_tie_and_the_tie_before_its_new_proof() {
    let opening = Opening { registered: false, tie: false, ..Opening::new(PREPAID) };
    let mut sim = Sim::open(&opening, JUNE);
    assert_eq!(concerns(&mut sim), [Unregistered]);
    for (command, expected, settled) in [
        (Command::Register, vec![NoTie], false),
        (Command::ProveTie, vec![], true),
        (Command::RequestTie, vec![TieRequested { by: at("2026-06-15 10:00") }], false),
    ] {
        assert_eq!(concerns(sim.does(command)), expected);
        assert_eq!(sim.status().has_settled_tie(), settled);
    }
}

#[test]
fn a_fair_use_surcharge_is_named_with_its_end() {
    let until = at("2026-07-01");
    assert_eq!(
        concerns(Sim::business(JUNE).does(Command::Surcharge)),
        [FairUseSurcharged { until }]
    );
}

#[test]
fn the_spending_limit_is_near_from_80_per_cent_and_then_reached() {
    let (mut sim, limit) = (Sim::business(JUNE), eur("50"));
    let blocks = |count: u64| data(count * 100 * KB).from("CH");
    assert_eq!(concerns(sim.costs(blocks(79), "39.50")), []);
    let near = SpendingLimitNear { spent: eur("40"), limit };
    assert_eq!(concerns(sim.costs(blocks(1), "0.50")), [near]);
    assert_eq!(concerns(sim.costs(blocks(20), "10")), [SpendingLimitReached { limit }]);
}

#[test]
fn data_is_used_up_only_where_it_then_stops() {
    for mut sim in [Sim::package(JUNE, "50", "start"), Sim::business(JUNE)] {
        assert_eq!(concerns(sim.costs(data(10 * GB), "0")), [DataUsedUp]);
        assert_eq!(concerns(sim.does(book("extra-data"))), []);
    }
    let mut sim = Sim::prepaid(JUNE, "6");
    assert_eq!(concerns(sim.does(book("extra-data")).costs(data(5 * GB).from("IT"), "0")), []);
}

#[test]
fn used_up_eu_data_is_named_with_its_price_while_data_goes_on_and_no_add_on_stands_in() {
    let mut sim = Sim::package(JUNE, "50", "plus");
    assert_eq!(concerns(sim.costs(data(23 * GB - KB).from("IT"), "0")), []);
    let per_gb = eur("1.32");
    assert_eq!(concerns(sim.costs(data(KB).from("IT"), "0")), [EuDataUsedUp { per_gb }]);
    assert_eq!(concerns(sim.clone().does(book("extra-data"))), []);
    assert_eq!(concerns(sim.costs(data(17 * GB), "0")), [DataUsedUp]);
}

#[test]
fn a_package_is_short_while_credit_does_not_cover_its_next_fee() {
    let mut sim = Sim::package(JUNE, "19.7999", "start");
    assert_eq!(concerns(&mut sim), [PackageShort]);
    assert_eq!(concerns(sim.clone().does(cancel("start"))), []);
    assert_eq!(concerns(sim.at("2026-07-01")), [PackageShort]);
}

#[test]
fn the_inactivity_fee_is_named_a_month_ahead_if_there_is_credit_to_take() {
    let mut sim = Sim::prepaid(JUNE, "5");
    assert_eq!(concerns(sim.just_before("2026-08-01 10:00")), []);
    let fee = InactivityFee { on: at("2026-09-01 10:00"), fee: eur("0.50") };
    assert_eq!(concerns(sim.at("2026-08-01 10:00")), [fee]);
    assert_eq!(concerns(Sim::prepaid(JUNE, "0").at("2026-08-15")), []);
}

#[test]
fn a_trials_end_is_named_in_its_last_seven_days() {
    let mut sim = Sim::business(JUNE);
    assert_eq!(concerns(sim.just_before("2026-08-25 10:00")), []);
    let (product, on, fee) = ("norton-security".into(), at("2026-09-01 10:00"), eur("3.33"));
    assert_eq!(concerns(sim.at("2026-08-25 10:00")), [TrialEnding { product, on, fee }]);
    assert_eq!(concerns(sim.clone().does(cancel("norton-security"))), []);
    assert_eq!(concerns(sim.at("2026-09-30")), []);
}

#[test]
fn eu_data_runs_out_no_later_than_the_data_it_is_part_of() {
    let mut sim = Sim::package(JUNE, "50", "plus");
    let status = sim.at("2026-06-06 10:00").costs(data(25 * GB), "0").status();
    let runs_out = |kind| status.runs_out(status.meters.iter().find(|meter| meter.kind == kind)?);
    // 25 of 40 GB went in five days.
    let end = Some(at("2026-06-09 10:00"));
    let kinds = [AllowanceKind::Data, AllowanceKind::EuData, AllowanceKind::Sms];
    assert_eq!(kinds.map(runs_out), [end, end, None]);
}

#[test]
fn a_line_has_its_months_from_activation_on_and_a_running_total() {
    let mut sim = Sim::business("2025-12-31 23:59:59");
    let status = sim.at("2026-02-01").costs(sms(USA, 1), "0.2917").status();
    let months: Vec<_> = status.months().take(5).map(|month| month.to_string()).collect();
    assert_eq!(months, ["2026-02", "2026-01", "2025-12"]);
    assert_eq!(status.running_total(), eur("21.2817"));
}

#[test]
fn a_notice_that_the_law_asks_for_cannot_be_switched_off() {
    assert!(Notice::SpendingLimitReached { limit: eur("50") }.is_compulsory());
    assert!(!Notice::LowCredit { credit: eur("1") }.is_compulsory());
}

#[test]
fn a_notice_confirms_a_free_action_only_if_nothing_was_paid() {
    let mut sim = Sim::prepaid(JUNE, "50");
    for (command, free) in [
        (service("bar-premium"), true),
        (lift("bar-premium"), true),
        (service("bar-premium"), false),
        (book("start"), false),
        (cancel("start"), true),
        (top_up("5"), false),
    ] {
        let notices = sim.does(command).notices();
        let confirms: Vec<_> = notices.iter().map(Notice::confirms_free_action).collect();
        assert_eq!(confirms, [free], "{notices:?}");
    }
}
