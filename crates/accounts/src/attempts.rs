//! Limits on guessing. They live in the database, so they hold across instances.

use charging::{Instant, LineNumber};
use chrono::TimeDelta;

use crate::db::sql;
use crate::{Accounts, Error, Result};

const KNOWN_FOR: TimeDelta = TimeDelta::days(90);

/// At most so many attempts in a window that starts with the first.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Limit {
    pub name: &'static str,
    pub most: i64,
    pub window: TimeDelta,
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
            let count = sql!(
                "INSERT INTO attempts (subject, count, until) VALUES ($1, 1, $3) ON CONFLICT (subject) DO UPDATE \
                 SET count = CASE WHEN attempts.until <= $2 THEN 1 ELSE attempts.count + 1 END, \
                 until = CASE WHEN attempts.until <= $2 THEN $3 ELSE attempts.until END RETURNING count, until",
                subject.as_str(),
                now,
                now + limit.window,
            );
            let (count, retry_at): (i64, Instant) = count.one(&mut *tx).await?;
            if count > limit.most {
                return Err(Error::TooManyAttempts { retry_at });
            }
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

    /// Counts an attempt on a line by three limits: for this requester on this line, for the
    /// requester, and for the line. The last is against many addresses at once. Whoever has
    /// [got in before](Self::know) is counted apart there, so strangers cannot lock a customer out.
    pub(crate) async fn attempt_on(
        &self,
        line: LineNumber,
        requester: &str,
        limits: [Limit; 3],
    ) -> Result<Counted> {
        let ([by_pair, by_requester, by_line], pair) = (limits, format!("{requester} {line}"));
        let group = format!("{line} known: {}", self.knows(line, requester).await?);
        self.attempt(&[(by_pair, &pair), (by_requester, requester), (by_line, &group)]).await
    }

    pub async fn knows(&self, line: LineNumber, requester: &str) -> Result<bool> {
        let subject = self.keys().await?.tag("known", &format!("{requester} {line}"));
        let query = "SELECT count FROM attempts WHERE subject = $1 AND until > $2";
        Ok(sql!(query, subject, self.now()).optional::<i64>(&self.db().readers).await?.is_some())
    }

    /// Remembers that a requester has got into a line.
    pub async fn know(&self, line: LineNumber, requester: &str) -> Result<()> {
        let upsert = "INSERT INTO attempts (subject, count, until) VALUES ($1, 0, $2) \
                      ON CONFLICT (subject) DO UPDATE SET until = $2";
        let subject = self.keys().await?.tag("known", &format!("{requester} {line}"));
        self.db().change(sql!(upsert, subject, self.now() + KNOWN_FOR)).await.map(drop)
    }
}
