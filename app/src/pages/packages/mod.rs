//! Packages side by side, a contract's tariff and options, and add-ons.

mod add_ons;
pub mod advice;
mod change;
mod contract;
pub(super) mod terms;

use std::collections::BTreeSet;

use charging::advice::Advice;
use charging::catalogue::Package;
use charging::{AllowanceKind, Id, PackageState, PackageStatus, Status, Timestamp};

use super::{due, prelude::*};
use crate::frame::language;

pub fn page(status: &Status, advice: Option<&Advice>, may_manage: bool) -> impl IntoView {
    let period = status.package.as_ref().and_then(|package| package.period);
    let (lead, body) = match period {
        _ if status.deactivation.is_some() => (t!("packages-lead-deactivated"), None),
        _ if status.credit.is_none() => {
            (t!("packages-lead-contract"), Some(contract::cards(status, may_manage)))
        }
        Some(period) => (
            t!("packages-lead-switch", on = language().upcoming(period.end, status.now)),
            Some(packages(status, advice)),
        ),
        None => (t!("packages-lead-book"), Some(packages(status, advice))),
    };
    view! {
        <Page title=t!("nav-packages") lead wide=true>
            {body.map(|body| (body, add_ons::section(status, may_manage)))}
        </Page>
    }
}

/// Confirms the booking of any product.
pub fn book(id: &Id, before: &Status, offer: Offer) -> AnyView {
    let catalogue = text::catalogue();
    match (catalogue.add_ons.get(id), catalogue.options.get(id)) {
        (Some(add_on), _) => add_ons::book(id, add_on, before, offer).into_any(),
        (_, Some(option)) => contract::book(id, option, before, offer).into_any(),
        _ => change::book(id, before, offer),
    }
}

/// Confirms the cancellation of any product.
pub fn cancel(id: &Id, before: &Status, offer: Offer) -> AnyView {
    if text::catalogue().packages.contains_key(id) {
        change::cancel(id, before, offer).into_any()
    } else {
        add_ons::cancel(id, before, offer).into_any()
    }
}

fn packages(status: &Status, advice: Option<&Advice>) -> AnyView {
    let catalogue = text::catalogue();
    let current = status.package.as_ref();
    let start = next_start(status);
    let is_own = |id: &Id| {
        current.is_some_and(|package| package.product == *id || package.next.as_ref() == Some(id))
    };
    let mut offered: Vec<_> = (catalogue.packages.iter())
        .filter(|(id, terms)| terms.on_sale.is_open(status.now) || is_own(id))
        .collect();
    offered.sort_by_key(|(_, terms)| *terms.fee.at(start));
    let kinds = offered.iter().flat_map(|(_, terms)| terms.allowances.kinds());
    let kinds = Vec::from_iter(BTreeSet::from_iter(kinds));
    let cards = offered.into_iter().map(|(id, terms)| card(id, terms, status, &kinds));
    view! {
        {current.and_then(|current| pending_change(current, status.now))}
        {due::warning(status)}
        <Card>
            <Rows>
                {advice::teaser(status, advice)}
                <Row href="#add-ons" icon=Icon::PLUS title=t!("add-on-jump") />
            </Rows>
        </Card>
        <div class="grid products">{cards.collect_view()}</div>
        <p class="muted small">{t!("packages-figures-from", on = text::date(start))}</p>
    }
    .into_any()
}

/// When a package booked now would begin.
fn next_start(status: &Status) -> Timestamp {
    status
        .package
        .as_ref()
        .and_then(|package| package.period)
        .map_or(status.now, |period| period.end)
}

/// A switch or a cancellation that can still be undone.
fn pending_change(current: &PackageStatus, now: Timestamp) -> Option<AnyView> {
    let (title, text, undo) = match &current.renewal {
        None => (
            "packages-cancelled",
            due::ending(current, current.period?.end, now),
            "packages-undo-cancel",
        ),
        Some(renewal) if current.next.is_some() => (
            "packages-switch-pending",
            t!(
                "package-switches",
                package = text::product(&renewal.product),
                on = language().upcoming(renewal.on?, now),
                fee = text::money(renewal.fee),
            ),
            "packages-undo-switch",
        ),
        Some(_) => return None,
    };
    let banner = view! {
        <Banner title=t!(title)>
            <p>{text}</p>
            <a href=link(paths::BOOK_PACKAGE, &current.product)>{t!(undo)}</a>
        </Banner>
    };
    Some(banner.into_any())
}

fn link(order: paths::Path, product: &str) -> paths::Link {
    order.query("product", product)
}

fn card(id: &Id, terms: &Package, status: &Status, kinds: &[AllowanceKind]) -> AnyView {
    let (current, start) = (status.package.as_ref(), next_start(status));
    let state = current.filter(|package| package.product == *id).map(|package| package.state);
    let is_next = current.is_some_and(|package| package.next.as_ref() == Some(id));
    let badge = match state {
        Some(PackageState::Active) => Some((Tone::Info, t!("packages-yours"))),
        Some(PackageState::Ending) => Some((Tone::Warn, t!("packages-cancelled"))),
        Some(PackageState::Reserved) => Some((Tone::Warn, t!("packages-reserved"))),
        None => is_next.then(|| (Tone::Good, t!("packages-from", on = text::day(start)))),
    };
    let action = match state {
        Some(PackageState::Ending) => None,
        Some(_) => Some((paths::CANCEL_PACKAGE, "packages-cancel", Look::Quiet)),
        None if is_next => None,
        None if current.is_some_and(|package| package.period.is_some()) => {
            Some((paths::BOOK_PACKAGE, "packages-switch", Look::Secondary))
        }
        None => Some((paths::BOOK_PACKAGE, "packages-book", Look::Secondary)),
    };
    let action = action.map(|(order, words, look)| {
        let words = t!(words, package = text::product(id));
        view! { <div class="card-foot"><Button href=link(order, id) look>{words}</Button></div> }
    });
    view! {
        <Card title=text::product(id) nostrip:badge=badge look=if state.is_some() { "chosen" } else { "" }>
            <p class="figure modest">
                {text::money(*terms.fee.at(start))}
                <small>{format!(" {}", t!("packages-per-days", days = terms.days.get()))}</small>
            </p>
            <Facts>{terms::of_package(terms, start, kinds)}</Facts>
            {terms::less_in_the_eu(status, id, start).map(|text| view! { <p class="product-warning">{text}</p> })}
            {terms::example(terms.example)}
            {action}
        </Card>
    }
    .into_any()
}
