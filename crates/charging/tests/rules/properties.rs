//! What holds for any life of a line, and for any input.

use charging::statement::Row;
use chrono::TimeDelta;
use proptest::prelude::*;
use proptest::sample::select;
use strum::IntoEnumIterator;

use crate::harness::*;

const DAY: i64 = 86_400;

#[derive(Clone, Debug)]
enum Step {
    Wait(i64),
    Do(Command),
    /// A record, and how many seconds late it is.
    Use(Use, i64),
}

fn amounts() -> impl Strategy<Value = Money> {
    let extremes = ["0", "-1", "0.0001", "100000", "1000000000000", "-1000000000000"].map(eur);
    prop_oneof![8 => (1..900_000_i64).prop_map(Money::from_units), 1 => select(extremes.to_vec())]
}

fn commands() -> impl Strategy<Value = Command> {
    use Command::*;
    let products = || {
        select(
            &[KLAX, "plus", "start", "extra-data", "world-data", "extra-intl", "norton-security"][..],
        )
    };
    let services = || select(Service::iter().collect::<Vec<_>>());
    let plain =
        vec![RaiseSpendingLimit, Register, ProveTie, RequestTie, Surcharge, Payout, ExtendContract];
    let index = prop::collection::vec(90..110, 6).prop_map(|values| Index {
        values: (2024..).zip(values.into_iter().map(Into::into)).collect(),
    });
    prop_oneof![
        12 => amounts().prop_map(|amount| TopUp { amount }),
        4 => amounts().prop_map(|amount| Bonus { amount }),
        2 => (amounts(), amounts()).prop_map(|(amount, bonus)| Refund { amount, bonus, basis: charging::VatBasis::Gross }),
        1 => amounts().prop_map(|amount| Reverse { amount }),
        16 => products().prop_map(book),
        4 => products().prop_map(cancel),
        8 => services().prop_map(|service| order(ServiceOrder::Plain(service))),
        2 => services().prop_map(|service| Lift { service, when: None }),
        4 => select(vec![service("loan-phone"), lift("loan-phone"), service("to-postpaid"), Deactivate]),
        1 => (services(), amounts(), amounts()).prop_map(|(service, bank_charges, interest)| {
            order(ServiceOrder::Claim { service, bank_charges, interest })
        }),
        1 => amounts().prop_map(|quote| order(ServiceOrder::Unlock { quote })),
        2 => index,
        6 => select(plain),
    ]
}

fn usages() -> impl Strategy<Value = Use> {
    let kinds =
        select(&[Kind::Call, Kind::Sms, Kind::Receipt, Kind::Mms, Kind::Data, Kind::Data][..]);
    let peers = [MOBILE, MOBILE, GERMANY, USA, "112", "0810123456", "0900123456", "0710123456"];
    let places = select(&["AT", "AT", "IT", "IT", "CH", "BR", "901-12"][..]);
    let price = prop::option::of(select(&["0", "0.07", "1000000000000"][..]));
    let parts = (kinds, select(peers.to_vec()), places, price, 0..40_000_u64, 0..20_u8);
    parts.prop_map(|(kind, peer, place, price, size, die)| {
        let quantity = match (die, kind) {
            (0, _) => 0,
            (1, _) => kind.most(),
            (_, Kind::Data) => size * size * 17,
            _ => size >> (die / 2),
        };
        let usage = usage(kind, peer, quantity).from(place);
        let usage = if die > 16 { usage.incoming() } else { usage };
        price.into_iter().fold(usage, Use::priced)
    })
}

/// A line, and what then happens to it.
fn lives() -> impl Strategy<Value = (Opening, Vec<Step>)> {
    let opening = (select(&[PREPAID, PREPAID, BUSINESS][..]), any::<bool>(), any::<bool>())
        .prop_map(|(tariff, tie, taken_over)| Opening { tie, taken_over, ..Opening::new(tariff) });
    let step = prop_oneof![
        2 => prop_oneof![0..DAY, 0..70 * DAY, Just(28 * DAY)].prop_map(Step::Wait),
        4 => commands().prop_map(Step::Do),
        4 => (usages(), prop_oneof![3 => Just(0), 1 => 0..60 * DAY])
            .prop_map(|(usage, late)| Step::Use(usage, late)),
    ];
    (opening, prop::collection::vec(step, 1..60))
}

