//! Limits on how often something may be done. They are counted in the database, so they hold across
//! instances.

use charging::{LineNumber, Timestamp};
use chrono::TimeDelta;

use crate::db::{Transaction, sql};
use crate::{Error, Result};

/// At most so many attempts in a window that starts with the first.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Limit {
    pub name: &'static str,
    pub most: i64,
    pub window: TimeDelta,
}

impl Limit {
    pub async fn count(self, subject: &str, now: Timestamp, tx: &mut Transaction) -> Result<()> {
        let count = sql!(
            "INSERT INTO attempts (subject, count, until) VALUES ($1, 1, $3) ON CONFLICT (subject) DO UPDATE \
             SET count = CASE WHEN attempts.until <= $2 THEN 1 ELSE attempts.count + 1 END, \
             until = CASE WHEN attempts.until <= $2 THEN $3 ELSE attempts.until END RETURNING count, until",
            subject,
            now,
            now + self.window,
        );
        let (count, retry_at): (i64, Timestamp) = count.one(&mut **tx).await?;
        if count > self.most { Err(Error::TooManyAttempts { retry_at }) } else { Ok(()) }
    }

    /// Counts something that a locked line does, as part of the transaction that does it.
    pub async fn count_for(
        self,
        line: LineNumber,
        now: Timestamp,
        tx: &mut Transaction,
    ) -> Result<()> {
        self.count(&format!("{} {line}", self.name), now, tx).await
    }
}
