mod dispute;

use accounts::{Error, billing, lines};
use app::pages::usage::{self as page, Choice, Span, Usage};
use app::paths;
use app::ui::Tone;
use charging::breakdown::{Figures, Filter, Measure, Topic};
use charging::{Month, calendar};
use chrono::NaiveDate;
use serde::Deserialize;
use words::t;

use crate::web::{Customer, Result, Routes, WebError, parsed_or_empty};

const ROWS_PER_PAGE: usize = 30;

pub(super) fn routes() -> Routes {
    Routes::default().get(paths::USAGE, usage).merge(dispute::routes())
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct UsageQuery {
    #[serde(deserialize_with = "parsed_or_empty")]
    month: Option<Month>,
    /// A package period's first second.
    #[serde(deserialize_with = "parsed_or_empty")]
    period: Option<i64>,
    #[serde(deserialize_with = "parsed_or_empty")]
    show: Option<Measure>,
    #[serde(deserialize_with = "parsed_or_empty")]
    kind: Option<Topic>,
    /// `only` leaves out what cost nothing.
    costs: String,
    #[serde(deserialize_with = "parsed_or_empty")]
    day: Option<NaiveDate>,
    #[serde(deserialize_with = "parsed_or_empty")]
    page: Option<usize>,
}

async fn usage(customer: Customer) -> Result {
    let (accounts, line) = (&customer.accounts, &customer.line);
    let query: UsageQuery = customer.read()?;
    let months: Vec<_> = line.status.months().map(Span::Month).collect();
    let periods = lines::package_periods(accounts, line.number).await?.into_iter();
    let periods: Vec<_> =
        periods.map(|booked| Span::Package(booked.product, booked.period)).collect();
    let span = chosen_span(&customer, &query, &months, &periods)?;
    let (alike, others) = match span {
        Span::Month(_) => (&months, &periods),
        Span::Package(..) => (&periods, &months),
    };

    let statement = match billing::statement(accounts, line.number, span.period()).await {
        Err(Error::TooManyRows { .. }) => {
            let advice = t!(customer.language, "usage-too-many");
            return Ok(customer.redirect(paths::STATEMENTS, Tone::Warn, advice));
        }
        statement => statement?,
    };
    let filter = Filter { topic: query.kind, only_costs: query.costs == "only", day: query.day };
    let recourses = dispute::Recourses::of(&customer).await?;
    let costs = statement.without_refunded_costs(&recourses.refunds);
    let listed = if filter.only_costs { &costs } else { &statement };
    let rows: Vec<_> = listed.matching(filter).collect();
    let pages = rows.len().div_ceil(ROWS_PER_PAGE).max(1);
    let page = query.page.unwrap_or(1).clamp(1, pages);
    let rows = rows.into_iter().skip((page - 1) * ROWS_PER_PAGE).take(ROWS_PER_PAGE);

    let period = span.period();
    let usage = Usage {
        today: calendar::date_of(line.status.now),
        choice: Choice { span, measure: query.show.unwrap_or_default(), filter, page },
        earlier: alike.iter().find(|other| other.period().start < period.start),
        later: alike.iter().rfind(|other| other.period().start > period.start),
        instead: others.iter().find(|other| other.period().start < period.end),
        total: Figures::of(&costs.rows),
        days: costs.by_day(),
        entries: rows.map(|row| recourses.entry(row)).collect(),
        pages,
    };
    Ok(customer.page(|| page::page(&usage)))
}

/// The one asked for, or else the running period, or else the line's last month.
fn chosen_span<'a>(
    customer: &Customer,
    query: &UsageQuery,
    months: &'a [Span],
    periods: &'a [Span],
) -> Result<&'a Span> {
    let status = &customer.line.status;
    let month = |month| months.iter().find(|span| **span == Span::Month(month));
    let span = match (query.month, query.period) {
        (Some(asked), _) => month(asked),
        (None, Some(start)) => periods.iter().find(|span| span.period().start.timestamp() == start),
        (None, None) => (periods.iter().find(|span| span.period().contains(status.now)))
            .or_else(|| month(Month::of(status.deactivation?.at)))
            .or(months.first()),
    };
    span.ok_or(WebError::NotFound)
}
