use std::convert::Infallible;
use std::time::Duration;

use app::pages::{more, overview};
use app::paths;
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::sse::{Event, KeepAlive, Sse};
use axum::response::{IntoResponse, Response};
use futures_util::{StreamExt, stream};
use tokio::time::timeout;

use crate::web::watchers::{Revision, Watch};
use crate::web::{Customer, Routes, headers};

/// Days left and forecasts change with the time alone.
const LONGEST_SILENCE: Duration = Duration::from_secs(5 * 60);

pub(super) fn routes() -> Routes {
    Routes::default()
        .get(paths::OVERVIEW, page)
        .get(paths::OVERVIEW_FIGURES, figures)
        .get(paths::OVERVIEW_EVENTS, events)
        .get(paths::MORE, more)
}

async fn page(customer: Customer) -> Response {
    customer.page(|| overview::page(&customer.line.status, customer.demo.is_some()))
}

async fn figures(customer: Customer, request: HeaderMap) -> Response {
    customer.fragment(&request, || overview::figures(&customer.line.status))
}

/// Server-sent events that say when to load the figures again. They carry none, so each look at the
/// line has its access checked anew. The first comes at once, for what was missed before.
async fn events(customer: Customer, request: HeaderMap) -> Response {
    if !headers::accepts(&request, header::ACCEPT, "text/event-stream") {
        return StatusCode::NOT_ACCEPTABLE.into_response();
    }
    let (line, holder) = (customer.line.number, customer.holder.number);
    let watch = Watch { sign_in_id: customer.sign_in_id(), holder, line };
    let Some(revision) = customer.watchers.add(watch, customer.line.revision) else {
        return StatusCode::TOO_MANY_REQUESTS.into_response();
    };
    let events = (stream::iter([()]).chain(stream::unfold(revision, next_change)))
        .map(|()| Ok::<_, Infallible>(Event::default().data("changed")))
        .take_until(customer.stopping.clone().cancelled_owned());
    // Without the header, nginx holds events back.
    ([("x-accel-buffering", "no")], Sse::new(events).keep_alive(KeepAlive::new())).into_response()
}

async fn next_change(mut revision: Revision) -> Option<((), Revision)> {
    timeout(LONGEST_SILENCE, revision.changed()).await.unwrap_or(Ok(())).ok()?;
    let is_open = revision.borrow_and_update().is_some();
    is_open.then_some(((), revision))
}

async fn more(customer: Customer) -> Response {
    customer.page(more::page)
}
