//! Notices and codes as SMS.

use accounts::{Accounts, Channel, Content, Outgoing};
use anyhow::{Context, Result};
use gateways::delivery::{Kannel, Sms};
use url::Url;

use super::Sender;
use crate::config;
use crate::formats::messages;

pub(super) struct SmsSender {
    gateway: Kannel,
    portal: Option<Url>,
}

impl SmsSender {
    pub fn new(settings: &config::Sms, portal: Option<Url>) -> Result<Self> {
        let account = (settings.username.as_str(), settings.password.expose());
        Ok(Self {
            gateway: Kannel::new(settings.url.clone(), account, &settings.sender.0)?,
            portal,
        })
    }
}

impl Sender for SmsSender {
    const CHANNEL: Channel = Channel::Sms;

    async fn deliver(&self, accounts: &Accounts, outgoing: &Outgoing) -> Result<()> {
        let words = messages::in_words(accounts, outgoing, self.portal.as_ref())
            .await?
            .context("an SMS has no words")?;
        let sms = Sms {
            to: outgoing.line,
            text: &words.sms(),
            reference: outgoing.id.to_le_bytes()[0],
            urgent: matches!(outgoing.message.content, Content::Code { .. }),
        };
        Ok(self.gateway.send(&sms).await?)
    }
}
