use accounts::Done;
use app::pages::top_up;
use charging::Money;
use words::t;

use super::demo;
use crate::web::{Customer, Result, Routes, WebError};

pub(super) fn routes() -> Routes {
    Routes::default().get("/top-up", page).post("/top-up", redeem)
}

async fn page(customer: Customer) -> Result {
    let (key, demo) = (customer.accounts.entropy().token(), demo::showcase(&customer).await?);
    Ok(customer.page(|| top_up::page(&customer.line.status, &key, demo.as_ref())))
}

async fn redeem(mut customer: Customer) -> Result {
    let identity = customer.one_time_key().ok_or(WebError::BadRequest)?;
    let code = customer.required("code", "top-up-code-missing");
    if let Some(code) = customer.accept(code) {
        let (line, requester) = (customer.line.number, &customer.requester);
        match customer.accounts.redeem_voucher(line, &identity, &code, requester).await {
            Ok((amount, done)) => return topped_up(customer, amount, done).await,
            Err(error) => customer.explain(error)?,
        }
    }
    page(customer).await
}

async fn topped_up(mut customer: Customer, amount: Money, done: Done) -> Result {
    customer.reload().await?;
    let language = customer.language;
    let amount = language.money(amount);
    let credit = language.credit(customer.line.status.credit.unwrap_or_default());
    let message = match done.receipt.reactivated {
        Some(package) => {
            let package = customer.product(&package);
            t!(language, "top-up-woke-package", amount = amount, package = package, credit = credit)
        }
        None => t!(language, "top-up-done", amount = amount, credit = credit),
    };
    Ok(customer.done("/", message))
}
