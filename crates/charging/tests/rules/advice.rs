//! What past use would have cost under each choice, against what was paid.

use charging::advice::Recommendation::{LastsLonger, Saves, Stay, SuitsBetter, UseHasChanged};
use charging::advice::{Advice, Candidate, History, PastFee, PastUse, Recommendation};
use proptest::prelude::*;
use proptest::sample::select;

use crate::harness::*;

/// A line that remembers its use. Its days count from 1 June.
#[derive(Clone, Debug)]
struct Life {
    sim: Sim,
    usage: Vec<PastUse>,
}

fn day(number: u32) -> Timestamp {
    calendar::days_later(at(JUNE), number)
}

impl Life {
    fn with(package: Option<&str>) -> Self {
        let mut sim = Sim::prepaid(JUNE, "90000");
        if let Some(package) = package {
            sim.does(book(package));
        }
        Self { sim, usage: Vec::new() }
    }

    fn on(&mut self, number: u32) -> &mut Self {
        self.sim.transition(day(number), |_| ());
        self
    }

    fn does(&mut self, command: Command) -> &mut Self {
        self.sim.does(command);
        self
    }

    fn uses(&mut self, usage: Use) -> &mut Self {
        let (record, rated) = (usage.record(self.sim.line.now()), self.sim.uses(usage));
        self.usage.push(PastUse { record, charge: rated.charge, stopped: rated.reason.stopped });
        self
    }

    fn own(&mut self) -> Option<Id> {
        self.sim.status().package.map(|package| package.product)
    }

    fn advice(&mut self) -> Option<Advice> {
        let own = self.own();
        let Effects { entries, grants, .. } = &self.sim.effects;
        let packages = grants.iter().filter(|grant| grant.origin == Origin::Package);
        let fee = |it: &Entry| PastFee { at: it.at, kind: it.kind.clone(), paid: it.amount };
        let starts = self.usage.iter().map(|past| past.record.start);
        let history = History {
            known_since: entries.iter().map(|entry| entry.at).chain(starts).min()?,
            packages: packages.map(|grant| (grant.product.clone(), grant.period)).collect(),
            fees: entries.iter().map(fee).collect(),
            usage: self.usage.clone(),
        };
        Advice::from_history(&self.sim.catalogue, &self.sim.line, own.as_ref(), &history)
    }

    #[track_caller]
    fn is_advised(&mut self, choice: &str, why: Recommendation) -> Advice {
        let advice = self.advice().expect("advice");
        let (pick, given) = advice.recommendation(self.own().as_ref());
        assert_eq!((pick.package.as_str(), given), (choice, why), "{advice:#?}");
        advice
    }
}

fn minutes(count: u64) -> Use {
    call(MOBILE, count * 60)
}

fn totals(advice: &Advice) -> Vec<(&str, Money)> {
    advice.choices().into_iter().map(|one| (one.package.as_str(), one.total())).collect()
}

#[test]
fn each_period_is_rated_anew_under_each_choice_and_the_cheapest_comes_first() {
    let mut life = Life::with(Some("start"));
    life.on(1).uses(minutes(600)).on(31).uses(minutes(550)).on(60);
    let advice = life.is_advised("plus", Saves(eur("3.50")));
    let expected = [("plus", "29.80"), ("start", "33.30"), (KLAX, "59.80"), (PREPAID, "103.50")];
    assert_eq!(totals(&advice), expected.map(|(choice, total)| (choice, eur(total))));
    assert_eq!(advice.of("start").unwrap().ran_out, [AllowanceKind::Minutes].into());
}

#[test]
fn days_before_the_first_record_of_a_line_that_was_taken_over_do_not_count() {
    for period_start in [day(0), calendar::days_earlier(day(0), 56)] {
        let opening = Opening {
            taken_over: true,
            activated: Some(at("2023-05-01")),
            credit: eur("100"),
            package: Some("plus".into()),
            period_start: Some(period_start),
            ..Opening::new(PREPAID)
        };
        let mut life = Life { sim: Sim::open(&opening, "2026-06-05 10:00"), usage: Vec::new() };
        for number in 0..4 {
            life.uses(data(3 * GB).started_at(day(number)));
        }
        assert_eq!(life.advice(), None);
        // The other system took this period's fee.
        assert_eq!(life.on(28).is_advised("plus", Stay).paid.total(), eur("14.90"));
    }
}

