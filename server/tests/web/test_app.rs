//! A portal on loopback with a clock that stands still, and a browser without JavaScript.

use std::collections::BTreeMap;
use std::net::SocketAddr;
use std::sync::{Arc, Mutex};

use accounts::{
    Accounts, Case, Clock, Entropy, IdempotencyKey, KeySource, NewLine, NewUsage, Order, Setup,
    lines, ordering, usage,
};
use charging::{Catalogue, Command, Kind, LineNumber, Money, Opening, Party, Record, Status};
use chrono::TimeDelta;
use reqwest::header::{self, HeaderMap};
use reqwest::{Method, RequestBuilder, StatusCode};
use takt::config::Config;
use takt::router;
use takt::state::AppState;
use testing::Database;
use tokio::net::TcpListener;

pub const PASSWORD: &str = "a long test password";
pub const PUK: &str = "40817263";

/// No worker runs here, so what would be sent stays in the outbox.
pub const SMS: &str =
    "sms = { url = 'http://sms.invalid', username = 'a', password = 'b', sender = 'Takt' }\n";
pub const MAIL: &str = "mail = { host = 'mail.invalid', from = 'portal@example.org' }\n";

fn with_sms_and_mail() -> Config {
    Config::read(&[SMS, MAIL].concat(), []).unwrap()
}

pub fn euros(text: &str) -> Money {
    text.parse().unwrap()
}

pub struct TestApp {
    pub accounts: Accounts,
    pub state: AppState,
    pub origin: String,
    clock: Clock,
    pub database: Database,
}

impl TestApp {
    pub async fn new() -> Self {
        Self::on(Database::sqlite()).await
    }

    pub async fn on(database: Database) -> Self {
        Self::with(database, with_sms_and_mail()).await
    }

    pub async fn with(database: Database, settings: Config) -> Self {
        Self::start(database, settings, Catalogue::built_in().unwrap()).await
    }

    pub async fn with_catalogue(catalogue: Catalogue) -> Self {
        Self::start(Database::sqlite(), with_sms_and_mail(), catalogue).await
    }

    /// It is 1 December 2026, ten in the morning. The server ends with the test's runtime.
    async fn start(database: Database, settings: Config, catalogue: Catalogue) -> Self {
        let clock = Clock::fixed("2026-12-01T10:00:00+01:00".parse().unwrap());
        let setup = Setup {
            database: database.url().parse().unwrap(),
            key: KeySource::File(database.folder().join("secret.key")),
            catalogue: Arc::new(catalogue),
            clock: clock.clone(),
            entropy: Entropy::seeded(1),
        };
        let accounts = Accounts::open(setup).await.unwrap();
        let state = AppState::new(accounts.clone(), settings, None).unwrap();
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let origin = format!("http://{}", listener.local_addr().unwrap());
        let service =
            router::build(state.clone()).into_make_service_with_connect_info::<SocketAddr>();
        tokio::spawn(axum::serve(listener, service).into_future());
        Self { accounts, state, origin, clock, database }
    }

    pub fn wait(&self, time: TimeDelta) {
        self.clock.set(self.clock.now() + time);
    }

    /// A prepaid line with this credit, whose package, if any, is paid and starts now.
    pub async fn line(&self, credit: &str, package: Option<&str>) -> LineNumber {
        self.line_with(credit, package, |_| ()).await
    }

    pub async fn line_with(
        &self,
        credit: &str,
        package: Option<&str>,
        change: impl FnOnce(&mut NewLine),
    ) -> LineNumber {
        let number = format!("06761234{:03}", lines::count_lines(&self.accounts).await.unwrap())
            .parse()
            .unwrap();
        let opening = Opening {
            taken_over: true,
            credit: euros(credit),
            package: package.map(Into::into),
            period_start: package.map(|_| self.clock.now()),
            ..Opening::new("prepaid-base")
        };
        let mut line = NewLine {
            puk: Some(PUK.into()),
            password: Some(PASSWORD.into()),
            ..NewLine::new(number, opening)
        };
        change(&mut line);
        lines::open_lines(&self.accounts, &[line]).await.unwrap();
        number
    }

    pub async fn business_line(&self, company: &str, manager: bool) -> LineNumber {
        self.line_with("0", None, |line| {
            line.opening = Opening::new("business-small-vpn");
            line.company = Some(Party { name: company.into(), ..Party::default() });
            line.profile.manages_company = manager;
        })
        .await
    }

    /// A call from Austria that starts now.
    pub async fn call(&self, line: LineNumber, peer: &str, seconds: u64) {
        let call = Record::new(self.accounts.now(), Kind::Call, seconds);
        self.rate(line, Record { peer: peer.parse().ok(), ..call }).await;
    }

    pub async fn status(&self, line: LineNumber) -> Status {
        lines::line(&self.accounts, line).await.unwrap().status
    }

    pub async fn credit(&self, line: LineNumber) -> Money {
        self.status(line).await.credit.unwrap()
    }

    pub async fn rate(&self, line: LineNumber, record: Record) {
        let usage = NewUsage { id: self.accounts.entropy().token(), line, record };
        usage::rate_usage(&self.accounts, "test", &[usage]).await.unwrap();
    }

    pub async fn latest_case(&self, line: LineNumber) -> Case {
        ordering::cases(&self.accounts, line, 1).await.unwrap().remove(0)
    }

