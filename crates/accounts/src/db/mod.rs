//! SQLite and PostgreSQL behind one set of queries, and the secret key.
//!
//! May use: nothing else in this crate.

mod bulk;
mod connect;
mod fallible;
mod gather;
pub(crate) mod json;
mod keys;
mod sql;
mod values;

use std::time::{Duration, Instant};

use sqlx::{Any, AnyPool};

pub(crate) use bulk::{Bulk, row};
pub use connect::Location;
pub(crate) use fallible::Fallible;
pub(crate) use gather::Gatherer;
pub(crate) use json::{Json, JsonKey};
pub(crate) use keys::digest;
pub use keys::{KeySource, Keys};
pub(crate) use sql::{Row, Sql, sql};
pub(crate) use values::{Column, Param, Text, Value};

use crate::{Error, Result};

pub(crate) type Transaction = sqlx::Transaction<'static, Any>;

/// How long a use case waits for the database before it gives up.
const PATIENCE: Duration = Duration::from_secs(30);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dialect {
    Sqlite,
    Postgres,
}

#[derive(Debug)]
pub(crate) struct Db {
    pub dialect: Dialect,
    pub readers: AnyPool,
    /// On SQLite a single connection, so that this process's writers queue in order.
    writers: AnyPool,
    scratch: Option<connect::Scratch>,
}

impl Db {
    /// A transaction that may write. On SQLite it holds the whole database from its start, since
    /// one that turns from reading to writing fails at once.
    pub async fn write(&self) -> Result<Transaction> {
        if self.dialect == Dialect::Postgres {
            return Ok(self.writers.begin().await?);
        }
        // SQLite's own wait backs off to 100 ms and would miss the short gaps that another
        // process's import leaves, so it is kept short and repeated.
        let started = Instant::now();
        loop {
            match self.writers.begin_with("BEGIN IMMEDIATE").await {
                Err(error) if is_busy(&error) && started.elapsed() < PATIENCE => {}
                other => return Ok(other?),
            }
        }
    }

    /// A transaction whose reads all see one moment.
    pub async fn snapshot(&self) -> Result<Transaction> {
        let begin = match self.dialect {
            Dialect::Sqlite => "BEGIN",
            Dialect::Postgres => "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY",
        };
        Ok(self.readers.begin_with(begin).await?)
    }

    /// Runs one statement in a transaction of its own, and returns how many rows it changed.
    pub async fn change(&self, statement: Sql) -> Result<u64> {
        let mut tx = self.write().await?;
        let changed = statement.execute(&mut *tx).await?;
        tx.commit().await?;
        Ok(changed)
    }

    /// The clause that locks the selected rows. SQLite's writer has them all already.
    pub fn for_update(&self) -> &'static str {
        match self.dialect {
            Dialect::Sqlite => "",
            Dialect::Postgres => " FOR UPDATE",
        }
    }
}

fn is_busy(error: &sqlx::Error) -> bool {
    const SQLITE_BUSY: i32 = 5;
    let code = error.as_database_error().and_then(|error| error.code()?.parse::<i32>().ok());
    code.is_some_and(|code| code & 0xff == SQLITE_BUSY)
}

impl Error {
    /// The database is away, busy or full, and the same request may work later.
    pub fn is_outage(&self) -> bool {
        use sqlx::Error::{Database, Io, PoolClosed, PoolTimedOut, Tls, WorkerCrashed};
        // Connection, rollback, resources, shutdown.
        const POSTGRES_CLASSES: [&str; 4] = ["08", "40", "53", "57"];
        // Busy, locked, input or output, full, cannot open.
        const SQLITE_CODES: [i32; 5] = [5, 6, 10, 13, 14];
        match self {
            Self::Database(Io(_) | Tls(_) | PoolTimedOut | PoolClosed | WorkerCrashed) => true,
            Self::Database(Database(error)) => error.code().is_some_and(|code| match code.len() {
                5 => POSTGRES_CLASSES.iter().any(|class| code.starts_with(class)),
                _ => code.parse().is_ok_and(|code: i32| SQLITE_CODES.contains(&(code & 0xff))),
            }),
            _ => false,
        }
    }

    /// Two transactions met, and this one is worth trying again.
    pub(crate) fn is_collision(&self) -> bool {
        let Self::Database(sqlx::Error::Database(error)) = self else { return false };
        error.is_unique_violation() || error.code().is_some_and(|code| code == "40P01")
    }
}
