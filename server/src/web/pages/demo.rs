//! Routes that exist only in `takt demo`.

use accounts::{Content, Outgoing, messaging};
use app::pages::demo::{self, DemoData, Sent, StaffAccount};
use app::paths;
use serde::Deserialize;
use words::t;

use super::{sign_in, staff};
use crate::demo::{Action, CUSTOMERS, Demo, PASSWORD, STAFF};
use crate::formats::messages;
use crate::web::{Customer, RequestContext, Result, Routes, WebError};

const INBOX_LENGTH: u32 = 20;

pub(super) fn routes() -> Routes {
    Routes::default()
        .post(paths::demo::SIGN_IN, enter)
        .post(paths::demo::STAFF, enter_desk)
        .post(paths::demo::ACT, act)
        .get(paths::demo::INBOX, inbox)
}

/// Nothing, outside the demo.
pub(super) async fn data(context: &RequestContext) -> Result<Option<DemoData>> {
    let Some(demo) = &context.demo else { return Ok(None) };
    let customers = CUSTOMERS.iter().map(|customer| demo::Customer {
        number: customer.number(),
        name: customer.name,
        situation: customer.situation,
    });
    let customers = customers.collect();
    Ok(Some(DemoData { customers, password: PASSWORD, vouchers: demo.vouchers().await? }))
}

/// Nothing, outside the demo.
pub(super) fn staff_account(context: &RequestContext) -> Result<Option<StaffAccount>> {
    let code = context.demo.as_ref().map(Demo::staff_code).transpose()?;
    Ok(code.map(|code| StaffAccount { name: STAFF, password: PASSWORD, code }))
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct NumberForm {
    number: String,
}

#[derive(Deserialize)]
struct ActionForm {
    action: Action,
}

async fn enter_desk(context: RequestContext) -> Result {
    staff::enter(&context, STAFF).await
}

/// Open to anyone, since it stands for the phone in a visitor's hand.
async fn inbox(context: RequestContext) -> Result {
    let line = context.read_text::<NumberForm>().number.parse().ok();
    let mut sent = Vec::new();
    for outgoing in messaging::demo_inbox(&context.accounts, line, INBOX_LENGTH).await? {
        let Some(words) = messages::in_words(&context.accounts, &outgoing, None).await? else {
            continue;
        };
        let code = match outgoing.message.content {
            Content::Code { code, .. } => Some(code),
            _ => None,
        };
        let Outgoing { line, created: at, .. } = outgoing;
        sent.push(Sent { line, address: outgoing.message.address, at, words, code });
    }
    Ok(context.page(|| demo::inbox(&sent, line.is_some())))
}

async fn enter(context: RequestContext) -> Result {
    let customer = context.read_text::<NumberForm>().number.parse().ok().and_then(Demo::customer);
    sign_in::enter(&context, customer.ok_or(WebError::BadRequest)?.number()).await
}

async fn act(mut customer: Customer) -> Result {
    let ActionForm { action } = customer.read()?;
    let cost =
        customer.demo.as_ref().ok_or(WebError::NotFound)?.act(&customer.line, action).await?;
    customer.reload().await?;
    let language = customer.language;
    let what = match action {
        Action::Call => t!(language, "demo-call-done"),
        Action::DataAbroad => t!(language, "demo-data-abroad-done"),
        Action::SkipToPeriodEnd => {
            t!(language, "demo-skipped", on = language.date(customer.line.status.now))
        }
    };
    let message = match cost {
        Some(cost) if cost.is_zero() => format!("{what} {}", t!(language, "demo-cost-nothing")),
        Some(cost) => format!("{what} {}", t!(language, "demo-cost", cost = language.price(cost))),
        None => what.into(),
    };
    Ok(customer.done(paths::OVERVIEW, message))
}
