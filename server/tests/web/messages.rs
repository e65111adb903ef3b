use accounts::lines;
use charging::units::GB;
use charging::{Kind, Record};

use crate::test_app::{TestApp, euros};

const ALERTS: &str = "/messages/alerts";

#[tokio::test]
async fn the_own_threshold_gives_a_message_that_is_new_once() {
    let app = TestApp::new().await;
    let line = app.line("20", Some("start")).await;
    let browser = app.signed_in(line).await;
    let typed = [("alert_percent", "50 %"), ("low_credit", "2,50")];
    browser.submit(&browser.get(ALERTS).await, ALERTS, &typed).await.says("alerts are saved");
    assert_eq!(app.status(line).await.alerts.low_credit, Some(euros("2.50")));
    assert!(!lines::line(&app.accounts, line).await.unwrap().profile.channels.sms);

    app.rate(line, Record::new(app.accounts.now(), Kind::Data, 5 * GB)).await;
    browser.get("/").await.says("Messages 1 unread");
    browser.get("/messages").await.says("50").says("New");
    assert!(!browser.get("/").await.text().contains("unread"));
    assert!(!browser.get("/messages").await.text().contains("New"));
}

#[tokio::test]
async fn thresholds_that_make_no_sense_are_refused() {
    let app = TestApp::new().await;
    let line = app.line("20", None).await;
    let browser = app.signed_in(line).await;
    let form = browser.get(ALERTS).await;
    for (typed, advice) in [
        (("alert_percent", "0"), "from 1 to 99"),
        (("alert_percent", "100"), "from 1 to 99"),
        (("alert_percent", "half"), "from 1 to 99"),
        (("low_credit", "-1"), "above zero"),
        (("low_credit", "1.000"), "above zero"),
    ] {
        browser.submit(&form, ALERTS, &[typed]).await.says(advice);
    }
    assert_eq!(app.status(line).await.alerts, charging::Alerts::default());
}
