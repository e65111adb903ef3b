//! Finding a line, and changing it.

use accounts::{IdempotencyKey, billing, jobs, ordering};
use chrono::TimeDelta;
use reqwest::StatusCode;

use super::at;
use crate::test_app::{TestApp, euros};

#[tokio::test]
async fn a_search_logs_the_lines_found_and_not_the_name() {
    let app = TestApp::new().await;
    let name = "Şahin <b>Örnek";
    let line = app.line_with("5", None, |line| line.profile.name = Some(name.into())).await;
    let (other, staff) = (app.line("5", None).await, app.at_desk().await);
    let page = staff.fill("/staff/lines", &[("search", "örnek")]).await;
    assert!(!page.says(&line.national()).text().contains(&other.national()));
    assert!(!page.body.contains("<b>"));
    assert_eq!(app.logged(Some(line)).await, ["look-found"]);
    assert!(!app.logged(None).await.concat().contains("rnek"));
    staff.fill("/staff/lines", &[("search", "nobody")]).await.says("No line matches.");
    staff.fill("/staff/lines", &[("search", " ")]).await.says("Enter what to look for");
}

#[tokio::test]
async fn a_lines_page_shows_charges_as_its_customer_sees_them() {
    let app = TestApp::new().await;
    let (line, staff) = (app.line("20", Some("klax-unlimited")).await, app.at_desk().await);
    app.call(line, "+442079460123", 61).await;
    let page = staff.get(&at(line, "")).await;
    page.says("KLAX Unlimited, renews on 29 Dec 2026").says("Credit €19.54").says("€0.456");
    assert!(!page.body.contains("79460123"));
    assert_eq!(staff.get("/staff/lines/436769999999").await.status, StatusCode::NOT_FOUND);
}

#[tokio::test]
async fn a_hotline_password_is_checked_and_never_shown() {
    let app = TestApp::new().await;
    let (line, staff) = (app.line("5", None).await, app.at_desk().await);
    let check = async |word| {
        let page = staff.get(&at(line, "")).await;
        staff.submit(&page, &at(line, "/hotline-password"), &[("hotline_password", word)]).await
    };
    check("edelweiss").await.says("has no hotline password");
    let identity = IdempotencyKey::new("test", "1");
    ordering::order_hotline_password(&app.accounts, line, identity, euros("3"), "Edelweiss")
        .await
        .unwrap();
    check("enzian").await.says("is wrong");
    assert!(!check("edelweiss").await.says("is right").body.contains("edelweiss"));
    assert_eq!(app.changes(line).await, ["hotline-unset", "hotline-wrong", "hotline-right"]);

    for _ in 0..9 {
        check("enzian").await.says("is wrong");
    }
    check("edelweiss").await.says("60 minutes");
}

#[tokio::test]
async fn a_bonus_is_confirmed_first_and_given_once() {
    let app = TestApp::new().await;
    let (line, staff) = (app.line("5", None).await, app.at_desk().await);
    let address = at(line, "/do/bonus");
    let question = staff.fill(&address, &[("amount", "2,50")]).await;
    question.says("The customer gets €2.50").says("Credit afterwards €7.50");
    staff.get(&format!("{address}?amount=2.50&key=1&price=0")).await;
    assert_eq!(app.credit(line).await, euros("5"));

    staff.submit(&question, &address, &[("reason", "Outage")]).await.says("is credited");
    staff.submit_again(&question, &address, &[("reason", "Outage")]).await.says("is credited");
    let status = app.status(line).await;
    assert_eq!((status.credit, status.bonus), (Some(euros("7.50")), euros("2.50")));
    let entry = "bonus €2.5000\nOutage";
    assert_eq!(app.changes(line).await, [entry, entry, "repeated"]);
    staff.get(&at(line, "/log")).await.says("Gave a bonus · €2.50 Outage");

    let other = staff.submit(&question, &address, &[("amount", "3")]).await;
    other.says("This form was sent before.");
    assert_eq!(app.changes(line).await.last().unwrap(), "refused");
}

#[tokio::test]
async fn a_bad_amount_is_refused_with_advice() {
    let app = TestApp::new().await;
    let (line, staff) = (app.line("5", None).await, app.at_desk().await);
    for amount in ["", "-1", "0", "five", "1.234,50", "0.00001", "99999999"] {
        let page = staff.fill(&at(line, "/do/refund"), &[("amount", amount)]).await;
        assert_eq!(page.status, StatusCode::UNPROCESSABLE_ENTITY, "{amount}");
    }
    staff.fill_and_confirm(&at(line, "/do/refund"), &[("amount", "0.228")]).await;
    let status = app.status(line).await;
    assert_eq!((status.credit, status.bonus), (Some(euros("5.228")), euros("0")));
}

