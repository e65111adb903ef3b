//! The answer to "What would this cost?".

use charging::{Estimate, Hold, Kind, Status, VatBasis};
use leptos::prelude::AnyView;

use super::wording;
use crate::frame::language;
use crate::islands::model::{self, Block, Card, Fact, Hero, Link, Note, Symbol};
use crate::paths;
use crate::text::{self, t};

#[derive(Debug)]
pub enum Answer {
    /// The question lacks something. Holds the advice on what to type.
    Incomplete(String),
    Unpriced(Hold),
    Priced(Box<Estimate>),
}

pub fn model(answer: &Answer, status: &Status) -> model::Answer {
    let prompt = model::Answer::prompt;
    match answer {
        Answer::Incomplete(advice) => prompt(Symbol::Phone, advice.clone()),
        Answer::Unpriced(Hold::UnlistedNumber) => prompt(Symbol::Info, t!("prices-unlisted")),
        Answer::Unpriced(hold) => prompt(Symbol::Info, language().hold(*hold).into_owned()),
        Answer::Priced(estimate) => priced(estimate, status),
    }
}

/// The view of [`model()`] alone, without its island.
pub fn answer(answer: &Answer, status: &Status) -> AnyView {
    model(answer, status).view()
}

fn priced(estimate: &Estimate, status: &Status) -> model::Answer {
    let (kind, reason) = (estimate.usage.kind, &estimate.usage.reason);
    let stop = estimate.stop.map(|stop| {
        let title = match stop.after {
            0 => t!("prices-stop-at-once"),
            after => t!("prices-stop-after", after = language().quantity(after, kind.unit())),
        };
        wording::stop(stop, title, status)
    });
    let travel = reason.visited.filter(|_| kind == Kind::Data).map(|country| {
        let words = t!("prices-way-travel", country = wording::country(country));
        Link::new(paths::TRAVEL.query("country", country), words)
    });
    let answer = model::Answer { stops: Vec::from_iter(stop), more: travel, ..Default::default() };
    if !estimate.has_price() {
        return answer;
    }

    let (label, figure) = match (estimate.charge.is_zero(), reason.draws.is_empty()) {
        (true, true) => (t!("prices-would-be"), t!("prices-free")),
        (true, false) => (t!("prices-would-be"), t!("prices-included")),
        _ if estimate.is_at_most() => (t!("prices-at-most"), text::money(estimate.charge)),
        _ => (t!("prices-would-cost"), text::money(estimate.charge)),
    };
    let (catalogue, basis) = (text::catalogue(), reason.basis);
    let notes = [
        reason.to.as_ref().map(|to| language().destination(&catalogue, to).into_owned()),
        (estimate.charge.is_positive() || basis == VatBasis::Net).then(|| wording::basis(basis)),
        wording::is_example(estimate).then(|| t!("prices-example")),
    ];
    let notes = notes.into_iter().flatten().collect::<Vec<_>>().join(" · ");
    let draws = reason.draws.iter().map(|draw| {
        let label =
            format!("{} ({})", text::allowance(draw.allowance), text::product(&draw.product));
        Fact(label, language().quantity(draw.quantity, kind.unit()))
    });
    let draws = (!reason.draws.is_empty())
        .then(|| Card::new(t!("prices-draws"), [Some(Block::Facts(draws.collect()))]));
    let why = [
        Some(Block::Text(words::explain(language(), &catalogue, &estimate.usage).to_string())),
        estimate.is_at_most().then(|| Block::SmallPrint(t!("prices-provider"))),
    ];
    let note = (!notes.is_empty()).then_some(Note { symbol: None, text: notes });
    model::Answer {
        hero: Some(Hero { label, figure, button: None, note }),
        cards: draws.into_iter().chain([Card::new(t!("prices-why"), why)]).collect(),
        ..answer
    }
}
