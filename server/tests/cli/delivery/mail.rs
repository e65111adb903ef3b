use std::process::Command;

use accounts::{Channels, Recipient, lines};
use gateways::delivery::{Mail, Security, Smtp, Undelivered};
use serde_json::{Value, json};

use super::{Operator, Program, logged};
use crate::server::eventually;

pub struct MailServer {
    program: Program,
    port: u16,
}

impl MailServer {
    /// Its certificate lies where [`Operator::serve`] trusts it.
    pub async fn start(operator: &Operator, security: &str) -> Self {
        let folder = operator.takt.database.folder();
        let certify = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test \
                       -addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE \
                       -keyout key.pem -out certificate.pem";
        let made = Command::new("openssl").args(certify.split(' ')).current_dir(folder).output();
        assert!(made.as_ref().unwrap().status.success(), "{made:?}");

        let mut python = Command::new("/usr/bin/python3");
        python.args(["-c", include_str!("mail_server.py"), security]).current_dir(folder);
        let mut program = Program::start(&mut python, folder.join("aiosmtpd.log"));
        program.says("port ").await;
        let port = program.lines().iter().find_map(|line| line.strip_prefix("port ")?.parse().ok());
        Self { program, port: port.unwrap() }
    }

    pub fn settings(&self) -> String {
        format!(
            "[mail]\nhost = '127.0.0.1'\nport = {}\nfrom = 'portal@example.org'\n\
             username = 'takt'\npassword = 'smtp-secret'\n",
            self.port
        )
    }

    fn received(&self) -> Vec<Value> {
        self.program.lines().iter().filter_map(|line| serde_json::from_str(line).ok()).collect()
    }

    pub async fn receives(&self, count: usize) -> Vec<Value> {
        eventually("the mail arrives", async || self.received().len() >= count).await;
        self.received()
    }
}

#[tokio::test]
async fn a_notice_arrives_over_tls_with_its_umlauts() {
    for (security, key) in [("starttls", ""), ("implicit", "tls = 'implicit'")] {
        let operator = Operator::new().await;
        let mail = MailServer::start(&operator, security).await;
        let line = operator.line(Some("own@example.org")).await;
        lines::set_alerts(
            &operator.accounts,
            line,
            Default::default(),
            Channels { sms: false, mail: true },
        )
        .await
        .unwrap();
        operator.top_up(line).await;
        let server =
            operator.serve(&format!("operator.name = 'Grün Mobil'\n{}{key}", mail.settings()));

        let seen = mail.receives(1).await.remove(0);
        assert_eq!([&seen["tls"], &seen["authenticated"]], [true, true]);
        assert_eq!(seen["recipients"], json!(["own@example.org"]));
        assert_eq!(seen["headers"]["from"], "Grün Mobil <portal@example.org>");
        assert_eq!(seen["headers"]["auto-submitted"], "auto-generated");
        for words in ["€\u{a0}105,00", &line.national(), "Grün Mobil"] {
            assert!(seen["text"].as_str().unwrap().contains(words), "{seen}");
        }
        assert!(!server.log().contains("smtp-secret"));
    }
}

#[tokio::test]
async fn a_mail_about_an_order_links_to_it() {
    let operator = Operator::new().await;
    let mail = MailServer::start(&operator, "starttls").await;
    let line = operator.line(Some("own@example.org")).await;
    let order = charging::ServiceOrder::Plain(charging::Service::BarData);
    operator.order(line, charging::Command::Order { order }).await;
    let _server =
        operator.serve(&format!("public-url = 'https://portal.example.org'\n{}", mail.settings()));
    let seen = mail.receives(1).await.remove(0);
    let link = format!(" https://portal.example.org/services/orders?case=1&line={}", line.key());
    assert!(seen["text"].as_str().unwrap().contains(&link), "{seen}");
}

#[tokio::test]
async fn a_server_without_tls_or_with_an_untrusted_certificate_gets_nothing() {
    for (security, cause) in [("none", "STARTTLS is not supported"), ("starttls", "certificate")] {
        let operator = Operator::new().await;
        let mail = MailServer::start(&operator, security).await;
        std::fs::remove_file(operator.takt.database.folder().join("certificate.pem")).unwrap();
        let line = operator.line(Some("own@example.org")).await;
        operator.send_code(line, Recipient::ConfirmedEmail).await;
        let server = operator.serve(&mail.settings());
        logged(&server, "no mail could be sent").await;
        let log = server.log();
        assert!(
            log.lines().any(|line| line.contains("no mail could") && line.contains(cause)),
            "{log}"
        );
        assert!(mail.received().is_empty());
    }
}

#[tokio::test]
async fn a_mail_that_is_put_off_comes_again_under_its_id_and_a_refused_one_does_not() {
    let operator = Operator::new().await;
    let mail = MailServer::start(&operator, "starttls").await;
    for address in ["greylisted@example.org", "unknown@example.org", "own@example.org"] {
        operator.send_code(operator.line(Some(address)).await, Recipient::ConfirmedEmail).await;
    }
    let server = operator.serve(&mail.settings());

    let seen = mail.receives(3).await;
    let ids = |to: &str| -> Vec<_> {
        let own = seen.iter().filter(|mail| mail["recipients"][0] == to);
        own.map(|mail| mail["headers"]["message-id"].as_str().unwrap()).collect()
    };
    let (twice, once) = (ids("greylisted@example.org"), ids("own@example.org"));
    assert!(twice[0] == twice[1] && twice[0] != once[0] && once[0].ends_with("@example.org>"));
    let refused = operator.failed(1).await.remove(0);
    assert_eq!(refused.error.unwrap(), "the mail server refused the mail with 550");
    assert!(refused.attempts == 1 && !server.log().contains("unknown@"));
}

#[tokio::test]
async fn text_stays_text_and_adds_no_header() {
    let operator = Operator::new().await;
    let server = MailServer::start(&operator, "none").await;
    let from = "portal@example.org".parse::<gateways::delivery::Sender>().unwrap();
    let from = from.or_named("Takt\r\nX-Name: 1");
    let smtp = Smtp::new(("127.0.0.1", Some(server.port)), Security::None, None, from).unwrap();
    let mail = Mail {
        id: "1",
        date: operator.accounts.now(),
        to: "own@example.org",
        subject: "Für Şahin\r\nBcc: other@example.org",
        text: "X-Body: 1\n.\nQUIT\n",
    };
    smtp.send(&mail).await.unwrap();
    for to in ["own@example.org\r\nBcc: other@example.org", "own@example.org, other@example.org"] {
        assert!(matches!(smtp.send(&Mail { to, ..mail }).await, Err(Undelivered::Final(_))));
    }

    let [seen] = &server.receives(1).await[..] else { panic!("more than one mail") };
    assert_eq!(seen["recipients"], json!(["own@example.org"]));
    assert_eq!(seen["headers"]["subject"], "Für Şahin  Bcc: other@example.org");
    assert!(["bcc", "x-name", "x-body"].iter().all(|name| seen["headers"][name].is_null()));
    assert_eq!(seen["text"].as_str().unwrap().trim_end(), "X-Body: 1\r\n.\r\nQUIT");
}
