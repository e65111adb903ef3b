//! Service fees and their free cases.

use crate::harness::*;

fn claim(service: Service, bank_charges: &str, interest: &str) -> Command {
    order(ServiceOrder::Claim { service, bank_charges: eur(bank_charges), interest: eur(interest) })
}

#[test]
fn each_service_has_its_fee_which_a_business_line_pays_less_vat() {
    let unlock = |quote| order(ServiceOrder::Unlock { quote: eur(quote) });
    let (mut prepaid, mut business) =
        (Sim::prepaid("2021-06-01", "600"), Sim::business("2021-06-01"));
    for (command, gross, net) in [
        (service("puk"), "3.00", "2.50"),
        (forward(ForwardWhen::Busy, MOBILE), "20.00", "16.6667"),
        (service("voicemail-off"), "5.00", "4.1667"),
        (service("customer-password"), "3.00", "2.50"),
        (service("bar-line"), "20.00", "16.6667"),
        (service("bar-roaming"), "20.00", "16.6667"),
        (service("bar-data"), "20.00", "16.6667"),
        (service("bar-payments"), "20.00", "16.6667"),
        (service("sim-swap"), "10.00", "8.3333"),
        (service("balance-letter"), "5.00", "4.1667"),
        (service("account-overview"), "5.00", "4.1667"),
        (service("invoice-copy"), "5.00", "4.1667"),
        (service("warranty-copy"), "5.00", "4.1667"),
        (service("porting-info"), "1.00", "0.8333"),
        (service("porting"), "9.00", "7.50"),
        (unlock("150"), "150.00", "125.00"),
        (unlock("12"), "12.00", "10.00"),
        (service("dunning-stop"), "5.00", "4.1667"),
        (order(ServiceOrder::DunningStop { at_regulator: true }), "0", "0"),
        (claim(Service::Reminder, "0", "0"), "4.90", "4.0833"),
        (claim(Service::FurtherReminder, "50", "1.20"), "11.20", "9.3333"),
        (claim(Service::BlockForBreach, "0", "0"), "30.00", "25.00"),
        (claim(Service::ReturnedDebit, "8", "0"), "10.00", "8.3333"),
        (claim(Service::ReturnedDebit, "12", "0"), "12.00", "10.00"),
    ] {
        prepaid.pays(command.clone(), gross).was_told(&["service-ordered"]);
        business.pays(command, net);
    }
    prepaid.refuses(unlock("150.0001"), "bad-amount").refuses(unlock("-1"), "bad-amount");
    prepaid.refuses(claim(Service::Reminder, "0", "-1"), "bad-amount");
    for command in
        [service("sim-unlock"), service("call-forwarding"), claim(Service::Puk, "0", "0")]
    {
        prepaid.refuses(command, "incomplete");
    }
}

#[test]
fn porting_is_free_from_december_2021() {
    for (mut sim, fee) in
        [(Sim::prepaid("2021-11-01", "9"), "9"), (Sim::business("2021-11-01"), "7.5")]
    {
        sim.just_before("2021-12-01").pays(service("porting"), fee);
        sim.at("2021-12-01").pays(service("porting"), "0").pays(service("porting-info"), "0");
    }
}

#[test]
fn reminders_and_the_dunning_stop_are_free_for_consumers_from_16_may_2025() {
    let mut sim = Sim::prepaid("2025-05-01", "0");
    sim.just_before("2025-05-16").pays(service("reminder"), "4.90").at("2025-05-16");
    for name in ["reminder", "further-reminder", "dunning-stop"] {
        sim.pays(service(name), "0");
    }
    sim.pays(service("block-for-breach"), "30").has_credit("-34.90");
    Sim::business(JUNE).pays(service("reminder"), "4.0833").pays(service("dunning-stop"), "4.1667");
}

#[test]
fn the_puk_is_seen_again_free_for_24_hours_from_paying() {
    // The night in between is an hour short.
    let mut sim = Sim::prepaid("2026-03-28 12:00", "6");
    sim.pays(service("puk"), "3").just_before("2026-03-29 13:00").pays(service("puk"), "0");
    sim.at("2026-03-29 13:00").pays(service("puk"), "3").pays(service("puk"), "0");
}

#[test]
fn a_bar_is_set_once_and_lifted_free() {
    let mut sim = Sim::prepaid(JUNE, "100");
    for name in "bar-line bar-roaming bar-data bar-payments bar-premium voicemail-off".split(' ') {
        sim.refuses(lift(name), "not-set").does(service(name));
        sim.refuses(service(name), "already-set").pays(lift(name), "0");
        sim.refuses(lift(name), "not-set").was_told(&["service-ordered", "service-lifted"]);
    }
    sim.has_credit("15").refuses(service("bar-data"), "credit-short");
}

#[test]
fn forwardings_go_to_ordinary_numbers_and_are_lifted_singly_or_together() {
    let mut sim = Sim::prepaid(JUNE, "100");
    for number in ["112", "1450", "0900123456", "0800123456", "+881612345678", "0710123456"] {
        sim.refuses(forward(ForwardWhen::Always, number), "bad-forward-target");
    }
    sim.does(forward(ForwardWhen::Busy, GERMANY)).does(forward(ForwardWhen::NoReply, MOBILE));
    let busy = Command::Lift { service: Service::CallForwarding, when: Some(ForwardWhen::Busy) };
    sim.pays(busy.clone(), "0").refuses(busy, "not-set");
    sim.pays(lift("call-forwarding"), "0").refuses(lift("call-forwarding"), "not-set");
    assert_eq!(ForwardWhen::Busy.handset_code(MOBILE), "**67*+436641234567#");
    assert_eq!(ForwardWhen::Busy.handset_code_to_lift(), "##67#");
}

