//! Staff in a request. A handler gets a [`Staff`], which can do nothing but write its entry in the
//! log and thereby become a [`Desk`]. So there is no look without an entry.

use std::ops::{Deref, DerefMut};

use accounts::{Error, LineView, StaffSignIn, lines, staff};
use app::paths;
use axum::extract::FromRequestParts;
use axum::http::request::Parts;
use axum::response::{IntoResponse, Response};
use charging::{LineNumber, Refusal};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use words::t;

use super::jar::Name;
use super::{Problem, RequestContext, Result, WebError, WebState, see_other, with_next};

/// The id of the advice for a figure that cannot be read.
pub(super) const FIGURE_ADVICE: &str = "staff-figure-invalid";

/// Whether an address is one of the desk's, where staff are recognised and customers are not.
pub(super) fn is_at_desk(address: &str) -> bool {
    paths::staff::QUEUE.contains(address) || paths::demo::STAFF.contains(address)
}

pub(super) async fn current(context: &RequestContext) -> Result<Option<StaffSignIn>> {
    match context.jar.get(Name::Staff) {
        Some(token) => Ok(staff::staff_sign_in(&context.accounts, &token).await?),
        None => Ok(None),
    }
}

/// An extractor for signed-in staff. Anyone else is sent to the desk's sign-in, and back.
#[derive(Debug)]
pub(super) struct Staff(Desk);

impl Staff {
    /// For what concerns no single line.
    pub async fn log(self, action: &str) -> Result<Desk> {
        self.0.log(action).await.map(|()| self.0)
    }

    /// All that the desk logs from here on concerns this line.
    pub async fn log_on(self, line: LineNumber, action: &str) -> Result<(Desk, LineView)> {
        let desk = Self(Desk { line: Some(line), ..self.0 }).log(action).await?;
        let line = found(lines::line(&desk.accounts, line).await)?;
        Ok((desk, line))
    }
}

impl FromRequestParts<WebState> for Staff {
    type Rejection = Response;

    async fn from_request_parts(parts: &mut Parts, state: &WebState) -> Result<Self, Response> {
        let context = RequestContext::from_request_parts(parts, state)
            .await
            .map_err(IntoResponse::into_response)?;
        if let Some(sign_in) = context.staff.clone() {
            return Ok(Self(Desk { sign_in, line: None, context }));
        }
        let next = if parts.method.is_safe() { &context.address } else { paths::OVERVIEW.as_str() };
        Err(see_other(with_next(paths::staff::SIGN_IN, next)))
    }
}

/// A staff member's [`RequestContext`] that is in the log.
#[derive(Debug)]
pub(super) struct Desk {
    sign_in: StaffSignIn,
    line: Option<LineNumber>,
    context: RequestContext,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct ReasonForm {
    reason: String,
}

impl Desk {
    /// A further entry, in the form that `app::pages::staff::log` describes.
    pub async fn log(&self, action: &str) -> Result<()> {
        self.log_about(self.line, action).await
    }

    pub async fn log_about(&self, line: Option<LineNumber>, action: &str) -> Result<()> {
        let StaffSignIn { name, since } = &self.sign_in;
        match staff::staff_acts(&self.accounts, (name, *since), line, action).await {
            Err(Error::WrongCredentials) => Err(WebError::StaleForm),
            logged => Ok(logged?),
        }
    }

    /// Logs a change, and only then makes it. One that does not happen is logged as such and
    /// reported, and gives `None`.
    pub async fn change<T>(
        &mut self,
        action: &str,
        change: impl Future<Output = accounts::Result<T>>,
    ) -> Result<Option<T>> {
        self.log(action).await?;
        match change.await {
            Ok(outcome) => Ok(Some(outcome)),
            Err(error) => {
                self.log("refused").await?;
                self.explain(error).map(|()| None)
            }
        }
    }

    /// As [`RequestContext::explain`], but what is said to a customer is said about them.
    pub fn explain(&mut self, error: Error) -> Result<()> {
        let language = self.language;
        let text = match error {
            Error::Refused(Refusal::CreditShort { short, .. }) => {
                t!(language, "staff-credit-short", short = language.shortfall(short))
            }
            Error::Refused(Refusal::Deactivated) => t!(language, "staff-refused-deactivated"),
            Error::Refused(
                Refusal::AlreadySet { .. }
                | Refusal::NotSet { .. }
                | Refusal::PrepaidOnly
                | Refusal::PostpaidOnly,
            ) => t!(language, "staff-refused-state"),
            Error::AlreadyClosed | Error::NotFound(_) => t!(language, "staff-settled-already"),
            Error::Usage(_) => t!(language, "staff-held-price-refused"),
            error => return self.context.explain(error),
        };
        self.report(Problem::general(text));
        Ok(())
    }

    /// The form's reason as the end of a log entry, or nothing after reporting its problem.
    pub fn reason(&mut self) -> Result<Option<String>> {
        match accounts::staff_reason(&self.read_text::<ReasonForm>().reason) {
            Ok(reason) => Ok(Some(reason.map(|reason| format!("\n{reason}")).unwrap_or_default())),
            Err(error) => self.explain(error).map(|()| None),
        }
    }

    /// Whether the form comes from a confirmation.
    pub fn is_confirmed(&self) -> bool {
        self.form_key().is_some()
    }

    /// The fields that a confirmation sends: those of `F` as they were typed, and a one-time key.
    pub fn to_confirm<F: DeserializeOwned>(&self) -> Vec<(&'static str, String)> {
        let mut fields = self.as_sent::<F>();
        fields.push(("key", self.accounts.entropy().token()));
        fields
    }
}

impl Deref for Desk {
    type Target = RequestContext;

    fn deref(&self) -> &RequestContext {
        &self.context
    }
}

impl DerefMut for Desk {
    fn deref_mut(&mut self) -> &mut RequestContext {
        &mut self.context
    }
}

/// What an address names and does not exist is a page that does not exist.
pub(super) fn found<T>(result: accounts::Result<T>) -> Result<T> {
    match result {
        Err(Error::NoSuchLine(_) | Error::NotFound(_)) => Err(WebError::NotFound),
        result => Ok(result?),
    }
}
