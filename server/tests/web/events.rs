//! The overview's server-sent events. `cli/events.rs` has those that need a second process.

use std::time::Duration;

use chrono::TimeDelta;
use reqwest::{Method, Response, StatusCode};
use tokio::time::timeout;

use crate::test_app::{Browser, TestApp};

struct Events(Response);

impl Events {
    /// Reads the first event, which comes at once.
    async fn open(browser: &Browser) -> Self {
        let request = (browser.request(Method::GET, "/overview/events"))
            .header("accept", "text/event-stream")
            .header("accept-encoding", "gzip");
        let mut events = Self(request.send().await.unwrap());
        assert_eq!(events.0.status(), StatusCode::OK);
        assert!(events.next().await);
        events
    }

    /// True for a change, and false for the stream's end.
    async fn next(&mut self) -> bool {
        let next = async {
            while let Some(chunk) = self.0.chunk().await.unwrap() {
                if !chunk.starts_with(b":") {
                    assert_eq!(chunk, "data: changed\n\n");
                    return true;
                }
            }
            false
        };
        timeout(Duration::from_secs(60), next).await.expect("neither an event nor an end")
    }
}

testing::on_both! {
    async fn a_stream_tells_of_its_own_lines_changes_until_its_own_sign_out(database) {
        let app = TestApp::on(database).await;
        let (line, other_line) = (app.line("5", None).await, app.line("5", None).await);
        let (phone, laptop) = (app.signed_in(line).await, app.signed_in(line).await);
        let other = app.signed_in(other_line).await;
        let (mut on_phone, mut on_laptop) = (Events::open(&phone).await, Events::open(&laptop).await);
        let mut of_other = Events::open(&other).await;

        app.call(line, "+436641234567", 60).await;
        assert!(on_phone.next().await && on_laptop.next().await);

        for browser in [&phone, &other] {
            browser.submit(&browser.get("/").await, "/sign-out", &[]).await;
        }
        assert!(!on_phone.next().await);
        assert!(!of_other.next().await, "it was told of another line's change");
        app.call(line, "+436641234567", 60).await;
        assert!(on_laptop.next().await);
    }
}

#[tokio::test]
async fn a_stream_follows_the_line_that_is_shown_and_ends_when_its_sign_in_expires() {
    let app = TestApp::new().await;
    let manager = app.business_line("Joinery", true).await;
    let employee = app.business_line("Joinery", false).await;
    let browser = app.signed_in(manager).await;
    let mut form = browser.get("/").await.form("/sign-out", &[]);
    form.insert("line".into(), employee.to_string());
    browser.send(browser.request(Method::POST, "/lines/switch").form(&form)).await;

    let mut events = Events::open(&browser).await;
    app.call(employee, "+442071838750", 60).await;
    assert!(events.next().await);
    app.wait(TimeDelta::days(15));
    assert!(!events.next().await);
}

#[tokio::test]
async fn a_customers_ninth_stream_ends_the_first() {
    let app = TestApp::new().await;
    let line = app.line("5", None).await;
    let browser = app.signed_in(line).await;
    let mut streams = Vec::new();
    for _ in 0..9 {
        streams.push(Events::open(&browser).await);
    }
    app.call(line, "+436641234567", 60).await;
    for (index, stream) in streams.iter_mut().enumerate() {
        assert_eq!(stream.next().await, index > 0);
    }
}

#[tokio::test]
async fn a_stream_ends_when_the_database_does_not_answer() {
    let app = TestApp::new().await;
    let mut events = Events::open(&app.signed_in(app.line("5", None).await).await).await;
    app.accounts.close().await.unwrap();
    assert!(!events.next().await);
}
