//! Taking back a service order, or a lift, that could not be carried out.

use crate::harness::*;

/// Gives the order, and returns the command that takes it back.
fn undoable(sim: &mut Sim, order: Command, revert: bool) -> Command {
    let receipt = sim.apply(&order).expect("an accepted order");
    sim.notices();
    Command::Undo { order: Box::new(order), receipt, revert }
}

fn fails(sim: &mut Sim, order: Command) -> &mut Sim {
    let undo = undoable(sim, order, true);
    sim.does(undo)
}

fn forwardings(sim: &mut Sim) -> Vec<(ForwardWhen, String)> {
    sim.status().forwardings.into_iter().map(|(when, to)| (when, to.to_string())).collect()
}

#[test]
fn a_failed_order_is_unset_and_refunded_as_it_was_paid() {
    let mut sim = Sim::prepaid(JUNE, "15");
    fails(sim.does(bonus("10")), service("bar-data")).has_credit("25");
    assert_eq!(sim.notices(), [Notice::Refunded { amount: eur("20") }]);
    assert_eq!((sim.line.credit().bonus(), sim.status().set), (eur("10"), [].into()));

    let mut sim = Sim::business(JUNE);
    assert_eq!(fails(&mut sim, service("sim-swap")).at("2026-07-01").invoiced(), ["70.97"]);
}

#[test]
fn a_refund_keeps_the_vat_basis_of_the_order() {
    let mut sim = Sim::prepaid(JUNE, "45.988");
    let undo = undoable(&mut sim, service("sim-swap"), true);
    assert_eq!(sim.apply(&service("to-postpaid")).unwrap().basis, Some(VatBasis::Gross));
    sim.has_credit("0").does(undo).has_credit("10");
    assert_eq!(sim.line.unbilled(), Money::ZERO);
}

#[test]
fn a_failed_lift_sets_again_what_it_lifted() {
    let mut sim = Sim::prepaid(JUNE, "40");
    sim.does(service("bar-data")).does(forward(ForwardWhen::Busy, MOBILE));
    fails(&mut sim, lift("bar-data")).was_told(&[]);
    fails(&mut sim, lift("call-forwarding")).has_credit("0");
    assert_eq!(sim.status().set, [Service::BarData].into());
    assert_eq!(forwardings(&mut sim), [(ForwardWhen::Busy, MOBILE.into())]);
}

#[test]
fn a_failed_forwarding_gives_way_to_the_one_it_replaced_and_leaves_the_others() {
    use ForwardWhen::{Always, Busy, NoReply};
    let mut sim = Sim::prepaid(JUNE, "60");
    sim.does(forward(Busy, MOBILE)).does(forward(NoReply, USA));
    fails(fails(&mut sim, forward(Busy, GERMANY)), forward(Always, GERMANY)).has_credit("20");
    assert_eq!(forwardings(&mut sim), [(Busy, MOBILE.into()), (NoReply, USA.into())]);
}

#[test]
fn once_a_later_order_has_settled_what_is_set_only_the_money_goes_back() {
    let mut sim = Sim::prepaid(JUNE, "40");
    let bar = undoable(&mut sim, service("bar-data"), false);
    let unbar = undoable(&mut sim, lift("bar-data"), false);
    assert_eq!(sim.does(unbar).status().set, [].into());
    sim.does(service("bar-data")).does(bar).has_credit("20");
    assert_eq!(sim.status().set, [Service::BarData].into());
}

#[test]
fn a_failed_order_uses_up_no_free_one() {
    let mut sim = Sim::prepaid(JUNE, "50");
    sim.does(service("puk"));
    fails(&mut sim, service("paper-statement")).pays(service("paper-statement"), "0");
    sim.pays(service("paper-statement"), "5").pays(service("puk"), "0");

    let esim = || order(ServiceOrder::Esim { device: "phone".into() });
    fails(&mut sim, esim());
    for _ in 0..10 {
        sim.pays(esim(), "0");
    }
    sim.pays(esim(), "5");
}
