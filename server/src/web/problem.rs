//! What a customer can mend, in their words.

use accounts::Error;
use charging::Refusal;
use words::t;

use super::{RequestContext, Result};

/// What is wrong with a form.
#[derive(Debug)]
pub(super) struct Problem {
    pub field: Option<&'static str>,
    pub text: String,
    /// What else is wrong with the same form.
    pub further: Vec<Problem>,
}

impl Problem {
    pub fn at(field: &'static str, text: impl Into<String>) -> Self {
        Self { field: Some(field), ..Self::general(text) }
    }

    /// One that belongs to no single field.
    pub fn general(text: impl Into<String>) -> Self {
        Self { field: None, text: text.into(), further: Vec::new() }
    }

    /// The advice for a field that is missing, too long or malformed.
    pub fn invalid(field: &'static str, context: &RequestContext) -> Self {
        let advice = format!("invalid-{}", field.replace('_', "-"));
        Self::at(field, context.language.message(&advice, &[]))
    }

    /// Both values, or all that is wrong with either, so that a form names its faults at once.
    pub fn both<A, B>(first: Result<A, Self>, second: Result<B, Self>) -> Result<(A, B), Self> {
        match (first, second) {
            (Ok(first), Ok(second)) => Ok((first, second)),
            (Err(mut first), Err(second)) => {
                first.further.push(second);
                Err(first)
            }
            (Err(problem), _) | (_, Err(problem)) => Err(problem),
        }
    }

    /// Words for an error of `accounts`. One that is not the customer's to mend is passed on.
    pub fn explain(error: Error, context: &RequestContext) -> Result<Self> {
        let language = context.language;
        Ok(match error {
            Error::Refused(Refusal::BadForwardTarget) => {
                Self::at("to", t!(language, "forwarding-to-invalid"))
            }
            Error::Refused(refusal) => {
                Self::general(language.refusal(context.accounts.catalogue(), &refusal))
            }
            Error::PriceChanged(_) => Self::general(t!(language, "order-price-changed")),
            Error::SummaryChanged => Self::general(t!(language, "order-summary-changed")),
            Error::IdReused => Self::general(t!(language, "form-sent-before")),
            Error::WrongCredentials => Self::at("password", t!(language, "password-wrong")),
            Error::PasswordLength { least, most } => {
                Self::at("password", t!(language, "password-length", least = least, most = most))
            }
            Error::PasswordGuessable => Self::at("password", t!(language, "password-guessable")),
            Error::WrongCode => {
                tracing::info!(requester = context.requester, "a code was wrong");
                Self::at("code", t!(language, "code-wrong"))
            }
            Error::TooManyAttempts { retry_at } => {
                tracing::warn!(requester = context.requester, "a limit on attempts was reached");
                let minutes =
                    (retry_at - context.accounts.now()).num_seconds().unsigned_abs().div_ceil(60);
                Self::general(if minutes > 90 {
                    t!(language, "form-too-many-attempts-hours", hours = minutes.div_ceil(60))
                } else {
                    t!(language, "form-too-many-attempts", minutes = minutes.max(1))
                })
            }
            Error::UnknownVoucher => Self::at("code", t!(language, "top-up-code-unknown")),
            Error::VoucherUsed => Self::at("code", t!(language, "top-up-code-used")),
            Error::AlreadyOpen => Self::general(t!(language, "hand-in-open-already")),
            Error::OrderOpen { service } => Self::general(t!(
                language,
                "order-open-already",
                service = language.service(service)
            )),
            Error::NewSimOpen { service } => Self::general(t!(
                language,
                "order-new-sim-open",
                service = language.service(service)
            )),
            Error::NoPuk => Self::general(t!(language, "puk-unknown")),
            Error::BadDates { .. } | Error::TooManyRows { .. } => {
                Self::at("to", t!(language, "statements-too-long"))
            }
            Error::Invalid { field } => Self::invalid(field, context),
            error => return Err(error.into()),
        })
    }
}
