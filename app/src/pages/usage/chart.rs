//! A bar for each day. Each is a link that says its figure, so the chart is its own text
//! alternative. On phones the bars stand in weeks, which leaves each wide enough for a thumb.

use charging::VatBasis;
use charging::breakdown::{Figures, Filter, Measure};
use chrono::{Datelike, NaiveDate, Weekday};
use strum::IntoEnumIterator;

use super::{Choice, Usage, named};
use crate::frame::language;
use crate::pages::prelude::*;

/// In per cent of the highest, so that a little is never drawn as nothing.
const LOWEST_BAR: u64 = 4;

pub(super) fn view(usage: &Usage<'_>) -> AnyView {
    let (choice, measure) = (usage.choice, usage.choice.measure);
    let chosen = usage.days.iter().find(|(date, _)| Some(*date) == choice.filter.day);
    let peak = usage.days.iter().max_by_key(|(_, figures)| figures.size(measure));
    let peak = peak.filter(|(_, figures)| figures.size(measure) > 0);
    let most = peak.map_or(1, |(_, figures)| figures.size(measure));
    let caption = match peak {
        Some((date, figures)) => {
            t!("usage-peak", figure = figure(figures, measure), day = language().day(*date))
        }
        None => t!("usage-no-peak"),
    };
    let first = usage.days.first().map_or(usage.today, |day| day.0);
    let weekdays = first.week(Weekday::Mon).first_day().iter_days().take(7).map(|date| {
        view! { <span>{language().weekday(date).chars().take(2).collect::<String>()}</span> }
    });
    let bars = usage.days.iter().map(|(date, figures)| bar(usage, *date, figures, most));
    let class = format!("days from-{}", first.weekday().number_from_monday());
    view! {
        {tabs(choice, &usage.total)}
        <figure class="chart">
            <div class="weekdays" aria-hidden="true">{weekdays.collect_view()}</div>
            <ol class=class aria-label=t!("usage-chart", measure = name(measure))>{bars.collect_view()}</ol>
            <figcaption class="muted small">{caption}</figcaption>
        </figure>
        {chosen.map(|(date, figures)| day(choice, *date, figures))}
    }
    .into_any()
}

fn tabs(choice: Choice<'_>, total: &Figures) -> AnyView {
    let tabs = Measure::iter().map(|measure| {
        let (href, current) = (Choice { measure, ..choice }.to_string(), measure == choice.measure);
        view! {
            <a href=href aria-current=current.then_some("true")>
                <span>{name(measure)}</span>" "<strong>{figure(total, measure)}</strong>
            </a>
        }
    });
    view! { <div class="measures">{tabs.collect_view()}</div> }.into_any()
}

fn bar(usage: &Usage<'_>, date: NaiveDate, figures: &Figures, most: u64) -> AnyView {
    let (choice, number) = (usage.choice, date.day().to_string());
    if date > usage.today {
        return view! { <li class="ahead" aria-hidden="true"><span>{number}</span></li> }
            .into_any();
    }
    let height = match figures.size(choice.measure) {
        0 => 0,
        size => (size.saturating_mul(100) / most).max(LOWEST_BAR),
    };
    let chosen = choice.filter.day == Some(date);
    let href = choice.filtered(Filter { day: (!chosen).then_some(date), ..choice.filter });
    let label = format!("{}: {}", named(date), figure(figures, choice.measure));
    view! {
        <li>
            <a href=format!("{href}#days") aria-label=label.clone() title=label.clone() aria-current=chosen.then_some("true")>
                <svg aria-hidden="true">
                    <rect y=format!("{}%", 100 - height) width="100%" height="110%" rx="3" />
                </svg>
                <span>{number}</span>
            </a>
        </li>
    }
    .into_any()
}

fn day(choice: Choice<'_>, date: NaiveDate, figures: &Figures) -> AnyView {
    let all_days = choice.filtered(Filter { day: None, ..choice.filter });
    let facts = Measure::iter().map(|measure| {
        view! { <div><dt>{name(measure)}</dt><dd>{figure(figures, measure)}</dd></div> }
    });
    view! {
        <div class="chosen-day">
            <h3>{named(date)}</h3>
            <a href=format!("{all_days}#days")>{t!("usage-all-days")}</a>
            <dl>{facts.collect_view()}</dl>
        </div>
    }
    .into_any()
}

fn name(measure: Measure) -> String {
    t!(&format!("usage-measure-{measure}"))
}

fn figure(figures: &Figures, measure: Measure) -> String {
    let language = language();
    let net = || format!("{} {}", language.money(figures.net), language.basis(VatBasis::Net));
    match measure {
        Measure::Data => language.volume(figures.bytes),
        Measure::Minutes => language.count(figures.minutes()),
        Measure::Sms => language.count(figures.sms),
        Measure::Costs if figures.net.is_zero() => language.money(figures.gross),
        Measure::Costs if figures.gross.is_zero() => net(),
        Measure::Costs => format!("{} + {}", language.money(figures.gross), net()),
    }
}
