//! Errors as problem details (RFC 9457).

use std::fmt::Display;

use accounts::{Error, UsageRejection};
use axum::Json;
use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};
use charging::Denial;
use gateways::files::RowError;
use serde::Serialize;
use strum::{Display, EnumString};
use utoipa::ToSchema;

use super::input::Path;

pub(super) const MEDIA_TYPE: &str = "application/problem+json";

pub(super) type Result<T> = std::result::Result<T, Problem>;

/// The types of problem. Programs rely on their names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString)]
#[strum(serialize_all = "kebab-case")]
pub(super) enum Fault {
    Malformed,
    Unauthenticated,
    Denied,
    MissingScope,
    NotFound,
    NoSuchLine,
    WrongMethod,
    LineExists,
    AlreadyClosed,
    Refused,
    TooLarge,
    WrongMediaType,
    Invalid,
    IdReused,
    Internal,
    Unavailable,
}

impl Fault {
    fn status_and_title(self) -> (StatusCode, &'static str) {
        use StatusCode as S;
        match self {
            Self::Malformed => (S::BAD_REQUEST, "The request cannot be read"),
            Self::Unauthenticated => (S::UNAUTHORIZED, "The request has no valid token"),
            Self::Denied => (S::PAYMENT_REQUIRED, "The line may not have this"),
            Self::MissingScope => (S::FORBIDDEN, "The token may not do this"),
            Self::NotFound => (S::NOT_FOUND, "There is nothing at this address"),
            Self::NoSuchLine => (S::NOT_FOUND, "There is no such line"),
            Self::WrongMethod => (S::METHOD_NOT_ALLOWED, "The address does not take this method"),
            Self::LineExists => (S::CONFLICT, "The line is there with other data"),
            Self::AlreadyClosed => (S::CONFLICT, "The order has another outcome"),
            Self::Refused => (S::CONFLICT, "The tariff's rules refuse this"),
            Self::TooLarge => (S::PAYLOAD_TOO_LARGE, "The request is too large"),
            Self::WrongMediaType => (S::UNSUPPORTED_MEDIA_TYPE, "The body is not marked as JSON"),
            Self::Invalid => (S::UNPROCESSABLE_ENTITY, "A field is missing, unknown or wrong"),
            Self::IdReused => (S::UNPROCESSABLE_ENTITY, "The id or key belongs to something else"),
            Self::Internal => (S::INTERNAL_SERVER_ERROR, "The server has a fault"),
            Self::Unavailable => (S::SERVICE_UNAVAILABLE, "The server cannot answer now"),
        }
    }

    pub fn because(self, detail: impl Display) -> Problem {
        Problem { fault: self, detail: detail.to_string(), reason: None }
    }
}

#[derive(Debug)]
pub(super) struct Problem {
    pub fault: Fault,
    detail: String,
    reason: Option<&'static str>,
}

impl Problem {
    pub fn internal() -> Self {
        Fault::Internal.because("Something went wrong on our side. Try again later.")
    }
}

/// An error, by RFC 9457.
#[derive(Debug, Serialize, ToSchema)]
pub(super) struct ProblemDetails {
    /// Stable; compare it as text.
    #[serde(rename = "type")]
    #[schema(example = "/api/v1/problems/no-such-line")]
    kind: String,
    title: &'static str,
    status: u16,
    /// The cause, for people.
    detail: String,
    /// For the types `denied` and `refused`: the rule, such as `no-credit`.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    reason: Option<&'static str>,
}

impl IntoResponse for Problem {
    fn into_response(self) -> Response {
        let Self { fault, detail, reason } = self;
        let ((status, title), kind) =
            (fault.status_and_title(), format!("/api/v1/problems/{fault}"));
        let advice = match fault {
            Fault::Unauthenticated => Some([(header::WWW_AUTHENTICATE, "Bearer")]),
            Fault::Unavailable => Some([(header::RETRY_AFTER, "1")]),
            _ => None,
        };
        let details = ProblemDetails { kind, title, status: status.as_u16(), detail, reason };
        (status, [(header::CONTENT_TYPE, MEDIA_TYPE)], advice, Json(details)).into_response()
    }
}

impl From<Error> for Problem {
    fn from(error: Error) -> Self {
        let fault = match &error {
            Error::Refused(refusal) => {
                let fault = match refusal {
                    charging::Refusal::BadAmount { .. } => Fault::Invalid,
                    _ => Fault::Refused,
                };
                let reason = (fault == Fault::Refused).then(|| refusal.into());
                return Self { reason, ..fault.because(refusal) };
            }
            Error::NoSuchLine(_) | Error::Usage(UsageRejection::NoSuchLine(_)) => Fault::NoSuchLine,
            Error::NotFound(_) => Fault::NotFound,
            Error::IdReused | Error::Usage(UsageRejection::IdReused(_)) => Fault::IdReused,
            Error::AlreadyClosed => Fault::AlreadyClosed,
            Error::Invalid { .. } | Error::Usage(UsageRejection::Invalid(_)) => Fault::Invalid,
            _ if error.is_outage() => {
                tracing::error!("the database does not answer: {error}");
                return Fault::Unavailable.because(
                    "The database does not answer. Send it again; nothing is done twice.",
                );
            }
            _ => {
                tracing::error!("an API request failed: {error}");
                return Self::internal();
            }
        };
        fault.because(error)
    }
}

impl From<RowError> for Problem {
    fn from(error: RowError) -> Self {
        Fault::Invalid.because(error)
    }
}

impl From<Denial> for Problem {
    fn from(denial: Denial) -> Self {
        Self { reason: Some(denial.into()), ..Fault::Denied.because(denial) }
    }
}

/// Say what a type of problem means
#[utoipa::path(
    get,
    path = "/api/v1/problems/{name}",
    tag = "about",
    params(("name" = String, Path, example = "no-such-line")),
    responses((status = 200, description = "Its status and title", body = String)),
)]
pub(super) async fn explain_problem(Path(name): Path<String>) -> Result<String> {
    let fault: Fault = name.parse().map_err(|_| Error::NotFound("type of problem"))?;
    let (status, title) = fault.status_and_title();
    Ok(format!("{status}: {title}. The answer's \"detail\" names the cause.\n"))
}
