//! The demo's payment page, in the place of the provider's.

use accounts::{PaymentKind, PaymentStatus};
use app::pages::top_up::test_page;
use axum::extract::Path;
use axum::response::{IntoResponse, Redirect};

use crate::payments::provider::return_path;
use crate::web::{Customer, Result, Routes, WebError};

pub(super) fn routes() -> Routes {
    Routes::default().get("/demo/pay/{id}", page).post("/demo/pay/{id}", pay)
}

async fn page(customer: Customer, Path(id): Path<String>) -> Result {
    let payment = customer.own_payment(&id).await?;
    if payment.status() != PaymentStatus::Open {
        return Ok(Redirect::to(&return_path(&payment)).into_response());
    }
    let saves_card = payment.kind() == PaymentKind::SavingCard;
    Ok(customer.page(|| test_page::page(&id, payment.amount, saves_card)))
}

async fn pay(customer: Customer, Path(id): Path<String>) -> Result {
    let payment = customer.own_payment(&id).await?;
    let method = customer.field("means").parse().map_err(|_| WebError::BadRequest)?;
    customer.demo.as_ref().ok_or(WebError::NotFound)?.provider.pay(&payment, method).await;
    Ok(Redirect::to(&return_path(&payment)).into_response())
}
