//! Booking, switching and cancelling a package.

use charging::catalogue::Package;
use charging::{Id, Instant, PackageState, PackageStatus, Status};

use super::{overview, prelude::*};

pub fn page(status: &Status) -> impl IntoView {
    let catalogue = say::catalogue();
    let own = status.package.as_ref();
    let start = next_start(status);
    let is_own =
        |id: &Id| own.is_some_and(|own| own.product == *id || own.next.as_ref() == Some(id));
    let mut offered: Vec<_> = (catalogue.packages.iter())
        .filter(|(id, terms)| {
            status.credit.is_some() && (terms.on_sale.is_open(status.now) || is_own(id))
        })
        .collect();
    offered.sort_by_key(|(_, terms)| *terms.fee.at(start));

    let lead = match own.and_then(|own| own.period) {
        _ if status.credit.is_none() => t!("packages-prepaid-only"),
        Some(period) => t!("packages-lead-switch", on = say::day(period.end)),
        None => t!("packages-lead-book"),
    };
    let cards = offered.into_iter().map(|(id, terms)| card(id, terms, own, start)).collect_view();
    view! {
        <Page title=t!("nav-packages") lead wide=true>
            {own.and_then(pending_change)}
            {own.and_then(overview::shortfall)}
            <div class="grid">{cards}</div>
        </Page>
    }
}

/// When a package booked now would begin.
fn next_start(status: &Status) -> Instant {
    status.package.as_ref().and_then(|own| own.period).map_or(status.now, |period| period.end)
}

/// A switch or a cancellation that can still be undone.
fn pending_change(own: &PackageStatus) -> Option<AnyView> {
    let (title, text, undo) = match &own.renewal {
        None => {
            ("packages-cancelled", overview::ending(own, own.period?.end), "packages-undo-cancel")
        }
        Some(renewal) if own.next.is_some() => (
            "packages-switch-pending",
            overview::next_period(own, renewal)?,
            "packages-undo-switch",
        ),
        Some(_) => return None,
    };
    let banner = view! {
        <Banner title=t!(title)>
            <p>{text}</p>
            <a href=link("book", &own.product)>{t!(undo)}</a>
        </Banner>
    };
    Some(banner.into_any())
}

fn link(step: &str, product: &str) -> String {
    format!("/packages/{step}?product={product}")
}

fn card(id: &Id, terms: &Package, own: Option<&PackageStatus>, start: Instant) -> AnyView {
    let state = own.filter(|own| own.product == *id).map(|own| own.state);
    let is_next = own.is_some_and(|own| own.next.as_ref() == Some(id));
    let badge = match state {
        Some(PackageState::Active) => Some((Tone::Info, t!("packages-yours"))),
        Some(PackageState::Ending) => Some((Tone::Warn, t!("packages-cancelled"))),
        Some(PackageState::Reserved) => Some((Tone::Warn, t!("packages-reserved"))),
        None => is_next.then(|| (Tone::Good, t!("packages-from", on = say::day(start)))),
    };
    let action = match state {
        Some(PackageState::Ending) => None,
        Some(_) => Some(("cancel", "packages-cancel", Look::Quiet)),
        None if is_next => None,
        None if own.is_some_and(|own| own.period.is_some()) => {
            Some(("book", "packages-switch", Look::Secondary))
        }
        None => Some(("book", "packages-book", Look::Secondary)),
    };
    let action = action.map(|(step, words, look)| {
        let words = t!(words, package = say::product(id));
        view! { <div class="card-foot"><Button href=link(step, id) look>{words}</Button></div> }
    });
    view! {
        <Card title=say::product(id) nostrip:badge=badge look=if state.is_some() { "chosen" } else { "" }>
            <p class="figure modest">
                {say::money(*terms.fee.at(start))}
                <small>{format!(" {}", t!("packages-per-days", days = terms.days.get()))}</small>
            </p>
            <Facts>{allowances(terms, start)}</Facts>
            {terms.example.then(|| view! { <p class="muted small">{t!("packages-example")}</p> })}
            {action}
        </Card>
    }
    .into_any()
}

fn allowances(terms: &Package, start: Instant) -> AnyView {
    let allowances = say::catalogue().package_allowances(terms, terms.period_from(start));
    let fact = |allowance: charging::Allowance| {
        let amount = allowance.limit.map(|limit| say::units(allowance.kind.unit(), limit));
        view! { <Fact label=say::allowance(allowance.kind)>{amount.unwrap_or_else(|| t!("unlimited"))}</Fact> }
    };
    allowances.into_iter().map(fact).collect_view().into_any()
}

/// Confirms a booking, a switch, or staying with the running package.
pub fn book(product: &Id, before: &Status, offer: Offer) -> impl IntoView {
    let catalogue = say::catalogue();
    let (package, start) = (say::product(product), next_start(before));
    let running = before.package.as_ref().filter(|own| own.period.is_some());
    let (title, lead, begins) = match running {
        Some(own) if own.product == *product => {
            ("packages-keep", "packages-keep-lead", say::date(start))
        }
        Some(_) => ("packages-switch", "packages-switch-lead", say::date(start)),
        None => ("packages-book", "packages-book-lead", t!("packages-at-once")),
    };
    let terms = catalogue.packages.get(product).map(|terms| {
        let fee = t!(
            "packages-fee-each",
            fee = say::money(*terms.fee.at(start)),
            days = terms.days.get()
        );
        let switch_fee = *terms.switch_fee.at(start);
        let is_switch = running.is_some_and(|own| own.product != *product);
        view! {
            {allowances(terms, start)}
            <Fact label=t!("packages-begins")>{begins}</Fact>
            <Fact label=t!("packages-fee")>{fee}</Fact>
            {(is_switch && switch_fee.is_positive()).then(|| view! {
                <Fact label=t!("packages-switch-fee")>{say::money(switch_fee)}</Fact>
            })}
        }
    });
    view! {
        <Page title=t!(title, package = package) lead=t!(lead) back="/packages">
            // Even when nothing is due today, the next period's fee is agreed to here.
            <Confirmation offer back="/packages" if_free=t!("order-and-pay")>{terms}</Confirmation>
        </Page>
    }
}

pub fn cancel(product: &Id, before: &Status, offer: Offer) -> impl IntoView {
    let package = say::product(product);
    let period = before.package.as_ref().and_then(|own| own.period);
    let (lead, ends) = match period {
        Some(period) => ("packages-cancel-lead", say::date(period.end)),
        None => ("packages-cancel-reserved-lead", t!("packages-at-once")),
    };
    view! {
        <Page title=t!("packages-cancel", package = package) lead=t!(lead) back="/packages">
            <Confirmation offer back="/packages" if_free=t!("packages-cancel-now")>
                <Fact label=t!("packages-ends")>{ends}</Fact>
            </Confirmation>
        </Page>
    }
}
