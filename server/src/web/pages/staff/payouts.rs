//! Payouts, gathered into files for the bank.

use accounts::{Case, payments};
use app::pages::staff::payouts::{self, Payouts};
use app::paths;
use axum::extract::Path;
use charging::Money;
use serde::Deserialize;
use words::t;

use crate::web::staff::{Desk, Staff, found};
use crate::web::{Problem, Result, Routes, attachment};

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

async fn show(desk: &Desk) -> Result {
    let open = payments::open_payouts(&desk.accounts).await?;
    let payouts = Payouts {
        total: total(&open),
        open,
        files: payments::payout_files(&desk.accounts, MOST_FILES).await?,
        missing: desk.settings.sepa_debtor().is_none().then_some("operator.iban"),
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
    if desk.settings.sepa_debtor().is_none() {
        desk.report(Problem::general(t!(language, "staff-payouts-no-debtor")));
        return show(&desk).await;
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
    let mut desk = staff.log(&format!("look-payout-file {id}")).await?;
    let file = found(payments::payout_file(&desk.accounts, id).await)?;
    let Some(debtor) = desk.settings.sepa_debtor() else {
        let problem = Problem::general(t!(desk.language, "staff-payouts-no-debtor"));
        desk.report(problem);
        return show(&desk).await;
    };
    let xml = crate::formats::payouts::pain_001(&debtor, &file)?;
    Ok(attachment(&format!("payouts-{id}.xml"), "application/xml", xml.into_bytes()))
}
