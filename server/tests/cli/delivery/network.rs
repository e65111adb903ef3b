use std::io::Write;
use std::process::{Command as Process, Stdio};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use accounts::{CaseStatus, Verdict, lines, ordering, staff};
use axum::http::{HeaderMap, StatusCode};
use charging::{Command, ForwardWhen, LineNumber, Service, ServiceOrder};
use serde_json::{Value, json};
use tokio::net::TcpListener;

use super::Operator;
use crate::server::eventually;

const SECRET: &str = "a secret of thirty-two letters..";
const SECRET_AS_SET: &str = "whsec_YSBzZWNyZXQgb2YgdGhpcnR5LXR3byBsZXR0ZXJzLi4=";
const BAR: Command = Command::Order { order: ServiceOrder::Plain(Service::BarData) };
const LIFT: Command = Command::Lift { service: Service::BarData, when: None };
const DONE: (u16, &str) = (200, r#"{"outcome": "done"}"#);

#[derive(Clone)]
struct Call {
    headers: HeaderMap,
    body: String,
}

impl Call {
    fn header(&self, name: &str) -> &str {
        self.headers[name].to_str().unwrap()
    }

    fn json(&self) -> Value {
        serde_json::from_str(&self.body).unwrap()
    }

    /// As OpenSSL works it out.
    fn due_signature(&self) -> String {
        let script = r#"openssl dgst -sha256 -binary -hmac "$0" | openssl base64"#;
        let mut openssl = Process::new("sh");
        openssl.args(["-c", script, SECRET]).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut openssl = openssl.spawn().unwrap();
        let (id, time) = (self.header("webhook-id"), self.header("webhook-timestamp"));
        write!(openssl.stdin.take().unwrap(), "{id}.{time}.{}", self.body).unwrap();
        format!(
            "v1,{}",
            str::from_utf8(&openssl.wait_with_output().unwrap().stdout).unwrap().trim()
        )
    }
}

struct Receiver {
    settings: String,
    calls: Arc<Mutex<Vec<Call>>>,
}

impl Receiver {
    /// It gives these answers in turn.
    async fn answering(answers: &'static [(u16, &'static str)]) -> Self {
        let calls = Arc::new(Mutex::new(Vec::new()));
        let seen = Arc::clone(&calls);
        let answer = async move |headers: HeaderMap, body: String| {
            let mut seen = seen.lock().unwrap();
            seen.push(Call { headers, body });
            let (status, body) = answers[seen.len() - 1];
            (StatusCode::from_u16(status).unwrap(), body)
        };
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let url = format!("http://{}/orders", listener.local_addr().unwrap());
        let router = axum::Router::new().route("/orders", axum::routing::post(answer));
        tokio::spawn(axum::serve(listener, router).into_future());
        Self { settings: format!("[network]\nurl = '{url}'\nsecret = '{SECRET_AS_SET}'"), calls }
    }

    fn calls(&self) -> Vec<Call> {
        self.calls.lock().unwrap().clone()
    }

    fn cases(&self) -> Vec<i64> {
        self.calls().iter().map(|call| call.json()["data"]["case"].as_i64().unwrap()).collect()
    }
}

impl Operator {
    async fn status(&self, line: LineNumber, case: i64) -> CaseStatus {
        ordering::case(&self.accounts, line, case).await.unwrap().status
    }

    async fn becomes(&self, line: LineNumber, case: i64, status: CaseStatus) {
        eventually("the case closes", async || self.status(line, case).await == status).await;
    }
}

