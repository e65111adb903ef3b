//! The postpaid tariff: invoices, its option, and the way in from prepaid.

use crate::harness::*;

const NORTON: &str = "norton-security";

fn last_invoice(sim: &Sim) -> [String; 3] {
    let invoice = sim.effects.invoices.last().expect("an invoice");
    [invoice.net, invoice.vat, invoice.total].map(Money::to_cents_string)
}

#[test]
fn the_first_invoice_counts_the_days_and_holds_the_one_off_fees() {
    for (activated, issued, expected) in [
        ("2026-06-01 00:00:00", "2026-07-01", ["70.97", "14.19", "85.16"]),
        ("2026-06-16 09:00:00", "2026-07-01", ["60.48", "12.10", "72.58"]),
        ("2026-03-29 03:00:00", "2026-04-01", ["52.01", "10.40", "62.41"]),
        ("2026-10-31 23:59:59", "2026-11-01", ["50.66", "10.13", "60.79"]),
        ("2028-02-29 12:00:00", "2028-03-01", ["50.70", "10.14", "60.84"]),
    ] {
        let mut sim = Sim::business(activated);
        sim.just_before(issued).was_told(&[]).has_left("data", 10 * GB);
        let so_far: Money = sim.status().running_costs.iter().map(|item| item.amount).sum();
        assert_eq!(so_far, eur(expected[0]));
        assert_eq!(last_invoice(sim.at(issued).was_told(&["invoice-issued"])), expected);
    }
}

#[test]
fn the_option_follows_three_free_months_and_the_yearly_fee_returns_every_twelfth_invoice() {
    let mut sim = Sim::business("2026-06-01");
    let nets = sim.at("2028-07-01").invoiced();
    assert_eq!(nets[..4], ["70.97", "20.99", "20.99", "24.32"]);
    assert_eq!(nets[11..14], ["24.32", "44.31", "24.32"]);
    assert_eq!(nets[23..], ["24.32", "44.31"]);
}

#[test]
fn net_and_vat_are_each_rounded_once_to_the_cent() {
    let mut sim = Sim::business(JUNE);
    sim.at("2026-07-01").costs(sms(USA, 1), "0.2917").costs(sms(USA, 2), "0.5834");
    assert_eq!(last_invoice(sim.at("2026-08-01")), ["21.87", "4.37", "26.24"]);
    let kind = EntryKind::Usage { kind: Kind::Sms };
    let item = InvoiceItem { kind, count: 2, amount: eur("0.8751") };
    assert_eq!(sim.effects.invoices[1].items[1..], [item]);
    assert_eq!(sim.balance(Account::Vat), eur("18.56"));
    sim.does(Command::InvoicePaid { amount: eur("85.16") });
    assert_eq!(sim.balance(Account::Receivable), eur("-26.24"));
}

#[test]
fn a_late_charge_and_a_refund_go_on_the_next_invoice() {
    let mut sim = Sim::business(JUNE);
    sim.at("2026-07-01").costs(call(GERMANY, 60).started("2026-06-30 23:59:59"), "0.19");
    sim.at("2026-08-01").does(Command::Refund {
        amount: eur("1"),
        bonus: Money::ZERO,
        basis: charging::VatBasis::Net,
    });
    assert_eq!(sim.at("2026-09-01").invoiced(), ["70.97", "21.18", "19.99"]);
}

#[test]
fn a_refund_beyond_an_invoice_lowers_the_next_ones_or_stays_a_credit_note() {
    let payable = |sim: &Sim| Vec::from_iter(sim.effects.invoices.iter().map(Invoice::payable));
    let refund =
        Command::Refund { amount: eur("50"), bonus: Money::ZERO, basis: charging::VatBasis::Net };
    let mut sim = Sim::business(JUNE);
    sim.at("2026-07-01").does(refund);
    let mut ended = sim.clone();

    sim.at("2026-08-01").has_credit("34.81").at("2026-10-01").has_credit("0");
    assert_eq!(payable(&sim)[1..], ["0", "0", "19.56"].map(eur));
    assert_eq!(sim.balance(Account::Receivable), eur("-104.72"));

    ended.does(Command::Deactivate).at("2026-10-01").has_credit("0");
    assert_eq!(payable(&ended)[1..], [eur("-34.81")]);
}

#[test]
fn the_trials_end_is_told_and_option_months_count_from_activation() {
    let mut sim = Sim::business("2026-01-31 10:00");
    sim.just_before("2026-04-23 10:00").notices();
    let (product, fee, on) = (NORTON.into(), eur("3.33"), at("2026-04-30 10:00"));
    assert_eq!(sim.at("2026-04-23 10:00").notices(), [Notice::TrialEnding { product, fee, on }]);
    assert_eq!(sim.just_before("2026-04-30 10:00").line.unbilled(), Money::ZERO);
    assert_eq!(sim.at("2026-04-30 10:00").was_told(&[]).line.unbilled(), fee);
    assert_eq!(sim.status().options[0].until, at("2026-05-31 10:00"));
}

#[test]
fn a_cancelled_option_runs_out_and_gets_no_second_trial() {
    let mut sim = Sim::business(JUNE);
    sim.refuses(book(NORTON), "already-running").does(cancel(NORTON));
    sim.does(cancel(NORTON)).was_told(&["cancelled"]);
    assert_eq!(sim.clone().pays(book(NORTON), "0").at("2026-10-01").invoiced()[3], "24.32");
    assert_eq!(sim.at("2026-10-01").invoiced()[3], "20.99");
    sim.refuses(cancel(NORTON), "nothing-to-cancel").pays(book(NORTON), "3.33");
    assert_eq!(sim.at("2026-12-01").invoiced()[4..], ["24.32", "24.32"]);
    Sim::prepaid(JUNE, "10").refuses(book(NORTON), "postpaid-only");
}

