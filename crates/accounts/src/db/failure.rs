//! What the databases' error codes mean to us.

use crate::Error;

const SQLITE_BUSY: i32 = 5;
const POSTGRES_LOCK_TIMEOUT: &str = "55P03";

/// PostgreSQL's SQLSTATE, or else SQLite's extended result code.
enum Code {
    Postgres(String),
    Sqlite(i32),
}

fn code(error: &sqlx::Error) -> Option<Code> {
    let code = error.as_database_error()?.code()?;
    match code.len() {
        5 => Some(Code::Postgres(code.into())),
        _ => code.parse().ok().map(Code::Sqlite),
    }
}

pub(super) fn is_disk_full(error: &sqlx::Error) -> bool {
    // Full; a write that failed, as past a quota.
    const SQLITE_CODES: [i32; 2] = [13, 778];
    code(error).is_some_and(|code| match code {
        Code::Postgres(state) => state == "53100",
        Code::Sqlite(code) => SQLITE_CODES.contains(&code),
    })
}

impl Error {
    /// The database is away, busy, full or read-only, and the same request may work later.
    pub fn is_outage(&self) -> bool {
        use sqlx::Error::{Io, PoolClosed, PoolTimedOut, Tls, WorkerCrashed};
        // Connection, rollback, resources, shutdown; read-only, idle for too long, locked for too long.
        const POSTGRES_STATES: [&str; 7] =
            ["08", "40", "53", "57", "25006", "25P03", POSTGRES_LOCK_TIMEOUT];
        // Busy, locked, read-only, input or output, full, cannot open.
        const SQLITE_CODES: [i32; 6] = [SQLITE_BUSY, 6, 8, 10, 13, 14];
        matches!(self, Self::Database(Io(_) | Tls(_) | PoolTimedOut | PoolClosed | WorkerCrashed))
            || self.is_postgres(&POSTGRES_STATES)
            || self.is_sqlite(&SQLITE_CODES)
    }

    /// Two transactions met, and this one is worth trying again.
    pub(crate) fn is_collision(&self) -> bool {
        let Self::Database(sqlx::Error::Database(error)) = self else { return false };
        error.is_unique_violation() || self.is_postgres(&["40P01"])
    }

    /// Another transaction held a row for longer than this one waits.
    pub(crate) fn is_lock_timeout(&self) -> bool {
        self.is_postgres(&[POSTGRES_LOCK_TIMEOUT])
    }

    /// This connection is gone, which says nothing of the next.
    pub(super) fn is_disconnect(&self) -> bool {
        matches!(self, Self::Database(sqlx::Error::Io(_))) || self.is_postgres(&["08", "57P"])
    }

    pub(super) fn is_busy(&self) -> bool {
        self.is_sqlite(&[SQLITE_BUSY])
    }

    /// Each of `states` is an SQLSTATE or its beginning.
    pub(super) fn is_postgres(&self, states: &[&str]) -> bool {
        let Some(Code::Postgres(state)) = self.code() else { return false };
        states.iter().any(|beginning| state.starts_with(beginning))
    }

    fn is_sqlite(&self, primary_codes: &[i32]) -> bool {
        matches!(self.code(), Some(Code::Sqlite(code)) if primary_codes.contains(&(code & 0xff)))
    }

    fn code(&self) -> Option<Code> {
        let Self::Database(error) = self else { return None };
        code(error)
    }
}
