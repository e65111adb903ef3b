use accounts::lines;
use charging::units::{GB, MB};
use charging::{Kind, Record};
use chrono::TimeDelta;
use reqwest::StatusCode;

use crate::test_app::TestApp;

fn data(app: &TestApp, country: &str, bytes: u64) -> Record {
    Record { place: country.parse().unwrap(), ..Record::new(app.accounts.now(), Kind::Data, bytes) }
}

#[tokio::test]
async fn zone_one_is_like_home_within_the_eu_data() {
    let app = TestApp::new().await;
    let line = app.line("10", Some("klax-unlimited")).await;
    app.rate(line, data(&app, "IT", 6 * GB)).await;
    (app.signed_in(line).await.get("/travel?country=IT").await)
        .says("Call to Austria Included Call within the country Included Being called Free")
        .says("40 GB of 46 GB left")
        .says("surcharge of €1.32 per GB")
        .says("Extra data");
}

#[tokio::test]
async fn outside_zone_one_prepaid_data_stops_and_an_add_on_helps() {
    let app = TestApp::new().await;
    let page = app.browser().get("/travel?country=CH").await;
    page.says("Call to Austria €0.852 a minute")
        .says("Being called €0.408 a minute")
        .says("Does not work now: Data")
        .says("Data Only with an add-on")
        .says("In an emergency: 112");
    assert!(page.body.contains("/packages/book?product=world-data"));
    assert!(!page.body.contains("product=extra-data"));
}

#[tokio::test]
async fn with_no_tie_the_eu_costs_a_surcharge_and_the_package_data_stays_at_home() {
    let app = TestApp::new().await;
    let line = app.line_with("10", Some("plus"), |line| line.opening.tie = false).await;
    let page = app.signed_in(line).await.get("/travel?country=DE").await;
    page.says("Call to Austria Included + €0.0228 a minute").says("Data Only with an add-on");
    assert!(page.body.contains("/services/tie") && !page.text().contains("Your data there"));
}

#[tokio::test]
async fn the_spending_limit_stops_data_that_costs() {
    let app = TestApp::new().await;
    let line = app.line("100", None).await;
    app.rate(line, data(&app, "IT", GB)).await;
    let page = app.signed_in(line).await.get("/travel?country=IT").await;
    page.says("Data Stopped").says("This month €60.00 Stops at €60.00");
    assert!(page.body.contains("/services/spending-limit"));
}

#[tokio::test]
async fn fair_use_shows_days_and_share_long_before_a_warning() {
    let app = TestApp::new().await;
    let line = app.line("10", Some("plus")).await;
    for country in ["AT", "IT", "IT", "IT"] {
        app.wait(TimeDelta::days(1));
        app.rate(line, data(&app, country, MB)).await;
    }
    (app.signed_in(line).await.get("/travel").await)
        .says("All clear Days in the EU 3 of 60 allowed in 4 months Share of your use 75%");
}

#[tokio::test]
async fn every_country_abroad_has_an_answer_and_is_sorted_by_its_name() {
    let app = TestApp::new().await;
    let line = lines::example_line(&app.accounts, "prepaid-base", None).unwrap();
    for &country in app.accounts.catalogue().countries.keys() {
        assert!(line.outlook(country).unwrap().is_ok(), "{country}");
    }
    let mut browser = app.browser();
    browser.language = "de";
    browser.get("/travel").await.says("Afghanistan Ägypten Ålandinseln Albanien");
    for code in ["", "AT", "ZZ", "Italy"] {
        let page = browser.get(&format!("/travel?country={code}")).await;
        assert_eq!(page.status, StatusCode::UNPROCESSABLE_ENTITY, "{code}");
    }
}

#[tokio::test]
async fn northern_cyprus_is_found_and_priced_as_the_networks_that_serve_it() {
    let app = TestApp::new().await;
    let browser = app.browser();
    let name = "Northern Cyprus (priced as Türkiye)";
    for path in ["/travel", "/prices"] {
        assert!(browser.get(path).await.says(name).body.contains("value=\"CY-TR\""));
    }
    browser.get("/prices").await.says(&format!("{name}, "));
    browser.get("/travel?country=CY-TR").await.says("Zone 3 Türkiye").says("€1.596");
    browser.get("/travel?country=CY").await.says("Other prices in Northern Cyprus");
}
