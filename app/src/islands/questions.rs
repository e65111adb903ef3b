//! The forms that are answered while they are filled in. Fields hold what was typed, since the
//! answer to a mistake is advice, not an error.

use serde::{Deserialize, Serialize};

/// What the form for prices holds until something else is typed.
pub const PRESETS: [(&str, &str); 6] = [
    ("kind", "call"),
    ("country", "AT"),
    ("minutes", "1"),
    ("seconds", "0"),
    ("kilobytes", "100"),
    ("megabytes", "100"),
];

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(default)]
pub struct PriceQuestion {
    pub kind: String,
    pub number: String,
    pub minutes: String,
    pub seconds: String,
    pub kilobytes: String,
    pub megabytes: String,
    pub country: String,
    /// The tariff and package that a visitor asks about.
    pub plan: String,
}

impl PriceQuestion {
    /// Leptos's `FromFormData` would add a tenth to the WebAssembly.
    pub(super) fn from_fields(typed: impl Fn(&str) -> Option<String>) -> Self {
        let field = |name| {
            let preset = PRESETS.into_iter().find(|(field, _)| *field == name).unwrap_or_default();
            typed(name).unwrap_or_else(|| preset.1.to_owned())
        };
        Self {
            kind: field("kind"),
            number: field("number"),
            minutes: field("minutes"),
            seconds: field("seconds"),
            kilobytes: field("kilobytes"),
            megabytes: field("megabytes"),
            country: field("country"),
            plan: field("plan"),
        }
    }
}

impl Default for PriceQuestion {
    fn default() -> Self {
        Self::from_fields(|_| None)
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct TravelQuestion {
    pub country: String,
    /// The tariff and package that a visitor asks about.
    pub plan: String,
}

impl TravelQuestion {
    pub(super) fn from_fields(typed: impl Fn(&str) -> Option<String>) -> Self {
        let field = |name| typed(name).unwrap_or_default();
        Self { country: field("country"), plan: field("plan") }
    }
}
