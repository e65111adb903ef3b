//! Finding a line, and its page.

use accounts::{Error, LineView, StoredInvoice, billing, lines, ordering, staff, usage};
use app::pages::staff::line::{self, LineDetails};
use app::pages::staff::search;
use app::paths;
use app::ui::Tone;
use axum::extract::Path;
use charging::{LineNumber, Period, calendar};
use chrono::TimeDelta;
use serde::Deserialize;
use words::t;

use super::acts;
use crate::web::staff::{Desk, Staff};
use crate::web::{Result, Routes, WebError, field};

const MOST_FOUND: usize = 20;
const MOST_CASES: u32 = 30;
const MOST_CHARGES: usize = 20;

pub(super) fn routes() -> Routes {
    Routes::default()
        .get(paths::staff::SEARCH, ask)
        .post(paths::staff::SEARCH, find)
        .get(paths::staff::LINE, page)
        .post(paths::staff::HOTLINE_PASSWORD, check_password)
        .get(paths::staff::INVOICE, confirm_payment)
        .post(paths::staff::INVOICE, mark_paid)
}

async fn ask(staff: Staff) -> Result {
    Ok(staff.log("look-search").await?.page(|| search::page(None, false)))
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct SearchForm {
    search: String,
}

/// By `POST`, so that no name stands in an address. Nor does one stand in the log, where no
/// erasure would find it: the log has the lines that were found.
async fn find(staff: Staff) -> Result {
    let mut desk = staff.log("look-search").await?;
    let form: SearchForm = desk.read_text();
    let one_more = u32::try_from(MOST_FOUND + 1)?;
    let mut lines = match staff::find_lines(&desk.accounts, &form.search, one_more).await {
        Ok(lines) => lines,
        Err(error) => return desk.explain(error).map(|()| desk.page(|| search::page(None, false))),
    };
    let more = lines.len() > MOST_FOUND;
    lines.truncate(MOST_FOUND);
    for (line, _) in &lines {
        desk.log_about(Some(*line), "look-found").await?;
    }
    Ok(desk.page(|| search::page(Some(&lines), more)))
}

async fn page(staff: Staff, Path(number): Path<LineNumber>) -> Result {
    let (desk, line) = staff.log_on(number, "look-line").await?;
    details(&desk, &line).await
}

async fn details(desk: &Desk, line: &LineView) -> Result {
    let (accounts, number, now) = (&desk.accounts, line.number, line.status.now);
    let months = accounts.catalogue().rules.records.dispute_months;
    let disputable =
        Period { start: calendar::months_earlier(now, months), end: now + TimeDelta::seconds(1) };
    let cases = ordering::cases(accounts, number, MOST_CASES).await?;
    let refunds = ordering::refunds(accounts, number).await?;
    let charges = match billing::statement(accounts, number, disputable).await {
        Err(Error::TooManyRows { .. }) => None,
        statement => {
            let rows = statement?.rows.into_iter().rev();
            let rows = rows.filter(|row| !row.charge.is_zero()).take(MOST_CHARGES);
            Some(rows.map(|row| (row.clone(), refunds.refundable(&row))).collect())
        }
    };
    let company = match line.company {
        Some(company) => Some(lines::company(accounts, company).await?.name),
        None => None,
    };
    let details = LineDetails {
        line,
        company,
        acts: acts::offered(&line.status),
        cases,
        held: usage::held_records(accounts, Some(number), MOST_CASES).await?,
        invoices: billing::invoices(accounts, number).await?,
        charges,
    };
    Ok(desk.page(|| line::page(&details)))
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct HotlineForm {
    hotline_password: String,
}

async fn check_password(staff: Staff, Path(number): Path<LineNumber>) -> Result {
    let (mut desk, line) = staff.log_on(number, "look-line").await?;
    let form: HotlineForm = desk.read_text();
    let typed = field!(form.hotline_password).required(&desk, "staff-hotline-missing");
    let Some(typed) = desk.accept(typed) else { return details(&desk, &line).await };
    let (tone, outcome) = match staff::check_hotline_password(&desk.accounts, number, typed).await {
        Ok(Some(true)) => (Tone::Good, "right"),
        Ok(Some(false)) => (Tone::Bad, "wrong"),
        Ok(None) => (Tone::Warn, "unset"),
        Err(error) => {
            desk.explain(error)?;
            return details(&desk, &line).await;
        }
    };
    desk.log(&format!("hotline-{outcome}")).await?;
    let message = t!(desk.language, &format!("staff-hotline-{outcome}"));
    Ok(desk.redirect(paths::staff::LINE.with(number), tone, message))
}

async fn invoice(desk: &Desk, line: LineNumber, number: i64) -> Result<StoredInvoice> {
    let mut invoices = billing::invoices(&desk.accounts, line).await?.into_iter();
    invoices.find(|invoice| invoice.issued.number == number).ok_or(WebError::NotFound)
}

async fn confirm_payment(staff: Staff, Path((number, id)): Path<(LineNumber, i64)>) -> Result {
    let (desk, line) = staff.log_on(number, &format!("look-invoice {id}")).await?;
    let invoice = invoice(&desk, number, id).await?;
    if invoice.paid.is_some() {
        return Ok(
            desk.done(paths::staff::LINE.with(number), t!(desk.language, "staff-settled-already"))
        );
    }
    Ok(desk.page(|| line::confirm_payment(&line, &invoice.issued, desk.to_confirm::<()>())))
}

async fn mark_paid(staff: Staff, Path((number, id)): Path<(LineNumber, i64)>) -> Result {
    let (mut desk, line) = staff.log_on(number, &format!("look-invoice {id}")).await?;
    let (accounts, StoredInvoice { issued, paid }) =
        (desk.accounts.clone(), invoice(&desk, number, id).await?);
    let action = format!("invoice-paid {id} €{}", issued.invoice.payable());
    if desk.is_confirmed()
        && desk.change(&action, billing::mark_paid(&accounts, number, id)).await?.is_some()
    {
        if paid.is_some() {
            desk.log("repeated").await?;
            let message = t!(desk.language, "staff-settled-already");
            return Ok(desk.redirect(paths::staff::LINE.with(number), Tone::Warn, message));
        }
        return Ok(
            desk.done(paths::staff::LINE.with(number), t!(desk.language, "staff-invoice-booked"))
        );
    }
    Ok(desk.page(|| line::confirm_payment(&line, &issued, desk.to_confirm::<()>())))
}
