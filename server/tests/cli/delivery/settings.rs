use accounts::auth;
use takt::config::Config;

use super::{Operator, kannel, logged};
use crate::takt::Takt;

const MAIL: &str = "[mail]\nhost = 'mail.invalid'\nfrom = 'portal@example.org'\n";

#[tokio::test]
async fn the_start_says_what_is_off_and_how_customers_get_in() {
    let operator = Operator::new().await;
    let line = operator.line(None).await;
    let server = operator.serve("");
    for words in ["sms.url", "mail.host", "network.secret", "takt password NUMBER"] {
        logged(&server, words).await;
    }
    let issue = || operator.takt.ok(&["password", &line.national()]).trim().to_owned();
    let (first, second) = (issue(), issue());
    assert!(auth::check_password(&operator.accounts, line, &first, "test").await.is_err());
    auth::check_password(&operator.accounts, line, &second, "test").await.unwrap();
    assert_eq!(operator.takt.run(&["password", "0676 9999999"]).status, 2);
}

#[test]
fn a_half_filled_or_wrong_section_stops_the_start_and_names_its_key() {
    let takt = Takt::on_sqlite();
    let sms = kannel::settings("http://kannel.invalid", "hunter2");
    for (settings, key) in [
        (sms.replace("username = 'takt'", ""), "`username`"),
        (sms.replace("http://", ""), "sms.url"),
        (sms.replace("'Takt'", "'Österreich Mobil'"), "sms.sender"),
        (MAIL.replace('@', " "), "mail.from"),
        (format!("{MAIL}port = 70000"), "mail.port"),
        (format!("{MAIL}password = 'hunter2'"), "mail.username"),
        (format!("{MAIL}username = 'a'\npassword = 'hunter2'\ntls = 'none'"), "in clear"),
        ("[network]\nurl = 'https://network.invalid'\nsecret = 'hunter2'".into(), "network.secret"),
    ] {
        takt.write("takt.toml", &settings);
        let ran = takt.run(&["serve", "--listen", "127.0.0.1:0"]);
        assert!(
            ran.status == 2 && ran.err.contains(key) && !ran.err.contains("hunter2"),
            "{ran:?}"
        );
    }
}

#[test]
fn debug_shows_no_secret() {
    let network = "[network]\nurl = 'https://network.invalid/hunter2'\n\
                   secret = 'whsec_hunter2hunter2hunter2hunter2AAAA'";
    let sms = kannel::settings("http://kannel.invalid", "hunter2");
    let config = Config::read(&format!("{sms}{MAIL}password = 'hunter2'\n{network}"), []).unwrap();
    assert!(!format!("{config:?}").contains("hunter2"));
}
