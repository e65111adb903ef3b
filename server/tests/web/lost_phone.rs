//! What reporting a phone lost does to the ways into its line.

use accounts::{AuthMethod, Channel, auth, lines};
use charging::{Command, LineNumber, Service, ServiceOrder};

use crate::test_app::{Browser, Page, TestApp, attribute};

const BAR: &str = "/services/lost-phone/bar";
const EMAIL: &str = "/settings/email";
const CHOSEN: &str = "plum kettle orbit";

/// Signs in by SMS, and chooses a password.
async fn newcomer(app: &TestApp, line: LineNumber) -> Browser {
    let (browser, offer) = app.signed_in_by(line, Channel::Sms).await;
    browser.submit(&offer, "/settings/password", &[("password", CHOSEN)]).await.says("is saved");
    browser
}

async fn add_email(app: &TestApp, browser: &Browser, address: &str) {
    let asked = browser.submit(&browser.get(EMAIL).await, EMAIL, &[("email", address)]).await;
    browser.submit(&asked, EMAIL, &[("code", &app.code(Channel::Mail).await.unwrap())]).await;
}

async fn keep_email(browser: &Browser, offer: &Page) -> Page {
    let mut links = offer.body.split("<a").filter_map(|tag| attribute(tag, "href"));
    browser.get(&links.find(|link| link.contains("keep_email=")).unwrap()).await
}

async fn email(app: &TestApp, line: LineNumber) -> Option<String> {
    lines::line(&app.accounts, line).await.unwrap().profile.email
}

#[tokio::test]
async fn who_came_in_by_code_is_told_what_the_bar_removes_and_keeps_a_way_back_in() {
    let app = TestApp::new().await;
    for keeps_email in [false, true] {
        let line = app.line_with("50", None, |line| line.password = None).await;
        let browser = newcomer(&app, line).await;
        add_email(&app, &browser, "own@example.org").await;
        let mut offer = browser.get(BAR).await;
        offer.says("own@example.org is removed").says("With this line’s password.");
        if keeps_email {
            offer = keep_email(&browser, &offer).await;
            assert!(!offer.says("by email to own@example.org").text().contains("is removed"));
        }
        browser.submit(&offer, BAR, &[]).await.says("With this line’s password.");
        assert_eq!(app.browser().sign_in(&line.national(), CHOSEN).await.path, "/");
        assert_eq!(email(&app, line).await.is_some(), keeps_email);
    }
}

#[tokio::test]
async fn an_address_that_was_swapped_in_after_the_owner_looked_is_not_kept() {
    let app = TestApp::new().await;
    let line = app.line_with("50", None, |line| line.password = None).await;
    let owner = newcomer(&app, line).await;
    add_email(&app, &owner, "own@example.org").await;
    let offer = keep_email(&owner, &owner.get(BAR).await).await;
    add_email(&app, &app.signed_in_by(line, Channel::Sms).await.0, "thief@example.org").await;
    assert_eq!(email(&app, line).await.as_deref(), Some("thief@example.org"));
    owner.submit(&offer, BAR, &[]).await;
    assert_eq!(email(&app, line).await, None);
}

#[tokio::test]
async fn with_an_older_address_the_new_password_goes_and_the_page_says_so_first() {
    let app = TestApp::new().await;
    let line =
        app.line_with("50", None, |line| line.profile.email = Some("own@example.org".into()));
    let line = line.await;
    let browser = newcomer(&app, line).await;
    let offer = browser.get(BAR).await;
    offer.says("The password is removed.").says("by email to own@example.org");
    browser.submit(&offer, BAR, &[]).await;
    assert!(!auth::has_password(&app.accounts, line).await.unwrap());
    app.signed_in_by(line, Channel::Mail).await.1.says("You are signed in.");
}

#[tokio::test]
async fn who_has_nothing_but_the_sim_is_told_before_and_after_how_to_get_back_in() {
    let app = TestApp::new().await;
    let line = app.line_with("50", None, |line| line.password = None).await;
    let (browser, _) = app.signed_in_by(line, Channel::Sms).await;
    let offer = browser.get(BAR).await;
    browser
        .submit(offer.says("we give you a password"), BAR, &[])
        .await
        .says("we give you a password");
}

#[tokio::test]
async fn who_bars_a_line_that_they_have_just_added_keeps_it_and_others_lose_it() {
    let app = TestApp::new().await;
    let (own, other) = (app.line("50", None).await, app.line("50", None).await);
    let added = app.line("50", None).await;
    for holder in [own, other] {
        auth::add_line(&app.accounts, holder, added, AuthMethod::Sms).await.unwrap();
    }
    let browser = app.signed_in(own).await;
    browser
        .submit(&browser.get("/lines").await, "/lines/switch", &[("line", &added.to_string())])
        .await;
    let offer = browser.get(BAR).await;
    offer.says(&format!("For the number {}", added.national()));
    offer.says(&format!("{} loses access", other.national()));

    let barred = browser.submit(&offer, BAR, &[]).await;
    assert_eq!(barred.says("Your SIM is being barred").path, "/services/lost-phone");
    assert_eq!(auth::shared_with(&app.accounts, added).await.unwrap(), [own]);
    assert!(app.status(own).await.set.is_empty());
}

#[tokio::test]
async fn the_desk_is_alerted_to_a_bar_until_it_is_confirmed_and_cannot_fail_it_away() {
    let app = TestApp::new().await;
    let (line, desk) = (app.line("50", None).await, app.at_desk().await);
    app.command(line, Command::Order { order: ServiceOrder::Plain(Service::BarLine) }).await;
    let case = format!("/staff/lines/{}/cases/1", line.key());
    for (verdict, outcome, alerts) in [("failed", "stays open", true), ("done", "is closed", false)]
    {
        let asked = desk.submit(&desk.get(&case).await, &case, &[("verdict", verdict)]).await;
        let queue = desk.submit(&asked, &case, &[]).await;
        assert_eq!(queue.says(outcome).text().contains("has not barred yet: 1."), alerts);
    }
    assert!(app.status(line).await.set.contains(&Service::BarLine));
}
