//! The rows, grouped by day. Each opens to why it cost what it did.

use charging::breakdown::{Filter, Topic};
use charging::statement::{Item, Row as StatementRow};
use charging::{Destination, VatBasis, calendar};
use strum::IntoEnumIterator;

use super::{Choice, DisputeState, Entry, Span, Usage, dispute, named};
use crate::frame::language;
use crate::pages::prelude::*;
use crate::pages::statements;

pub(super) fn view(usage: &Usage<'_>) -> AnyView {
    let date = |entry: &Entry<'_>| calendar::date_of(entry.row.at);
    let days = usage.entries.chunk_by(|a, b| date(a) == date(b)).filter_map(|entries| {
        let title = named(date(entries.first()?));
        Some(view! { <div class="entries"><h3>{title}</h3>{entries.iter().map(entry).collect_view()}</div> })
    });
    let empty = usage.entries.is_empty().then(|| {
        let filtered = usage.choice.filter != Filter::default();
        view! { <p class="nothing">{t!(if filtered { "usage-no-match" } else { "usage-nothing" })}</p> }
    });
    let download = match usage.choice.span {
        Span::Month(month) => statements::of_month(*month),
        Span::Package(_, period) => statements::of_period(*period),
    };
    view! {
        <section class="card" id="rows">
            <div class="card-head">
                <h2>{t!("usage-rows")}</h2>
                <Button href=download.query("format", "pdf") look=Look::Quiet icon=Icon::DOWNLOAD>
                    {t!("usage-download")}
                </Button>
            </div>
            {filters(usage.choice)}
            {days.collect_view()}
            {empty}
            {(usage.pages > 1).then(|| pager(usage.choice, usage.pages))}
            <p class="muted small">{t!("usage-privacy")}</p>
        </section>
    }
    .into_any()
}

fn filters(choice: Choice<'_>) -> AnyView {
    let filter = choice.filter;
    let chip = |to: Filter, current: bool, label: String| {
        let href = format!("{}#rows", choice.filtered(to));
        view! { <a href=href aria-current=current.then_some("true")>{label}</a> }
    };
    let topics = [None].into_iter().chain(Topic::iter().map(Some)).map(|topic| {
        let label =
            topic.map_or_else(|| t!("usage-all"), |topic| t!(&format!("usage-topic-{topic}")));
        chip(Filter { topic, ..filter }, topic == filter.topic, label)
    });
    let toggled = Filter { only_costs: !filter.only_costs, ..filter };
    view! {
        <div class="usage-filters" role="group" aria-label=t!("usage-filters")>
            {topics.collect_view()}
            {chip(toggled, filter.only_costs, t!("usage-only-costs"))}
        </div>
    }
    .into_any()
}

fn pager(choice: Choice<'_>, pages: usize) -> AnyView {
    let link = |page: usize| {
        (1..=pages).contains(&page).then(|| format!("{}#rows", Choice { page, ..choice }))
    };
    let (newer, older) = (link(choice.page - 1), link(choice.page + 1));
    view! { <Pager newer older>{t!("usage-page", page = choice.page, pages = pages)}</Pager> }
        .into_any()
}

fn entry(entry: &Entry<'_>) -> AnyView {
    let recourse = match &entry.recourse {
        DisputeState::None | DisputeState::RefundOf(_) => None,
        DisputeState::Until(_) => {
            let href = paths::DISPUTE.with(&entry.id);
            Some(
                view! { <Button href look=Look::Secondary>{t!("dispute-action")}</Button> }
                    .into_any(),
            )
        }
        past => dispute::standing(past),
    };
    view! {
        <details class="entry">
            <summary class="row">{summary(entry.row, remark(&entry.recourse))}{Icon::NEXT.view()}</summary>
            <div class="why">{why(entry.row)}{recourse}</div>
        </details>
    }
    .into_any()
}

pub(super) fn remark(recourse: &DisputeState) -> Option<String> {
    match recourse {
        DisputeState::None | DisputeState::Until(_) => None,
        DisputeState::Refunded { .. } | DisputeState::Disputed { upheld: Some(true), .. } => {
            Some(t!("usage-refunded"))
        }
        DisputeState::Disputed { .. } => Some(t!("usage-disputed")),
        DisputeState::RefundOf(charge) => {
            Some(language().refund_for(&text::catalogue(), charge).into_owned())
        }
    }
}

/// What it was, when, and what it cost.
pub(in crate::pages) fn summary(row: &StatementRow, remark: Option<String>) -> AnyView {
    let (language, catalogue) = (language(), text::catalogue());
    let mut title = language.row(&catalogue, row).into_owned();
    let mut details = vec![language.time(row.at)];
    let mut included = false;
    if let Item::Usage { usage, .. } = &row.item {
        let reason = &usage.reason;
        if let Some(peer) = &usage.peer {
            title = format!("{title} {peer}");
        }
        if row.topic() != Topic::Messages || reason.used > 1 {
            details.push(language.quantity(reason.used, usage.kind.unit()));
        }
        if let Some(Destination::Abroad(country)) = reason.to {
            details.push(language.country(&catalogue, country).into_owned());
        }
        let visited = reason.visited.map(|country| language.country(&catalogue, country));
        details.extend(visited.map(|country| t!("usage-roaming", country = country)));
        included = !reason.draws.is_empty();
    }
    details.extend(remark);
    let (class, amount) = match row.charge {
        charge if charge.is_negative() => ("amount gain", format!("+{}", language.price(-charge))),
        charge if charge.is_positive() => ("amount", language.price(charge)),
        _ => ("amount none", t!(if included { "usage-included" } else { "usage-free" })),
    };
    let net = (row.basis == VatBasis::Net && !row.charge.is_zero())
        .then(|| view! { " "<small>{language.basis(row.basis).into_owned()}</small> });
    let icon = match row.topic() {
        Topic::Calls => Icon::PHONE,
        Topic::Messages => Icon::SPEECH,
        Topic::Data => Icon::TRAFFIC,
        Topic::Money => Icon::CARD,
    };
    view! {
        <span class="row-icon">{icon.view()}</span>
        <span class="row-text"><strong>{title}</strong><span>{details.join(" · ")}</span></span>
        <span class=class>{amount}{net}</span>
    }
    .into_any()
}

/// The sum in plain words, and the clauses that it rests on.
pub(in crate::pages) fn why(row: &StatementRow) -> AnyView {
    let explanation = language().explain_row(&text::catalogue(), row);
    let sources = (!explanation.sources.is_empty())
        .then(|| t!("usage-sources", sources = explanation.sources.join("; ")));
    let sentences = explanation.sentences.into_iter().map(|sentence| view! { <p>{sentence}</p> });
    view! {
        {row.is_cost().then(|| view! { <strong>{t!("usage-why")}</strong> })}
        {sentences.collect_view()}
        {sources.map(|sources| view! { <p class="muted small">{sources}</p> })}
    }
    .into_any()
}
