//! The cheapest package for a line's own use.

use charging::advice::{Advice, Candidate, Paid, Recommendation};
use charging::units::Unit;
use charging::{Id, Money, Status};

use super::{link, next_start, terms};
use crate::frame::language;
use crate::pages::prelude::*;

fn own_package(status: &Status) -> Option<&Id> {
    status.package.as_ref().map(|package| &package.product)
}

/// `None` stands for no package.
fn package_of<'a>(candidate: &'a Candidate, advice: &Advice) -> Option<&'a Id> {
    (*candidate != advice.without_package).then_some(&candidate.package)
}

fn name(package: Option<&Id>) -> String {
    package.map_or_else(|| t!("overview-no-package"), |id| text::product(id))
}

/// What to choose, unless it is too early to say, and why in one sentence.
fn recommendation<'a>(status: &Status, advice: &'a Advice) -> (Option<&'a Candidate>, String) {
    let (pick, why) = advice.recommendation(own_package(status));
    let package = package_of(pick, advice).map(|id| text::product(id));
    let with = match &package {
        Some(package) => t!("advice-with", package = package),
        None => t!("advice-without"),
    };
    let (periods, money) = (advice.periods.len(), |amount| language().money(amount));
    let text = match (why, package) {
        (Recommendation::UseHasChanged, _) => return (None, t!("advice-use-changed")),
        (Recommendation::Stay, Some(package)) => t!("advice-stay", package = package),
        (Recommendation::Stay, None) => t!("advice-stay-without"),
        (Recommendation::SuitsBetter, _) => t!("advice-suits-better", with = with),
        (Recommendation::Saves(saving), _) => {
            t!("advice-saves", with = with, saving = money(saving), periods = periods)
        }
        (Recommendation::LastsLonger { dearer_by }, _) => {
            t!("advice-lasts-longer", with = with, more = money(dearer_by), periods = periods)
        }
    };
    (Some(pick), text)
}

pub(super) fn teaser(status: &Status, advice: Option<&Advice>) -> Option<AnyView> {
    let (_, detail) = recommendation(status, advice?);
    let row = view! { <Row href=paths::PACKAGE_ADVICE icon=Icon::CHECK title=t!("advice-title") detail /> };
    Some(row.into_any())
}

pub fn page(status: &Status, advice: Option<&Advice>) -> impl IntoView {
    let body = advice.and_then(|advice| comparison(status, advice)).unwrap_or_else(|| {
        let why =
            if status.credit.is_some() { "advice-too-early" } else { "packages-prepaid-only" };
        view! { <Banner><p>{t!(why)}</p></Banner> }.into_any()
    });
    view! { <Page title=t!("advice-title") lead=t!("advice-lead") back=paths::PACKAGES wide=true>{body}</Page> }
}

fn comparison(status: &Status, advice: &Advice) -> Option<AnyView> {
    let (pick, why) = recommendation(status, advice);
    let head = match pick {
        Some(pick) => view! {
            <Hero label=t!("advice-fits") figure=name(package_of(pick, advice))>
                <p class="hero-note">{Icon::CHECK.view()}{why}</p>
            </Hero>
        }
        .into_any(),
        None => view! { <Banner><p>{why}</p></Banner> }.into_any(),
    };
    let span = language().period(advice.span()?);
    let cards = advice.choices().into_iter().map(|it| card(it, Some(it) == pick, status, advice));
    let view = view! {
        {head}
        {paid(advice.paid, &span)}
        <div class="grid products">{cards.collect_view()}</div>
        <p class="muted small">{t!("advice-method")}</p>
    };
    Some(view.into_any())
}

fn costs(fees: Money, add_ons: Money, usage: Money) -> AnyView {
    view! {
        <Fact label=t!("advice-fees")>{language().money(fees)}</Fact>
        <Fact label=t!("add-on-section")>{language().money(add_ons)}</Fact>
        <Fact label=t!("advice-usage")>{language().money(usage)}</Fact>
    }
    .into_any()
}

