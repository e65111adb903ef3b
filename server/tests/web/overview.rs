use charging::units::GB;
use charging::{Command, Kind, Record};
use chrono::TimeDelta;
use reqwest::{Method, StatusCode};

use crate::test_app::TestApp;

#[tokio::test]
async fn it_shows_credit_renewal_meters_and_both_eu_figures() {
    let app = TestApp::new().await;
    let browser = app.signed_in(app.line("10.109", Some("klax-unlimited")).await).await;
    (browser.get("/").await)
        .says("Credit €10.10")
        .says("You are €19.80 short for the renewal Renews on 29 Dec for €29.90.")
        .says("KLAX Unlimited 28 days left")
        .says("46 GB of 46 GB left")
        .says("By your contract 33 GB By EU law 46 GB")
        .says("150 of 150 left");
}

#[tokio::test]
async fn it_is_right_though_no_worker_has_run() {
    let app = TestApp::new().await;
    let browser = app.signed_in(app.line("20", Some("plus")).await).await;
    browser.get("/").await.says("Renews on 29 Dec for €14.90. Your credit covers it.");
    browser.stay_for_days(&app, 28).await;
    browser.get("/").await.says("Credit €5.10").says("Renews on 26 Jan");
}

#[tokio::test]
async fn the_figures_are_sent_again_only_when_they_have_changed() {
    let app = TestApp::new().await;
    let line = app.line("20", Some("start")).await;
    let browser = app.signed_in(line).await;
    let first = browser.get("/overview/figures").await;
    let again = || {
        browser
            .request(Method::GET, "/overview/figures")
            .header("if-none-match", first.header("etag"))
    };
    assert_eq!(browser.send(again()).await.status, StatusCode::NOT_MODIFIED);

    let in_italy = Record {
        place: "IT".parse().unwrap(),
        ..Record::new(app.accounts.now(), Kind::Data, 2 * GB)
    };
    app.rate(line, in_italy).await;
    browser.send(again()).await.says("8 GB of 10 GB left");
}

#[tokio::test]
async fn a_meter_forecasts_from_this_periods_pace() {
    let app = TestApp::new().await;
    let line = app.line("20", Some("start")).await;
    app.rate(line, Record::new(app.accounts.now(), Kind::Data, GB)).await;
    app.wait(TimeDelta::days(7));
    let browser = app.signed_in(line).await;
    assert!(!browser.get("/").await.says("Lasts at this pace").text().contains("At this pace"));

    // Half of it in seven days leaves seven more.
    app.rate(line, Record::new(app.accounts.now(), Kind::Data, 4 * GB)).await;
    browser.get("/").await.says("At this pace, until 15 Dec").says("of HD video");
}

#[tokio::test]
async fn a_business_line_sees_its_next_invoice_in_place_of_credit() {
    let app = TestApp::new().await;
    let page = app.signed_in(app.business_line("Joinery", true).await).await.get("/").await;
    page.says("Running costs").says("Next invoice");
    assert!(!page.body.contains("/top-up"));
}

#[tokio::test]
async fn credit_is_said_to_cover_the_renewals_only_if_it_covers_them_all() {
    for products in [["extra-intl", "plus"], ["plus", "extra-intl"]] {
        let app = TestApp::new().await;
        let line = app.line("33.50", None).await;
        for product in products {
            app.command(line, Command::Book { product: product.into() }).await;
            app.wait(TimeDelta::minutes(1));
        }
        let browser = app.signed_in(line).await;
        let page = browser.get("/").await;
        page.says("You are €3.50 short for the renewals")
            .says("Plus renews on 29 Dec for €14.90.")
            .says("Extra minutes abroad renews on 29 Dec for €3.60.");
        assert!(!page.text().contains("covers"));
        app.command(line, Command::TopUp { amount: "3.50".parse().unwrap() }).await;
        browser.get("/").await.says("Your credit covers them all.");
    }
}

#[tokio::test]
async fn on_the_last_day_it_shows_the_hour() {
    let app = TestApp::new().await;
    let line = app.line("20", Some("plus")).await;
    app.wait(TimeDelta::days(28) - TimeDelta::hours(2));
    let page = app.signed_in(line).await.get("/").await;
    page.says("Renews on 29 Dec, 10:00 for €14.90.").says("Until 10:00 today");
}

#[tokio::test]
async fn it_says_what_data_in_the_eu_costs_once_that_allowance_is_used_up() {
    let app = TestApp::new().await;
    let line = app.line("20", Some("plus")).await;
    let data = Record::new(app.accounts.now(), Kind::Data, 23 * GB);
    app.rate(line, Record { place: "IT".parse().unwrap(), ..data }).await;
    app.signed_in(line).await.get("/").await.says("Data in the EU now costs €1.32 per GB");
}

#[tokio::test]
async fn the_reason_for_the_eu_figure_says_so_where_it_is_all_the_data() {
    let app = TestApp::new().await;
    for (package, is_all) in [("start", true), ("plus", false)] {
        let page = app.signed_in(app.line("20", Some(package)).await).await.get("/").await;
        assert_eq!(page.text().contains("no more than all your data"), is_all, "{package}");
    }
}
