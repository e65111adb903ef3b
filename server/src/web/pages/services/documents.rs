//! Handing in a SIM's registration, and proof of the tie to Austria.

use accounts::{Document, Done, ordering};
use app::pages::services::documents;
use app::paths;
use axum::response::Response;
use serde::Deserialize;
use words::t;

use super::cases;
use crate::web::{Customer, Problem, Result, Routes, WebError, field, see_other};

pub(super) fn routes() -> Routes {
    Routes::default()
        .get(paths::REGISTRATION, registration)
        .upload(paths::REGISTRATION, register)
        .get(paths::TIE, tie)
        .upload(paths::TIE, prove_tie)
}

async fn registration(customer: Customer) -> Result {
    let status = &customer.line.status;
    if status.deactivation.is_some() {
        return Ok(see_other(paths::SERVICES));
    }
    let (cases, key) = (cases(&customer).await?, customer.accounts.entropy().token());
    Ok(customer.page(|| documents::registration(status, &cases, &key)))
}

async fn tie(customer: Customer) -> Result {
    let status = &customer.line.status;
    if status.deactivation.is_some() {
        return Ok(see_other(paths::SERVICES));
    }
    let (cases, key) = (cases(&customer).await?, customer.accounts.entropy().token());
    Ok(customer.page(|| documents::tie(status, &cases, &key)))
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct RegistrationForm {
    name: String,
    born: String,
}

async fn register(mut customer: Customer) -> Result {
    let (line, status) = (customer.line.number, &customer.line.status);
    if status.registered || status.deactivation.is_some() {
        return Ok(see_other(paths::REGISTRATION));
    }
    let identity = customer.one_time_key().ok_or(WebError::BadRequest)?;
    let typed: RegistrationForm = customer.read_text();
    let person = Problem::both(
        field!(typed.name).required(&customer, "invalid-name"),
        field!(typed.born).parse(&customer, "invalid-born"),
    );
    let form = Problem::both(person, document(&customer));
    if let Some(((name, born), document)) = customer.accept(form) {
        let handed_in = ordering::hand_in_registration(
            &customer.accounts,
            line,
            &identity,
            (name, born),
            &document,
        )
        .await;
        if let Some(thanks) = thank(&mut customer, paths::REGISTRATION, handed_in)? {
            return Ok(thanks);
        }
    }
    registration(customer).await
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct TieForm {
    kind: String,
}

async fn prove_tie(mut customer: Customer) -> Result {
    let (line, status) = (customer.line.number, &customer.line.status);
    if !status.registered || status.has_settled_tie() || status.deactivation.is_some() {
        return Ok(see_other(paths::TIE));
    }
    let identity = customer.one_time_key().ok_or(WebError::BadRequest)?;
    let typed: TieForm = customer.read_text();
    let form =
        Problem::both(field!(typed.kind).parse(&customer, "tie-kind-missing"), document(&customer));
    if let Some((kind, document)) = customer.accept(form) {
        let handed_in =
            ordering::hand_in_tie_proof(&customer.accounts, line, &identity, kind, &document).await;
        if let Some(thanks) = thank(&mut customer, paths::TIE, handed_in)? {
            return Ok(thanks);
        }
    }
    tie(customer).await
}

fn document(customer: &Customer) -> Result<Document, Problem> {
    let language = customer.language;
    let advice = match customer.file("document") {
        None => t!(language, "hand-in-missing"),
        Some(bytes) if bytes.len() > Document::MOST_BYTES => {
            t!(language, "hand-in-too-large", most = language.volume(Document::MOST_BYTES as u64))
        }
        Some(bytes) => {
            return Document::new(bytes.to_vec())
                .map_err(|_| Problem::invalid("document", customer));
        }
    };
    Err(Problem::at("document", advice))
}

/// The way on to `page`, or nothing after reporting why it was not taken.
fn thank(
    customer: &mut Customer,
    page: paths::Path,
    handed_in: accounts::Result<Done>,
) -> Result<Option<Response>> {
    match handed_in {
        Ok(_) => Ok(Some(customer.done(page, t!(customer.language, "hand-in-done")))),
        Err(error) => customer.explain(error).map(|()| None),
    }
}
