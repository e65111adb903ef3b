//! What `scripts/dev` asks of a debug build.
#![cfg(debug_assertions)]

use crate::server::get;
use crate::takt::Takt;

const CHECKOUT: [(&str, &str); 1] = [("TAKT_DEV_CHECKOUT", "checkout")];

fn with_checkout() -> Takt {
    let takt = Takt::on_sqlite();
    takt.write("checkout/style/new.css", ".from-disk { color: red }");
    takt.write("checkout/crates/words/locales/de/new.ftl", "site-description = Von der Platte");
    takt.write("checkout/crates/words/locales/en/new.ftl", "site-description = From the disk");
    takt
}

/// The page, its stylesheet, and the status of the address that the reload script asks.
async fn look_at(origin: &str) -> (String, String, u16) {
    let (_, page) = get(&format!("{origin}/sign-in")).await;
    let stylesheet = page.split('"').find(|value| value.ends_with(".css")).unwrap();
    let (_, css) = get(&format!("{origin}{stylesheet}")).await;
    (page, css, get(&format!("{origin}/dev/process")).await.0)
}

#[tokio::test]
async fn the_demo_takes_styles_and_translations_from_a_checkout_and_reloads_its_pages() {
    let takt = with_checkout();
    let server = takt.start("demo", &[], &CHECKOUT);
    let (page, css, status) = look_at(&server.origin).await;
    assert!(page.contains("Von der Platte") && page.contains("/dev/reload.js"), "{page}");
    assert!(css.contains(".from-disk"), "{css}");
    assert_eq!(status, 200);
}

#[tokio::test]
async fn serve_reads_no_checkout_and_has_no_reload() {
    let takt = with_checkout();
    let server = takt.serve(&[], &CHECKOUT);
    let (page, css, status) = look_at(&server.origin).await;
    assert!(!page.contains("Von der Platte") && !page.contains("/dev/"), "{page}");
    assert!(!css.contains(".from-disk"));
    assert_eq!(status, 404);
}

#[test]
fn a_fault_in_a_translation_is_named_with_its_file_and_line() {
    let takt = with_checkout();
    takt.write("checkout/crates/words/locales/en/new.ftl", "good = Yes\nbad = }\n");
    let output = takt.command(&["demo"]).envs(CHECKOUT).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("en/new.ftl:2: "), "{output:?}");
}
