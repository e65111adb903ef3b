//! What holds for every route.

use reqwest::{Method, StatusCode};
use takt::config::Config;
use takt::router;
use testing::Database;

use crate::test_app::{PASSWORD, TestApp};

const PUBLIC: &[&str] = &[
    "/imprint",
    "/privacy",
    "/accessibility",
    "/prices",
    "/prices/answer",
    "/travel",
    "/travel/answer",
    "/sign-in",
    "/sign-in/code",
    "/sign-out",
    "/language",
    "/staff/language",
    "/healthz",
    "/readyz",
    "/assets/{name}",
];

/// The API's routes and the server functions have guards of their own, and tests for them.
fn page_routes(app: &TestApp) -> Vec<(Method, &'static str)> {
    let is_page = |path: &str| !path.starts_with("/api/") && !path.starts_with("/islands/");
    router::routes(&app.state).into_iter().filter(|(_, path)| is_page(path)).collect()
}

#[tokio::test]
async fn every_form_needs_its_own_sign_ins_token_and_our_origin() {
    let app = TestApp::new().await;
    let line = app.line("5", None).await;
    let (browser, other) = (app.signed_in(line).await, app.signed_in(line).await);
    let own = browser.get("/").await.form("/sign-out", &[]);
    let foreign = other.get("/").await.form("/sign-out", &[]);

    for (_, path) in page_routes(&app).into_iter().filter(|(method, _)| method == Method::POST) {
        let post = || browser.request(Method::POST, path);
        for request in [
            post(),
            post().form(&foreign),
            post().form(&own).header("sec-fetch-site", "same-site"),
            post().form(&own).header("origin", "http://a.invalid"),
        ] {
            let page = browser.send(request).await;
            assert_eq!(page.says("This form has expired").status, StatusCode::FORBIDDEN, "{path}");
        }
    }
    let honest =
        browser.request(Method::POST, "/sign-out").form(&own).header("origin", &app.origin);
    browser.send(honest).await.says("You are signed out.");
}

#[tokio::test]
async fn no_page_is_cached_or_needs_inline_code() {
    let app = TestApp::new().await;
    let browser = app.signed_in(app.line("50", Some("plus")).await).await;
    let routes = page_routes(&app).into_iter();
    for (_, path) in routes.filter(|(method, path)| method == Method::GET && !PUBLIC.contains(path))
    {
        let page = browser.get(path).await;
        assert!(!page.status.is_server_error(), "{path}");
        assert_eq!(page.header("cache-control"), "no-store", "{path}");
        assert!(page.header("content-security-policy").starts_with("default-src 'none'"), "{path}");
        assert!(!page.body.contains("style=") && !page.body.contains("<style"), "{path}");
    }
}

#[tokio::test]
async fn an_oversized_form_is_refused_with_advice() {
    let app = TestApp::new().await;
    let page = app.browser().sign_in(&"1".repeat(17_000), PASSWORD).await;
    assert_eq!(page.says("shorten what you entered").status, StatusCode::PAYLOAD_TOO_LARGE);
}

#[tokio::test]
async fn names_and_typed_text_stay_text() {
    let app = TestApp::new().await;
    let markup = "\"><b>bold</b>";
    let line = app.line_with("5", None, |line| line.profile.name = Some(markup.into())).await;
    let browser = app.signed_in(line).await;
    let page = browser.submit(&browser.get("/top-up").await, "/top-up", &[("code", markup)]).await;
    assert!(!page.body.contains("<b>"));
    assert_eq!(page.body.matches("&lt;b&gt;bold").count(), 2);
}

#[tokio::test]
async fn outside_the_demo_its_routes_do_not_exist() {
    let app = TestApp::new().await;
    let browser = app.browser();
    let sign_in = browser.get("/sign-in").await;
    assert!(!sign_in.text().contains("Demo"));
    let form = sign_in.form("/sign-in", &[("number", "0676 0000001")]);
    let page = browser.send(browser.request(Method::POST, "/demo/sign-in").form(&form)).await;
    assert_eq!(page.says("There is no such page").status, StatusCode::NOT_FOUND);
}

