//! Orders for the network as webhooks, and what their answers do to the case.

use accounts::{
    Accounts, Case, CaseKind, CaseStatus, Channel, Content, Error, Outgoing, Verdict, ordering,
};
use anyhow::{Result, bail};
use charging::{ServiceOrder, calendar};
use gateways::delivery::{Answer, Receiver, Webhook};
use serde_json::{Value, json};

use super::{Sender, public_id};
use crate::config;

pub(super) struct NetworkSender(Receiver);

impl NetworkSender {
    pub fn new(settings: &config::Network) -> Result<Self> {
        Ok(Self(Receiver::new(settings.url.clone(), settings.secret.clone())?))
    }
}

impl Sender for NetworkSender {
    const CHANNEL: Channel = Channel::Network;

    async fn deliver(&self, accounts: &Accounts, outgoing: &Outgoing) -> Result<()> {
        let Content::Network { case } = outgoing.message.content else {
            bail!("a message for the network holds no order");
        };
        let id = format!("msg_{}", public_id(accounts, outgoing).await?);
        let case = ordering::case(accounts, outgoing.line, case).await?;
        // Staff have closed it since it was claimed.
        if case.status != CaseStatus::Open {
            return Ok(());
        }
        let webhook = Webhook { id: &id, now: accounts.now(), body: &payload(&case).to_string() };
        let (verdict, note) = match self.0.send(&webhook).await? {
            Answer::Accepted => return Ok(()),
            Answer::Done { note } => (Verdict::Done, note),
            Answer::Failed { note } => (Verdict::Failed, note),
        };
        let close = |note| ordering::close_case(accounts, case.line, case.number, verdict, note);
        let closed = match close(note.as_deref()).await {
            Err(Error::Invalid { field: "note" }) => {
                tracing::warn!(id, "the receiver's note is too long or not text, and is left out");
                close(None).await
            }
            closed => closed,
        };
        if matches!(closed, Err(Error::AlreadyClosed)) {
            tracing::error!(id, ?verdict, "the receiver contradicts how staff closed an order");
            return Ok(());
        }
        Ok(closed?)
    }
}

/// Every order has every field, so that a receiver needs one schema.
fn payload(case: &Case) -> Value {
    let (mut when, mut to, mut device, mut address) = (None, None, None, None);
    match &case.matter {
        CaseKind::Order { order, particulars } => {
            address = particulars.address.as_deref();
            match order {
                ServiceOrder::Forward { when: kind, to: number } => {
                    (when, to) = (Some(*kind), Some(number));
                }
                ServiceOrder::Esim { device: name } => device = Some(name),
                _ => {}
            }
        }
        CaseKind::Lift { when: kind, .. } => when = *kind,
        _ => {}
    }
    let lifts = matches!(case.matter, CaseKind::Lift { .. });
    json!({
        "type": if lifts { "service.lifted" } else { "service.ordered" },
        "timestamp": calendar::rfc3339(case.opened),
        "data": {
            "line": case.line,
            "case": case.number,
            "service": case.matter.service(),
            "when": when,
            "to": to,
            "device": device,
            "address": address,
        },
    })
}