#[test]
fn a_period_whose_first_days_are_unknown_does_not_count() {
    let opening = Opening {
        taken_over: true,
        credit: eur("100"),
        package: Some("plus".into()),
        period_start: Some(day(0)),
        ..Opening::new(PREPAID)
    };
    let mut life = Life { sim: Sim::open(&opening, "2026-06-26 10:00"), usage: Vec::new() };
    assert_eq!(life.uses(data(3 * GB)).on(30).advice(), None);
}

#[test]
fn no_package_is_a_choice_too() {
    let advice = Life::with(None).uses(minutes(15)).on(84).is_advised(PREPAID, Stay);
    assert_eq!(totals(&advice)[..2], [(PREPAID, eur("1.35")), ("start", eur("29.70"))]);
    Life::with(Some("start")).uses(minutes(15)).on(84).is_advised(PREPAID, Saves(eur("28.35")));
}

#[test]
fn nothing_is_saved_on_a_package_that_the_line_did_not_have_then() {
    let mut life = Life::with(Some("start"));
    for number in [1, 30, 60] {
        life.on(number).uses(data(8 * GB));
    }
    life.does(book(KLAX)).on(85);
    assert_eq!(life.is_advised("start", SuitsBetter).paid.total(), eur("29.70"));
    life.on(90).uses(data(60 * GB)).is_advised(KLAX, UseHasChanged);
}

#[test]
fn add_ons_count_in_what_was_paid_and_in_each_choice_that_needs_them() {
    let mut life = Life::with(Some("start"));
    life.does(book("extra-data")).does(book("extra-data")).uses(data(18 * GB)).on(30);
    let advice = life.is_advised("plus", Saves(eur("7")));
    let start = advice.of("start").unwrap();
    assert_eq!((advice.paid.total(), start.total()), (eur("21.90"), eur("21.90")));
    assert_eq!(start.add_ons, [("extra-data".into(), 2)].into());
}

#[test]
fn data_on_the_world_add_on_is_short_under_no_choice() {
    let mut life = Life::with(Some("start"));
    life.uses(minutes(200)).does(book("world-data")).uses(data(500 * MB).from("CH")).on(28);
    for choice in life.is_advised("start", Stay).choices() {
        assert_eq!((choice.stopped_bytes, choice.add_on_fees), (0, eur("12")));
    }
}

#[test]
fn an_add_on_for_minutes_is_counted_only_where_it_pays() {
    for (count, on_top) in [(15, "3.42"), (90, "3.60")] {
        let advice = Life::with(Some("start")).uses(call(GERMANY, count * 60)).on(28).advice();
        assert_eq!(advice.unwrap().of("start").unwrap().total(), eur("9.90") + eur(on_top));
    }
}

#[test]
fn a_period_five_months_back_has_no_say() {
    let mut life = Life::with(Some("plus"));
    life.uses(data(35 * GB)).does(cancel("plus"));
    assert_eq!(life.on(180).advice(), None);
    let advice = life.uses(minutes(1)).on(181).is_advised(PREPAID, Stay);
    assert_eq!(advice.span(), Some(Period { start: day(153), end: day(181) }));
}

#[test]
fn a_package_that_is_cheap_because_it_stops_is_no_saving() {
    let longer = LastsLonger { dearer_by: eur("5") };
    let advice = Life::with(Some("start")).uses(data(25 * GB)).on(28).is_advised("plus", longer);
    assert_eq!(advice.of("start").unwrap().stopped_bytes, 15 * GB);
}

#[test]
fn nobody_is_told_to_switch_to_a_package_that_is_only_as_good() {
    for own in ["start", "plus"] {
        let mut life = Life::with(None);
        life.sim = life.sim.edited(&[("products.toml", "\"14.90\"", "\"9.90\"")]);
        life.does(book(own)).uses(minutes(200)).on(28).is_advised(own, Stay);
    }
}

#[test]
fn a_package_that_is_no_longer_sold_is_compared_only_for_a_line_that_has_it() {
    let withdrawn = "fee = \"9.90\"\non-sale = { until = 2026-06-02 }";
    for (own, cheapest) in [("start", "start"), (KLAX, "plus")] {
        let mut life = Life::with(Some(own));
        life.sim = life.sim.edited(&[("products.toml", "fee = \"9.90\"", withdrawn)]);
        assert_eq!(totals(&life.uses(minutes(200)).on(28).advice().unwrap())[0].0, cheapest);
    }
}

