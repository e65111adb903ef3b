//! `/api/v1`, as the operator's systems call it.

mod authorisations;
mod errors;
mod lines;
mod openapi;
mod usage;

use std::ops::Deref;

use accounts::{Scope, auth, jobs};
use charging::{Command, LineNumber, Service, ServiceOrder};
use reqwest::{Method, RequestBuilder};
use serde_json::{Value, json};
use strum::IntoEnumIterator;
use testing::Database;

use crate::test_app::{Browser, Page, TestApp};

const MOBILE: &str = "06641234567";

/// A server, and a client with all of the operator's scopes.
struct Api {
    app: TestApp,
    client: Browser,
    token: String,
}

impl Deref for Api {
    type Target = TestApp;

    fn deref(&self) -> &TestApp {
        &self.app
    }
}

impl Api {
    async fn on(database: Database) -> Self {
        let app = TestApp::on(database).await;
        let scopes = Scope::iter().filter(|scope| *scope != Scope::Me).collect();
        let token = auth::create_operator_token(&app.accounts, "all", &scopes).await.unwrap();
        Self { client: app.browser(), app, token }
    }

    fn request(&self, method: Method, path: &str) -> RequestBuilder {
        self.client.request(method, &format!("/api/v1{path}")).bearer_auth(&self.token)
    }

    async fn get(&self, path: &str) -> Page {
        send(self.request(Method::GET, path)).await
    }

    async fn post(&self, path: &str, body: Value) -> Page {
        send(self.request(Method::POST, path).json(&body)).await
    }

    /// Returns the case's number.
    async fn order(&self, line: LineNumber, service: Service) -> i64 {
        self.command(line, Command::Order { order: ServiceOrder::Plain(service) }).await;
        self.latest_case(line).await.number
    }

    async fn assert_clean(&self) {
        assert_eq!(jobs::audit(&self.accounts).await.unwrap().findings, []);
    }
}

async fn send(request: RequestBuilder) -> Page {
    let response = request.send().await.unwrap();
    let (status, headers) = (response.status(), response.headers().clone());
    let path = response.url().path().to_owned();
    Page { status, headers, path, body: response.text().await.unwrap() }
}

/// The object with these fields added or replaced.
fn with(mut object: Value, fields: Value) -> Value {
    object.as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
    object
}

impl Page {
    #[track_caller]
    fn answer(&self, status: u16) -> Value {
        assert_eq!(self.status.as_u16(), status, "{}: {}", self.path, self.body);
        serde_json::from_str(&self.body).unwrap_or_default()
    }

    #[track_caller]
    fn problem(&self, status: u16, kind: &str, cause: &str) -> Value {
        let problem = self.answer(status);
        assert_eq!(self.header("content-type"), "application/problem+json");
        assert_eq!(self.header("cache-control"), "no-store");
        assert_eq!(problem["type"], format!("/api/v1/problems/{kind}"));
        assert_eq!(problem["status"], json!(status));
        assert!(problem["detail"].as_str().unwrap().contains(cause), "{problem}");
        problem
    }
}
