use app::islands::CallError;
use axum::Json;
use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};

pub(super) type Result<T = Response, E = WebError> = std::result::Result<T, E>;

/// Why a request gets an error page. What a customer can mend in a form is a `Problem` instead.
///
/// The response is a bare status. `middleware::receive` knows the language, and gives it its page.
#[derive(Debug)]
pub(super) enum WebError {
    BadRequest,
    /// A form without a good token, or sent from another site.
    StaleForm,
    NotFound,
    TooLarge,
    TooOften {
        retry_seconds: i64,
    },
    Internal(anyhow::Error),
}

impl<E: Into<anyhow::Error>> From<E> for WebError {
    fn from(error: E) -> Self {
        Self::Internal(error.into())
    }
}

impl IntoResponse for WebError {
    fn into_response(self) -> Response {
        let status = match self {
            Self::BadRequest => StatusCode::BAD_REQUEST,
            Self::StaleForm => StatusCode::FORBIDDEN,
            Self::NotFound => StatusCode::NOT_FOUND,
            Self::TooLarge => StatusCode::PAYLOAD_TOO_LARGE,
            Self::TooOften { retry_seconds } => {
                let retry = [(header::RETRY_AFTER, retry_seconds.to_string())];
                return (StatusCode::TOO_MANY_REQUESTS, retry).into_response();
            }
            Self::Internal(error) => {
                tracing::error!("a request failed: {error:#}");
                let mut causes = error.chain().filter_map(|cause| cause.downcast_ref());
                match causes.any(accounts::Error::is_outage) {
                    true => StatusCode::SERVICE_UNAVAILABLE,
                    false => StatusCode::INTERNAL_SERVER_ERROR,
                }
            }
        };
        status.into_response()
    }
}

/// The kind of error page for a status. It also serves axum's own rejections.
pub(super) fn page_for(status: StatusCode) -> Option<&'static str> {
    match status {
        StatusCode::FORBIDDEN => Some("stale-form"),
        StatusCode::NOT_FOUND | StatusCode::METHOD_NOT_ALLOWED => Some("not-found"),
        StatusCode::PAYLOAD_TOO_LARGE => Some("too-large"),
        StatusCode::TOO_MANY_REQUESTS => Some("too-often"),
        _ if status.is_client_error() => Some("bad-request"),
        _ if status.is_server_error() => Some("internal"),
        _ => None,
    }
}

/// What an island is told where a form would get an error page, or be sent to sign in.
pub(super) fn for_island(mut response: Response) -> Response {
    if response.headers_mut().remove(header::LOCATION).is_some() {
        *response.status_mut() = StatusCode::FORBIDDEN;
    }
    let error = match response.status() {
        status if status.is_success() => return response,
        StatusCode::FORBIDDEN => CallError::StalePage,
        StatusCode::TOO_MANY_REQUESTS => CallError::Unavailable,
        status if status.is_client_error() => CallError::BadArguments,
        _ => CallError::Unavailable,
    };
    with_body(response, Json(error))
}

/// Keeps the status, and `Retry-After`.
pub(super) fn with_body(bare: Response, body: impl IntoResponse) -> Response {
    let retry = bare.headers().get(header::RETRY_AFTER).cloned();
    (bare.status(), retry.map(|seconds| [(header::RETRY_AFTER, seconds)]), body).into_response()
}
