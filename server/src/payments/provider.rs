use std::fmt::Debug;

use accounts::{Card, Payment, PaymentEvent};
use anyhow::Result;
use app::paths;
use async_trait::async_trait;
use chrono::TimeDelta;
use words::Language;

/// How long a customer has to pay.
pub(crate) const CHECKOUT_LASTS: TimeDelta = TimeDelta::hours(1);

/// Where a customer comes back to after paying.
pub(crate) fn return_path(payment: &Payment) -> String {
    paths::PAYMENT_RETURN.with(&payment.id).into()
}

/// The page on which a customer pays.
#[derive(Debug)]
pub(crate) struct Checkout {
    pub id: String,
    pub address: String,
}

/// Who moves the money: Stripe, or the demo's stand-in. After an error, any of these can be
/// called again.
#[async_trait]
pub(crate) trait Provider: Debug + Send + Sync {
    async fn open_checkout(&self, payment: &Payment, language: Language) -> Result<Checkout>;

    /// The reference of a charge that is yet to be made, or nothing if the card is refused.
    async fn prepare_charge(&self, payment: &Payment, card: &Card) -> Result<Option<String>>;

    /// Makes a prepared charge, at most once. Says whether the request was accepted.
    async fn charge(&self, payment: &Payment, reference: &str) -> Result<bool>;

    /// All that is known of a payment, or nothing while its charge is only prepared.
    async fn ask(&self, payment: &Payment) -> Result<Option<PaymentEvent>>;

    async fn forget(&self, card: &Card) -> Result<()>;
}
