use accounts::{Scope, Token};
use axum::extract::FromRequestParts;
use axum::http::request::Parts;
use axum::http::{StatusCode, header};

use super::ApiError;
use crate::web::WebState;

/// An extractor for the token in the `Authorization` header.
#[derive(Debug)]
pub(super) struct Bearer(Token);

impl Bearer {
    pub fn with_scope(self, scope: Scope) -> Result<Token, ApiError> {
        if self.0.scopes.contains(&scope) {
            Ok(self.0)
        } else {
            Err(ApiError::new(
                StatusCode::FORBIDDEN,
                format!("This token lacks the scope \"{scope}\"."),
            ))
        }
    }
}

impl FromRequestParts<WebState> for Bearer {
    type Rejection = ApiError;

    async fn from_request_parts(parts: &mut Parts, state: &WebState) -> Result<Self, ApiError> {
        let refuse = |detail: &str| ApiError::new(StatusCode::UNAUTHORIZED, detail);
        let (_, secret) = (parts.headers.get(header::AUTHORIZATION))
            .and_then(|value| value.to_str().ok()?.split_once(' '))
            .filter(|(scheme, _)| scheme.eq_ignore_ascii_case("bearer"))
            .ok_or_else(|| refuse("Send a token in the header \"Authorization: Bearer TOKEN\"."))?;
        let token = state.accounts.token(secret.trim()).await?;
        token.map(Self).ok_or_else(|| refuse("This token is unknown, or has been revoked."))
    }
}
