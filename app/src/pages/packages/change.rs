//! Confirming a change of package.

use charging::{Id, Money, Status};

use super::{link, next_start, terms};
use crate::frame::language;
use crate::pages::prelude::*;

/// Confirms a booking, a switch, or staying with the running package.
pub fn book(product: &Id, before: &Status, offer: Offer) -> AnyView {
    let reserved = before.forecast.reserved().filter(|due| due.product != *product);
    if let (Some(reserved), Funds::Short(short)) = (reserved, offer.funds) {
        return cancel_first(product, &reserved.product, short);
    }
    let catalogue = text::catalogue();
    let (package, start) = (text::product(product), next_start(before));
    let running = before.package.as_ref().filter(|package| package.period.is_some());
    let (title, lead, begins) = match running {
        Some(current) if current.product == *product => {
            ("packages-keep", "packages-keep-lead", language().starting(start))
        }
        Some(_) => ("packages-switch", "packages-switch-lead", language().starting(start)),
        None => ("packages-book", "packages-book-lead", t!("packages-at-once")),
    };
    let less_in_the_eu = terms::less_in_the_eu(before, product, start);
    let terms = catalogue.packages.get(product).map(|terms| {
        let fee = t!(
            "packages-fee-each",
            fee = text::money(*terms.fee.at(start)),
            days = terms.days.get()
        );
        let switch_fee = *terms.switch_fee.at(start);
        let is_switch = running.is_some_and(|package| package.product != *product);
        view! {
            {terms::of_package(terms, start, &[])}
            <Fact label=t!("packages-begins")>{begins}</Fact>
            <Fact label=t!("packages-fee")>{fee}</Fact>
            {(is_switch && switch_fee.is_positive()).then(|| view! {
                <Fact label=t!("packages-switch-fee")>{text::money(switch_fee)}</Fact>
            })}
        }
    });
    view! {
        <Page title=t!(title, package = package) lead=t!(lead) back=paths::PACKAGES>
            {dropped(product, before)}
            {less_in_the_eu.map(|text| view! { <Banner tone=Tone::Warn title=t!("packages-less-eu-title")><p>{text}</p></Banner> })}
            {catalogue.packages.get(product).and_then(|terms| terms::example(terms.example))}
            // Even when nothing is due today, the next period's fee is agreed to here.
            <Confirmation offer back=paths::PACKAGES if_free=t!("order-and-pay")>{terms}</Confirmation>
        </Page>
    }
    .into_any()
}

/// The top-up that this booking needs could start the reserved package instead.
fn cancel_first(product: &Id, reserved: &Id, short: Money) -> AnyView {
    let (package, other) = (text::product(product), text::product(reserved));
    let short = text::shortfall(short);
    let title = t!("package-reserved", package = other);
    let why = t!("packages-cancel-first", package = package, reserved = other, short = short);
    let cancel = t!("packages-cancel", package = other);
    let href = link(paths::CANCEL_PACKAGE, reserved);
    view! {
        <Page title=t!("packages-book", package = package) back=paths::PACKAGES>
            <Banner tone=Tone::Warn title><p>{why}</p></Banner>
            <Actions><Button href>{cancel}</Button></Actions>
        </Page>
    }
    .into_any()
}

/// Names the pending switch or the reservation that goes with an order for `product`.
fn dropped(product: &Id, before: &Status) -> Option<AnyView> {
    let package = text::product(before.dropped_by(product)?);
    let text = match before.forecast.reserved() {
        Some(_) => t!("packages-drops-reservation", package = package),
        None => t!("packages-drops-switch", package = package),
    };
    Some(view! { <Banner tone=Tone::Warn><p>{text}</p></Banner> }.into_any())
}

pub fn cancel(product: &Id, before: &Status, offer: Offer) -> impl IntoView {
    let package = text::product(product);
    let period = before.package.as_ref().and_then(|package| package.period);
    let (lead, ends) = match period {
        Some(period) => ("packages-cancel-lead", language().until(period.end)),
        None => ("packages-cancel-reserved-lead", t!("packages-at-once")),
    };
    view! {
        <Page title=t!("packages-cancel", package = package) lead=t!(lead) back=paths::PACKAGES>
            {dropped(product, before)}
            <Confirmation offer back=paths::PACKAGES if_free=t!("packages-cancel-now")>
                <Fact label=t!("packages-ends")>{ends}</Fact>
            </Confirmation>
        </Page>
    }
}
