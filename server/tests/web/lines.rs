//! Several lines under one sign-in, and companies.

use accounts::{AuthMethod, Channel, IdempotencyKey, auth, billing, lines, ordering};
use charging::{Command, LineNumber, Party, Service, ServiceOrder};
use chrono::TimeDelta;
use reqwest::StatusCode;

use crate::test_app::{Browser, PASSWORD, Page, TestApp, euros};

const ADD: &str = "/lines/add";

async fn switch(browser: &Browser, line: LineNumber) -> Page {
    browser
        .submit(&browser.get("/lines").await, "/lines/switch", &[("line", &line.to_string())])
        .await
}

#[tokio::test]
async fn a_line_is_reached_only_after_its_own_password_or_code() {
    let app = TestApp::new().await;
    let browser = app.signed_in(app.line("5", None).await).await;
    let (second, third) = (app.line("22", None).await, app.line("33", None).await);
    let (form, number) = (browser.get(ADD).await, second.national());
    browser
        .submit(&form, ADD, &[("number", &number), ("password", "a guess")])
        .await
        .says("do not match");
    assert_eq!(switch(&browser, second).await.status, StatusCode::NOT_FOUND);
    browser
        .submit(&form, ADD, &[("number", &number), ("password", PASSWORD)])
        .await
        .says("is added");
    switch(&browser, second).await.says("€22.00");

    let form = browser.get(ADD).await;
    let asked = browser.submit(&form, ADD, &[("number", &third.national()), ("send", "sms")]).await;
    let code = app.code(Channel::Sms).await.unwrap();
    browser.submit(&asked, ADD, &[("code", &code)]).await.says("is added");
    switch(&browser, third).await.says("€33.00");
}

#[tokio::test]
async fn a_form_never_acts_on_another_line_than_it_was_shown_for() {
    let app = TestApp::new().await;
    let (own, added) = (app.line("50", None).await, app.line("50", None).await);
    auth::add_line(&app.accounts, own, added, AuthMethod::Password).await.unwrap();
    let browser = app.signed_in(own).await;
    let first_tab = browser.get("/packages/book?product=plus").await;
    switch(&browser, added).await;
    browser.submit(&first_tab, "/packages/book", &[]).await.says("was for another line");

    let second_tab = browser.get("/packages/book?product=plus").await;
    let other = app.signed_in(added).await;
    other.submit(&other.get("/lines").await, "/lines/unshare", &[("line", &own.to_string())]).await;
    browser.submit(&second_tab, "/packages/book", &[]).await.says("was for another line");
    assert_eq!([app.credit(own).await, app.credit(added).await], [euros("50"); 2]);
    browser.submit(&second_tab, "/sign-out", &[]).await.says("You are signed out.");
}

#[tokio::test]
async fn settings_stay_the_holders_own_while_another_line_is_shown() {
    let app = TestApp::new().await;
    let (own, added) = (app.line("5", None).await, app.line("5", None).await);
    auth::add_line(&app.accounts, own, added, AuthMethod::Password).await.unwrap();
    let browser = app.signed_in(own).await;
    switch(&browser, added).await;
    let (path, new) = ("/settings/password", "plum kettle orbit");
    browser.submit(&browser.get_proven(path).await, path, &[("password", new)]).await;
    assert_eq!(app.browser().sign_in(&own.national(), new).await.path, "/");
    app.browser().sign_in(&added.national(), new).await.says("do not match");
}

#[tokio::test]
async fn a_companys_lines_and_invoices_are_for_its_own_manager_alone() {
    let app = TestApp::new().await;
    let manager = app.business_line("Joinery", true).await;
    let employee = app.business_line("Joinery", false).await;
    let rival = app.business_line("Bakery", true).await;
    app.wait(TimeDelta::days(35));
    let number = billing::invoices(&app.accounts, employee).await.unwrap()[0].issued.number;
    billing::mark_paid(&app.accounts, employee, number).await.unwrap();
    let invoice = format!("/company/invoices/{}/{number}", employee.key());

    let browser = app.signed_in(manager).await;
    let page = browser.get("/company").await;
    page.says(&employee.national()).says("Paid").says("Open, due");
    assert!(page.body.contains(&invoice) && !page.text().contains(&rival.national()));
    assert!(browser.get(&invoice).await.body.starts_with("%PDF"));

    for line in [employee, rival] {
        let browser = app.signed_in(line).await;
        let page = browser.get("/company").await;
        assert!(!page.text().contains(&manager.national()) && !page.body.contains(&invoice));
        assert_eq!(browser.get(&invoice).await.status, StatusCode::NOT_FOUND);
        assert_eq!(switch(&browser, manager).await.status, StatusCode::NOT_FOUND);
    }

    switch(&browser, employee).await.says(&employee.national());
    lines::set_manages_company(&app.accounts, manager, false).await.unwrap();
    assert!(!browser.get("/").await.text().contains(&employee.national()));
}

