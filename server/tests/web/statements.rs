use accounts::billing;
use chrono::TimeDelta;
use reqwest::StatusCode;

use crate::test_app::TestApp;

#[tokio::test]
async fn a_statement_holds_the_customers_own_calls_with_their_last_digits_hidden() {
    let app = TestApp::new().await;
    let (line, other) = (app.line("5", None).await, app.line("5", None).await);
    app.call(line, "+4915123456789", 61).await;
    app.call(other, "+41791234567", 61).await;
    let browser = app.signed_in(line).await;
    let file = browser.get("/statements/download?from=2026-12-01&to=2026-12-31&format=csv").await;

    assert_eq!(
        file.header("content-disposition"),
        "attachment; filename=\"statement-436761234000-2026-12-01-2026-12-31.csv\""
    );
    assert!(file.body.contains("15123456") && file.body.contains("4560"), "{}", file.body);
    assert!(!file.body.contains("15123456789") && !file.body.contains("791234"));
}

#[tokio::test]
async fn bad_dates_are_explained() {
    let app = TestApp::new().await;
    let browser = app.signed_in(app.line("5", None).await).await;
    for (dates, advice) in [
        ("from=&to=2026-12-01", "Enter the first day as a date."),
        ("from=2026-12-01&to=2026-02-30", "Enter the last day as a date."),
        ("from=2026-12-01&to=%2B262142-12-31", "Enter the last day as a date."),
        ("from=2026-12-02&to=2026-12-01", "The last day must not be before the first."),
        ("from=1990-01-01&to=2026-12-01", "Choose fewer days."),
    ] {
        browser.get(&format!("/statements/download?{dates}&format=pdf")).await.says(advice);
    }
}

#[tokio::test]
async fn full_numbers_stand_only_from_the_period_after_the_declaration() {
    const DECLARE: &str = "/statements/full-numbers";
    let app = TestApp::new().await;
    let line = app.business_line("Joinery", true).await;
    let browser = app.signed_in(line).await;
    let page = browser.get("/statements").await;
    browser.submit(&page, DECLARE, &[("do", "declare")]).await.says("Confirm that everyone");
    let informed = [("do", "declare"), ("informed", "yes")];
    browser.submit(&page, DECLARE, &informed).await.says("We have your declaration.");

    app.call(line, "+4915123456789", 61).await;
    app.wait(TimeDelta::days(31));
    app.call(line, "+41791234567", 61).await;
    let browser = app.signed_in(line).await;
    let file = browser.get("/statements/download?from=2026-12-01&to=2027-01-31&format=csv").await;
    assert!(file.body.contains("791234567") && !file.body.contains("15123456789"), "{}", file.body);
}

#[tokio::test]
async fn an_invoice_is_for_the_manager_and_not_for_the_employee_or_a_stranger() {
    let app = TestApp::new().await;
    let manager = app.business_line("Joinery", true).await;
    let employee = app.business_line("Joinery", false).await;
    let stranger = app.business_line("Bakery", true).await;
    app.wait(TimeDelta::days(31));
    let address = async |line| {
        let number = billing::invoices(&app.accounts, line).await.unwrap()[0].issued.number;
        format!("/statements/invoices/{number}")
    };

    let browser = app.signed_in(manager).await;
    browser.get("/statements").await.says("Invoices December 2026").says("Open, due on");
    assert!(browser.get(&address(manager).await).await.body.starts_with("%PDF"));
    for (who, whose) in [(employee, employee), (stranger, manager)] {
        let page = app.signed_in(who).await.get(&address(whose).await).await;
        assert_eq!(page.status, StatusCode::NOT_FOUND);
    }
}