fn paid(paid: Paid, span: &str) -> AnyView {
    view! {
        <Card title=t!("advice-paid", span = span)>
            <Facts>
                {costs(paid.fees, paid.add_on_fees, paid.usage)}
                <Fact label=t!("advice-total") total=true>{language().money(paid.total())}</Fact>
            </Facts>
        </Card>
    }
    .into_any()
}

fn against_paid(candidate: &Candidate, advice: &Advice) -> String {
    match advice.saving(candidate) {
        saving if saving.is_positive() => t!("advice-less", amount = language().money(saving)),
        saving if saving.is_negative() => t!("advice-more", amount = language().money(-saving)),
        _ => t!("advice-same"),
    }
}

/// The order that makes `package` the line's own.
fn action(package: Option<&Id>, is_best: bool, status: &Status) -> Option<AnyView> {
    let current = status.package.as_ref();
    let runs = current.is_some_and(|package| package.period.is_some());
    let (order, words, id) = match package {
        Some(id) if runs => (paths::BOOK_PACKAGE, "packages-switch", id),
        Some(id) => (paths::BOOK_PACKAGE, "packages-book", id),
        None => {
            let renewing = current.filter(|package| package.renewal.is_some())?;
            (paths::CANCEL_PACKAGE, "packages-cancel", &renewing.product)
        }
    };
    let words = t!(words, package = text::product(id));
    let look = if is_best { Look::Primary } else { Look::Secondary };
    let button =
        view! { <div class="card-foot"><Button href=link(order, id) look>{words}</Button></div> };
    Some(button.into_any())
}

fn card(candidate: &Candidate, is_best: bool, status: &Status, advice: &Advice) -> AnyView {
    let (package, catalogue) = (package_of(candidate, advice), text::catalogue());
    let (is_own, start) = (own_package(status) == package, next_start(status));
    let next = status.package.as_ref().and_then(|package| package.next.as_ref());
    let is_next = next.is_some() && next == package;
    let badge = match (is_own, is_best) {
        (true, _) if package.is_none() => Some((Tone::Info, t!("advice-as-now"))),
        (true, _) => Some((Tone::Info, t!("packages-yours"))),
        _ if is_next => Some((Tone::Good, t!("packages-from", on = text::day(start)))),
        (false, true) => Some((Tone::Good, t!("advice-our-pick"))),
        (false, false) => None,
    };
    let listed = |label: String, items: Vec<String>| {
        (!items.is_empty()).then(|| view! { <Fact label>{items.join(", ")}</Fact> })
    };
    let ran_out = candidate.ran_out.iter().map(|&kind| text::allowance(kind)).collect();
    let add_ons = candidate.add_ons.iter().map(|(id, n)| format!("{n} × {}", text::product(id)));
    let lists =
        (listed(t!("advice-ran-out"), ran_out), listed(t!("advice-needed"), add_ons.collect()));
    let stopped = (candidate.stopped_bytes > 0)
        .then(|| t!("advice-stopped", volume = text::units(Unit::Bytes, candidate.stopped_bytes)));
    let less_in_the_eu = package.and_then(|id| terms::less_in_the_eu(status, id, start));
    let warnings = stopped.into_iter().chain(less_in_the_eu);
    let can_choose = !is_own && !is_next && status.deactivation.is_none();
    let is_example = package.and_then(|id| catalogue.packages.get(id)).is_some_and(|it| it.example);
    view! {
        <Card title=name(package) nostrip:badge=badge look=if is_best { "chosen" } else { "" }>
            <p class="figure modest">
                {language().money(candidate.total())}
                <small>{format!(" {}", against_paid(candidate, advice))}</small>
            </p>
            <Facts>{costs(candidate.fees, candidate.add_on_fees, candidate.usage)}{lists}</Facts>
            {warnings.map(|text| view! { <p class="product-warning">{text}</p> }).collect_view()}
            {terms::example(is_example)}
            {can_choose.then(|| action(package, is_best, status))}
        </Card>
    }
    .into_any()
}
