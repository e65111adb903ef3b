//! Who may use which route. Every route is walked as every kind of visitor.

use std::collections::BTreeSet;

use accounts::{Scope, auth, billing, lines};
use charging::{LineNumber, Opening, Party};
use chrono::TimeDelta;
use reqwest::{Method, StatusCode};
use strum::{EnumIter, IntoEnumIterator};
use takt::config::Config;
use takt::router;
use testing::Database;

use self::Visitor::*;
use crate::test_app::{Browser, Page, TestApp};

/// All addresses name the line of a company's manager.
#[derive(Clone, Copy, Debug, PartialEq, EnumIter)]
enum Visitor {
    Stranger,
    OtherCustomer,
    OtherManager,
    Employee,
    ReadOnlyToken,
    Manager,
    Staff,
    OperatorToken,
}

const EVERYONE: &[Visitor] = &[
    Stranger,
    OtherCustomer,
    OtherManager,
    Employee,
    ReadOnlyToken,
    Manager,
    Staff,
    OperatorToken,
];
const CUSTOMERS: &[Visitor] = &[OtherCustomer, OtherManager, Employee, Manager];

/// Who gets in, and where: `METHODS PATH, …`. Signing out comes last.
const TABLE: &[(&[Visitor], &str)] = &[
    (
        CUSTOMERS,
        "GET /, GET /overview/figures, GET /overview/events, POST /islands/figures,
         GET /more, GET POST /confirm-identity,
         GET /usage, GET POST /usage/disputes/{row}, GET /statements, GET /statements/download,
         GET /messages, GET POST /messages/alerts,
         GET POST /top-up, GET POST /top-up/pay, GET /top-up/return/{id}, GET /top-up/payments,
         GET /top-up/payments/{id}, GET POST /top-up/automatic, GET POST /top-up/automatic/card,
         GET POST /top-up/automatic/plan,
         GET /packages, GET /packages/advice, GET POST /packages/book, GET POST /packages/cancel,
         GET /services, GET /services/orders, GET /services/{service}, GET POST /services/order,
         GET POST /services/lift, GET POST /services/puk, GET /services/puk/shown,
         GET /services/forwarding, GET POST /services/forwarding/order,
         GET POST /services/forwarding/lift, GET /services/lost-phone,
         GET POST /services/lost-phone/bar, POST /services/lost-phone/withdraw,
         GET /services/payout, GET POST /services/payout/order,
         GET /services/spending-limit, GET POST /services/spending-limit/raise,
         GET /services/to-postpaid, GET POST /services/to-postpaid/order,
         GET POST /services/sim-unlock, GET POST /services/sim-unlock/accept,
         GET POST /services/registration, GET POST /services/tie,
         GET /settings, GET POST /settings/password, GET POST /settings/email,
         POST /settings/email/remove, GET POST /settings/devices, GET POST /settings/tokens,
         GET POST /settings/tokens/new, GET /settings/export, GET /settings/export/download,
         GET /lines, GET POST /lines/add, POST /lines/switch, POST /lines/remove, POST /lines/unshare",
    ),
    (&[OtherCustomer, OtherManager, Manager], "POST /statements/full-numbers"),
    (&[OtherManager, Employee, Manager], "GET /company"),
    (&[Manager], "GET /company/invoices/{line}/{number}, GET /statements/invoices/{number}"),
    (
        &[Staff],
        "GET /staff, GET POST /staff/lines, GET /staff/lines/{line}, GET /staff/lines/{line}/log,
         POST /staff/lines/{line}/hotline-password, GET POST /staff/lines/{line}/do/{act},
         GET POST /staff/lines/{line}/cases/{case}, GET /staff/lines/{line}/cases/{case}/document,
         POST /staff/lines/{line}/cases/{case}/quote, GET POST /staff/lines/{line}/held/{record},
         GET POST /staff/lines/{line}/invoices/{invoice}, GET POST /staff/lines/{line}/messages/{id},
         GET POST /staff/lines/{line}/charges/{row}, GET POST /staff/index, POST /staff/index/raise,
         GET POST /staff/payouts, GET /staff/payouts/{file}, GET /staff/log",
    ),
    (&[ReadOnlyToken], "GET /api/v1/me"),
    (
        &[OperatorToken],
        "POST /api/v1/lines, GET /api/v1/lines/{number}, POST /api/v1/lines/{number}/top-ups,
         POST /api/v1/lines/{number}/orders/{case}/outcome, POST /api/v1/usage,
         POST /api/v1/authorisations, POST /api/v1/authorisations/{id}/extend,
         POST /api/v1/authorisations/{id}/commit, POST /api/v1/authorisations/{id}/release",
    ),
    // Its signature is what lets a webhook in.
    (&[], "POST /webhooks/stripe"),
    (
        EVERYONE,
        "GET /healthz, GET /readyz, GET /assets/{name}, GET /api/v1/openapi.json,
         GET /api/v1/problems/{name}, GET /imprint, GET /privacy, GET /accessibility,
         GET /prices, GET /prices/answer, GET /travel, GET /travel/answer,
         POST /islands/price, POST /islands/travel,
         GET POST /sign-in, GET POST /sign-in/code, POST /language,
         GET POST /staff/sign-in, POST /staff/language, POST /sign-out, POST /staff/sign-out",
    ),
];

const NAME: &str = "Walburga Geheim";