#[test]
fn a_forwarding_needs_a_whole_number() {
    let mut sim = Sim::prepaid(JUNE, "200");
    for number in ["0664 12", "0664 123", "0676 123", "0316 12", "+49 151 23", "+1 212 555"] {
        sim.refuses(forward(ForwardWhen::Always, number), "bad-forward-target");
    }
    let at_home = ["0664 1234567", "01 5551234", "0316 8720", "0720 123456", "05 0505123"];
    for number in at_home.into_iter().chain(["+39 06 69812345", "+1 212 555 0123"]) {
        sim.pays(forward(ForwardWhen::Always, number), "20");
    }
}

#[test]
fn the_first_premium_bar_of_a_calendar_year_is_free() {
    let mut sim = Sim::prepaid("2026-01-01", "50");
    for (time, fee) in [("2026-01-01", "0"), ("2026-12-31 23:59:59", "5"), ("2027-01-01", "0")] {
        sim.at(time).pays(service("bar-premium"), fee).does(lift("bar-premium"));
    }
}

#[test]
fn the_first_paper_statement_of_a_billing_period_is_free() {
    for (mut sim, end, fee) in [
        (Sim::prepaid(JUNE, "50"), "2026-07-01", "5"),
        (Sim::package(JUNE, "50", "start"), "2026-06-29 10:00", "5"),
        (Sim::business(JUNE), "2026-07-01", "4.1667"),
    ] {
        let paper = || service("paper-statement");
        sim.does(service("puk")).pays(paper(), "0");
        sim.just_before(end).pays(paper(), fee).at(end).pays(paper(), "0");
    }
}

#[test]
fn the_first_ten_esim_profiles_on_a_device_are_free() {
    let esim = |device: &str| order(ServiceOrder::Esim { device: device.into() });
    let mut sim = Sim::prepaid(JUNE, "5");
    for _ in 0..10 {
        sim.pays(esim("phone"), "0");
    }
    sim.pays(esim(" Phone"), "5").pays(esim("watch"), "0").refuses(esim("phone"), "credit-short");
}

#[test]
fn a_loan_phones_deposit_comes_back_as_it_was_paid() {
    let mut sim = Sim::prepaid(JUNE, "40");
    sim.refuses(service("loan-phone"), "credit-short").does(bonus("10"));
    let receipt = sim.apply(&service("loan-phone")).unwrap();
    assert_eq!((receipt.charge, receipt.deposit), (Money::ZERO, eur("50")));
    assert_eq!(sim.line.deposit(), eur("50"));
    sim.has_credit("0").does(Command::Deactivate).does(lift("loan-phone")).has_credit("50");
    assert_eq!((sim.line.credit().bonus(), sim.line.deposit()), (eur("10"), Money::ZERO));
}

#[test]
fn a_thief_would_order_what_hands_over_the_number_the_hotlines_trust_or_a_phone() {
    let wanted = "customer-password sim-swap esim porting-info porting loan-phone";
    let others = "puk call-forwarding voicemail-off bar-line bar-roaming bar-data bar-payments \
                  bar-premium paper-statement balance-letter account-overview invoice-copy \
                  warranty-copy sim-unlock to-postpaid dunning-stop reminder further-reminder \
                  block-for-breach returned-debit";
    for (names, hands_over) in [(wanted, true), (others, false)] {
        for name in names.split(' ') {
            assert_eq!(name.parse::<Service>().unwrap().hands_over(), hands_over, "{name}");
        }
    }
}

#[test]
fn free_hours_can_last_for_years() {
    let edit = ("services.toml", "hours-after = 24", "hours-after = 17520");
    let mut sim = Sim::prepaid("2025-06-01", "50").edited(&[edit]);
    sim.pays(service("puk"), "3").at("2027-01-01").pays(service("bar-premium"), "0");
    sim.just_before("2027-06-01").pays(service("puk"), "0");
    sim.at("2027-06-01").pays(service("puk"), "3");
}

#[test]
fn a_billing_period_of_two_years_has_one_free_paper_statement() {
    let edit = ("products.toml", "fee = \"9.90\"\ndays = 28", "fee = \"9.90\"\ndays = 730");
    let mut sim = Sim::prepaid("2025-06-01", "50").edited(&[edit]);
    sim.does(book("start")).pays(service("paper-statement"), "0");
    sim.just_before("2027-06-01").pays(service("paper-statement"), "5");
    sim.at("2027-06-01").pays(service("paper-statement"), "0");
}

#[test]
fn an_order_that_no_longer_counts_is_forgotten_after_400_days() {
    let stored = |sim: &Sim| {
        serde_json::to_value(&sim.line).unwrap()["services"]["ordered"].as_array().unwrap().len()
    };
    let mut sim = Sim::prepaid("2025-06-01", "50");
    sim.does(service("puk"));
    assert_eq!(stored(sim.clone().just_before("2026-07-06").does(service("puk"))), 2);
    assert_eq!(stored(sim.at("2026-07-06").does(service("puk"))), 1);
}
