//! Money in. Credit comes only from what the provider says when asked: a webhook, a customer who
//! comes back and the clock are three reasons to ask.
//!
//! May use: `config`.

pub(crate) mod provider;
mod stripe;

use std::ops::RangeInclusive;
use std::sync::Arc;

use accounts::{
    Accounts, Card, Payment, PaymentEvent, PaymentKind, PaymentRef, PaymentStatus, payments,
};
use anyhow::{Context, Result, ensure};
use charging::{LineNumber, Money};
use futures_util::future::join_all;
use words::Language;

use self::provider::Provider;
use crate::config::Config;

/// Well within Stripe's limit on requests a second.
const PAYMENTS_AT_ONCE: u32 = 5;

/// Cheap to clone.
#[derive(Clone, Debug)]
pub struct Payments {
    accounts: Accounts,
    provider: Arc<dyn Provider>,
    /// Of one top-up.
    pub(crate) limits: RangeInclusive<Money>,
}

impl Payments {
    pub(crate) fn through(
        provider: Arc<dyn Provider>,
        accounts: &Accounts,
        limits: RangeInclusive<Money>,
    ) -> Self {
        Self { accounts: accounts.clone(), provider, limits }
    }

    /// Nothing, unless Stripe is configured.
    pub(crate) fn through_stripe(accounts: &Accounts, config: &Config) -> Result<Option<Self>> {
        let Some(settings) = &config.stripe else { return Ok(None) };
        let portal = config.public_url.clone();
        let portal = portal.context("[stripe] needs public-url, to send customers back")?;
        let stripe = Arc::new(stripe::Stripe::new(settings, portal)?);
        Ok(Some(Self::through(stripe, accounts, settings.limits.clone())))
    }

    /// Advances some of the payments that are due. One that fails holds up no other.
    pub async fn catch_up(&self) -> Result<()> {
        let due = payments::payments_to_ask_about(&self.accounts, PAYMENTS_AT_ONCE).await?;
        let advanced = due.iter().map(|payment| async move {
            self.advance(payment).await.with_context(|| format!("payment {}", payment.id))
        });
        join_all(advanced).await.into_iter().try_for_each(|outcome| outcome.map(drop))
    }

    /// Where to send the customer. Nobody is sent to a page that is not stored with the payment.
    pub(crate) async fn checkout(&self, payment: &Payment, language: Language) -> Result<String> {
        if payment.status() != PaymentStatus::Open {
            return Ok(provider::return_path(payment));
        }
        let checkout = self.noting(payment, self.provider.open_checkout(payment, language)).await?;
        let event = PaymentEvent { checkout: Some(checkout.id), ..PaymentEvent::default() };
        let stored = self.settle(payment, &event).await?;
        ensure!(stored.checkout == event.checkout, "the payment has another checkout already");
        let open = stored.status() == PaymentStatus::Open;
        Ok(if open { checkout.address } else { provider::return_path(payment) })
    }

    /// Books what the provider knows. It never charges a card.
    pub(crate) async fn ask(&self, payment: &Payment) -> Result<Payment> {
        let ask = async {
            match self.provider.ask(payment).await? {
                Some(event) => self.settle(payment, &event).await,
                None => Ok(payment.clone()),
            }
        };
        self.noting(payment, ask).await
    }

    pub(crate) async fn remove_card(&self, line: LineNumber) -> Result<()> {
        let saved = payments::auto_top_up(&self.accounts, line).await?;
        payments::forget_card(&self.accounts, line).await?;
        if let Some(saved) = saved {
            self.release(&saved.card).await;
        }
        Ok(())
    }

    async fn advance(&self, payment: &Payment) -> Result<Payment> {
        match (payment.status(), payment.kind(), &payment.checkout) {
            (PaymentStatus::Open, PaymentKind::Automatic, _) => {
                self.noting(payment, self.charge(payment)).await
            }
            (PaymentStatus::Open, _, None) => self.settle(payment, &PaymentEvent::ended()).await,
            _ => self.ask(payment).await,
        }
    }

    /// Shows staff why `step` failed, until a later one succeeds.
    async fn noting<T>(
        &self,
        payment: &Payment,
        step: impl Future<Output = Result<T>>,
    ) -> Result<T> {
        let outcome = step.await;
        let cause = outcome.as_ref().err().map(|error| format!("{error:#}"));
        if cause.is_some() || payment.failure.is_some() {
            let noted = payments::note_failure(&self.accounts, &payment.id, cause.as_deref()).await;
            if let Err(error) = noted {
                tracing::error!(payment = payment.id, %error, "the provider's state is not stored");
            }
        }
        outcome
    }

    /// The charge's reference is stored before money moves. So wherever this is cut short, the
    /// next try finds that charge, and makes no second one.
    async fn charge(&self, payment: &Payment) -> Result<Payment> {
        if payment.reference.is_some()
            && let Some(event) = self.provider.ask(payment).await?
        {
            return self.settle(payment, &event).await;
        }
        let Some(card) = payments::card_to_charge(&self.accounts, payment).await? else {
            return self.settle(payment, &PaymentEvent::ended()).await;
        };
        let mut payment = payment.clone();
        if payment.reference.is_none() {
            let event = match self.provider.prepare_charge(&payment, &card).await? {
                Some(id) => PaymentEvent { reference: Some(id), ..PaymentEvent::default() },
                None => PaymentEvent::declined(),
            };
            payment = self.settle(&payment, &event).await?;
        }
        let (PaymentStatus::Open, Some(reference)) = (payment.status(), &payment.reference) else {
            return Ok(payment);
        };
        let accepted = self.provider.charge(&payment, reference).await?;
        match self.provider.ask(&payment).await? {
            Some(event) => self.settle(&payment, &event).await,
            None if accepted => Ok(payment),
            None => self.settle(&payment, &PaymentEvent::declined()).await,
        }
    }

    async fn settle(&self, payment: &Payment, event: &PaymentEvent) -> Result<Payment> {
        ensure!(
            event.status != PaymentStatus::Paid || event.amount == Some(payment.amount),
            "it was paid in another amount or currency, and is not credited: refund it"
        );
        let saved = || payments::auto_top_up(&self.accounts, payment.line);
        let before = if event.card.is_some() { saved().await? } else { None };
        let payment =
            payments::settle_payment(&self.accounts, PaymentRef::Ours(&payment.id), event).await?;
        if let Some(before) = before
            && saved().await?.is_some_and(|now| now.card.method != before.card.method)
        {
            self.release(&before.card).await;
        }
        Ok(payment)
    }

    /// Takt has forgotten the card and cannot charge it, whether or not the provider answers.
    async fn release(&self, card: &Card) {
        if let Err(error) = self.provider.forget(card).await {
            let error = format!("{error:#}");
            tracing::warn!(card.method, error, "a removed card is still with the provider");
        }
    }
}