#[tokio::test]
async fn an_order_is_signed_and_the_answer_closes_it_whatever_its_note() {
    let receiver = Receiver::answering(&[(200, r#"{"outcome": "done", "note": "\u0007"}"#)]).await;
    let operator = Operator::new().await;
    let line = operator.line(None).await;
    let order =
        ServiceOrder::Forward { when: ForwardWhen::NoReply, to: "+436641111111".parse().unwrap() };
    operator.order(line, Command::Order { order }).await;
    let server = operator.serve(&receiver.settings);
    operator.becomes(line, 1, CaseStatus::Done).await;

    let call = receiver.calls().remove(0);
    assert_eq!(call.header("webhook-signature"), call.due_signature());
    let sent: i64 = call.header("webhook-timestamp").parse().unwrap();
    assert!((0..120).contains(&(operator.accounts.now().timestamp() - sent)));
    assert_eq!(call.json()["type"], "service.ordered");
    let data = json!({
        "line": "+436761234000", "case": 1, "service": "call-forwarding",
        "when": "no-reply", "to": "+436641111111", "device": null, "address": null,
    });
    assert_eq!(call.json()["data"], data);
    assert_eq!(operator.credit(line).await, "80.0000");
    assert!(!server.log().contains(&SECRET_AS_SET[6..]));
}

#[tokio::test]
async fn an_order_that_the_receiver_fails_is_taken_back_and_refunded() {
    let receiver =
        Receiver::answering(&[(200, r#"{"outcome": "failed", "note": "Später"}"#)]).await;
    let operator = Operator::new().await;
    let line = operator.line(None).await;
    operator.order(line, BAR).await;
    assert_eq!(operator.credit(line).await, "80.0000");
    let _server = operator.serve(&receiver.settings);
    operator.becomes(line, 1, CaseStatus::Failed).await;
    assert_eq!(operator.credit(line).await, "100.0000");
    assert!(lines::line(&operator.accounts, line).await.unwrap().status.set.is_empty());
    assert_eq!(
        ordering::case(&operator.accounts, line, 1).await.unwrap().note.as_deref(),
        Some("Später")
    );
}

#[tokio::test]
async fn a_lost_phones_bar_that_the_receiver_fails_comes_again_under_a_new_id() {
    let receiver = Receiver::answering(&[(200, r#"{"outcome": "failed"}"#), DONE]).await;
    let operator = Operator::new().await;
    let line = operator.line(None).await;
    operator.order(line, Command::Order { order: ServiceOrder::Plain(Service::BarLine) }).await;
    let server = operator.serve(&receiver.settings);
    operator.becomes(line, 1, CaseStatus::Done).await;
    let [first, again] = &receiver.calls()[..] else { panic!("two calls") };
    assert_ne!(first.header("webhook-id"), again.header("webhook-id"));
    assert_eq!(first.body, again.body);
    assert_eq!(operator.credit(line).await, "80.0000");
    assert!(server.log().contains("a lost phone was not barred"));
}

#[tokio::test]
async fn a_lift_waits_for_its_bar_which_comes_again_under_its_id() {
    let receiver = Receiver::answering(&[(503, ""), (202, ""), DONE]).await;
    let operator = Operator::new().await;
    let line = operator.line(None).await;
    operator.order(line, BAR).await;
    operator.order(line, LIFT).await;
    let _server = operator.serve(&receiver.settings);
    operator.becomes(line, 2, CaseStatus::Done).await;

    assert_eq!(receiver.cases(), [1, 1, 2]);
    let [first, again, lift] = &receiver.calls()[..] else { unreachable!() };
    assert_eq!(
        (first.header("webhook-id"), &first.body),
        (again.header("webhook-id"), &again.body)
    );
    assert_ne!(first.header("webhook-timestamp"), again.header("webhook-timestamp"));
    assert_ne!(first.header("webhook-id"), lift.header("webhook-id"));
    assert_eq!(lift.json()["type"], "service.lifted");
    assert_eq!(operator.status(line, 1).await, CaseStatus::Open, "accepted is not yet done");
}

#[tokio::test]
async fn a_given_up_order_stays_at_the_desk_and_one_that_staff_closed_is_not_sent() {
    let receiver = Receiver::answering(&[(410, ""), DONE]).await;
    let operator = Operator::new().await;
    let line = operator.line(None).await;
    for command in [BAR, LIFT, BAR] {
        operator.order(line, command).await;
    }
    let _server = operator.serve(&receiver.settings);
    assert_eq!(
        operator.failed(1).await[0].error.as_deref(),
        Some("the receiver answered 410 Gone")
    );
    tokio::time::sleep(Duration::from_secs(1)).await;
    assert_eq!(staff::open_cases(&operator.accounts, 9).await.unwrap().len(), 3);

    for case in [2, 1] {
        ordering::close_case(&operator.accounts, line, case, Verdict::Done, None).await.unwrap();
    }
    operator.becomes(line, 3, CaseStatus::Done).await;
    assert_eq!(receiver.cases(), [1, 3]);
    operator.failed(0).await;
}
