use std::sync::Arc;

use accounts::{StoredInvoice, billing, lines};
use app::pages::statements::{self as page, Managed, Ranges};
use app::paths;
use axum::extract::Path;
use charging::statement::{Refund, Statement};
use charging::{Period, calendar};
use chrono::{Datelike, NaiveDate};
use serde::Deserialize;
use statements::Setting;
use tokio::sync::OwnedSemaphorePermit;
use tokio::task::spawn_blocking;
use words::t;

use crate::web::{Customer, Field, Problem, Result, Routes, WebError, attachment, field};

/// How many months, and how many package periods, are one tap away. Any dates can be typed.
const LISTED: usize = 6;
pub(super) const PDF: &str = "application/pdf";

pub(super) fn routes() -> Routes {
    Routes::default()
        .get(paths::STATEMENTS, page)
        .get(paths::DOWNLOAD_STATEMENT, download)
        .get(paths::INVOICE, invoice)
        .post(paths::FULL_NUMBERS, full_numbers)
}

async fn page(customer: Customer) -> Result {
    let status = &customer.line.status;
    let periods = lines::package_periods(&customer.accounts, customer.line.number).await?;
    let ranges = Ranges {
        today: calendar::date_of(status.now),
        months: status.months().take(LISTED).collect(),
        periods: periods
            .into_iter()
            .take(LISTED)
            .map(|booked| (booked.product, booked.period))
            .collect(),
    };
    let managed = if customer.may_manage() { Some(managed(&customer).await?) } else { None };
    Ok(customer.page(|| page::page(&ranges, managed.as_ref())))
}

async fn managed(customer: &Customer) -> Result<Managed> {
    let invoices = billing::invoices(&customer.accounts, customer.line.number).await?;
    Ok(Managed {
        invoices: invoices.into_iter().rev().map(|stored| (stored.issued, stored.paid)).collect(),
        full_numbers_from: customer.line.profile.full_numbers_from,
        next_period: customer.line.status.billing_period.end,
    })
}

async fn invoice(customer: Customer, Path(number): Path<String>) -> Result {
    if !customer.may_manage() {
        return Err(WebError::NotFound);
    }
    let mut invoices =
        billing::invoices(&customer.accounts, customer.line.number).await?.into_iter();
    let stored = invoices.find(|stored| number.parse() == Ok(stored.issued.number));
    invoice_file(&customer, stored.ok_or(WebError::NotFound)?).await
}

pub(super) async fn invoice_file(customer: &Customer, stored: StoredInvoice) -> Result {
    let StoredInvoice { issued, paid } = stored;
    let name =
        format!("{}-{}.pdf", t!(customer.language, "statements-invoice-file-name"), issued.number);
    document(customer, &name, PDF, move |setting| statements::invoice_pdf(&issued, paid, setting))
        .await
}

#[derive(Deserialize)]
struct FullNumbersForm {
    #[serde(rename = "do")]
    action: Declaration,
    #[serde(default)]
    informed: String,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Declaration {
    Declare,
    Withdraw,
}

async fn full_numbers(mut customer: Customer) -> Result {
    if !customer.may_manage() {
        return Err(WebError::NotFound);
    }
    let form: FullNumbersForm = customer.read()?;
    let (declared, outcome) = match form.action {
        Declaration::Declare => (true, "full-numbers-done"),
        Declaration::Withdraw => (false, "full-numbers-withdrawn"),
    };
    let informed = field!(form.informed).required(&customer, "full-numbers-missing");
    if declared && let Err(problem) = informed {
        customer.report(problem);
        return page(customer).await;
    }
    lines::declare_full_numbers(&customer.accounts, customer.line.number, declared).await?;
    Ok(customer.done(paths::STATEMENTS, t!(customer.language, outcome)))
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct DownloadQuery {
    /// A package period's first second, in place of the dates.
    period: Option<String>,
    from: String,
    to: String,
    format: Option<Format>,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Format {
    Csv,
    Pdf,
}

async fn download(mut customer: Customer) -> Result {
    let query: DownloadQuery = customer.read()?;
    let period = match &query.period {
        Some(start) => Ok(package_period(&customer, start).await?),
        None => dates(&customer, &query),
    };
    if let Some(period) = customer.accept(period) {
        let permit = customer.download_permit().await?;
        match billing::statement(&customer.accounts, customer.line.number, period).await {
            Ok(statement) => return file(&customer, statement, query.format, permit).await,
            Err(error) => customer.explain(error)?,
        }
    }
    page(customer).await
}

/// A period begins and ends within a day, so it is named by its first second rather than by dates.
async fn package_period(customer: &Customer, start: &str) -> Result<Period> {
    let periods = lines::package_periods(&customer.accounts, customer.line.number).await?;
    let mut periods = periods.into_iter().map(|booked| booked.period);
    periods.find(|period| start.parse() == Ok(period.start.timestamp())).ok_or(WebError::NotFound)
}

fn dates(customer: &Customer, query: &DownloadQuery) -> Result<Period, Problem> {
    let date = |field: Field<'_>, advice| match field.parse::<NaiveDate>(customer, advice)? {
        date if (1970..=9999).contains(&date.year()) => Ok(date),
        _ => Err(field.problem(customer, advice)),
    };
    let first = date(field!(query.from), "statements-from-invalid")?;
    let last = date(field!(query.to), "statements-to-invalid")?;
    if last < first {
        return Err(field!(query.to).problem(customer, "statements-reversed"));
    }
    Ok(Period::of_dates(first, last))
}

async fn file(
    customer: &Customer,
    statement: Statement,
    format: Option<Format>,
    permit: OwnedSemaphorePermit,
) -> Result {
    let line = accounts::lines::line(&customer.accounts, statement.line).await?;
    let refunds = billing::refunded(&customer.accounts, &line).await?;
    let (write, extension, media_type): (fn(&Statement, &[Refund], &Setting<'_>) -> _, _, _) =
        match format.ok_or(WebError::BadRequest)? {
            Format::Csv => (statements::csv_with_refunds, "csv", "text/csv; charset=utf-8"),
            Format::Pdf => (statements::pdf_with_refunds, "pdf", PDF),
        };
    let name = format!(
        "{}-{}-{}-{}.{extension}",
        t!(customer.language, "statements-file-name"),
        statement.line.key(),
        calendar::date_of(statement.period.start),
        calendar::date_of(statement.period.last_second()),
    );
    // The writing goes on if the customer hangs up, so the permit ends with it.
    document(customer, &name, media_type, move |setting| {
        (write(&statement, &refunds, setting), permit).0
    })
    .await
}

pub(super) async fn document(
    customer: &Customer,
    name: &str,
    media_type: &str,
    write: impl FnOnce(&Setting<'_>) -> Result<Vec<u8>, statements::Error> + Send + 'static,
) -> Result {
    let (catalogue, issuer) =
        (Arc::clone(customer.accounts.catalogue()), customer.settings.issuer());
    let language = customer.language;
    // Setting a long PDF would stall every other request on this thread.
    let content = spawn_blocking(move || {
        write(&Setting { catalogue: &catalogue, language, issuer: &issuer })
    });
    Ok(attachment(name, media_type, content.await??))
}
