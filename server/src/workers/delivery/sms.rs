//! Notices and codes as SMS.

use accounts::{Accounts, Channel, Content, Outgoing};
use anyhow::{Context, Result};
use gateways::delivery::{Kannel, Sms};

use super::Sender;
use crate::config;
use crate::formats::messages;

pub(super) struct SmsSender(Kannel);

impl SmsSender {
    pub fn new(settings: &config::Sms) -> Result<Self> {
        let account = (settings.username.as_str(), settings.password.expose());
        Ok(Self(Kannel::new(settings.url.clone(), account, &settings.sender.0)?))
    }
}

impl Sender for SmsSender {
    const CHANNEL: Channel = Channel::Sms;

    async fn deliver(&self, accounts: &Accounts, outgoing: &Outgoing) -> Result<()> {
        let words = messages::in_words(accounts, outgoing).await?.context("an SMS has no words")?;
        let sms = Sms {
            to: outgoing.line,
            text: &words.sms(),
            reference: outgoing.id.to_le_bytes()[0],
            urgent: matches!(outgoing.message.content, Content::Code { .. }),
        };
        Ok(self.0.send(&sms).await?)
    }
}
