//! Signing in at the desk, with both factors at once.

use accounts::{Error, staff};
use app::pages::staff::sign_in;
use app::paths;
use serde::Deserialize;
use words::t;

use crate::web::jar::Name;
use crate::web::pages::{demo, sign_in::choose_language};
use crate::web::staff::Staff;
use crate::web::{Problem, RequestContext, Result, Routes, field, see_other};

pub(super) fn routes() -> Routes {
    Routes::default()
        .get(paths::staff::SIGN_IN, page)
        .post(paths::staff::SIGN_IN, submit)
        .post(paths::staff::SIGN_OUT, sign_out)
        .post(paths::staff::LANGUAGE, choose_language)
}

fn next(context: &RequestContext) -> &str {
    let desk = paths::staff::QUEUE;
    Some(context.next()).filter(|next| desk.contains(next)).unwrap_or(desk.as_str())
}

async fn page(context: RequestContext) -> Result {
    if context.staff.is_some() {
        return Ok(see_other(next(&context)));
    }
    form(&context)
}

fn form(context: &RequestContext) -> Result {
    let demo = demo::staff_account(context)?;
    Ok(context.page(|| sign_in::page(next(context), demo.as_ref())))
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct SignInForm {
    name: String,
    password: String,
    code: String,
}

async fn submit(mut context: RequestContext) -> Result {
    let typed: SignInForm = context.read_text();
    let name = field!(typed.name).required(&context, "staff-name-missing");
    let password = field!(typed.password).required(&context, "password-missing");
    let code = field!(typed.code).required(&context, "staff-code-missing");
    if let Some((name, (password, code))) =
        context.accept(Problem::both(name, Problem::both(password, code)))
    {
        let name = name.trim().to_lowercase().replace(char::is_control, " ");
        match staff::check_staff(&context.accounts, &name, password, code, &context.requester).await
        {
            Ok(()) => return enter(&context, &name).await,
            Err(Error::WrongCredentials) => {
                tracing::warn!(requester = context.requester, "a sign-in at the desk failed");
                let wrong = Problem::general(t!(context.language, "staff-sign-in-wrong"));
                context.report(wrong);
            }
            Err(error) => context.explain(error)?,
        }
    }
    context.form.set("code", "");
    form(&context)
}

/// Signs in whoever has proven to be `name`.
pub(in crate::web::pages) async fn enter(context: &RequestContext, name: &str) -> Result {
    if let Some(earlier) = context.jar.get(Name::Staff) {
        staff::end_staff_sign_in(&context.accounts, &earlier).await?;
    }
    context.jar.set(Name::Staff, staff::begin_staff_sign_in(&context.accounts, name).await?);
    Ok(see_other(next(context)))
}

async fn sign_out(staff: Staff) -> Result {
    let desk = staff.log("sign-out").await?;
    if let Some(token) = desk.jar.take(Name::Staff) {
        staff::end_staff_sign_in(&desk.accounts, &token).await?;
    }
    Ok(desk.done(paths::staff::SIGN_IN, t!(desk.language, "signed-out")))
}
