//! Where `Customer::require_proof` leads.

use app::pages::confirm_identity;
use app::paths;

use crate::web::{Customer, Result, Routes, see_other};

pub(super) fn routes() -> Routes {
    Routes::default().get(paths::CONFIRM_IDENTITY, page).post(paths::CONFIRM_IDENTITY, submit)
}

async fn page(customer: Customer) -> Result {
    if customer.proof().await?.is_some() {
        return Ok(see_other(customer.next()));
    }
    let ways = customer.proof_ways().await?;
    Ok(customer.page(|| confirm_identity::page(ways, customer.next())))
}

async fn submit(mut customer: Customer) -> Result {
    customer.prove().await?;
    page(customer).await
}
