//! A form that is sent twice is carried out once, and gets the same answer both times.

use accounts::{Channel, Content, auth, messaging, ordering};
use futures_util::future::join;
use reqwest::{Method, RequestBuilder};
use sqlx::{AnyConnection, Connection};
use takt::router;

use crate::test_app::{Browser, PASSWORD, PUK, Page, TestApp, attribute};

/// Something for each field that a person types into.
const TYPED: [(&str, &str); 7] = [
    ("password", PASSWORD),
    ("name", "Widget"),
    ("email", "new@example.org"),
    ("alert_percent", "50"),
    ("number", "0676 1234000"),
    ("language", "en"),
    ("send", "sms"),
];

/// All that the browser sees of it, but for the request's id and time.
async fn answer(request: RequestBuilder) -> (u16, Vec<String>, String) {
    let response = request.send().await.unwrap();
    let headers = ["location", "set-cookie"].map(|name| response.headers().get_all(name).iter());
    let headers =
        headers.into_iter().flatten().map(|value| value.to_str().unwrap().into()).collect();
    (response.status().as_u16(), headers, response.text().await.unwrap())
}

async fn proven(app: &TestApp, line: charging::LineNumber) -> Browser {
    let browser = app.signed_in(line).await;
    let ask = browser.get("/confirm-identity").await;
    browser.submit(&ask, "/confirm-identity", &[("password", PASSWORD)]).await;
    browser
}

/// Both taps leave before either is answered. The browser goes on with the second answer.
async fn double_tap(browser: &Browser, page: &Page, action: &str, typed: &[(&str, &str)]) -> Page {
    let tap = || browser.request(Method::POST, action).form(&page.form(action, typed));
    let (first, second) = (tap(), tap());
    join(first.send(), browser.send(second)).await.1
}

#[tokio::test]
async fn on_every_route_the_same_form_again_changes_nothing_and_gets_the_same_answer() {
    let app = crate::roles::portal().await;
    let line = app.line("500", Some("plus")).await;
    let mut watcher = AnyConnection::connect(app.database.url()).await.unwrap();
    // SQLite counts it up whenever another connection has changed anything.
    let mut version = async || {
        sqlx::query_scalar::<_, i64>("PRAGMA data_version").fetch_one(&mut watcher).await.unwrap()
    };
    let routes =
        router::routes(&app.state).into_iter().filter(|(method, _)| method == Method::POST);
    let is_form = |path: &&str| {
        !["/api/", "/islands/", "/webhooks/"].iter().any(|door| path.starts_with(door))
    };
    let staff = app.at_desk().await;
    let mut carried_out = 0;

    let mut paths = Vec::from_iter(routes.map(|(_, path)| path).filter(is_form));
    paths.sort_by_key(|path| (path.ends_with("/sign-out"), path.ends_with("/bar")));
    for path in paths {
        let fill = |part: &'static str| match part {
            "{line}" => line.key().to_string(),
            _ if part.starts_with('{') => "1".into(),
            _ => part.into(),
        };
        let address = Vec::from_iter(path.split('/').map(fill)).join("/");
        let customer;
        let (browser, any_page) = if path.starts_with("/staff") {
            (&staff, "/staff")
        } else {
            customer = proven(&app, line).await;
            (&customer, "/imprint")
        };
        let own_page = browser.get(&address).await;
        let is_its_form = |form: &str| {
            attribute(form, "action").as_ref() == Some(&address) && form.contains("\"csrf\"")
        };
        let mut form = match own_page.body.split("<form").any(is_its_form) {
            true => own_page.form(&address, &[]),
            false => browser
                .get(any_page)
                .await
                .form(&format!("{}/language", any_page.replace("/imprint", "")), &[]),
        };
        for (name, value) in TYPED {
            form.entry(name.into()).or_insert(value.into());
        }

        let send = || answer(browser.request(Method::POST, &address).form(&form));
        let first = send().await;
        if first.0 >= 400 {
            assert_eq!(send().await.0, first.0, "{path}");
            continue;
        }
        let before = version().await;
        assert_eq!(send().await, first, "{path}");
        // The choice of a language is stored again, as it is.
        assert!(version().await == before || path.ends_with("/language"), "{path} wrote again");
        carried_out += 1;
    }
    assert!(carried_out >= 15, "only {carried_out} forms were carried out");
}

