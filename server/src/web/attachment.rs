use axum::http::header;
use axum::response::{IntoResponse, Response};

/// A file that the browser saves, and never opens as one of our pages. `name` is ours, in ASCII.
pub(super) fn attachment(name: &str, media_type: &str, content: impl IntoResponse) -> Response {
    let headers = [
        (header::CONTENT_TYPE, media_type.to_owned()),
        (header::CONTENT_DISPOSITION, format!("attachment; filename=\"{name}\"")),
    ];
    (headers, content).into_response()
}
