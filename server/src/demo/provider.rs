//! The demo's payment provider. It moves no money.

use std::collections::HashMap;

use accounts::{Accounts, Card, Payment, PaymentEvent, PaymentKind, PaymentStatus};
use anyhow::Result;
use app::paths;
use async_trait::async_trait;
use tokio::sync::Mutex;
use words::Language;

use crate::payments::provider::{CHECKOUT_LASTS, Checkout, Provider};

const GOOD_CARD: &str = "Demo 4242";
const FAILING_CARD: &str = "Demo 0341";

/// What the test payment page offers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum TestPaymentMethod {
    Card,
    /// It pays now, and is declined whenever it is charged automatically.
    FailingCard,
    Eps,
}

#[derive(Debug)]
pub(crate) struct DemoProvider {
    accounts: Accounts,
    outcomes: Mutex<HashMap<String, PaymentEvent>>,
}

impl DemoProvider {
    pub fn new(accounts: Accounts) -> Self {
        Self { accounts, outcomes: Mutex::default() }
    }

    /// As with any provider, the portal learns of it only by asking.
    pub async fn pay(&self, payment: &Payment, method: TestPaymentMethod) {
        let label = match method {
            TestPaymentMethod::Card => GOOD_CARD,
            TestPaymentMethod::FailingCard => FAILING_CARD,
            TestPaymentMethod::Eps => "Demo EPS",
        };
        let card = Card { customer: "demo".into(), method: label.into(), label: label.into() };
        let event = PaymentEvent {
            status: PaymentStatus::Paid,
            amount: Some(payment.amount),
            paid_with: Some(label.into()),
            card: (method != TestPaymentMethod::Eps).then_some(card),
            ..PaymentEvent::default()
        };
        self.outcomes.lock().await.entry(payment.id.clone()).or_insert(event);
    }
}

#[async_trait]
impl Provider for DemoProvider {
    async fn open_checkout(&self, payment: &Payment, _: Language) -> Result<Checkout> {
        Ok(Checkout { id: payment.id.clone(), address: paths::demo::PAY.with(&payment.id).into() })
    }

    async fn prepare_charge(&self, payment: &Payment, card: &Card) -> Result<Option<String>> {
        Ok((card.method != FAILING_CARD).then(|| payment.id.clone()))
    }

    async fn charge(&self, payment: &Payment, _: &str) -> Result<bool> {
        self.pay(payment, TestPaymentMethod::Card).await;
        Ok(true)
    }

    async fn ask(&self, payment: &Payment) -> Result<Option<PaymentEvent>> {
        let expired = payment.created + CHECKOUT_LASTS <= self.accounts.now();
        Ok(match self.outcomes.lock().await.get(&payment.id) {
            Some(event) => Some(event.clone()),
            None if payment.kind() == PaymentKind::Automatic => None,
            None if expired => Some(PaymentEvent::ended()),
            None => Some(PaymentEvent::default()),
        })
    }

    async fn forget(&self, _: &Card) -> Result<()> {
        Ok(())
    }
}
