//! What is left, until when, and whether anything is about to cost money.

mod allowances;
mod concerns;
mod contract;

use charging::{Money, Status};

use super::{demo, due, prelude::*};
use crate::frame::{Part, frame};
use crate::islands::LiveFigures;
use crate::islands::model::{self, Figures, Link, Note, Symbol};

pub fn page(status: &Status, in_demo: bool) -> impl IntoView {
    let deactivated = status.deactivation.is_some();
    let shortcuts = Part::Shortcuts { deactivated }.view(|| shortcuts(deactivated));
    view! {
        <Page title=t!("nav-overview") wide=true islands=true>
            <div class="split">
                <div id="figures" class="stack">
                    <LiveFigures
                        figures=model(status)
                        events=paths::OVERVIEW_EVENTS.into()
                        csrf=frame().csrf.clone()
                        label=t!("overview-live")
                    />
                </div>
                <div class="stack">{shortcuts}{in_demo.then(demo::panel)}</div>
            </div>
        </Page>
    }
}

/// The part that follows usage as it arrives.
pub fn model(status: &Status) -> Figures {
    let hero = match status.credit {
        Some(credit) => hero(credit, status),
        None => contract::hero(status),
    };
    let (banner, concerns) = concerns::by_urgency(status);
    let (stopped, warning) = match banner {
        Some(model::Banner { tone: Tone::Bad, .. }) => (banner, None),
        _ => (None, banner),
    };
    let mut cards = allowances::cards(status);
    cards.extend(contract::cards(status));
    Figures { stopped, hero, warning, concerns, cards }
}

/// The view of [`model()`] alone, without its island.
pub fn figures(status: &Status) -> AnyView {
    model(status).view()
}

fn hero(credit: Money, status: &Status) -> model::Hero {
    let ending = status.package.as_ref().filter(|package| package.renewal.is_none());
    let ending = ending.and_then(|it| Some(due::ending(it, it.period?.end, status.now)));
    let note = match (ending, due::covered(status)) {
        (Some(ending), _) => Some((Symbol::Clock, ending)),
        (None, covered) => covered.map(|text| (Symbol::Check, text)),
    };
    let can_top_up = status.registered && status.deactivation.is_none();
    model::Hero {
        label: t!("credit"),
        figure: text::credit(credit),
        button: can_top_up
            .then(|| Link::new(paths::TOP_UP, t!("top-up-action")).with(Symbol::Plus)),
        note: note.map(|(symbol, text)| Note { symbol: Some(symbol), text }),
    }
}

fn shortcuts(deactivated: bool) -> AnyView {
    let links: &[_] = match deactivated {
        true => &[(paths::STATEMENTS, Icon::DOCUMENT, "overview-to-statements")],
        false => &[
            (paths::LOST_PHONE, Icon::ALERT, "overview-to-lost-phone"),
            (paths::TRAVEL, Icon::GLOBE, "overview-to-travel"),
            (paths::PRICES, Icon::PRICE_TAG, "overview-to-prices"),
            (paths::PUK, Icon::KEY, "overview-to-puk"),
        ],
    };
    let rows = links.iter().map(|&(href, icon, title)| view! { <Row href icon title=t!(title) /> });
    view! { <Card title=t!("overview-shortcuts")><Rows>{rows.collect_view()}</Rows></Card> }
        .into_any()
}
