//! Past payments and their receipts. They stay when the provider is switched off.

use accounts::{Payment, PaymentKind, PaymentStatus};
use app::pages::top_up::payments::{self, Listed, PaymentState};
use app::paths;
use axum::extract::Path;
use charging::calendar;
use statements::PaymentReceipt;
use words::t;

use crate::web::pages::statements::{PDF, document};
use crate::web::{Customer, Result, Routes, WebError};

const LISTED: u32 = 500;

pub(super) fn routes() -> Routes {
    Routes::default().get(paths::PAYMENTS, page).get(paths::PAYMENT_RECEIPT, receipt)
}

async fn page(customer: Customer) -> Result {
    let all =
        accounts::payments::payments(&customer.accounts, customer.line.number, LISTED).await?;
    Ok(customer.page(|| payments::list(all.iter().filter_map(listed).collect())))
}

/// Nothing for a payment page that was left, or never opened.
fn listed(payment: &Payment) -> Option<Listed> {
    let automatic = payment.kind() == PaymentKind::Automatic;
    let standing = match payment.status() {
        PaymentStatus::Open if automatic || payment.reference.is_some() => PaymentState::Open,
        PaymentStatus::Failed if payment.was_declined() => PaymentState::Declined,
        PaymentStatus::Open | PaymentStatus::Failed => return None,
        PaymentStatus::Paid if payment.returned().is_positive() => {
            PaymentState::Returned(payment.returned())
        }
        PaymentStatus::Paid if payment.is_unplaced() => PaymentState::Unplaced,
        PaymentStatus::Paid => PaymentState::Paid,
    };
    Some(Listed {
        id: payment.id.clone(),
        at: payment.paid().unwrap_or(payment.created),
        amount: payment.amount,
        paid_with: payment.paid_with().map(Into::into),
        automatic,
        standing,
    })
}

async fn receipt(customer: Customer, Path(id): Path<String>) -> Result {
    let payment = customer.own_payment(&id).await?;
    let receipt = PaymentReceipt {
        paid: payment.paid().ok_or(WebError::NotFound)?,
        amount: payment.amount,
        returned: payment.returned(),
        paid_with: payment.paid_with().map(Into::into),
        line: payment.line,
        holder: customer.line.profile.name.clone(),
        seller: customer.settings.operator.seller().party,
        created: customer.accounts.now(),
        id,
    };
    let (word, day) = (t!(customer.language, "receipt-file-name"), calendar::date_of(receipt.paid));
    let name = format!("{word}-{day}-{:.8}.pdf", receipt.id);
    document(&customer, &name, PDF, move |setting| statements::receipt_pdf(&receipt, setting)).await
}
