//! SMS through Kannel's `sendsms` interface (Kannel 1.4.5 User's Guide, tables 7-16 and 7-17).

use std::fmt;

use charging::LineNumber;
use reqwest::{Client, StatusCode};
use url::Url;
use url::form_urlencoded::byte_serialize;

use super::segments::{self, Alphabet};
use super::{Endpoint, Undelivered, http};

/// How Kannel's refusals begin. Only these are quoted: a proxy's error page may repeat the request.
const REFUSALS: [&str; 5] = [
    WRONG_ACCOUNT,
    "Not routable",
    "Number(s) has/have been denied",
    "Charset or body misformed",
    "Temporal failure",
];
const WRONG_ACCOUNT: &str = "Authorization failed";

#[derive(Debug)]
pub struct Sms<'a> {
    pub to: LineNumber,
    pub text: &'a str,
    /// Joins a long text's pieces on the phone. The same on every try, and another for the next text.
    pub reference: u8,
    /// Goes before what waits in Kannel's own queue.
    pub urgent: bool,
}

pub struct Kannel {
    client: Client,
    /// With the account and the sender in its query.
    url: Url,
}

impl Kannel {
    pub fn new(
        Endpoint(mut url): Endpoint,
        (username, password): (&str, &str),
        sender: &str,
    ) -> reqwest::Result<Self> {
        if url.path() == "/" {
            url.set_path("/cgi-bin/sendsms");
        }
        let account = [("username", username), ("password", password), ("from", sender)];
        url.query_pairs_mut().extend_pairs(account);
        Ok(Self { client: crate::http_client()?, url })
    }

    /// Splits a long text itself: unless set up otherwise, Kannel cuts it off and reports success.
    pub async fn send(&self, sms: &Sms<'_>) -> Result<(), Undelivered> {
        let alphabet = Alphabet::of(sms.text);
        let coding = match alphabet {
            Alphabet::Gsm => "0",
            Alphabet::Ucs2 => "2",
        };
        let pieces = alphabet.split(sms.text);
        let count = u8::try_from(pieces.len())
            .map_err(|_| Undelivered::Final("the text is too long for an SMS".into()))?;
        for (place, text) in (1..=count).zip(pieces) {
            let (mut url, to) = (self.url.clone(), sms.to.to_string());
            url.query_pairs_mut()
                .extend_pairs([("to", &*to), ("charset", "UTF-8"), ("coding", coding)])
                .extend_pairs(sms.urgent.then_some(("priority", "1")))
                .append_pair("text", text);
            if count > 1 {
                let header = segments::header(sms.reference, count, place);
                let header = String::from_iter(byte_serialize(&header));
                url.set_query(Some(&format!("{}&udh={header}", url.query().unwrap_or_default())));
            }
            self.submit(url).await?;
        }
        Ok(())
    }

    async fn submit(&self, url: Url) -> Result<(), Undelivered> {
        let response = self.client.get(url).send().await;
        let response = response.map_err(|error| http::no_answer("Kannel", error))?;
        let (status, body) = (response.status(), http::body(response).await.unwrap_or_default());
        if status == StatusCode::ACCEPTED {
            return Ok(());
        }
        let refusal = REFUSALS.into_iter().find(|known| body.starts_with(known.as_bytes()));
        let words = match refusal {
            Some(refusal) => format!("Kannel answered {}: {refusal}", status.as_u16()),
            None => format!("Kannel answered {status}"),
        };
        let about_the_message = matches!(status, StatusCode::BAD_REQUEST | StatusCode::FORBIDDEN)
            && refusal != Some(WRONG_ACCOUNT);
        Err(if about_the_message { Undelivered::Final(words) } else { Undelivered::Passing(words) })
    }
}

impl fmt::Debug for Kannel {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Kannel").finish_non_exhaustive()
    }
}
