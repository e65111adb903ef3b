//! Limits on guessing, and on what is free. They live in the database, so they hold across instances.

use charging::{LineNumber, Timestamp};
use chrono::TimeDelta;

use crate::db::{Sql, Transaction, sql};
use crate::store::UnitOfWork;
use crate::{Accounts, Error, Result};

const KNOWN_FOR: TimeDelta = TimeDelta::days(90);

/// At most so many attempts in a window that starts with the first.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Limit {
    pub name: &'static str,
    pub most: i64,
    pub window: TimeDelta,
}

impl Limit {
    async fn count(self, subject: &str, now: Timestamp, tx: &mut Transaction) -> Result<()> {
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
}

/// Whose attempts a limit counts together.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Per {
    /// One requester on one line.
    Pair,
    Requester,
    /// Against many addresses at once. Whoever has [got in before](Accounts::know) is counted
    /// apart, so strangers cannot lock a customer out.
    Line,
}

/// Attempts that have been counted, and can be [forgiven](Accounts::forgive).
#[derive(Debug)]
pub(crate) struct Counted(Vec<String>);

impl Accounts {
    /// Counts an attempt against each limit and its subject. Counting comes before trying, so that
    /// many guesses at once get no further than a few in a row. A refused attempt counts nowhere.
    pub(crate) async fn attempt(&self, limits: &[(Limit, &str)]) -> Result<Counted> {
        let (keys, now) = (self.keys().await?, self.now());
        let mut subjects: Vec<_> =
            limits.iter().map(|(limit, subject)| (keys.tag(limit.name, subject), limit)).collect();
        subjects.sort_by(|a, b| a.0.cmp(&b.0));
        let mut tx = self.db().write().await?;
        for (subject, limit) in &subjects {
            limit.count(subject, now, &mut tx).await?;
        }
        tx.commit().await?;
        Ok(Counted(subjects.into_iter().map(|(subject, _)| subject).collect()))
    }

    /// Takes back an attempt that was no guess. Earlier wrong ones still count.
    pub(crate) async fn forgive(&self, counted: Counted) -> Result<()> {
        let mut tx = self.db().write().await?;
        for subject in counted.0 {
            let take_back =
                "UPDATE attempts SET count = count - 1 WHERE subject = $1 AND count > 0";
            sql!(take_back, subject).execute(&mut *tx).await?;
        }
        Ok(tx.commit().await?)
    }

    pub(crate) async fn attempt_on(
        &self,
        line: LineNumber,
        requester: &str,
        limits: &[(Limit, Per)],
    ) -> Result<Counted> {
        let pair = format!("{requester} {line}");
        let group = format!("{line} known: {}", self.knows(line, requester).await?);
        let with_subject = |&(limit, per)| match per {
            Per::Pair => (limit, pair.as_str()),
            Per::Requester => (limit, requester),
            Per::Line => (limit, group.as_str()),
        };
        self.attempt(&Vec::from_iter(limits.iter().map(with_subject))).await
    }

    pub async fn knows(&self, line: LineNumber, requester: &str) -> Result<bool> {
        let subject = self.keys().await?.tag("known", &format!("{requester} {line}"));
        let query =
            "SELECT line FROM known_browsers WHERE line = $1 AND subject = $2 AND until > $3";
        let query = sql!(query, line, subject, self.now());
        Ok(query.optional::<i64>(&self.db().readers).await?.is_some())
    }

    /// Remembers that a requester has got into a line.
    pub async fn know(&self, line: LineNumber, requester: &str) -> Result<()> {
        let upsert = "INSERT INTO known_browsers (line, subject, until) VALUES ($1, $2, $3) \
                      ON CONFLICT (line, subject) DO UPDATE SET until = $3";
        let subject = self.keys().await?.tag("known", &format!("{requester} {line}"));
        self.db().change(sql!(upsert, line, subject, self.now() + KNOWN_FOR)).await.map(drop)
    }
}

/// A thief who is shut out must not use up the attempts that are kept for the customer.
pub(crate) fn forget_browsers(line: LineNumber) -> Sql {
    sql!("DELETE FROM known_browsers WHERE line = $1", line)
}

impl UnitOfWork<'_> {
    /// Counts something that a locked line does, together with this transaction.
    pub async fn count_against(&mut self, limit: Limit, line: LineNumber) -> Result<()> {
        limit.count(&format!("{} {line}", limit.name), self.accounts.now(), &mut self.tx).await
    }
}
