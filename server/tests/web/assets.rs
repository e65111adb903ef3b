use reqwest::Method;
use takt::config::Config;
use testing::Database;

use crate::test_app::{Browser, Page, TestApp};

fn asset<'a>(page: &'a Page, extension: &str) -> &'a str {
    let found = page
        .body
        .split('"')
        .find(|value| value.starts_with("/assets/") && value.ends_with(extension));
    found.unwrap_or_else(|| panic!("no {extension} in {}", page.body))
}

async fn compressed_size(browser: &Browser, path: &str) -> usize {
    let response =
        browser.request(Method::GET, path).header("accept-encoding", "gzip").send().await.unwrap();
    assert_eq!(response.headers()["content-encoding"], "gzip");
    response.bytes().await.unwrap().len()
}

#[tokio::test]
async fn the_overview_is_readable_after_14_kb_and_its_islands_fit_in_120() {
    let app = TestApp::new().await;
    let browser = app.signed_in(app.line("5", Some("klax-unlimited")).await).await;
    let page = browser.get("/").await;
    let readable = compressed_size(&browser, "/").await
        + compressed_size(&browser, asset(&page, ".css")).await;
    let islands = compressed_size(&browser, asset(&page, ".wasm")).await;
    assert!(readable <= 14_000 && islands <= 120_000, "{readable} and {islands} bytes");
}

#[tokio::test]
async fn another_colour_is_another_address_so_assets_can_be_kept_for_ever() {
    let settings = Config::read("operator.colour = '#5B21B6'", []).unwrap();
    let (plain, purple) = (TestApp::new().await, TestApp::with(Database::sqlite(), settings).await);
    let (plain_page, purple_page) =
        (plain.browser().get("/").await, purple.browser().get("/").await);
    assert_ne!(asset(&plain_page, ".css"), asset(&purple_page, ".css"));

    let stylesheet = purple.browser().get(asset(&purple_page, ".css")).await;
    assert!(stylesheet.body.contains("--brand:#5b21b6"));
    assert!(stylesheet.header("cache-control").contains("immutable"));
}
