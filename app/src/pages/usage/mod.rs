//! A month or a package's period by day: as a chart, and as rows that explain themselves.

mod chart;
pub mod dispute;
pub(super) mod list;

use std::fmt;

use charging::breakdown::{Figures, Filter, Measure};
use charging::statement::Row as StatementRow;
use charging::{Id, Month, Period, Timestamp};
use chrono::NaiveDate;

use super::prelude::*;
#[allow(deprecated)]
pub use crate::deprecated::Recourse;
use crate::frame::language;

/// A stretch of time that the page can show.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Span {
    Month(Month),
    Package(Id, Period),
}

impl Span {
    pub fn period(&self) -> Period {
        match self {
            Self::Month(month) => month.period(),
            Self::Package(_, period) => *period,
        }
    }

    /// As it stands in a query.
    pub fn query(&self) -> String {
        match self {
            Self::Month(month) => format!("month={month}"),
            Self::Package(_, period) => format!("period={}", period.start.timestamp()),
        }
    }
}

/// What the customer has chosen. It displays as the address that shows it.
#[derive(Clone, Copy, Debug)]
pub struct Choice<'a> {
    pub span: &'a Span,
    pub measure: Measure,
    pub filter: Filter,
    /// From 1.
    pub page: usize,
}

impl<'a> Choice<'a> {
    fn filtered(self, filter: Filter) -> Self {
        Self { filter, page: 1, ..self }
    }

    fn over(self, span: &'a Span) -> Self {
        Self { span, ..self.filtered(Filter { day: None, ..self.filter }) }
    }
}

impl fmt::Display for Choice<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}?{}&show={}", paths::USAGE, self.span.query(), self.measure)?;
        if let Some(topic) = self.filter.topic {
            write!(f, "&kind={topic}")?;
        }
        if self.filter.only_costs {
            f.write_str("&costs=only")?;
        }
        if let Some(day) = self.filter.day {
            write!(f, "&day={day}")?;
        }
        if self.page > 1 {
            write!(f, "&page={}", self.page)?;
        }
        Ok(())
    }
}

#[derive(Debug)]
pub struct Usage<'a> {
    pub today: NaiveDate,
    pub choice: Choice<'a>,
    pub earlier: Option<&'a Span>,
    pub later: Option<&'a Span>,
    /// The month in place of a period, or a period in place of the month.
    pub instead: Option<&'a Span>,
    pub total: Figures,
    pub days: Vec<(NaiveDate, Figures)>,
    /// This page's, the newest first.
    pub entries: Vec<Entry<'a>>,
    pub pages: usize,
}

#[derive(Debug)]
pub struct Entry<'a> {
    pub id: String,
    pub row: &'a StatementRow,
    pub recourse: DisputeState,
}

/// What the customer can do against a row, or has done.
#[derive(Clone, Debug)]
pub enum DisputeState {
    None,
    Until(Timestamp),
    Disputed {
        on: Timestamp,
        upheld: Option<bool>,
        note: Option<String>,
    },
    /// By staff, or because its order failed.
    Refunded {
        on: Timestamp,
    },
    /// It is itself the refund of this charge.
    RefundOf(Box<StatementRow>),
}

pub fn page(usage: &Usage<'_>) -> impl IntoView {
    view! {
        <Page title=t!("nav-usage") wide=true>
            <section class="card" id="days">{stepper(usage)}{chart::view(usage)}</section>
            {list::view(usage)}
        </Page>
    }
}

fn stepper(usage: &Usage<'_>) -> AnyView {
    let choice = usage.choice;
    let step = |to: Option<&Span>, icon: Icon, label: &str| match to {
        Some(span) => {
            let href = choice.over(span).to_string();
            view! { <a class="step" href=href aria-label=t!(label)>{icon.view()}</a> }.into_any()
        }
        None => view! { <span class="step">{icon.view()}</span> }.into_any(),
    };
    let (title, product, instead) = match choice.span {
        Span::Month(month) => (text::month(*month), None, "usage-by-period"),
        Span::Package(product, period) => (
            language().days_of(*period),
            Some(view! { <span>{text::product(product)}</span> }),
            "usage-by-month",
        ),
    };
    let instead = (usage.instead)
        .map(|span| view! { <a href=choice.over(span).to_string()>{t!(instead)}</a> });
    view! {
        <div class="stepper">
            {step(usage.earlier, Icon::BACK, "usage-earlier")}
            <div><h2>{title}</h2><p>{product}{instead}</p></div>
            {step(usage.later, Icon::NEXT, "usage-later")}
        </div>
    }
    .into_any()
}

/// "Tuesday, 1 Dec".
fn named(date: NaiveDate) -> String {
    format!("{}, {}", language().weekday(date), language().day(date))
}
