//! What is left, until when, and whether anything is about to cost money.

mod allowances;

use charging::{Money, PackageState, PackageStatus, Renewal, Status};

use super::{demo, prelude::*};
use crate::islands::Live;

pub fn page(status: &Status, in_demo: bool) -> impl IntoView {
    view! {
        <Page title=t!("nav-overview") wide=true islands=true>
            <Live target="figures".into() source="/overview/figures".into() label=t!("overview-live") />
            <div class="split">
                <div id="figures" class="stack">{figures(status)}</div>
                <div class="stack">{shortcuts()}{in_demo.then(demo::panel)}</div>
            </div>
        </Page>
    }
}

/// The part that follows usage as it arrives.
pub fn figures(status: &Status) -> AnyView {
    let deactivated = status.deactivation.map(|end| {
        view! { <Banner tone=Tone::Bad><p>{t!("overview-deactivated", on = say::date(end.at))}</p></Banner> }
    });
    let package = status.package.as_ref();
    (
        deactivated,
        status.credit.map(|credit| hero(credit, package)),
        package.and_then(shortfall),
        allowances::cards(status),
    )
        .into_any()
}

fn hero(credit: Money, package: Option<&PackageStatus>) -> impl IntoView {
    let note = package.and_then(|package| match (&package.renewal, package.period) {
        (Some(renewal @ Renewal { short: None, .. }), _) => Some((
            Icon::CHECK,
            format!("{} {}", next_period(package, renewal)?, t!("renewal-covered")),
        )),
        (None, Some(period)) => Some((Icon::CLOCK, ending(package, period.end))),
        _ => None,
    });
    view! {
        <Hero label=t!("credit") figure=say::credit(credit)>
            <Button href="/top-up" icon=Icon::PLUS>{t!("top-up-action")}</Button>
            {note.map(|(icon, text)| view! { <p class="hero-note">{icon.view()}{text}</p> })}
        </Hero>
    }
}

pub(super) fn ending(package: &PackageStatus, on: charging::Instant) -> String {
    t!("package-ends", package = say::product(&package.product), on = say::day(on))
}

/// "Renews on … for …", or the same for a pending switch.
pub(super) fn next_period(package: &PackageStatus, renewal: &Renewal) -> Option<String> {
    Some(t!(
        if package.next.is_some() { "package-switches" } else { "package-renews" },
        package = say::product(&renewal.product),
        on = say::day(renewal.on?),
        fee = say::money(renewal.fee),
    ))
}

/// Warns of a renewal that credit does not cover, and of a package that waits for credit.
pub(super) fn shortfall(package: &PackageStatus) -> Option<AnyView> {
    let renewal = package.renewal.as_ref()?;
    let short = say::shortfall(renewal.short?);
    let (title, text) = if package.state == PackageState::Reserved {
        let until = say::date(package.reserved_until?);
        (
            t!("package-reserved", package = say::product(&package.product)),
            t!("package-reserved-advice", short = short, until = until),
        )
    } else {
        (t!("renewal-short", short = short), next_period(package, renewal)?)
    };
    Some(view! { <Banner tone=Tone::Warn title><p>{text}</p></Banner> }.into_any())
}

fn shortcuts() -> impl IntoView {
    view! {
        <Card title=t!("overview-shortcuts")>
            <Rows>
                <Row href="/packages" icon=Icon::LAYERS title=t!("overview-to-packages") />
                <Row href="/statements" icon=Icon::DOCUMENT title=t!("overview-to-statements") />
                <Row href="/services/puk" icon=Icon::KEY title=t!("puk-title") />
            </Rows>
        </Card>
    }
}
