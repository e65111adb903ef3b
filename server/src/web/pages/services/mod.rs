//! Everything that a customer would otherwise phone the hotline for.

mod address;
mod documents;
mod forwarding;
mod lost_phone;
mod payout;
mod plain;
mod postpaid;
mod puk;
mod spending_limit;
mod unlock;

use accounts::{Case, Error, ordering};
use app::IntoView;
use app::pages::services;
use app::paths;
use app::ui::Tone;
use charging::LineNumber;
use serde::Deserialize;
use words::t;

use crate::web::{Customer, Result, Routes, WebError};

const MOST_CASES: u32 = 200;

pub(super) fn routes() -> Routes {
    Routes::default()
        .get(paths::SERVICES, page)
        .get(paths::SERVICE_ORDERS, orders)
        .merge(documents::routes())
        .merge(forwarding::routes())
        .merge(lost_phone::routes())
        .merge(payout::routes())
        .merge(plain::routes())
        .merge(postpaid::routes())
        .merge(puk::routes())
        .merge(spending_limit::routes())
        .merge(unlock::routes())
}

async fn page(customer: Customer) -> Result {
    let cases = cases(&customer).await?;
    Ok(customer.page(|| services::page(&customer.line, &cases, customer.may_manage())))
}

#[derive(Deserialize)]
struct OrdersQuery {
    case: Option<i64>,
    /// The line that a link in a message was made for.
    line: Option<i64>,
}

async fn orders(customer: Customer) -> Result {
    let OrdersQuery { case, line } = customer.read()?;
    if let Some(other) = line.filter(|&key| key != customer.line.number.key()) {
        let number = LineNumber::from_key(other).map_err(|_| WebError::NotFound)?.national();
        let message = t!(customer.language, "case-for-another-line", number = number);
        return Ok(customer.redirect(paths::LINES, Tone::Warn, message));
    }
    if let Some(case) = case {
        return match ordering::case(&customer.accounts, customer.line.number, case).await {
            Ok(case) => Ok(customer.page(|| services::orders::one(&case))),
            Err(Error::NotFound(_)) => Err(WebError::NotFound),
            Err(error) => Err(error.into()),
        };
    }
    let cases = cases(&customer).await?;
    Ok(customer.page(|| services::orders::page(&cases)))
}

async fn cases(customer: &Customer) -> Result<Vec<Case>> {
    Ok(ordering::cases(&customer.accounts, customer.line.number, MOST_CASES).await?)
}

/// The services alone, to say why an order cannot go on.
fn list(customer: &Customer) -> impl IntoView {
    services::page(&customer.line, &[], customer.may_manage())
}
