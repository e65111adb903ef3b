//! Payouts, gathered into files for the bank.

use accounts::{Case, CaseKind, payments};
use app::pages::staff::payouts::{self, Payouts};
use app::paths;
use axum::extract::Path;
use charging::Money;
use serde::Deserialize;
use words::t;

use crate::web::staff::{Desk, Staff, found};
use crate::web::{Problem, Result, Routes, WebError, attachment};

const MOST_FILES: u32 = 30;

pub(super) fn routes() -> Routes {
    Routes::default()
        .get(paths::staff::PAYOUTS, async |staff: Staff| {
            show(&staff.log("look-payouts").await?).await
        })
        .post(paths::staff::PAYOUTS, gather)
        .get(paths::staff::PAYOUT_FILE, download)
}

fn total(open: &[Case]) -> Money {
    open.iter().filter_map(|case| case.receipt.paid_out).sum()
}

/// The setting without which no bank would take transfers to these accounts.
fn missing<'a>(desk: &Desk, mut ibans: impl Iterator<Item = &'a str>) -> Option<&'static str> {
    let Some(debtor) = desk.settings.sepa_debtor() else { return Some("operator.iban") };
    let needs_address = ibans.any(|iban| debtor.needs_address_for(iban));
    (needs_address && desk.settings.sepa_address().is_none()).then_some("operator.address")
}

fn ibans(open: &[Case]) -> impl Iterator<Item = &str> {
    open.iter().filter_map(|case| match &case.matter {
        CaseKind::Payout { iban, .. } => Some(iban.as_str()),
        _ => None,
    })
}

async fn refuse(mut desk: Desk, setting: &str) -> Result {
    let problem = t!(desk.language, "staff-payouts-not-set-up", setting = setting);
    desk.report(Problem::general(problem));
    show(&desk).await
}

async fn show(desk: &Desk) -> Result {
    let open = payments::open_payouts(&desk.accounts).await?;
    let payouts = Payouts {
        total: total(&open),
        missing: missing(desk, ibans(&open)),
        open,
        files: payments::payout_files(&desk.accounts, MOST_FILES).await?,
    };
    Ok(desk.page(|| payouts::page(&payouts)))
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct GatherForm {
    /// As the confirmation showed it.
    total: String,
}

async fn gather(staff: Staff) -> Result {
    let mut desk = staff.log("look-payouts").await?;
    let (accounts, language) = (desk.accounts.clone(), desk.language);
    let open = payments::open_payouts(&accounts).await?;
    if open.is_empty() {
        return Ok(desk.done(paths::staff::PAYOUTS, t!(language, "staff-payouts-none")));
    }
    if let Some(setting) = missing(&desk, ibans(&open)) {
        return refuse(desk, setting).await;
    }
    let total = total(&open);
    if desk.is_confirmed() && desk.read_text::<GatherForm>().total.parse() == Ok(total) {
        let action = format!("gather-payouts €{total}");
        return match desk.change(&action, payments::gather_payouts(&accounts)).await? {
            Some(_) => Ok(desk.done(paths::staff::PAYOUTS, t!(language, "staff-payouts-gathered"))),
            None => show(&desk).await,
        };
    }
    if desk.is_confirmed() {
        desk.report(Problem::general(t!(language, "staff-payouts-changed")));
    }
    let mut fields = desk.to_confirm::<()>();
    fields.push(("total", total.to_string()));
    Ok(desk.page(|| payouts::confirm(open.len(), total, fields)))
}

async fn download(staff: Staff, Path(id): Path<i64>) -> Result {
    let desk = staff.log(&format!("look-payout-file {id}")).await?;
    let file = found(payments::payout_file(&desk.accounts, id).await)?;
    if let Some(setting) = missing(&desk, file.transfers.iter().map(|payout| &*payout.iban)) {
        return refuse(desk, setting).await;
    }
    let debtor = desk.settings.sepa_debtor().ok_or(WebError::NotFound)?;
    let address = desk.settings.sepa_address();
    let xml = crate::formats::payouts::pain_001((&debtor, address.as_ref()), &file)?;
    Ok(attachment(&format!("payouts-{id}.xml"), "application/xml", xml.into_bytes()))
}
