//! The views of the [`model`]s, for the server and the browser alike.

use leptos::prelude::*;

use super::model::{self, Block, Forecast, Symbol};
use crate::ui::{
    Actions, Banner, Card, Disclosure, Fact, Hero, Icon, Look, Meter, Rows, link_row, row_content,
};

impl model::Figures {
    pub(crate) fn view(self) -> AnyView {
        view! {
            {self.stopped.map(banner)}
            {hero(self.hero)}
            {self.warning.map(banner)}
            {self.concerns.map(card)}
            {each(self.cards, card)}
        }
        .into_any()
    }
}

impl model::Answer {
    pub(crate) fn view(self) -> AnyView {
        // The status element is always there: a screen reader announces only changes within one.
        view! {
            <div role="status" class="stack">
                {self.prompt.map(|prompt| note("prompt", prompt))}
                {self.hero.map(hero)}
                {each(self.stops, banner)}
            </div>
            {self.warning.map(banner)}
            {each(self.cards, card)}
            {self.more.map(|more| paragraph(None, link(more)))}
        }
        .into_any()
    }
}

fn each<T>(items: Vec<T>, view: fn(T) -> AnyView) -> Vec<AnyView> {
    items.into_iter().map(view).collect()
}

fn hero(hero: model::Hero) -> AnyView {
    view! {
        <Hero label=hero.label figure=hero.figure>
            {hero.button.map(|link| button(link, Look::Primary))}
            {hero.note.map(|text| note("hero-note", text))}
        </Hero>
    }
    .into_any()
}

fn banner(banner: model::Banner) -> AnyView {
    view! {
        <Banner tone=banner.tone title=banner.title>
            <p>{banner.text}</p>
            {banner.link.map(link)}
        </Banner>
    }
    .into_any()
}

fn card(card: model::Card) -> AnyView {
    view! { <Card nostrip:title=card.title nostrip:badge=card.badge>{each(card.body, block)}</Card> }
        .into_any()
}

fn block(block: Block) -> AnyView {
    match block {
        Block::Meters(all) => view! { <div class="meters">{each(all, meter)}</div> }.into_any(),
        Block::Facts(all) => facts("facts", all),
        Block::Rows(all) => view! { <Rows>{each(all, row)}</Rows> }.into_any(),
        Block::Text(text) => paragraph(None, text),
        Block::Hint(text) => paragraph(Some("muted"), text),
        Block::SmallPrint(text) => paragraph(Some("muted small"), text),
        Block::Link(to) => link(to),
        Block::Button(to) => view! { <Actions>{button(to, Look::Secondary)}</Actions> }.into_any(),
    }
}

fn meter(meter: model::Meter) -> AnyView {
    let forecast = meter.forecast.map(|forecast| match forecast {
        Forecast::Lasts(text) => paragraph(Some("forecast"), text),
        Forecast::RunsOut(text) => paragraph(Some("forecast short"), text),
    });
    view! {
        <Meter label=meter.label figure=meter.figure of=meter.of share=meter.share>
            {forecast}
            {meter.good_for.map(|times| details("facts activities", times))}
            {meter.basis.map(|basis| details("facts", basis))}
        </Meter>
    }
    .into_any()
}

fn details(class: &'static str, details: model::Details) -> AnyView {
    view! {
        <Disclosure summary=details.summary>
            {facts(class, details.facts)}
            {details.text.map(|text| paragraph(None, text))}
        </Disclosure>
    }
    .into_any()
}

fn facts(class: &'static str, facts: Vec<model::Fact>) -> AnyView {
    let fact = |model::Fact(label, value)| view! { <Fact label>{value}</Fact> }.into_any();
    view! { <dl class=class>{each(facts, fact)}</dl> }.into_any()
}

fn row(row: model::Row) -> AnyView {
    let model::Row { link, detail, price } = row;
    let inside = row_content(
        link.text,
        Some(detail),
        link.symbol.map(icon),
        price.map(IntoAny::into_any),
        true,
    );
    view! { <li>{link_row(link.href, inside)}</li> }.into_any()
}

fn button(link: model::Link, look: Look) -> AnyView {
    let inside = view! { {link.symbol.map(|symbol| icon(symbol).view().into_any())} {link.text} };
    view! { <a class=look.class() href=link.href>{inside}</a> }.into_any()
}

fn link(link: model::Link) -> AnyView {
    view! { <a href=link.href>{link.text}</a> }.into_any()
}

fn note(class: &'static str, note: model::Note) -> AnyView {
    view! { <p class=class>{note.symbol.map(|symbol| icon(symbol).view().into_any())}{note.text}</p> }
        .into_any()
}

fn paragraph(class: Option<&'static str>, content: impl IntoAny) -> AnyView {
    view! { <p class=class>{content.into_any()}</p> }.into_any()
}

fn icon(symbol: Symbol) -> Icon {
    match symbol {
        Symbol::Check => Icon::CHECK,
        Symbol::Clock => Icon::CLOCK,
        Symbol::Globe => Icon::GLOBE,
        Symbol::Info => Icon::INFO,
        Symbol::Layers => Icon::LAYERS,
        Symbol::Phone => Icon::PHONE,
        Symbol::Plus => Icon::PLUS,
    }
}
