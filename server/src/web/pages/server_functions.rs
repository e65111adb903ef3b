//! Serves the islands' server functions. They are routes among the forms, so the same middleware
//! finds the sign-in and checks origin, token, size and rate before one runs.

use std::sync::Arc;

use app::islands::model::{Answer, Figures};
use app::islands::{AskPrice, AskTravel, Backend, CallError, PriceQuestion, TravelQuestion};
use app::pages::overview;
use axum::body::to_bytes;
use axum::extract::Request;
use axum::http::header;
use axum::response::IntoResponse;
use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use leptos::prelude::provide_context;
use leptos::server_fn::ServerFn;
use leptos::server_fn::axum::server_fn_paths;
use leptos::server_fn::error::FromServerFnError;

use super::{prices, travel};
use crate::web::{Customer, RequestContext, Result, Routes, WebError};

/// Every other server function needs a signed-in customer.
const PUBLIC: [&str; 2] = [AskPrice::PATH, AskTravel::PATH];

/// Only as `POST`, since only that has its token checked.
pub(super) fn routes() -> Routes {
    server_fn_paths().fold(Routes::default(), |routes, (path, _)| match PUBLIC.contains(&path) {
        true => routes.server_function(path, call),
        false => routes.server_function(path, call_as_customer),
    })
}

async fn call_as_customer(customer: Customer, request: Request) -> Result {
    call(RequestContext::clone(&customer), request).await
}

async fn call(context: RequestContext, mut request: Request) -> Result {
    // Leptos would answer a wish for HTML with a redirect to wherever `Referer` says.
    request.headers_mut().remove(header::ACCEPT);
    let backend: Arc<dyn Backend> = Arc::new(context);
    let provide = move || provide_context(Arc::clone(&backend));
    let response = leptos_axum::handle_server_fns_with_context(provide, request).await;
    let response = response.into_response();
    if !response.status().is_server_error() {
        return Ok(response);
    }
    // Leptos gives every error the status 500, which would count a client's mistake as our failure.
    match CallError::de(to_bytes(response.into_body(), usize::MAX).await?) {
        CallError::StalePage => Err(WebError::StaleForm),
        CallError::BadArguments => Err(WebError::BadRequest),
        CallError::Unavailable => Err(anyhow::anyhow!("a server function has no answer").into()),
    }
}

impl Backend for RequestContext {
    fn figures(&self) -> Result<Figures, CallError> {
        let line = self.signed_in.as_ref().ok_or(CallError::StalePage)?;
        Ok(self.model(|| overview::model(&line.status)))
    }

    fn price(&self, question: PriceQuestion) -> BoxFuture<'_, Result<Answer, CallError>> {
        async move { prices::model(self, &question).await.map_err(failed) }.boxed()
    }

    fn travel(&self, question: TravelQuestion) -> Result<Answer, CallError> {
        travel::model(self, &question).map_err(failed)
    }
}

/// The cause goes to the log, not to the browser.
fn failed(error: WebError) -> CallError {
    match error {
        WebError::Internal(cause) => {
            tracing::error!("a server function failed: {cause:#}");
            CallError::Unavailable
        }
        _ => CallError::BadArguments,
    }
}