testing::on_both! {
    async fn a_double_tap_sends_one_code_signs_in_and_keeps_the_sign_in(database) {
        let app = TestApp::on(database).await;
        let (line, browser) = (app.line("5", None).await, app.browser());
        let ask = browser.get("/sign-in/code").await;
        let typed = [("number", &*line.national()), ("send", "sms")];
        double_tap(&browser, &ask, "/sign-in/code", &typed).await;
        let reloaded = browser.submit(&ask, "/sign-in/code", &typed).await;
        let sent = messaging::claim_outgoing(&app.accounts, Channel::Sms, 9).await.unwrap();
        let [sent] = &sent[..] else { panic!("not one code: {sent:?}") };
        let Content::Code { code, .. } = &sent.message.content else { panic!("no code: {sent:?}") };

        let offer = double_tap(&browser, &reloaded, "/sign-in/code", &[("code", code)]).await;
        assert_eq!(offer.path, "/settings/password");
        let saved = double_tap(&browser, &offer, "/settings/password", &[("password", "plum kettle orbit")]).await;
        assert_eq!(saved.says("Your password is saved.").path, "/");
    }
}

#[tokio::test]
async fn a_double_tap_shows_the_secret_of_the_one_new_token() {
    let app = TestApp::new().await;
    let line = app.line("5", None).await;
    let browser = proven(&app, line).await;
    let form = browser.get("/settings/tokens/new").await;
    let shown = double_tap(&browser, &form, "/settings/tokens/new", &[("name", "Widget")]).await;
    let mut good = 0;
    for word in shown.text().split([' ', '"', '\'']).filter(|word| word.len() > 30) {
        good += usize::from(auth::token(&app.accounts, word).await.unwrap().is_some());
    }
    assert!(good > 0, "{}", shown.text());
    assert_eq!(auth::tokens(&app.accounts, Some(line)).await.unwrap().len(), 1);
}

#[tokio::test]
async fn another_browser_that_sends_the_same_form_is_not_signed_in() {
    let app = TestApp::new().await;
    let (line, browser, other) = (app.line("5", None).await, app.browser(), app.browser());
    let (page, number) = (browser.get("/sign-in").await, line.national());
    let typed = [("number", number.as_str()), ("password", PASSWORD)];
    assert_eq!(browser.submit(&page, "/sign-in", &typed).await.path, "/");
    other.submit(&page, "/sign-in", &typed).await.says("This form has expired");
}

#[tokio::test]
async fn a_second_look_at_a_puk_is_no_new_order() {
    let app = TestApp::new().await;
    let line = app.line("5", None).await;
    let browser = proven(&app, line).await;
    for _ in 0..2 {
        let offer = browser.get("/services/puk").await;
        assert!(
            browser
                .submit(&offer, "/services/puk", &[])
                .await
                .text()
                .replace(' ', "")
                .contains(PUK)
        );
    }
    assert_eq!(ordering::cases(&app.accounts, line, 9).await.unwrap().len(), 1);
}

#[tokio::test]
async fn the_number_typed_is_carried_to_the_code_form_and_the_password_is_not() {
    let app = TestApp::new().await;
    let browser = app.browser();
    let typed = [("number", "0676 1234000"), ("password", "half a pass"), ("by", "code")];
    let page = browser.submit(&browser.get("/sign-in").await, "/sign-in", &typed).await;
    assert_eq!(page.path, "/sign-in/code");
    assert!(page.body.contains("value=\"0676 1234000\"") && !page.body.contains("half"));
}

#[tokio::test]
async fn the_settings_say_when_messages_come_in_another_language_than_the_page() {
    let app = TestApp::new().await;
    let browser = app.signed_in(app.line("5", None).await).await;
    let page = browser.get("/settings").await;
    page.says("Our SMS and emails still come in German.");
    let chosen = browser.submit(&page, "/language", &[("language", "en")]).await;
    assert!(!chosen.text().contains("still come in"));
}
