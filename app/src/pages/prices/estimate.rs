//! The answer to "What would this cost?".

use charging::{Estimate, Hold, Kind, Status, VatBasis};

use super::{question::prompt, wording};
use crate::frame::language;
use crate::pages::prelude::*;

#[derive(Debug)]
pub enum Answer {
    /// The question lacks something. Holds the advice on what to type.
    Incomplete(String),
    Unpriced(Hold),
    Priced(Box<Estimate>),
}

pub fn answer(answer: &Answer, status: &Status) -> AnyView {
    match answer {
        Answer::Incomplete(advice) => prompt(Icon::PHONE, advice.clone()),
        Answer::Unpriced(Hold::UnlistedNumber) => prompt(Icon::INFO, t!("prices-unlisted")),
        Answer::Unpriced(hold) => prompt(Icon::INFO, language().hold(*hold).into_owned()),
        Answer::Priced(estimate) => priced(estimate, status),
    }
}

fn priced(estimate: &Estimate, status: &Status) -> AnyView {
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
        view! { <p><a href=paths::TRAVEL.query("country", country)>{words}</a></p> }
    });
    if !estimate.has_price() {
        return view! { <div role="status" class="stack">{stop}</div>{travel} }.into_any();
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
        view! { <Fact label>{language().quantity(draw.quantity, kind.unit())}</Fact> }
    });
    let why = words::explain(language(), &catalogue, &estimate.usage).to_string();
    view! {
        <div role="status" class="stack">
            <Hero label figure>
                {(!notes.is_empty()).then(|| view! { <p class="hero-note">{notes}</p> })}
            </Hero>
            {stop}
        </div>
        {(!reason.draws.is_empty()).then(|| view! {
            <Card title=t!("prices-draws")><Facts>{draws.collect_view()}</Facts></Card>
        })}
        <Card title=t!("prices-why")>
            <p>{why}</p>
            {estimate.is_at_most().then(|| view! { <p class="muted small">{t!("prices-provider")}</p> })}
        </Card>
        {travel}
    }
    .into_any()
}
