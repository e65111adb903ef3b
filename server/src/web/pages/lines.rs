//! Several lines under one sign-in.

use accounts::{AuthMethod, Error, Purpose, Role, auth};
use app::pages::lines::{self, Line, Lines, Relation};
use app::paths;
use axum::response::Response;
use charging::LineNumber;
use serde::Deserialize;
use words::t;

use crate::web::{Customer, Problem, Result, Routes, WebError, field, parsed, see_other, sign_ins};

pub(super) fn routes() -> Routes {
    Routes::default()
        .get(paths::LINES, page)
        .post(paths::SWITCH_LINE, switch)
        .get(paths::ADD_LINE, async |customer: Customer| form(&customer))
        .post(paths::ADD_LINE, add)
        .post(paths::REMOVE_LINE, remove)
        .post(paths::UNSHARE_LINE, unshare)
}

async fn page(customer: Customer) -> Result {
    let holder = &customer.holder;
    let reached = auth::reach(&customer.accounts, holder).await?.into_iter().map(|reach| Line {
        number: reach.number,
        name: reach.name,
        tie: match reach.role {
            Role::Own => Relation::Own,
            Role::Added => Relation::Added,
            Role::Managed => Relation::Managed,
        },
    });
    let lines = Lines {
        reached: reached.collect(),
        shown: customer.line.number,
        shared_with: auth::shared_with(&customer.accounts, holder.number).await?,
        employed: !holder.may_manage(holder),
    };
    Ok(customer.page(|| lines::page(&lines)))
}

/// One of the lines that the page lists.
#[derive(Deserialize)]
struct LineForm {
    #[serde(deserialize_with = "parsed")]
    line: LineNumber,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct AddForm {
    number: String,
}

async fn switch(customer: Customer) -> Result {
    let LineForm { line: number } = customer.read()?;
    if !auth::reach(&customer.accounts, &customer.holder)
        .await?
        .iter()
        .any(|reach| reach.number == number)
    {
        return Err(WebError::NotFound);
    }
    sign_ins::select(&customer.session, number).await?;
    Ok(see_other(customer.next()))
}

fn form(customer: &Customer) -> Response {
    let number = customer.read_text::<AddForm>().number.parse().ok();
    match number.and_then(|number| Some((number, customer.code_sent(number)?))) {
        Some((number, sent)) => customer.page(|| lines::enter_code(number, sent)),
        None => customer.page(lines::add),
    }
}

async fn add(mut customer: Customer) -> Result {
    let Some((number, by)) = proven_line(&mut customer).await? else { return Ok(form(&customer)) };
    let language = customer.language;
    match auth::add_line(&customer.accounts, customer.holder.number, number, by).await {
        Ok(()) => {
            return Ok(customer
                .done(paths::LINES, t!(language, "lines-added", number = number.national())));
        }
        Err(Error::TooMany { most }) => {
            customer.report(Problem::general(t!(language, "lines-too-many", most = most)));
        }
        Err(error) => customer.explain(error)?,
    }
    Ok(form(&customer))
}

/// The line whose own password or code the form holds.
async fn proven_line(customer: &mut Customer) -> Result<Option<(LineNumber, AuthMethod)>> {
    let form: AddForm = customer.read_text();
    let number = match field!(form.number).parse(customer, "lines-number-invalid") {
        Ok(number) if number == customer.holder.number => {
            Err(field!(form.number).problem(customer, "lines-number-own"))
        }
        other => other,
    };
    let Some(number) = customer.accept(number) else { return Ok(None) };
    if customer.wants_code() {
        customer.send_code(number, Purpose::AddLine).await.map(|()| None)
    } else if customer.awaits_code() {
        customer.check_code(Purpose::AddLine).await
    } else {
        Ok(customer.check_password(number, "sign-in-wrong").await?.map(|by| (number, by)))
    }
}

async fn remove(customer: Customer) -> Result {
    let LineForm { line: number } = customer.read()?;
    auth::remove_line(&customer.accounts, customer.holder.number, number).await?;
    Ok(customer
        .done(paths::LINES, t!(customer.language, "lines-removed", number = number.national())))
}

async fn unshare(customer: Customer) -> Result {
    let LineForm { line: number } = customer.read()?;
    auth::remove_line(&customer.accounts, number, customer.holder.number).await?;
    Ok(customer
        .done(paths::LINES, t!(customer.language, "lines-unshared", number = number.national())))
}
