//! The islands' server functions, and the checks that they share with the forms.

use app::islands::CallError;
use app::islands::model::{Answer, Figures};
use chrono::TimeDelta;
use reqwest::{Method, RequestBuilder, StatusCode};
use serde::de::DeserializeOwned;
use takt::router;

use crate::test_app::{Browser, Page, TestApp};

const FIGURES: &str = "/islands/figures";
const PRICE: &str = "/islands/price";
const TRAVEL: &str = "/islands/travel";

/// A page's token, and the browser that shows the page.
struct Island<'a> {
    browser: &'a Browser,
    csrf: String,
}

impl<'a> Island<'a> {
    async fn on_a_page_of(browser: &'a Browser) -> Self {
        let csrf = browser.get("/imprint").await.form("/language", &[]).remove("csrf").unwrap();
        Self { browser, csrf }
    }

    fn request(&self, path: &str, arguments: &[(&str, &str)]) -> RequestBuilder {
        let fields = [&[("csrf", self.csrf.as_str())], arguments].concat();
        self.browser.request(Method::POST, path).form(&fields)
    }

    async fn call(&self, path: &str, arguments: &[(&str, &str)]) -> Page {
        self.browser.send(self.request(path, arguments)).await
    }
}

#[track_caller]
fn json<T: DeserializeOwned>(reply: &Page, status: StatusCode) -> T {
    assert_eq!(reply.status, status, "{}: {}", reply.path, reply.body);
    serde_json::from_str(&reply.body).unwrap()
}

#[track_caller]
fn assert_stale(reply: &Page) {
    assert_eq!(json::<CallError>(reply, StatusCode::FORBIDDEN), CallError::StalePage);
}

fn every_function(app: &TestApp) -> Vec<&'static str> {
    let routes = router::routes(&app.state).into_iter().map(|(_, path)| path);
    let paths: Vec<_> = routes.filter(|path| path.starts_with("/islands/")).collect();
    assert!(paths.contains(&FIGURES));
    paths
}

#[tokio::test]
async fn the_figures_come_as_finished_texts_in_the_customers_language() {
    let app = TestApp::new().await;
    let mut browser = app.signed_in(app.line("10.109", Some("klax-unlimited")).await).await;
    browser.language = "de";
    let reply = Island::on_a_page_of(&browser).await.call(FIGURES, &[]).await;
    let figures: Figures = json(&reply, StatusCode::OK);
    assert_eq!((&*figures.hero.label, &*figures.hero.figure), ("Guthaben", "€\u{a0}10,10"));
    assert_eq!(figures.cards[0].title.as_deref(), Some("KLAX Unlimited"));
    assert_eq!(reply.header("cache-control"), "no-store");
}

#[tokio::test]
async fn a_visitor_is_told_a_price_a_country_and_what_to_mend() {
    let app = TestApp::new().await;
    let browser = app.browser();
    let island = Island::on_a_page_of(&browser).await;
    let ask =
        async |path, arguments| json::<Answer>(&island.call(path, arguments).await, StatusCode::OK);

    let call = [("question[number]", "+44 20 7183 8750"), ("question[seconds]", "1")];
    assert_eq!(ask(PRICE, &call[..]).await.hero.unwrap().figure, "€0.456");
    let country = ask(TRAVEL, &[("question[country]", "CH")]).await;
    assert_eq!(country.hero.unwrap().figure, "Switzerland");
    let blank = ask(PRICE, &[("question[number]", "112"), ("question[minutes]", "")]).await;
    assert!(blank.hero.is_none() && blank.prompt.is_some(), "{blank:?}");
}

#[tokio::test]
async fn the_figures_need_a_sign_in_that_still_holds() {
    let app = TestApp::new().await;
    let visitor = app.browser();
    assert_stale(&Island::on_a_page_of(&visitor).await.call(FIGURES, &[]).await);

    let customer = app.signed_in(app.line("5", None).await).await;
    let island = Island::on_a_page_of(&customer).await;
    assert_eq!(island.call(FIGURES, &[]).await.status, StatusCode::OK);
    app.wait(TimeDelta::days(31));
    assert_stale(&island.call(FIGURES, &[]).await);
}

