//! Working the queue.

use accounts::{
    CaseStatus, Channel, Document, Failure, IdempotencyKey, RowId, billing, lines, messaging,
    ordering, payments,
};
use charging::{Command, LineNumber, Service, ServiceOrder};
use reqwest::StatusCode;
use takt::config::Config;
use testing::Database;

use super::at;
use crate::test_app::{TestApp, euros};

fn identity(app: &TestApp) -> IdempotencyKey {
    IdempotencyKey::new("test", &app.accounts.entropy().token())
}

async fn bar_data(app: &TestApp, line: LineNumber) {
    app.command(line, Command::Order { order: ServiceOrder::Plain(Service::BarData) }).await;
}

/// Of 5.10, after the fee.
async fn payout(app: &TestApp) -> LineNumber {
    payout_to(app, "AT611904300234573201").await
}

async fn paying_from(address: Option<&str>) -> TestApp {
    let mut settings = Config::default();
    settings.operator.iban = "AT483200000012345864".to_owned().try_into().ok();
    settings.operator.address = address.map(Into::into);
    TestApp::with(Database::sqlite(), settings).await
}

async fn payout_to(app: &TestApp, iban: &str) -> LineNumber {
    let line = app.line("20", None).await;
    app.command(line, Command::Deactivate).await;
    let account = (iban, "Rosa Auszug");
    ordering::order_payout(&app.accounts, line, identity(app), euros("14.90"), account)
        .await
        .unwrap();
    line
}

#[tokio::test]
async fn an_order_that_fails_is_refunded_once_and_its_customer_reads_why() {
    let app = TestApp::new().await;
    let (line, staff) = (app.line("25", None).await, app.at_desk().await);
    bar_data(&app, line).await;
    staff.get("/staff").await.says("One thing is waiting.").says("Orders Data bar");
    let address = at(line, "/cases/1");
    let question = staff.fill(&address, &[("verdict", "failed"), ("note", "No such SIM")]).await;
    question.says("The customer gets €20.00");
    assert_eq!(app.credit(line).await, euros("5"));
    for _ in 0..2 {
        staff.submit(&question, &address, &[]).await.says("Nothing is waiting.");
    }
    staff.submit_again(&question, &address, &[("verdict", "done")]).await.says("settled already");
    assert_eq!(app.credit(line).await, euros("25"));
    app.signed_in(line).await.get("/services/orders").await.says("No such SIM");
}

#[tokio::test]
async fn an_upheld_dispute_gives_the_charge_back_and_is_no_success_a_second_time() {
    let app = TestApp::new().await;
    let (line, staff) = (app.line("5", Some("klax-unlimited")).await, app.at_desk().await);
    app.call(line, "+442079460123", 61).await;
    let view = lines::line(&app.accounts, line).await.unwrap();
    billing::dispute(&app.accounts, &view, &identity(&app), RowId::Usage(1), "Never called")
        .await
        .unwrap();
    staff.get(&at(line, "/cases/1")).await.says("Never called").says("€0.456");
    let address = at(line, "/cases/1");
    let question = staff.fill(&address, &[("verdict", "done")]).await;
    staff.submit(&question, &address, &[]).await.says("The case is closed.");
    staff.submit_again(&question, &address, &[]).await.says("settled already");
    assert_eq!(app.credit(line).await, euros("5"));
    assert_eq!(app.changes(line).await, ["case-done 1 €0.4560"]);
}

#[tokio::test]
async fn an_unlock_is_quoted_within_the_catalogues_limit_and_charges_nothing() {
    let app = TestApp::new().await;
    let (line, staff) = (app.line("50", None).await, app.at_desk().await);
    ordering::request_unlock(&app.accounts, line, &identity(&app), "490154203237518")
        .await
        .unwrap();
    let (page, address) = (staff.get(&at(line, "/cases/1")).await, at(line, "/cases/1/quote"));
    staff.submit(&page, &address, &[("amount", "150.01")]).await.says("up to €150.00");
    staff.submit(&page, &address, &[("amount", "40")]).await.says("the quote of €40.00");
    assert_eq!(ordering::case(&app.accounts, line, 1).await.unwrap().status, CaseStatus::Waiting);
    assert_eq!(app.credit(line).await, euros("50"));
}

