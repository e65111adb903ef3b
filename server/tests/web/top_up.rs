use accounts::payments;
use chrono::TimeDelta;

use crate::test_app::{TestApp, euros};

async fn voucher(app: &TestApp, amount: &str) -> String {
    payments::issue_vouchers(&app.accounts, euros(amount), 1).await.unwrap().remove(0)
}

testing::on_both! {
    async fn a_double_click_tops_up_once_and_reports_no_error(database) {
        let app = TestApp::on(database).await;
        let (line, code) = (app.line("1", None).await, voucher(&app, "20").await);
        let browser = app.signed_in(line).await;
        let form = browser.get("/top-up").await;
        for _ in 0..2 {
            let page = browser.submit(&form, "/top-up", &[("code", &code)]).await;
            page.says("Topped up €20.00. Your credit is now €21.00.");
        }
        let fresh = browser.get("/top-up").await;
        browser.submit(&fresh, "/top-up", &[("code", &code)]).await.says("This code has been used.");
        assert_eq!(app.credit(line).await, euros("21"));
    }
}

#[tokio::test]
async fn a_top_up_that_wakes_a_reserved_package_says_so_once() {
    let app = TestApp::new().await;
    let line = app.line("1", Some("plus")).await;
    app.wait(TimeDelta::days(29));
    let browser = app.signed_in(line).await;
    let form = browser.get("/top-up").await;
    form.says("Top up at least €13.90");

    let page = browser.submit(&form, "/top-up", &[("code", &voucher(&app, "20").await)]).await;
    page.says("Plus is running again, and its fee has been taken. Your credit is now €6.10.");
    assert!(!browser.get("/").await.text().contains("running again"));
}

#[tokio::test]
async fn guessing_codes_is_stopped_for_a_while() {
    let app = TestApp::new().await;
    let (line, code) = (app.line("0", None).await, voucher(&app, "10").await);
    let browser = app.signed_in(line).await;
    let form = browser.get("/top-up").await;
    for _ in 0..5 {
        browser
            .submit(&form, "/top-up", &[("code", "1234")])
            .await
            .says("We don’t know this code.");
    }
    browser.submit(&form, "/top-up", &[("code", &code)]).await.says("try again in 15 minutes");
    app.wait(TimeDelta::minutes(15));
    browser.submit(&form, "/top-up", &[("code", &code)]).await.says("Topped up €10.00.");
}
