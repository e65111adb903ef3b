//! Puts the HTTP doors and the health checks together into one router. Each door brings its own
//! middleware.
//!
//! May use: `api`, `monitoring`, `state`, `web`, `webhooks`.

mod health;

use axum::Router;
use axum::http::Method;
use axum::middleware::from_fn_with_state;

use crate::state::{AppState, Routes};
use crate::{api, monitoring, web, webhooks};

/// Serve it with `into_make_service_with_connect_info::<SocketAddr>()`, so that limits on guessing
/// can tell visitors apart.
pub fn build(state: AppState) -> Router {
    doors(&state).router.with_state(state)
}

/// Every route of [`build`].
pub fn routes(state: &AppState) -> Vec<(Method, &'static str)> {
    doors(state).list
}

fn doors(state: &AppState) -> Routes {
    let mut doors = web::door(state).merge(webhooks::door(state)).merge(api::door());
    let entropy = state.accounts.entropy().clone();
    doors.router = doors.router.layer(from_fn_with_state(entropy, monitoring::trace));
    doors.merge(health::routes())
}