#[tokio::test]
async fn a_page_never_gets_the_figures_of_a_line_that_another_tab_has_switched_to() {
    let app = TestApp::new().await;
    let manager = app.business_line("Joinery", true).await;
    let employee = app.business_line("Joinery", false).await.to_string();
    let browser = app.signed_in(manager).await;
    let island = Island::on_a_page_of(&browser).await;
    let switch = island.call("/lines/switch", &[("line", &employee)]).await;
    assert_eq!(switch.status, StatusCode::OK);

    assert_stale(&island.call(FIGURES, &[]).await);
    assert_eq!(browser.cookies.lock().unwrap().get("message"), None);
}

#[tokio::test]
async fn every_function_needs_its_own_sign_ins_token_and_our_origin() {
    let app = TestApp::new().await;
    let line = app.line("5", None).await;
    let (browser, other) = (app.signed_in(line).await, app.signed_in(line).await);
    let own = Island::on_a_page_of(&browser).await;
    let foreign = Island { browser: &browser, ..Island::on_a_page_of(&other).await };
    let arguments = [("question[country]", "IT")];

    for path in every_function(&app) {
        for request in [
            browser.request(Method::POST, path).form(&arguments),
            foreign.request(path, &arguments),
            own.request(path, &arguments).header("sec-fetch-site", "same-site"),
            own.request(path, &arguments).header("origin", "http://a.invalid"),
        ] {
            assert_stale(&browser.send(request).await);
        }
        assert_eq!(browser.get(path).await.status, StatusCode::METHOD_NOT_ALLOWED);
        let honest = own.request(path, &arguments).header("origin", &app.origin);
        assert_eq!(browser.send(honest).await.status, StatusCode::OK, "{path}");
    }
}

#[tokio::test]
async fn no_function_takes_more_than_a_form_does() {
    let app = TestApp::new().await;
    let browser = app.signed_in(app.line("5", None).await).await;
    let island = Island::on_a_page_of(&browser).await;
    for path in every_function(&app) {
        let call =
            async |length| island.call(path, &[("question[plan]", &"x".repeat(length))]).await;
        assert_eq!(call(16_000).await.status, StatusCode::OK);
        let error: CallError = json(&call(17_000).await, StatusCode::PAYLOAD_TOO_LARGE);
        assert_eq!(error, CallError::BadArguments);
    }
}

#[tokio::test]
async fn arguments_that_cannot_be_read_are_the_callers_fault() {
    let app = TestApp::new().await;
    let browser = app.browser();
    let island = Island::on_a_page_of(&browser).await;
    for arguments in [&[][..], &[("question", "x")], &[("question[kind][a]", "x")]] {
        let request = island.request(PRICE, arguments).header("accept", "text/html");
        let error: CallError = json(&browser.send(request).await, StatusCode::BAD_REQUEST);
        assert_eq!(error, CallError::BadArguments);
    }
}

#[tokio::test]
async fn forms_and_functions_share_600_a_minute_for_each_sender() {
    let app = TestApp::new().await;
    let customer = app.signed_in(app.line("5", None).await).await;
    app.wait(TimeDelta::seconds(75));
    let visitor = app.browser();
    let island = Island::on_a_page_of(&visitor).await;
    let (country, language) = ([("question[country]", "")], [("language", "en")]);
    for _ in 0..300 {
        let form = island.request("/language", &language).send().await.unwrap();
        assert_eq!(form.status(), StatusCode::SEE_OTHER);
        assert_eq!(island.call(TRAVEL, &country).await.status, StatusCode::OK);
    }

    let (call, form) =
        (island.call(TRAVEL, &country).await, island.call("/language", &language).await);
    assert_eq!(json::<CallError>(&call, StatusCode::TOO_MANY_REQUESTS), CallError::Unavailable);
    assert_eq!(form.says("Wait a minute").status, StatusCode::TOO_MANY_REQUESTS);
    assert_eq!((call.header("retry-after"), form.header("retry-after")), ("45", "45"));
    // Pages are not limited, nor is a customer at the same address.
    assert_eq!(visitor.get("/prices").await.status, StatusCode::OK);
    let at_the_same_address = Island::on_a_page_of(&customer).await;
    assert_eq!(at_the_same_address.call(FIGURES, &[]).await.status, StatusCode::OK);

    app.wait(TimeDelta::seconds(45));
    assert_eq!(island.call(TRAVEL, &country).await.status, StatusCode::OK);
}
