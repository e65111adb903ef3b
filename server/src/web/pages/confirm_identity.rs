//! Where `Customer::require_proof` leads.

use app::pages::confirm_identity;
use axum::response::{IntoResponse, Redirect};

use crate::web::{Customer, Result, Routes};

pub(super) fn routes() -> Routes {
    Routes::default().get("/confirm-identity", page).post("/confirm-identity", submit)
}

async fn page(customer: Customer) -> Result {
    if customer.proof().await?.is_some() {
        return Ok(Redirect::to(customer.next()).into_response());
    }
    let ways = customer.proof_ways().await?;
    Ok(customer.page(|| confirm_identity::page(ways, customer.next())))
}

async fn submit(mut customer: Customer) -> Result {
    customer.prove().await?;
    page(customer).await
}
