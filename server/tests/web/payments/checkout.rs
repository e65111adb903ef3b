use chrono::TimeDelta;
use reqwest::StatusCode;
use serde_json::json;

use super::Shop;
use super::stand_in::Fault;
use crate::test_app::TestApp;

testing::on_both! {
    async fn a_double_click_opens_one_checkout_and_only_paying_it_credits(database) {
        let shop = Shop::on(database).await;
        let form = shop.browser.get("/top-up").await;
        let click = || shop.browser.submit(&form, "/top-up/pay", &[("amount", "12,34")]);
        for page in <[_; 2]>::from(tokio::join!(click(), click())) {
            assert_eq!(page.header("refresh"), "0; url=https://checkout.invalid/c/pay/cs_0#fragment");
        }
        assert_eq!(shop.stripe.account().sessions.len(), 1);
        shop.come_back().await.says("Payment not confirmed yet");
        shop.assert_credit("1").await;

        shop.stripe.account().pay("eps");
        for page in <[_; 2]>::from(tokio::join!(shop.come_back(), shop.come_back())) {
            assert_eq!(page.path, "/");
        }
        assert_eq!(click().await.header("refresh"), format!("0; url={}", shop.return_path()));
        shop.come_back().await.says("Topped up €12.34. Your credit is now €13.34.");
        shop.browser.get("/top-up/payments").await.says("€12.34").says("EPS Paid Receipt");
        shop.assert_credit("13.34").await;
    }
}

#[tokio::test]
async fn without_stripe_only_vouchers_are_offered() {
    let app = TestApp::new().await;
    let browser = app.signed_in(app.line("1", None).await).await;
    let text = browser.get("/top-up").await.says("Redeem a voucher").text();
    assert!(!text.contains("EPS") && !text.contains("Automatic"), "{text}");
    for path in ["/top-up/automatic", "/webhooks/stripe", "/demo/pay/1"] {
        assert_eq!(browser.get(path).await.status, StatusCode::NOT_FOUND, "{path}");
    }
}

#[tokio::test]
async fn an_amount_outside_the_operators_limits_never_reaches_stripe() {
    let shop = Shop::new().await;
    for amount in ["4,99", "100.01", "10.000", ""] {
        shop.begin(amount).await.says("Enter an amount from €5.00 to €100.00");
    }
    assert!(shop.stripe.account().sessions.is_empty());
}

#[tokio::test]
async fn a_line_opens_at_most_ten_unpaid_checkouts_an_hour() {
    let shop = Shop::new().await;
    for _ in 0..10 {
        shop.begin("5").await.says("On to payment");
    }
    shop.begin("5").await.says("try again in 60 minutes");
}

#[tokio::test]
async fn a_failing_stripe_is_told_and_the_next_try_works() {
    let shop = Shop::new().await;
    shop.stripe.account().fault = Some(("/sessions", Fault::FailsAfter));
    let page = shop.begin("20").await;
    page.says("Nothing was charged.");
    shop.browser.submit(&page, "/top-up/pay", &[("amount", "20")]).await.says("On to payment");

    shop.stripe.account().pay("card");
    shop.stripe.account().fault = Some(("/cs_1", Fault::HangsAfter));
    shop.come_back().await.says("do not pay again");
    assert!(shop.work_after(TimeDelta::minutes(1)).await);
    shop.assert_credit("21").await;
}

#[tokio::test]
async fn a_payment_page_that_was_left_is_never_listed() {
    let shop = Shop::new().await;
    shop.begin("20").await;
    shop.browser.get("/top-up/payments").await.says("You have not topped up");
    shop.stripe.account().sessions[0].0["status"] = json!("expired");
    shop.come_back().await.says("The payment did not go through.");
    shop.browser.get("/top-up/payments").await.says("You have not topped up");
}

#[tokio::test]
async fn another_amount_or_currency_credits_nothing() {
    for (field, value) in [("amount_received", json!(1999)), ("currency", json!("huf"))] {
        let shop = Shop::new().await;
        shop.begin("20").await;
        shop.stripe.account().pay("card");
        shop.stripe.account().intents[0][field] = value;
        assert!(!shop.work_after(TimeDelta::minutes(1)).await);
        shop.assert_credit("1").await;
        shop.at_desk().await.get("/staff").await.says("another amount or currency");
    }
}

#[tokio::test]
async fn a_receipt_exists_once_it_is_paid_and_only_for_its_own_line() {
    let shop = Shop::new().await;
    shop.begin("20").await;
    let receipt = shop.return_path().replace("return", "payments");
    assert_eq!(shop.browser.get(&receipt).await.status, StatusCode::NOT_FOUND);
    shop.stripe.account().pay("card");
    shop.come_back().await;
    assert!(shop.browser.get(&receipt).await.body.starts_with("%PDF"));

    let other = shop.signed_in(shop.app.line("0", None).await).await;
    for path in [receipt, shop.return_path()] {
        assert_eq!(other.get(&path).await.status, StatusCode::NOT_FOUND, "{path}");
    }
}

#[tokio::test]
async fn a_payment_that_the_bank_has_yet_to_confirm_is_listed() {
    let shop = Shop::new().await;
    shop.begin("20").await;
    shop.stripe.account().pay("eps");
    shop.stripe.account().intents[0]["status"] = json!("processing");
    shop.come_back().await.says("do not pay again");
    shop.browser.get("/top-up/payments").await.says("Awaiting confirmation");
}

#[tokio::test]
async fn tries_during_an_outage_do_not_count_against_the_ten_an_hour() {
    let shop = Shop::new().await;
    for _ in 0..11 {
        shop.stripe.account().fault = Some(("/sessions", Fault::FailsBefore));
        shop.begin("5").await.says("Nothing was charged.");
    }
    assert!(shop.work_after(TimeDelta::minutes(1)).await);
    shop.begin("5").await.says("On to payment");
    shop.at_desk().await.get("/staff").await.says("Stripe answered 500");
}

#[tokio::test]
async fn an_old_return_link_does_not_say_topped_up_again() {
    for came_back_before in [true, false] {
        let shop = Shop::new().await;
        shop.begin("20").await;
        shop.stripe.account().pay("card");
        if came_back_before {
            shop.come_back().await.says("Topped up €20.00.");
        }
        assert!(shop.work_after(TimeDelta::minutes(1)).await);
        if !came_back_before {
            shop.wait(TimeDelta::hours(1));
        }
        let page = shop.come_back().await;
        assert!(!page.says("€20.00 was credited on").text().contains("Topped up"));
    }
}

#[tokio::test]
async fn a_line_that_takes_no_top_up_is_told_why_and_gets_no_form() {
    let shop = Shop::new().await;
    let contract = shop.business_line("Muster GmbH", true).await;
    let unregistered = shop.line_with("0", None, |line| line.opening.registered = false).await;
    let ended = shop.app.line("0", None).await;
    shop.command(ended, charging::Command::Deactivate).await;
    for (line, why) in
        [(contract, "pays by invoice"), (unregistered, "not registered"), (ended, "is deactivated")]
    {
        let browser = shop.signed_in(line).await;
        for path in ["/top-up", "/top-up/pay", "/top-up/automatic/card"] {
            let page = browser.get(path).await;
            assert!(!page.says(why).body.contains("action=\"/top-up"), "{why}: {path}");
        }
    }
}
