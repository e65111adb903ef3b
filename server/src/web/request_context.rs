//! One request to a page: who asks, in which language, and what they typed.

use std::ops::Deref;
use std::sync::Arc;

use accounts::{LineView, Role, StaffSignIn};
use app::FormState;
use axum::body::Bytes;
use axum::extract::FromRequestParts;
use axum::http::HeaderValue;
use axum::http::request::Parts;
use charging::LineNumber;
use tower_sessions::Session;
use words::Language;

use super::jar::{Jar, Name};
use super::{Problem, Result, Shared, WebError, WebState};

/// An extractor for pages that anyone may see. It also gives all that requests share.
#[derive(Clone, Debug)]
pub(super) struct RequestContext {
    pub state: WebState,
    pub language: Language,
    pub session: Session,
    pub jar: Jar,
    /// The line that a signed-in customer is looking at, as of the request's start.
    pub signed_in: Option<Arc<LineView>>,
    /// The line that they signed in with, and why it reaches the other.
    pub access: Option<(Arc<LineView>, Role)>,
    /// Only ever on the desk's pages, where no customer is recognised.
    pub staff: Option<StaffSignIn>,
    /// Whom limits on guessing count against.
    pub requester: String,
    pub user_agent: Option<HeaderValue>,
    /// The path and query asked for.
    pub address: String,
    /// The fields of the form sent or, for a `GET`, of the query.
    pub form: FormState,
    /// The file of an upload, with the name of its field.
    pub file: Option<(String, Bytes)>,
}

impl RequestContext {
    /// The name of a tariff, package, add-on or option.
    pub fn product<'a>(&'a self, id: &'a str) -> &'a str {
        self.language.product(self.accounts.catalogue(), id)
    }

    /// A field's value, or nothing after [reporting](Self::report) its problem.
    pub fn accept<T>(&mut self, field: Result<T, Problem>) -> Option<T> {
        field.map_err(|problem| self.report(problem)).ok()
    }

    /// [Reports](Self::report) an error of `accounts`, or passes on one that is not the customer's.
    pub fn explain(&mut self, error: accounts::Error) -> Result<()> {
        Problem::explain(error, self).map(|problem| self.report(problem))
    }

    /// Makes the next page show this problem, and keep what was typed.
    pub fn report(&mut self, problem: Problem) {
        self.form.errors.push((problem.field, problem.text));
        problem.further.into_iter().for_each(|further| self.report(further));
    }

    pub fn shown_line(&self) -> Option<LineNumber> {
        self.signed_in.as_ref().map(|line| line.number)
    }

    /// A visitor who is not signed in gets a cookie for it, and no row in the database.
    pub fn csrf_secret(&self) -> String {
        let sign_in =
            self.session.id().filter(|_| self.signed_in.is_some()).map(|id| id.to_string());
        let staff = || self.staff.as_ref().and_then(|_| self.jar.get(Name::Staff));
        sign_in.or_else(staff).or_else(|| self.jar.get(Name::Visitor)).unwrap_or_else(|| {
            let secret = self.accounts.entropy().token();
            self.jar.set(Name::Visitor, secret.clone());
            secret
        })
    }
}

impl FromRequestParts<WebState> for RequestContext {
    type Rejection = WebError;

    async fn from_request_parts(parts: &mut Parts, _: &WebState) -> Result<Self> {
        Ok(parts
            .extensions
            .remove()
            .ok_or_else(|| anyhow::anyhow!("no request context: is it extracted twice?"))?)
    }
}

impl Deref for RequestContext {
    type Target = Shared;

    fn deref(&self) -> &Shared {
        &self.state
    }
}
