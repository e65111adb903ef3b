//! A record that no rule priced.

use accounts::{Resolution, UsageOutcome, usage};
use app::pages::staff::held;
use app::paths;
use axum::extract::Path;
use charging::LineNumber;
use serde::Deserialize;
use words::t;

use crate::web::staff::{FIGURE_ADVICE, Staff};
use crate::web::{Problem, Result, Routes, WebError, field};

pub(super) fn routes() -> Routes {
    Routes::default().get(paths::staff::HELD_RECORD, page).post(paths::staff::HELD_RECORD, resolve)
}

async fn page(staff: Staff, Path((number, record)): Path<(LineNumber, i64)>) -> Result {
    let (desk, line) = staff.log_on(number, &format!("look-record {record}")).await?;
    let held =
        usage::held_record(&desk.accounts, number, record).await?.ok_or(WebError::NotFound)?;
    Ok(desk.page(|| held::page(&line, &held)))
}

#[derive(Deserialize)]
struct ResolveForm {
    #[serde(rename = "do")]
    action: Resolve,
    #[serde(default)]
    amount: String,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Resolve {
    Rate,
    WriteOff,
}

async fn resolve(staff: Staff, Path((number, record)): Path<(LineNumber, i64)>) -> Result {
    let (mut desk, line) = staff.log_on(number, &format!("look-record {record}")).await?;
    let (accounts, language) = (desk.accounts.clone(), desk.language);
    let Some(held) = usage::held_record(&desk.accounts, number, record).await? else {
        return Ok(desk.done(paths::staff::QUEUE, t!(language, "staff-settled-already")));
    };
    let form: ResolveForm = desk.read()?;
    let resolution = match form.action {
        Resolve::Rate => (field!(form.amount).optional_figure(&desk, FIGURE_ADVICE))
            .map(|price| Resolution::Rate { price }),
        Resolve::WriteOff => Ok(Resolution::WriteOff),
    };
    let Some(resolution) = desk.accept(resolution) else {
        return Ok(desk.page(|| held::page(&line, &held)));
    };
    if !desk.is_confirmed() {
        let charge = match usage::quote_held(&accounts, number, record, resolution).await {
            Ok(UsageOutcome::Rated { charge }) => Some(charge),
            Ok(_) => None,
            Err(error) => {
                desk.explain(error)?;
                return Ok(desk.page(|| held::page(&line, &held)));
            }
        };
        let fields = desk.to_confirm::<ResolveForm>();
        return Ok(desk.page(|| held::confirm_charge(&line, &held, (resolution, charge), fields)));
    }
    let action = match resolution {
        Resolution::Rate { price: Some(price) } => format!("rate-record {record} €{price}"),
        Resolution::Rate { price: None } => format!("rate-record {record}"),
        Resolution::WriteOff => format!("write-off-record {record}"),
    };
    match desk.change(&action, usage::resolve_held(&accounts, number, record, resolution)).await? {
        Some(UsageOutcome::Rated { charge }) => {
            let charge = language.price_on(charge, line.status.basis);
            return Ok(
                desk.done(paths::staff::QUEUE, t!(language, "staff-held-settled", charge = charge))
            );
        }
        Some(UsageOutcome::Held(hold)) => {
            desk.log("refused").await?;
            let still = t!(language, "staff-held-still", reason = language.hold(hold));
            desk.report(Problem::general(still));
        }
        Some(_) => {
            desk.log("repeated").await?;
            return Ok(desk.done(paths::staff::QUEUE, t!(language, "staff-settled-already")));
        }
        None => {}
    }
    Ok(desk.page(|| held::page(&line, &held)))
}
