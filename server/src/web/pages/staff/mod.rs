//! The staff's desk.

mod acts;
mod cases;
mod held;
mod index;
mod lines;
mod log;
mod payouts;
mod queue;
mod sign_in;

use axum::http::header;
use axum::response::{IntoResponse, Response};

pub(super) use self::sign_in::enter;
use crate::web::Routes;

pub(super) fn routes() -> Routes {
    Routes::default()
        .merge(acts::routes())
        .merge(cases::routes())
        .merge(held::routes())
        .merge(index::routes())
        .merge(lines::routes())
        .merge(log::routes())
        .merge(payouts::routes())
        .merge(queue::routes())
        .merge(sign_in::routes())
}

/// A file that the browser saves, and never opens as one of our pages.
fn attachment(name: &str, media_type: &str, content: Vec<u8>) -> Response {
    let headers = [
        (header::CONTENT_TYPE, media_type.to_owned()),
        (header::CONTENT_DISPOSITION, format!("attachment; filename=\"{name}\"")),
    ];
    (headers, content).into_response()
}
