//! Extractors that refuse with problem details.

use std::error::Error;

use accounts::NewUsage;
use axum::extract::rejection::{JsonRejection, PathRejection, QueryRejection};
use axum::extract::{FromRequest, FromRequestParts, Query};
use axum::http::StatusCode;
use axum::http::request::Parts;
use serde::Deserialize;
use utoipa::IntoParams;

use super::{Fault, MOST_BODY_BYTES, Problem, Result};

#[derive(Debug, FromRequest)]
#[from_request(via(axum::Json), rejection(Problem))]
pub(super) struct Body<T>(pub T);

#[derive(Debug, FromRequestParts)]
#[from_request(via(axum::extract::Path), rejection(Problem))]
pub(super) struct Path<T>(pub T);

#[derive(Debug, Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub(super) struct Source {
    /// Whose ids these are, as with `takt import usage --source`.
    #[serde(default = "default_source")]
    #[param(default = default_source)]
    pub source: String,
}

fn default_source() -> String {
    NewUsage::DEFAULT_SOURCE.into()
}

impl<S: Sync> FromRequestParts<S> for Source {
    type Rejection = Problem;

    async fn from_request_parts(parts: &mut Parts, _: &S) -> Result<Self> {
        let Query(Self { source }) = Query::try_from_uri(&parts.uri)?;
        let source = NewUsage::source(&source);
        Ok(Self { source: source.map_err(|why| Fault::Invalid.because(format!("source: {why}")))? })
    }
}

/// Without the words that axum puts before it.
fn cause(rejection: &impl Error) -> String {
    rejection.source().map_or_else(|| rejection.to_string(), ToString::to_string)
}

impl From<JsonRejection> for Problem {
    fn from(rejection: JsonRejection) -> Self {
        match rejection {
            JsonRejection::JsonDataError(error) => Fault::Invalid.because(cause(&error)),
            JsonRejection::JsonSyntaxError(error) => {
                Fault::Malformed.because(format!("The body is not JSON: {}", cause(&error)))
            }
            JsonRejection::MissingJsonContentType(_) => {
                Fault::WrongMediaType.because("Send the header \"Content-Type: application/json\".")
            }
            other if other.status() == StatusCode::PAYLOAD_TOO_LARGE => {
                Fault::TooLarge.because(format!("A body has at most {MOST_BODY_BYTES} bytes."))
            }
            other => Fault::Malformed.because(other.body_text()),
        }
    }
}

impl From<PathRejection> for Problem {
    fn from(rejection: PathRejection) -> Self {
        Fault::Malformed.because(rejection.body_text())
    }
}

impl From<QueryRejection> for Problem {
    fn from(rejection: QueryRejection) -> Self {
        Fault::Invalid.because(rejection.body_text())
    }
}
