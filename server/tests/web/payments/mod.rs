//! Top-ups through a stand-in for Stripe's API. Webhooks are signed by Stripe's own npm library.

mod automatic;
mod checkout;
mod stand_in;
mod test_mode;
mod webhooks;

use std::ops::Deref;

use accounts::{jobs, payments};
use charging::LineNumber;
use chrono::TimeDelta;
use reqwest::{Method, StatusCode};
use serde_json::{Value, json};
use takt::config::Config;
use testing::Database;
use tokio::process::Command;

use self::stand_in::{KEY, StandIn};
use crate::test_app::{Browser, Page, TestApp, euros};

const SECRET: &str = "whsec_stand_in";
const PORTAL: &str = "http://portal.invalid";

/// A portal with Stripe set up, and a signed-in customer with one euro.
struct Shop {
    app: TestApp,
    stripe: StandIn,
    line: LineNumber,
    browser: Browser,
}

impl Shop {
    async fn new() -> Self {
        Self::on(Database::sqlite()).await
    }

    async fn on(database: Database) -> Self {
        let stripe = StandIn::start().await;
        let api = stripe.origin.clone();
        Self::through(database, stripe, (&api, KEY)).await
    }

    async fn through(database: Database, stripe: StandIn, (api, key): (&str, &str)) -> Self {
        let settings = format!(
            "public-url = '{PORTAL}'\n[stripe]\nsecret-key = '{key}'\nwebhook-secret = '{SECRET}'\n\
             api-url = '{api}'\nmax-top-up = 100"
        );
        let app = TestApp::with(database, Config::read(&settings, []).unwrap()).await;
        let line = app.line("1", None).await;
        Self { browser: app.signed_in(line).await, app, stripe, line }
    }

    async fn begin(&self, amount: &str) -> Page {
        let form = self.browser.get("/top-up").await;
        self.browser.submit(&form, "/top-up/pay", &[("amount", amount)]).await
    }

    /// Where the newest Checkout page sends its customer.
    fn return_path(&self) -> String {
        let account = self.stripe.account();
        account.sessions.last().unwrap().1["success_url"].strip_prefix(PORTAL).unwrap().into()
    }

    async fn come_back(&self) -> Page {
        self.browser.get(&self.return_path()).await
    }

    /// Runs the workers once, so much later. Says whether all went well.
    async fn work_after(&self, time: TimeDelta) -> bool {
        self.wait(time);
        payments::open_automatic_payments(&self.accounts).await.unwrap();
        self.state.payments.as_ref().unwrap().catch_up().await.is_ok()
    }

    async fn signed(&self, kind: &str, object: &Value) -> (String, String) {
        let event =
            json!({"id": "evt_1", "object": "event", "type": kind, "data": {"object": object}});
        let body = format!("{event:#}");
        (signature(&body, SECRET, self.accounts.now().timestamp()).await, body)
    }

    async fn deliver(&self, (signature, body): &(String, String)) -> StatusCode {
        let request = self.app.browser().request(Method::POST, "/webhooks/stripe");
        let request = request.header("stripe-signature", signature).body(body.clone());
        request.send().await.unwrap().status()
    }

    async fn report(&self, kind: &str, object: &Value) {
        assert_eq!(self.deliver(&self.signed(kind, object).await).await, StatusCode::OK);
    }

    async fn assert_credit(&self, credit: &str) {
        assert_eq!(self.credit(self.line).await, euros(credit));
        let findings = jobs::audit(&self.accounts).await.unwrap().findings;
        assert!(findings.is_empty(), "{findings:?}");
    }
}

impl Deref for Shop {
    type Target = TestApp;

    fn deref(&self) -> &TestApp {
        &self.app
    }
}

async fn signature(body: &str, secret: &str, time: i64) -> String {
    let script = "const [, payload, secret, time] = process.argv;
        const options = { payload, secret, timestamp: Number(time) };
        process.stdout.write(require('stripe').webhooks.generateTestHeaderString(options));";
    let mut node = Command::new("node");
    node.current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../end2end"));
    node.args(["--input-type=commonjs", "--eval", script, body, secret, &time.to_string()]);
    let output = node.output().await.unwrap();
    assert!(output.status.success(), "run `npm ci` in end2end/: {output:?}");
    String::from_utf8(output.stdout).unwrap()
}
