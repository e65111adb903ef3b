//! All of Takt's HTTP.
//!
//! A handler in [`pages`] takes a [`RequestContext`] or a signed-in [`Customer`], loads data through
//! `accounts`, and renders a page of `app`. A form that fails renders its page again with the
//! problem; one that succeeds redirects with a message. What costs money is an [`Order`].

mod assets;
mod attachment;
mod csrf;
mod customer;
mod device;
mod error;
mod figure;
mod headers;
mod jar;
mod order;
mod pages;
mod problem;
mod proof;
mod request_context;
mod routes;
mod sign_ins;
mod staff;
mod upload;

use std::ops::Deref;
use std::sync::Arc;
use std::time::Duration;

use accounts::Accounts;
use app::{Operator, Sends, Site};
use axum::extract::State;
use axum::http::{Method, StatusCode};
use axum::{Router, middleware};
use sha2::{Digest, Sha256};
use tokio::sync::{OwnedSemaphorePermit, Semaphore};
use tower::ServiceBuilder;
use tower_http::CompressionLevel;
use tower_http::catch_panic::CatchPanicLayer;
use tower_http::compression::CompressionLayer;
use tower_http::timeout::TimeoutLayer;

use self::assets::Assets;
use self::attachment::attachment;
use self::customer::Customer;
use self::error::{Result, WebError};
use self::order::Order;
use self::problem::Problem;
use self::request_context::RequestContext;
pub(crate) use self::routes::Routes;
use crate::config::Config;
use crate::demo::Demo;
use crate::payments::{self, Payments};

const TIMEOUT: Duration = Duration::from_secs(30);
/// A statement or an export may have 100,000 rows, all in memory. More downloads wait their turn.
const DOWNLOADS_AT_ONCE: usize = 4;

/// What all requests share. Cloning it is cheap.
#[derive(Clone, Debug)]
pub struct WebState(Arc<Shared>);

#[derive(Debug)]
pub struct Shared {
    pub(crate) accounts: Accounts,
    pub(crate) settings: Config,
    pub(crate) demo: Option<Demo>,
    pub payments: Option<Payments>,
    site: Arc<Site>,
    assets: Assets,
    downloads: Arc<Semaphore>,
}

impl WebState {
    /// Without `demo`, none of the demo's routes exist.
    pub fn new(accounts: Accounts, settings: Config, demo: Option<Demo>) -> anyhow::Result<Self> {
        let payments = Payments::new(&accounts, &settings, demo.as_ref())?;
        let own = &settings.operator;
        let (assets, urls) = Assets::new(&own.name, own.colour, own.logo.as_ref());
        let operator =
            Operator { name: own.name.clone(), phone: own.phone.clone(), email: own.email.clone() };
        // The demo shows every way, and has an inbox in their place.
        let sends = Sends {
            sms: demo.is_some() || settings.sms.is_some(),
            mail: demo.is_some() || settings.mail.is_some(),
        };
        let site = Arc::new(Site {
            catalogue: accounts.catalogue().clone(),
            operator,
            assets: urls,
            rendered: app::Rendered::default(),
            sends,
        });
        let downloads = Arc::new(Semaphore::new(DOWNLOADS_AT_ONCE));
        Ok(Self(Arc::new(Shared { accounts, settings, demo, payments, site, assets, downloads })))
    }
}

impl Shared {
    async fn download_permit(&self) -> Result<OwnedSemaphorePermit> {
        Ok(Arc::clone(&self.downloads).acquire_owned().await?)
    }
}

impl Deref for WebState {
    type Target = Shared;

    fn deref(&self) -> &Shared {
        &self.0
    }
}

/// Serve it with `into_make_service_with_connect_info::<SocketAddr>()`, so that limits on guessing
/// can tell visitors apart.
pub fn router(state: WebState) -> Router {
    let Routes { router, uploads, .. } = pages::routes(&state);
    let around_pages = ServiceBuilder::new()
        .layer(middleware::from_fn(crate::monitoring::observe))
        .layer(CompressionLayer::new().quality(CompressionLevel::Fastest))
        .layer(sign_ins::layer(&state))
        .layer(middleware::from_fn_with_state(
            (state.clone(), uploads.into()),
            request_context::receive,
        ))
        .layer(CatchPanicLayer::new())
        .layer(TimeoutLayer::with_status_code(StatusCode::SERVICE_UNAVAILABLE, TIMEOUT));
    let pages = router.fallback(async || WebError::NotFound).layer(around_pages);
    pages.merge(bare_routes(&state).router).with_state(state)
}

/// Every route of [`router`].
pub fn routes(state: &WebState) -> Vec<(Method, &'static str)> {
    pages::routes(state).merge(bare_routes(state)).list
}

/// The routes that need no cookie, language or sign-in, and so pass through no middleware.
fn bare_routes(state: &WebState) -> Routes {
    Routes::default()
        .get("/healthz", async || "ok")
        .get("/readyz", ready)
        .get("/assets/{name}", assets::serve)
        .merge(payments::webhook::routes(state))
        .merge(crate::api::routes())
}

async fn ready(State(state): State<WebState>) -> (StatusCode, &'static str) {
    match state.accounts.ping().await {
        Ok(()) => (StatusCode::OK, "ready"),
        Err(error) => {
            tracing::error!("the database does not answer: {error}");
            (StatusCode::SERVICE_UNAVAILABLE, "the database does not answer")
        }
    }
}

/// The address of a page that leads on to `next` when it is done.
fn with_next(path: &str, next: &str) -> String {
    if next == "/" {
        return path.to_owned();
    }
    format!(
        "{path}?next={}",
        String::from_iter(url::form_urlencoded::byte_serialize(next.as_bytes()))
    )
}

/// Tells versions of one thing apart, in addresses and `ETag`s.
fn short_hash(content: &[u8]) -> String {
    hex::encode(&Sha256::digest(content)[..8])
}
