//! Why a record cost what it did, in plain words.

use std::fmt;

use charging::statement::Usage;
use charging::units::{GB, KB, MB, MINUTE, Unit};
use charging::{Catalogue, Clause, Destination, Kind, Money, Part, Per, Reason};
use charging::{Uncovered, VatBasis, Zone};
use rust_decimal::{Decimal, RoundingStrategy};

use crate::{Language, Text, t};

/// Displays as its sentences, one after the other.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Explanation {
    /// What was used, what covered it, and the sum.
    pub sentences: Vec<String>,
    /// The clauses, terms and laws that it rests on.
    pub sources: Vec<String>,
}

impl fmt::Display for Explanation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.sentences.join(" "))
    }
}

pub fn explain(language: Language, catalogue: &Catalogue, usage: &Usage) -> Explanation {
    let telling = Telling { language, catalogue, kind: usage.kind, reason: &usage.reason };
    let sentences = (telling.place().into_iter())
        .chain(telling.merged())
        .chain([telling.billing()])
        .chain(telling.draws())
        .chain(telling.uncovered())
        .chain(usage.reason.parts.iter().flat_map(|part| telling.part(part)))
        .chain(telling.outcome());
    Explanation { sentences: sentences.map(Text::into_owned).collect(), sources: telling.sources() }
}

#[derive(Clone, Copy)]
struct Telling<'a> {
    language: Language,
    catalogue: &'a Catalogue,
    kind: Kind,
    reason: &'a Reason,
}

