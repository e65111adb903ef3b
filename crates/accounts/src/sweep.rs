//! Clears away what has run out, in steps so short that no call or order waits behind them.

use charging::Timestamp;

use crate::db::sql;
use crate::{Accounts, Result};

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

const LAPSED: [Stale; 4] = [
    Stale { table: "codes", key: "challenge_hash", when: "expires <= $1" },
    Stale { table: "sign_ins", key: "id_hash", when: "expires <= $1" },
    Stale { table: "known_browsers", key: "line, subject", when: "until <= $1" },
    Stale { table: "attempts", key: "subject", when: "until <= $1" },
];

impl Accounts {
    /// Removes sign-ins, codes, messages and attempt counts that have run out.
    pub async fn sweep(&self) -> Result<()> {
        self.sweep_outbox().await?;
        self.sweep_authorisations().await?;
        self.sweep_connections().await?;
        for stale in LAPSED {
            self.delete_stale(stale, self.now()).await?;
        }
        Ok(())
    }

    pub(crate) async fn delete_stale(&self, stale: Stale, deadline: Timestamp) -> Result<()> {
        self.change_stale(&format!("DELETE FROM {}", stale.table), stale, deadline).await
    }

    /// `change` is a statement up to its `WHERE`, and must leave a row no longer stale.
    pub(crate) async fn change_stale(
        &self,
        change: &str,
        Stale { table, key, when }: Stale,
        deadline: Timestamp,
    ) -> Result<()> {
        // Asked twice, since on PostgreSQL a row may be renewed between its choice and its change.
        let step = format!(
            "{change} WHERE ({key}) IN (SELECT {key} FROM {table} WHERE {when} LIMIT {ROWS_AT_ONCE}) AND {when}"
        );
        while self.db().change(sql!(step.clone(), deadline)).await? == u64::from(ROWS_AT_ONCE) {}
        Ok(())
    }
}
