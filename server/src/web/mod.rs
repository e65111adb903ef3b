//! The browser's door: pages, forms and assets.
//!
//! A handler in [`pages`] takes a [`RequestContext`] or a signed-in [`Customer`], loads data through
//! `accounts`, and renders a page of `app`. A form that fails renders its page again with the
//! problem; one that succeeds redirects with a message. What costs money is an [`Order`].
//!
//! May use: `config`, `demo`, `formats`, `monitoring`, `payments`, `state`.

mod assets;
mod attachment;
mod credentials;
mod csrf;
mod customer;
#[cfg(debug_assertions)]
pub(crate) mod dev;
mod device;
mod error;
mod figure;
mod form;
mod headers;
mod jar;
mod middleware;
mod once;
mod order;
mod pages;
mod problem;
mod proof;
mod rate_limit;
mod render;
mod request_context;
mod routes;
mod sign_ins;
mod staff;
mod state;
#[cfg(debug_assertions)]
mod stylesheet;
mod upload;
mod watchers;

use std::time::Duration;

use app::paths;
use axum::http::StatusCode;
use axum::middleware::{from_fn, from_fn_with_state};
use sha2::{Digest, Sha256};
use tower::ServiceBuilder;
use tower_http::CompressionLevel;
use tower_http::catch_panic::CatchPanicLayer;
use tower_http::compression::CompressionLayer;
use tower_http::timeout::TimeoutLayer;

use self::attachment::attachment;
use self::customer::Customer;
use self::error::{Result, WebError};
use self::form::{Field, field, parsed, parsed_or_empty};
use self::order::Order;
use self::problem::Problem;
use self::render::{see_other, with_next};
use self::request_context::RequestContext;
use self::routes::Routes;
pub use self::state::{Shared, WebState};
#[allow(deprecated)]
pub use crate::deprecated::{router, routes};
use crate::monitoring;
use crate::state::AppState;

const TIMEOUT: Duration = Duration::from_secs(30);

/// The pages with their middleware, and the assets, which need none.
pub(crate) fn door(state: &AppState) -> crate::state::Routes {
    let state = WebState::from(state.clone());
    let Routes { all: mut routes, special } = pages::routes(&state);
    let around_pages = ServiceBuilder::new()
        .layer(from_fn(monitoring::observe))
        .layer(CompressionLayer::new().quality(CompressionLevel::Fastest))
        .layer(from_fn_with_state(state.clone(), once::once))
        .layer(from_fn_with_state(state.clone(), sign_ins::with_session))
        .layer(from_fn_with_state((state.clone(), special.into()), middleware::receive))
        .layer(CatchPanicLayer::new())
        .layer(TimeoutLayer::with_status_code(StatusCode::SERVICE_UNAVAILABLE, TIMEOUT));
    routes.router = routes.router.fallback(async || WebError::NotFound).layer(around_pages);
    #[cfg(debug_assertions)]
    let routes = dev::with_reload(routes);
    routes.get(paths::ASSET.pattern(), assets::serve).with_state(state)
}

/// Tells versions of one thing apart, in addresses and `ETag`s.
fn short_hash(content: &[u8]) -> String {
    hex::encode(&Sha256::digest(content)[..8])
}
