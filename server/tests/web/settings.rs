use accounts::{Channel, Scope, auth, lines};
use chrono::TimeDelta;
use reqwest::{Method, StatusCode};
use serde_json::{Value, json};

use crate::test_app::{Browser, PASSWORD, PUK, Page, TestApp};

const NEW_TOKEN: &str = "/settings/tokens/new";
const EMAIL: &str = "/settings/email";

impl Browser {
    /// Opens a page that first asks for the password.
    pub async fn get_proven(&self, path: &str) -> Page {
        self.submit(&self.get(path).await, "/confirm-identity", &[("password", PASSWORD)]).await
    }

    async fn api(&self, method: Method, path: &str, token: &str) -> (Page, Value) {
        let page = self.send(self.request(method, path).bearer_auth(token)).await;
        let json = serde_json::from_str(&page.body).unwrap();
        (page, json)
    }
}

#[tokio::test]
async fn what_a_thief_would_want_needs_a_proof_of_the_last_ten_minutes() {
    let app = TestApp::new().await;
    let browser = app.signed_in(app.line("5", None).await).await;
    let form = browser.get_proven(EMAIL).await.form(EMAIL, &[]);
    app.wait(TimeDelta::minutes(10));
    for path in ["/settings/password", EMAIL, NEW_TOKEN, "/settings/export/download"] {
        assert_eq!(browser.get(path).await.path, "/confirm-identity", "{path}");
    }
    for path in ["/settings/password", EMAIL, NEW_TOKEN, "/settings/email/remove"] {
        let page = browser.send(browser.request(Method::POST, path).form(&form)).await;
        assert_eq!(page.path, "/confirm-identity", "{path}");
    }
}

#[tokio::test]
async fn an_address_counts_only_once_its_code_is_entered() {
    let app = TestApp::new().await;
    let line = app.line("5", None).await;
    let browser = app.signed_in(line).await;
    let stored = async || lines::line(&app.accounts, line).await.unwrap().profile.email;
    let form = browser.get_proven(EMAIL).await;
    browser
        .submit(&form, EMAIL, &[("email", "a@b\r\nBcc: c")])
        .await
        .says("such as name@example.org");

    let asked = browser.submit(&form, EMAIL, &[("email", "new@example.org")]).await;
    let wrong = browser.submit(&asked, EMAIL, &[("code", "1")]).await;
    assert_eq!(stored().await, None);
    let code = app.code(Channel::Mail).await.unwrap();
    browser.submit(&wrong, EMAIL, &[("code", &code)]).await.says("is confirmed");
    assert_eq!(stored().await.as_deref(), Some("new@example.org"));

    browser.submit(&browser.get(EMAIL).await, "/settings/email/remove", &[]).await;
    assert_eq!(stored().await, None);
}

#[tokio::test]
async fn a_new_password_ends_other_devices_and_copies_of_this_ones_cookie() {
    let app = TestApp::new().await;
    let line = app.line("5", None).await;
    let (browser, other, copy) =
        (app.signed_in(line).await, app.signed_in(line).await, app.browser());
    copy.cookies.lock().unwrap().clone_from(&browser.cookies.lock().unwrap());
    let path = "/settings/password";
    let form = browser.get_proven(path).await;
    browser.submit(&form, path, &[("password", "password12345")]).await.says("too easy to guess");
    assert_eq!(
        browser.submit(&form, path, &[("password", "plum kettle orbit")]).await.path,
        "/settings"
    );
    assert_eq!([other.get("/").await.path, copy.get("/").await.path], ["/sign-in"; 2]);
}

