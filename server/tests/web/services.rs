//! Ordering and lifting services, and who may.

use accounts::{
    CaseKind, CaseStatus, Channel, Content, Verdict, lines, messaging, ordering, payments,
};
use charging::service::{Detail, Effect, Fulfilment};
use charging::{Command, Kind, LineNumber, Notice, Record, Service};
use reqwest::StatusCode;
use strum::IntoEnumIterator;

use crate::test_app::{Browser, PASSWORD, Page, TestApp, attribute, euros};

const ORDER: &str = "/services/order";
const LIFT: &str = "/services/lift";
const BAR: &str = "/services/lost-phone/bar";
const PAYOUT: &str = "/services/payout/order";
const RAISE: &str = "/services/spending-limit/raise";
const PROOF: &[(&str, &str)] = &[("password", PASSWORD)];
const ADDRESS: &str = "recipient=Ana+Şahin&street=Ring+1&postcode=1010&town=Wien";

impl TestApp {
    /// Since the last look.
    async fn notices_sent(&self, channel: Channel) -> Vec<Notice> {
        let sent =
            messaging::claim_outgoing(&self.accounts, channel, 100).await.unwrap().into_iter();
        sent.filter_map(|outgoing| match outgoing.message.content {
            Content::Notice(notice) => Some(notice),
            _ => None,
        })
        .collect()
    }

    async fn line_with_mail(&self, credit: &str) -> LineNumber {
        self.line_with(credit, None, |line| line.profile.email = Some("own@example.org".into()))
            .await
    }

    async fn reach_spending_limit(&self, line: LineNumber) {
        let record = Record::new(self.accounts.now(), Kind::Data, 50 << 20);
        self.rate(line, Record { place: "CH".parse().unwrap(), ..record }).await;
    }
}

async fn quote(browser: &Browser, service: &str, reference: &str) -> Page {
    browser.get(&format!("{ORDER}?service={service}&reference={reference}&{ADDRESS}")).await
}

/// Sends an order's fields without having been shown its confirmation.
async fn send_unasked(browser: &Browser, path: &str, fields: &[(&str, &str)]) -> Page {
    let mut form = browser.get("/services").await.form("/sign-out", fields);
    form.extend([("key".into(), "made up".into()), ("password".into(), PASSWORD.into())]);
    browser.send(browser.request(reqwest::Method::POST, path).form(&form)).await
}

fn faulty_fields(page: &Page) -> Vec<String> {
    let inputs = page.body.split("<input").filter(|tag| attribute(tag, "aria-invalid").is_some());
    inputs.filter_map(|tag| attribute(tag, "name")).collect()
}

#[tokio::test]
async fn every_service_is_listed_and_its_page_has_its_words_in_both_languages() {
    let app = TestApp::new().await;
    let mut browser = app.signed_in(app.line("200", None).await).await;
    for language in words::Language::ALL {
        browser.language = language.tag();
        let list = browser.get("/services").await;
        for &service in app.accounts.catalogue().services.keys() {
            list.says(&if service == Service::Puk {
                "PUK".into()
            } else {
                language.service(service)
            });
        }
        let links = list.body.split("<a").filter_map(|tag| attribute(tag, "href"));
        let links: Vec<_> = links.filter(|link| link.starts_with("/services/")).collect();
        // Beside the services: lost phone, registration, tie, spending limit and payout.
        assert_eq!(links.len(), Service::iter().filter(|it| !it.is_staff_only()).count() + 5);
        for link in links {
            let page = browser.get(&link).await;
            assert_eq!(page.status, StatusCode::OK, "{link}");
            assert!(![&list, &page].iter().any(|it| it.text().contains("service-")), "{link}");
        }
    }
}