#[tokio::test]
async fn a_charge_is_refunded_once_from_its_row_and_a_free_amount_shows_what_went_back() {
    let app = TestApp::new().await;
    let (line, staff) = (app.line("5", None).await, app.at_desk().await);
    app.call(line, "+442079460123", 61).await;
    let address = at(line, "/charges/u1");
    assert!(staff.get(&at(line, "")).await.says("Refund this charge").body.contains(&address));
    let (question, colleagues) = (staff.get(&address).await, staff.get(&address).await);
    question.says("The customer gets €0.456");
    let page = staff.submit(&question, &address, &[("reason", "Dropped")]).await;
    assert!(!page.says("The amount is refunded.").says("Refunded").body.contains(&address));
    staff.submit(&colleagues, &address, &[]).await.says("has been refunded already");
    assert_eq!(app.credit(line).await, euros("5"));
    assert_eq!(
        app.changes(line).await,
        ["refund u1 €0.4560\nDropped", "refund u1 €0.4560", "refused"]
    );

    let free = staff.fill(&at(line, "/do/refund"), &[("amount", "0.456")]).await;
    free.says("Refunded lately 1 Dec 2026 · €0.456");
    app.signed_in(line).await.get("/services/orders").await.says("Refund of a charge");
}

#[tokio::test]
async fn only_a_staff_fee_can_be_charged_and_it_goes_into_debt() {
    let app = TestApp::new().await;
    let (line, staff) = (app.line("5", None).await, app.at_desk().await);
    let address = at(line, "/do/fee");
    staff.fill(&address, &[("service", "sim-swap")]).await.says("Choose a service");
    let misplaced = [("service", "reminder"), ("bank_charges", "12")];
    staff.fill(&address, &misplaced).await.says("only with a returned direct debit");
    let claim = [("service", "returned-debit"), ("bank_charges", "12"), ("interest", "0,40")];
    staff.fill_and_confirm(&address, &claim).await.says("The fee is charged.");
    assert_eq!(app.credit(line).await, euros("-7.40"));
}

#[tokio::test]
async fn barring_signs_the_customer_out_and_lifting_is_free() {
    let app = TestApp::new().await;
    let (line, staff) = (app.line("25", None).await, app.at_desk().await);
    let customer = app.signed_in(line).await;
    staff
        .fill_and_confirm(&at(line, "/do/bar"), &[("service", "bar-line")])
        .await
        .says("Bar not yet confirmed");
    assert_eq!(customer.get("/").await.path, "/sign-in");
    staff.fill(&at(line, "/do/bar"), &[("service", "bar-data")]).await.says("€15.00 short");
    staff.fill_and_confirm(&at(line, "/do/lift"), &[("service", "bar-line")]).await;
    let status = app.status(line).await;
    assert_eq!((status.set.len(), status.credit), (0, Some(euros("5"))));
}

#[tokio::test]
async fn a_line_is_deactivated_only_once_that_is_confirmed() {
    let app = TestApp::new().await;
    let (line, staff) = (app.line("25", None).await, app.at_desk().await);
    let address = at(line, "/do/deactivate");
    let question = staff.get(&address).await;
    assert_eq!(app.status(line).await.deactivation, None);
    staff.submit(&question, &address, &[]).await.says("Payout possible until");
    staff.get(&address).await.says("no longer possible");
}

#[tokio::test]
async fn an_invoice_is_paid_once() {
    let app = TestApp::new().await;
    let line = app.business_line("Joinery", true).await;
    app.wait(TimeDelta::days(32));
    let (staff, address) = (app.at_desk().await, at(line, "/invoices/1"));
    staff.get(&at(line, "")).await.says("Joinery").says("Open, due on");
    let question = staff.get(&address).await;
    staff.submit(&question, &address, &[]).await.says("is marked paid");
    staff.submit_again(&question, &address, &[]).await.says("settled already");
    assert!(billing::invoices(&app.accounts, line).await.unwrap()[0].paid.is_some());
    assert_eq!(jobs::audit(&app.accounts).await.unwrap().findings.len(), 0);
}

#[tokio::test]
async fn index_values_allow_a_rise_that_staff_then_take() {
    let app = TestApp::new().await;
    app.business_line("Joinery", true).await;
    app.wait(TimeDelta::days(70));
    let staff = app.at_desk().await;
    let enter = async |year, value| {
        staff.fill_and_confirm("/staff/index", &[("year", year), ("value", value)]).await
    };
    enter("2027", "105").await.says("a year that is over");
    enter("2026", "103,0").await.says("One contract still lacks");
    let page = enter("2025", "100").await;
    page.says("2026 103.0 2025 100.0");
    let question = staff.submit(&page, "/staff/index/raise", &[("from", "2027-04")]).await;
    staff.submit(&question, "/staff/index/raise", &[]).await.says("One contract was raised.");
    staff.submit_again(&question, "/staff/index/raise", &[]).await.says("nothing was changed");
}
