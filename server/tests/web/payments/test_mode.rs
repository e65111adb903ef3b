//! What needs no browser on Stripe's page. With `STRIPE_TEST_KEY` these tests speak to Stripe's
//! test mode, and otherwise to the stand-in.

use std::time::Duration;

use accounts::{Card, Clock, PaymentEvent, PaymentKind, PaymentRef, PaymentStatus};
use accounts::{Payment, TopUpPlan, Trigger, payments};
use chrono::TimeDelta;
use serde_json::Value;
use testing::Database;

use super::Shop;
use super::stand_in::{DECLINED_CARD, DISPUTED_CARD, GOOD_CARD, KEY, StandIn};
use crate::test_app::euros;

struct TestMode {
    shop: Shop,
    api: String,
    key: String,
}

impl TestMode {
    async fn new() -> Self {
        let stand_in = StandIn::start().await;
        let (api, key) = match std::env::var("STRIPE_TEST_KEY") {
            Ok(key) => ("https://api.stripe.com".into(), key),
            Err(_) => (stand_in.origin.clone(), KEY.into()),
        };
        assert!(key.starts_with("sk_test_"), "STRIPE_TEST_KEY must start with sk_test_");
        Self { shop: Shop::through(Database::sqlite(), stand_in, (&api, &key)).await, api, key }
    }

    /// What staff would do in the Dashboard.
    async fn post(&self, path: &str, form: &[(&str, &str)]) -> Value {
        let request = reqwest::Client::builder().no_proxy().build().unwrap();
        let request = request.post(format!("{}/v1/{path}", self.api)).bearer_auth(&self.key);
        let request = request.header("stripe-version", gateways::stripe::API_VERSION);
        let answer: Value = request.form(form).send().await.unwrap().json().await.unwrap();
        assert!(answer["error"].is_null(), "{path}: {answer}");
        answer
    }

    /// Saves a test card, brings the credit to six euros, and plans one top-up of twenty.
    async fn save(&self, test_card: &str) -> Card {
        let id = |object: Value| object["id"].as_str().unwrap().to_owned();
        let customer = id(self.post("customers", &[("description", "Takt test")]).await);
        let attach = format!("payment_methods/{test_card}/attach");
        let method = id(self.post(&attach, &[("customer", &customer)]).await);
        let card = Card { customer, method, label: test_card.into() };

        let (shop, limits) = (&self.shop, euros("5")..=euros("100"));
        let line = accounts::lines::line(&shop.accounts, shop.line).await.unwrap();
        let first = (euros("5"), PaymentKind::SavingCard);
        let first =
            payments::begin_payment(&shop.accounts, &line, "1", first, &limits).await.unwrap();
        let paid = PaymentEvent {
            status: PaymentStatus::Paid,
            amount: Some(first.amount),
            card: Some(card.clone()),
            ..PaymentEvent::default()
        };
        payments::settle_payment(&shop.accounts, PaymentRef::Ours(&first.id), &paid).await.unwrap();
        let (trigger, amount) = (Trigger::Under(euros("10")), euros("20"));
        let plan = Some(TopUpPlan { trigger, amount, ceiling: amount });
        payments::plan_top_ups(&shop.accounts, shop.line, plan, &limits).await.unwrap();
        card
    }

    /// Runs the automatic top-up.
    async fn charge(&self) -> Payment {
        self.shop.work_after(TimeDelta::seconds(1)).await;
        self.latest().await
    }

    async fn latest(&self) -> Payment {
        let payment =
            payments::payments(&self.shop.accounts, self.shop.line, 1).await.unwrap().remove(0);
        assert_eq!(payment.failure, None);
        payment
    }

    /// Stripe takes some seconds to open a dispute and to move its money.
    async fn until_returned(&self, payment: &Payment, amount: &str) {
        let event = serde_json::json!({"payment_intent": payment.reference});
        for _ in 0..60 {
            self.shop.report("charge.updated", &event).await;
            if self.latest().await.returned() == euros(amount) {
                return;
            }
            tokio::time::sleep(Duration::from_secs(1)).await;
        }
        panic!("{amount} were not returned: {:?}", self.latest().await);
    }
}

#[tokio::test]
async fn a_checkout_page_opens_and_expires() {
    let mut stripe = TestMode::new().await;
    // Stripe checks the page's end against its own clock, and remembers a payment's id for a day.
    let (shop, now) = (&mut stripe.shop, Clock::system().now());
    shop.wait(now - shop.accounts.now());
    let number = format!("0676{:07}", now.timestamp() % 1_000_000 + 2_000_000).parse().unwrap();
    shop.line_with("1", None, |line| line.number = number).await;
    shop.line = number;
    shop.browser = shop.signed_in(number).await;

    shop.begin("20").await.says("On to payment");
    let payment = stripe.latest().await;
    let back = format!("/top-up/return/{}", payment.id);
    stripe.shop.browser.get(&back).await.says("Payment not confirmed yet");
    stripe.post(&format!("checkout/sessions/{}/expire", payment.checkout.unwrap()), &[]).await;
    stripe.shop.browser.get(&back).await.says("The payment did not go through.");
}

#[tokio::test]
async fn a_saved_card_is_charged_and_a_refund_takes_credit_back() {
    let stripe = TestMode::new().await;
    stripe.save(GOOD_CARD).await;
    let payment = stripe.charge().await;
    assert_eq!(payment.paid_with(), Some("Visa 4242"));
    stripe.shop.assert_credit("26").await;
    let intent = payment.reference.as_deref().unwrap();
    stripe.post("refunds", &[("payment_intent", intent), ("amount", "750")]).await;
    stripe.until_returned(&payment, "7.50").await;
    stripe.shop.assert_credit("18.50").await;
}

#[tokio::test]
async fn a_dispute_takes_the_credit_back() {
    let stripe = TestMode::new().await;
    stripe.save(DISPUTED_CARD).await;
    stripe.until_returned(&stripe.charge().await, "20").await;
    stripe.shop.assert_credit("6").await;
}

#[tokio::test]
async fn a_declined_card_and_a_detached_one_are_the_customers_to_mend() {
    for test_card in [DECLINED_CARD, GOOD_CARD] {
        let stripe = TestMode::new().await;
        let card = stripe.save(test_card).await;
        if test_card == GOOD_CARD {
            stripe.post(&format!("payment_methods/{}/detach", card.method), &[]).await;
        }
        assert!(stripe.charge().await.was_declined(), "{test_card}");
        stripe.shop.assert_credit("6").await;
    }
}
