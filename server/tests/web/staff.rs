//! The staff's desk: who gets in, and what the log keeps.

mod lines;
mod queue;

use accounts::{StaffSecrets, staff};
use charging::LineNumber;
use chrono::TimeDelta;
use reqwest::{Method, StatusCode};
use takt::router;

use crate::test_app::{Browser, Page, TestApp};

const SIGN_IN: &str = "/staff/sign-in";

impl TestApp {
    pub async fn at_desk(&self) -> Browser {
        let (secrets, browser) = (self.staff_account().await, self.browser());
        assert_eq!(self.enter(&browser, &secrets).await.path, "/staff");
        browser
    }

    async fn staff_account(&self) -> StaffSecrets {
        staff::set_up_staff(&self.accounts, "eva", None).await.unwrap()
    }

    async fn enter(&self, browser: &Browser, secrets: &StaffSecrets) -> Page {
        let code = secrets.code_at(self.accounts.now()).unwrap();
        browser
            .fill(SIGN_IN, &[("name", "Eva "), ("password", &secrets.password), ("code", &code)])
            .await
    }

    /// The oldest first.
    async fn logged(&self, line: Option<LineNumber>) -> Vec<String> {
        let entries = staff::staff_log(&self.accounts, line, None, 999).await.unwrap();
        entries.into_iter().rev().map(|entry| entry.action).collect()
    }

    async fn changes(&self, line: LineNumber) -> Vec<String> {
        let mut actions = self.logged(Some(line)).await;
        actions.retain(|action| !action.starts_with("look-"));
        actions
    }
}

impl Browser {
    /// Opens a page, and sends its form back to it.
    async fn fill(&self, address: &str, typed: &[(&str, &str)]) -> Page {
        self.submit(&self.get(address).await, address, typed).await
    }

    async fn fill_and_confirm(&self, address: &str, typed: &[(&str, &str)]) -> Page {
        self.submit(&self.fill(address, typed).await, address, &[]).await
    }
}

fn at(line: LineNumber, rest: &str) -> String {
    format!("/staff/lines/{}{rest}", line.key())
}

/// Every route behind the desk's sign-in, with its address filled in.
fn desk_routes(app: &TestApp, line: LineNumber) -> Vec<(Method, String)> {
    let fill = |part: &str| match part {
        "{line}" => line.key().to_string(),
        "{act}" => "bonus".into(),
        _ if part.starts_with('{') => "1".into(),
        _ => part.into(),
    };
    let open = [SIGN_IN, "/staff/language", "/staff/sign-out"];
    let routes = router::routes(&app.state).into_iter();
    let routes = routes.filter(|(_, path)| path.starts_with("/staff") && !open.contains(path));
    let routes: Vec<_> = routes
        .map(|(method, path)| (method, Vec::from_iter(path.split('/').map(fill)).join("/")))
        .collect();
    assert!(routes.len() > 20);
    routes
}

testing::on_both! {
    async fn both_factors_are_needed_and_a_code_works_once(database) {
        let app = TestApp::on(database).await;
        let (secrets, browser) = (app.staff_account().await, app.browser());
        let code = secrets.code_at(app.accounts.now()).unwrap();
        for (password, code) in [("wrong", &*code), (&secrets.password, "000000")] {
            let page = browser.fill(SIGN_IN, &[("name", "eva"), ("password", password), ("code", code)]).await;
            assert_eq!(page.says("do not match").status, StatusCode::UNPROCESSABLE_ENTITY);
        }
        app.enter(&browser, &secrets).await.says("Nothing is waiting.");

        let second = app.browser();
        app.enter(&second, &secrets).await.says("A code works only once");
        app.wait(TimeDelta::seconds(30));
        assert_eq!(app.enter(&second, &secrets).await.path, "/staff");
    }

    async fn a_sign_in_ends_when_idle_and_after_a_shift(database) {
        let app = TestApp::on(database).await;
        let idle = app.at_desk().await;
        app.wait(TimeDelta::minutes(30));
        assert_eq!(idle.get("/staff").await.path, SIGN_IN);

        let busy = app.at_desk().await;
        for _ in 0..16 {
            app.wait(TimeDelta::minutes(29));
            assert_eq!(busy.get("/staff").await.path, "/staff");
        }
        app.wait(TimeDelta::minutes(16));
        assert_eq!(busy.get("/staff").await.path, SIGN_IN);
    }
}

