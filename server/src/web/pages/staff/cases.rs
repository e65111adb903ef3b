//! One case: what it is about, its document, and the verdict.

use accounts::{Case, Error, LineView, Verdict, billing, ordering, payments, staff};
use app::pages::staff::case::{self, Evidence};
use app::paths;
use app::ui::Tone;
use axum::extract::Path;
use charging::{LineNumber, Money};
use serde::Deserialize;
use words::t;

use super::refunds;
use crate::web::staff::{Desk, FIGURE_ADVICE, Staff, found};
use crate::web::{Result, Routes, WebError, attachment, field, parsed};

type Address = Path<(LineNumber, i64)>;

pub(super) fn routes() -> Routes {
    Routes::default()
        .get(paths::staff::CASE, page)
        .post(paths::staff::CASE, close)
        .post(paths::staff::CASE_QUOTE, quote)
        .get(paths::staff::CASE_DOCUMENT, document)
}

async fn open(staff: Staff, Path((number, case)): Address) -> Result<(Desk, LineView, Case)> {
    let (desk, line) = staff.log_on(number, &format!("look-case {case}")).await?;
    let case = found(ordering::case(&desk.accounts, number, case).await)?;
    Ok((desk, line, case))
}

async fn page(staff: Staff, address: Address) -> Result {
    let (desk, line, case) = open(staff, address).await?;
    show(&desk, &line, case.number).await
}

async fn show(desk: &Desk, line: &LineView, case: i64) -> Result {
    let case = ordering::case(&desk.accounts, line.number, case).await?;
    let evidence = match case.matter.row() {
        Some(row) => billing::row(&desk.accounts, line, row).await.map(Evidence::Charge),
        None => {
            ordering::document(&desk.accounts, line.number, case.number).await.map(|document| {
                Evidence::Document { is_picture: document.media_type().starts_with("image/") }
            })
        }
    };
    let evidence = match evidence {
        Err(Error::NotFound(_)) => {
            payments::file_with_payout(&desk.accounts, &case).await?.map(Evidence::BankFile)
        }
        evidence => Some(evidence?),
    };
    let suspects = ordering::suspect_orders(&desk.accounts, line).await?;
    let is_suspect = suspects.iter().any(|suspect| suspect.case.number == case.number);
    Ok(desk.page(|| case::page(line, &case, evidence.as_ref(), is_suspect)))
}

#[derive(Deserialize)]
struct VerdictForm {
    #[serde(deserialize_with = "parsed")]
    verdict: Verdict,
    #[serde(default)]
    note: String,
}

async fn close(staff: Staff, address: Address) -> Result {
    let (mut desk, line, case) = open(staff, address).await?;
    let VerdictForm { verdict, note } = desk.read()?;
    if !case.verdicts().contains(&verdict) {
        return Err(WebError::BadRequest);
    }
    let accounts = desk.accounts.clone();
    let refund = staff::refund_on(&accounts, &case, verdict).await?;
    if case.is_closed() {
        return closed_before(&desk, &case).await;
    }
    if !desk.is_confirmed() {
        let fields = desk.to_confirm::<VerdictForm>();
        let earlier = refunds::earlier(&desk, line.number).await?;
        let (decision, refunds) = ((verdict, note.as_str()), (refund, earlier.as_slice()));
        return Ok(desk.page(|| case::confirm(&line, &case, decision, refunds, fields)));
    }
    let refund = if refund.is_positive() { format!(" €{refund}") } else { String::new() };
    let change =
        ordering::close_open_case(&accounts, line.number, case.number, verdict, Some(&note));
    if desk.change(&format!("case-{verdict} {}{refund}", case.number), change).await?.is_none() {
        return show(&desk, &line, case.number).await;
    }
    if case.matter.bars_line()
        && !ordering::case(&accounts, line.number, case.number).await?.is_closed()
    {
        let message = t!(desk.language, "staff-case-bar-stays");
        return Ok(desk.redirect(paths::staff::QUEUE, Tone::Warn, message));
    }
    Ok(desk.done(paths::staff::QUEUE, t!(desk.language, "staff-case-closed")))
}

/// Never as a success: whoever sent the form may have sent the money too.
async fn closed_before(desk: &Desk, case: &Case) -> Result {
    let message = match payments::file_with_payout(&desk.accounts, case).await? {
        Some(file) => t!(desk.language, "staff-payout-in-file", number = file.to_string()),
        None => t!(desk.language, "staff-settled-already"),
    };
    Ok(desk.redirect(paths::staff::QUEUE, Tone::Warn, message))
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct QuoteForm {
    amount: String,
}

/// Nothing is charged until the customer accepts it.
async fn quote(staff: Staff, address: Address) -> Result {
    let (mut desk, line, case) = open(staff, address).await?;
    let (accounts, form) = (desk.accounts.clone(), desk.read_text::<QuoteForm>());
    let price = field!(form.amount).figure::<Money>(&desk, FIGURE_ADVICE);
    if let Some(price) = desk.accept(price) {
        let change = ordering::quote_unlock(&accounts, line.number, case.number, price);
        if desk.change(&format!("quote {} €{price}", case.number), change).await?.is_some() {
            let price = desk.language.price(price);
            return Ok(desk
                .done(paths::staff::QUEUE, t!(desk.language, "staff-quote-sent", price = price)));
        }
    }
    show(&desk, &line, case.number).await
}

/// Under a name of ours, and as the kind that its content has.
async fn document(staff: Staff, Path((number, case)): Address) -> Result {
    let (desk, _) = staff.log_on(number, &format!("look-document {case}")).await?;
    let document = found(ordering::document(&desk.accounts, number, case).await)?;
    let media_type = document.media_type();
    let extension = media_type.rsplit('/').next().unwrap_or_default();
    Ok(attachment(&format!("case-{case}.{extension}"), media_type, document.into_bytes()))
}
