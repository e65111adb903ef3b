//! To the provider's page, and back.

use accounts::{Payment, PaymentKind, PaymentStatus};
use app::pages::top_up::payments;
use app::paths;
use app::ui::Tone;
use axum::extract::Path;
use axum::http::header;
use axum::response::{IntoResponse, Response};
use serde::Deserialize;
use words::t;

use super::amounts;
use crate::web::{Customer, Problem, Result, Routes, WebError, field, see_other};

pub(super) fn routes() -> Routes {
    Routes::default()
        .get(paths::PAY, super::page)
        .post(paths::PAY, pay)
        .get(paths::PAYMENT_RETURN, come_back)
}

async fn pay(mut customer: Customer) -> Result {
    match hand_over(&mut customer, PaymentKind::Once).await? {
        Some(page) => Ok(page),
        None => super::page(customer).await,
    }
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct PayForm {
    amount: String,
}

/// Opens a payment of the form's `amount` and leads to the provider, or reports why not.
///
/// Chromium holds a form's redirects to `form-action`, and the provider's address can be any that
/// the operator has set up there. So the answer is a page of ours that moves on at once.
pub(super) async fn hand_over(
    customer: &mut Customer,
    kind: PaymentKind,
) -> Result<Option<Response>> {
    let (payments, language) = (customer.payments()?.clone(), customer.language);
    let key = customer.form_key().ok_or(WebError::BadRequest)?.to_owned();
    let form: PayForm = customer.read_text();
    let amount = amounts::within(customer, field!(form.amount), &payments.limits);
    let Some(amount) = customer.accept(amount) else { return Ok(None) };
    // Whoever comes back to the same form and types another amount means another payment.
    let key = format!("{key} {amount}");
    let begun = accounts::payments::begin_payment(
        &customer.accounts,
        &customer.line,
        &key,
        (amount, kind),
        &payments.limits,
    );
    let payment = match begun.await {
        Ok(payment) => payment,
        Err(error) => return customer.explain(error).map(|()| None),
    };
    match payments.checkout(&payment, language).await {
        Ok(address) => {
            let page = customer.page(|| payments::hand_over(amount, &address));
            Ok(Some(([(header::REFRESH, format!("0; url={address}"))], page).into_response()))
        }
        Err(error) => {
            tracing::error!(payment = payment.id, error = format!("{error:#}"), "no checkout");
            customer.report(Problem::general(t!(language, "payment-unavailable")));
            Ok(None)
        }
    }
}

/// Coming back proves nothing. It is a reason to ask the provider.
async fn come_back(mut customer: Customer, Path(id): Path<String>) -> Result {
    let mut payment = customer.own_payment(&id).await?;
    if payment.status() == PaymentStatus::Open {
        match customer.payments()?.ask(&payment).await {
            Ok(known) => payment = known,
            Err(error) => {
                tracing::error!(
                    payment = id,
                    error = format!("{error:#}"),
                    "the provider did not answer about a payment"
                );
            }
        }
    }
    match payment.status() {
        PaymentStatus::Open => Ok(customer.page(|| payments::pending(payment.amount, &id))),
        PaymentStatus::Failed => Ok(customer.redirect(
            paths::TOP_UP,
            Tone::Warn,
            t!(customer.language, "payment-not-made"),
        )),
        PaymentStatus::Paid => paid(&mut customer, &payment).await,
    }
}

async fn paid(customer: &mut Customer, payment: &Payment) -> Result {
    if payment.is_unplaced() {
        let message = t!(customer.language, "payment-unplaced");
        return Ok(customer.redirect(paths::PAYMENTS, Tone::Warn, message));
    }
    if payment.returned().is_positive() {
        return Ok(see_other(paths::PAYMENTS));
    }
    if !accounts::payments::come_back_to(&customer.accounts, payment).await? {
        let language = customer.language;
        let amount = language.money(payment.amount);
        let on = language.date(payment.paid().unwrap_or(payment.created));
        let message = t!(language, "payment-made-before", amount = amount, on = on);
        return Ok(customer.redirect(paths::PAYMENTS, Tone::Info, message));
    }
    let to = if payment.kind() == PaymentKind::SavingCard {
        paths::AUTO_TOP_UP
    } else {
        paths::OVERVIEW
    };
    let message = super::topped_up(customer, payment.amount, payment.reactivated()).await?;
    Ok(customer.done(to, message))
}
