//! Signing in and proving oneself by a code, and what a stolen SIM is still good for.

use accounts::{Channel, Content, IdempotencyKey, messaging, ordering};
use charging::{Command, LineNumber};
use chrono::TimeDelta;

use crate::test_app::{Browser, PASSWORD, PUK, Page, TestApp, euros};

const BY_CODE: &str = "/sign-in/code";
const LOOKUP: &str = "/services/puk";
const NEW_PASSWORD: (&str, &str) = ("password", "plum kettle orbit");

impl TestApp {
    /// The latest code sent since the last look.
    pub async fn code(&self, channel: Channel) -> Option<String> {
        let mut sent = messaging::claim_outgoing(&self.accounts, channel, 100).await.unwrap();
        sent.sort_by_key(|outgoing| outgoing.id);
        sent.into_iter().rev().find_map(|outgoing| match outgoing.message.content {
            Content::Code { code, .. } => Some(code),
            _ => None,
        })
    }

    async fn line_without_password(&self) -> LineNumber {
        self.line_with("50", None, |line| {
            (line.password, line.profile.email) = (None, Some("own@example.org".into()));
        })
        .await
    }

    async fn bar(&self, line: LineNumber, current: &str) {
        let identity = IdempotencyKey::of_form(line, "bar");
        ordering::bar_line(&self.accounts, line, identity, None, (None, current)).await.unwrap();
    }

    pub async fn signed_in_by(&self, line: LineNumber, channel: Channel) -> (Browser, Page) {
        let browser = self.browser();
        let asked = ask(&browser, &line.national(), &channel.to_string()).await;
        let code = self.code(channel).await.unwrap();
        let offer = browser.submit(&asked, BY_CODE, &[("code", &code)]).await;
        (browser, offer)
    }
}

async fn ask(browser: &Browser, number: &str, way: &str) -> Page {
    let form = browser.get("/sign-in/code?next=/packages").await;
    browser.submit(&form, BY_CODE, &[("number", number), ("send", way)]).await
}

#[tokio::test]
async fn a_first_sign_in_by_code_offers_a_password_and_then_leads_on() {
    let app = TestApp::new().await;
    let line = app.line_without_password().await;
    let (browser, offer) = app.signed_in_by(line, Channel::Sms).await;
    offer.says("Choose a password").says("Not now");

    let short = browser.submit(&offer, "/settings/password", &[("password", "short")]).await;
    short.says("12 to 128 characters");
    let saved = browser.submit(&short, "/settings/password", &[NEW_PASSWORD]).await;
    assert_eq!(saved.says("Your password is saved.").path, "/packages");
    assert_eq!(app.browser().sign_in(&line.national(), NEW_PASSWORD.1).await.path, "/");
}

#[tokio::test]
async fn asking_for_a_code_does_not_tell_which_numbers_exist() {
    let app = TestApp::new().await;
    let (known, unknown) = (app.line("5", None).await.national(), "0676 9999999");
    for way in ["sms", "mail"] {
        let mut answers = Vec::new();
        for number in [known.as_str(), unknown] {
            let browser = app.browser();
            let asked = ask(&browser, number, way).await;
            let wrong = browser.submit(&asked, BY_CODE, &[("code", "000000")]).await;
            wrong.says("The code is wrong");
            answers.push([asked, wrong].map(|page| (page.status, page.text().replace(number, ""))));
        }
        assert_eq!(answers[0], answers[1]);
    }
}

#[tokio::test]
async fn a_barred_sim_lets_nobody_in_and_mail_still_does() {
    let app = TestApp::new().await;
    let line = app.line_without_password().await;
    let (thief, offer) = app.signed_in_by(line, Channel::Sms).await;
    thief.submit(&offer, "/settings/password", &[NEW_PASSWORD]).await.says("is saved");
    let later = app.browser();
    let asked = ask(&later, &line.national(), "sms").await;
    let code = app.code(Channel::Sms).await.unwrap();

    app.bar(line, "").await;
    assert_eq!(thief.get("/").await.path, "/sign-in");
    thief.sign_in(&line.national(), NEW_PASSWORD.1).await.says("do not match");
    later.submit(&asked, BY_CODE, &[("code", &code)]).await.says("The code is wrong");
    ask(&later, &line.national(), "sms").await;
    assert_eq!(app.code(Channel::Sms).await, None);
    app.signed_in_by(line, Channel::Mail).await.1.says("You are signed in.");
}

#[tokio::test]
async fn a_proof_by_sms_ends_with_the_bar_and_the_puk_is_had_by_mail() {
    let app = TestApp::new().await;
    let line = app.line_without_password().await;
    let (browser, _) = app.signed_in_by(line, Channel::Sms).await;
    let current = browser.cookies.lock().unwrap()["sign-in"].clone();
    app.bar(line, &current).await;
    assert_eq!(browser.get("/settings/password").await.path, "/confirm-identity");

    let offer = browser.get(LOOKUP).await;
    assert!(!offer.says("Code by email").text().contains("Code by SMS"));
    assert!(!offer.body.contains("type=\"password\""));
    let asked = browser.submit(&offer, LOOKUP, &[("send", "mail")]).await;
    let code = app.code(Channel::Mail).await.unwrap();
    browser.submit(&asked, LOOKUP, &[("code", &code)]).await.says(PUK);
}

#[tokio::test]
async fn an_order_confirmed_by_a_code_keeps_its_particulars_and_charges_once() {
    const FORWARD: &str = "/services/forwarding/order";
    let app = TestApp::new().await;
    let line = app.line("50", None).await;
    let browser = app.signed_in(line).await;
    let offer = browser.get(&format!("{FORWARD}?when=busy&to=06641234567")).await;
    let asked = browser.submit(&offer, FORWARD, &[("send", "sms")]).await;
    assert!(asked.says("+436641234567").body.contains("autocomplete=\"one-time-code\""));
    assert_eq!(app.credit(line).await, euros("50"));

    let code = app.code(Channel::Sms).await.unwrap();
    let typed = [("code", code.as_str())];
    tokio::join!(browser.submit(&asked, FORWARD, &typed), browser.submit(&asked, FORWARD, &typed));
    assert_eq!(app.credit(line).await, euros("30"));
}

#[tokio::test]
async fn the_code_of_another_line_proves_nothing() {
    let app = TestApp::new().await;
    let browser = app.signed_in(app.line("5", None).await).await;
    let other = app.signed_in(app.line("5", None).await).await;
    let path = "/confirm-identity";
    let asked = other.submit(&other.get(path).await, path, &[("send", "sms")]).await;
    let (challenge, code) =
        (&asked.form(path, &[])["challenge"], app.code(Channel::Sms).await.unwrap());
    browser
        .submit(&browser.get(path).await, path, &[("challenge", challenge), ("code", &code)])
        .await;
    assert_eq!(browser.get("/settings/password").await.path, path);
}

#[tokio::test]
async fn a_deactivated_line_signs_in_by_password_or_mail() {
    let app = TestApp::new().await;
    let line =
        app.line_with("5", None, |line| line.profile.email = Some("own@example.org".into())).await;
    app.command(line, Command::Deactivate).await;
    app.wait(TimeDelta::days(1));
    assert_eq!(app.browser().sign_in(&line.national(), PASSWORD).await.path, "/");
    app.signed_in_by(line, Channel::Mail).await.1.says("You are signed in.");
}
