//! The demo's payment page, in the place of the provider's.

use accounts::{PaymentKind, PaymentStatus};
use app::pages::top_up::test_page;
use app::paths;
use axum::extract::Path;
use serde::Deserialize;

use crate::demo::TestPaymentMethod;
use crate::payments::provider::return_path;
use crate::web::{Customer, Result, Routes, WebError, see_other};

pub(super) fn routes() -> Routes {
    Routes::default().get(paths::demo::PAY, page).post(paths::demo::PAY, pay)
}

async fn page(customer: Customer, Path(id): Path<String>) -> Result {
    let payment = customer.own_payment(&id).await?;
    if payment.status() != PaymentStatus::Open {
        return Ok(see_other(return_path(&payment)));
    }
    let saves_card = payment.kind() == PaymentKind::SavingCard;
    Ok(customer.page(|| test_page::page(&id, payment.amount, saves_card)))
}

#[derive(Deserialize)]
struct MethodForm {
    #[serde(rename = "means")]
    method: TestPaymentMethod,
}

async fn pay(customer: Customer, Path(id): Path<String>) -> Result {
    let payment = customer.own_payment(&id).await?;
    let MethodForm { method } = customer.read()?;
    customer.demo.as_ref().ok_or(WebError::NotFound)?.provider.pay(&payment, method).await;
    Ok(see_other(return_path(&payment)))
}
