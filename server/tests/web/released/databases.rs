//! Each release's database, migrated, gives the answers that the release gave.

use std::collections::BTreeMap;

use accounts::messaging::{self, Channel, Content};
use accounts::{auth, jobs, lines, ordering, payments};
use charging::LineNumber;
use chrono::TimeDelta;
use reqwest::{Method, StatusCode};
use serde_json::{Value, json};
use takt::config::Config;
use testing::Database;
use testing::released::FORMATS;

use crate::test_app::{Page, TestApp, euros};

/// She has most kinds of row, and the recorded cookies are hers.
const ANNA: &str = "+436761000001";

struct Upgraded {
    app: TestApp,
    recorded: Value,
}

impl Upgraded {
    async fn from(format: &str, kind: &Database) -> Self {
        let (database, recorded) = kind.of_release(format).await;
        let recorded: Value = serde_json::from_str(&recorded).unwrap();
        let settings: BTreeMap<String, String> =
            serde_json::from_value(recorded["settings"].clone()).unwrap();
        std::fs::write(database.folder().join("secret.key"), &settings["TAKT_SECRET_KEY"]).unwrap();
        Self { app: TestApp::with(database, Config::read("", settings).unwrap()).await, recorded }
    }

    fn secret(&self, name: &str) -> &str {
        text(&self.recorded[name])
    }

    async fn get(&self, token: &str, path: &str) -> Value {
        let client = self.app.browser();
        let request = client.request(Method::GET, &format!("/api/v1{path}"));
        body(&client.send(request.bearer_auth(self.secret(token))).await)
    }

    async fn post(&self, path: &str, content: &Value) -> Value {
        let client = self.app.browser();
        let request = (client.request(Method::POST, &format!("/api/v1{path}")))
            .bearer_auth(self.secret("operator_token"))
            .header("Idempotency-Key", text(&self.recorded["repeated"]["top_up"]["key"]));
        let response = request.json(content).send().await.unwrap();
        assert_eq!(response.status(), StatusCode::OK, "{path}");
        response.json().await.unwrap()
    }

    /// As `released/recorder/record.py` asked.
    async fn answers_about(&self, line: &str) -> Value {
        let (browser, password) = (self.app.browser(), text(&self.recorded["passwords"][line]));
        assert_eq!(browser.sign_in(line, password).await.path, "/");
        let proof = browser.get("/confirm-identity").await;
        browser.submit(&proof, "/confirm-identity", &[("password", password)]).await;
        let statement = "/statements/download?from=2026-09-01&to=2026-12-01&format=csv";
        json!({
            "export": body(&browser.get("/settings/export/download").await),
            "line": self.get("operator_token", &format!("/lines/{line}")).await,
            "statement": Vec::from_iter(browser.get(statement).await.body.lines()),
        })
    }

    async fn assert_clean(&self) {
        assert_eq!(jobs::audit(&self.app.accounts).await.unwrap().findings, []);
    }
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

#[track_caller]
fn body(page: &Page) -> Value {
    assert_eq!(page.status, StatusCode::OK, "{}: {}", page.path, page.body);
    serde_json::from_str(&page.body).unwrap()
}

/// An object may have gained fields since.
fn assert_still(then: &Value, now: &Value, place: &str) {
    match (then, now) {
        (Value::Object(then), Value::Object(now)) => {
            for (key, then) in then {
                let now = now.get(key).unwrap_or_else(|| panic!("{place}/{key} is gone"));
                assert_still(then, now, &format!("{place}/{key}"));
            }
        }
        (Value::Array(then), Value::Array(now)) if then.len() == now.len() => {
            for (index, (then, now)) in then.iter().zip(now).enumerate() {
                assert_still(then, now, &format!("{place}/{index}"));
            }
        }
        _ => assert_eq!(now, then, "{place}"),
    }
}

testing::on_both! {
    async fn balances_allowances_statements_invoices_and_passwords_are_the_same(kind) {
        for format in FORMATS {
            let upgraded = Upgraded::from(format, &kind).await;
            upgraded.assert_clean().await;
            for (line, then) in upgraded.recorded["lines"].as_object().unwrap() {
                assert_still(then, &upgraded.answers_about(line).await, &format!("{format} {line}"));
            }
        }
    }

    async fn tokens_vouchers_sign_ins_and_sealed_secrets_still_hold(kind) {
        for format in FORMATS {
            let upgraded = Upgraded::from(format, &kind).await;
            let Upgraded { app, recorded } = &upgraded;
            let anna: LineNumber = ANNA.parse().unwrap();
            let own = upgraded.get("customer_token", "/me").await;
            assert_still(&recorded["lines"][ANNA]["line"], &own, format);

            let browser = app.browser();
            *browser.cookies.lock().unwrap() = serde_json::from_value(recorded["cookies"].clone()).unwrap();
            browser.get("/lines").await.says("Frida Knapp");
            let line = lines::line(&app.accounts, anna).await.unwrap();
            assert_eq!(ordering::puk(&app.accounts, &line).await.unwrap(), "12345601");

            let before = app.credit(anna).await;
            for voucher in ["used_voucher", "good_voucher"] {
                let is_good = payments::is_voucher_good(&app.accounts, upgraded.secret(voucher)).await;
                assert_eq!(is_good.unwrap(), voucher == "good_voucher");
                browser.submit(&browser.get("/top-up").await, "/top-up", &[("code", upgraded.secret(voucher))]).await;
            }
            assert_eq!(app.credit(anna).await, before + euros("10"));

            let (password, code) = (upgraded.secret("staff_password"), upgraded.secret("staff_code"));
            let typed = [("name", "desk"), ("password", password), ("code", code)];
            let desk = browser.submit(&browser.get("/staff/sign-in").await, "/staff/sign-in", &typed).await;
            assert_eq!(desk.path, "/staff");
            browser.get("/staff/payouts/1").await.says("AT611904300234573201");

            let sms = messaging::claim_outgoing(&app.accounts, Channel::Sms, 1).await.unwrap().remove(0);
            let Content::Code { purpose, code } = sms.message.content else { panic!("{sms:?}") };
            let checked = auth::check_code(&app.accounts, upgraded.secret("challenge"), &code, purpose).await;
            assert_eq!(checked.unwrap().0, anna);
        }
    }

    async fn what_was_done_stays_done_once_and_what_was_begun_goes_on(kind) {
        for format in FORMATS {
            let upgraded = Upgraded::from(format, &kind).await;
            let (app, repeated) = (&upgraded.app, &upgraded.recorded["repeated"]);
            let top_up = upgraded.post(text(&repeated["top_up"]["path"]), &repeated["top_up"]["body"]).await;
            assert_eq!(top_up["repeated"], true);
            upgraded.post("/lines", &repeated["line"]).await;
            let usage = upgraded.post("/usage", &json!({"records": [repeated["record"]]})).await;
            assert_eq!(usage["outcomes"][0]["outcome"], "duplicate");
            let call = upgraded.post("/authorisations/open/commit", &json!({"quantity": 61})).await;
            assert_eq!(call["outcome"], "rated");

            // Renewals and invoices write the lines anew, in this build's format.
            app.wait(TimeDelta::days(40));
            assert!(jobs::run_due(&app.accounts, 100).await.unwrap() > 0);
            upgraded.assert_clean().await;
        }
    }
}
