//! A statement's rows, their sums by day, and the choice among them.

use charging::breakdown::{Figures, Filter, Measure, Topic};
use charging::statement::{Row, Statement};

use crate::harness::*;

/// Three days, the second of them quiet. On the third the line becomes a business one.
fn statement() -> Statement {
    let (mut sim, mut rows) = (Sim::prepaid(JUNE, "100"), Vec::new());
    let mut rate = |sim: &mut Sim, usage: Use| {
        rows.extend(Row::of_usage(0, usage.record(sim.line.now()), sim.uses(usage), None));
    };
    for usage in [call(MOBILE, 61), call("0780123456", 30), sms(MOBILE, 2), mms(1), data(50 * MB)] {
        rate(&mut sim, usage);
    }
    sim.at("2026-06-03 10:00").does(service("loan-phone")).does(service("to-postpaid"));
    rate(&mut sim, call(MOBILE, 60));
    rate(&mut sim, sms(USA, 1));
    sim.does(service("puk"));
    rows.extend(sim.effects.entries.into_iter().filter_map(|entry| Row::of_entry(0, entry)));
    rows.sort_by_key(|row| row.at);
    Statement {
        line: MOBILE.parse().expect("a line"),
        holder: None,
        tariff: BUSINESS.into(),
        period: Period { start: at("2026-06-01"), end: at("2026-06-04") },
        created: at("2026-06-04"),
        credit: None,
        rows,
    }
}

#[test]
fn each_day_sums_what_was_billed_and_keeps_gross_and_net_apart() {
    let first =
        Figures { bytes: 50 * MB, seconds: 150, sms: 2, gross: eur("5.80"), net: Money::ZERO };
    let third = Figures { bytes: 0, seconds: 60, sms: 1, gross: eur("35.988"), net: eur("2.7917") };
    let days: Vec<_> =
        statement().by_day().iter().map(|(d, sums)| (d.to_string(), *sums)).collect();
    let expected = [(1, first), (2, Figures::default()), (3, third)];
    assert_eq!(days, expected.map(|(day, sums)| (format!("2026-06-0{day}"), sums)));
}

#[test]
fn the_whole_statement_is_measured_in_bytes_started_minutes_messages_and_money() {
    let all = Figures::of(&statement().rows);
    let sizes =
        [Measure::Data, Measure::Minutes, Measure::Sms, Measure::Costs].map(|m| all.size(m));
    assert_eq!((all.minutes(), sizes), (4, [50 * MB, 210, 3, 445_797]));
}

#[test]
fn rows_are_chosen_by_topic_day_and_cost_and_the_newest_comes_first() {
    let statement = statement();
    let third = Some(calendar::date_of(at("2026-06-03")));
    for (topic, day, only_costs, charges) in [
        (Some(Topic::Calls), None, false, &["0", "0.34", "0.18"][..]),
        (Some(Topic::Calls), None, true, &["0.34", "0.18"]),
        (Some(Topic::Messages), None, false, &["0.2917", "0.60", "0.18"]),
        (Some(Topic::Data), None, false, &["4.50"]),
        (Some(Topic::Money), None, false, &["2.50", "35.988", "50", "-100"]),
        (None, third, true, &["2.50", "35.988", "0.2917"]),
    ] {
        let rows = statement.matching(Filter { topic, only_costs, day });
        let expected: Vec<_> = charges.iter().copied().map(eur).collect();
        assert_eq!(rows.map(|row| row.charge).collect::<Vec<_>>(), expected, "{topic:?}");
    }
}
