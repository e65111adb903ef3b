//! Handing in a SIM's registration, and proof of the tie.

use accounts::{Document, Verdict, ordering};
use reqwest::{Method, header};

use crate::test_app::{Browser, Page, TestApp};

const REGISTRATION: &str = "/services/registration";
const TIE: &str = "/services/tie";
const SCAN: &[u8] = b"%PDF-1.7 a scan";
const PERSON: &[(&str, &str)] = &[("name", "Ana Đorđević"), ("born", "1990-02-28")];

/// Sends the page's form as a browser does, which includes an empty part if no file was chosen.
async fn upload(browser: &Browser, page: &Page, typed: &[(&str, &str)], file: &[u8]) -> Page {
    let head = |name: &str| format!("--cut\r\nContent-Disposition: form-data; name=\"{name}\"");
    let mut body = Vec::new();
    for (name, value) in page.form(&page.path, typed) {
        body.extend(format!("{}\r\n\r\n{value}\r\n", head(&name)).bytes());
    }
    body.extend(format!("{}; filename=\"scan.pdf\"\r\n\r\n", head("document")).bytes());
    body.extend([file, b"\r\n--cut--\r\n"].concat());
    let request = browser.request(Method::POST, &page.path).body(body);
    browser.send(request.header(header::CONTENT_TYPE, "multipart/form-data; boundary=cut")).await
}

#[tokio::test]
async fn a_sim_is_registered_and_then_its_tie_proven_once_staff_have_seen_the_files() {
    let app = TestApp::new().await;
    let line = app
        .line_with("0", None, |line| (line.opening.registered, line.opening.tie) = (false, false))
        .await;
    let browser = app.signed_in(line).await;
    browser.get(TIE).await.says("Register your SIM first.");

    for (path, typed, settled) in
        [(REGISTRATION, PERSON, "is registered."), (TIE, &[("kind", "studies")], "is proven.")]
    {
        let (form, other_tab) = (browser.get(path).await, browser.get(path).await);
        for _ in 0..2 {
            upload(&browser, &form, typed, SCAN).await.says("We will check it").says("In progress");
        }
        upload(&browser, &other_tab, typed, SCAN).await.says("We are still checking");
        let case = app.latest_case(line).await.number;
        assert_eq!(ordering::document(&app.accounts, line, case).await.unwrap().into_bytes(), SCAN);
        ordering::close_case(&app.accounts, line, case, Verdict::Done, None).await.unwrap();
        browser.get(path).await.says(settled);
    }
    assert_eq!(ordering::cases(&app.accounts, line, 9).await.unwrap().len(), 2);
    assert!(app.status(line).await.tie);
}

#[tokio::test]
async fn a_file_that_is_missing_too_large_or_of_another_kind_is_refused_by_its_cause() {
    let app = TestApp::new().await;
    let line = app.line_with("0", None, |line| line.opening.registered = false).await;
    let browser = app.signed_in(line).await;
    let form = browser.get(REGISTRATION).await;
    let large = [SCAN, &vec![0; Document::MOST_BYTES]].concat();
    for (file, advice) in
        [(&b""[..], "Choose a file."), (b"<html>", "not a JPEG"), (&large, "larger than 8 MB")]
    {
        let page = upload(&browser, &form, PERSON, file).await;
        assert!(page.says(advice).body.contains("value=\"Ana Đorđević\""));
    }
    let unborn = [PERSON[0], ("born", "2027-01-01")];
    upload(&browser, &form, &unborn, SCAN).await.says("Enter your date of birth");
    assert_eq!(ordering::cases(&app.accounts, line, 9).await.unwrap(), []);
}
