//! Payments over which the provider has failed. They are tried again, and staff see why.

use chrono::TimeDelta;

use super::top_ups::{COLUMNS, Payment};
use crate::Result;
use crate::db::{Fallible, sql};
use crate::store::Accounts;

/// At the latest. A paid payment is otherwise left alone for up to two weeks.
const RETRY: TimeDelta = TimeDelta::hours(1);
/// For one that is not tried again, such as a payment page that never opened.
const SHOWN: TimeDelta = TimeDelta::days(1);
const LISTED: &str = "failure IS NOT NULL AND (ask IS NOT NULL OR created > $1)";
const LONGEST_CAUSE: usize = 500;

/// Keeps the cause of the provider's latest failure, or with `None` that it has answered.
pub async fn note_failure(accounts: &Accounts, payment: &str, cause: Option<&str>) -> Result<()> {
    let note = match cause {
        Some(cause) => sql!(
            "UPDATE payments SET failure = $2, ask = CASE WHEN ask > $3 THEN $3 ELSE ask END WHERE id = $1",
            payment,
            String::from_iter(cause.chars().filter(|c| !c.is_control()).take(LONGEST_CAUSE)),
            accounts.now() + RETRY,
        ),
        None => {
            sql!(
                "UPDATE payments SET failure = NULL WHERE id = $1 AND failure IS NOT NULL",
                payment
            )
        }
    };
    accounts.db().change(note).await.map(drop)
}

/// The newest first.
pub async fn failed_payments(accounts: &Accounts, most: u32) -> Result<Vec<Payment>> {
    let query =
        format!("SELECT {COLUMNS} FROM payments WHERE {LISTED} ORDER BY created DESC LIMIT $2");
    let found = sql!(query, accounts.now() - SHOWN, most).all(&accounts.db().readers).await?;
    Ok(found.into_iter().filter_map(Fallible::or_log).collect())
}