#[tokio::test]
async fn a_document_is_only_ever_a_download_and_goes_with_its_case() {
    let app = TestApp::new().await;
    let line = app.line_with("0", None, |line| line.opening.registered = false).await;
    let content = "%PDF-<html><script>alert(1)</script>";
    let (who, document) =
        (("Tobias Neu", "1994-05-17".parse().unwrap()), Document::new(content.into()).unwrap());
    ordering::hand_in_registration(&app.accounts, line, &identity(&app), who, &document)
        .await
        .unwrap();
    let (staff, address) = (app.at_desk().await, at(line, "/cases/1/document"));
    let file = staff.get(&address).await;
    assert_eq!((file.header("content-type"), &*file.body), ("application/pdf", content));
    assert_eq!(file.header("content-disposition"), "attachment; filename=\"case-1.pdf\"");
    assert_eq!(file.header("x-content-type-options"), "nosniff");
    assert_eq!(file.header("cache-control"), "no-store");

    staff.fill_and_confirm(&at(line, "/cases/1"), &[("verdict", "done")]).await;
    assert!(app.status(line).await.registered);
    assert_eq!(staff.get(&address).await.status, StatusCode::NOT_FOUND);
}

#[tokio::test]
async fn a_held_record_is_charged_once_or_written_off() {
    let app = TestApp::new().await;
    let (line, staff) = (app.line("10", None).await, app.at_desk().await);
    app.call(line, "0900123456", 60).await;
    app.call(line, "0900123456", 30).await;
    let address = at(line, "/held/1");
    staff.fill_and_confirm(&address, &[("do", "rate")]).await.says("still held");
    let question = staff.fill(&address, &[("do", "rate"), ("amount", "2,50")]).await;
    staff.submit(&question, &address, &[]).await.says("settled, at €2.50");
    staff.submit_again(&question, &address, &[]).await.says("settled already");
    let page = staff.fill_and_confirm(&at(line, "/held/2"), &[("do", "write-off")]).await;
    page.says("Nothing is waiting.");
    assert_eq!(app.credit(line).await, euros("7.50"));
}

#[tokio::test]
async fn a_failed_message_is_sent_again_or_dismissed_and_its_case_stays_open() {
    let app = TestApp::new().await;
    let (line, staff) = (app.line("25", None).await, app.at_desk().await);
    bar_data(&app, line).await;
    let fail = async || {
        let order =
            messaging::claim_outgoing(&app.accounts, Channel::Network, 1).await.unwrap().remove(0);
        let failure = Failure::Final("410 Gone".into());
        messaging::report_delivery(&app.accounts, &order, Err(failure)).await.unwrap();
        at(line, &format!("/messages/{}", order.id))
    };
    let address = fail().await;
    staff.get(&address).await.says("410 Gone");
    staff.fill(&address, &[("do", "retry")]).await.says("will be sent again");
    fail().await;
    staff.fill(&address, &[("do", "dismiss")]).await.says("off the list");
    assert_eq!(messaging::failed_outgoing(&app.accounts, 9).await.unwrap(), []);
    assert_eq!(ordering::case(&app.accounts, line, 1).await.unwrap().status, CaseStatus::Open);
}

#[tokio::test]
async fn without_an_account_to_pay_from_nothing_is_gathered() {
    let app = TestApp::new().await;
    let (line, staff) = (payout(&app).await, app.at_desk().await);
    let page = staff.get("/staff/payouts").await;
    let form =
        page.says("operator.iban").form("/staff/sign-out", &[("key", "1"), ("total", "5.10")]);
    let request = staff.request(reqwest::Method::POST, "/staff/payouts").form(&form);
    staff.send(request).await.says("no file was made");
    assert_eq!(ordering::case(&app.accounts, line, 1).await.unwrap().status, CaseStatus::Open);
}

