//! Signing in and out, and choosing a language.

use accounts::{Means, Purpose};
use app::pages::sign_in;
use axum::response::{IntoResponse, Redirect, Response};
use charging::LineNumber;
use words::{Language, t};

use super::demo;
use crate::web::jar::Name;
use crate::web::{Result, Routes, Visit, WebError, proof, sign_ins};

pub(super) fn routes() -> Routes {
    Routes::default()
        .get("/sign-in", page)
        .post("/sign-in", submit)
        .get("/sign-in/code", code_page)
        .post("/sign-in/code", submit_code)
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
    if let (Some(number), Some(_)) = (visit.accept(number), visit.accept(password))
        && visit.check_password(number, "sign-in-wrong").await?.is_some()
    {
        return enter(&visit, number).await;
    }
    form(&visit).await
}

/// Signs in whoever has given the password of `number`.
pub(super) async fn enter(visit: &Visit, number: LineNumber) -> Result<Response> {
    sign_ins::begin(visit, number, Means::Password).await?;
    Ok(Redirect::to(visit.next()).into_response())
}

async fn code_page(visit: Visit) -> Result {
    visit.site.sends.anything().then(|| code_form(&visit)).ok_or(WebError::NotFound)
}

fn code_form(visit: &Visit) -> Response {
    let number = visit.field("number").parse().ok();
    match number.and_then(|number| Some((number, visit.code_sent(number)?))) {
        Some((number, sent)) => visit.page(|| sign_in::enter_code(number, sent, visit.next())),
        None => visit.page(|| sign_in::ask_for_code(visit.next())),
    }
}

/// The first sign-in, and the way back in. The code also counts as proof for a new password.
async fn submit_code(mut visit: Visit) -> Result {
    if !visit.site.sends.anything() {
        return Err(WebError::NotFound);
    }
    let number = visit.parse("number", "sign-in-number-invalid");
    let Some(number) = visit.accept(number) else { return Ok(code_form(&visit)) };
    if visit.wants_code() || !visit.awaits_code() {
        visit.send_code(number, Purpose::SignIn).await?;
    } else if let Some((number, by)) = visit.check_code(Purpose::SignIn).await? {
        sign_ins::begin(&visit, number, by).await?;
        proof::note(&visit.session, by, visit.accounts.now()).await?;
        let offer = format!(
            "/settings/password?{}",
            serde_urlencoded::to_string([("next", visit.next())])?
        );
        return Ok(visit.done(&offer, t!(visit.language, "signed-in")));
    }
    Ok(code_form(&visit))
}

async fn sign_out(visit: Visit) -> Result {
    visit.session.flush().await?;
    Ok(visit.done("/sign-in", t!(visit.language, "signed-out")))
}

/// The choice holds for this browser and, once signed in, for the line's messages too.
pub(super) async fn choose_language(visit: Visit) -> Result {
    let language: Language = visit.field("language").parse().map_err(|_| WebError::BadRequest)?;
    if let Some((holder, _)) = &visit.access {
        visit.accounts.set_language(holder.number, language).await?;
    }
    visit.jar.set(Name::Language, language.to_string());
    Ok(Redirect::to(visit.next()).into_response())
}
