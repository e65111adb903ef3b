//! What is left, until when, and whether anything is about to cost money.

mod allowances;
mod concerns;
mod contract;

use charging::{Money, PackageStatus, Renewal, Status};

use super::{demo, prelude::*};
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
    let note =
        status.package.as_ref().and_then(|package| match (&package.renewal, package.period) {
            (Some(renewal @ Renewal { short: None, .. }), _) => Some((
                Symbol::Check,
                format!("{} {}", next_period(package, renewal)?, t!("renewal-covered")),
            )),
            (None, Some(period)) => Some((Symbol::Clock, ending(package, period.end))),
            _ => None,
        });
    let can_top_up = status.registered && status.deactivation.is_none();
    model::Hero {
        label: t!("credit"),
        figure: text::credit(credit),
        button: can_top_up
            .then(|| Link::new(paths::TOP_UP, t!("top-up-action")).with(Symbol::Plus)),
        note: note.map(|(symbol, text)| Note { symbol: Some(symbol), text }),
    }
}

pub(super) fn ending(package: &PackageStatus, on: charging::Timestamp) -> String {
    t!("package-ends", package = text::product(&package.product), on = text::day(on))
}

/// "Renews on … for …", or the same for a pending switch.
pub(super) fn next_period(package: &PackageStatus, renewal: &Renewal) -> Option<String> {
    Some(t!(
        if package.next.is_some() { "package-switches" } else { "package-renews" },
        package = text::product(&renewal.product),
        on = text::day(renewal.on?),
        fee = text::money(renewal.fee),
    ))
}

/// Warns of a renewal that credit does not cover, and of a package that waits for credit.
pub(super) fn shortfall(package: &PackageStatus) -> Option<AnyView> {
    let (title, text) = concerns::shortfall(package)?;
    Some(view! { <Banner tone=Tone::Warn title><p>{text}</p></Banner> }.into_any())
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
