//! What the network is granted before a call, a message or a data connection.

use charging::Denial::*;

use crate::harness::*;

const HOUR: u64 = 3600;
const PREMIUM: &str = "0900123456";

type Answer = Result<(u64, Money), Denial>;

fn request(sim: &mut Sim, id: &str, usage: Use, price: Option<&str>) -> Result<Authorised, Denial> {
    let now = sim.line.now();
    let request = Request { record: usage.record(now), minute_price: price.map(eur) };
    sim.transition(now, |transition| transition.authorise(id, &request, false))
}

/// The quantity granted, and the money held for it.
fn ask(sim: &mut Sim, id: &str, usage: Use) -> Answer {
    request(sim, id, usage, None).map(|granted| (granted.quantity, granted.reserved))
}

fn granted(quantity: u64, money: &str) -> Answer {
    Ok((quantity, eur(money)))
}

fn release<'a>(sim: &'a mut Sim, id: &str) -> &'a mut Sim {
    sim.transition(sim.line.now(), |transition| transition.release(id));
    sim
}

#[test]
fn a_call_is_granted_the_whole_minutes_that_credit_pays_for() {
    for (credit, answer) in [
        ("0.0899", Err(NoCredit)),
        ("0.09", granted(60, "0.09")),
        ("0.8999", granted(540, "0.81")),
        ("0.90", granted(600, "0.90")),
        ("100", granted(HOUR, "5.40")),
    ] {
        let mut sim = Sim::prepaid(JUNE, credit);
        assert_eq!(ask(&mut sim, "a", call(MOBILE, HOUR)), answer, "{credit}");
        assert_eq!(sim.has_credit(credit).line.has_reservations(), answer.is_ok());
    }
    assert_eq!(ask(&mut Sim::prepaid(JUNE, "0.09"), "a", call(MOBILE, 61)), granted(60, "0.09"));
    assert_eq!(ask(&mut Sim::business(JUNE), "a", call(USA, HOUR)), granted(HOUR, "48.60"));
}

#[test]
fn messages_are_sent_all_or_none() {
    let mut sim = Sim::prepaid(JUNE, "0.20");
    assert_eq!(ask(&mut sim, "a", sms(MOBILE, 3)), Err(NoCredit));
    assert_eq!(ask(&mut sim, "a", sms(MOBILE, 2)), granted(2, "0.18"));
}

#[test]
fn a_paid_incoming_call_is_granted_as_far_as_credit_reaches() {
    let mut sim = Sim::prepaid(JUNE, "1");
    assert_eq!(ask(&mut sim, "a", call(MOBILE, 3600).incoming().from("CH")), granted(120, "0.816"));
}

#[test]
fn a_network_under_another_countrys_code_is_priced_where_it_is() {
    let mut sim = Sim::prepaid(JUNE, "50");
    for (network, country) in [
        ("310-140", "GU"),
        ("338-050", "BM"),
        ("338-50", "BM"),
        ("310-260", "US"),
        ("338-180", "JM"),
    ] {
        let visited = sim.uses(call(MOBILE, 60).from(network)).reason.visited;
        assert_eq!(visited, country.parse().ok(), "{network}");
    }
}

#[test]
fn without_credit_only_free_incoming_and_included_use_goes_through() {
    let mut sim = Sim::package(JUNE, "9.90", "start");
    sim.costs(mms(1), "0.60").has_credit("-0.60");
    for (usage, answer) in [
        (call("112", 60), granted(60, "0")),
        (call("0800123456", 60), granted(60, "0")),
        (call(MOBILE, 60), granted(60, "0")),
        (call(MOBILE, 60).incoming().from("IT"), granted(60, "0")),
        (call(MOBILE, 60).incoming().from("CH"), Err(NoCredit)),
        (call(MOBILE, 60).from("CH"), Err(NoCredit)),
        (call(GERMANY, 60), Err(NoCredit)),
        (sms(PREMIUM, 1).incoming().priced("1"), Err(NoCredit)),
    ] {
        assert_eq!(ask(&mut sim.clone(), "a", usage.clone()), answer, "{usage:?}");
    }
}

