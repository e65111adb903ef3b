//! A product's terms, as facts.

use charging::catalogue::{EuData, Package};
use charging::units::Unit;
use charging::{Allowance, AllowanceKind, Status, Timestamp};

use crate::pages::prelude::*;

fn volume(bytes: u64) -> String {
    text::units(Unit::Bytes, bytes)
}

pub fn allowance(allowance: Allowance) -> AnyView {
    let amount = allowance.limit.map(|limit| text::units(allowance.kind.unit(), limit));
    view! { <Fact label=text::allowance(allowance.kind)>{amount.unwrap_or_else(|| t!("unlimited"))}</Fact> }
        .into_any()
}

/// The figure that holds, and the two that it is the higher of.
pub fn eu_data(eu_data: EuData) -> AnyView {
    let both = t!(
        "packages-eu-figures",
        contract = volume(eu_data.contract),
        legal = volume(eu_data.legal)
    );
    view! {
        <div>
            <dt>{text::allowance(AllowanceKind::EuData)}</dt>
            <dd>{volume(eu_data.bytes())}</dd>
            <dd class="product-aside">{both}</dd>
        </div>
    }
    .into_any()
}

pub fn speed((down, up): (u32, u32)) -> AnyView {
    view! { <Fact label=t!("prices-speed")>{format!("{down} / {up}\u{a0}Mbit/s")}</Fact> }
        .into_any()
}

/// A period's allowances. Those of `compared` that it lacks get a row too, so that rows line up.
pub fn of_package(terms: &Package, start: Timestamp, compared: &[AllowanceKind]) -> AnyView {
    let (catalogue, period) = (text::catalogue(), terms.period_from(start));
    let given = catalogue.package_allowances(terms, period);
    let eu = catalogue.package_eu_data(terms, period);
    let kinds =
        if compared.is_empty() { terms.allowances.kinds().collect() } else { compared.to_vec() };
    let fact = |kind: AllowanceKind| {
        match (given.iter().find(|given| given.kind == kind), eu) {
        (Some(_), Some(eu)) if kind == AllowanceKind::EuData => eu_data(eu),
        (Some(&current), _) => allowance(current),
        (None, _) => view! {
            <Fact label=text::allowance(kind)><span class="product-lacks">{t!("packages-not-included")}</span></Fact>
        }
        .into_any(),
    }
    };
    (kinds.into_iter().map(fact).collect_view(), terms.speed.map(speed)).into_any()
}

/// Says so if `product` gives less data in the EU than the line's own package would.
pub fn less_in_the_eu(status: &Status, product: &str, start: Timestamp) -> Option<String> {
    let catalogue = text::catalogue();
    let in_the_eu = |id: &str| {
        let terms = catalogue.packages.get(id)?;
        Some(catalogue.package_eu_data(terms, terms.period_from(start))?.bytes())
    };
    let (current, other) = (in_the_eu(&status.package.as_ref()?.product)?, in_the_eu(product)?);
    (other < current).then(|| t!("packages-less-eu", own = volume(current), other = volume(other)))
}

pub fn example(is_example: bool) -> Option<AnyView> {
    is_example.then(|| view! { <p class="muted small">{t!("packages-example")}</p> }.into_any())
}