#[tokio::test]
async fn a_bank_file_holds_the_payouts_that_were_confirmed() {
    let app = paying_from(None).await;
    let (_, staff) = (payout(&app).await, app.at_desk().await);
    let question = staff.fill("/staff/payouts", &[]).await;
    question.says("Total €5.10");
    payout(&app).await;
    let question = staff.submit(&question, "/staff/payouts", &[]).await;
    question.says("have changed in the meantime").says("Total €10.20");
    staff.submit(&question, "/staff/payouts", &[]).await.says("2 transfers · €10.20");
    staff.submit(&question, "/staff/payouts", &[]).await.says("No payout is waiting.");
    assert_eq!(payments::payout_files(&app.accounts, 9).await.unwrap().len(), 1);
    let file = staff.get("/staff/payouts/1").await;
    assert!(file.body.contains("<CtrlSum>10.20</CtrlSum>"), "{}", file.body);
}

#[tokio::test]
async fn a_payout_to_a_bank_outside_the_eea_carries_our_address_or_waits_for_it() {
    const SWISS: &str = "CH9300762011623852957";
    let app = paying_from(Some("Beispielgasse 1\n3100 St. Pölten")).await;
    let (_, staff) = (payout_to(&app, SWISS).await, app.at_desk().await);
    staff.fill_and_confirm("/staff/payouts", &[]).await;
    let file = String::from_iter(staff.get("/staff/payouts/1").await.body.lines().map(str::trim));
    let address = "</Nm><PstlAdr><PstCd>3100</PstCd><TwnNm>St. Poelten</TwnNm><Ctry>AT</Ctry>\
                   <AdrLine>Beispielgasse 1</AdrLine></PstlAdr></Dbtr>";
    assert!(file.contains(address), "{file}");

    let app = paying_from(None).await;
    let (line, staff) = (payout(&app).await, app.at_desk().await);
    let question = staff.fill("/staff/payouts", &[]).await;
    payout_to(&app, SWISS).await;
    let page = staff.submit(&question, "/staff/payouts", &[("total", "10.20")]).await;
    page.says("operator.address is not complete, so no file was made");
    assert_eq!(ordering::case(&app.accounts, line, 1).await.unwrap().status, CaseStatus::Open);
}

#[tokio::test]
async fn a_payout_that_is_in_a_bank_file_cannot_be_marked_sent_by_hand() {
    let app = paying_from(None).await;
    let (line, staff) = (payout(&app).await, app.at_desk().await);
    let address = at(line, "/cases/1");
    let question = staff.fill(&address, &[("verdict", "done")]).await;
    payments::gather_payouts(&app.accounts).await.unwrap();
    let page = staff.submit(&question, &address, &[]).await;
    assert!(!page.says("This payout is in bank file 1.").text().contains("case is closed"));
    staff.get(&address).await.says("This payout is in bank file 1.");
}

#[tokio::test]
async fn a_refund_after_the_payout_waits_in_the_queue_until_it_is_sent() {
    let app = TestApp::new().await;
    let (line, staff) = (payout(&app).await, app.at_desk().await);
    let view = lines::line(&app.accounts, line).await.unwrap();
    accounts::staff::refund_charge(&app.accounts, &view, RowId::Entry(2)).await.unwrap();
    staff.get("/staff").await.says("Repayment of what we owe").says("€14.90");
    staff.fill_and_confirm(&at(line, "/cases/3"), &[("verdict", "done")]).await;
    assert_eq!(app.credit(line).await, euros("0"));
}

#[tokio::test]
async fn confirming_a_held_record_shows_the_capped_price() {
    let app = TestApp::new().await;
    let (line, staff) = (app.line("20", None).await, app.at_desk().await);
    app.call(line, "0900123456", 60).await;
    let address = at(line, "/held/1");
    let question = staff.fill(&address, &[("do", "rate"), ("amount", "99")]).await;
    question.says("The customer pays €10.00");
    assert_eq!(app.credit(line).await, euros("20"));
    staff.submit(&question, &address, &[]).await.says("settled, at €10.00");
}