#[tokio::test]
async fn signing_out_resetting_and_removing_each_end_a_sign_in() {
    let app = TestApp::new().await;
    let browser = app.at_desk().await;
    let cookies = browser.cookies.lock().unwrap().clone();
    browser.submit(&browser.get("/staff").await, "/staff/sign-out", &[]).await.says("signed out");
    *browser.cookies.lock().unwrap() = cookies;
    assert_eq!(browser.get("/staff").await.path, SIGN_IN);

    let browser = app.at_desk().await;
    app.staff_account().await;
    assert_eq!(browser.get("/staff").await.path, SIGN_IN);

    let browser = app.at_desk().await;
    staff::disable_staff(&app.accounts, "eva").await.unwrap();
    assert_eq!(browser.get("/staff").await.path, SIGN_IN);
}

#[tokio::test]
async fn a_customer_is_no_staff() {
    let app = TestApp::new().await;
    let line = app.line("5", None).await;
    let (_staff, customer) = (app.at_desk().await, app.signed_in(line).await);
    let own = customer.cookies.lock().unwrap()["sign-in"].clone();
    customer.cookies.lock().unwrap().insert("staff".into(), own);
    let form = customer.get(SIGN_IN).await.form(SIGN_IN, &[]);
    for (method, path) in desk_routes(&app, line) {
        let page = customer.send(customer.request(method.clone(), &path).form(&form)).await;
        assert_eq!(page.path, SIGN_IN, "{method} {path}");
        assert!(!page.text().contains(&line.national()));
    }
}

#[tokio::test]
async fn staff_is_no_customer() {
    let app = TestApp::new().await;
    app.line("5", None).await;
    let staff = app.at_desk().await;
    let own = staff.cookies.lock().unwrap()["staff"].clone();
    staff.cookies.lock().unwrap().insert("sign-in".into(), own);
    for path in ["/", "/usage", "/settings", "/lines"] {
        assert_eq!(staff.get(path).await.path, "/sign-in");
    }
}

#[tokio::test]
async fn a_form_at_the_desk_needs_its_own_sign_ins_token() {
    let app = TestApp::new().await;
    let (line, staff) = (app.line("5", None).await, app.at_desk().await);
    staff.sign_in(&line.national(), crate::test_app::PASSWORD).await;
    let as_customer = staff.get("/").await.form("/sign-out", &[]);
    let own = staff.get("/staff").await.form("/staff/sign-out", &[]);
    for (_, path) in desk_routes(&app, line).iter().filter(|(method, _)| method == Method::POST) {
        let post = || staff.request(Method::POST, path);
        let from_elsewhere = post().form(&own).header("sec-fetch-site", "cross-site");
        for request in [post(), post().form(&as_customer), from_elsewhere] {
            assert_eq!(staff.send(request).await.status, StatusCode::FORBIDDEN, "{path}");
        }
    }
}

#[tokio::test]
async fn every_route_writes_to_the_log_and_names_its_line() {
    let app = TestApp::new().await;
    let (line, staff) = (app.line("5", None).await, app.at_desk().await);
    let form = staff.get("/staff").await.form("/staff/sign-out", &[]);
    for (method, path) in desk_routes(&app, line) {
        let about = path.starts_with(&at(line, "")).then_some(line);
        let before = app.logged(about).await.len();
        let response = staff.request(method.clone(), &path).form(&form).send().await.unwrap();
        assert!(!response.status().is_server_error(), "{method} {path}");
        assert!(app.logged(about).await.len() > before, "{method} {path}");
    }
    let log = staff.get("/staff/log").await;
    assert!(!log.says("Looked at a case’s document").text().contains("staff-did"));
}

#[tokio::test]
async fn the_desk_speaks_german_on_request() {
    let app = TestApp::new().await;
    let staff = app.at_desk().await;
    let page = staff.get("/staff/log").await;
    let page = staff.submit(&page, "/staff/language", &[("language", "de")]).await;
    assert_eq!(page.says("Angemeldet").path, "/staff/log");
}

#[tokio::test]
async fn outside_the_demo_there_is_no_way_in_by_one_click() {
    let app = TestApp::new().await;
    let browser = app.browser();
    let page = browser.get(SIGN_IN).await;
    assert!(!page.text().contains("Demo"));
    let request = browser.request(Method::POST, "/demo/staff").form(&page.form(SIGN_IN, &[]));
    assert_eq!(browser.send(request).await.status, StatusCode::NOT_FOUND);
}
