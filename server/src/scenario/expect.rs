//! What a step expects, and whether it came.

use charging::Money;
use chrono::DateTime;
use serde::Deserialize;
use serde_json::{Map, Value};

/// A misspelt field would otherwise be absent on both sides, and so could never fail.
const FIELDS: [&str; 15] = [
    "outcome",
    "why",
    "charge",
    "paid_out",
    "tariff",
    "credit",
    "package",
    "package_state",
    "period_end",
    "next_package",
    "remaining",
    "fair_use",
    "set",
    "deactivated",
    "invoices",
];

#[derive(Debug, Default, Deserialize)]
#[serde(try_from = "Map<String, Value>")]
pub struct Expectation(Map<String, Value>);

impl TryFrom<Map<String, Value>> for Expectation {
    type Error = String;

    fn try_from(fields: Map<String, Value>) -> Result<Self, String> {
        match fields.keys().find(|field| !FIELDS.contains(&field.as_str())) {
            Some(field) => {
                Err(format!("expect has no field {field:?}; it has {}", FIELDS.join(", ")))
            }
            None => Ok(Self(fields)),
        }
    }
}

impl Expectation {
    pub fn mismatches(&self, report: &Value) -> impl Iterator<Item = String> {
        let mut found = Vec::new();
        for (field, expected) in &self.0 {
            compare(field, expected, &report[field], &mut found);
        }
        found.into_iter()
    }
}

/// Inside an object only the named keys count, and what is absent is null.
fn compare(path: &str, expected: &Value, actual: &Value, found: &mut Vec<String>) {
    match (expected, actual) {
        (Value::Object(fields), Value::Object(_)) => {
            for (key, expected) in fields {
                compare(&format!("{path}.{key}"), expected, &actual[key], found);
            }
        }
        (Value::Array(expected), Value::Array(actual)) if expected.len() == actual.len() => {
            for (index, (expected, actual)) in expected.iter().zip(actual).enumerate() {
                compare(&format!("{path}[{index}]"), expected, actual, found);
            }
        }
        (Value::String(expected), Value::String(actual)) if mean_the_same(expected, actual) => {}
        _ if expected == actual => {}
        _ => found.push(format!("{path}: expected {expected}, got {actual}")),
    }
}

fn mean_the_same(a: &str, b: &str) -> bool {
    let money = |text: &str| text.parse::<Money>().ok();
    let instant = |text| DateTime::parse_from_rfc3339(text).ok();
    (money(a).is_some() && money(a) == money(b))
        || (instant(a).is_some() && instant(a) == instant(b))
}
