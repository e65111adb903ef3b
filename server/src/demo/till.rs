//! The demo's payment provider. It moves no money.

use std::collections::HashMap;

use accounts::{Accounts, Card, Payment, PaymentKind, PaymentNews, PaymentStatus};
use anyhow::Result;
use async_trait::async_trait;
use tokio::sync::Mutex;
use words::Language;

use crate::payments::provider::{CHECKOUT_LASTS, Checkout, Provider};

const GOOD_CARD: &str = "Demo 4242";
const FAILING_CARD: &str = "Demo 0341";

/// What the test payment page offers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum TestMeans {
    Card,
    /// It pays now, and is declined whenever it is charged automatically.
    FailingCard,
    Eps,
}

#[derive(Debug)]
pub(crate) struct Till {
    accounts: Accounts,
    outcomes: Mutex<HashMap<String, PaymentNews>>,
}

impl Till {
    pub fn new(accounts: Accounts) -> Self {
        Self { accounts, outcomes: Mutex::default() }
    }

    /// As with any provider, the portal learns of it only by asking.
    pub async fn pay(&self, payment: &Payment, means: TestMeans) {
        let label = match means {
            TestMeans::Card => GOOD_CARD,
            TestMeans::FailingCard => FAILING_CARD,
            TestMeans::Eps => "Demo EPS",
        };
        let card = Card { customer: "demo".into(), method: label.into(), label: label.into() };
        let news = PaymentNews {
            status: PaymentStatus::Paid,
            amount: Some(payment.amount),
            paid_with: Some(label.into()),
            card: (means != TestMeans::Eps).then_some(card),
            ..PaymentNews::default()
        };
        self.outcomes.lock().await.entry(payment.id.clone()).or_insert(news);
    }
}

#[async_trait]
impl Provider for Till {
    async fn open_checkout(&self, payment: &Payment, _: Language) -> Result<Checkout> {
        Ok(Checkout { id: payment.id.clone(), address: format!("/demo/pay/{}", payment.id) })
    }

    async fn prepare_charge(&self, payment: &Payment, card: &Card) -> Result<Option<String>> {
        Ok((card.method != FAILING_CARD).then(|| payment.id.clone()))
    }

    async fn charge(&self, payment: &Payment, _: &str) -> Result<bool> {
        self.pay(payment, TestMeans::Card).await;
        Ok(true)
    }

    async fn ask(&self, payment: &Payment) -> Result<Option<PaymentNews>> {
        let expired = payment.created + CHECKOUT_LASTS <= self.accounts.now();
        Ok(match self.outcomes.lock().await.get(&payment.id) {
            Some(news) => Some(news.clone()),
            None if payment.kind() == PaymentKind::Automatic => None,
            None if expired => Some(PaymentNews::ended()),
            None => Some(PaymentNews::default()),
        })
    }

    async fn forget(&self, _: &Card) -> Result<()> {
        Ok(())
    }
}
