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

use accounts::{Case, ordering};
use app::IntoView;
use app::pages::services;
use app::paths;

use crate::web::{Customer, Result, Routes};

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

async fn orders(customer: Customer) -> Result {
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
