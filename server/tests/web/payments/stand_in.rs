//! Stripe's API on loopback, written from its reference as far as Takt uses it.

use std::collections::{BTreeMap, HashMap};
use std::sync::{Arc, Mutex, MutexGuard};

use axum::extract::State;
use axum::http::{HeaderMap, Method, StatusCode, Uri};
use axum::{Json, Router};
use serde_json::{Value, json};
use tokio::net::TcpListener;

pub const KEY: &str = "sk_test_stand_in";
/// Stripe's names for its test cards.
pub const GOOD_CARD: &str = "pm_card_visa";
pub const DECLINED_CARD: &str = "pm_card_chargeCustomerFail";
pub const DISPUTED_CARD: &str = "pm_card_createDispute";

type Form = BTreeMap<String, String>;
type Answer = (StatusCode, Value);

#[derive(Clone, Copy, Debug)]
pub enum Fault {
    FailsBefore,
    /// The request takes effect, and the answer is a server error.
    FailsAfter,
    HangsAfter,
    /// With this status and error code, as an invalid request.
    Rejects(u16, &'static str),
}

#[derive(Default)]
pub struct Account {
    /// Each with the form that made it.
    pub sessions: Vec<(Value, Form)>,
    pub intents: Vec<Value>,
    pub refunds: Vec<Value>,
    pub disputes: Vec<Value>,
    pub detached: Vec<String>,
    pub declines: bool,
    /// How often a saved card was tried.
    pub attempts: usize,
    /// Strikes once, at the next request whose path ends so.
    pub fault: Option<(&'static str, Fault)>,
    idempotent: HashMap<String, (Form, Answer)>,
}

#[derive(Clone)]
pub struct StandIn {
    pub origin: String,
    account: Arc<Mutex<Account>>,
}

impl StandIn {
    pub async fn start() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let origin = format!("http://{}", listener.local_addr().unwrap());
        let stand_in = Self { origin, account: Arc::default() };
        let router = Router::new().fallback(serve).with_state(stand_in.clone());
        tokio::spawn(axum::serve(listener, router).into_future());
        stand_in
    }

    pub fn account(&self) -> MutexGuard<'_, Account> {
        self.account.lock().unwrap()
    }
}

async fn serve(
    State(stand_in): State<StandIn>,
    method: Method,
    uri: Uri,
    headers: HeaderMap,
    body: String,
) -> (StatusCode, Json<Value>) {
    assert_eq!(headers["authorization"], format!("Bearer {KEY}"));
    assert_eq!(headers["stripe-version"], gateways::stripe::API_VERSION);
    let form: Form = serde_urlencoded::from_str(uri.query().unwrap_or(&body)).unwrap();
    let key = headers.get("idempotency-key").map(|key| key.to_str().unwrap().to_owned());
    let ((status, answer), fault) = stand_in.account().receive(&method, uri.path(), form, key);
    if let Some(Fault::HangsAfter) = fault {
        std::future::pending::<()>().await;
    }
    (status, Json(answer))
}

fn error(status: u16, kind: &str, message: &str) -> Answer {
    (status.try_into().unwrap(), json!({"error": {"type": kind, "message": message}}))
}

impl Account {
    /// The customer pays on the newest Checkout page, by `card` or `eps`. Returns the session.
    pub fn pay(&mut self, means: &str) -> Value {
        let number = self.intents.len();
        let (session, form) = self.sessions.last_mut().unwrap();
        let mut offered = form.iter().filter(|(key, _)| key.starts_with("allowed_payment_method"));
        assert!(offered.any(|(_, offered)| offered == means), "{means} is not offered");
        let saves = form.contains_key("payment_intent_data[setup_future_usage]");
        let mut intent = json!({
            "id": format!("pi_{number}"),
            "amount": session["amount_total"],
            "currency": session["currency"],
            "customer": (saves && form["customer_creation"] == "always").then(|| format!("cus_{number}")),
            "payment_method": format!("pm_{number}"),
            "metadata": {"takt_payment": form["payment_intent_data[metadata][takt_payment]"]},
        });
        succeed(&mut intent, means);
        (session["status"], session["url"]) = (json!("complete"), Value::Null);
        session["payment_intent"] = intent["id"].clone();
        self.intents.push(intent);
        session.clone()
    }

    pub fn charges(&self) -> usize {
        self.intents.iter().filter(|intent| intent["status"] == "succeeded").count()
    }

    fn receive(
        &mut self,
        method: &Method,
        path: &str,
        form: Form,
        key: Option<String>,
    ) -> (Answer, Option<Fault>) {
        if let Some((first, answer)) = key.as_ref().and_then(|key| self.idempotent.get(key)) {
            let changed = || error(400, "idempotency_error", "other parameters than before");
            return (if *first == form { answer.clone() } else { changed() }, None);
        }
        let fault = self.fault.take_if(|(end, _)| path.ends_with(*end)).map(|(_, fault)| fault);
        let mut answer = error(500, "api_error", "something went wrong");
        match fault {
            Some(Fault::FailsBefore) => {}
            Some(Fault::Rejects(status, code)) => {
                answer = error(status, "invalid_request_error", code);
                answer.1["error"]["code"] = json!(code);
            }
            Some(Fault::FailsAfter) => drop(self.route(method, path, &form)),
            Some(Fault::HangsAfter) | None => answer = self.route(method, path, &form),
        }
        self.idempotent.extend(key.map(|key| (key, (form, answer.clone()))));
        (answer, fault)
    }

