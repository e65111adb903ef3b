//! Itemised statements, invoices, and the declaration for full numbers.

use charging::{IssuedInvoice, Month, Period, Timestamp, calendar};
use chrono::NaiveDate;

use super::prelude::*;
use crate::frame::language;
use crate::paths::Link;

/// The stretches of time on offer, each the newest first.
#[derive(Debug)]
pub struct Ranges {
    pub today: NaiveDate,
    pub months: Vec<Month>,
    /// Each with its package.
    pub periods: Vec<(charging::Id, Period)>,
}

/// What only those see who may manage the line.
#[derive(Debug)]
pub struct Managed {
    /// The newest first, each with the time of its payment.
    pub invoices: Vec<(IssuedInvoice, Option<Timestamp>)>,
    pub full_numbers_from: Option<Timestamp>,
    /// From when a declaration made now would count.
    pub next_period: Timestamp,
}

/// Older invoices open on request.
const RECENT_INVOICES: usize = 6;

pub fn page(ranges: &Ranges, managed: Option<&Managed>) -> impl IntoView {
    let months = ranges.months.iter().map(|&month| row(text::month(month), None, &of_month(month)));
    let periods = ranges.periods.iter().map(|(package, period)| {
        row(language().days_of(*period), Some(text::product(package)), &of_period(*period))
    });
    let (today, first) = (ranges.today, Month::of(calendar::midnight(ranges.today)).first_day());
    view! {
        <Page title=t!("statements-title") lead=t!("statements-lead") wide=true>
            <div class="split">
                <div class="stack">
                    {managed.and_then(|managed| invoices(&managed.invoices))}
                    <Card title=t!("statements-months")><Rows>{months.collect_view()}</Rows></Card>
                    {(!ranges.periods.is_empty()).then(|| view! {
                        <Card title=t!("statements-periods")><Rows>{periods.collect_view()}</Rows></Card>
                    })}
                </div>
                <div class="stack">
                    <Card title=t!("statements-dates")>
                        <QueryForm action=paths::DOWNLOAD_STATEMENT>
                            <div class="grid fine">
                                <Field name="from" input=Input::Date label=t!("statements-from") value=first.to_string() />
                                <Field name="to" input=Input::Date label=t!("statements-to") value=today.to_string() />
                            </div>
                            <Actions>
                                <Button icon=Icon::DOWNLOAD submit=("format", "pdf".into())>{t!("statements-pdf")}</Button>
                                <Button look=Look::Secondary submit=("format", "csv".into())>{t!("statements-csv")}</Button>
                            </Actions>
                        </QueryForm>
                        <p class="muted small">{t!("statements-privacy")}</p>
                    </Card>
                    {managed.map(declaration)}
                </div>
            </div>
        </Page>
    }
}

/// The download of a month's statement, but for its format.
pub(super) fn of_month(month: Month) -> Link {
    paths::DOWNLOAD_STATEMENT.query("from", month.first_day()).query("to", month.last_day())
}

/// The download of a package period's statement, but for its format.
pub(super) fn of_period(period: Period) -> Link {
    paths::DOWNLOAD_STATEMENT.query("period", period.start.timestamp())
}

fn row(title: String, detail: Option<String>, statement: &Link) -> AnyView {
    let download = |format: &'static str| {
        let href = statement.clone().query("format", format.to_lowercase());
        view! { <Button href look=Look::Secondary label=format!("{title}, {format}")>{format}</Button> }
    };
    let downloads = (download("PDF"), download("CSV")).into_any();
    view! { <Row title nostrip:detail=detail>{downloads}</Row> }.into_any()
}

fn invoices(invoices: &[(IssuedInvoice, Option<Timestamp>)]) -> Option<AnyView> {
    let (recent, older) = invoices.split_at(invoices.len().min(RECENT_INVOICES));
    let rows = |invoices: &[(IssuedInvoice, Option<Timestamp>)]| {
        let rows = invoices.iter().map(|(issued, paid)| invoice(issued, *paid));
        view! { <Rows>{rows.collect_view()}</Rows> }
    };
    let older = (!older.is_empty()).then(
        || view! { <Disclosure summary=t!("statements-older-invoices")>{rows(older)}</Disclosure> },
    );
    (!recent.is_empty()).then(|| {
        view! { <Card title=t!("statements-invoices")>{rows(recent)}{older}</Card> }.into_any()
    })
}

fn invoice(issued: &IssuedInvoice, paid: Option<Timestamp>) -> AnyView {
    let (language, invoice) = (language(), &issued.invoice);
    let (class, standing) = match paid {
        Some(_) if invoice.payable().is_negative() => ("badge good", t!("statements-repaid")),
        None if invoice.payable().is_negative() => ("badge warn", t!("statements-owed")),
        Some(_) => ("badge good", t!("statements-paid")),
        None if !invoice.payable().is_positive() => ("badge good", t!("statements-settled")),
        None => ("badge warn", t!("statements-open", due = language.day(issued.due))),
    };
    let name = t!("doc-invoice", number = issued.number.to_string());
    let (href, label) = (paths::INVOICE.with(issued.number), format!("{name}, PDF"));
    view! {
        <li class="row invoice">
            <span class="row-text">
                <strong>{text::month(invoice.month)}</strong>
                <span>{format!("{name} · {}", language.money(invoice.total))}</span>
                <b class=class>{standing}</b>
            </span>
            <span class="row-end"><Button href label look=Look::Secondary>"PDF"</Button></span>
        </li>
    }
    .into_any()
}

fn declaration(managed: &Managed) -> AnyView {
    let language = language();
    let form = match managed.full_numbers_from {
        Some(from) => view! {
            <p>{t!("full-numbers-declared", from = language.starting(from))}</p>
            <Actions>
                <Button look=Look::Secondary submit=("do", "withdraw".into())>{t!("full-numbers-withdraw")}</Button>
            </Actions>
        }
        .into_any(),
        None => view! {
            <p class="muted">{t!("full-numbers-text", from = language.starting(managed.next_period))}</p>
            <Tick name="informed" label=t!("full-numbers-informed") />
            <Actions>
                <Button look=Look::Secondary submit=("do", "declare".into())>{t!("full-numbers-declare")}</Button>
            </Actions>
        }
        .into_any(),
    };
    view! { <Card title=t!("full-numbers-title")><Form action=paths::FULL_NUMBERS>{form}</Form></Card> }
        .into_any()
}