fn rows() -> impl Iterator<Item = (&'static [Visitor], Method, &'static str)> {
    TABLE.iter().flat_map(|&(allowed, routes)| {
        routes.split(',').flat_map(move |route| {
            let (methods, path) = route.trim().rsplit_once(' ').unwrap();
            methods.split(' ').map(move |method| (allowed, method.parse().unwrap(), path))
        })
    })
}

/// With every connection that has routes. Nothing listens where Stripe would be.
pub async fn portal() -> TestApp {
    let stripe = format!(
        "public-url = 'http://127.0.0.1'\n[stripe]\nsecret-key = 'sk_a'\nwebhook-secret = 'whsec_a'\n\
         api-url = 'http://127.0.0.1:{}'",
        testing::free_port()
    );
    TestApp::with(Database::sqlite(), Config::read(&stripe, []).unwrap()).await
}

struct Walker {
    browser: Browser,
    token: Option<String>,
}

impl Walker {
    /// With a good token against forged forms, so that nothing but the role can refuse it.
    async fn ask(&self, method: Method, address: &str) -> Page {
        let mut request = self.browser.request(method.clone(), address);
        if method == Method::POST {
            let (page, form) = match address.starts_with("/staff") {
                true => ("/staff/sign-in", "/staff/language"),
                false => ("/imprint", "/language"),
            };
            request = request.form(&self.browser.get(page).await.form(form, &[]));
        }
        if let Some(token) = &self.token {
            request = request.bearer_auth(token);
        }
        self.browser.send(request).await
    }
}

fn address(path: &str, line: LineNumber, invoice: i64) -> String {
    let fill = |part: &str| match part {
        "{number}" if path.starts_with("/api") => line.key().to_string(),
        "{line}" => line.key().to_string(),
        "{number}" | "{invoice}" => invoice.to_string(),
        "{row}" => "u1".into(),
        "{act}" => "bonus".into(),
        "{service}" => "esim".into(),
        _ if part.starts_with('{') => "1".into(),
        _ => part.into(),
    };
    Vec::from_iter(path.split('/').map(fill)).join("/")
}

#[tokio::test]
async fn the_table_lists_every_route_and_no_other() {
    let served = router::routes(&portal().await.state).into_iter();
    let served: BTreeSet<_> = served.map(|(method, path)| format!("{method} {path}")).collect();
    let listed: BTreeSet<_> = rows().map(|(_, method, path)| format!("{method} {path}")).collect();
    assert_eq!(Vec::from_iter(served.symmetric_difference(&listed)), [""; 0]);
}

#[tokio::test]
async fn each_route_lets_in_whom_the_table_names_and_nobody_else() {
    let app = portal().await;
    let line = app.line_with("0", None, |line| {
        line.opening = Opening::new("business-small-vpn");
        line.company = Some(Party { name: "Joinery".into(), ..Party::default() });
        (line.profile.manages_company, line.profile.name) = (true, Some(NAME.into()));
    });
    let line = line.await;
    let (employee, rival) =
        (app.business_line("Joinery", false).await, app.business_line("Bakery", true).await);
    let other = app.line("5", None).await;
    app.call(line, "+442071838750", 61).await;
    app.wait(TimeDelta::days(31));
    let invoice = billing::invoices(&app.accounts, line).await.unwrap()[0].issued.number;
    let personal = auth::create_personal_token(&app.accounts, line, "widget").await.unwrap();
    let scopes = Scope::iter().filter(|scope| *scope != Scope::Me).collect();
    let operators = auth::create_operator_token(&app.accounts, "switch", &scopes).await.unwrap();
    let before = lines::line(&app.accounts, line).await.unwrap().revision;

    let mut faults = Vec::new();
    for visitor in Visitor::iter() {
        let (browser, token) = match visitor {
            Stranger => (app.browser(), None),
            OtherCustomer => (app.signed_in(other).await, None),
            OtherManager => (app.signed_in(rival).await, None),
            Employee => (app.signed_in(employee).await, None),
            Manager => (app.signed_in(line).await, None),
            Staff => (app.at_desk().await, None),
            ReadOnlyToken => (app.browser(), Some(personal.clone())),
            OperatorToken => (app.browser(), Some(operators.clone())),
        };
        let (walker, is_outsider) =
            (Walker { browser, token }, !matches!(visitor, Manager | Staff | OperatorToken));
        for (allowed, method, path) in rows() {
            let page = walker.ask(method.clone(), &address(path, line, invoice)).await;
            let refused = match page.status {
                StatusCode::UNAUTHORIZED | StatusCode::FORBIDDEN => true,
                // A customer is not told what exists beyond their reach.
                StatusCode::NOT_FOUND => {
                    allowed.contains(&Manager) && allowed.len() < CUSTOMERS.len()
                }
                StatusCode::BAD_REQUEST => allowed.is_empty(),
                _ => page.path.ends_with("/sign-in") && !path.contains("/sign-"),
            };
            let betrayed = is_outsider && page.body.contains(NAME);
            if refused == allowed.contains(&visitor) || betrayed || page.status.is_server_error() {
                faults.push(format!(
                    "{visitor:?}: {method} {path}: {} at {}",
                    page.status, page.path
                ));
            }
        }
        if is_outsider {
            assert_eq!(
                lines::line(&app.accounts, line).await.unwrap().revision,
                before,
                "{visitor:?}"
            );
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}
