//! What is left, until when, and whether anything is about to cost money.

mod allowances;
mod concerns;
mod contract;

use charging::{Money, PackageStatus, Renewal, Status};

use super::{demo, prelude::*};
use crate::frame::Part;
use crate::islands::Live;

pub fn page(status: &Status, in_demo: bool) -> impl IntoView {
    let deactivated = status.deactivation.is_some();
    let shortcuts = Part::Shortcuts { deactivated }.view(|| shortcuts(deactivated));
    view! {
        <Page title=t!("nav-overview") wide=true islands=true>
            <Live target="figures".into() source=paths::OVERVIEW_FIGURES.into() label=t!("overview-live") />
            <div class="split">
                <div id="figures" class="stack">{figures(status)}</div>
                <div class="stack">{shortcuts}{in_demo.then(demo::panel)}</div>
            </div>
        </Page>
    }
}

/// The part that follows usage as it arrives.
pub fn figures(status: &Status) -> AnyView {
    let hero = match status.credit {
        Some(credit) => hero(credit, status),
        None => contract::hero(status),
    };
    (concerns::around(hero, status), allowances::cards(status), contract::cards(status)).into_any()
}

fn hero(credit: Money, status: &Status) -> AnyView {
    let note =
        status.package.as_ref().and_then(|package| match (&package.renewal, package.period) {
            (Some(renewal @ Renewal { short: None, .. }), _) => Some((
                Icon::CHECK,
                format!("{} {}", next_period(package, renewal)?, t!("renewal-covered")),
            )),
            (None, Some(period)) => Some((Icon::CLOCK, ending(package, period.end))),
            _ => None,
        });
    let top_up = (status.registered && status.deactivation.is_none()).then(
        || view! { <Button href=paths::TOP_UP icon=Icon::PLUS>{t!("top-up-action")}</Button> },
    );
    view! {
        <Hero label=t!("credit") figure=text::credit(credit)>
            {top_up}
            {note.map(|(icon, text)| view! { <p class="hero-note">{icon.view()}{text}</p> })}
        </Hero>
    }
    .into_any()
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
