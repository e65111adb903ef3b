//! Giving one charge back.

use accounts::{LineView, Refundable, RowId, billing, ordering, staff};
use app::pages::staff::refund;
use app::paths;
use app::ui::Tone;
use axum::extract::Path;
use charging::LineNumber;
use charging::statement::Row;
use words::t;

use crate::web::staff::{Desk, Staff, found};
use crate::web::{Result, Routes, WebError};

const MOST_EARLIER: u32 = 10;

type Address = Path<(LineNumber, String)>;

pub(super) fn routes() -> Routes {
    Routes::default().get(paths::staff::CHARGE, page).post(paths::staff::CHARGE, submit)
}

/// What a confirmation shows before more money goes back.
pub(super) async fn earlier(desk: &Desk, line: LineNumber) -> Result<Vec<Row>> {
    Ok(staff::recent_refunds(&desk.accounts, line, MOST_EARLIER).await?)
}

async fn open(staff: Staff, Path((number, id)): Address) -> Result<(Desk, LineView, Row)> {
    let (desk, line) = staff.log_on(number, "look-line").await?;
    let row = found(billing::row(&desk.accounts, &line, found(id.parse())?).await)?;
    Ok((desk, line, row))
}

async fn page(staff: Staff, address: Address) -> Result {
    let (desk, line, row) = open(staff, address).await?;
    confirm(&desk, &line, &row).await
}

async fn confirm(desk: &Desk, line: &LineView, row: &Row) -> Result {
    let refunds = ordering::refunds(&desk.accounts, line.number).await?;
    Ok(match refunds.refundable(row).ok_or(WebError::NotFound)? {
        Refundable::Yes => {
            let earlier = earlier(desk, line.number).await?;
            desk.page(|| refund::confirm(line, row, &earlier, desk.to_confirm::<()>()))
        }
        Refundable::Disputed(case) => {
            let message = t!(desk.language, "staff-refund-by-dispute");
            desk.redirect(paths::staff::CASE.with(line.number, case), Tone::Warn, message)
        }
        Refundable::Refunded => desk.redirect(
            paths::staff::LINE.with(line.number),
            Tone::Warn,
            t!(desk.language, "staff-refund-already"),
        ),
    })
}

async fn submit(staff: Staff, address: Address) -> Result {
    let (mut desk, line, row) = open(staff, address).await?;
    if desk.is_confirmed()
        && let Some(reason) = desk.reason()?
    {
        let id = RowId::from(&row);
        let (accounts, action) =
            (desk.accounts.clone(), format!("refund {id} €{}{reason}", row.charge));
        if desk.change(&action, staff::refund_charge(&accounts, &line, id)).await?.is_some() {
            let message = t!(desk.language, "staff-act-refund-done");
            return Ok(desk.done(paths::staff::LINE.with(line.number), message));
        }
    }
    confirm(&desk, &line, &row).await
}