#[test]
#[allow(deprecated)]
fn the_released_constructor_still_prices_a_month_by_its_days() {
    for (name, fees) in [("2026-06", "10.6071"), ("2026-03", "10.9607"), ("2026-10", "10.9607")] {
        let month = name.parse::<Month>().unwrap().period();
        let past = (vec![month], &[data(25 * GB).record(month.start)][..]);
        let advice = Advice::new(&BUILT_IN, &Opening::new(PREPAID), None, past, at("2027-01-01"));
        assert_eq!(advice.of("start").unwrap().fees, eur(fees), "{name}");
        let (best, verdict) = advice.verdict(None).unwrap();
        assert_eq!((best.package.as_str(), verdict), ("plus", advice::Verdict::Book));
    }
}

/// A use, the days before it, and the product that the customer books first.
fn days() -> impl Strategy<Value = Vec<(u32, Option<&'static str>, Use)>> {
    let usage = prop_oneof![
        (1..300_u64).prop_map(minutes),
        (1..60_u64).prop_map(|count| call(GERMANY, count * 60)),
        (1..9000_u64, select(&["AT", "AT", "IT"][..])).prop_map(|(mb, at)| data(mb * MB).from(at)),
        (1..400_u64).prop_map(|mb| data(mb * MB).from("CH")),
    ];
    let products = select(&[KLAX, "plus", "start", "extra-data", "world-data", "extra-intl"][..]);
    prop::collection::vec((0..12_u32, prop::option::weighted(0.25, products), usage), 5..25)
}

/// What a line's credit went down by over `span`, by its ledger.
fn spent(sim: &Sim, span: Period) -> Money {
    let entries = sim.effects.entries.iter().filter(|entry| span.contains(entry.at));
    let costs = entries.filter(|entry| entry.kind != EntryKind::Inactivity);
    costs.map(|entry| entry.change_of(Account::Revenue)).sum()
}

/// What a real line pays for the same use with this choice. It books the choice's add-ons when a
/// trial shows that the next record would otherwise stop sooner than it did, or cost more.
fn cost_of(choice: &Candidate, span: Period, usage: &[PastUse]) -> Money {
    let mut sim = Sim::prepaid(JUNE, "90000");
    sim.transition(span.start, |_| ());
    if choice.package != PREPAID {
        sim.does(book(&choice.package));
    }
    for PastUse { record, stopped, .. } in usage.iter().filter(|it| span.contains(it.record.start))
    {
        let rate = |sim: &mut Sim| {
            let rated = sim.transition(record.start, |line| line.rate(record, false));
            let rated = rated.expect("a record that is not held");
            (rated.reason.stopped.saturating_sub(*stopped), rated.charge + rated.reason.waived)
        };
        sim.transition(record.start, |_| ());
        for add_on in choice.add_ons.keys() {
            loop {
                let mut with = sim.clone();
                let is_booked = with.apply(&book(add_on)).is_ok();
                if !is_booked || rate(&mut with.clone()) >= rate(&mut sim.clone()) {
                    break;
                }
                let _only_one_renews = with.apply(&cancel(add_on));
                sim = with;
            }
        }
        rate(&mut sim);
    }
    sim.transition(span.last_second(), |_| ());
    spent(&sim, span)
}

proptest! {
    #![proptest_config(config(100))]

    #[test]
    fn a_saving_is_what_was_paid_less_what_the_choice_would_have_cost(
        first in select(&[None, Some("start"), Some("plus"), Some(KLAX)][..]),
        days in days(),
    ) {
        let (mut life, mut today) = (Life::with(first), 0);
        for (wait, product, usage) in days {
            today += wait;
            life.on(today);
            // A line that starts with no package keeps to that, so that every fee is for a whole period.
            if let Some(id) = product.filter(|id| first.is_some() || !BUILT_IN.packages.contains_key(*id)) {
                let _may_be_running = life.sim.apply(&book(id));
            }
            life.uses(usage);
        }
        let advice = life.advice();
        prop_assume!(advice.is_some());
        let advice = advice.unwrap();
        let span = advice.span().unwrap();
        let saving = |choice| spent(&life.sim, span) - cost_of(choice, span, &life.usage);
        for choice in advice.choices() {
            prop_assert_eq!(advice.saving(choice), saving(choice), "{:?}", choice);
        }
        match advice.recommendation(life.clone().own().as_ref()) {
            (pick, Saves(named)) => prop_assert_eq!(named, saving(pick)),
            (pick, LastsLonger { dearer_by }) => prop_assert_eq!(-dearer_by, saving(pick)),
            (_, Stay | SuitsBetter | UseHasChanged) => {}
        }
    }
}
