//! Bars a stolen phone. Recent orders may be the owner's, so those are only shown, to be checked.

use charging::{Command, LineNumber, Money, Service, ServiceOrder};

use super::cases::{Verdict, cases, close_locked_case};
use super::orders::{Order, SideEffect, order_with};
use crate::auth::{AuthMethod, Kept, UNNOTICED};
use crate::db::sql;
use crate::lines::{Done, IdempotencyKey, LineView, UnitOfWork};
use crate::store::{Accounts, Case, CaseKind, CaseStatus};
use crate::{Error, Result};

/// Of an order in the outbox. One that was tried may have arrived, whatever the answer was.
const UNTRIED: &str = "attempts = 0 AND error IS NULL";

/// An order on a barred line that may be a thief's.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Suspect {
    pub case: Case,
    /// It is open, and has not been on its way to the network.
    pub can_withdraw: bool,
}

/// Orders that [hand something over](Service::hands_over) and are open, or were carried out
/// since shortly before the bar. The newest first; none unless the line is barred.
pub async fn suspect_orders(accounts: &Accounts, line: &LineView) -> Result<Vec<Suspect>> {
    if !line.is_barred() {
        return Ok(Vec::new());
    }
    let mut orders = cases(accounts, line.number, u32::MAX).await?;
    orders.retain(|case| {
        matches!(case.matter, CaseKind::Order { .. }) && case.status != CaseStatus::Failed
    });
    let bar = orders.iter().find(|case| case.matter.service() == Some(Service::BarLine));
    let since = bar.map_or(line.status.now, |bar| bar.opened) - UNNOTICED;
    orders.retain(|case| {
        case.matter.service().is_some_and(Service::hands_over)
            && (!case.is_closed() || case.changed > since)
    });
    let tried = format!(
        "SELECT case_seq FROM outbox WHERE line = $1 AND case_seq IS NOT NULL AND NOT ({UNTRIED})"
    );
    let tried: Vec<i64> = sql!(tried, line.number).all(&accounts.db().readers).await?;
    let suspect = |case: Case| Suspect {
        can_withdraw: !case.is_closed() && !tried.contains(&case.number),
        case,
    };
    Ok(orders.into_iter().map(suspect).collect())
}

/// Takes a [suspect order](suspect_orders) back and refunds it. [`Error::AlreadyClosed`]
/// if it is too late for that.
pub async fn withdraw_suspect_order(accounts: &Accounts, line: &LineView, case: i64) -> Result<()> {
    let suspect = suspect_orders(accounts, line)
        .await?
        .into_iter()
        .find(|suspect| suspect.case.number == case);
    let matter = suspect.ok_or(Error::NotFound("order"))?.case.matter;
    let mut work = UnitOfWork::begin(accounts).await?;
    let stored = work.lock(line.number).await?;
    // As a write, so that a worker cannot claim the order at the same time.
    let hold =
        format!("UPDATE outbox SET due = NULL WHERE line = $1 AND case_seq = $2 AND {UNTRIED}");
    if matter.is_for_the_network()
        && sql!(hold, line.number, case).execute(&mut *work.tx).await? == 0
    {
        return Err(Error::AlreadyClosed);
    }
    close_locked_case(work, stored, case, Verdict::Failed, None).await
}

/// Bars a line and signs out all its devices but the `current` one. `by` is how whoever bars it
/// got into this line's own sign-in, and that way in stays open; staff and other lines give none.
pub async fn bar_line(
    accounts: &Accounts,
    line: LineNumber,
    identity: IdempotencyKey,
    agreed: Option<Money>,
    (by, current): (Option<AuthMethod>, &str),
) -> Result<Done> {
    bar_lost_phone(accounts, line, identity, agreed, (Kept::way_in(by), current)).await
}

/// As [`bar_line`], with all that is to be kept. [`after_bar`](crate::auth::after_bar) is its dry run.
pub async fn bar_lost_phone(
    accounts: &Accounts,
    line: LineNumber,
    identity: IdempotencyKey,
    agreed: Option<Money>,
    (kept, current): (Kept, &str),
) -> Result<Done> {
    let command = Command::Order { order: ServiceOrder::Plain(Service::BarLine) };
    let order = Order { line, identity, command, agreed };
    order_with(accounts, &order, CaseKind::of(&order.command), SideEffect::Secure { kept, current })
        .await
}
