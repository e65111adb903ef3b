//! What a load balancer asks.

use axum::extract::State;
use axum::http::StatusCode;

use crate::state::{AppState, Routes};

pub(super) fn routes() -> Routes {
    Routes::new().get("/healthz", async || "ok").get("/readyz", ready)
}

async fn ready(State(state): State<AppState>) -> (StatusCode, &'static str) {
    match state.accounts.ping().await {
        Ok(()) => (StatusCode::OK, "ready"),
        Err(error) => {
            tracing::error!("the database does not answer: {error}");
            (StatusCode::SERVICE_UNAVAILABLE, "the database does not answer")
        }
    }
}
