use charging::{Kind, Record};

use crate::test_app::TestApp;

#[tokio::test]
async fn a_statement_holds_the_customers_own_calls_with_their_last_digits_hidden() {
    let app = TestApp::new().await;
    let (line, other) = (app.line("5", None).await, app.line("5", None).await);
    for (line, peer) in [(line, "+4915123456789"), (other, "+41791234567")] {
        app.rate(
            line,
            Record { peer: peer.parse().ok(), ..Record::new(app.accounts.now(), Kind::Call, 61) },
        )
        .await;
    }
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
