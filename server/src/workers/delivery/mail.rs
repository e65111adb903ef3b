//! Notices and codes as mail.

use accounts::{Accounts, Channel, Content, Outgoing};
use anyhow::{Context, Result};
use gateways::delivery::{Mail, Smtp};
use url::Url;
use words::t;

use super::{Sender, public_id};
use crate::config::{self, Config};
use crate::formats::messages;

pub(super) struct MailSender {
    server: Smtp,
    signature: String,
    portal: Option<Url>,
}

impl MailSender {
    pub fn new(settings: &config::Mail, config: &Config) -> Result<Self> {
        let issuer = config.issuer();
        let from = settings.from.clone().or_named(&issuer.name);
        let portal = config.public_url.as_ref().map(ToString::to_string).unwrap_or_default();
        let lines =
            [issuer.name, issuer.contact, portal].into_iter().filter(|line| !line.is_empty());
        Ok(Self {
            server: Smtp::new(
                (&settings.host, settings.port),
                settings.tls,
                settings.account()?,
                from,
            )?,
            signature: lines.collect::<Vec<_>>().join("\n"),
            portal: config.public_url.clone(),
        })
    }
}

impl Sender for MailSender {
    const CHANNEL: Channel = Channel::Mail;

    async fn deliver(&self, accounts: &Accounts, outgoing: &Outgoing) -> Result<()> {
        let message = &outgoing.message;
        let words = messages::in_words(accounts, outgoing, self.portal.as_ref())
            .await?
            .context("a mail has no words")?;
        let mut text = words.text;
        // One address may serve several lines. Beside a code, the number would complete a sign-in.
        if matches!(message.content, Content::Notice(_)) {
            let about =
                t!(message.language, "account-mail-about", number = outgoing.line.national());
            text = format!("{text}\n\n{about}");
        }
        let mail = Mail {
            id: &public_id(accounts, outgoing).await?,
            date: outgoing.created,
            to: message.address.as_deref().context("a mail has no address")?,
            subject: &words.title,
            text: &format!("{text}\n\n-- \n{}", self.signature),
        };
        Ok(self.server.send(&mail).await?)
    }
}