#[test]
fn asking_again_extends_a_grant_and_never_shortens_it() {
    let mut sim = Sim::prepaid(JUNE, "0.30");
    for (seconds, answer, held) in [
        (0, granted(1, "0.09"), "0.09"),
        (120, granted(120, "0.18"), "0.18"),
        (30, granted(120, "0.18"), "0.18"),
        (600, granted(180, "0.27"), "0.27"),
        // The same question gets the same answer, which may have been lost.
        (600, granted(180, "0.27"), "0.27"),
        (601, Err(NoCredit), "0.27"),
    ] {
        assert_eq!(ask(&mut sim, "a", call(MOBILE, seconds)), answer, "{seconds}");
        assert_eq!(sim.status().reserved, eur(held));
    }
}

#[test]
fn credit_that_one_call_holds_pays_for_nothing_else() {
    let mut sim = Sim::prepaid(JUNE, "6.50");
    assert_eq!(ask(&mut sim, "a", call(MOBILE, HOUR)), granted(HOUR, "5.40"));
    assert_eq!(ask(&mut sim, "b", call(MOBILE, HOUR)), granted(720, "1.08"));
    assert_eq!(ask(&mut sim, "c", sms(MOBILE, 1)), Err(NoCredit));
    sim.refuses(service("puk"), "credit-short");
    assert_eq!(release(&mut sim, "a").line.reserved(), eur("1.08"));
    sim.pays(service("puk"), "3");
}

#[test]
fn units_that_one_call_holds_are_granted_to_no_other() {
    let mut sim = Sim::package(JUNE, "9.90", "start");
    let answers = ["a", "b", "c", "d"].map(|id| ask(&mut sim, id, call(MOBILE, 200 * 60)));
    let minutes = |count: u64| granted(count * 60, "0");
    assert_eq!(answers, [minutes(200), minutes(200), minutes(100), Err(NoCredit)]);
    sim.has_left("minutes", 500 * 60);
}

#[test]
fn a_call_is_granted_at_most_four_hours_ahead() {
    let mut sim = Sim::business(JUNE);
    let long = || call(MOBILE, 24 * HOUR).started(JUNE);
    assert_eq!(ask(&mut sim, "a", long()), granted(4 * HOUR, "0"));
    assert_eq!(ask(sim.at("2026-06-01 13:00"), "a", long()), granted(7 * HOUR, "0"));
}

#[test]
fn a_reservation_that_nobody_ends_expires() {
    for (usage, expires) in [
        (call(MOBILE, 600), "2026-06-01 10:15"),
        (data(MB), "2026-06-01 10:30"),
        (sms(MOBILE, 1), "2026-06-01 10:05"),
    ] {
        let mut sim = Sim::prepaid(JUNE, "5");
        assert_eq!(request(&mut sim, "a", usage, None).unwrap().expires, at(expires));
        assert!(sim.just_before(expires).line.has_reservations());
        assert_eq!(sim.at(expires).has_credit("5").line.reserved(), Money::ZERO);
    }
}

#[test]
fn a_package_that_only_held_credit_kept_from_renewing_starts_when_that_is_free() {
    let mut sim = Sim::package(JUNE, "19.80", "start");
    assert_eq!(ask(sim.at("2026-06-29 09:59"), "a", call(USA, 120)), granted(120, "1.98"));
    sim.at("2026-06-29 10:01").has_credit("9.90").notices();
    release(&mut sim.clone(), "a").has_credit("0").was_told(&["reactivated"]);
    release(sim.clone().costs(call(USA, 1), "0.99"), "a").has_credit("8.91");
    sim.just_before("2026-06-29 10:06").has_credit("9.90").at("2026-06-30").has_credit("0");
    assert_eq!(sim.line.billing_period().start, at("2026-06-29 10:06"));
}