#[tokio::test]
async fn a_device_is_signed_out_by_its_own_customer_alone() {
    let app = TestApp::new().await;
    let (line, path) = (app.line("5", None).await, "/settings/devices");
    let (browser, other) = (app.signed_in(line).await, app.signed_in(line).await);
    let stranger = app.signed_in(app.line("5", None).await).await;
    let id = other.cookies.lock().unwrap()["sign-in"].clone();
    let devices = auth::devices(&app.accounts, line, &id).await.unwrap();
    let handle = &devices.iter().find(|device| device.is_current).unwrap().handle;

    stranger.submit(&stranger.get(path).await, path, &[("device", handle)]).await;
    assert_eq!(other.get("/").await.path, "/");
    assert_eq!(
        browser.submit(&browser.get(path).await, path, &[("device", handle)]).await.path,
        path
    );
    assert_eq!(other.get("/").await.path, "/sign-in");
}

#[tokio::test]
async fn the_export_is_a_json_file_without_secrets() {
    let app = TestApp::new().await;
    let line = app.line("5", None).await;
    let browser = app.signed_in(line).await;
    browser.get_proven("/settings/export").await;
    let file = browser.get("/settings/export/download").await;
    assert!(file.header("content-disposition").ends_with("-2026-12-01.json\""));
    assert_eq!(serde_json::from_str::<Value>(&file.body).unwrap()["line"]["credit"], "5.0000");
    assert!(!file.body.contains(PUK) && !file.body.contains("argon"));
}

#[tokio::test]
async fn a_token_is_shown_once_and_reads_its_line_until_it_is_revoked() {
    let app = TestApp::new().await;
    let line = app.line("5", Some("plus")).await;
    let (browser, program) = (app.signed_in(line).await, app.browser());
    let form = browser.get_proven(NEW_TOKEN).await;
    let shown = browser.submit(&form, NEW_TOKEN, &[("name", "Widget")]).await.text();
    let secret = shown.split(' ').find(|word| word.starts_with("takt_")).unwrap();
    browser
        .submit_again(&form, NEW_TOKEN, &[("name", "Widget")])
        .await
        .says("of this name already");
    let list = browser.get("/settings/tokens").await;
    assert!(!list.says("Widget").body.contains(secret));

    let (page, me) = program.api(Method::GET, "/api/v1/me", secret).await;
    assert_eq!([page.header("cache-control"), page.header("set-cookie")], ["no-store", ""]);
    assert_eq!(me["credit"], "5.0000");
    assert_eq!(me["period"]["start"], "2026-12-01T10:00:00+01:00");
    let data = me["allowances"]
        .as_array()
        .unwrap()
        .iter()
        .find(|allowance| allowance["name"] == "data")
        .unwrap();
    assert_eq!([&data["unit"], &data["used"]], [&json!("bytes"), &json!(0)]);
    assert_eq!(data["total"], me["remaining"]["data"]);
    assert_eq!(
        program.send(program.request(Method::GET, "/").bearer_auth(secret)).await.path,
        "/sign-in"
    );

    let id = auth::tokens(&app.accounts, Some(line)).await.unwrap()[0].id.to_string();
    browser.submit(&list, "/settings/tokens", &[("token", &id)]).await.says("is revoked");
    assert_eq!(
        program.api(Method::GET, "/api/v1/me", secret).await.0.status,
        StatusCode::UNAUTHORIZED
    );
}

#[tokio::test]
async fn the_api_takes_no_cookie_and_refuses_with_problem_details() {
    let app = TestApp::new().await;
    let browser = app.signed_in(app.line("5", None).await).await;
    let operators =
        auth::create_operator_token(&app.accounts, "switch", &[Scope::Usage].into()).await.unwrap();
    for (method, path, token, status) in [
        (Method::GET, "/api/v1/me", "", 401),
        (Method::GET, "/api/v1/me", &operators, 403),
        (Method::POST, "/api/v1/me", "", 405),
        (Method::GET, "/api/v1/you", "", 404),
    ] {
        let (page, problem) = browser.api(method, path, token).await;
        assert_eq!((page.status.as_u16(), &problem["status"]), (status, &json!(status)));
        assert_eq!(page.header("content-type"), "application/problem+json");
        assert_eq!(page.header("cache-control"), "no-store");
    }
}
