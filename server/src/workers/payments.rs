//! Opens automatic top-ups, and asks the provider about open payments.

use std::time::Duration;

use super::Workers;
use crate::payments::Payments;

pub fn start(workers: &mut Workers, payments: Option<Payments>) {
    let Some(payments) = payments else {
        tracing::info!("top-up by card is off; set stripe.secret-key and stripe.webhook-secret");
        return;
    };
    workers.every("automatic top-ups", Duration::from_secs(30), |accounts| async move {
        Ok(accounts::payments::open_automatic_payments(&accounts).await.map(|()| false)?)
    });
    workers.every("payments", Duration::from_secs(1), move |_| {
        let payments = payments.clone();
        // The pause after each batch keeps to the provider's rate.
        async move { payments.catch_up().await.map(|()| false) }
    });
}
