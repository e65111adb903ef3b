//! When an order in the outbox may go to the network, and when it goes again.

use std::collections::HashSet;

use charging::{LineNumber, Service, Timestamp};
use chrono::TimeDelta;

use super::outbox::{Content, FIRST_PAUSE, INSERT, Outgoing, Stored};
use crate::Result;
use crate::db::{Bulk, Fallible, Json, Transaction, sql};
use crate::store::{Accounts, Case, CaseKind, CaseStatus};

/// A condition on the outbox's row `o`. A lift must not overtake its bar, so an order waits until
/// each earlier one of its line is with the receiver or closed, also one that lies at the desk.
pub(crate) const IS_NEXT_IN_ORDER: &str = "(case_seq IS NULL OR NOT EXISTS (SELECT 1 FROM outbox e \
    JOIN cases c ON c.line = e.line AND c.seq = e.case_seq WHERE e.line = o.line \
    AND e.case_seq < o.case_seq AND e.status <> 'sent' AND c.status = 'open'))";

/// The ids of lost phones' bars that are due. They cannot wait for staff, so only an earlier
/// lift of that bar holds one back.
pub(crate) async fn urgent_bars(accounts: &Accounts, most: u32) -> Result<Vec<i64>> {
    // The pattern only sieves; the decision is made here.
    let unsent = sql!(
        "SELECT o.id, o.line, CAST(CASE WHEN due <= $1 AND expires > $1 THEN 1 ELSE 0 END AS BIGINT), matter \
         FROM outbox o JOIN cases c ON c.line = o.line AND c.seq = o.case_seq \
         WHERE o.line IN (SELECT line FROM outbox WHERE channel = 'network' AND due <= $1 AND expires > $1) \
         AND o.status <> 'sent' AND c.status = 'open' AND matter LIKE $2 ORDER BY o.id",
        accounts.now(),
        format!("%{}%", Service::BarLine),
    );
    let unsent: Vec<(i64, LineNumber, bool, Fallible<Json<CaseKind>>)> =
        unsent.all(&accounts.db().readers).await?;
    let (mut bars, mut lifted) = (Vec::new(), HashSet::new());
    for (id, line, is_due, Fallible(matter)) in unsent {
        match matter {
            Ok(Json(matter)) if matter.service() != Some(Service::BarLine) => {}
            Ok(Json(CaseKind::Order { .. })) => {
                bars.extend((is_due && !lifted.contains(&line)).then_some(id))
            }
            _ => drop(lifted.insert(line)),
        }
    }
    bars.truncate(most as usize);
    Ok(bars)
}

/// Lists as failed what has waited out its lifetime, for instance behind an earlier order.
pub(crate) async fn give_up_overdue_orders(accounts: &Accounts) -> Result<()> {
    let overdue = "channel = 'network' AND due <= $1 AND expires <= $1";
    let first = sql!(format!("SELECT id FROM outbox WHERE {overdue} LIMIT 1"), accounts.now());
    if first.optional::<i64>(&accounts.db().readers).await?.is_none() {
        return Ok(());
    }
    let give_up = format!(
        "UPDATE outbox SET due = NULL, status = 'failed', error = COALESCE(error, $2) WHERE {overdue}"
    );
    accounts
        .db()
        .change(sql!(give_up, accounts.now(), "its turn did not come in time"))
        .await
        .map(drop)
}

pub(super) async fn is_open_bar(accounts: &Accounts, outgoing: &Outgoing) -> Result<bool> {
    let Content::Network { case } = outgoing.message.content else { return Ok(false) };
    let case: Option<Fallible<Case>> =
        Case::one(outgoing.line, case).optional(&accounts.db().readers).await?;
    let case = case.and_then(Fallible::or_log);
    Ok(case.is_some_and(|case| case.status == CaseStatus::Open && case.matter.bars_line()))
}

/// It doubles with each try, up to about ten minutes.
pub(super) fn bar_pause(tries: u32) -> TimeDelta {
    FIRST_PAUSE * (1 << tries.saturating_sub(1).min(7))
}

/// Sends a bar that the network has failed once more, unless that is arranged already. It is a new
/// message, since a receiver answers a repeated one as it answered the first. Returns whether this
/// is the bar's first failure.
pub(crate) async fn send_bar_again(
    accounts: &Accounts,
    tx: &mut Transaction,
    line: LineNumber,
    case: i64,
) -> Result<bool> {
    let earlier = "SELECT attempts, due FROM outbox WHERE line = $1 AND case_seq = $2 ORDER BY id";
    let earlier: Vec<(u32, Option<Timestamp>)> = sql!(earlier, line, case).all(&mut **tx).await?;
    if matches!(earlier[..], [_, .., (0, Some(_))]) {
        return Ok(false);
    }
    let answered =
        "UPDATE outbox SET due = NULL, status = 'sent' WHERE line = $1 AND case_seq = $2";
    sql!(answered, line, case).execute(&mut **tx).await?;
    let (now, tries) = (accounts.now(), earlier.len().try_into().unwrap_or(u32::MAX));
    let again = Stored::network_order(case).row(line, now, now + bar_pause(tries));
    Bulk::insert(INSERT).with([again]).execute(accounts.db().dialect, tx).await?;
    Ok(tries <= 1)
}
