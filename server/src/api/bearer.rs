//! Who may do what.

use std::marker::PhantomData;

use accounts::{Scope, Token, auth};
use axum::extract::FromRequestParts;
use axum::http::request::Parts;
use axum::http::{HeaderMap, header};

use super::{Fault, Problem, Result};
use crate::state::AppState;

/// An extractor for a token with the scope `S`. As a handler's first, it refuses before the rest
/// of the request is read.
#[derive(Debug)]
pub(super) struct Bearer<S> {
    pub token: Token,
    scope: PhantomData<S>,
}

pub(super) trait RequiredScope {
    const SCOPE: Scope;
}

/// The scopes as types.
pub(super) mod scope {
    macro_rules! scopes {
        ($($name:ident)*) => {$(
            #[derive(Debug)]
            pub enum $name {}

            impl super::RequiredScope for $name {
                const SCOPE: accounts::Scope = accounts::Scope::$name;
            }
        )*};
    }
    scopes!(Me LinesRead LinesWrite Usage TopUps Authorisations Orders);
}

impl<S: RequiredScope> Bearer<S> {
    pub async fn check(headers: &HeaderMap, state: &AppState) -> Result<Self> {
        let refuse = |detail: &str| Fault::Unauthenticated.because(detail);
        let (_, secret) = (headers.get(header::AUTHORIZATION))
            .and_then(|value| value.to_str().ok()?.split_once(' '))
            .filter(|(scheme, _)| scheme.eq_ignore_ascii_case("bearer"))
            .ok_or_else(|| refuse("Send a token in the header \"Authorization: Bearer TOKEN\"."))?;
        match auth::token(&state.accounts, secret.trim()).await? {
            Some(token) if token.scopes.contains(&S::SCOPE) => {
                Ok(Self { token, scope: PhantomData })
            }
            Some(_) => Err(Fault::MissingScope
                .because(format!("This token lacks the scope \"{}\".", S::SCOPE))),
            None => {
                tracing::info!("an unknown token was refused");
                Err(refuse("This token is unknown, or has been revoked."))
            }
        }
    }
}

impl<S: RequiredScope> FromRequestParts<AppState> for Bearer<S> {
    type Rejection = Problem;

    async fn from_request_parts(parts: &mut Parts, state: &AppState) -> Result<Self> {
        Self::check(&parts.headers, state).await
    }
}
