use accounts::{auth, lines};
use chrono::TimeDelta;
use reqwest::StatusCode;
use words::Language;

use crate::test_app::{PASSWORD, TestApp};

testing::on_both! {
    async fn signing_out_ends_the_sign_in_for_a_copied_cookie_too(database) {
        let app = TestApp::on(database).await;
        let browser = app.signed_in(app.line("5", None).await).await;
        let copy = app.browser();
        copy.cookies.lock().unwrap().clone_from(&browser.cookies.lock().unwrap());
        assert_eq!(copy.get("/").await.path, "/");

        browser.submit(&browser.get("/").await, "/sign-out", &[]).await.says("You are signed out.");
        assert_eq!(copy.get("/").await.path, "/sign-in");
    }
}

#[tokio::test]
async fn a_wrong_password_and_an_unknown_number_get_the_same_answer() {
    let app = TestApp::new().await;
    let (line, browser) = (app.line("5", None).await, app.browser());
    let wrong = browser.sign_in(&line.national(), "not the password").await;
    let unknown = browser.sign_in("0676 9999999", PASSWORD).await;

    wrong.says("The number and password do not match.");
    assert_eq!((wrong.status, wrong.text()), (unknown.status, unknown.text()));
    assert_eq!(wrong.status, StatusCode::UNPROCESSABLE_ENTITY);
    assert!(wrong.body.contains(&format!("value=\"{}\"", line.national())));
    assert!(!wrong.body.contains("not the password"));
}

#[tokio::test]
async fn an_empty_form_links_to_each_of_its_fields() {
    let page = TestApp::new().await.browser().sign_in("", "").await;
    page.says("Error: Sign in");
    assert!(page.body.contains("href=\"#number\"") && page.body.contains("href=\"#password\""));
}

#[tokio::test]
async fn signing_in_leads_on_to_the_page_asked_for_but_never_to_another_site() {
    let app = TestApp::new().await;
    let number = app.line("5", None).await.national();
    let credentials = [("number", number.as_str()), ("password", PASSWORD)];

    let browser = app.browser();
    let form = browser.get("/packages").await;
    assert_eq!(browser.submit(&form, "/sign-in", &credentials).await.path, "/packages");

    for elsewhere in ["//a.invalid", "/%5Ca.invalid", "https://a.invalid", "/%09/a.invalid"] {
        let form = app.browser().get(&format!("/sign-in?next={elsewhere}")).await;
        assert_eq!(form.form("/sign-in", &[])["next"], "/");
    }
}

testing::on_both! {
    async fn a_sign_in_ends_after_two_idle_weeks_and_after_thirty_days(database) {
        let app = TestApp::on(database).await;
        let line = app.line("5", None).await;
        let (weekly, idle) = (app.signed_in(line).await, app.signed_in(line).await);
        for week in 1..=4 {
            app.wait(TimeDelta::days(7));
            assert_eq!(weekly.get("/").await.path, "/");
            if week == 2 {
                assert_eq!(idle.get("/").await.path, "/sign-in");
            }
        }
        app.wait(TimeDelta::days(2) - TimeDelta::seconds(1));
        assert_eq!(weekly.get("/").await.path, "/");
        app.wait(TimeDelta::seconds(1));
        assert_eq!(weekly.get("/").await.path, "/sign-in");
    }

    async fn use_is_noted_once_a_day_and_a_sign_in_stored_for_thirty_days_holds(database) {
        let app = TestApp::on(database).await;
        let (browser, start) = (app.signed_in(app.line("5", None).await).await, app.accounts.now());
        let id = browser.cookies.lock().unwrap()["sign-in"].clone();
        for (wait, lasts) in [(23, 14 * 24), (1, 15 * 24), (23, 15 * 24)] {
            app.wait(TimeDelta::hours(wait));
            assert_eq!(browser.get("/").await.path, "/");
            assert_eq!((auth::sign_in_with_line(&app.accounts, &id).await.unwrap().unwrap().0.expires - start).num_hours(), lasts);
        }
        auth::extend_sign_in(&app.accounts, &id, start + TimeDelta::days(30)).await.unwrap();
        app.wait(TimeDelta::days(27));
        assert_eq!(browser.get("/").await.path, "/");
    }
}

#[tokio::test]
async fn the_customers_choice_of_language_beats_the_browsers_wish() {
    let app = TestApp::new().await;
    let line = app.line("5", None).await;
    let mut browser = app.signed_in(line).await;
    browser.language = "fr, de-AT;q=0.8, en;q=0.5";
    let german = browser.get("/top-up").await;
    german.says("Guthaben € 5,00");

    let english = browser.submit(&german, "/language", &[("language", "en")]).await;
    assert_eq!(english.says("Credit €5.00").path, "/top-up");
    assert_eq!(
        lines::line(&app.accounts, line).await.unwrap().profile.language,
        Some(Language::En)
    );
}

#[tokio::test]
async fn guesses_from_a_shared_address_lock_out_no_browser_that_has_been_in() {
    let app = TestApp::new().await;
    let line = app.line("5", None).await;
    let (own, guesser) =
        (app.signed_in(line).await, app.signed_in(app.line("5", None).await).await);
    for browser in [&own, &guesser] {
        browser.submit(&browser.get("/").await, "/sign-out", &[]).await;
    }
    for _ in 0..5 {
        guesser.sign_in(&line.national(), "a wrong guess").await.says("do not match");
    }
    assert_eq!(guesser.sign_in(&line.national(), PASSWORD).await.path, "/sign-in");
    assert_eq!(own.sign_in(&line.national(), PASSWORD).await.path, "/");
}
