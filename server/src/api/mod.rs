//! The door for programs: JSON under `/api/v1`. It knows bearer tokens, and neither reads nor sets
//! cookies.
//!
//! May use: `formats`, `monitoring`, `state`.

mod authorisations;
mod bearer;
mod input;
mod line_state;
mod lines;
mod openapi;
mod orders;
mod problem;
mod top_ups;
mod usage;

use std::any::Any;
use std::time::Duration;

use axum::extract::{DefaultBodyLimit, Request};
use axum::http::{HeaderValue, header};
use axum::middleware::{Next, from_fn, map_response};
use axum::response::{IntoResponse, Response};
use axum::routing::any;
use tower_http::catch_panic::CatchPanicLayer;

use self::problem::{Fault, Problem, Result};
use crate::state::Routes;

const MOST_BODY_BYTES: usize = 1 << 20;
const TIMEOUT: Duration = Duration::from_secs(10);

pub(crate) fn door() -> Routes {
    let mut routes = Routes::new()
        .get("/api/v1/openapi.json", openapi::show_document)
        .get("/api/v1/problems/{name}", problem::explain_problem)
        .get("/api/v1/me", lines::show_own_line)
        .post("/api/v1/lines", lines::create_line)
        .get("/api/v1/lines/{number}", lines::show_line)
        .post("/api/v1/lines/{number}/top-ups", top_ups::top_up)
        .post("/api/v1/lines/{number}/orders/{case}/outcome", orders::close_order)
        .post("/api/v1/usage", usage::rate_usage)
        .post("/api/v1/authorisations", authorisations::authorise)
        .post("/api/v1/authorisations/{id}/extend", authorisations::extend)
        .post("/api/v1/authorisations/{id}/commit", authorisations::commit)
        .post("/api/v1/authorisations/{id}/release", authorisations::release);
    let unknown = async || Fault::NotFound.because("The API has nothing at this address.");
    let wrong_method = async || {
        Fault::WrongMethod.because("The header \"Allow\" names the methods that it takes.")
    };
    routes.router = (routes.router.method_not_allowed_fallback(wrong_method))
        .route("/api/{*unknown}", any(unknown))
        .layer(DefaultBodyLimit::max(MOST_BODY_BYTES))
        .layer(from_fn(in_time))
        .layer(CatchPanicLayer::custom(after_panic))
        .layer(map_response(protect))
        .layer(from_fn(crate::monitoring::observe));
    routes
}

async fn in_time(request: Request, next: Next) -> Result<Response> {
    tokio::time::timeout(TIMEOUT, next.run(request)).await.map_err(|_| {
        Fault::Unavailable.because(format!(
            "The request took more than {} seconds. Send it again; nothing is done twice.",
            TIMEOUT.as_secs()
        ))
    })
}

fn after_panic(_: Box<dyn Any + Send>) -> Response {
    Problem::internal().into_response()
}

async fn protect(mut response: Response) -> Response {
    let headers = response.headers_mut();
    headers.insert(header::CACHE_CONTROL, HeaderValue::from_static("no-store"));
    headers.insert(header::X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
    response
}
