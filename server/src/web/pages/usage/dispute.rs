use accounts::{Case, CaseStatus, Deadlines, Error, RowId, billing};
use app::pages::usage::{DisputeState, Entry, dispute};
use app::paths;
use axum::extract::Path;
use charging::statement::Row;
use serde::Deserialize;
use words::t;

use crate::web::{Customer, Problem, Result, Routes, WebError};

pub(super) fn routes() -> Routes {
    Routes::default().get(paths::DISPUTE, page).post(paths::DISPUTE, send)
}

/// A row, with what can be done against it.
pub(super) fn entry<'a>(
    row: &'a Row,
    deadlines: &Deadlines,
    disputes: &[(RowId, Case)],
) -> Entry<'a> {
    let id = RowId::from(row);
    let recourse = match disputes.iter().find(|(disputed, _)| *disputed == id) {
        Some((_, case)) => DisputeState::Disputed {
            on: case.opened,
            upheld: match case.status {
                CaseStatus::Open | CaseStatus::Waiting => None,
                CaseStatus::Done => Some(true),
                CaseStatus::Failed => Some(false),
            },
            note: case.note.clone(),
        },
        None => deadlines.of(row).map_or(DisputeState::None, DisputeState::Until),
    };
    Entry { id: id.to_string(), row, recourse }
}

async fn row(customer: &Customer, id: &str) -> Result<Row> {
    let id = id.parse().map_err(|_| WebError::NotFound)?;
    match billing::row(&customer.accounts, &customer.line, id).await {
        Err(Error::NotFound(_)) => Err(WebError::NotFound),
        row => Ok(row?),
    }
}

async fn page(customer: Customer, Path(id): Path<String>) -> Result {
    let row = row(&customer, &id).await?;
    let disputes = billing::disputes(&customer.accounts, customer.line.number).await?;
    let deadlines = billing::dispute_deadlines(&customer.accounts, &customer.line).await?;
    let (entry, key) = (entry(&row, &deadlines, &disputes), customer.accounts.entropy().token());
    Ok(customer.page(|| dispute::page(&entry, &key)))
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct DisputeForm {
    text: String,
}

async fn send(mut customer: Customer, Path(path): Path<String>) -> Result {
    let identity = customer.one_time_key().ok_or(WebError::BadRequest)?;
    let id = RowId::from(&row(&customer, &path).await?);
    let (language, DisputeForm { text }) = (customer.language, customer.read_text());
    match billing::dispute(&customer.accounts, &customer.line, &identity, id, &text).await {
        Ok(_) => {
            return Ok(
                customer.done(paths::DISPUTE.with(id.to_string()), t!(language, "dispute-sent"))
            );
        }
        Err(Error::AlreadyOpen) => customer.report(Problem::general(t!(language, "dispute-twice"))),
        Err(Error::DisputeOver) => {
            customer.report(Problem::general(t!(language, "dispute-refused")))
        }
        Err(Error::Invalid { field }) => {
            customer.report(Problem::at(field, t!(language, "dispute-reason-invalid")))
        }
        Err(error) => customer.explain(error)?,
    }
    page(customer, Path(path)).await
}
