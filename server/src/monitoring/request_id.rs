//! An id and a tracing span for each request.

use std::fmt;

use accounts::Entropy;
use axum::extract::{MatchedPath, Request, State};
use axum::http::HeaderValue;
use axum::middleware::Next;
use axum::response::Response;
use tracing::Instrument;

/// Letters only, since the log masks long runs of digits. No vowels, so that they spell nothing.
const ALPHABET: &[u8; 16] = b"bcdfghjkmnpqrstx";

/// Four groups of four letters, which a customer can read out to the hotline.
#[derive(Clone, Copy, Debug)]
pub struct RequestId([u8; 8]);

impl fmt::Display for RequestId {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        use fmt::Write;
        for (index, byte) in self.0.into_iter().enumerate() {
            if index > 0 && index % 2 == 0 {
                formatter.write_char('-')?;
            }
            formatter.write_char(ALPHABET[usize::from(byte >> 4)].into())?;
            formatter.write_char(ALPHABET[usize::from(byte & 15)].into())?;
        }
        Ok(())
    }
}

/// Middleware. It never takes an id from the request, since ids reach pages and the log.
pub async fn trace(State(entropy): State<Entropy>, mut request: Request, next: Next) -> Response {
    let id = RequestId(entropy.bytes());
    let route = request.extensions().get::<MatchedPath>().map_or("other", MatchedPath::as_str);
    // At the highest level, so that no setting of `TAKT_LOG` logs an error without its id.
    let span = tracing::error_span!("request", request_id = %id, method = %request.method(), route);
    request.extensions_mut().insert(id);
    let mut response = next.run(request).instrument(span).await;
    if let Ok(id) = HeaderValue::try_from(id.to_string()) {
        response.headers_mut().insert("x-request-id", id);
    }
    response
}
