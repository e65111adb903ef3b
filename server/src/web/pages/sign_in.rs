//! Signing in and out, and choosing a language.

use accounts::{Error, Means};
use app::pages::sign_in;
use axum::response::{IntoResponse, Redirect, Response};
use charging::LineNumber;
use words::{Language, t};

use super::demo;
use crate::web::jar::Name;
use crate::web::{Problem, Result, Routes, Visit, WebError, sign_ins};

pub(super) fn routes() -> Routes {
    Routes::default()
        .get("/sign-in", page)
        .post("/sign-in", submit)
        .post("/sign-out", sign_out)
        .post("/language", choose_language)
}

async fn page(visit: Visit) -> Result {
    if visit.signed_in.is_some() {
        return Ok(Redirect::to(visit.next()).into_response());
    }
    form(&visit).await
}

async fn form(visit: &Visit) -> Result {
    let demo = demo::showcase(visit).await?;
    Ok(visit.page(|| sign_in::page(visit.next(), demo.as_ref())))
}

async fn submit(mut visit: Visit) -> Result {
    let number = visit.parse("number", "sign-in-number-invalid");
    let password = visit.required("password", "password-missing");
    let (Some(number), Some(password)) = (visit.accept(number), visit.accept(password)) else {
        return form(&visit).await;
    };
    match visit.accounts.check_password(number, &password, &visit.requester).await {
        Ok(()) => return enter(&visit, number, Means::Password).await,
        Err(Error::WrongCredentials) => {
            visit.report(Problem::at("password", t!(visit.language, "sign-in-wrong")));
        }
        Err(error) => visit.explain(error)?,
    }
    form(&visit).await
}

/// Signs in whoever has proved that `number` is theirs.
pub(super) async fn enter(visit: &Visit, number: LineNumber, by: Means) -> Result<Response> {
    sign_ins::begin(&visit.session, number, by, visit.accounts.now()).await?;
    Ok(Redirect::to(visit.next()).into_response())
}

async fn sign_out(visit: Visit) -> Result {
    visit.session.flush().await?;
    Ok(visit.done("/sign-in", t!(visit.language, "signed-out")))
}

/// The choice holds for this browser and, once signed in, for the line's messages too.
async fn choose_language(visit: Visit) -> Result {
    let language: Language = visit.field("language").parse().map_err(|_| WebError::BadRequest)?;
    if let Some((holder, _)) = &visit.access {
        visit.accounts.set_language(holder.number, language).await?;
    }
    visit.jar.set(Name::Language, language.to_string());
    Ok(Redirect::to(visit.next()).into_response())
}
