//! Amounts and quantities in each language's form. A no-break space ties a figure to its unit.

use charging::Money;
use charging::units::{GB, KB, MB, MINUTE, TB, Unit};
use rust_decimal::{Decimal, RoundingStrategy};

use crate::{Language, t};

const HOUR: u64 = 60 * MINUTE;

impl Language {
    /// Rounded half up to the cent: `€ 1.234,56` or `€1,234.56`.
    pub fn money(self, amount: Money) -> String {
        self.euros(Money::rounded_to_cent(amount.euros()), 2)
    }

    /// With as many places as it needs, from two to four: `€ 0,228`.
    pub fn price(self, price: Money) -> String {
        self.euros(price, price.euros().normalize().scale().max(2))
    }

    /// With all four places: `€ 0,2280`.
    pub fn exact(self, amount: Money) -> String {
        self.euros(amount, 4)
    }

    /// Rounded down to the cent, so that it never shows more than there is.
    pub fn credit(self, credit: Money) -> String {
        self.euros(credit.floor_to_cent(), 2)
    }

    /// Rounded up to the cent, so that paying it is enough.
    pub fn shortfall(self, missing: Money) -> String {
        self.euros(missing.ceil_to_cent(), 2)
    }

    /// `12.345` or `12,345`.
    pub fn count(self, count: u64) -> String {
        self.decimal(count.into(), 0)
    }

    /// `20 %` or `20%`.
    pub fn percent(self, percent: impl Into<Decimal>) -> String {
        let percent = percent.into().normalize();
        self.decimal(percent, percent.scale()) + self.either("\u{a0}%", "%")
    }

    /// A number rounded half up to exactly `places` places, with its thousands grouped.
    pub fn decimal(self, number: Decimal, places: u32) -> String {
        let mut number =
            number.round_dp_with_strategy(places, RoundingStrategy::MidpointAwayFromZero);
        number.rescale(places);
        let digits = number.abs().to_string();
        let (whole, fraction) = digits.split_once('.').unwrap_or((&digits, ""));
        let mut text = String::with_capacity(digits.len() + 8);
        if number < Decimal::ZERO {
            text.push('−');
        }
        for (index, digit) in whole.chars().enumerate() {
            if index > 0 && (whole.len() - index).is_multiple_of(3) {
                text.push(self.either('.', ','));
            }
            text.push(digit);
        }
        if !fraction.is_empty() {
            text.push(self.decimal_mark());
            text.push_str(fraction);
        }
        text
    }

    pub fn decimal_mark(self) -> char {
        self.either(',', '.')
    }

    /// In steps of 1024, to about three digits, and never more than there is: `31,2 GB`.
    pub fn volume(self, bytes: u64) -> String {
        let units = [("TB", TB), ("GB", GB), ("MB", MB), ("KB", KB)];
        let (unit, size) = units.into_iter().find(|&(_, size)| bytes >= size).unwrap_or(("B", 1));
        let places = if bytes / size < 10 { 2 } else { 1 };
        let figure = (Decimal::from(bytes) / Decimal::from(size)).trunc_with_scale(places);
        let figure = figure.normalize();
        format!("{}\u{a0}{unit}", self.decimal(figure, figure.scale()))
    }

    /// `45 s`, `2 min`, `1 h 5 min 3 s`.
    pub fn duration(self, seconds: u64) -> String {
        let parts =
            [(seconds / HOUR, "h"), (seconds % HOUR / MINUTE, "min"), (seconds % MINUTE, "s")];
        let parts = parts.into_iter().filter(|&(count, unit)| match seconds {
            0 => unit == "s",
            _ => count > 0,
        });
        let parts = parts.map(|(count, unit)| format!("{}\u{a0}{unit}", self.count(count)));
        parts.collect::<Vec<_>>().join(" ")
    }

    /// Whole minutes, as allowances are sold: `150 min`.
    pub fn minutes(self, seconds: u64) -> String {
        format!("{}\u{a0}min", self.count(seconds / MINUTE))
    }

    /// `1 Tag`, `28 days`.
    pub fn days(self, days: u32) -> String {
        t!(self, "unit-days", count = days).into_owned()
    }

    pub fn quantity(self, quantity: u64, unit: Unit) -> String {
        match unit {
            Unit::Seconds => self.duration(quantity),
            Unit::Messages => format!("{}\u{a0}SMS", self.count(quantity)),
            Unit::Bytes => self.volume(quantity),
        }
    }

    fn euros(self, amount: Money, places: u32) -> String {
        let sign = if amount.is_negative() { "−" } else { "" };
        [sign, self.either("€\u{a0}", "€"), &self.decimal(amount.euros().abs(), places)].concat()
    }
}

/// As an IBAN is printed.
pub fn in_fours(iban: &str) -> String {
    let characters: Vec<_> = iban.chars().filter(|character| !character.is_whitespace()).collect();
    characters.chunks(4).map(String::from_iter).collect::<Vec<_>>().join(" ")
}
