use chrono::TimeDelta;
use futures_util::future::join_all;
use reqwest::StatusCode;
use serde_json::{Value, json};

use super::stand_in::Fault;
use super::{SECRET, Shop, signature};

const COMPLETED: &str = "checkout.session.completed";

/// Fifty euros that Stripe has and Takt has not heard of.
async fn paid(shop: &Shop) -> Value {
    shop.begin("50").await;
    shop.stripe.account().pay("card")
}

fn refund(cents: u32, status: &str) -> Value {
    json!({"object": "refund", "payment_intent": "pi_0", "amount": cents, "status": status})
}

fn dispute(status: &str, moved: &[i32]) -> Value {
    let moved: Vec<_> = moved.iter().map(|cents| json!({"amount": cents})).collect();
    json!({"payment_intent": "pi_0", "amount": 5000, "status": status, "balance_transactions": moved})
}

testing::on_both! {
    async fn repeated_late_and_reordered_events_book_each_thing_once(database) {
        let shop = Shop::on(database).await;
        let completed = shop.signed(COMPLETED, &paid(&shop).await).await;
        shop.stripe.account().refunds.push(refund(1250, "succeeded"));
        let refunded = shop.signed("refund.created", &refund(1250, "pending")).await;
        assert_eq!(shop.deliver(&refunded).await, StatusCode::OK);
        let all = [&completed, &refunded, &completed, &completed, &refunded];
        assert_eq!(join_all(all.map(|event| shop.deliver(event))).await, [StatusCode::OK; 5]);
        shop.assert_credit("38.50").await;
        shop.browser.get("/top-up/payments").await.says("Visa 4242 €12.50 returned");

        shop.stripe.account().refunds[0] = refund(1250, "failed");
        shop.report("refund.failed", &refund(1250, "failed")).await;
        assert_eq!(shop.deliver(&refunded).await, StatusCode::OK);
        shop.assert_credit("51").await;
    }
}

#[tokio::test]
async fn only_a_fresh_signature_of_the_very_body_is_believed() {
    let shop = Shop::new().await;
    let (good, body) = shop.signed(COMPLETED, &paid(&shop).await).await;
    let now = shop.accounts.now().timestamp();
    let other_secrets = signature(&body, "whsec_other", now).await;
    for event in [
        (String::new(), body.clone()),
        (other_secrets.clone(), body.clone()),
        (signature(&body, SECRET, now - 301).await, body.clone()),
        (good.replace("v1=", "v0="), body.clone()),
        (good.clone(), format!("{body}\n")),
    ] {
        assert_eq!(shop.deliver(&event).await, StatusCode::BAD_REQUEST, "{}", event.0);
    }
    let oversized = (good.clone(), " ".repeat(256 * 1024 + 1));
    assert_eq!(shop.deliver(&oversized).await, StatusCode::PAYLOAD_TOO_LARGE);
    shop.assert_credit("1").await;

    shop.wait(TimeDelta::seconds(300));
    let while_rolling = format!("{other_secrets},{}", good.split_once(',').unwrap().1);
    assert_eq!(shop.deliver(&(while_rolling, body)).await, StatusCode::OK);
    shop.assert_credit("51").await;
}

#[tokio::test]
async fn an_event_is_acknowledged_only_once_it_is_booked_or_none_of_ours() {
    let shop = Shop::new().await;
    let completed = shop.signed(COMPLETED, &paid(&shop).await).await;
    shop.report("charge.refunded", &json!({"payment_intent": "pi_of_the_web_shop"})).await;
    shop.stripe.account().fault = Some(("/refunds", Fault::FailsBefore));
    assert_eq!(shop.deliver(&completed).await, StatusCode::SERVICE_UNAVAILABLE);
    assert_eq!(shop.deliver(&completed).await, StatusCode::OK);
    shop.assert_credit("51").await;
}

#[tokio::test]
async fn a_dispute_counts_while_the_bank_holds_the_money() {
    let shop = Shop::new().await;
    shop.report(COMPLETED, &paid(&shop).await).await;
    for (kind, dispute, credit) in [
        ("charge.dispute.created", dispute("warning_needs_response", &[]), "51"),
        ("charge.dispute.funds_withdrawn", dispute("needs_response", &[-5000]), "1"),
        ("charge.dispute.funds_reinstated", dispute("won", &[-5000, 5000]), "51"),
    ] {
        shop.stripe.account().disputes = vec![dispute.clone()];
        shop.report(kind, &dispute).await;
        shop.assert_credit(credit).await;
    }
}

#[tokio::test]
async fn with_every_webhook_lost_payment_refund_and_chargeback_are_caught_up() {
    let shop = Shop::new().await;
    paid(&shop).await;
    assert!(shop.work_after(TimeDelta::minutes(1)).await);
    shop.assert_credit("51").await;
    shop.stripe.account().refunds.push(refund(1000, "succeeded"));
    assert!(shop.work_after(TimeDelta::days(1)).await);
    shop.assert_credit("41").await;
    shop.stripe.account().disputes.push(dispute("lost", &[-5000]));
    assert!(shop.work_after(TimeDelta::days(14)).await);
    shop.assert_credit("1").await;
}

#[tokio::test]
async fn a_dispute_takes_the_sum_of_its_transactions_in_any_order_and_number() {
    for (refunded, moved, credit) in [
        (1000, &[-5000, 1000][..], "1"),
        (1000, &[1000, -5000], "1"),
        (1000, &[-5000, 5000], "41"),
        (0, &[-5000, 2000], "21"),
        (0, &[-5000, 5000, -5000], "1"),
        (0, &[-3000, -2000, 500, 1000], "16"),
    ] {
        let shop = Shop::new().await;
        paid(&shop).await;
        shop.stripe.account().refunds.extend((refunded > 0).then(|| refund(refunded, "succeeded")));
        assert!(shop.work_after(TimeDelta::minutes(1)).await);
        for known in 1..=moved.len() {
            shop.stripe.account().disputes = vec![dispute("lost", &moved[..known])];
            assert!(shop.work_after(TimeDelta::days(14)).await);
        }
        shop.assert_credit(credit).await;
    }
}

#[tokio::test]
async fn a_dispute_on_an_account_in_another_currency_counts_in_euros() {
    let shop = Shop::new().await;
    paid(&shop).await;
    let mut lost = dispute("lost", &[]);
    lost["balance_transactions"] = json!([
        {"amount": -4700, "currency": "chf", "exchange_rate": 0.94},
        {"amount": 1900, "currency": "chf", "exchange_rate": 0.95},
    ]);
    shop.stripe.account().disputes.push(lost);
    assert!(shop.work_after(TimeDelta::minutes(1)).await);
    shop.assert_credit("21").await;
}

#[tokio::test]
async fn a_paid_payment_that_stripe_fails_to_answer_about_is_asked_about_within_the_hour() {
    let shop = Shop::new().await;
    paid(&shop).await;
    assert!(shop.work_after(TimeDelta::minutes(1)).await);
    shop.stripe.account().refunds.push(refund(1000, "succeeded"));
    shop.stripe.account().fault = Some(("/refunds", Fault::Rejects(429, "rate_limit")));
    assert!(!shop.work_after(TimeDelta::days(14)).await);
    assert!(shop.work_after(TimeDelta::hours(1)).await);
    shop.assert_credit("41").await;
}
