//! Signing in at the desk, with both factors at once.

use accounts::Error;
use app::pages::staff::sign_in;
use axum::response::{IntoResponse, Redirect};
use words::t;

use crate::web::jar::Name;
use crate::web::pages::{demo, sign_in::choose_language};
use crate::web::staff::Staff;
use crate::web::{Problem, Result, Routes, Visit};

pub(super) fn routes() -> Routes {
    Routes::default()
        .get("/staff/sign-in", page)
        .post("/staff/sign-in", submit)
        .post("/staff/sign-out", sign_out)
        .post("/staff/language", choose_language)
}

fn next(visit: &Visit) -> &str {
    Some(visit.next()).filter(|next| next.starts_with("/staff/")).unwrap_or("/staff")
}

async fn page(visit: Visit) -> Result {
    if visit.staff.is_some() {
        return Ok(Redirect::to(next(&visit)).into_response());
    }
    form(&visit)
}

fn form(visit: &Visit) -> Result {
    let demo = demo::staff_account(visit)?;
    Ok(visit.page(|| sign_in::page(next(visit), demo.as_ref())))
}

async fn submit(mut visit: Visit) -> Result {
    let name = visit.required("name", "staff-name-missing");
    let password = visit.required("password", "password-missing");
    let code = visit.required("code", "staff-code-missing");
    if let Some((name, (password, code))) =
        visit.accept(Problem::both(name, Problem::both(password, code)))
    {
        let name = name.trim().to_lowercase().replace(char::is_control, " ");
        match visit.accounts.check_staff(&name, &password, &code, &visit.requester).await {
            Ok(()) => return enter(&visit, &name).await,
            Err(Error::WrongCredentials) => {
                tracing::warn!(requester = visit.requester, "a sign-in at the desk failed");
                let wrong = Problem::general(t!(visit.language, "staff-sign-in-wrong"));
                visit.report(wrong);
            }
            Err(error) => visit.explain(error)?,
        }
    }
    visit.form.set("code", "");
    form(&visit)
}

/// Signs in whoever has proven to be `name`.
pub(in crate::web::pages) async fn enter(visit: &Visit, name: &str) -> Result {
    if let Some(earlier) = visit.jar.get(Name::Staff) {
        visit.accounts.end_staff_sign_in(&earlier).await?;
    }
    visit.jar.set(Name::Staff, visit.accounts.begin_staff_sign_in(name).await?);
    Ok(Redirect::to(next(visit)).into_response())
}

async fn sign_out(staff: Staff) -> Result {
    let desk = staff.log("sign-out").await?;
    if let Some(token) = desk.jar.take(Name::Staff) {
        desk.accounts.end_staff_sign_in(&token).await?;
    }
    Ok(desk.done("/staff/sign-in", t!(desk.language, "signed-out")))
}
