//! Each request's duration and outcome.

use std::time::Instant;

use axum::extract::{MatchedPath, Request};
use axum::middleware::Next;
use axum::response::Response;
use metrics::histogram;

/// Middleware. It knows a request by its route, never by its address, which may hold a number.
pub async fn observe(request: Request, next: Next) -> Response {
    let (started, matched) = (Instant::now(), request.extensions().get::<MatchedPath>().cloned());
    let response = next.run(request).await;
    let (route, status) =
        (matched.as_ref().map_or("other", MatchedPath::as_str), response.status());
    let took = started.elapsed();
    histogram!("takt_request_seconds", "route" => route.to_owned(), "status" => status.as_str().to_owned()).record(took);
    if status.is_server_error() {
        tracing::warn!(route, status = status.as_u16(), ?took, "a request failed");
    } else {
        tracing::debug!(route, status = status.as_u16(), ?took, "a request was answered");
    }
    response
}
