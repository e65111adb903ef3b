use std::time::{Duration, Instant};

use accounts::{Purpose, Recipient, auth};
use axum::http::{StatusCode, Uri};
use gateways::delivery::{self, Sms};
use tokio::net::TcpListener;

use super::kannel::{self, DENIED, Kannel, PASSWORD, Received};
use super::mail::MailServer;
use super::{Operator, logged, number};

#[tokio::test]
async fn every_character_arrives_intact_in_short_texts_and_long() {
    let kannel = Kannel::start().await;
    let gateway = delivery::Kannel::new(kannel.url.parse().unwrap(), ("takt", PASSWORD), "Takt");
    let gateway = gateway.unwrap();
    let texts = [
        ("Grüße: ÄÖÜ äöü ß € 9,90 + 20 % & a=b?".to_owned(), 1),
        ("£¥èéùìòØøÅåΔΦΓΛΩΠΨΣΘΞÆæÉ¤¡Ñ§¿ñà ^{}\\[~]|@$_".to_owned(), 1),
        ("Đorđević, Şahin, Curaçao: € 5 😀".to_owned(), 1),
        ("ü".repeat(158) + "€", 1),
        ("ü".repeat(152) + "€ an der Grenze", 2),
        ("Grüße um € 12, ".repeat(30) + "Ende", 4),
        ("Đorđević € 😀 ".repeat(14) + "Ende", 3),
    ];
    for (reference, (text, pieces)) in (0..).zip(texts) {
        // 32 and 43 are a space and a plus, which an address must not confuse.
        let sms = Sms {
            to: number(0),
            text: &text,
            reference: [1, 2, 3, 4, 32, 43, 255][reference],
            urgent: false,
        };
        gateway.send(&sms).await.unwrap();
        let expected = Received { from: "Takt".into(), to: "+436761234000".into(), text, pieces };
        assert_eq!(kannel.receives(reference + 1).await[reference], expected);
    }
}

#[tokio::test]
async fn a_code_and_a_notice_reach_the_phone_and_a_refused_one_reaches_staff() {
    let (kannel, operator) = (Kannel::start().await, Operator::new().await);
    let (line, denied) = (operator.line(None).await, operator.line(None).await);
    assert_eq!(denied.to_string(), DENIED);
    let server = operator.serve(&kannel.settings());

    let challenge = operator.send_code(line, Recipient::Sim).await;
    let code = kannel.receives(1).await[0].text[..6].to_owned();
    let proven = auth::check_code(&operator.accounts, &challenge, &code, Purpose::SignIn).await;
    assert_eq!(proven.unwrap().0, line);

    operator.top_up(line).await;
    let notice = &kannel.receives(2).await[1].text;
    assert!(notice.contains("€ 105,00"), "{notice}");

    operator.top_up(denied).await;
    let error = operator.failed(1).await.remove(0).error.unwrap();
    assert_eq!(error, "Kannel answered 400: Number(s) has/have been denied");
    let log = server.log();
    assert!(!log.contains("k4nnel") && !log.contains("1234000") && !log.contains("Ihr Code"));
}

#[tokio::test]
async fn no_failure_tells_the_password_the_code_or_the_number() {
    let kannel = Kannel::start().await;
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let proxy = format!("http://{}", listener.local_addr().unwrap());
    let echo = async |asked: Uri| (StatusCode::BAD_GATEWAY, format!("cannot get {asked}"));
    tokio::spawn(axum::serve(listener, axum::Router::new().fallback(echo)).into_future());
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let hangs_up = format!("http://{}", listener.local_addr().unwrap());
    tokio::spawn(async move { while listener.accept().await.is_ok() {} });

    for (url, cause) in [
        (&kannel.url, "Kannel answered 403: Authorization failed"),
        (&proxy, "Kannel answered 502 Bad Gateway"),
        (&hangs_up, "Kannel did not answer: "),
    ] {
        let operator = Operator::new().await;
        operator.send_code(operator.line(None).await, Recipient::Sim).await;
        let mut server = operator.serve(&kannel::settings(url, "hunter2"));
        logged(&server, cause).await;
        server.stop();
        let (code, error) = operator.postponed_code().await;
        assert!(error.starts_with(cause), "{error}");
        let log = server.log();
        // Without each line's time, whose microseconds may be any six digits.
        let events: String =
            log.lines().filter_map(|line| Some(line.split_once("level")?.1)).collect();
        for secret in ["hunter2", &code, "1234000"] {
            assert!(!error.contains(secret) && !events.contains(secret), "{error}\n{log}");
        }
    }
}

#[tokio::test]
async fn a_hanging_sms_service_holds_up_neither_mail_nor_its_claim_nor_the_stop() {
    let hanging = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("http://{}", hanging.local_addr().unwrap());
    let operator = Operator::new().await;
    let mail = MailServer::start(&operator, "starttls").await;
    let line = operator.line(Some("own@example.org")).await;
    let mut server = operator.serve(&(kannel::settings(&url, PASSWORD) + &mail.settings()));

    operator.send_code(line, Recipient::Sim).await;
    let _first_try = hanging.accept().await.unwrap();
    operator.send_code(line, Recipient::ConfirmedEmail).await;
    mail.receives(1).await;
    assert!(!server.log().contains("no answer within"));

    logged(&server, "no answer within 15s").await;
    let _second_try = hanging.accept().await.unwrap();
    let told = Instant::now();
    assert!(server.stop().success());
    assert!(told.elapsed() < Duration::from_secs(14), "{:?}", told.elapsed());
    assert_eq!(operator.postponed_code().await.1, "no answer before Takt stopped");
}
