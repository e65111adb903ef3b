//! Stripe as the provider.

use accounts::{Card, Payment, PaymentEvent, PaymentKind, PaymentStatus, Reversals};
use anyhow::{Context, Result};
use app::paths;
use async_trait::async_trait;
use gateways::stripe::{Client, Dispute, Error, Intent, IntentStatus};
use gateways::stripe::{NewSession, Refund, SessionStatus};
use url::Url;
use words::{Language, t};

use super::provider::{CHECKOUT_LASTS, Checkout, Provider, return_path};
use crate::config;

#[derive(Debug)]
pub(super) struct Stripe {
    client: Client,
    portal: Url,
}

impl Stripe {
    pub fn new(settings: &config::Stripe, portal: Url) -> Result<Self> {
        let client = Client::new(settings.api_url.clone(), settings.secret_key.clone());
        Ok(Self { client: client.context("no client for Stripe")?, portal })
    }

    async fn paid(&self, intent: &Intent) -> Result<PaymentEvent> {
        let (refunds, disputes) =
            tokio::try_join!(self.client.refunds(&intent.id), self.client.disputes(&intent.id))?;
        let disputed = |moved: fn(&Dispute) -> bool| {
            disputes.iter().filter(|dispute| moved(dispute)).map(Dispute::amount).sum()
        };
        let card = intent.saved_card().map(|(customer, method)| Card {
            customer: customer.into(),
            method: method.into(),
            label: intent.paid_with().unwrap_or_default(),
        });
        Ok(PaymentEvent {
            status: PaymentStatus::Paid,
            amount: intent.received(),
            reference: Some(intent.id.clone()),
            paid_with: intent.paid_with(),
            refunds: Reversals {
                taken: refunds.iter().map(Refund::amount).sum(),
                undone: refunds.iter().filter(|it| it.is_undone()).map(Refund::amount).sum(),
            },
            chargebacks: Reversals {
                taken: disputed(Dispute::was_withdrawn),
                undone: disputed(Dispute::was_reinstated),
            },
            card,
            ..PaymentEvent::default()
        })
    }
}

#[async_trait]
impl Provider for Stripe {
    async fn open_checkout(&self, payment: &Payment, language: Language) -> Result<Checkout> {
        let new = NewSession {
            payment: &payment.id,
            amount: payment.amount,
            description: &t!(language, "payment-description"),
            language,
            save_card: payment.kind() == PaymentKind::SavingCard,
            success: self.portal.join(&return_path(payment))?,
            cancel: self.portal.join(paths::TOP_UP.as_str())?,
            expires: payment.created + CHECKOUT_LASTS,
        };
        let session = self.client.create_session(&new).await?;
        let address = session.url.context("Stripe's session has no address")?.into();
        Ok(Checkout { id: session.id, address })
    }

    async fn prepare_charge(&self, payment: &Payment, card: &Card) -> Result<Option<String>> {
        let card = (card.customer.as_str(), card.method.as_str());
        let intent = self.client.create_intent(&payment.id, payment.amount, card).await;
        Ok(unless_refused(intent, payment)?.map(|intent| intent.id))
    }

    async fn charge(&self, payment: &Payment, reference: &str) -> Result<bool> {
        Ok(unless_refused(self.client.confirm(reference).await, payment)?.is_some())
    }

    async fn ask(&self, payment: &Payment) -> Result<Option<PaymentEvent>> {
        let mut intent = payment.reference.clone();
        if let (None, Some(checkout)) = (&intent, &payment.checkout) {
            let session = self.client.session(checkout).await?;
            match session.status {
                SessionStatus::Complete => intent = session.payment_intent,
                SessionStatus::Expired => return Ok(Some(PaymentEvent::ended())),
                // After a declined card, the customer can still try another.
                SessionStatus::Open => {}
            }
        }
        let Some(intent) = intent else { return Ok(Some(PaymentEvent::default())) };
        let intent = self.client.intent(&intent).await?;
        Ok(match intent.status {
            IntentStatus::RequiresConfirmation => None,
            IntentStatus::UnderWay => Some(PaymentEvent::default()),
            IntentStatus::RequiresPaymentMethod | IntentStatus::Canceled => {
                Some(PaymentEvent::declined())
            }
            IntentStatus::Succeeded => Some(self.paid(&intent).await?),
        })
    }

    async fn forget(&self, card: &Card) -> Result<()> {
        Ok(self.client.detach(&card.method).await?)
    }
}

fn unless_refused<T>(answer: Result<T, Error>, payment: &Payment) -> Result<Option<T>> {
    match answer {
        Err(error) if error.is_refusal() => {
            tracing::info!(payment = payment.id, %error, "a saved card was refused");
            Ok(None)
        }
        answer => Ok(Some(answer?)),
    }
}
