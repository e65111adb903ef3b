//! When an order in the outbox may go to the network.

use std::collections::HashSet;

use charging::{LineNumber, Service};

use crate::Result;
use crate::db::{Fallible, Json, sql};
use crate::store::{Accounts, CaseKind};

/// A condition on the outbox's row `o`. A lift must not overtake its bar, so an order waits until
/// each earlier one of its line is with the receiver or closed, also one that lies at the desk.
pub(crate) const IN_TURN: &str = "(case_seq IS NULL OR NOT EXISTS (SELECT 1 FROM outbox e \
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
