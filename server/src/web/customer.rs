use std::ops::{Deref, DerefMut};
use std::sync::Arc;

use accounts::{Identity, LineView};
use axum::extract::FromRequestParts;
use axum::http::request::Parts;
use axum::response::{IntoResponse, Redirect, Response};
use charging::Instant;
use chrono::TimeDelta;

use super::{Problem, Result, Visit, WebState};

const PROVEN_AT: &str = "proven-at";
const PROOF_LASTS: TimeDelta = TimeDelta::minutes(10);

/// An extractor for a signed-in customer's [`Visit`]. Anyone else is sent to sign in, and back.
#[derive(Debug)]
pub(super) struct Customer {
    /// As of the request's start. It comes with the sign-in, at no further query.
    pub line: Arc<LineView>,
    visit: Visit,
}

impl Customer {
    /// Reads the line again, after changing it.
    pub async fn reload(&mut self) -> Result<()> {
        self.line = Arc::new(self.accounts.line(self.line.number).await?);
        Ok(())
    }

    /// The form's `key` field, which makes sending it twice the same as sending it once.
    pub fn one_time_key(&self) -> Option<Identity> {
        let key = self.form.value("key").filter(|key| !key.is_empty())?;
        Some(Identity::of_form(self.line.number, key))
    }

    /// Checks the form's `password` field, or says what is wrong with it.
    pub async fn prove(&self) -> Result<Result<(), Problem>> {
        let password = match self.required("password", "password-missing") {
            Ok(password) => password,
            Err(problem) => return Ok(Err(problem)),
        };
        if let Err(error) =
            self.accounts.check_password(self.line.number, &password, &self.requester).await
        {
            return Problem::explain(error, self).map(Err);
        }
        self.session.insert(PROVEN_AT, self.accounts.now()).await?;
        Ok(Ok(()))
    }

    /// Whether this sign-in gave the password again a moment ago.
    pub async fn has_fresh_proof(&self) -> Result<bool> {
        let proven: Option<Instant> = self.session.get(PROVEN_AT).await?;
        Ok(proven.is_some_and(|at| self.accounts.now() < at + PROOF_LASTS))
    }
}

impl FromRequestParts<WebState> for Customer {
    type Rejection = Response;

    async fn from_request_parts(parts: &mut Parts, state: &WebState) -> Result<Self, Response> {
        let visit =
            Visit::from_request_parts(parts, state).await.map_err(IntoResponse::into_response)?;
        if let Some(line) = visit.signed_in.clone() {
            return Ok(Self { line, visit });
        }
        let mut target = String::from("/sign-in");
        if parts.method.is_safe() && visit.address != "/" {
            target.push_str("?next=");
            target.extend(url::form_urlencoded::byte_serialize(visit.address.as_bytes()));
        }
        Err(Redirect::to(&target).into_response())
    }
}

impl Deref for Customer {
    type Target = Visit;

    fn deref(&self) -> &Visit {
        &self.visit
    }
}

impl DerefMut for Customer {
    fn deref_mut(&mut self) -> &mut Visit {
        &mut self.visit
    }
}
