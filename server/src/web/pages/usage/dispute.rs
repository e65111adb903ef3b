use accounts::{Case, CaseKind, CaseStatus, Deadlines, Error, RowId, billing};
use app::pages::usage::{DisputeState, Entry, dispute};
use app::paths;
use axum::extract::Path;
use charging::statement::{Refund, Row};
use serde::Deserialize;
use words::t;

use crate::web::{Customer, Problem, Result, Routes, WebError};

pub(super) fn routes() -> Routes {
    Routes::default().get(paths::DISPUTE, page).post(paths::DISPUTE, send)
}

/// What has been done about a line's charges, and what still can be.
pub(super) struct Recourses {
    pub refunds: Vec<Refund>,
    disputes: Vec<(RowId, Case)>,
    deadlines: Deadlines,
}

impl Recourses {
    pub async fn of(customer: &Customer) -> Result<Self> {
        let (accounts, line) = (&customer.accounts, &customer.line);
        let mut disputes = billing::disputes(accounts, line.number).await?;
        disputes.retain(|(_, case)| matches!(case.matter, CaseKind::Dispute { .. }));
        Ok(Self {
            refunds: billing::refunded(accounts, line).await?,
            deadlines: billing::dispute_deadlines(accounts, line).await?,
            disputes,
        })
    }

    pub fn entry<'a>(&self, row: &'a Row) -> Entry<'a> {
        Entry { id: RowId::from(row).to_string(), row, recourse: self.against(row) }
    }

    fn against(&self, row: &Row) -> DisputeState {
        if let Some(charge) = Refund::charge_behind(&self.refunds, row) {
            return DisputeState::RefundOf(Box::new(charge.clone()));
        }
        let dispute = self.disputes.iter().find(|(disputed, _)| *disputed == row.into());
        let upheld = dispute.is_some_and(|(_, case)| case.status == CaseStatus::Done);
        match (self.refunds.iter().find(|refund| refund.is_for(row)), dispute) {
            (Some(refund), _) if !upheld => DisputeState::Refunded { on: refund.at },
            (_, Some((_, case))) => DisputeState::Disputed {
                on: case.opened,
                upheld: case.is_closed().then_some(upheld),
                note: case.note.clone(),
            },
            (_, None) => self.deadlines.of(row).map_or(DisputeState::None, DisputeState::Until),
        }
    }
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
    let (entry, key) =
        (Recourses::of(&customer).await?.entry(&row), customer.accounts.entropy().token());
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
        Err(Error::AlreadyClosed) => {
            customer.report(Problem::general(t!(language, "dispute-needless")))
        }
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