#[test]
fn a_refund_starts_no_reserved_package() {
    let mut sim = Sim::package(JUNE, "9.90", "start");
    let refund = Command::Refund { amount: eur("20"), bonus: Money::ZERO, basis: VatBasis::Gross };
    sim.at("2026-07-01").does(refund).has_credit("20");
    assert_eq!(ask(&mut sim, "a", call("0800123456", 60)), granted(60, "0"));
    release(&mut sim, "a").at("2026-08-01").has_credit("20");
}

#[test]
fn each_bar_stops_its_own_kind_of_use() {
    let uses = [
        ("home", call(MOBILE, 60)),
        ("emergency", call("112", 60).from("IT")),
        ("called-back", call("112", 60).incoming()),
        ("abroad", sms(MOBILE, 1).from("IT")),
        ("data", data(1)),
        ("premium", call(PREMIUM, 60)),
        ("paid-incoming", sms(PREMIUM, 1).incoming().priced("1")),
        ("free-incoming", sms(PREMIUM, 1).incoming()),
        ("payment", sms("082820200", 1)),
    ];
    for (bar, expected) in [
        ("voicemail-off", ""),
        ("bar-roaming", "abroad"),
        ("bar-data", "data"),
        ("bar-premium", "premium paid-incoming"),
        ("bar-payments", "payment"),
        ("bar-line", "home called-back abroad data premium paid-incoming free-incoming payment"),
    ] {
        let mut sim = Sim::business(JUNE);
        sim.does(service(bar));
        let barred =
            uses.iter().filter(|(id, usage)| ask(&mut sim, id, usage.clone()) == Err(Barred));
        assert_eq!(barred.map(|(id, _)| *id).collect::<Vec<_>>().join(" "), expected, "{bar}");
    }
}

#[test]
fn outside_its_life_a_line_makes_only_emergency_calls() {
    let early = || call(MOBILE, 60).started("2026-06-01 09:59:59");
    let mut sim = Sim::business(JUNE);
    assert_eq!(ask(&mut sim, "a", early()), Err(Inactive));
    sim.does(Command::Deactivate);
    assert_eq!(ask(&mut sim, "a", call(MOBILE, 60)), Err(Inactive));
    assert_eq!(ask(&mut sim, "a", call("144", 5 * HOUR)), granted(5 * HOUR, "0"));

    let mut ageless = Sim::open(&Opening { taken_over: true, ..Opening::new(BUSINESS) }, JUNE);
    assert_eq!(ask(&mut ageless, "a", early()), granted(60, "0"));
}

#[test]
fn use_that_no_rule_prices_is_denied() {
    for usage in [call("0710123456", 60), sms(MOBILE, 1).from("901-12")] {
        assert_eq!(ask(&mut Sim::business(JUNE), "a", usage), Err(Unpriced));
    }
}

#[test]
fn a_line_has_at_most_64_open_authorisations() {
    let mut sim = Sim::business(JUNE);
    for id in 1..=64 {
        assert_eq!(ask(&mut sim, &id.to_string(), call(MOBILE, 60)), granted(60, "0"));
    }
    assert_eq!(ask(&mut sim, "65", call(MOBILE, 60)), Err(TooMany));
    assert_eq!(ask(&mut sim, "64", call(MOBILE, 120)), granted(120, "0"));
}

#[test]
fn data_is_granted_up_to_the_block_that_uses_the_allowance_up() {
    // 10 GB are 209,715.2 blocks of 50 KB.
    for (place, most) in [("AT", 209_716 * 50 * KB), ("IT", 10 * GB)] {
        let mut sim = Sim::package(JUNE, "50", "start");
        assert_eq!(ask(&mut sim, "a", data(20 * GB).from(place)), granted(most, "0"));
        release(sim.costs(data(most).from(place), "0"), "a");
        assert_eq!(ask(&mut sim, "b", data(1).from(place)), Err(DataStopped));
    }
    assert_eq!(ask(&mut Sim::prepaid(JUNE, "50"), "a", data(1).from("CH")), Err(DataStopped));
}

