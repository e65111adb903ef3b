//! A company's lines and invoices. Whoever does not manage it sees their own line alone.

use std::cmp::Reverse;

use accounts::{Error, LineView, StoredInvoice, auth, billing, lines};
use app::pages::company::{self, Company, Line};
use app::paths;
use axum::extract::Path;
use charging::LineNumber;

use super::statements::invoice_file;
use crate::web::{Customer, Result, Routes, WebError};

pub(super) fn routes() -> Routes {
    Routes::default().get(paths::COMPANY, page).get(paths::COMPANY_INVOICE, invoice)
}

async fn page(customer: Customer) -> Result {
    let (accounts, holder) = (&customer.accounts, &customer.holder);
    let id = holder.company.ok_or(WebError::NotFound)?;
    let (lines, invoices) = if holder.managed_company().is_some() {
        let lines = lines::company_lines(accounts, id).await?;
        let invoices = invoices(&customer, &lines).await?;
        (lines, Some(invoices))
    } else {
        (vec![LineView::clone(holder)], None)
    };
    let line =
        |line: LineView| Line { number: line.number, name: line.profile.name, status: line.status };
    let company = Company {
        name: lines::company(accounts, id).await?.name,
        lines: lines.into_iter().map(line).collect(),
        invoices,
    };
    Ok(customer.page(|| company::page(&company)))
}

/// The open ones first, then the newest.
async fn invoices(customer: &Customer, lines: &[LineView]) -> Result<Vec<StoredInvoice>> {
    let mut all = Vec::new();
    for line in lines {
        all.extend(billing::invoices(&customer.accounts, line.number).await?);
    }
    all.sort_by_key(|line| {
        (!line.is_open(), Reverse((line.issued.invoice.issued, line.issued.number)))
    });
    Ok(all)
}

async fn invoice(customer: Customer, Path((line, number)): Path<(i64, i64)>) -> Result {
    let line = LineNumber::from_key(line).map_err(|_| WebError::NotFound)?;
    match auth::line_for(&customer.accounts, &customer.holder, line).await {
        Ok((line, _)) if customer.holder.may_manage(&line) => {}
        Ok(_) | Err(Error::NoSuchLine(_)) => return Err(WebError::NotFound),
        Err(error) => return Err(error.into()),
    }
    let mut invoices = billing::invoices(&customer.accounts, line).await?.into_iter();
    let stored =
        invoices.find(|stored| stored.issued.number == number).ok_or(WebError::NotFound)?;
    invoice_file(&customer, stored).await
}