#[tokio::test]
async fn no_german_sentence_doubles_the_full_stop_of_a_net_price() {
    let app = TestApp::new().await;
    let mut browser = app.signed_in(app.business_line("Joinery", true).await).await;
    browser.language = "de-AT";
    let ordered = browser.submit(&quote(&browser, "loan-phone", "").await, ORDER, PROOF).await;
    let charged = browser.submit(&quote(&browser, "bar-data", "").await, ORDER, &[]).await;
    for page in [ordered, charged, browser.get("/services/sim-unlock").await] {
        assert!(!page.says("exkl. USt.").text().contains(".."), "{}", page.text());
    }
}

#[tokio::test]
async fn each_service_charges_its_fee_once_and_sends_a_notice_and_some_need_proof() {
    let app = TestApp::new().await;
    for (service, reference, fee, needs_proof) in [
        ("voicemail-off", "", "5", false),
        ("bar-roaming", "", "20", false),
        ("bar-data", "", "20", false),
        ("bar-payments", "", "20", false),
        ("bar-premium", "", "0", false),
        ("customer-password", "Edelweiss", "3", true),
        ("sim-swap", "", "10", true),
        ("esim", "tablet", "0", true),
        ("loan-phone", "", "50", true),
        ("paper-statement", "2026-12", "0", false),
        ("balance-letter", "", "5", false),
        ("account-overview", "2026-12", "5", false),
        ("invoice-copy", "17", "5", false),
        ("warranty-copy", "phone", "5", false),
        ("porting-info", "", "0", true),
        ("porting", "Other", "0", true),
        ("dunning-stop", "", "0", false),
    ] {
        let line = app.line("60", None).await;
        let browser = app.signed_in(line).await;
        let offer = quote(&browser, service, reference).await;
        offer.says(&format!("To pay now €{fee}.00"));
        assert_eq!(offer.text().contains("obligation to pay"), fee != "0", "{service}");
        let unproven = browser.submit(&offer, ORDER, &[]).await;
        assert_eq!(unproven.path == ORDER, needs_proof, "{service}");
        assert_eq!(ordering::cases(&app.accounts, line, 9).await.unwrap().is_empty(), needs_proof);

        browser.submit(&offer, ORDER, PROOF).await.says("Your orders");
        assert_eq!(app.credit(line).await, euros("60") - euros(fee), "{service}");
        let ordered = app.notices_sent(Channel::Sms).await.into_iter().filter(
            |notice| matches!(notice, Notice::ServiceOrdered { service: own, .. } if own.to_string() == service),
        );
        assert_eq!(ordered.count(), 1, "{service}");
    }
}

