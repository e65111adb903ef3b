//! What falls due and what will pay for it, in words, for each page that speaks of it.

use charging::{Cover, Due, PackageStatus, Status, Timestamp, TopUpState, Trigger};

use super::prelude::*;
use crate::frame::language;

/// The next renewals, if they are all covered.
pub(super) fn covered(status: &Status) -> Option<String> {
    let forecast = &status.forecast;
    let by = match forecast.cover() {
        _ if forecast.due.is_empty() => return None,
        Cover::Short(_) => return None,
        Cover::Credit => t!("renewal-covered", count = forecast.due.len()),
        Cover::AutoTopUp => t!("renewal-covered-by-rule", amount = text::money(forecast.top_ups)),
    };
    Some(format!("{} {by}", renewals(status)))
}

/// A title and a text, if something that falls due is not covered.
pub(super) fn shortfall(status: &Status) -> Option<(String, String)> {
    let forecast = &status.forecast;
    let short = forecast.cover().short()?;
    let waiting = forecast.reserved().and_then(|due| Some((&due.product, due.cover.short()?)));
    let (title, text) = match waiting {
        Some((package, short)) => {
            let until = language().until(status.package.as_ref()?.reserved_until?);
            (
                t!("package-reserved", package = text::product(package)),
                t!("package-reserved-advice", short = text::shortfall(short), until = until),
            )
        }
        None => {
            let (short, count) = (text::shortfall(short), forecast.due.len());
            (t!("renewal-short", short = short, count = count), renewals(status))
        }
    };
    Some((
        title,
        [Some(text), why_not_by_rule(status)].into_iter().flatten().collect::<Vec<_>>().join(" "),
    ))
}

pub(super) fn warning(status: &Status) -> Option<AnyView> {
    let (title, text) = shortfall(status)?;
    Some(view! { <Banner tone=Tone::Warn title><p>{text}</p></Banner> }.into_any())
}

fn why_not_by_rule(status: &Status) -> Option<String> {
    let plan = status.forecast.rule?.plan;
    Some(match (status.top_up_state()?, plan.trigger) {
        (TopUpState::Paused, _) => t!("renewal-rule-paused"),
        (TopUpState::On, Trigger::Under(threshold)) if status.forecast.top_ups.is_zero() => {
            t!("renewal-rule-threshold", threshold = text::money(threshold))
        }
        (TopUpState::On, _) if status.forecast.low_ceiling().is_none() => t!("renewal-rule-short"),
        _ => t!("renewal-rule-ceiling", ceiling = text::money(plan.ceiling)),
    })
}

/// A sentence for each.
fn renewals(status: &Status) -> String {
    let sentence = |due: &Due| {
        let (package, fee) = (text::product(&due.product), text::money(due.fee));
        let Some(on) = due.on else {
            return t!("package-starts-soon", package = package, fee = fee);
        };
        let key = match &status.package {
            Some(current) if current.next.as_ref() == Some(&due.product) => "package-switches",
            Some(current) if current.product == due.product && status.forecast.due.len() == 1 => {
                "package-renews"
            }
            _ => "package-renews-by-name",
        };
        t!(key, package = package, on = language().upcoming(on, status.now), fee = fee)
    };
    status.forecast.due.iter().map(sentence).collect::<Vec<_>>().join(" ")
}

pub(super) fn ending(package: &PackageStatus, end: Timestamp, now: Timestamp) -> String {
    t!("package-ends", package = text::product(&package.product), on = language().ending(end, now))
}
