//! Usage by day, why it cost what it did, and disputes.

use accounts::{Verdict, ordering, staff};
use chrono::TimeDelta;
use reqwest::StatusCode;

use crate::test_app::{TestApp, euros};

const LONDON: &str = "+442071838750";
const FIRST_CALL: &str = "/usage/disputes/u1";

#[tokio::test]
async fn a_row_opens_to_its_sum_in_plain_words() {
    let app = TestApp::new().await;
    let line = app.line("5", Some("klax-unlimited")).await;
    app.call(line, LONDON, 61).await;
    let page = app.signed_in(line).await.get("/usage").await;
    page.says("billed as 2 min").says("is not among your included countries");
    page.says("2 × €0.228 per minute = €0.456");
    assert!(!page.body.contains("2071838750"));
}

#[tokio::test]
async fn emergency_calls_show_in_no_row_and_no_total() {
    let app = TestApp::new().await;
    let line = app.line("5", Some("plus")).await;
    app.call(line, "144", 600).await;
    let browser = app.signed_in(line).await;
    browser.get("/usage?kind=calls").await.says("Minutes 0").says("No entry matches");
    assert_eq!(browser.get(FIRST_CALL).await.status, StatusCode::NOT_FOUND);
}

#[tokio::test]
async fn rows_are_filtered_and_paged() {
    let app = TestApp::new().await;
    let line = app.line("5", Some("plus")).await;
    for _ in 0..31 {
        app.call(line, "+436641234567", 60).await;
    }
    app.wait(TimeDelta::days(1));
    app.call(line, LONDON, 60).await;

    let browser = app.signed_in(line).await;
    for (query, rows) in [
        ("kind=calls", 30),
        ("kind=calls&page=2", 2),
        ("kind=calls&page=99", 2),
        ("kind=calls&day=2026-12-02", 1),
        ("costs=only", 1),
        ("kind=data", 0),
    ] {
        let page = browser.get(&format!("/usage?{query}")).await;
        assert_eq!(page.body.matches("class=\"entry\"").count(), rows, "{query}");
    }
    assert_eq!(browser.get("/usage?day=soon").await.status, StatusCode::BAD_REQUEST);
    assert_eq!(browser.get("/usage?month=2020-01").await.status, StatusCode::NOT_FOUND);
}

#[tokio::test]
async fn a_dispute_sent_twice_and_upheld_refunds_once() {
    let app = TestApp::new().await;
    let line = app.line("5", None).await;
    app.call(line, LONDON, 61).await;
    let browser = app.signed_in(line).await;
    let form = browser.get(FIRST_CALL).await;
    browser.submit(&form, FIRST_CALL, &[("text", " ")]).await.says("Say what is wrong");
    for _ in 0..2 {
        let sent = browser.submit(&form, FIRST_CALL, &[("text", "Nobody answered.")]).await;
        sent.says("We are looking into your dispute");
    }

    let [case] = &staff::open_cases(&app.accounts, 10).await.unwrap()[..] else {
        panic!("not one case")
    };
    ordering::close_case(&app.accounts, line, case.number, Verdict::Done, Some("Sorry."))
        .await
        .unwrap();
    browser.get("/usage").await.says("the charge is refunded").says("Sorry.");
    assert_eq!(app.credit(line).await, euros("5"));
}

#[tokio::test]
async fn a_refused_text_comes_back_as_text() {
    let app = TestApp::new().await;
    let line = app.line("5", None).await;
    app.call(line, LONDON, 61).await;
    let browser = app.signed_in(line).await;
    let text = format!("</textarea><b>&amp;{}", "x".repeat(2000));
    let page = browser.submit(&browser.get(FIRST_CALL).await, FIRST_CALL, &[("text", &text)]).await;
    assert!(page.body.contains("&lt;/textarea&gt;&lt;b&gt;&amp;amp;xxx"), "{}", page.body);
}

#[tokio::test]
async fn a_charge_can_be_disputed_for_three_months() {
    let app = TestApp::new().await;
    let line = app.line("5", None).await;
    app.call(line, LONDON, 61).await;
    app.wait(TimeDelta::days(90) - TimeDelta::seconds(1));
    let browser = app.signed_in(line).await;
    let form = browser.get(FIRST_CALL).await;
    app.wait(TimeDelta::seconds(1));
    let late = browser.submit(&form, FIRST_CALL, &[("text", "Nobody answered.")]).await;
    late.says("The time for a dispute is over.");
    assert!(staff::open_cases(&app.accounts, 10).await.unwrap().is_empty());
}

#[tokio::test]
async fn a_charge_that_staff_refunded_is_no_cost_and_no_dispute_and_its_refund_names_it() {
    let app = TestApp::new().await;
    let line = app.line("5", None).await;
    app.call(line, LONDON, 61).await;
    app.call(line, "06641234567", 60).await;
    let view = accounts::lines::line(&app.accounts, line).await.unwrap();
    staff::refund_charge(&app.accounts, &view, accounts::RowId::Usage(1)).await.unwrap();

    let browser = app.signed_in(line).await;
    let page = browser.get("/usage").await;
    page.says("Costs €0.09").says("We refunded this charge on").says("For: Call, 1 Dec");
    assert!(!page.text().contains("You were right") && !page.text().contains("Disputed"));
    assert!(!browser.get("/usage?costs=only").await.text().contains("€0.456"));
    let file = browser.get("/statements/download?from=2026-12-01&to=2026-12-31&format=csv").await;
    assert!(file.body.contains("For: Call, 1 Dec"), "{}", file.body);
}

#[tokio::test]
async fn the_fee_of_a_failed_order_cannot_be_disputed() {
    let app = TestApp::new().await;
    let line = app.line("25", None).await;
    let order = charging::ServiceOrder::Plain(charging::Service::BarData);
    app.command(line, charging::Command::Order { order }).await;
    let (browser, fee) = (app.signed_in(line).await, FIRST_CALL.replace("u1", "e2"));
    let form = browser.get(&fee).await;
    ordering::close_case(&app.accounts, line, 1, Verdict::Failed, None).await.unwrap();
    browser.submit(&form, &fee, &[("text", "It failed.")]).await.says("nothing to dispute");
    let page = browser.get("/usage").await;
    assert!(!page.says("For: Data bar").text().contains("Dispute this charge"));
}
