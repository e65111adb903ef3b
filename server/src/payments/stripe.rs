//! Stripe as the provider.

use accounts::{Card, Payment, PaymentEvent, PaymentKind, PaymentStatus, Reversals};
use anyhow::{Context, Result};
use app::paths;
use async_trait::async_trait;
use axum::http::StatusCode;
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

    /// Succeeds if the card is the cause of `error`. For a card that was detached, Stripe only calls
    /// the request invalid, as it does for our own faults, so the card itself is looked at.
    async fn blame_card(
        &self,
        payment: &Payment,
        error: Error,
        method: impl Future<Output = Option<String>>,
    ) -> Result<()> {
        let is_gone = async { self.client.is_detached(&method.await?).await.ok() };
        let is_invalid = matches!(error, Error::Answered { status: StatusCode::BAD_REQUEST, .. });
        if error.is_refusal() || (is_invalid && is_gone.await == Some(true)) {
            tracing::info!(payment = payment.id, %error, "a saved card was refused");
            return Ok(());
        }
        Err(error.into())
    }

    async fn paid(&self, intent: &Intent) -> Result<PaymentEvent> {
        let (refunds, disputes) =
            tokio::try_join!(self.client.refunds(&intent.id), self.client.disputes(&intent.id))?;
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
                taken: disputes.iter().map(Dispute::withdrawn).sum(),
                undone: disputes.iter().map(Dispute::reinstated).sum(),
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
        let ids = (card.customer.as_str(), card.method.as_str());
        match self.client.create_intent(&payment.id, payment.amount, ids).await {
            Ok(intent) => Ok(Some(intent.id)),
            Err(error) => self
                .blame_card(payment, error, async { Some(card.method.clone()) })
                .await
                .map(|()| None),
        }
    }

    async fn charge(&self, payment: &Payment, reference: &str) -> Result<bool> {
        let method = async { self.client.intent(reference).await.ok()?.payment_method };
        match self.client.confirm(reference).await {
            Ok(()) => Ok(true),
            Err(error) => self.blame_card(payment, error, method).await.map(|()| false),
        }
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
            IntentStatus::UnderWay => {
                Some(PaymentEvent { reference: Some(intent.id), ..PaymentEvent::default() })
            }
            IntentStatus::RequiresPaymentMethod => Some(PaymentEvent::declined()),
            IntentStatus::Canceled => Some(PaymentEvent::ended()),
            IntentStatus::Succeeded => Some(self.paid(&intent).await?),
        })
    }

    async fn forget(&self, card: &Card) -> Result<()> {
        Ok(self.client.detach(&card.method).await?)
    }
}
