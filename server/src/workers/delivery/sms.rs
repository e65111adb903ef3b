//! Notices and codes as SMS.

use accounts::{Accounts, Channel, Content, Outgoing};
use anyhow::{Context, Result};
use gateways::delivery::{Kannel, Sms};

use super::Courier;
use crate::config;
use crate::formats::messages;

pub(super) struct BySms(Kannel);

impl BySms {
    pub fn new(own: &config::Sms) -> Result<Self> {
        let account = (own.username.as_str(), own.password.expose());
        Ok(Self(Kannel::new(own.url.clone(), account, &own.sender.0)?))
    }
}

impl Courier for BySms {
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
