//! All that waits for staff, and the messages that were given up.

use accounts::{Content, Outgoing, messaging, payments, staff, usage};
use app::pages::staff::queue::{self, Queue};
use app::paths;
use axum::extract::Path;
use charging::LineNumber;
use serde::Deserialize;
use words::t;

use crate::web::staff::{Desk, Staff};
use crate::web::{Result, Routes, WebError};

/// Of each kind. The others move up as these are settled.
const MOST: u32 = 100;

pub(super) fn routes() -> Routes {
    Routes::default()
        .get(paths::staff::QUEUE, page)
        .get(paths::staff::MESSAGE, message)
        .post(paths::staff::MESSAGE, reconsider)
}

async fn page(staff: Staff) -> Result {
    let desk = staff.log("look-queue").await?;
    let mut cases = staff::unconfirmed_bars(&desk.accounts).await?;
    let others = staff::open_cases(&desk.accounts, MOST).await?;
    cases.extend(others.into_iter().filter(|case| !case.matter.bars_line()));
    let queue = Queue {
        sizes: staff::queue_sizes(&desk.accounts).await?,
        cases,
        held: usage::held_records(&desk.accounts, None, MOST).await?,
        failed: messaging::failed_outgoing(&desk.accounts, MOST).await?,
    };
    let payments = payments::failed_payments(&desk.accounts, MOST).await?;
    Ok(desk.page(|| queue::overview(&queue, &payments)))
}

async fn failed(desk: &Desk, line: LineNumber, id: i64) -> Result<Option<Outgoing>> {
    let mut failed = messaging::failed_outgoing(&desk.accounts, MOST).await?.into_iter();
    Ok(failed.find(|outgoing| (outgoing.line, outgoing.id) == (line, id)))
}

/// A code has run out by the time that anybody looks.
fn may_retry(outgoing: &Outgoing) -> bool {
    !matches!(outgoing.message.content, Content::Code { .. })
}

async fn message(staff: Staff, Path((number, id)): Path<(LineNumber, i64)>) -> Result {
    let (desk, line) = staff.log_on(number, &format!("look-message {id}")).await?;
    let outgoing = failed(&desk, number, id).await?.ok_or(WebError::NotFound)?;
    let may_retry = may_retry(&outgoing);
    Ok(desk.page(|| queue::message(&line, &outgoing, may_retry)))
}

#[derive(Deserialize)]
struct MessageForm {
    #[serde(rename = "do")]
    action: Decision,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Decision {
    Retry,
    Dismiss,
}

async fn reconsider(staff: Staff, Path((number, id)): Path<(LineNumber, i64)>) -> Result {
    let (mut desk, line) = staff.log_on(number, &format!("look-message {id}")).await?;
    let Some(outgoing) = failed(&desk, number, id).await? else {
        return Ok(desk.done(paths::staff::QUEUE, t!(desk.language, "staff-settled-already")));
    };
    let (accounts, may_retry) = (desk.accounts.clone(), may_retry(&outgoing));
    let (again, action, message) = match desk.read::<MessageForm>()?.action {
        Decision::Retry if may_retry => (true, "retry-message", "staff-message-retried"),
        Decision::Dismiss => (false, "dismiss-message", "staff-message-dismissed"),
        Decision::Retry => return Err(WebError::BadRequest),
    };
    let change = messaging::reconsider_outgoing(&accounts, id, again);
    Ok(match desk.change(&format!("{action} {id}"), change).await? {
        Some(()) => desk.done(paths::staff::QUEUE, t!(desk.language, message)),
        None => desk.page(|| queue::message(&line, &outgoing, may_retry)),
    })
}
