//! What a load balancer asks.

use std::sync::Arc;
use std::time::{Duration, Instant};

use accounts::Accounts;
use anyhow::Context;
use axum::extract::State;
use axum::http::StatusCode;
use tokio::sync::Mutex;
use tokio::time::timeout;

use crate::state::{AppState, Routes};

/// An instance that cannot begin and commit a write in this time is of no use to a caller.
const LONGEST_WRITE: Duration = Duration::from_secs(3);

/// When the last check began, and whether it passed.
type LastCheck = Mutex<Option<(Instant, bool)>>;

pub(super) fn routes() -> Routes {
    let last = Arc::<LastCheck>::default();
    let ready = move |State(state): State<AppState>| async move {
        match is_ready(&state.accounts, &last).await {
            true => (StatusCode::OK, "ready"),
            false => (StatusCode::SERVICE_UNAVAILABLE, "the database takes no writes"),
        }
    };
    Routes::new().get("/healthz", async || "ok").get("/readyz", ready)
}

/// Anyone may ask, so those who ask during one check share the next, and one writer serves all.
async fn is_ready(accounts: &Accounts, last: &LastCheck) -> bool {
    let asked = Instant::now();
    let mut last = last.lock().await;
    if let Some((_, passed)) = last.filter(|(began, _)| *began > asked) {
        return passed;
    }
    let began = Instant::now();
    let passed = (check(accounts).await)
        .inspect_err(|error| tracing::error!("the database takes no writes: {error:#}"))
        .is_ok();
    *last = Some((began, passed));
    passed
}

async fn check(accounts: &Accounts) -> anyhow::Result<()> {
    Ok(timeout(LONGEST_WRITE, accounts.check_writable()).await.context("no writer is free")??)
}