#[derive(Debug, PartialEq)]
enum Outcome {
    Waited,
    Done(Result<Receipt, Refusal>),
    Rated(Result<Box<Rated>, Hold>),
}

fn open(opening: &Opening) -> Sim {
    Sim::open(opening, "2025-10-31 02:30")
}

fn play(sim: &mut Sim, step: &Step) -> Outcome {
    let later = |seconds| sim.line.now() + TimeDelta::seconds(seconds);
    match step {
        Step::Wait(seconds) => sim.transition(later(*seconds), |_| Outcome::Waited),
        Step::Do(command) => Outcome::Done(sim.apply(command)),
        Step::Use(usage, late) => {
            Outcome::Rated(sim.rate(&usage.clone().started_at(later(-late))).map(Box::new))
        }
    }
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn one_step_or_many_reach_the_same_line(
        (opening, steps) in lives(),
        waits in prop::collection::vec(prop_oneof![0..40 * DAY, Just(-1)], 1..30),
    ) {
        let mut many = open(&opening);
        steps.iter().for_each(|step| drop(play(&mut many, step)));
        let mut one = many.clone();
        for wait in waits {
            // A negative wait stops exactly on what is due next.
            let now = many.line.now();
            let due = many.transition(now, |transition| transition.next_due()).filter(|_| wait < 0);
            many.transition(due.unwrap_or(now + TimeDelta::seconds(wait)), |_| ());
        }
        one.transition(many.line.now(), |_| ());
        prop_assert_eq!((one.line, one.effects), (many.line, many.effects));
    }

    #[test]
    fn a_quote_on_the_stored_line_equals_the_charge((opening, steps) in lives()) {
        let mut sim = open(&opening);
        for step in &steps {
            let mut stored = sim.clone();
            stored.line = serde_json::from_str(&serde_json::to_string(&sim.line)?)?;
            prop_assert_eq!(&stored.line, &sim.line);
            let revenue = sim.balance(Account::Revenue);
            let outcome = play(&mut sim, step);
            prop_assert_eq!(&play(&mut stored, step), &outcome);

            let taken = sim.balance(Account::Revenue) - revenue;
            match (step, outcome) {
                (Step::Do(Command::Book { .. } | Command::Order { .. }), Outcome::Done(Ok(done))) => {
                    prop_assert_eq!(done.charge, taken);
                }
                (_, Outcome::Rated(Ok(rated))) => {
                    let reason: Reason = serde_json::from_value(serde_json::to_value(&rated.reason)?)?;
                    prop_assert_eq!((rated.charge, reason.charge()), (taken, taken));
                    prop_assert!(!taken.is_negative());
                }
                _ => {}
            }
        }
    }

    #[test]
    fn a_refusal_or_a_hold_changes_nothing((opening, steps) in lives()) {
        let mut sim = open(&opening);
        for step in &steps {
            let before = sim.clone();
            if let Outcome::Done(Err(_)) | Outcome::Rated(Err(_)) = play(&mut sim, step) {
                prop_assert_eq!((&sim.line, &sim.effects), (&before.line, &before.effects));
            }
        }
    }

    #[test]
    fn entries_sum_to_the_balances_and_no_allowance_is_overdrawn((opening, steps) in lives()) {
        let mut sim = open(&opening);
        for step in &steps {
            play(&mut sim, step);
            let (line, entries) = (&sim.line, &sim.effects.entries);
            prop_assert_eq!(sim.balance(Account::Credit), line.credit().balance());
            prop_assert_eq!(entries.iter().map(|e| e.bonus).sum::<Money>(), line.credit().bonus());
            prop_assert_eq!(sim.balance(Account::Unbilled), -line.unbilled());
            prop_assert_eq!(sim.balance(Account::Deposit), line.deposit());
            let invoiced: Money = sim.effects.invoices.iter().map(Invoice::payable).sum();
            prop_assert_eq!(sim.balance(Account::Receivable), -invoiced);
            prop_assert!(entries.iter().all(|entry| entry.amount.is_positive()));
            for allowance in line.grants().iter().flat_map(|grant| &grant.allowances) {
                prop_assert!(allowance.limit.is_none_or(|limit| allowance.used <= limit));
            }
        }
    }

    #[test]
    fn statement_rows_add_up_to_the_change_in_credit((opening, steps) in lives()) {
        let (mut sim, mut rows) = (open(&opening), Vec::new());
        for step in &steps {
            if let (Outcome::Rated(Ok(rated)), Step::Use(usage, _)) = (play(&mut sim, step), step) {
                rows.extend(Row::of_usage(0, usage.record(sim.line.now()), *rated, None));
            }
        }
        rows.extend(sim.effects.entries.iter().filter_map(|entry| Row::of_entry(0, entry.clone())));
        let gross = rows.iter().filter(|row| row.basis == VatBasis::Gross);
        prop_assert_eq!(-gross.map(|row| row.charge).sum::<Money>(), sim.line.credit().balance());
    }

    #[test]
    fn retiring_and_recalling_grants_changes_no_outcome((opening, steps) in lives()) {
        let (mut whole, mut lean, mut retired) = (open(&opening), open(&opening), Vec::<Grant>::new());
        for step in &steps {
            if let Step::Use(_, late) = step {
                let start = lean.line.now() - TimeDelta::seconds(*late);
                let needed = lean.line.needs_recall(start);
                for grant in retired.extract_if(.., |grant| needed && grant.period.contains(start)) {
                    lean.line.recall(grant);
                }
            }
            prop_assert_eq!(play(&mut lean, step), play(&mut whole, step));
            retired.extend(lean.line.retire());
        }
        prop_assert_eq!(lean.effects, whole.effects);
    }
}

