use takt::config::Config;
use testing::Database;

use crate::test_app::TestApp;

#[tokio::test]
async fn the_legal_pages_come_from_the_operators_settings() {
    let file = "[operator]\nlegal-name = 'Funk & Co KG'\naddress = \"Weg 1\\n8010 Graz\"\n\
                privacy-en = 'Our <officer> reads mail.'\nprivacy-de = 'Nur deutsch.'";
    let app = TestApp::with(Database::sqlite(), Config::read(file, []).unwrap()).await;
    for path in ["/imprint", "/privacy", "/accessibility"] {
        let page = app.browser().get(path).await;
        assert!(
            page.body.contains("Funk &amp; Co KG") && page.body.contains("Weg 1, 8010 Graz"),
            "{path}"
        );
        assert_eq!(page.body.contains("Our &lt;officer&gt; reads mail."), path == "/privacy");
        assert!(!page.body.contains("Nur deutsch."));
    }
}

#[tokio::test]
async fn the_title_is_the_page_and_the_operator_as_text() {
    let config = Config::read("[operator]\nname = 'Funk & </title>'", []).unwrap();
    let page = TestApp::with(Database::sqlite(), config).await.browser().get("/imprint").await;
    assert!(page.body.contains(" – Funk &amp; &lt;/title&gt;</title>"), "{}", page.body);
}
