//! Puts the HTTP doors and the health checks together into one router. Each door brings its own
//! middleware.
//!
//! May use: `api`, `state`, `web`, `webhooks`.

mod health;

use axum::Router;
use axum::http::Method;

use crate::state::{AppState, Routes};
use crate::{api, web, webhooks};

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
    web::door(state).merge(health::routes()).merge(webhooks::door(state)).merge(api::door())
}
