//! The portal offers SMS and mail only where they are configured.

use accounts::{Channel, Channels, lines};
use charging::LineNumber;
use takt::config::Config;
use testing::Database;

use crate::test_app::{MAIL, SMS, TestApp};

async fn portal(settings: &str) -> (TestApp, LineNumber) {
    let app = TestApp::with(Database::sqlite(), Config::read(settings, []).unwrap()).await;
    let line = app.line_with("5", None, |line| line.profile.email = Some("own@example.org".into()));
    let line = line.await;
    (app, line)
}

#[tokio::test]
async fn every_page_offers_the_configured_ways_and_no_other() {
    for (sms, mail) in [(false, false), (true, false), (false, true), (true, true)] {
        let (app, line) =
            portal(&[if sms { SMS } else { "" }, if mail { MAIL } else { "" }].concat()).await;
        let browser = app.signed_in(line).await;
        for (path, by_sms, by_mail) in [
            ("/sign-in/code", "Code by SMS", "Code by email"),
            ("/confirm-identity", "Code by SMS", "Code by email"),
            ("/lines/add", "Code by SMS", "Code by email"),
            ("/messages/alerts", "By SMS", "By email"),
        ] {
            let text = browser.get(path).await.text();
            assert_eq!((text.contains(by_sms), text.contains(by_mail)), (sms, mail), "{path}");
        }
        let door = app.browser().get("/sign-in").await.text();
        assert_eq!(
            (door.contains("Get a code"), door.contains("Contact us")),
            (sms || mail, !sms && !mail)
        );
        let without_address = app.signed_in(app.line("5", None).await).await;
        assert_eq!(without_address.get("/settings").await.body.contains("/settings/email"), mail);
        assert_eq!(without_address.get("/settings/email").await.status == 404, !mail);
    }
}

#[tokio::test]
async fn a_form_from_before_a_channel_was_switched_off_sends_no_code() {
    let (app, line) = portal(SMS).await;
    let browser = app.browser();
    let form = browser.get("/sign-in/code").await;
    let typed = [("number", &*line.national()), ("send", "mail")];
    browser.submit(&form, "/sign-in/code", &typed).await.says("We send no codes that way");
    assert_eq!(app.code(Channel::Mail).await, None);
}

#[tokio::test]
async fn saving_alerts_keeps_the_choice_for_a_hidden_channel() {
    let (app, line) = portal(MAIL).await;
    let browser = app.signed_in(line).await;
    let form = browser.get("/messages/alerts").await;
    browser.submit(&form, "/messages/alerts", &[("mail", "on")]).await.says("alerts are saved");
    let channels = lines::line(&app.accounts, line).await.unwrap().profile.channels;
    assert_eq!(channels, Channels { sms: true, mail: true });
}

#[tokio::test]
async fn without_mail_an_address_can_be_removed_but_not_changed() {
    let (app, line) = portal(SMS).await;
    let (browser, _) = app.signed_in_by(line, Channel::Sms).await;
    let page = browser.get("/settings/email").await;
    assert!(!page.says("We send no email").body.contains("action=\"/settings/email\""));
    browser.submit(&page, "/settings/email/remove", &[]).await;
    assert_eq!(lines::line(&app.accounts, line).await.unwrap().profile.email, None);
}
