//! Signing in and out, and choosing a language.

use accounts::{AuthMethod, Purpose, lines};
use app::pages::sign_in;
use app::paths;
use axum::response::Response;
use charging::LineNumber;
use serde::Deserialize;
use words::{Language, t};

use super::demo;
use crate::web::jar::Name;
use crate::web::{
    RequestContext, Result, Routes, WebError, field, parsed, proof, see_other, sign_ins, with_next,
};

pub(super) fn routes() -> Routes {
    Routes::default()
        .get(paths::SIGN_IN, page)
        .post(paths::SIGN_IN, submit)
        .get(paths::SIGN_IN_CODE, code_page)
        .post(paths::SIGN_IN_CODE, submit_code)
        .post(paths::SIGN_OUT, sign_out)
        .post(paths::LANGUAGE, choose_language)
}

/// The form for a code has no password.
#[derive(Default, Deserialize)]
#[serde(default)]
struct SignInForm {
    number: String,
    password: String,
    /// `code`, from the button that leads to the other way in.
    by: String,
}

#[derive(Deserialize)]
struct LanguageForm {
    #[serde(deserialize_with = "parsed")]
    language: Language,
}

async fn page(context: RequestContext) -> Result {
    if context.signed_in.is_some() {
        return Ok(see_other(context.next()));
    }
    password_form(&context).await
}

async fn password_form(context: &RequestContext) -> Result {
    let demo = demo::data(context).await?;
    Ok(context.page(|| sign_in::page(context.next(), demo.as_ref())))
}

async fn submit(mut context: RequestContext) -> Result {
    let form: SignInForm = context.read_text();
    if form.by == "code" {
        return Ok(see_other(
            with_next(paths::SIGN_IN_CODE, context.next()).query("number", form.number),
        ));
    }
    let number = field!(form.number).parse(&context, "sign-in-number-invalid");
    let password = field!(form.password).required(&context, "password-missing");
    if let (Some(number), Some(_)) = (context.accept(number), context.accept(password))
        && context.check_password(number, "sign-in-wrong").await?.is_some()
    {
        return enter(&context, number).await;
    }
    password_form(&context).await
}

/// Signs in whoever has given the password of `number`.
pub(super) async fn enter(context: &RequestContext, number: LineNumber) -> Result<Response> {
    sign_ins::begin(context, number, AuthMethod::Password).await?;
    Ok(see_other(context.next()))
}

async fn code_page(context: RequestContext) -> Result {
    context.site.sends.anything().then(|| code_form(&context)).ok_or(WebError::NotFound)
}

fn code_form(context: &RequestContext) -> Response {
    let number = context.read_text::<SignInForm>().number.parse().ok();
    match number.and_then(|number| Some((number, context.code_sent(number)?))) {
        Some((number, sent)) => context.page(|| sign_in::enter_code(number, sent, context.next())),
        None => context.page(|| sign_in::ask_for_code(context.next())),
    }
}

/// The first sign-in, and the way back in. The code also counts as proof for a new password.
async fn submit_code(mut context: RequestContext) -> Result {
    if !context.site.sends.anything() {
        return Err(WebError::NotFound);
    }
    let form: SignInForm = context.read_text();
    let number = field!(form.number).parse(&context, "sign-in-number-invalid");
    let Some(number) = context.accept(number) else { return Ok(code_form(&context)) };
    if context.wants_code() || !context.awaits_code() {
        context.send_code(number, Purpose::SignIn).await?;
    } else if let Some((number, by)) = context.check_code(Purpose::SignIn).await? {
        sign_ins::begin(&context, number, by).await?;
        proof::note(&context.session, by, context.accounts.now()).await?;
        let offer = paths::PASSWORD.query("next", context.next());
        return Ok(context.done(offer, t!(context.language, "signed-in")));
    }
    Ok(code_form(&context))
}

async fn sign_out(context: RequestContext) -> Result {
    context.session.flush().await?;
    // Going back must not bring up the form that signed in.
    context.jar.take(Name::Visitor);
    Ok(context.done(paths::SIGN_IN, t!(context.language, "signed-out")))
}

/// The choice holds for this browser and, once signed in, for the line's messages too.
pub(super) async fn choose_language(context: RequestContext) -> Result {
    let LanguageForm { language } = context.read()?;
    if let Some((holder, _)) = &context.access {
        lines::set_language(&context.accounts, holder.number, language).await?;
    }
    context.jar.set(Name::Language, language.to_string());
    Ok(see_other(context.next()))
}
