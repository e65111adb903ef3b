//! What a customer can mend, in their words.

use accounts::Error;
use charging::Refusal;
use words::t;

use super::{Result, Visit};

/// What is wrong with a form.
#[derive(Debug)]
pub(super) struct Problem {
    pub field: Option<&'static str>,
    pub text: String,
}

impl Problem {
    pub fn at(field: &'static str, text: impl Into<String>) -> Self {
        Self { field: Some(field), text: text.into() }
    }

    /// One that belongs to no single field.
    pub fn general(text: impl Into<String>) -> Self {
        Self { field: None, text: text.into() }
    }

    /// Words for an error of `accounts`. One that is not the customer's to mend is passed on.
    pub fn explain(error: Error, visit: &Visit) -> Result<Self> {
        let language = visit.language;
        Ok(match error {
            Error::Refused(Refusal::BadForwardTarget) => {
                Self::at("to", t!(language, "forwarding-to-invalid"))
            }
            Error::Refused(refusal) => {
                Self::general(language.refusal(visit.accounts.catalogue(), &refusal))
            }
            Error::PriceChanged(_) => Self::general(t!(language, "order-price-changed")),
            Error::IdReused => Self::general(t!(language, "form-sent-before")),
            Error::WrongCredentials => Self::at("password", t!(language, "password-wrong")),
            Error::PasswordLength { least, most } => {
                Self::at("password", t!(language, "password-length", least = least, most = most))
            }
            Error::PasswordGuessable => Self::at("password", t!(language, "password-guessable")),
            Error::WrongCode => Self::at("code", t!(language, "code-wrong")),
            Error::TooManyAttempts { retry_at } => {
                let minutes =
                    (retry_at - visit.accounts.now()).num_seconds().unsigned_abs().div_ceil(60);
                Self::general(t!(language, "form-too-many-attempts", minutes = minutes.max(1)))
            }
            Error::UnknownVoucher => Self::at("code", t!(language, "top-up-code-unknown")),
            Error::VoucherUsed => Self::at("code", t!(language, "top-up-code-used")),
            Error::NoPuk => Self::general(t!(language, "puk-unknown")),
            Error::BadDates { .. } | Error::TooManyRows { .. } => {
                Self::at("to", t!(language, "statements-too-long"))
            }
            Error::Invalid { field } => Self::at(
                field,
                language.message(&format!("invalid-{}", field.replace('_', "-")), &[]),
            ),
            error => return Err(error.into()),
        })
    }
}
