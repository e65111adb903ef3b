//! The consumer price index, and the rise in monthly fees that it allows.

use accounts::billing;
use app::pages::staff::index;
use app::paths;
use app::ui::Tone;
use charging::Month;
use rust_decimal::Decimal;
use serde::Deserialize;
use words::t;

use crate::web::staff::{Desk, FIGURE_ADVICE, Staff};
use crate::web::{Problem, Result, Routes, field};

pub(super) fn routes() -> Routes {
    Routes::default()
        .get(paths::staff::PRICE_INDEX, async |staff: Staff| {
            show(&staff.log("look-index").await?).await
        })
        .post(paths::staff::PRICE_INDEX, enter)
        .post(paths::staff::RAISE_FEES, raise)
}

async fn show(desk: &Desk) -> Result {
    let values = billing::index_values(&desk.accounts).await?;
    Ok(desk.page(|| index::page(&values)))
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct IndexForm {
    year: String,
    value: String,
}

async fn enter(staff: Staff) -> Result {
    let mut desk = staff.log("look-index").await?;
    let form: IndexForm = desk.read_text();
    let typed = Problem::both(
        field!(form.year).parse(&desk, "invalid-year"),
        field!(form.value).figure::<Decimal>(&desk, FIGURE_ADVICE),
    );
    let Some((year, value)) = desk.accept(typed) else { return show(&desk).await };
    if !desk.is_confirmed() {
        let fields = desk.to_confirm::<IndexForm>();
        let shown = desk.language.decimal(value, value.scale());
        return Ok(desk.page(|| index::confirm_value(year, shown, fields)));
    }
    let accounts = desk.accounts.clone();
    match desk
        .change(&format!("index {year} {value}"), billing::enter_index(&accounts, year, value))
        .await?
    {
        Some(0) => {
            Ok(desk.done(paths::staff::PRICE_INDEX, t!(desk.language, "staff-index-entered")))
        }
        Some(count) => {
            let message = t!(desk.language, "staff-index-lacking", count = count);
            Ok(desk.redirect(paths::staff::PRICE_INDEX, Tone::Warn, message))
        }
        None => show(&desk).await,
    }
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct RaiseForm {
    from: String,
}

async fn raise(staff: Staff) -> Result {
    let mut desk = staff.log("look-index").await?;
    let form: RaiseForm = desk.read_text();
    let from = field!(form.from).parse::<Month>(&desk, "staff-raise-from-invalid");
    let Some(from) = desk.accept(from) else { return show(&desk).await };
    if !desk.is_confirmed() {
        return Ok(desk.page(|| index::confirm_rise(from, desk.to_confirm::<RaiseForm>())));
    }
    let accounts = desk.accounts.clone();
    match desk.change(&format!("raise-fees {from}"), billing::raise_fees(&accounts, from)).await? {
        Some(count) => {
            let tone = if count == 0 { Tone::Warn } else { Tone::Good };
            let message = t!(desk.language, "staff-raised", count = count);
            Ok(desk.redirect(paths::staff::PRICE_INDEX, tone, message))
        }
        None => show(&desk).await,
    }
}