impl Telling<'_> {
    fn place(self) -> Option<Text> {
        let Self { language, catalogue, reason, .. } = self;
        let country = language.country(catalogue, reason.visited?);
        Some(t!(language, "reason-visited", country = country, zone = language.zone(reason.zone)))
    }

    fn merged(self) -> Option<Text> {
        let Self { language, reason, .. } = self;
        let count = language.count(u64::from(reason.merged) + 1);
        (reason.merged > 0).then(|| t!(language, "reason-merged", count = count))
    }

    fn billing(self) -> Text {
        let Self { language, reason, .. } = self;
        let (used, billed) = (self.quantity(reason.used), self.quantity(reason.billed));
        // Where the price per call was the one that applied, the increment played no part.
        let by_the_call = self.kind == Kind::Call
            && reason.draws.is_empty()
            && reason.parts.iter().all(|part| part.per == Per::Each);
        match reason.increment.filter(|_| used != billed && !by_the_call) {
            None => t!(language, "reason-used", used = used),
            Some(increment) if self.kind == Kind::Call => {
                let increment = increment.to_string();
                t!(language, "reason-billed", used = used, billed = billed, increment = increment)
            }
            Some(blocks) => {
                let block = language.volume(blocks.then());
                t!(language, "reason-billed-blocks", used = used, billed = billed, block = block)
            }
        }
    }

    fn draws(self) -> impl Iterator<Item = Text> {
        let Self { language, catalogue, reason, .. } = self;
        reason.draws.iter().map(move |draw| {
            t!(
                language,
                "reason-draw",
                quantity = self.quantity(draw.quantity),
                product = language.product(catalogue, &draw.product),
                allowance = language.allowance(draw.allowance),
            )
        })
    }

    fn uncovered(self) -> Option<Text> {
        let Self { language, catalogue, kind, reason } = self;
        let Some(uncovered) = reason.uncovered else {
            let by_zone = reason.parts.iter().any(|part| part.clause == Clause::Roaming);
            return by_zone.then(|| t!(language, "reason-world-zone"));
        };
        let to = reason.to.as_ref().map(|to| language.destination(catalogue, to));
        // Past the EU limit the package's data goes on giving, so nothing stops.
        let past_eu_limit = kind == Kind::Data
            && reason.zone == Zone::One
            && reason.draws.iter().map(|draw| draw.quantity).sum::<u64>() == reason.billed;
        Some(match (uncovered, to) {
            (Uncovered::UsedUp, _) if past_eu_limit => t!(language, "reason-eu-data-used-up"),
            (Uncovered::UsedUp, _) if reason.draws.is_empty() => t!(language, "reason-used-up"),
            (Uncovered::UsedUp, _) => t!(language, "reason-used-up-midway"),
            (Uncovered::CountryNotIncluded, Some(country)) => {
                t!(language, "reason-country-not-included", country = country)
            }
            (Uncovered::NoAllowance | Uncovered::CountryNotIncluded, _) => {
                t!(language, "reason-no-allowance")
            }
            (Uncovered::NeverIncluded, Some(range)) => {
                t!(language, "reason-special-not-included", range = range)
            }
            (Uncovered::NeverIncluded, None) => {
                t!(language, "reason-never-included", kind = language.kind(kind))
            }
            (Uncovered::NoTie, _) => t!(language, "reason-no-tie"),
        })
    }

    fn part(self, part: &Part) -> impl Iterator<Item = Text> {
        let language = self.language;
        let clause = language.clause(part.clause);
        let sum = t!(language, "reason-part", clause = clause, sum = self.sum(part));
        let increment = part.increment.map(|increment| {
            t!(language, "reason-own-increment", increment = increment.to_string())
        });
        let lowered = part.contract_price.map(|contract| {
            let (contract, price) = (language.price(contract), language.price(part.price));
            t!(language, "reason-lowered", contract = contract, price = price)
        });
        [Some(sum), increment, lowered].into_iter().flatten()
    }

    fn sum(self, part: &Part) -> Text {
        let language = self.language;
        let (price, amount) = (language.price(part.price), language.price(part.amount()));
        let times = language.count(part.quantity / part.per.quantity());
        let per = match part.per {
            Per::Each if part.quantity == 1 => return price.into(),
            Per::Each => {
                return t!(language, "reason-times", times = times, price = price, amount = amount);
            }
            Per::Minute => t!(language, "reason-minute"),
            Per::Mb => "MB".into(),
            Per::Gb => "GB".into(),
            Per::Block(bytes) => language.volume(bytes.get()).into(),
        };
        if part.quantity.is_multiple_of(part.per.quantity()) {
            t!(
                language,
                "reason-times-per",
                times = times,
                price = price,
                per = per,
                amount = amount
            )
        } else {
            let used = self.quantity(part.quantity);
            t!(
                language,
                "reason-pro-rata",
                quantity = used,
                price = price,
                per = per,
                amount = amount
            )
        }
    }

    fn outcome(self) -> Vec<Text> {
        let Self { language, reason, .. } = self;
        let mut sentences = Vec::new();
        if reason.stopped > 0 {
            let quantity = self.quantity(reason.stopped);
            sentences.push(t!(language, "reason-stopped", quantity = quantity));
        }
        if reason.waived.is_positive() {
            sentences.push(t!(language, "reason-waived", amount = language.price(reason.waived)));
        }
        let shown = reason.parts.iter().map(Part::amount).sum::<Money>() - reason.waived;
        let amount = language.price(reason.charge());
        if shown != reason.charge() {
            sentences.push(t!(language, "reason-total-rounded", amount = amount));
        } else if reason.parts.len() > 1 || reason.waived.is_positive() {
            sentences.push(t!(language, "reason-total", amount = amount));
        }
        if !reason.parts.is_empty() {
            sentences.extend((reason.basis == VatBasis::Net).then(|| t!(language, "reason-net")));
        } else if reason.stopped == 0 {
            sentences.push(match reason.to {
                Some(Destination::Emergency) => t!(language, "reason-emergency"),
                _ if reason.draws.is_empty() => t!(language, "reason-free"),
                _ => t!(language, "reason-included"),
            });
        }
        sentences
    }

    fn sources(self) -> Vec<String> {
        let Self { language, catalogue, reason, .. } = self;
        let tariff = catalogue.tariffs.get(&reason.tariff);
        let terms = tariff.map_or(reason.tariff.as_str(), |tariff| language.name(&tariff.terms));
        let mut sources = Vec::new();
        let mut cite = |source: Text| {
            if !sources.iter().any(|known| *known == source) {
                sources.push(source.into_owned());
            }
        };
        for draw in &reason.draws {
            let product = language.product(catalogue, &draw.product);
            cite(t!(language, "reason-source-allowance", product = product));
        }
        for part in &reason.parts {
            let clause = language.clause(part.clause);
            cite(if self.is_example(part) {
                t!(language, "reason-source-example", clause = clause, terms = terms)
            } else {
                t!(language, "reason-source", clause = clause, terms = terms)
            });
            // The surcharge on data is the legal cap itself.
            if part.contract_price.is_some() || part.per == Per::Gb {
                cite(t!(language, "reason-source-cap"));
            }
        }
        if reason.waived.is_positive() {
            cite(t!(language, "reason-source-limit"));
        }
        if sources.is_empty() {
            sources.push(terms.into());
        }
        sources
    }

    /// Zone 1's own prices are real even in an example tariff, and so is a provider's.
    fn is_example(self, part: &Part) -> bool {
        let Some(tariff) = self.catalogue.tariffs.get(&self.reason.tariff) else { return false };
        match part.clause {
            Clause::SurchargeNoTie
            | Clause::SurchargeFairUse
            | Clause::SurchargePastEuData
            | Clause::ProviderPrice => false,
            Clause::Roaming if self.reason.zone == Zone::One => false,
            Clause::Roaming if self.kind == Kind::Data => {
                tariff.example || tariff.world.example_data
            }
            _ => tariff.example,
        }
    }

    /// Fine enough to check the sum by.
    fn quantity(self, quantity: u64) -> String {
        let language = self.language;
        let in_units = |size: u64, places, unit| {
            let figure = (Decimal::from(quantity) / Decimal::from(size))
                .round_dp_with_strategy(places, RoundingStrategy::AwayFromZero)
                .normalize();
            format!("{}\u{a0}{unit}", language.decimal(figure, figure.scale()))
        };
        match self.kind.unit() {
            Unit::Messages if self.kind == Kind::Receipt => language.count(quantity),
            Unit::Seconds if quantity < 2 * MINUTE && quantity != MINUTE => in_units(1, 0, "s"),
            Unit::Bytes if quantity < KB => language.volume(quantity),
            Unit::Bytes if quantity.is_multiple_of(GB) => language.volume(quantity),
            Unit::Bytes if quantity < 10 * MB && !quantity.is_multiple_of(MB) => {
                in_units(KB, 1, "KB")
            }
            Unit::Bytes => in_units(MB, 2, "MB"),
            unit => language.quantity(quantity, unit),
        }
    }
}

impl Language {
    /// The heading that a price stands under in the terms.
    pub fn clause(self, clause: Clause) -> Text {
        self.variant("reason-clause-", clause)
    }
}