#[test]
fn a_deactivated_line_pays_its_last_month_whole_and_then_only_late_records() {
    let mut sim = Sim::business(JUNE);
    sim.at("2026-08-02").does(Command::Deactivate).refuses(Command::Payout, "payout-over");
    assert_eq!(sim.at("2027-01-15").invoiced(), ["70.97", "20.99", "20.99"]);
    sim.costs(call(USA, 60).started("2026-08-01"), "0.81");
    assert_eq!(sim.at("2028-01-01").invoiced()[3..], ["0.81"]);
    assert_eq!(sim.effects.invoices[3].issued, at("2027-02-01"));
}

#[test]
fn the_change_to_postpaid_takes_the_activation_fee_from_credit_and_only_from_there() {
    let mut sim = Sim::package(JUNE, "100", "start");
    sim.does(bonus("5")).at("2026-06-16").pays(service("to-postpaid"), "35.988");
    sim.has_credit("54.112")
        .has_left("data", 10 * GB)
        .refuses(service("to-postpaid"), "prepaid-only");
    sim.costs(call(GERMANY, 60).started("2026-06-15 23:59:59"), "0.228").has_credit("53.884");
    sim.costs(call(MOBILE, 501 * 60).started("2026-06-15"), "0.09");
    assert_eq!(sim.at("2026-08-01").invoiced(), ["30.49", "20.99"]);
    let payable: Vec<_> = sim.effects.invoices.iter().map(Invoice::payable).collect();
    assert_eq!(payable, [Money::ZERO, eur("7.99")]);
    sim.at("2027-07-01").has_credit("0.004");
    assert_eq!(sim.invoiced()[12], "44.31");

    let to = |tariff: &str| order(ServiceOrder::ToPostpaid { tariff: tariff.into() });
    Sim::prepaid(JUNE, "35.98")
        .refuses(to(BUSINESS), "credit-short")
        .refuses(to(PREPAID), "not-on-sale");
}

#[test]
fn a_debt_from_the_prepaid_days_goes_on_the_invoice() {
    let mut sim = Sim::prepaid("2026-05-31", "35.988");
    sim.at("2026-06-01").does(service("to-postpaid"));
    sim.costs(call(USA, 60).started("2026-05-31"), "0.99").at("2026-07-01").has_credit("0");
    assert_eq!(sim.effects.invoices[0].payable(), eur("50.17"));
}

#[test]
fn an_invoice_leaves_nothing_unbilled_whichever_way_it_is_rounded() {
    // 70.97, and 0.2917 for each message.
    for (messages, net) in [(1, "71.26"), (3, "71.85")] {
        let mut sim = Sim::business(JUNE);
        sim.uses(sms(USA, messages));
        assert_eq!(sim.at("2026-07-01").invoiced(), [net]);
        let books = [Account::Unbilled, Account::Revenue].map(|account| sim.balance(account));
        assert_eq!(books, [Money::ZERO, eur(net)]);
    }
}

#[test]
fn what_was_free_is_no_item_of_an_invoice() {
    let mut sim = Sim::business(JUNE);
    sim.at("2026-07-01").pays(service("paper-statement"), "0").at("2026-08-01");
    assert_eq!(sim.effects.invoices[1].items.len(), 1);
}

#[test]
fn a_cancelled_trial_runs_to_its_end_and_only_a_running_trial_brings_a_reminder() {
    let mut sim = Sim::business(JUNE);
    sim.clone().at("2026-09-02").tells_nothing_until("2026-10-01");
    sim.does(cancel(NORTON)).was_told(&["cancelled"]);
    sim.at("2026-08-02").tells_nothing_until("2026-09-01").just_before("2026-09-01 10:00");
    sim.was_told(&["invoice-issued"]).clone().pays(book(NORTON), "0");
    sim.at("2026-09-01 10:00").was_told(&["ended"]);
}

/// Deactivated on 15 June, with 150.00 left from its prepaid days and a last invoice of 49.18.
fn deactivated_with_credit() -> Sim {
    let mut sim = Sim::prepaid("2026-06-01", "185.988");
    sim.does(service("to-postpaid")).at("2026-06-15").does(Command::Deactivate);
    sim
}

#[test]
fn credit_that_the_last_invoice_leaves_is_paid_out() {
    let receipt = deactivated_with_credit().at("2026-07-01").apply(&Command::Payout).unwrap();
    assert_eq!((receipt.charge, receipt.paid_out), (eur("14.90"), Some(eur("85.92"))));
}

#[test]
fn a_late_record_waits_for_the_months_end_whatever_else_falls_due() {
    let mut sim = deactivated_with_credit();
    sim.at("2026-11-10").costs(call(USA, 60).started("2026-06-10"), "0.81").notices();
    sim.just_before("2026-12-01").was_told(&["payout-deadline"]);
    assert_eq!(sim.at("2027-02-01").invoiced(), ["40.98", "0.81"]);
}

#[test]
fn no_yearly_fee_is_charged_for_a_year_that_never_begins() {
    for (ended, net) in [
        ("2027-03-05 10:00", "20.99"),
        ("2027-03-20 10:00", "24.32"),
        ("2027-03-20 10:01", "44.31"),
    ] {
        let mut sim = Sim::business("2026-03-20 10:00");
        sim.at(ended).does(Command::Deactivate);
        assert_eq!(last_invoice(sim.at("2027-04-01"))[0], net, "{ended}");
    }
}