#[tokio::test]
async fn an_invoice_that_credit_has_covered_is_not_open() {
    let app = TestApp::new().await;
    let line = app.line("500", None).await;
    let change = Command::Order { order: ServiceOrder::Plain(Service::ToPostpaid) };
    let fee =
        lines::line(&app.accounts, line).await.unwrap().quote(&change).unwrap().receipt.charge;
    let company = Party { name: "Joinery".into(), address: "Weg 1".into(), vat_id: None };
    let (key, contract) =
        (IdempotencyKey::of_form(line, "key"), ("business-small-vpn".into(), &company));
    ordering::order_postpaid(&app.accounts, line, key, fee, contract).await.unwrap();
    app.wait(TimeDelta::days(35));
    let page = app.signed_in(line).await.get("/company").await;
    assert!(!page.says("Nothing to pay").text().contains("Open, due"));
}

#[tokio::test]
async fn a_deactivated_manager_keeps_their_own_invoices_and_nothing_else_of_the_company() {
    let app = TestApp::new().await;
    let manager = app.business_line("Joinery", true).await;
    let employee = app.business_line("Joinery", false).await;
    app.wait(TimeDelta::days(35));
    let browser = app.signed_in(manager).await;
    switch(&browser, employee).await.says(&employee.national());
    app.command(manager, Command::Deactivate).await;

    for path in ["/", "/company", "/lines"] {
        assert!(!browser.get(path).await.text().contains(&employee.national()), "{path}");
    }
    assert_eq!(switch(&browser, employee).await.status, StatusCode::NOT_FOUND);
    for (line, status) in [(employee, StatusCode::NOT_FOUND), (manager, StatusCode::OK)] {
        let number = billing::invoices(&app.accounts, line).await.unwrap()[0].issued.number;
        let invoice = browser.get(&format!("/company/invoices/{}/{number}", line.key())).await;
        assert_eq!(invoice.status, status);
    }
}

#[tokio::test]
async fn a_companys_prepaid_line_stays_in_its_company_as_a_contract() {
    const CHANGE: &str = "/services/to-postpaid/order";
    let app = TestApp::new().await;
    let manager = app.business_line("Joinery", true).await;
    let company = |name: &str| Party { name: name.into(), address: "Weg 1".into(), vat_id: None };
    let prepaid = || app.line_with("50", None, |line| line.company = Some(company("Joinery")));
    let (in_the_portal, by_a_program) = (prepaid().await, prepaid().await);

    let browser = app.signed_in(manager).await;
    switch(&browser, in_the_portal).await;
    let form = browser.get("/services/to-postpaid").await;
    assert!(!form.says("stays with your company").body.contains(r#"name="company""#));
    let offer = browser.submit(&form, CHANGE, &[]).await;
    offer.says("Company name Joinery");
    browser.submit(&offer, CHANGE, &[("password", PASSWORD)]).await.says("You were charged");
    let (key, other) = (IdempotencyKey::of_form(by_a_program, "key"), company("Bakery"));
    let contract = ("business-small-vpn".into(), &other);
    ordering::order_postpaid(&app.accounts, by_a_program, key, euros("35.988"), contract)
        .await
        .unwrap();

    let joinery = lines::line(&app.accounts, manager).await.unwrap().company;
    for line in [in_the_portal, by_a_program] {
        let line = lines::line(&app.accounts, line).await.unwrap();
        assert_eq!(line.status.tariff, "business-small-vpn");
        assert_eq!((line.company, line.profile.manages_company), (joinery, false));
    }
}

#[tokio::test]
async fn a_helpers_visit_leaves_the_owners_messages_unread() {
    let app = TestApp::new().await;
    let (own, added) = (app.line("5", None).await, app.line("5", None).await);
    auth::add_line(&app.accounts, own, added, AuthMethod::Password).await.unwrap();
    let helper = app.signed_in(own).await;
    switch(&helper, added).await;
    helper.get("/messages").await.says("Line added");
    app.signed_in(added).await.get("/messages").await.says("Line added New");
}