proptest! {
    #![proptest_config(config(2000))]

    #[test]
    fn any_text_is_refused_or_reads_back_the_same(
        text in r"\PC{0,12}|[-+0-9 ()./]{0,24}|(\+|00|0|\+43|43)[0-9]{0,20}|-?[0-9]{0,32}(\.[0-9]{0,32})?( [KMGT]?B)?|[-+0-9]{1,5}[-/][0-9]{1,3}",
    ) {
        fn reads_back<T: std::str::FromStr + ToString + PartialEq>(text: &str) -> bool {
            text.parse::<T>().ok().is_none_or(|value| value.to_string().parse().ok() == Some(value))
        }
        prop_assert!(reads_back::<Money>(&text) && reads_back::<Month>(&text));
        prop_assert!(reads_back::<Country>(&text) && reads_back::<Place>(&text));
        prop_assert!(reads_back::<units::Volume>(&text) && reads_back::<units::Increment>(&text));
        prop_assert!(reads_back::<Number>(&text) && reads_back::<LineNumber>(&text));
        if let Ok(number) = text.parse::<Number>() {
            prop_assert_eq!(number.masked().len(), number.as_str().len());
            prop_assert!(number.country().is_none_or(|country| BUILT_IN.countries.contains_key(&country)));
        }
    }
}

#[test]
fn the_first_and_last_years_that_can_be_written_are_reached() {
    for (start, end) in [
        ("0000-01-01T00:00:00Z", "0002-01-01T00:00:00Z"),
        ("9998-01-01T00:00:00Z", "9999-12-31T23:59:59Z"),
    ] {
        for mut sim in [Sim::package(start, "100", KLAX), Sim::business(start)] {
            assert_eq!(sim.at(end).status().now, at(end));
        }
    }
    let mut sim = Sim::open(&Opening { taken_over: true, ..Opening::new(PREPAID) }, "2999-12-31");
    sim.costs(call(MOBILE, 1).started("2000-01-02").from("IT"), "0.09");
}
