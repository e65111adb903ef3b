//! Lines that had a life in another system.

use crate::harness::*;

const IMPORT: &str = "2026-06-16 10:00";

fn taken_over(tariff: &str, activated: Option<&str>) -> Opening {
    Opening { taken_over: true, activated: activated.map(at), ..Opening::new(tariff) }
}

fn with_package(period_start: &str) -> Opening {
    Opening {
        credit: eur("12"),
        package: Some("start".into()),
        period_start: Some(at(period_start)),
        ..taken_over(PREPAID, Some("2020-01-01"))
    }
}

#[test]
fn an_imported_package_counts_as_paid_and_earlier_usage_is_rated() {
    let mut sim = Sim::open(&with_package("2026-05-01"), IMPORT);
    sim.has_credit("12").was_told(&[]);
    sim.costs(sms(MOBILE, 500).started("2026-05-01"), "0").has_left("sms", 500);
    sim.costs(sms(MOBILE, 1).started("2026-04-30"), "0.09");
    sim.holds(sms(MOBILE, 1).started("2019-12-31 23:59:59"), Hold::BeforeActivation);
    sim.just_before("2026-06-26").has_credit("11.91").at("2026-06-26").has_credit("2.01");
}

#[test]
fn a_period_that_begins_at_the_import_is_paid_here() {
    Sim::open(&with_package("2026-05-19 10:00"), IMPORT).has_credit("2.10").was_told(&["renewed"]);
    Sim::open(&with_package(IMPORT), IMPORT).has_credit("12").has_left("sms", 500);
}

#[test]
fn inactivity_counts_from_the_import_and_a_debt_comes_along() {
    let opening = Opening { credit: eur("-2"), ..taken_over(PREPAID, None) };
    let mut sim = Sim::open(&opening, IMPORT);
    sim.costs(call(MOBILE, 60).started("2021-01-01"), "0.09").has_credit("-2.09");
    assert_eq!(sim.status().next_inactivity_fee, Some(at("2026-09-16 10:00")));
}

#[test]
fn a_business_line_pays_from_the_import_and_keeps_its_anniversaries() {
    let mut sim = Sim::open(&taken_over(BUSINESS, Some("2024-08-20")), IMPORT);
    assert_eq!(sim.at("2026-09-01").invoiced(), ["13.83", "24.32", "44.31"]);
    for (activated, first) in
        [(Some("2025-06-10"), "10.50"), (Some("2025-06-20"), "33.82"), (None, "10.50")]
    {
        assert_eq!(
            Sim::open(&taken_over(BUSINESS, activated), IMPORT).at("2026-07-01").invoiced(),
            [first]
        );
    }
}

#[test]
fn each_month_before_the_import_has_its_own_allowances() {
    let backdated = Opening { activated: Some(at("2026-01-01")), ..Opening::new(BUSINESS) };
    for opening in [taken_over(BUSINESS, None), taken_over(BUSINESS, Some("2026-01-01")), backdated]
    {
        let mut sim = Sim::open(&opening, IMPORT);
        let before = (sim.line.clone(), sim.effects.clone());
        sim.holds(call("0900123456", 60).started("2026-04-10"), Hold::NoProviderPrice);
        assert_eq!((sim.line.clone(), sim.effects.clone()), before);

        let mut stopped = |start| sim.uses(data(6 * GB).from("IT").started(start)).reason.stopped;
        assert_eq!(["2026-04-10", "2026-04-01", "2026-06-01"].map(&mut stopped), [0, 2 * GB, 0]);
        sim.has_left("data", 4 * GB);
    }
}

#[test]
fn an_opening_that_makes_no_sense_is_refused_with_its_cause() {
    let sound = || with_package("2026-06-01");
    for (opening, cause) in [
        (Opening::new("gold"), "there is no tariff \"gold\""),
        (Opening { package: Some("gold".into()), ..sound() }, "there is no package \"gold\""),
        (Opening { tariff: BUSINESS.into(), ..sound() }, "neither credit nor a package"),
        (Opening { credit: eur("1"), ..taken_over(BUSINESS, None) }, "neither credit"),
        (Opening { package: Some(KLAX.into()), ..taken_over(BUSINESS, None) }, "nor a package"),
        (with_package("2026-06-16 10:00:01"), "period_start lies in the future"),
        (with_package("2019-12-31"), "before the activation"),
        (taken_over(PREPAID, Some("1969-01-01")), "activated lies before 1970"),
        (Opening { package: None, ..sound() }, "without a package"),
        (Opening { credit: eur("-100000.01"), ..sound() }, "credit is beyond"),
    ] {
        let error = Line::open(&BUILT_IN, &opening, at(IMPORT)).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn an_opening_may_go_to_the_edge_of_each_limit() {
    let epoch = taken_over(PREPAID, Some("1970-01-01T00:00:00Z"));
    Sim::open(&Opening { credit: eur("100000"), ..epoch }, IMPORT).has_credit("100000");
    let activated = Some(at(JUNE));
    Sim::open(&Opening { activated, ..with_package(JUNE) }, IMPORT).has_left("sms", 500);
}

#[test]
fn an_options_month_that_begins_at_the_import_is_paid_here() {
    for (activated, unbilled) in [("2026-01-16 10:00", "3.33"), ("2026-01-16 09:59:59", "0")] {
        let sim = Sim::open(&taken_over(BUSINESS, Some(activated)), IMPORT);
        assert_eq!(sim.line.unbilled(), eur(unbilled));
    }
}