#[test]
fn data_abroad_is_granted_up_to_the_block_that_reaches_the_spending_limit() {
    const BLOCK: u64 = 100 * KB;
    for (place, blocks) in [("CH", 100), ("US", 67)] {
        let answer = ask(&mut Sim::business(JUNE), "a", data(GB).from(place));
        assert_eq!(answer, granted(blocks * BLOCK, "50"));
    }

    let mut sim = Sim::business(JUNE);
    sim.costs(data(60 * BLOCK).from("CH"), "30");
    for (id, usage, answer) in [
        ("a", call(MOBILE, HOUR).from("CH"), granted(HOUR, "42.60")),
        ("b", data(10 * BLOCK).from("CH"), granted(10 * BLOCK, "5")),
        ("c", data(GB).from("CH"), granted(30 * BLOCK, "15")),
        ("d", data(1).from("CH"), Err(SpendingLimit)),
        ("e", data(GB).from("IT"), granted(GB, "0")),
        ("f", sms(MOBILE, 1).from("CH"), granted(1, "0.21")),
    ] {
        assert_eq!(ask(&mut sim, id, usage), answer, "{id}");
    }
}

#[test]
fn data_at_home_does_not_count_towards_the_spending_limit() {
    let mut sim = Sim::prepaid(JUNE, "500");
    assert_eq!(ask(&mut sim, "a", data(1000 * MB)), granted(1000 * MB, "90"));
    // 60.00 buy 682,666.7 KB at 0.09 for each MB.
    assert_eq!(ask(&mut sim, "b", data(1000 * MB).from("IT")), granted(682_667 * KB, "60"));
}

#[test]
fn a_timed_premium_call_ends_after_30_minutes_or_60_if_the_minute_is_under_2_20() {
    let (prepaid, business) = (Sim::prepaid(JUNE, "500"), Sim::business(JUNE));
    for (sim, price, minutes, money) in [
        (&prepaid, None, 30, "109.20"),
        (&prepaid, Some("5"), 30, "109.20"),
        (&prepaid, Some("2.20"), 30, "66"),
        (&prepaid, Some("2.19"), 60, "131.40"),
        (&business, Some("1.84"), 30, "55.20"),
        (&business, Some("1.83"), 60, "109.80"),
    ] {
        let mut sim = sim.clone();
        let first = request(&mut sim, "a", call(PREMIUM, 2 * HOUR), price).unwrap();
        assert_eq!((first.quantity, first.reserved), (minutes * 60, eur(money)), "{price:?}");
        assert_eq!(request(&mut sim, "a", call(PREMIUM, 3 * HOUR), price), Err(PremiumTimeLimit));
    }
}

#[test]
fn no_other_use_has_the_premium_time_limit() {
    for (usage, answer) in [
        (call("0901051234", 2 * HOUR), granted(2 * HOUR, "0.42")),
        (call("0810123456", 2 * HOUR), granted(2 * HOUR, "10.80")),
        (call(PREMIUM, 2 * HOUR).incoming(), granted(2 * HOUR, "0")),
        (sms(PREMIUM, 2000), granted(2000, "16680")),
    ] {
        assert_eq!(ask(&mut Sim::business(JUNE), "a", usage), answer);
    }
}

#[test]
fn a_providers_price_is_held_where_it_is_known_and_else_its_limit() {
    let mut sim = Sim::prepaid(JUNE, "50");
    let held = request(&mut sim, "a", call(PREMIUM, 61), Some("1.50")).unwrap().reserved;
    assert_eq!(held, eur("2.25"));
    assert_eq!(ask(&mut sim, "b", sms(PREMIUM, 1).priced("2")), granted(1, "2"));
    assert_eq!(ask(&mut sim, "c", sms(PREMIUM, 1)), granted(1, "10"));
}
