//! Empties the outbox. Each channel has a worker of its own, so none waits for another's service.

mod mail;
mod network;
mod sms;

use std::sync::Arc;
use std::time::Duration;

use accounts::{Accounts, Channel, Failure, Outgoing, messaging};
use anyhow::{Context, Result};
use futures_util::future::join_all;
use gateways::delivery::Undelivered;
use tokio::time::sleep;
use tokio_util::sync::CancellationToken;

use super::Workers;
use crate::config::Config;

/// Claimed and sent together, so a new code waits for one such batch at most.
const AT_ONCE: u32 = 8;
const PAUSE: Duration = Duration::from_millis(250);
/// Far shorter than a claim's lease.
const TIME_LIMIT: Duration = Duration::from_secs(15);
/// Once the server is told to stop. What is cut off may have arrived, and would then come twice.
const LAST_CHANCE: Duration = Duration::from_secs(5);

/// Takes one channel's messages to the service behind it.
trait Sender: Send + Sync + 'static {
    const CHANNEL: Channel;

    fn deliver(
        &self,
        accounts: &Accounts,
        outgoing: &Outgoing,
    ) -> impl Future<Output = Result<()>> + Send;
}

/// Starts the channels that are configured, and says which are not.
pub fn start(workers: &mut Workers, config: &Config) -> Result<()> {
    match &config.sms {
        Some(settings) => start_channel(
            workers,
            sms::SmsSender::new(settings, config.public_url.clone()).context("cannot use [sms]")?,
        ),
        None => {
            tracing::info!("SMS are off: set sms.url, sms.username, sms.password and sms.sender")
        }
    }
    match &config.mail {
        Some(settings) => start_channel(
            workers,
            mail::MailSender::new(settings, config).context("cannot use [mail]")?,
        ),
        None => tracing::info!("mail is off: set mail.host and mail.from"),
    }
    match &config.network {
        Some(settings) => start_channel(
            workers,
            network::NetworkSender::new(settings).context("cannot use [network]")?,
        ),
        None => {
            tracing::info!("network orders stay at the desk: set network.url and network.secret")
        }
    }
    if config.sms.is_none() {
        let lacking = if config.mail.is_some() { "password or mail address" } else { "password" };
        tracing::warn!(
            "a customer with no {lacking} cannot sign in, since no code reaches them: \
             import lines with a password column, or give one with takt password NUMBER"
        );
    }
    Ok(())
}

fn start_channel<S: Sender>(workers: &mut Workers, sender: S) {
    let (sender, stop) = (Arc::new(sender), workers.stop_signal());
    workers.every(S::CHANNEL.into(), PAUSE, move |accounts| {
        let (sender, stop) = (Arc::clone(&sender), stop.clone());
        async move {
            let claimed = messaging::claim_outgoing(&accounts, S::CHANNEL, AT_ONCE).await?;
            let attempts =
                claimed.iter().map(|outgoing| attempt(&*sender, &accounts, outgoing, &stop));
            let delivered = join_all(attempts).await.into_iter().collect::<Result<Vec<_>>>()?;
            // A service that takes nothing is not asked again at once.
            Ok(delivered.contains(&true))
        }
    });
}

/// Whether it was delivered.
async fn attempt<S: Sender>(
    sender: &S,
    accounts: &Accounts,
    outgoing: &Outgoing,
    stop: &CancellationToken,
) -> Result<bool> {
    let stopped = async {
        stop.cancelled().await;
        sleep(LAST_CHANCE).await;
    };
    let outcome = tokio::select! {
        outcome = sender.deliver(accounts, outgoing) => outcome.map_err(failure),
        () = sleep(TIME_LIMIT) => Err(Failure::Passing(format!("no answer within {TIME_LIMIT:?}"))),
        () = stopped => Err(Failure::Passing("no answer before Takt stopped".into())),
    };
    let (channel, delivered): (&'static str, _) = (S::CHANNEL.into(), outcome.is_ok());
    if let Err(Failure::Passing(error) | Failure::Final(error)) = &outcome {
        let (id, attempt) = (outgoing.id, outgoing.attempts);
        tracing::warn!(channel, id, attempt, error, "a message was not delivered");
    }
    let label = if delivered { "delivered" } else { "failed" };
    metrics::counter!("takt_deliveries_total", "channel" => channel, "outcome" => label)
        .increment(1);
    messaging::report_delivery(accounts, outgoing, outcome).await?;
    Ok(delivered)
}

fn failure(error: anyhow::Error) -> Failure {
    match error.downcast() {
        Ok(Undelivered::Passing(words)) => Failure::Passing(words),
        Ok(Undelivered::Final(words)) => Failure::Final(words),
        // It may name the line, which the log masks and the outbox would not.
        Err(error) => {
            tracing::error!(error = format!("{error:#}"), "a delivery failed within Takt");
            Failure::Passing("a fault within Takt; the log has it".into())
        }
    }
}

/// Names a message to the outside: the same on every try and instance, and it gives nothing away.
async fn public_id(accounts: &Accounts, outgoing: &Outgoing) -> Result<String> {
    let Outgoing { id, line, created, .. } = outgoing;
    let mut tag = accounts.keys().await?.tag("outgoing", &format!("{id} {line} {created}"));
    tag.truncate(32);
    Ok(tag)
}
