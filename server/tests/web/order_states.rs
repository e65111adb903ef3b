//! An order is asked for, confirmed or failed, and every page and notice says which.

use accounts::{Verdict, ordering};
use charging::{Command, ForwardWhen, LineNumber, Service, ServiceOrder};
use reqwest::StatusCode;

use crate::test_app::{PASSWORD, Page, TestApp, attribute, euros};

const PROOF: &[(&str, &str)] = &[("password", PASSWORD)];

/// A page, what it says of an order that is asked for, and what of one that is confirmed.
type Wording<'a> = (&'a str, &'a str, &'a str);

fn order(service: Service) -> Command {
    Command::Order { order: ServiceOrder::Plain(service) }
}

async fn close_latest(app: &TestApp, line: LineNumber, verdict: Verdict) {
    let case = app.latest_case(line).await.number;
    ordering::close_case(&app.accounts, line, case, verdict, None).await.unwrap();
}

fn links_to_orders(page: &Page) -> Vec<String> {
    let links = page.body.split("<a").filter_map(|tag| attribute(tag, "href"));
    links.filter(|link| link.starts_with("/services/orders?")).collect()
}

#[tokio::test]
async fn no_page_calls_a_bar_a_forwarding_or_a_loan_done_before_it_is_confirmed() {
    let app = TestApp::new().await;
    let line = app.business_line("Joinery", true).await;
    let desk = app.at_desk().await;
    let at_desk = format!("/staff/lines/{}", line.key());
    let forward =
        ServiceOrder::Forward { when: ForwardWhen::Busy, to: "06641111111".parse().unwrap() };
    let cases: [(Command, &[Wording<'_>]); 4] = [
        (
            order(Service::BarData),
            &[
                ("/", "Data bar is requested", "Data bar is on"),
                ("/services", "Requested", "Active"),
            ],
        ),
        (
            Command::Order { order: forward },
            &[
                ("/services", "Requested", "1 active"),
                ("/services/forwarding", "+436641111111 · Requested", "+436641111111 · Active"),
            ],
        ),
        (
            order(Service::LoanPhone),
            &[("/services/loan-phone", "Requested", "You have a loan phone")],
        ),
        (
            order(Service::BarLine),
            &[
                ("/", "Your SIM is being barred", "Your SIM is barred"),
                ("/services", "Your SIM is being barred", "Your SIM is barred"),
                ("/services/lost-phone", "has not confirmed it yet", "Your SIM is barred"),
                ("/company", "· being barred", "· barred"),
                (&at_desk, "Bar not yet confirmed", "Barred"),
            ],
        ),
    ];
    for (command, pages) in cases {
        app.command(line, command).await;
        // A bar signs every device out.
        let browser = app.signed_in(line).await;
        for is_confirmed in [false, true] {
            for &(path, asked, confirmed) in pages {
                let text = if path == at_desk { &desk } else { &browser }.get(path).await.text();
                let says = (text.contains(asked), text.contains(confirmed));
                assert_eq!(says, (!is_confirmed, is_confirmed), "{path}: {text}");
            }
            if !is_confirmed {
                close_latest(&app, line, Verdict::Done).await;
            }
        }
    }
}

#[tokio::test]
async fn each_notice_names_its_order_and_leads_to_it() {
    let app = TestApp::new().await;
    let line = app.line("60", None).await;
    app.command(line, order(Service::BarData)).await;
    close_latest(&app, line, Verdict::Done).await;
    app.command(line, order(Service::VoicemailOff)).await;
    close_latest(&app, line, Verdict::Failed).await;
    app.command(line, Command::Lift { service: Service::BarData, when: None }).await;

    let browser = app.signed_in(line).await;
    let inbox = browser.get("/messages").await;
    inbox.says("“Data bar” is done.").says("“Voicemail off” was not carried out.");
    inbox.says("We have refunded you €5.00. This concerns “Voicemail off”.");
    inbox.says("We have your order to lift “Data bar”");
    let (lift, failed, done) =
        ("Lifting: Data bar In progress", "Voicemail off Not carried out", "Data bar Done");
    let links = links_to_orders(&inbox);
    assert_eq!(links.len(), 6);
    for (link, order) in links.iter().zip([lift, failed, failed, failed, done, done]) {
        browser.get(link).await.says(&format!("Your order {order}"));
    }
    assert_eq!(browser.get("/services/orders?case=9").await.status, StatusCode::NOT_FOUND);
    browser.get("/services/orders?case=1&line=436769999999").await.says("is for 0676 9999999");
}

#[tokio::test]
async fn every_summary_names_the_number_that_it_is_for() {
    let app = TestApp::new().await;
    let line = app.line("60", Some("plus")).await;
    let browser = app.signed_in(line).await;
    for path in [
        "/packages/book?product=extra-data",
        "/packages/cancel?product=plus",
        "/services/order?service=bar-data",
        "/services/puk",
        "/services/lost-phone/bar",
    ] {
        browser.get(path).await.says(&format!("Summary For the number {}", line.national()));
    }
}

#[tokio::test]
async fn an_open_swap_is_not_offered_again_and_keeps_the_bar() {
    const ORDER: &str = "/services/order";
    let app = TestApp::new().await;
    let line = app.line("60", None).await;
    app.command(line, order(Service::BarLine)).await;
    let browser = app.signed_in(line).await;
    let swap =
        format!("{ORDER}?service=sim-swap&recipient=Ana&street=Ring+1&postcode=1010&town=Wien");
    let (first, second) = (browser.get(&swap).await, browser.get(&swap).await);
    for _ in 0..2 {
        browser.submit(&first, ORDER, PROOF).await.says("You were charged €10.00.");
    }
    browser.submit(&second, ORDER, PROOF).await.says("“SIM swap” is ordered already");
    assert!(!browser.get(&swap).await.text().contains("obligation to pay"));
    assert_eq!(app.credit(line).await, euros("30"));
    browser.get("/services/lift?service=bar-line").await.says("The bar stays while “SIM swap”");
}
