use std::collections::BTreeMap;

use charging::catalogue::FILES;
use charging::{Catalogue, Kind, Record};
use reqwest::StatusCode;

use crate::test_app::{TestApp, euros};

#[tokio::test]
async fn the_price_shown_is_the_price_taken_and_asking_takes_nothing() {
    let app = TestApp::new().await;
    let line = app.line("10", Some("klax-unlimited")).await;
    let browser = app.signed_in(line).await;
    (browser.get("/prices?number=%2B44+20+7183+8750&minutes=1&seconds=1").await)
        .says("This would cost €0.456")
        .says("2 × €0.228");
    assert_eq!(app.credit(line).await, euros("10"));

    let peer = "+442071838750".parse().ok();
    app.rate(line, Record { peer, ..Record::new(app.accounts.now(), Kind::Call, 61) }).await;
    assert_eq!(app.credit(line).await, euros("9.544"));
}

#[tokio::test]
async fn a_visitor_gets_the_answer_for_the_plan_they_pick() {
    let app = TestApp::new().await;
    let browser = app.browser();
    for (query, answer) in [
        ("number=004915123456789", "Minutes abroad (KLAX Unlimited) 1 min"),
        ("number=06641234567&plan=prepaid-base", "cost €0.09 Austria · incl. VAT · Example price"),
        ("number=004915123456789&plan=business-small-vpn", "cost €0.19 Germany · excl. VAT"),
        ("number=112&country=US", "This would be Free"),
        ("number=0900123456&minutes=3", "This would cost at most €10.92"),
        ("number=0900123456&minutes=45", "This would end after 30 min"),
        ("number=0900123456&minutes=45", "at most €109.20"),
        ("number=0810123456&kind=sms", "at most €0.10"),
        ("number=090105123&kind=sms", "This would cost €0.50"),
        ("number=06641234567&kind=mms&kilobytes=31", "This would cost €0.80"),
        ("kind=call-in&country=CH&minutes=2", "This would cost €0.816"),
        ("kind=data&country=US", "This would not go through now"),
        ("kind=data&megabytes=20000&plan=prepaid-base.start", "This would end after 10 GB"),
        ("kind=data&country=CH&plan=business-small-vpn", "This would cost €50.00"),
        ("number=999", "This number is not in our price list"),
    ] {
        browser.get(&format!("/prices/answer?{query}")).await.says(answer);
    }
}

#[tokio::test]
async fn it_says_where_credit_would_end_a_call() {
    let app = TestApp::new().await;
    let browser = app.signed_in(app.line("0.20", None).await).await;
    (browser.get("/prices?number=06641234567&minutes=5").await)
        .says("This would cost €0.45")
        .says("This would end after 2 min Your credit does not cover it.");
}

#[tokio::test]
async fn a_mistake_is_named_beside_its_field() {
    let app = TestApp::new().await;
    for (query, field) in [
        ("number=", "number"),
        ("number=%3Cb%3E", "number"),
        ("number=66412345678", "number"),
        ("number=112&minutes=0", "minutes"),
        ("number=112&seconds=-1", "seconds"),
        ("kind=data&megabytes=18446744073709551615", "megabytes"),
        ("number=112&country=ZZ", "country"),
    ] {
        let page = app.browser().get(&format!("/prices?{query}")).await;
        assert_eq!(page.status, StatusCode::UNPROCESSABLE_ENTITY, "{query}");
        assert!(page.body.contains(&format!("id=\"{field}-error\"")), "{query}");
    }
}

#[tokio::test]
async fn the_list_gives_each_tariff_on_its_own_basis_and_the_law_beside_the_contract() {
    let app = TestApp::new().await;
    (app.browser().get("/prices").await)
        .says("Plus Example price €14.90 for 28 days")
        .says("KLAX Unlimited €29.90 for 28 days")
        .says("€20.99 a month, excl. VAT")
        .says("Prepaid tariff, all prices incl. VAT")
        .says("€0.0228 a minute By contract €0.0264 · by EU law at most €0.0228")
        .says("Countries: Andorra, Faroe Islands, Switzerland.")
        .says("€3.00 Then free for 24 hours")
        .says("Free €9.00 by contract; we charge what the law allows");
    (app.browser().get("/prices?list=business-small-vpn").await)
        .says("all prices excl. VAT")
        .says("€2.50 Then free for 24 hours")
        .says("Data €0.50 per 100 KB Example price");
}

#[tokio::test]
async fn a_change_to_the_catalogue_shows_with_no_change_of_code() {
    let files = FILES.map(|(name, text)| {
        let text = text
            .replace("fee = \"29.90\"", "fee = \"31.40\"")
            .replace("AD CH FO", "AD CH FO JP")
            .replace("[add-on.world-data]", "[add-on.globetrotter]");
        (name.to_owned(), text)
    });
    let app = TestApp::with_catalogue(Catalogue::with_files(&BTreeMap::from(files)).unwrap()).await;
    (app.browser().get("/prices").await)
        .says("KLAX Unlimited €31.40")
        .says("Andorra, Faroe Islands, Japan, Switzerland.");
    let japan = app.browser().get("/travel?country=JP").await;
    assert!(japan.says("Zone 2 Japan").body.contains("/packages/book?product=globetrotter"));
}