    fn route(&mut self, method: &Method, path: &str, form: &Form) -> Answer {
        let path: Vec<_> = path.strip_prefix("/v1/").unwrap().split('/').collect();
        let list = |all: &[Value]| {
            let own = all.iter().filter(|one| one["payment_intent"] == form["payment_intent"]);
            json!({"object": "list", "data": own.collect::<Vec<_>>(), "has_more": false})
        };
        let object = match (method.as_str(), path.as_slice()) {
            ("POST", ["checkout", "sessions"]) => self.create_session(form),
            ("GET", ["checkout", "sessions", id]) => {
                self.sessions.iter().find(|(session, _)| session["id"] == *id).unwrap().0.clone()
            }
            ("POST", ["payment_intents"]) if self.detached.contains(&form["payment_method"]) => {
                return error(400, "invalid_request_error", "the payment method is detached");
            }
            ("POST", ["payment_intents"]) => self.create_intent(form),
            ("POST", ["payment_intents", id, "confirm"]) => return self.confirm(id, form),
            ("GET", ["payment_intents", id]) => {
                assert_eq!(form["expand[]"], "latest_charge");
                self.intents.iter().find(|intent| intent["id"] == *id).unwrap().clone()
            }
            ("GET", ["refunds"]) => list(&self.refunds),
            ("GET", ["disputes"]) => list(&self.disputes),
            ("POST", ["customers"]) => json!({"id": "cus_by_api"}),
            ("POST", ["refunds"]) => {
                let amount: u32 = form["amount"].parse().unwrap();
                let refund = json!({"payment_intent": form["payment_intent"], "amount": amount, "status": "succeeded"});
                self.refunds.push(refund.clone());
                refund
            }
            ("POST", ["checkout", "sessions", id, "expire"]) => {
                let (session, _) =
                    self.sessions.iter_mut().find(|(one, _)| one["id"] == *id).unwrap();
                session["status"] = json!("expired");
                session.clone()
            }
            ("POST", ["payment_methods", id, "attach"]) => {
                json!({"id": id, "customer": form["customer"]})
            }
            ("GET", ["payment_methods", id]) => {
                let attached = !self.detached.iter().any(|detached| detached == id);
                json!({"id": id, "customer": attached.then_some("cus_any")})
            }
            ("POST", ["payment_methods", id, "detach"]) => {
                self.detached.push((*id).into());
                json!({"id": id, "customer": null})
            }
            _ => return error(404, "invalid_request_error", "unrecognized request URL"),
        };
        (StatusCode::OK, object)
    }

    fn create_session(&mut self, form: &Form) -> Value {
        assert_eq!((&*form["mode"], &*form["line_items[0][quantity]"]), ("payment", "1"));
        let id = format!("cs_{}", self.sessions.len());
        let session = json!({
            "id": id,
            "status": "open",
            "url": format!("https://checkout.invalid/c/pay/{id}#fragment"),
            "amount_total": form["line_items[0][price_data][unit_amount]"].parse::<u32>().unwrap(),
            "currency": form["line_items[0][price_data][currency]"],
            "payment_intent": null,
            "metadata": {"takt_payment": form["metadata[takt_payment]"]},
        });
        self.sessions.push((session.clone(), form.clone()));
        session
    }

    fn create_intent(&mut self, form: &Form) -> Value {
        let intent = json!({
            "id": format!("pi_{}", self.intents.len()),
            "status": "requires_confirmation",
            "amount": form["amount"].parse::<u32>().unwrap(),
            "amount_received": 0,
            "currency": form["currency"],
            "customer": form["customer"],
            "payment_method": form["payment_method"],
            "latest_charge": null,
            "metadata": {"takt_payment": form["metadata[takt_payment]"]},
        });
        self.intents.push(intent.clone());
        intent
    }

    fn confirm(&mut self, id: &str, form: &Form) -> Answer {
        assert_eq!(form["off_session"], "true");
        let intent = self.intents.iter_mut().find(|intent| intent["id"] == id).unwrap();
        if intent["status"] != "requires_confirmation" {
            return error(400, "invalid_request_error", "the intent is in an unexpected state");
        }
        if self.detached.iter().any(|method| intent["payment_method"] == *method) {
            return error(400, "invalid_request_error", "the payment method is detached");
        }
        self.attempts += 1;
        if self.declines || intent["payment_method"] == DECLINED_CARD {
            intent["status"] = json!("requires_payment_method");
            return error(402, "card_error", "Your card was declined.");
        }
        succeed(intent, "card");
        if intent["payment_method"] == DISPUTED_CARD {
            let moved = json!([{"amount": -intent["amount"].as_i64().unwrap(), "currency": "eur"}]);
            self.disputes.push(json!({"payment_intent": id, "amount": intent["amount"], "balance_transactions": moved}));
        }
        (StatusCode::OK, intent.clone())
    }
}

fn succeed(intent: &mut Value, means: &str) {
    let details = match means {
        "card" => json!({"type": "card", "card": {"brand": "visa", "last4": "4242"}}),
        _ => json!({"type": "eps", "eps": {"bank": "bank_austria"}}),
    };
    (intent["status"], intent["amount_received"]) = (json!("succeeded"), intent["amount"].clone());
    intent["latest_charge"] =
        json!({"payment_method": intent["payment_method"], "payment_method_details": details});
}