/// It names no service, so it covers a new one as well.
#[tokio::test]
async fn the_standard_form_orders_each_service_as_its_description_says() {
    let app = TestApp::new().await;
    for (service, form) in Service::iter().filter_map(|service| Some((service, service.form()?))) {
        let line = app.line("500", None).await;
        let browser = app.signed_in(line).await;
        let price = lines::line(&app.accounts, line).await.unwrap().service_price(service).unwrap();
        let mut page = browser.get(&format!("/services/{service}")).await;
        if form.has_fields() {
            assert_eq!(page.body.contains(r#"name="street""#), form.needs_address, "{service}");
            let asks_detail = page.body.contains(r#"name="reference""#);
            assert_eq!(asks_detail, form.detail != Detail::Nothing, "{service}");
            let month = app.status(line).await.months().next().unwrap().to_string();
            let typed = if form.detail == Detail::OptionalText { "" } else { &month };
            page = quote(&browser, &service.to_string(), typed).await;
        }
        let unproven = browser.submit(&page, ORDER, &[]).await;
        assert_eq!(unproven.path == ORDER, service.hands_over(), "{service}");
        browser.submit(&page, ORDER, PROOF).await.says("Your orders");

        assert_eq!(app.credit(line).await, euros("500") - price, "{service}");
        assert_eq!(app.status(line).await.set.contains(&service), service.is_setting());
        let is_done = app.latest_case(line).await.status == CaseStatus::Done;
        assert_eq!(is_done, service.fulfilment() == Fulfilment::Immediate, "{service}");
        let sent = messaging::claim_outgoing(&app.accounts, Channel::Network, 9).await.unwrap();
        assert_eq!(
            sent.len(),
            usize::from(service.fulfilment() == Fulfilment::Network),
            "{service}"
        );
    }
}

#[test]
fn a_service_has_each_text_that_its_description_calls_for() {
    for service in Service::iter().filter(|service| !service.is_staff_only()) {
        let mut parts = vec!["summary"];
        if let Some(form) = service.form() {
            parts.push("about");
            parts.extend(form.free_way.map(|_| "free"));
            parts.extend((service.effect() == Effect::Setting).then_some("lift"));
            parts.extend_from_slice(match form.detail {
                Detail::Nothing => &[],
                Detail::Month => &["label", "invalid"],
                Detail::Text | Detail::OptionalText | Detail::Secret => {
                    &["label", "hint", "invalid"]
                }
            });
        }
        for key in parts.into_iter().map(|part| format!("service-{service}-{part}")) {
            for language in words::Language::ALL {
                assert_ne!(language.message(&key, &[]), key, "the text is missing");
            }
        }
    }
}

#[tokio::test]
async fn what_has_a_page_of_its_own_or_is_staffs_cannot_be_ordered_plainly() {
    let app = TestApp::new().await;
    let line = app.line("60", None).await;
    let browser = app.signed_in(line).await;
    for (service, price) in [("puk", "3"), ("bar-line", "20"), ("returned-debit", "10"), ("x", "0")]
    {
        let page = send_unasked(&browser, ORDER, &[("service", service), ("price", price)]).await;
        page.says("cannot be ordered for this line");
    }
    assert_eq!(app.credit(line).await, euros("60"));
    assert_eq!(browser.get("/services/reminder").await.status, StatusCode::NOT_FOUND);
}

#[tokio::test]
async fn a_form_names_all_its_faults_at_once_and_staff_get_the_address() {
    let app = TestApp::new().await;
    let line = app.line("60", None).await;
    let browser = app.signed_in(line).await;
    let form = browser.get("/services/invoice-copy").await;
    let page = browser.submit(&form, ORDER, &[("street", "Ring 1"), ("postcode", "101")]).await;
    assert_eq!(faulty_fields(&page), ["reference", "recipient", "postcode", "town"]);
    assert!(page.body.contains("value=\"Ring 1\""));
    quote(&browser, "paper-statement", "2027-01").await.says("Choose one of the months.");

    browser.submit(&quote(&browser, "invoice-copy", "17").await, ORDER, &[]).await;
    let CaseKind::Order { particulars, .. } = app.latest_case(line).await.matter else { panic!() };
    assert_eq!(particulars.address.unwrap(), "Ana Şahin\nRing 1\n1010 Wien");
}

#[tokio::test]
async fn an_order_shows_its_progress_and_a_failed_one_its_refund() {
    let app = TestApp::new().await;
    let line = app.line("60", None).await;
    let browser = app.signed_in(line).await;
    let offer = quote(&browser, "sim-swap", "").await;
    browser.submit(&offer, ORDER, PROOF).await.says("SIM swap In progress");
    let case = app.latest_case(line).await.number;
    ordering::close_case(&app.accounts, line, case, Verdict::Failed, Some("Address unknown"))
        .await
        .unwrap();
    let orders = browser.get("/services/orders").await;
    orders.says("Not carried out").says("€10.00 refunded").says("Address unknown");
    assert_eq!(app.credit(line).await, euros("60"));
}

#[tokio::test]
async fn the_hotline_password_is_shown_nowhere_and_kept_in_no_case() {
    let app = TestApp::new().await;
    let line = app.line("60", None).await;
    let browser = app.signed_in(line).await;
    let offer = quote(&browser, "customer-password", "Edelweiss").await;
    let list = browser.submit(&offer, ORDER, PROOF).await;
    let seen = format!("{} {} {:?}", offer.text(), list.body, app.latest_case(line).await);
    assert!(!seen.to_lowercase().contains("edelweiss"));
}

#[tokio::test]
async fn a_customer_cannot_take_the_deposit_back_by_lifting_the_loan() {
    let app = TestApp::new().await;
    let line = app.line("60", None).await;
    let browser = app.signed_in(line).await;
    browser.submit(&quote(&browser, "loan-phone", "").await, ORDER, PROOF).await.says("Requested");
    send_unasked(&browser, LIFT, &[("service", "loan-phone"), ("price", "0")]).await;
    assert_eq!(app.credit(line).await, euros("10"));
}

#[tokio::test]
async fn a_lost_phone_is_barred_without_sms_or_credit_and_its_sim_cannot_lift_the_bar() {
    let app = TestApp::new().await;
    let line = app.line("5", None).await;
    let (owner, thief) = (app.signed_in(line).await, app.signed_in(line).await);
    let offer = owner.get("/services/lost-phone").await;
    offer.says("even though your credit does not cover");
    owner.submit(&offer, BAR, &[]).await.says("Your SIM is being barred").says("SIM swap");
    assert_eq!(app.credit(line).await, euros("-15"));
    assert_eq!(thief.get("/services").await.path, "/sign-in");

    let lift = owner.get("/services/lift?service=bar-line").await;
    assert!(!lift.text().contains("Code by SMS"));
    let asked = owner.submit(&lift, LIFT, &[("send", "sms")]).await;
    assert_eq!(app.code(Channel::Sms).await, None);
    owner.submit(&asked, LIFT, &[("code", "000000")]).await;
    assert!(app.status(line).await.set.contains(&Service::BarLine));

    owner.submit(&lift, LIFT, PROOF).await.says("order to lift “Bar for loss or theft”");
    assert!(app.status(line).await.set.is_empty());
    assert_eq!(app.credit(line).await, euros("-15"));
}

#[tokio::test]
async fn whoever_got_in_by_the_sim_cannot_lift_the_bar_with_a_password_set_by_it() {
    let app = TestApp::new().await;
    let line = app.line_with_mail("50").await;
    let (thief, offer) = app.signed_in_by(line, Channel::Sms).await;
    let chosen = [("password", "plum kettle orbit")];
    thief.submit(&offer, "/settings/password", &chosen).await.says("is saved");
    thief.submit(&thief.get(BAR).await, BAR, &[]).await.says("Your SIM is being barred");

    let lift = thief.get("/services/lift?service=bar-line").await;
    thief.submit(&lift, LIFT, &chosen).await.says("The password is wrong.");
    assert!(app.status(line).await.set.contains(&Service::BarLine));
}

testing::on_both! {
    async fn a_deactivated_line_gets_its_paid_credit_once_to_a_checked_iban(database) {
        let app = TestApp::on(database).await;
        let line = app.line_with_mail("40.005").await;
        app.command(line, Command::Bonus { amount: euros("5") }).await;
        let browser = app.signed_in(line).await;
        browser.get("/services/payout").await.says("only once the line is deactivated");
        app.command(line, Command::Deactivate).await;

        let form = browser.get("/services/payout").await;
        form.says("We send you €25.10");
        let account = |iban| [("account_holder", "Ana Şahin"), ("iban", iban)];
        let mistyped = browser.submit(&form, PAYOUT, &account("AT61 1904 3002 3457 3202")).await;
        assert_eq!(faulty_fields(&mistyped), ["iban"]);
        let offer = browser.submit(&form, PAYOUT, &account("at611904300234573201")).await;
        offer.says("AT61 1904 3002 3457 3201").says("To pay now €14.90");
        assert_eq!(faulty_fields(&browser.submit(&offer, PAYOUT, &[]).await), ["password"]);

        tokio::join!(browser.submit(&offer, PAYOUT, PROOF), browser.submit(&offer, PAYOUT, PROOF));
        browser.get("/services/payout").await.says("€25.10 to the account ending in 3201");
        let transfers = payments::gather_payouts(&app.accounts).await.unwrap().unwrap().transfers;
        let sent: Vec<_> = transfers.iter().map(|transfer| (transfer.iban.as_str(), transfer.amount)).collect();
        assert_eq!(sent, [("AT611904300234573201", euros("25.10"))]);
        let told = app.notices_sent(Channel::Mail).await;
        assert!(told.contains(&Notice::PaidOut { amount: euros("25.10") }));
    }
}

#[tokio::test]
async fn an_unlock_costs_what_staff_quoted_and_only_once() {
    const ASK: &str = "/services/sim-unlock";
    const ACCEPT: &str = "/services/sim-unlock/accept";
    let app = TestApp::new().await;
    let line = app.line("100", None).await;
    let browser = app.signed_in(line).await;
    let form = browser.get(ASK).await;
    browser.submit(&form, ASK, &[("imei", "490154203237519")]).await.says("not an IMEI");
    browser.submit(&form, ASK, &[("imei", "490154203237518")]).await.says("In progress");
    let case = app.latest_case(line).await.number;
    ordering::quote_unlock(&app.accounts, line, case, euros("40")).await.unwrap();

    let list = browser.get("/services").await;
    let mut links = list.body.split("<a").filter_map(|tag| attribute(tag, "href"));
    let link = links.find(|link| link.starts_with(ACCEPT)).unwrap();
    let (offer, other_tab) = (browser.get(&link).await, browser.get(&link).await);
    browser.submit(&offer, ACCEPT, &[("quote", "1"), ("price", "1")]).await.says("is not open");
    browser.submit(&offer, ACCEPT, &[]).await.says("You were charged €40.00.");
    browser.submit(&other_tab, ACCEPT, &[]).await.says("is not open");
    assert_eq!(app.credit(line).await, euros("60"));
}

#[tokio::test]
async fn the_change_to_a_contract_shows_all_its_fees_and_makes_the_holder_manager() {
    const CHANGE: &str = "/services/to-postpaid/order";
    let app = TestApp::new().await;
    let line = app.line("50", Some("plus")).await;
    let browser = app.signed_in(line).await;
    let form = browser.get("/services/to-postpaid").await;
    let empty = browser.submit(&form, CHANGE, &[]).await;
    assert_eq!(faulty_fields(&empty), ["company", "street", "postcode", "town"]);

    let typed =
        [("company", "Joinery"), ("street", "Ring 1"), ("postcode", "1010"), ("town", "Wien")];
    let offer = browser.submit(&form, CHANGE, &typed).await;
    offer.says("Plus ends").says("€20.99 excl. VAT").says("€19.99 excl. VAT");
    offer.says("Credit towards invoices €14.01 To pay now €35.988");
    for _ in 0..2 {
        browser.submit(&offer, CHANGE, PROOF).await.says("You were charged €35.988.");
    }
    assert_eq!(app.status(line).await.tariff, "business-small-vpn");
    browser.get("/company").await.says("Joinery");
    assert_eq!(browser.get("/services/to-postpaid").await.path, "/services");
}

#[tokio::test]
async fn past_the_spending_limit_a_manager_may_go_on_to_the_next() {
    let app = TestApp::new().await;
    let line = app.business_line("Joinery", true).await;
    let browser = app.signed_in(line).await;
    browser.get(RAISE).await.says("You have not reached your spending limit");
    app.reach_spending_limit(line).await;
    browser.get("/services/spending-limit").await.says("Data abroad is stopped");
    let offer = browser.get(RAISE).await;
    offer.says("New limit €100.00 excl. VAT");
    browser.submit(&offer, RAISE, &[]).await.says("You can use data abroad again.");
    assert_eq!(app.status(line).await.spending.limit, Some(euros("100")));
}

#[tokio::test]
async fn an_employee_commits_the_company_to_no_cost_but_barring_a_lost_phone() {
    let app = TestApp::new().await;
    let manager = app.signed_in(app.business_line("Joinery", true).await).await;
    quote(&manager, "bar-data", "").await.says("On your next invoice €16.6667 excl. VAT");
    let line = app.business_line("Joinery", false).await;
    app.reach_spending_limit(line).await;
    let browser = app.signed_in(line).await;
    browser.submit(&quote(&browser, "bar-premium", "").await, ORDER, &[]).await.says("Requested");
    let before = app.status(line).await;

    quote(&browser, "sim-swap", "").await.says("Only whoever manages");
    quote(&browser, "loan-phone", "").await.says("cannot be ordered");
    for (path, fields) in [
        (ORDER, &[("service", "bar-data"), ("price", "16.6667")][..]),
        ("/services/puk", &[("price", "2.50")]),
        (
            "/services/forwarding/order",
            &[("when", "busy"), ("to", "06641234567"), ("price", "16.6667")],
        ),
        (LIFT, &[("service", "bar-premium"), ("price", "0")]),
        (RAISE, &[("price", "0")]),
    ] {
        send_unasked(&browser, path, fields).await.says("Only whoever manages");
    }
    send_unasked(&browser, ORDER, &[("service", "bar-data"), ("price", "0")]).await;
    assert_eq!(app.status(line).await, before);

    browser.submit(&browser.get(BAR).await, BAR, &[]).await.says("Your SIM is being barred");
}

#[tokio::test]
async fn a_forwarding_that_another_tab_has_set_meanwhile_is_not_charged_again() {
    const FORWARD: &str = "/services/forwarding/order";
    let app = TestApp::new().await;
    let line = app.line("60", None).await;
    let browser = app.signed_in(line).await;
    let address = format!("{FORWARD}?when=busy&to=06641111111");
    let (first, second) = (browser.get(&address).await, browser.get(&address).await);
    for _ in 0..2 {
        browser.submit(&first, FORWARD, PROOF).await.says("You were charged");
    }
    let credit = app.credit(line).await;
    assert_eq!(faulty_fields(&browser.submit(&second, FORWARD, PROOF).await), ["to"]);
    assert_eq!(app.credit(line).await, credit);

    let to_itself = [
        ("when", "always"),
        ("to", &line.national()),
        ("price", &first.form(FORWARD, &[])["price"]),
    ];
    assert_eq!(faulty_fields(&send_unasked(&browser, FORWARD, &to_itself).await), ["to"]);
    assert_eq!(app.credit(line).await, credit);
}

#[tokio::test]
async fn after_barring_the_owner_sees_a_thiefs_orders_and_stops_them() {
    const WITHDRAW: &str = "/services/lost-phone/withdraw";
    let app = TestApp::new().await;
    let line = app.line("100", None).await;
    let (owner, thief) = (app.signed_in(line).await, app.signed_in(line).await);
    thief.submit(&quote(&thief, "sim-swap", "").await, ORDER, PROOF).await;
    let forward = thief.get("/services/forwarding/order?when=always&to=06641111111").await;
    thief.submit(&forward, "/services/forwarding/order", &[]).await;

    let barred = owner.submit(&owner.get(BAR).await, BAR, &[]).await;
    barred.says("Was all of this you?").says("+436641111111").says("Ana Şahin, Ring 1, 1010 Wien");
    let at_desk = app.at_desk().await.get(&format!("/staff/lines/{}/cases/1", line.key())).await;
    at_desk.says("Make sure that this order is the owner’s.");

    let credit = app.credit(line).await;
    owner.submit(&barred, WITHDRAW, &[("case", "1")]).await.says("The order is cancelled");
    owner.submit_again(&barred, WITHDRAW, &[("case", "1")]).await.says("€10.00 refunded");
    assert_eq!(app.credit(line).await, credit + euros("10"));
    let lift = "/services/forwarding/lift?when=always";
    assert!(barred.body.contains(lift));
    owner.submit(&owner.get(lift).await, "/services/forwarding/lift", &[]).await;
    assert!(!owner.get("/services/lost-phone").await.text().contains("Was all of this you?"));
}
