//! What past use would have cost under each package, and which one to choose.

use charging::advice::{Advice, Verdict};

use crate::harness::*;

fn month(text: &str) -> Period {
    text.parse::<Month>().expect("a month").period()
}

fn advise(catalogue: &Catalogue, own: Option<&str>, periods: &[Period], uses: &[Use]) -> Advice {
    let records: Vec<_> = uses.iter().map(|usage| usage.record(at(JUNE))).collect();
    let (own, past) = (own.map(Id::from), (periods.to_vec(), &records[..]));
    Advice::new(catalogue, &Opening::new(PREPAID), own.as_ref(), past, at("2027-01-01"))
}

/// Over two periods of 28 days from 1 June.
fn advice(uses: &[Use]) -> Advice {
    let periods = [JUNE, "2026-06-29 10:00"].map(|start| Period::of_days(at(start), 28));
    advise(&BUILT_IN, None, &periods, uses)
}

fn totals(advice: &Advice) -> Vec<(&str, Money)> {
    advice.candidates.iter().map(|one| (one.package.as_str(), one.total())).collect()
}

fn verdict<'a>(advice: &'a Advice, own: Option<&str>) -> (&'a str, Verdict) {
    let (choice, verdict) = advice.verdict(own.map(Id::from).as_ref()).expect("a package");
    (&choice.package, verdict)
}

#[test]
fn each_period_is_rated_anew_under_each_package_and_the_cheapest_comes_first() {
    let minutes = |count: u64, start| call(MOBILE, count * 60).started(start);
    let advice = advice(&[
        minutes(600, "2026-06-02"),
        minutes(550, "2026-07-02"),
        minutes(9000, "2026-08-02"),
    ]);
    let expected = [("plus", eur("29.80")), ("start", eur("33.30")), (KLAX, eur("59.80"))];
    assert_eq!(totals(&advice), expected);
    assert_eq!(advice.of("start").unwrap().ran_out, [AllowanceKind::Minutes].into());
    assert_eq!(verdict(&advice, None), ("plus", Verdict::Book));
    assert_eq!(verdict(&advice, Some("plus")), ("plus", Verdict::Stay));
    assert_eq!(verdict(&advice, Some("start")), ("plus", Verdict::Saves(eur("3.50"))));
}

#[test]
fn a_package_that_is_cheap_because_it_stops_is_no_saving() {
    let advice = advice(&[data(25 * GB), data(25 * GB).started("2026-07-02")]);
    assert_eq!(advice.of("start").unwrap().stopped_bytes, 30 * GB);
    let longer = Verdict::LastsLonger { dearer_by: eur("10") };
    assert_eq!(verdict(&advice, Some("start")), ("plus", longer));
    assert_eq!(verdict(&advice, Some(KLAX)), ("plus", Verdict::Saves(eur("30"))));
}

#[test]
fn nobody_is_told_to_switch_to_a_package_that_is_only_as_good() {
    // These cost 30.00 with Plus, and KLAX Unlimited includes them for 30.00 more.
    let with = |bytes| advice(&[call(GERMANY, 100 * 60), sms(GERMANY, 100), data(bytes)]);
    for own in ["plus", KLAX] {
        assert_eq!(verdict(&with(25 * GB), Some(own)), (own, Verdict::Stay));
    }
    let longer = Verdict::LastsLonger { dearer_by: Money::ZERO };
    assert_eq!(verdict(&with(50 * GB), Some("plus")), (KLAX, longer));
}

#[test]
fn a_month_costs_the_fee_by_its_days_whatever_the_clock_does() {
    for (name, fees) in [("2026-06", "10.6071"), ("2026-03", "10.9607"), ("2026-10", "10.9607")] {
        let advice = advise(&BUILT_IN, None, &[month(name)], &[]);
        assert_eq!(advice.of("start").unwrap().fees, eur(fees), "{name}");
    }
}

#[test]
fn a_package_that_is_no_longer_sold_is_compared_only_for_a_line_that_has_it() {
    let withdrawn = "fee = \"9.90\"\non-sale = { until = 2027-01-01 }";
    let catalogue = edited(&[("products.toml", "fee = \"9.90\"", withdrawn)]).unwrap();
    for (own, cheapest) in [("start", "start"), (KLAX, "plus")] {
        let advice = advise(&catalogue, Some(own), &[month("2026-06")], &[]);
        assert_eq!(totals(&advice)[0].0, cheapest);
    }
}
