//! Stripe's objects, as far as Takt reads them.

use charging::Money;
use rust_decimal::Decimal;
use serde::Deserialize;
use url::Url;

#[derive(Clone, Copy, Debug, Deserialize)]
struct Cents(u32);

impl From<Cents> for Money {
    fn from(Cents(cents): Cents) -> Self {
        Self::from_cents(cents.into())
    }
}

/// A Checkout Session.
#[derive(Debug, Deserialize)]
pub struct Session {
    pub id: String,
    pub status: SessionStatus,
    /// While it is open.
    pub url: Option<Url>,
    pub payment_intent: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum SessionStatus {
    /// The customer is done. Whether they have paid, the intent says.
    Complete,
    Expired,
    #[serde(other)]
    Open,
}

/// A PaymentIntent.
#[derive(Debug, Deserialize)]
pub struct Intent {
    pub id: String,
    pub status: IntentStatus,
    /// The card that it will charge, or has charged.
    pub payment_method: Option<String>,
    amount_received: Cents,
    currency: String,
    customer: Option<String>,
    latest_charge: Option<Charge>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum IntentStatus {
    RequiresConfirmation,
    /// Where a declined payment ends.
    RequiresPaymentMethod,
    Canceled,
    Succeeded,
    #[serde(other)]
    UnderWay,
}

#[derive(Debug, Deserialize)]
struct Charge {
    payment_method: Option<String>,
    payment_method_details: Option<Method>,
}

#[derive(Debug, Deserialize)]
struct Method {
    r#type: String,
    card: Option<Card>,
}

#[derive(Debug, Deserialize)]
struct Card {
    brand: Option<String>,
    last4: Option<String>,
}

impl Intent {
    /// Nothing, if it is in another currency than euros.
    pub fn received(&self) -> Option<Money> {
        (self.currency == "eur").then(|| self.amount_received.into())
    }

    /// What it was paid with, such as "Visa 4242" or "EPS".
    pub fn paid_with(&self) -> Option<String> {
        let method = self.latest_charge.as_ref()?.payment_method_details.as_ref()?;
        let Some(Card { brand: Some(brand), last4: Some(digits) }) = &method.card else {
            return Some(method.r#type.to_uppercase());
        };
        let (initial, rest) = brand.split_at_checked(1)?;
        Some(format!("{}{} {digits}", initial.to_uppercase(), rest.replace('_', " ")))
    }

    /// The customer and the payment method with which it can be charged again.
    pub fn saved_card(&self) -> Option<(&str, &str)> {
        self.customer.as_deref().zip(self.latest_charge.as_ref()?.payment_method.as_deref())
    }
}

#[derive(Debug, Deserialize)]
pub struct Refund {
    amount: Cents,
    status: Option<String>,
}

impl Refund {
    pub fn amount(&self) -> Money {
        self.amount.into()
    }

    /// Even one that had succeeded can fail, and its money comes back.
    pub fn is_undone(&self) -> bool {
        matches!(self.status.as_deref(), Some("failed" | "canceled"))
    }
}

/// Judged by the money that it has moved, since an inquiry moves none.
#[derive(Debug, Deserialize)]
pub struct Dispute {
    amount: Cents,
    balance_transactions: Vec<BalanceTransaction>,
}

/// In the account's currency. The dispute's fee is not part of `amount`.
#[derive(Debug, Deserialize)]
struct BalanceTransaction {
    amount: i32,
    currency: Option<String>,
    /// What the cents were multiplied by, if the account is not in euros.
    exchange_rate: Option<serde_json::Number>,
}

impl BalanceTransaction {
    /// Without its sign. `None` for another currency with no rate.
    fn euros(&self) -> Option<Money> {
        let rate = match self.currency.as_deref() {
            None | Some("eur") => Decimal::ONE,
            Some(_) => self.exchange_rate.as_ref()?.to_string().parse().ok()?,
        };
        Decimal::new(self.amount.into(), 2).abs().checked_div(rate).map(Money::rounded_to_cent)
    }
}

impl Dispute {
    pub fn amount(&self) -> Money {
        self.amount.into()
    }

    pub fn withdrawn(&self) -> Money {
        self.sum(i32::is_negative)
    }

    /// Even a lost dispute gives back the part of the payment that was refunded before.
    pub fn reinstated(&self) -> Money {
        self.sum(i32::is_positive)
    }

    pub fn was_withdrawn(&self) -> bool {
        self.withdrawn().is_positive()
    }

    /// Whether all that was withdrawn has come back.
    pub fn was_reinstated(&self) -> bool {
        self.was_withdrawn() && self.reinstated() >= self.withdrawn()
    }

    fn sum(&self, has_sign: fn(i32) -> bool) -> Money {
        let moved = self.balance_transactions.iter().filter(|moved| has_sign(moved.amount));
        moved.map(|moved| moved.euros().unwrap_or(self.amount())).sum()
    }
}
