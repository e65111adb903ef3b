//! SQLite and PostgreSQL behind one set of queries, and the secret key.
//!
//! May use: nothing else in this crate.

mod bulk;
mod connect;
mod failure;
mod fallible;
mod gather;
pub(crate) mod json;
mod keys;
mod locks;
mod migrate;
mod migrations;
mod pool;
mod postgres;
mod sql;
mod transaction;
mod values;

use std::time::{Duration, Instant};

pub(crate) use bulk::{Bulk, row};
pub use connect::Location;
pub(crate) use fallible::Fallible;
pub(crate) use gather::Gatherer;
pub(crate) use json::{Json, JsonKey};
pub(crate) use keys::digest;
pub use keys::{KeySource, Keys};
pub(crate) use pool::Pool;
pub(crate) use postgres::for_libpq;
pub(crate) use sql::{Row, Source, Sql, sql};
pub(crate) use transaction::Transaction;
pub(crate) use values::{Column, Param, Text, Value};

use crate::Result;

/// How long a use case waits for the database before it gives up.
const PATIENCE: Duration = Duration::from_secs(30);
/// How long the disk counts as full after a write found no room.
const FULL_FOR: Duration = Duration::from_secs(15);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dialect {
    Sqlite,
    Postgres,
}

#[derive(Debug)]
pub(crate) struct Db {
    pub dialect: Dialect,
    pub readers: Pool,
    /// On SQLite a single connection, so that this process's writers queue in order.
    writers: Pool,
    /// Whether a pooler hands out PostgreSQL's connections by the transaction.
    pub is_pooled: bool,
    begin_write: String,
    begin_snapshot: String,
    lock_timeout: Duration,
    waiters: locks::Waiters,
    scratch: Option<connect::Scratch>,
}

impl Db {
    /// A transaction that may write. On SQLite it holds the whole database from its start, since
    /// one that turns from reading to writing fails at once.
    pub async fn write(&self) -> Result<Transaction> {
        // SQLite's own wait backs off to 100 ms and would miss the short gaps that another
        // process's import leaves, so it is kept short and repeated.
        let started = Instant::now();
        loop {
            match self.writers.begin(&self.begin_write).await {
                Err(error) if error.is_busy() && started.elapsed() < self.lock_timeout => {}
                other => return other,
            }
        }
    }

    /// A transaction whose reads all see one moment.
    pub async fn snapshot(&self) -> Result<Transaction> {
        self.readers.begin(&self.begin_snapshot).await
    }

    /// Runs one statement in a transaction of its own, and returns how many rows it changed.
    pub async fn change(&self, statement: Sql) -> Result<u64> {
        let mut tx = self.write().await?;
        let changed = statement.execute(&mut *tx).await?;
        tx.commit().await?;
        Ok(changed)
    }

    pub fn disk_is_full(&self) -> bool {
        self.writers.disk.was_full_within(FULL_FOR)
    }
}
