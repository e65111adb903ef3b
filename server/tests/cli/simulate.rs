use serde_json::{Value, json};

use crate::takt::{Ran, Takt};

fn simulate(steps: Value) -> Ran {
    let line = json!({"tariff": "prepaid-base", "activated": "2026-03-01T10:00:00+01:00"});
    Takt::on_sqlite()
        .run_on(&["simulate", "-"], json!({"line": line, "steps": steps}).to_string().as_bytes())
}

const AT: &str = "2026-03-01T10:00:00+01:00";

testing::on_both! {
    async fn every_worked_example_passes(database) {
        let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cli/scenarios")).unwrap();
        let files: Vec<_> = folder.map(|file| file.unwrap().path().display().to_string()).collect();
        let arguments: Vec<_> = ["simulate"].into_iter().chain(files.iter().map(String::as_str)).collect();
        let takt = Takt::on(database);
        assert_eq!(takt.ok(&arguments).lines().count(), 8);
        assert_eq!(takt.ok(&["audit"]), "0 lines, 0 entries, 0 records: clean\n");
    }
}

#[test]
fn a_step_prints_the_documented_fields() {
    let ran = simulate(
        json!([{"at": AT, "do": "top_up", "amount": "20"}, {"at": AT, "do": "book", "product": "start"}]),
    );
    let steps: Value = serde_json::from_str(&ran.out).unwrap();
    let remaining = json!({"data": 10_737_418_240_u64, "eu-data": 10_737_418_240_u64, "minutes": 30000, "sms": 500});
    let expected = json!({
        "at": AT, "outcome": "ok", "charge": "9.9000", "tariff": "prepaid-base", "credit": "10.1000",
        "package": "start", "package_state": "active", "period_end": "2026-03-29T10:00:00+02:00",
        "next_package": null, "remaining": remaining, "fair_use": "clear", "set": [], "deactivated": null,
    });
    assert_eq!((ran.status, &steps[1]), (0, &expected));
}

#[test]
fn a_failed_expectation_names_file_step_field_and_both_values() {
    let expect = json!({"credit": "5", "remaining": {"sms": 3}});
    let ran = simulate(
        json!([{"at": AT, "do": "wait"}, {"at": AT, "do": "bonus", "amount": "4", "expect": expect}]),
    );
    let told = "-: step 2: credit: expected \"5\", got \"4.0000\"\n-: step 2: remaining.sms: expected 3, got null\n";
    assert_eq!((ran.status, ran.err.as_str()), (1, told));
}

#[test]
fn a_bad_file_is_named_with_its_fault() {
    for (step, words) in [
        (json!({"at": AT, "do": "dance"}), "unknown variant `dance`"),
        (json!({"at": AT, "do": "top_up"}), "missing field `amount`"),
        (json!({"at": AT, "do": "wait", "expekt": {}}), "unknown field `expekt`"),
        (json!({"at": AT, "do": "wait", "expect": {"kredit": null}}), "no field \"kredit\""),
        (json!({"at": "2026-02-01T10:00:00+01:00", "do": "wait"}), "lies before the step above"),
    ] {
        let ran = simulate(json!([{"at": AT, "do": "wait"}, step]));
        assert!(
            ran.status == 2 && ran.err.contains("step 2") && ran.err.contains(words),
            "{ran:?}"
        );
    }
}

#[test]
fn the_manuals_example_passes() {
    let example = include_str!("../../../docs/scenarios.md").split("```").nth(1).unwrap();
    let ran =
        Takt::on_sqlite().run_on(&["simulate", "-"], example.trim_start_matches("json").as_bytes());
    assert_eq!((ran.status, ran.err.as_str()), (0, ""));
}
