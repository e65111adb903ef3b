//! The part of Stripe's API that top-ups need: Checkout, saved cards, refunds and disputes.

mod client;
mod objects;
pub mod webhook;

use charging::{Money, Timestamp};
use serde::Deserialize;
use serde::de::IgnoredAny;
use url::Url;
use words::Language;

pub use client::{API_VERSION, Client, Error};
pub use objects::{Dispute, Intent, IntentStatus, Refund, Session, SessionStatus};

/// The key in `metadata` under which Stripe keeps our id for a payment.
const OUR_ID: &str = "takt_payment";

/// A page on which a customer pays once.
#[derive(Debug)]
pub struct NewSession<'a> {
    /// Our id, and the idempotency key.
    pub payment: &'a str,
    pub amount: Money,
    pub description: &'a str,
    pub language: Language,
    /// Only a card can be kept, so EPS is not offered then.
    pub save_card: bool,
    pub success: Url,
    pub cancel: Url,
    /// From 30 minutes to 24 hours ahead.
    pub expires: Timestamp,
}

impl Client {
    pub async fn create_session(&self, new: &NewSession<'_>) -> Result<Session, Error> {
        let (amount, expires) = (cents(new.amount), new.expires.timestamp().to_string());
        let (on_session, on_intent) =
            (format!("metadata[{OUR_ID}]"), format!("payment_intent_data[metadata][{OUR_ID}]"));
        let mut form = vec![
            ("mode", "payment"),
            ("line_items[0][quantity]", "1"),
            ("line_items[0][price_data][currency]", "eur"),
            ("line_items[0][price_data][unit_amount]", &amount),
            ("line_items[0][price_data][product_data][name]", new.description),
            ("adaptive_pricing[enabled]", "false"),
            ("allowed_payment_method_types[0]", "card"),
            ("locale", new.language.code()),
            ("success_url", new.success.as_str()),
            ("cancel_url", new.cancel.as_str()),
            ("expires_at", &expires),
            (&on_session, new.payment),
            (&on_intent, new.payment),
        ];
        if new.save_card {
            form.push(("customer_creation", "always"));
            form.push(("payment_intent_data[setup_future_usage]", "off_session"));
        } else {
            form.push(("allowed_payment_method_types[1]", "eps"));
        }
        self.post(&["checkout", "sessions"], &form, Some(new.payment)).await
    }

    pub async fn session(&self, id: &str) -> Result<Session, Error> {
        self.get(&["checkout", "sessions", id], &[]).await
    }

    /// Moves no money until it is [confirmed](Self::confirm), and can succeed only once.
    ///
    /// That is why neither step has an idempotency key: Stripe may forget one after a day, and
    /// until then answers it with the first answer, even if that was a server error.
    pub async fn create_intent(
        &self,
        payment: &str,
        amount: Money,
        (customer, method): (&str, &str),
    ) -> Result<Intent, Error> {
        let (amount, our_id) = (cents(amount), format!("metadata[{OUR_ID}]"));
        let form = [
            ("amount", amount.as_str()),
            ("currency", "eur"),
            ("customer", customer),
            ("payment_method", method),
            ("allowed_payment_method_types[0]", "card"),
            (&our_id, payment),
        ];
        self.post(&["payment_intents"], &form, None).await
    }

    /// Charges the card while the customer is away. A bank that wants to see them has declined.
    pub async fn confirm(&self, intent: &str) -> Result<(), Error> {
        let form = [("off_session", "true"), ("error_on_requires_action", "true")];
        self.post(&["payment_intents", intent, "confirm"], &form, None).await.map(|IgnoredAny| ())
    }

    pub async fn intent(&self, id: &str) -> Result<Intent, Error> {
        self.get(&["payment_intents", id], &[("expand[]", "latest_charge")]).await
    }

    pub async fn refunds(&self, intent: &str) -> Result<Vec<Refund>, Error> {
        self.list("refunds", intent).await
    }

    pub async fn disputes(&self, intent: &str) -> Result<Vec<Dispute>, Error> {
        self.list("disputes", intent).await
    }

    /// Whether a saved card has been taken from its customer, as staff can in the Dashboard.
    pub async fn is_detached(&self, method: &str) -> Result<bool, Error> {
        #[derive(Deserialize)]
        struct PaymentMethod {
            customer: Option<IgnoredAny>,
        }
        let PaymentMethod { customer } = self.get(&["payment_methods", method], &[]).await?;
        Ok(customer.is_none())
    }

    /// Makes a saved card unusable for good.
    pub async fn detach(&self, method: &str) -> Result<(), Error> {
        self.post(&["payment_methods", method, "detach"], &[], None).await.map(|IgnoredAny| ())
    }
}

fn cents(amount: Money) -> String {
    (amount.units() / Money::from_cents(1).units()).to_string()
}
