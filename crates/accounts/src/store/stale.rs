//! Changes rows that have run out, in steps so short that no call or order waits behind them.

use charging::Timestamp;

use super::accounts::Accounts;
use crate::Result;
use crate::db::sql;

const ROWS_AT_ONCE: u32 = 100;

/// The rows of a table that have run out. An index must find them, or each step reads the table.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Stale {
    pub table: &'static str,
    /// The columns of its primary key.
    pub key: &'static str,
    /// With the deadline as `$1`.
    pub when: &'static str,
}

pub(crate) async fn delete_stale(
    accounts: &Accounts,
    stale: Stale,
    deadline: Timestamp,
) -> Result<()> {
    change_stale(accounts, &format!("DELETE FROM {}", stale.table), stale, deadline).await
}

/// `change` is a statement up to its `WHERE`, and must leave a row no longer stale.
pub(crate) async fn change_stale(
    accounts: &Accounts,
    change: &str,
    Stale { table, key, when }: Stale,
    deadline: Timestamp,
) -> Result<()> {
    // Asked twice, since on PostgreSQL a row may be renewed between its choice and its change.
    let step = format!(
        "{change} WHERE ({key}) IN (SELECT {key} FROM {table} WHERE {when} LIMIT {ROWS_AT_ONCE}) AND {when}"
    );
    while accounts.db().change(sql!(step.clone(), deadline)).await? == u64::from(ROWS_AT_ONCE) {}
    Ok(())
}
