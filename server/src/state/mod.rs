//! What the HTTP doors share: the database with its clock, the settings, the payment provider and
//! the demo. It uses no door.
//!
//! May use: `config`, `demo`, `payments`.

mod routes;

use std::ops::Deref;
use std::sync::Arc;

use accounts::Accounts;
use anyhow::Result;
use tokio_util::sync::CancellationToken;

pub(crate) use self::routes::Routes;
use crate::config::{self, Config};
use crate::demo::Demo;
use crate::payments::Payments;

/// Cheap to clone.
#[derive(Clone, Debug)]
pub struct AppState(Arc<Shared>);

#[derive(Debug)]
pub struct Shared {
    pub(crate) accounts: Accounts,
    pub(crate) settings: Config,
    pub(crate) demo: Option<Demo>,
    pub payments: Option<Payments>,
    /// Cancel it when the server stops. It ends the event streams, which would never finish.
    pub stopping: CancellationToken,
}

impl AppState {
    /// Without `demo`, none of the demo's routes exist.
    pub fn new(accounts: Accounts, settings: Config, demo: Option<Demo>) -> Result<Self> {
        let payments = payments(&accounts, &settings, demo.as_ref())?;
        let stopping = CancellationToken::new();
        Ok(Self(Arc::new(Shared { accounts, settings, demo, payments, stopping })))
    }
}

impl Deref for AppState {
    type Target = Shared;

    fn deref(&self) -> &Shared {
        &self.0
    }
}

/// A demo never reaches Stripe.
pub(crate) fn payments(
    accounts: &Accounts,
    settings: &Config,
    demo: Option<&Demo>,
) -> Result<Option<Payments>> {
    let Some(demo) = demo else { return Payments::through_stripe(accounts, settings) };
    Ok(Some(Payments::through(demo.provider.clone(), accounts, config::Stripe::usual_limits())))
}
