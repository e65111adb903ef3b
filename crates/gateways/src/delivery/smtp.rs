//! Mail through an SMTP server.

use std::str::FromStr;

use charging::Timestamp;
use lettre::message::Mailbox;
use lettre::message::header::{ContentType, HeaderName, HeaderValue};
use lettre::transport::smtp::{self, authentication::Credentials};
use lettre::{Address, AsyncSmtpTransport, AsyncTransport, Message, Tokio1Executor};
use serde::Deserialize;

use super::Undelivered;

type Transport = AsyncSmtpTransport<Tokio1Executor>;

/// The replies that are about Takt's account or about TLS, not about the mail (RFC 4954, 6).
const WRONG_ACCOUNT: [u16; 4] = [530, 534, 535, 538];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Security {
    /// On port 587. A server that does not offer it gets nothing.
    #[default]
    Starttls,
    /// TLS from the first byte, on port 465.
    Implicit,
    /// On port 25.
    None,
}

/// `portal@example.org`, or `Name <portal@example.org>`.
#[derive(Clone, Debug)]
pub struct Sender(Mailbox);

impl FromStr for Sender {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        text.parse().map(Self).map_err(|_| "expected an address such as portal@example.org")
    }
}

impl Sender {
    pub fn or_named(self, name: &str) -> Self {
        Self(Mailbox::new(self.0.name.or_else(|| Some(one_line(name))), self.0.email))
    }
}

#[derive(Debug)]
pub struct Mail<'a> {
    /// The left half of the `Message-ID`: letters and digits, the same on every try.
    pub id: &'a str,
    pub date: Timestamp,
    pub to: &'a str,
    pub subject: &'a str,
    pub text: &'a str,
}

#[derive(Debug)]
pub struct Smtp {
    transport: Transport,
    from: Mailbox,
}

impl Smtp {
    pub fn new(
        (host, port): (&str, Option<u16>),
        security: Security,
        account: Option<(&str, &str)>,
        Sender(from): Sender,
    ) -> Result<Self, smtp::Error> {
        let mut transport = match security {
            Security::Starttls => Transport::starttls_relay(host)?,
            Security::Implicit => Transport::relay(host)?,
            Security::None => Transport::builder_dangerous(host),
        };
        if let Some(port) = port {
            transport = transport.port(port);
        }
        if let Some((username, password)) = account {
            transport = transport.credentials(Credentials::new(username.into(), password.into()));
        }
        Ok(Self { transport: transport.build(), from })
    }

    pub async fn send(&self, mail: &Mail<'_>) -> Result<(), Undelivered> {
        let malformed = || Undelivered::Final("the mail address is malformed".into());
        let message = self.message(mail).ok_or_else(malformed)?;
        self.transport.send(message).await.map(drop).map_err(|error| undelivered(&error))
    }

    fn message(&self, mail: &Mail<'_>) -> Option<Message> {
        let to: Address = one_line(mail.to).parse().ok()?;
        // Keeps out-of-office replies away (RFC 3834, 5).
        let automatic = HeaderName::new_from_ascii_str("Auto-Submitted");
        Message::builder()
            .message_id(Some(format!("<{}@{}>", mail.id, self.from.email.domain())))
            .date(mail.date.into())
            .from(self.from.clone())
            .to(to.into())
            .subject(one_line(mail.subject))
            .raw_header(HeaderValue::new(automatic, "auto-generated".into()))
            .raw_header(HeaderValue::new(
                HeaderName::new_from_ascii_str("MIME-Version"),
                "1.0".into(),
            ))
            .header(ContentType::TEXT_PLAIN)
            .body(mail.text.to_owned())
            .ok()
    }
}

fn one_line(text: &str) -> String {
    text.replace(char::is_control, " ")
}

/// Of a reply it keeps the code alone, since servers like to quote the recipient.
fn undelivered(error: &smtp::Error) -> Undelivered {
    match error.status().map(u16::from) {
        Some(code) if WRONG_ACCOUNT.contains(&code) => Undelivered::Passing(format!(
            "the mail server answered {code}: it wants another account, or TLS"
        )),
        Some(code) if error.is_permanent() => {
            Undelivered::Final(format!("the mail server refused the mail with {code}"))
        }
        Some(code) => Undelivered::Passing(format!("the mail server put the mail off with {code}")),
        None if error.is_response() => {
            Undelivered::Passing("the mail server's answer is not SMTP".into())
        }
        None => Undelivered::Passing(format!("no mail could be sent: {error}")),
    }
}
