//! What an order settles besides its price.

use crate::harness::*;

const END: &str = "2026-06-29 10:00";

fn summary(sim: &Sim, command: Command) -> Summary {
    let mut sim = sim.clone();
    let (before, receipt) = (sim.status(), sim.apply(&command).expect("no refusal"));
    Summary::of(&command, &receipt, &before, &sim.status())
}

#[test]
fn a_switch_or_a_cancellation_means_another_date_after_the_renewal() {
    let mut sim = Sim::package(JUNE, "100", "start");
    sim.does(book("extra-intl"));
    for command in [book("plus"), cancel("start"), cancel("extra-intl")] {
        let mut sim = sim.clone();
        assert_eq!(summary(sim.just_before(END), command.clone()).from, Some(at(END)));
        assert_eq!(summary(sim.at(END), command).from, Some(at("2026-07-27 10:00")));
    }
    let option = summary(&Sim::business(JUNE), cancel("norton-security"));
    assert_eq!(option.from, Some(at("2026-09-01 10:00")));
}

#[test]
fn what_starts_at_once_means_the_same_a_moment_later() {
    for product in ["start", "extra-data", "extra-intl"] {
        let mut sim = Sim::prepaid(JUNE, "20");
        assert_eq!(summary(&sim, book(product)), summary(sim.at("2026-06-02"), book(product)));
    }
}

#[test]
fn it_names_the_switch_or_the_reservation_that_the_order_drops_and_the_next_fee() {
    let mut sim = Sim::package(JUNE, "12", "start");
    assert_eq!(summary(&sim, cancel("start")).drops, None);
    sim.does(book("plus"));
    for (command, drops, fee) in [
        (cancel("start"), Some("plus"), None),
        (book("start"), Some("plus"), Some("9.90")),
        (book("plus"), None, Some("14.90")),
    ] {
        let Summary { drops: dropped, next_fee, .. } = summary(&sim, command);
        assert_eq!((dropped.as_deref(), next_fee), (drops, fee.map(eur)));
    }
    sim.at(END).does(top_up("10"));
    assert_eq!(summary(&sim, book("start")).drops.as_deref(), Some("plus"));
    assert_eq!(summary(&sim, cancel("plus")), Summary::default());
}

#[test]
fn it_holds_what_a_payout_sends() {
    let mut sim = Sim::prepaid(JUNE, "20");
    assert_eq!(summary(sim.does(Command::Deactivate), Command::Payout).paid_out, Some(eur("5.10")));
}