#[tokio::test]
async fn under_https_cookies_are_secure_and_bound_to_the_host() {
    let settings =
        Config { public_url: "https://portal.invalid".parse().ok(), ..Config::default() };
    let app = TestApp::with(Database::sqlite(), settings).await;
    let (line, browser) = (app.line("5", None).await, app.browser());
    let form = browser
        .get("/sign-in")
        .await
        .form("/sign-in", &[("number", &line.national()), ("password", PASSWORD)]);
    let response = browser.request(Method::POST, "/sign-in").form(&form).send().await.unwrap();
    let cookies = response.headers().get_all("set-cookie").iter();
    let cookies: Vec<_> = cookies.map(|cookie| cookie.to_str().unwrap()).collect();
    assert!(cookies.iter().any(|cookie| cookie.starts_with("__Host-sign-in=")), "{cookies:?}");
    for part in ["__Host-", "Secure", "HttpOnly", "SameSite=Lax"] {
        assert!(cookies.iter().all(|cookie| cookie.contains(part)), "{cookies:?}");
    }
}

#[tokio::test]
async fn only_readiness_depends_on_the_database() {
    let app = TestApp::new().await;
    let browser = app.browser();
    assert_eq!(browser.get("/readyz").await.status, StatusCode::OK);
    app.accounts.close().await.unwrap();
    assert_eq!(browser.get("/readyz").await.status, StatusCode::SERVICE_UNAVAILABLE);
    assert_eq!(browser.get("/healthz").await.status, StatusCode::OK);
}

#[tokio::test]
async fn each_request_has_an_id_of_ours_and_an_error_page_shows_it() {
    let app = TestApp::new().await;
    let browser = app.browser();
    let mut ids = std::collections::BTreeSet::new();
    for path in ["/imprint", "/imprint", "/api/v1/me", "/nowhere"] {
        let request = browser.request(Method::GET, path).header("x-request-id", "chosen");
        let page = browser.send(request).await;
        let id = page.header("x-request-id");
        assert!(id.len() == 19 && ids.insert(id.to_owned()), "{path}: {id}");
        assert_eq!(page.text().contains(&format!("please quote {id}.")), path == "/nowhere");
    }
}

#[tokio::test]
async fn the_head_has_one_description_and_one_title_which_stays_text() {
    let settings = Config::read("operator.name = 'A</title>B'", []).unwrap();
    let app = TestApp::with(Database::sqlite(), settings).await;
    // The second time, parts of the head come from the cache.
    for _ in 0..2 {
        let page = app.browser().get("/imprint").await;
        let (head, _) = page.body.split_once("</head>").unwrap();
        assert!(head.contains("<title>Imprint – A&lt;/title&gt;B</title>"), "{head}");
        assert_eq!(head.matches("<meta name=\"description\" content=\"").count(), 1, "{head}");
        assert_eq!(page.body.matches("</title>").count(), 1);
    }
}

#[tokio::test]
async fn a_write_that_the_database_refuses_for_now_is_answered_with_503() {
    let app = TestApp::on(testing::Database::postgres()).await;
    let number = app.line("10", None).await.to_string();
    let refuse = "CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql \
                  AS 'BEGIN RAISE read_only_sql_transaction; END'";
    app.database.execute(refuse).await;
    // The session layer writes the first, and the page's handler the second.
    for table in ["sign_ins", "attempts"] {
        let trigger =
            format!("CREATE TRIGGER refuse BEFORE INSERT ON {table} EXECUTE FUNCTION refuse()");
        app.database.execute(&trigger).await;
        let answer = app.browser().sign_in(&number, crate::test_app::PASSWORD).await;
        assert_eq!(answer.status, StatusCode::SERVICE_UNAVAILABLE, "{table}");
    }
}
