use std::ops::{Deref, DerefMut};
use std::sync::Arc;

use accounts::{IdempotencyKey, LineView, Role, lines};
use app::paths;
use axum::extract::FromRequestParts;
use axum::http::request::Parts;
use axum::response::{IntoResponse, Response};
use words::t;

use super::{Problem, RequestContext, Result, WebState, see_other, with_next};

/// An extractor for a signed-in customer's [`RequestContext`]. Anyone else is sent to sign in, and back.
#[derive(Debug)]
pub(super) struct Customer {
    /// The line being looked at, as of the request's start.
    pub line: Arc<LineView>,
    /// The line that signed in. It comes with the sign-in, at no further query.
    pub holder: Arc<LineView>,
    /// Why the holder reaches `line`.
    pub role: Role,
    context: RequestContext,
}

impl Customer {
    /// Reads the line again, after changing it.
    pub async fn reload(&mut self) -> Result<()> {
        self.line = Arc::new(lines::line(&self.accounts, self.line.number).await?);
        if self.role == Role::Own {
            self.holder = Arc::clone(&self.line);
        }
        Ok(())
    }

    /// The form's one-time key, for this line.
    pub fn one_time_key(&self) -> Option<IdempotencyKey> {
        Some(IdempotencyKey::of_form(self.line.number, self.form_key()?))
    }

    /// Whether this sign-in may see the line's invoices, and commit its company to costs.
    pub fn may_manage(&self) -> bool {
        self.holder.may_manage(&self.line)
    }

    pub fn require_manager(&self) -> Result<(), Problem> {
        let refusal = || Problem::general(t!(self.language, "services-managers-only"));
        self.may_manage().then_some(()).ok_or_else(refusal)
    }

    /// Tells this sign-in from the holder's others.
    pub fn sign_in_id(&self) -> String {
        self.session.id().map(|id| id.to_string()).unwrap_or_default()
    }
}

impl FromRequestParts<WebState> for Customer {
    type Rejection = Response;

    async fn from_request_parts(parts: &mut Parts, state: &WebState) -> Result<Self, Response> {
        let context = RequestContext::from_request_parts(parts, state)
            .await
            .map_err(IntoResponse::into_response)?;
        if let (Some(line), Some((holder, role))) =
            (context.signed_in.clone(), context.access.clone())
        {
            return Ok(Self { line, holder, role, context });
        }
        let next = if parts.method.is_safe() { &context.address } else { paths::OVERVIEW.as_str() };
        Err(see_other(with_next(paths::SIGN_IN, next)))
    }
}

impl Deref for Customer {
    type Target = RequestContext;

    fn deref(&self) -> &RequestContext {
        &self.context
    }
}

impl DerefMut for Customer {
    fn deref_mut(&mut self) -> &mut RequestContext {
        &mut self.context
    }
}
