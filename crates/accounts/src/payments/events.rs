//! What a provider says of a payment. Each part only ever grows, so news can come in any order.

use charging::Money;
use serde::{Deserialize, Serialize};

use super::auto_top_ups::Card;

/// In the order in which news can follow each other.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum PaymentStatus {
    #[default]
    Open,
    /// Expired, called off or declined.
    Failed,
    Paid,
}

/// All of a payment's refunds, or all of its chargebacks, so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reversals {
    pub taken: Money,
    /// The part of `taken` that came back: a refund that failed, a dispute that was won.
    pub undone: Money,
}

impl Reversals {
    pub(crate) fn merged(self, other: Self) -> Self {
        Self { taken: self.taken.max(other.taken), undone: self.undone.max(other.undone) }
    }

    pub(crate) fn net(self) -> Money {
        (self.taken - self.undone).max(Money::ZERO)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct PaymentEvent {
    pub status: PaymentStatus,
    /// Whether it failed because the card or the bank said no.
    pub declined: bool,
    /// What was paid, in euros. Any other amount than ours credits nothing.
    pub amount: Option<Money>,
    /// Such as "Visa 4242" or "EPS".
    pub paid_with: Option<String>,
    pub checkout: Option<String>,
    pub reference: Option<String>,
    pub refunds: Reversals,
    pub chargebacks: Reversals,
    pub card: Option<Card>,
}

impl PaymentEvent {
    /// It has expired or been called off.
    pub fn ended() -> Self {
        Self { status: PaymentStatus::Failed, ..Self::default() }
    }

    pub fn declined() -> Self {
        Self { declined: true, ..Self::ended() }
    }
}
