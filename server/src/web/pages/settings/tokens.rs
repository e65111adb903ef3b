//! Personal read-only tokens.

use accounts::{Error, auth};
use app::pages::settings::tokens::{self, Token};
use app::paths;
use axum::http::{HeaderMap, header};
use serde::Deserialize;
use words::t;

use crate::web::{Customer, Problem, Result, Routes, headers};

pub(super) fn routes() -> Routes {
    Routes::default()
        .get(paths::TOKENS, page)
        .post(paths::TOKENS, revoke)
        .get(paths::NEW_TOKEN, form)
        .post(paths::NEW_TOKEN, create)
}

async fn page(customer: Customer) -> Result {
    let stored = auth::tokens(&customer.accounts, Some(customer.holder.number)).await?.into_iter();
    let shown = stored.map(|token| Token { id: token.id, name: token.name, since: token.created });
    Ok(customer.page(|| tokens::page(shown.collect())))
}

async fn form(customer: Customer) -> Result {
    if let Err(ask) = customer.require_proof(paths::NEW_TOKEN).await? {
        return Ok(ask);
    }
    Ok(customer.page(tokens::form))
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct NewTokenForm {
    name: String,
}

/// It answers with the secret, which no address may carry.
async fn create(mut customer: Customer, request: HeaderMap) -> Result {
    if let Err(ask) = customer.require_proof(paths::NEW_TOKEN).await? {
        return Ok(ask);
    }
    let (language, number) = (customer.language, customer.holder.number);
    let NewTokenForm { name } = customer.read_text();
    let name = name.trim();
    let problem = if auth::tokens(&customer.accounts, Some(number))
        .await?
        .iter()
        .any(|token| token.name == name)
    {
        Problem::at("name", t!(language, "tokens-name-taken"))
    } else {
        match auth::create_personal_token(&customer.accounts, number, name).await {
            Ok(secret) => {
                let origin = origin(&customer, &request);
                return Ok(customer.page(|| tokens::created(&secret, &origin)));
            }
            Err(Error::Invalid { field }) => {
                Problem::at(field, t!(language, "tokens-name-invalid"))
            }
            Err(Error::TooMany { most }) => {
                Problem::general(t!(language, "tokens-too-many", most = most))
            }
            Err(error) => return Err(error.into()),
        }
    };
    customer.report(problem);
    form(customer).await
}

fn origin(customer: &Customer, request: &HeaderMap) -> String {
    match &customer.settings.public_url {
        Some(url) => url.origin().ascii_serialization(),
        None => format!("http://{}", headers::text(request, header::HOST).unwrap_or("localhost")),
    }
}

#[derive(Deserialize)]
struct RevokeForm {
    token: i64,
}

async fn revoke(customer: Customer) -> Result {
    let RevokeForm { token: id } = customer.read()?;
    match auth::revoke_token(&customer.accounts, Some(customer.holder.number), id).await {
        Ok(()) | Err(Error::NotFound(_)) => {
            Ok(customer.done(paths::TOKENS, t!(customer.language, "tokens-revoked")))
        }
        Err(error) => Err(error.into()),
    }
}
