//! The monthly fee and the consumer price index.

use crate::harness::*;

/// The yearly values from 2024 on.
fn index(values: &[&str]) -> Command {
    let values = (2024..).zip(values.iter().map(|value| value.parse().expect("an index")));
    Command::Index { values: values.collect() }
}

fn raise(from: &str) -> Command {
    Command::RaiseFee { from: from.parse().expect("a month") }
}

/// Signed in June 2025, with no option.
fn signed(now: &str) -> Sim {
    let mut sim = Sim::business("2025-06-01");
    sim.does(cancel("norton-security")).at(now).notices();
    sim
}

fn allowed_fee(sim: &mut Sim) -> Option<Money> {
    sim.status().allowed_rise.map(|rise| rise.new_fee)
}

fn last_nets<const N: usize>(sim: &Sim) -> [String; N] {
    sim.invoiced().last_chunk().expect("enough invoices").clone()
}

#[test]
fn under_one_per_cent_nothing_happens_and_the_base_stays() {
    for within in ["100.99", "99.01"] {
        let mut sim = signed("2026-02-01");
        assert_eq!(allowed_fee(sim.does(index(&["100", within])).was_told(&[])), None);
    }
    assert_eq!(allowed_fee(signed("2026-02-01").does(index(&["100", "101"]))), Some(eur("21.20")));
    let mut sim = signed("2027-02-01");
    assert_eq!(allowed_fee(sim.does(index(&["100", "100.6", "101.2"]))), Some(eur("21.24")));
}

#[test]
fn a_rise_is_optional_from_april_to_december_and_told_on_an_invoice_before() {
    let mut sim = signed("2026-01-20");
    sim.refuses(raise("2026-04"), "no-rise-allowed").does(index(&["100", "103"]));
    assert_eq!(last_nets(sim.clone().at("2026-05-01")), ["20.99"]);
    sim.refuses(raise("2026-03"), "no-rise-allowed").refuses(raise("2027-01"), "no-rise-allowed");
    sim.clone().does(raise("2026-12"));
    sim.clone().at("2026-03-01").refuses(raise("2026-04"), "no-rise-allowed");

    sim.just_before("2026-03-01").notices();
    sim.does(raise("2026-04"))
        .was_told(&["fee-changes"])
        .refuses(raise("2026-05"), "no-rise-allowed");
    assert_eq!(last_nets(sim.at("2026-05-01")), ["20.99", "21.62"]);
    let told = sim.effects.invoices.iter().filter(|invoice| !invoice.fee_changes.is_empty());
    assert_eq!(
        told.map(|invoice| invoice.month.to_string()).collect::<Vec<_>>(),
        ["2026-02", "2026-03"]
    );
}

#[test]
fn a_fall_is_compulsory_from_april_however_late_it_is_entered() {
    let mut sim = signed("2026-02-01");
    sim.does(index(&["100", "98"])).does(index(&["100", "98"])).was_told(&["fee-changes"]);
    assert_eq!(last_nets(sim.at("2026-05-01")), ["20.99", "20.57"]);

    // April, May and June were invoiced 0.42 too high.
    let mut sim = signed("2026-07-10");
    sim.does(index(&["100", "98"]));
    assert_eq!(last_nets(sim.at("2026-09-01")), ["19.31", "20.57"]);
}

#[test]
fn a_fall_is_lessened_by_rises_that_were_not_taken() {
    let values = ["100", "103", "100.94", "98.9212"];
    let mut sim = signed("2027-02-01");
    assert_eq!(last_nets(sim.does(index(&values)).at("2027-05-01")), ["20.99"]);
    assert_eq!(last_nets(sim.at("2028-02-01").does(index(&values)).at("2028-05-01")), ["20.78"]);

    let mut sim = signed("2026-02-01");
    sim.does(index(&values)).does(raise("2026-04")).at("2027-02-01").does(index(&values));
    assert_eq!(last_nets(sim.at("2027-05-01")), ["21.62", "21.19"]);
}

#[test]
fn nothing_changes_in_the_year_of_signing_or_extending() {
    let values = || index(&["100", "90", "90"]);
    let mut sim = Sim::business("2026-01-01");
    assert_eq!(sim.does(values()).at("2026-05-01").invoiced()[3], "24.32");
    let mut sim = signed("2026-02-01");
    sim.does(values()).does(Command::ExtendContract).does(values());
    assert_eq!(last_nets(sim.at("2026-05-01")), ["20.99"]);
}

#[test]
fn a_missing_year_is_named() {
    let values = [(2025, 90.into())].into();
    let refusal = signed("2026-02-01").apply(&Command::Index { values });
    assert_eq!(refusal, Err(Refusal::IndexMissing { year: 2024 }));
    Sim::prepaid(JUNE, "0").refuses(index(&["100", "90"]), "postpaid-only");
}

#[test]
fn a_rise_taken_later_than_april_counts_from_its_own_month() {
    let mut sim = signed("2026-02-01");
    sim.does(index(&["100", "103"])).does(raise("2026-08"));
    assert_eq!(last_nets(sim.at("2026-09-01")), ["20.99", "21.62"]);
}

#[test]
fn an_extension_keeps_the_fee_in_force_and_does_not_tell_of_it_again() {
    let mut sim = signed("2026-02-01");
    sim.does(index(&["100", "98"])).at("2026-07-10").does(Command::ExtendContract);
    assert_eq!(last_nets(sim.at("2026-08-01")), ["20.57"]);
    assert_eq!(sim.effects.invoices.last().unwrap().fee_changes, []);
}

#[test]
fn an_index_that_leaves_the_fee_as_it_is_brings_neither_rise_nor_fall() {
    let no_band = ("tariffs.toml", r#"index-band-percent = "1""#, r#"index-band-percent = "0""#);
    let mut sim = signed("2026-02-01").edited(&[no_band]);
    assert_eq!(allowed_fee(sim.does(index(&["100", "100.01"])).was_told(&[])), None);
    // The fall of 0.42 is less than the rise of 0.63 that was not taken.
    signed("2027-02-01").does(index(&["100", "103", "100.94"])).was_told(&[]);
}
