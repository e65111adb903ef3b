//! What use would cost, and what a line would find in a country.

use charging::AllowanceKind::{Data, EuData, WorldData};
use charging::Denial::*;

use crate::harness::*;

fn estimate(sim: &mut Sim, usage: Use) -> Estimate {
    let (now, before) = (sim.line.now(), sim.line.clone());
    let estimate = sim.transition(now, |transition| transition.estimate(&usage.record(now), false));
    assert_eq!(sim.line, before);
    estimate.expect("a price")
}

fn outlook(sim: &mut Sim, country: &str) -> Outlook {
    let country = country.parse().expect("a country");
    sim.transition(sim.line.now(), |transition| transition.outlook(country)).expect("prices")
}

fn meters(sim: &mut Sim, country: &str) -> Vec<(Origin, AllowanceKind)> {
    outlook(sim, country).meters.iter().map(|meter| (meter.origin, meter.kind)).collect()
}

#[test]
fn an_estimate_gives_the_whole_price_and_says_where_credit_would_end() {
    let mut sim = Sim::prepaid(JUNE, "1");
    let short = estimate(&mut sim, call(MOBILE, 660));
    assert_eq!((short.charge, short.stop, short.is_at_most()), (eur("0.99"), None, false));
    let long = estimate(&mut sim, call(MOBILE, 3600));
    assert_eq!(long.stop, Some(Stop { after: 660, denial: NoCredit }));
    assert_eq!((long.charge, long.denial()), (eur("5.40"), None));
}

#[test]
fn an_estimate_ends_at_a_stop_that_credit_cannot_move() {
    for (usage, after, denial, charge) in [
        (data(20 * GB).from("IT"), 10 * GB, DataStopped, "0"),
        (data(GB).from("CH"), 100 * 100 * KB, SpendingLimit, "50"),
        (call("0900123456", 3600), 1800, PremiumTimeLimit, "90.90"),
    ] {
        let estimate = estimate(&mut Sim::business(JUNE), usage);
        assert_eq!(estimate.stop, Some(Stop { after, denial }));
        assert_eq!((estimate.usage.reason.used, estimate.charge), (after, eur(charge)));
        assert_eq!(estimate.is_at_most(), denial == PremiumTimeLimit);
    }
}

#[test]
fn only_data_that_would_not_flow_at_any_price_has_none() {
    let mut sim = Sim::prepaid(JUNE, "0");
    for (usage, denial, has_price) in
        [(data(MB), NoCredit, true), (data(MB).from("CH"), DataStopped, false)]
    {
        let estimate = estimate(&mut sim, usage);
        assert_eq!((estimate.denial(), estimate.has_price()), (Some(denial), has_price));
    }
    let barred = estimate(sim.does(service("bar-line")), call(MOBILE, 60));
    assert_eq!((barred.denial(), barred.has_price()), (Some(Barred), true));
}

#[test]
fn an_outlook_prices_the_first_unit_of_each_kind_of_use() {
    for (country, zones, prices) in [
        ("IT", (Zone::One, Zone::One), ["0", "0", "0", "0", "0.20", "0"]),
        ("CH", (Zone::Two, Zone::Two), ["0.71", "0.71", "0.34", "0.21", "0.92", "0.50"]),
        ("XK", (Zone::Three, Zone::Five), ["1.33", "1.33", "0.46", "0.25", "1.25", "1.25"]),
    ] {
        let Outlook { zone, data_zone, call_home, call_local, call_in, sms, mms, data, .. } =
            outlook(&mut Sim::business(JUNE), country);
        let local = call_local.unwrap();
        assert_eq!(local.usage.reason.to, country.parse().ok().map(Destination::Abroad));
        let charges = [call_home, local, call_in, sms, mms, data].map(|one| one.charge);
        assert_eq!(((zone, data_zone), charges), (zones, prices.map(eur)));
    }
}

#[test]
fn an_outlook_names_the_surcharges_of_zone_1_only_there() {
    let mut tied = Sim::package(JUNE, "50", KLAX);
    let mut untied = Sim::without_tie(PREPAID, JUNE);
    untied.does(top_up("50")).does(book(KLAX));
    let mut surcharged = tied.clone();
    surcharged.does(Command::Surcharge);
    let extras = |sim: &mut Sim, country| {
        let outlook = outlook(sim, country);
        (outlook.surcharge, outlook.past_eu_data)
    };
    assert_eq!(extras(&mut tied, "IT"), (None, Some(eur("1.32"))));
    assert_eq!(extras(&mut tied, "AT"), (None, None));
    assert_eq!(extras(&mut untied, "IT"), (Some(Clause::SurchargeNoTie), None));
    assert_eq!(extras(&mut untied, "CH"), (None, None));
    assert_eq!(extras(&mut surcharged, "IT"), (Some(Clause::SurchargeFairUse), None));
    assert_eq!(extras(&mut Sim::business(JUNE), "IT"), (None, None));
}

#[test]
fn an_outlook_shows_the_allowances_that_data_there_draws_on() {
    use Origin::{AddOn, Package, Tariff};
    let mut sim = Sim::without_tie(PREPAID, JUNE);
    sim.does(top_up("50")).does(book("plus")).does(book("extra-data")).does(book("world-data"));
    assert_eq!(meters(&mut sim, "IT"), [(AddOn, Data)]);
    sim.does(Command::ProveTie);
    assert_eq!(meters(&mut sim, "AT"), [(Package, Data), (AddOn, Data)]);
    assert_eq!(meters(&mut sim, "IT"), [(Package, EuData), (AddOn, Data)]);
    assert_eq!(meters(&mut sim, "CH"), [(AddOn, WorldData)]);
    assert_eq!(meters(&mut Sim::business(JUNE), "IT"), [(Tariff, Data)]);

    let edit = ("products.toml", "sms = 500", "sms = 500, world-data = \"1 GB\"");
    let mut sim = Sim::prepaid(JUNE, "10").edited(&[edit]);
    assert_eq!(meters(sim.does(book("start")), "CH"), [(Package, WorldData)]);
}

#[test]
fn an_outlook_offers_the_add_ons_whose_data_works_there() {
    let mut sim = Sim::prepaid(JUNE, "0");
    assert_eq!(outlook(&mut sim, "IT").add_ons, ["extra-data"]);
    assert_eq!(outlook(&mut sim, "US").add_ons, ["world-data"]);
}
