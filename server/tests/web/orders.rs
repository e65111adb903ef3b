use chrono::TimeDelta;

use crate::test_app::{PASSWORD, PUK, TestApp, euros};

const BOOK: &str = "/packages/book";
const FORWARD: &str = "/services/forwarding/order";
const LOOKUP: &str = "/services/puk";
const PROOF: &[(&str, &str)] = &[("password", PASSWORD)];

testing::on_both! {
    async fn two_clicks_at_once_charge_once(database) {
        let app = TestApp::on(database).await;
        let line = app.line("50", None).await;
        let browser = app.signed_in(line).await;
        let form = browser.get("/services/forwarding").await;
        let offer = browser.submit(&form, FORWARD, &[("when", "busy"), ("to", "0664 1234567")]).await;
        offer.says("**67*+436641234567#").says("To pay now €20.00 Credit afterwards €30.00");
        assert_eq!(app.credit(line).await, euros("50"));

        let (first, second) = tokio::join!(browser.submit(&offer, FORWARD, PROOF), browser.submit(&offer, FORWARD, PROOF));
        assert_eq!([first.path, second.path], ["/services/forwarding"; 2]);
        assert_eq!(app.credit(line).await, euros("30"));

        let again = browser.submit(&form, FORWARD, &[("when", "busy"), ("to", "+43 664 1234567")]).await;
        again.says("This forwarding is already ordered or set.");
    }
}

#[tokio::test]
async fn an_order_whose_price_has_changed_is_shown_again_and_not_charged() {
    let app = TestApp::new().await;
    let line = app.line("12", Some("plus")).await;
    let browser = app.signed_in(line).await;
    let switch = browser.get("/packages/book?product=start").await;
    switch.says("To pay now €0.00");

    browser.stay_for_days(&app, 29).await;
    let again = browser.submit(&switch, BOOK, &[]).await;
    again.says("The price has changed").says("To pay now €9.90");
    assert_eq!(app.credit(line).await, euros("12"));

    browser.submit(&again, BOOK, &[]).await.says("Start is running. You were charged €9.90.");
    assert_eq!(app.credit(line).await, euros("2.10"));
}

#[tokio::test]
async fn without_enough_credit_there_is_no_button_to_order() {
    let app = TestApp::new().await;
    let browser = app.signed_in(app.line("1", None).await).await;
    let offer = browser.get("/packages/book?product=plus").await;
    offer.says("To pay now €14.90 Credit €1.00").says("You are €13.90 short");
    assert!(!offer.text().contains("obligation to pay"));
}

#[tokio::test]
async fn in_german_the_button_says_zahlungspflichtig() {
    let app = TestApp::new().await;
    let mut browser = app.signed_in(app.line("10", None).await).await;
    browser.language = "de-AT";
    browser.get(LOOKUP).await.says("Guthaben danach € 7,00").says("Zahlungspflichtig bestellen");
}

#[tokio::test]
async fn the_puk_needs_the_password_on_each_device_and_is_paid_for_once() {
    let app = TestApp::new().await;
    let line = app.line("10", None).await;
    let (browser, other) = (app.signed_in(line).await, app.signed_in(line).await);
    let offer = browser.get(LOOKUP).await;
    browser
        .submit(&offer, LOOKUP, &[("password", "not the password")])
        .await
        .says("The password is wrong.");
    assert_eq!(app.credit(line).await, euros("10"));

    let shown = browser.submit(&offer, LOOKUP, PROOF).await;
    shown.says(PUK).says("You were charged €3.00.");
    browser.get(&shown.path).await.says(PUK);

    let asked_again = other.get(&shown.path).await;
    assert!(!asked_again.says("To pay now €0.00").body.contains(PUK));
    other.submit(&asked_again, LOOKUP, PROOF).await.says(PUK);
    assert_eq!(app.credit(line).await, euros("7"));

    app.wait(TimeDelta::minutes(10));
    assert!(!browser.get(&shown.path).await.body.contains(PUK));
}

#[tokio::test]
async fn a_puk_that_is_not_on_file_is_not_offered() {
    let app = TestApp::new().await;
    let browser = app.signed_in(app.line_with("10", None, |line| line.puk = None).await).await;
    browser.get(LOOKUP).await.says("We hold no PUK for this SIM.");
}

#[tokio::test]
async fn a_number_that_calls_cannot_go_to_is_refused_beside_its_field() {
    let app = TestApp::new().await;
    let line = app.line("50", None).await;
    let browser = app.signed_in(line).await;
    let form = browser.get("/services/forwarding").await;
    for to in ["", "my office", "112", "0900 123456", &line.national()] {
        let page = browser.submit(&form, FORWARD, &[("when", "always"), ("to", to)]).await;
        assert!(page.body.contains("id=\"to-error\""), "{to}");
        assert!(page.body.contains(&format!("value=\"{to}\"")), "{to}");
    }
}

#[tokio::test]
async fn a_package_that_is_not_there_is_neither_booked_nor_cancelled() {
    let app = TestApp::new().await;
    let browser = app.signed_in(app.line("50", Some("plus")).await).await;
    browser.get("/packages/book?product=gold").await.says("There is no such package.");
    browser.get("/packages/cancel?product=start").await.says("There is a problem");
}
