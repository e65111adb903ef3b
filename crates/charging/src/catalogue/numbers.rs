//! The Austrian number plan, as far as prices depend on it.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use serde::Deserialize;

use super::{Catalogue, Dated, Day, Id, Name};
use crate::units::Increment;
use crate::{Number, Timestamp};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct NumberRange {
    pub name: Name,
    pub numbers: Vec<Pattern>,
    pub class: Class,
    /// The range exists from this day on.
    pub from: Option<Day>,
    #[serde(default)]
    pub pricing: Pricing,
    /// For calls that are priced by time; otherwise the tariff's own.
    pub increment: Option<Dated<Increment>>,
    /// Stopped by the bar on premium numbers, and shown in full on statements.
    #[serde(default)]
    pub premium: bool,
    /// Stopped by the bar on payments.
    #[serde(default)]
    pub payment: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Class {
    Ordinary,
    /// Ordinary for an SMS; a call has no price.
    OrdinarySms,
    Emergency,
    Free,
    /// Never included. Each tariff gives its price.
    Special,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Pricing {
    /// The tariff's price, whatever the record says.
    #[default]
    Fixed,
    /// The record's price up to the tariff's; the tariff's where the record has none.
    AtMost,
    /// The record's price up to the tariff's; held where the record has none.
    Provider,
}

/// Digits as dialled in Austria. `x` is any one digit, and a closing `*` any further ones.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(try_from = "String")]
pub struct Pattern {
    digits: String,
    open: bool,
}

impl TryFrom<String> for Pattern {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let digits: String = text.strip_suffix('*').unwrap_or(&text).replace(' ', "");
        if digits.is_empty() || !digits.bytes().all(|b| b.is_ascii_digit() || b == b'x') {
            return Err(format!("{text:?} is no pattern; use digits, x, and * at the end"));
        }
        Ok(Self { digits, open: text.ends_with('*') })
    }
}

impl std::fmt::Display for Pattern {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}{}", self.digits, if self.open { "*" } else { "" })
    }
}

impl Pattern {
    fn matches(&self, dialled: &str) -> bool {
        let (length, wanted) = (dialled.len(), self.digits.len());
        (length == wanted || (self.open && length > wanted))
            && self
                .digits
                .bytes()
                .zip(dialled.bytes())
                .all(|(own, digit)| own == digit || own == b'x')
    }

    fn precision(&self) -> (usize, bool) {
        (self.digits.bytes().filter(u8::is_ascii_digit).count(), !self.open)
    }
}

/// Every pattern, the most precise first.
#[derive(Debug)]
pub(super) struct Patterns(Vec<(Pattern, Id)>);

impl Patterns {
    pub fn of(ranges: &BTreeMap<Id, NumberRange>) -> Self {
        let mut all = Vec::new();
        for (id, range) in ranges {
            all.extend(range.numbers.iter().map(|pattern| (pattern.clone(), id.clone())));
        }
        all.sort_by_key(|(pattern, id)| Reverse((pattern.precision(), ranges[id].from)));
        Self(all)
    }
}

impl Catalogue {
    /// The most precise range that holds the number.
    pub fn range_of(&self, number: &Number, at: Timestamp) -> Option<(&Id, &NumberRange)> {
        let dialled = number.dialled();
        let fitting = self.patterns.0.iter().filter(|(pattern, _)| pattern.matches(&dialled));
        fitting
            .filter_map(|(_, id)| self.ranges.get_key_value(id))
            .find(|(_, range)| range.from.is_none_or(|from| from.0 <= at))
    }
}
