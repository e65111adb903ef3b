//! The cheapest package for a line's own use.

use charging::advice::{Advice, Candidate, Verdict};
use charging::units::Unit;
use charging::{Id, Period, Status};

use super::{link, next_start, terms};
use crate::frame::language;
use crate::pages::prelude::*;

fn own_package(status: &Status) -> Option<&Id> {
    status.package.as_ref().map(|package| &package.product)
}

/// The package to choose, and why, in one sentence.
fn verdict<'a>(status: &Status, advice: &'a Advice) -> Option<(&'a Candidate, String)> {
    let (pick, verdict) = advice.verdict(own_package(status))?;
    let (package, periods) = (text::product(&pick.package), advice.periods.len());
    let money = |amount| language().money(amount);
    let why = match verdict {
        Verdict::Book => t!("advice-best", package = package),
        Verdict::Stay => t!("advice-stay", package = package),
        Verdict::Saves(saving) => {
            t!("advice-saves", package = package, saving = money(saving), periods = periods)
        }
        Verdict::LastsLonger { dearer_by } => {
            t!("advice-lasts-longer", package = package, more = money(dearer_by), periods = periods)
        }
    };
    Some((pick, why))
}

pub(super) fn teaser(status: &Status, advice: Option<&Advice>) -> Option<AnyView> {
    let (_, detail) = verdict(status, advice?)?;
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
    let (pick, why) = verdict(status, advice)?;
    let span = Period { start: advice.periods.first()?.start, end: advice.periods.last()?.end };
    let card = |candidate| card(candidate, candidate == pick, status, advice.periods.len());
    let cards = advice.candidates.iter().map(card);
    let view = view! {
        <Hero label=t!("advice-fits") figure=text::product(&pick.package)>
            <p class="hero-note">{Icon::CHECK.view()}{why}</p>
        </Hero>
        <div class="grid products">{cards.collect_view()}</div>
        <p class="muted small">{t!("advice-method", span = language().period(span))}</p>
    };
    Some(view.into_any())
}

fn card(candidate: &Candidate, is_best: bool, status: &Status, periods: usize) -> AnyView {
    let (id, catalogue) = (&candidate.package, text::catalogue());
    let (is_own, start) = (own_package(status) == Some(id), next_start(status));
    let is_next = status.package.as_ref().is_some_and(|package| package.next.as_ref() == Some(id));
    let badge = match (is_own, is_best) {
        (true, _) => Some((Tone::Info, t!("packages-yours"))),
        _ if is_next => Some((Tone::Good, t!("packages-from", on = text::day(start)))),
        (false, true) => Some((Tone::Good, t!("advice-our-pick"))),
        (false, false) => None,
    };
    let ran_out: Vec<_> = candidate.ran_out.iter().map(|&kind| text::allowance(kind)).collect();
    let ran_out = if ran_out.is_empty() { t!("advice-nothing") } else { ran_out.join(", ") };
    let stopped = (candidate.stopped_bytes > 0)
        .then(|| t!("advice-stopped", volume = text::units(Unit::Bytes, candidate.stopped_bytes)));
    let warnings = stopped.into_iter().chain(terms::less_in_the_eu(status, id, start));
    let action = (!is_own && !is_next && status.deactivation.is_none()).then(|| {
        let runs = status.package.as_ref().is_some_and(|package| package.period.is_some());
        let words =
            t!(if runs { "packages-switch" } else { "packages-book" }, package = text::product(id));
        let look = if is_best { Look::Primary } else { Look::Secondary };
        view! { <div class="card-foot"><Button href=link(paths::BOOK_PACKAGE, id) look>{words}</Button></div> }
    });
    view! {
        <Card title=text::product(id) nostrip:badge=badge look=if is_best { "chosen" } else { "" }>
            <p class="figure modest">
                {language().money(candidate.total())}
                <small>{format!(" {}", t!("advice-for-periods", periods = periods))}</small>
            </p>
            <Facts>
                <Fact label=t!("advice-fees")>{language().money(candidate.fees)}</Fact>
                <Fact label=t!("advice-usage")>{language().money(candidate.usage)}</Fact>
                <Fact label=t!("advice-ran-out")>{ran_out}</Fact>
            </Facts>
            {warnings.map(|text| view! { <p class="product-warning">{text}</p> }).collect_view()}
            {terms::example(catalogue.packages.get(id).is_some_and(|terms| terms.example))}
            {action}
        </Card>
    }
    .into_any()
}