    pub async fn command(&self, line: LineNumber, command: Command) {
        let identity = IdempotencyKey::of_form(line, &self.accounts.entropy().token());
        ordering::order(&self.accounts, &Order { line, identity, command, agreed: None })
            .await
            .unwrap();
    }

    /// One that asks for English.
    pub fn browser(&self) -> Browser {
        #[allow(deprecated, reason = "reqwest wants a provider, though these tests speak no TLS")]
        let _installed_once = rustls::crypto::ring::default_provider().install_default();
        let client =
            reqwest::Client::builder().no_proxy().redirect(reqwest::redirect::Policy::none());
        Browser {
            client: client.build().unwrap(),
            origin: self.origin.clone(),
            language: "en",
            cookies: Arc::default(),
        }
    }

    pub async fn signed_in(&self, line: LineNumber) -> Browser {
        let browser = self.browser();
        assert_eq!(browser.sign_in(&line.national(), PASSWORD).await.path, "/");
        browser
    }
}

pub struct Browser {
    client: reqwest::Client,
    origin: String,
    pub language: &'static str,
    pub cookies: Arc<Mutex<BTreeMap<String, String>>>,
}

impl Browser {
    pub fn request(&self, method: Method, path: &str) -> RequestBuilder {
        let cookies = self.cookies.lock().unwrap();
        let cookies: Vec<_> =
            cookies.iter().map(|(name, value)| format!("{name}={value}")).collect();
        (self.client.request(method, format!("{}{path}", self.origin)))
            .header(header::COOKIE, cookies.join("; "))
            .header(header::ACCEPT_LANGUAGE, self.language)
    }

    /// Keeps cookies and follows redirects.
    pub async fn send(&self, mut request: RequestBuilder) -> Page {
        loop {
            let response = request.send().await.unwrap();
            for cookie in response.headers().get_all(header::SET_COOKIE) {
                let pair = cookie.to_str().unwrap().split(';').next().unwrap();
                match pair.split_once('=').unwrap() {
                    (name, "") => self.cookies.lock().unwrap().remove(name),
                    (name, value) => self.cookies.lock().unwrap().insert(name.into(), value.into()),
                };
            }
            let Some(location) = response.headers().get(header::LOCATION) else {
                let (status, headers) = (response.status(), response.headers().clone());
                let path = response.url().path().to_owned();
                return Page { status, headers, path, body: response.text().await.unwrap() };
            };
            request = self.request(Method::GET, location.to_str().unwrap());
        }
    }

    /// Lets time pass, and looks at a page often enough to stay signed in, though not at the end.
    pub async fn stay_for_days(&self, app: &TestApp, days: i64) {
        for day in 0..days {
            if day % 7 == 0 {
                self.get("/imprint").await;
            }
            app.wait(TimeDelta::days(1));
        }
    }

    pub async fn get(&self, path: &str) -> Page {
        self.send(self.request(Method::GET, path)).await
    }

    /// Sends the form of `page` that goes to `action`, with its hidden fields and what is `typed`.
    pub async fn submit(&self, page: &Page, action: &str, typed: &[(&str, &str)]) -> Page {
        self.send(self.request(Method::POST, action).form(&page.form(action, typed))).await
    }

    /// As from a second tab, so that it is not known for the browser's latest form.
    pub async fn submit_again(&self, page: &Page, action: &str, typed: &[(&str, &str)]) -> Page {
        self.submit(page, action, &[typed, &[("tab", "2")]].concat()).await
    }

    pub async fn sign_in(&self, number: &str, password: &str) -> Page {
        self.submit(
            &self.get("/sign-in").await,
            "/sign-in",
            &[("number", number), ("password", password)],
        )
        .await
    }
}

pub struct Page {
    pub status: StatusCode,
    pub headers: HeaderMap,
    /// Where the redirects ended.
    pub path: String,
    pub body: String,
}

impl Page {
    pub fn header(&self, name: &str) -> &str {
        self.headers.get(name).map_or("", |value| value.to_str().unwrap())
    }

    /// What a reader sees, with single spaces for all tags and white space.
    pub fn text(&self) -> String {
        let pieces =
            self.body.split('<').map(|piece| piece.split_once('>').map_or(piece, |(_, text)| text));
        pieces.flat_map(str::split_whitespace).collect::<Vec<_>>().join(" ")
    }

    #[track_caller]
    pub fn says(&self, words: &str) -> &Self {
        assert!(
            self.text().contains(words),
            "{} does not say {words:?}:\n{}",
            self.path,
            self.text()
        );
        self
    }

    pub fn form(&self, action: &str, typed: &[(&str, &str)]) -> BTreeMap<String, String> {
        let form = self
            .body
            .split("<form")
            .skip(1)
            .find(|form| attribute(form, "action").as_deref() == Some(action));
        let form = form.unwrap_or_else(|| panic!("no form to {action} in:\n{}", self.text()));
        let inputs = form.split("</form>").next().unwrap().split("<input").skip(1);
        let hidden = inputs.filter(|input| attribute(input, "type").as_deref() == Some("hidden"));
        let hidden = hidden
            .map(|input| (attribute(input, "name").unwrap(), attribute(input, "value").unwrap()));
        hidden.chain(typed.iter().map(|&(name, value)| (name.into(), value.into()))).collect()
    }
}

/// Of the tag that `html` starts in.
pub fn attribute(html: &str, name: &str) -> Option<String> {
    let (_, rest) = html.split('>').next()?.split_once(&format!(" {name}=\""))?;
    Some(rest.split('"').next()?.replace("&amp;", "&"))
}
