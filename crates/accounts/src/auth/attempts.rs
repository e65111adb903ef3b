//! Limits on guessing a password or a code.

use charging::LineNumber;
use chrono::TimeDelta;

use crate::Result;
use crate::db::{Sql, sql};
use crate::store::{Accounts, Limit};

const KNOWN_FOR: TimeDelta = TimeDelta::days(90);

/// Whose attempts a limit counts together.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Per {
    /// One requester on one line.
    Pair,
    Requester,
    /// Against many addresses at once. Whoever has [got in before](know) is counted
    /// apart, so strangers cannot lock a customer out.
    Line,
}

/// Attempts that have been counted, and can be [forgiven](forgive).
#[derive(Debug)]
pub(crate) struct Counted(Vec<String>);

/// Counts an attempt against each limit and its subject. Counting comes before trying, so that
/// many guesses at once get no further than a few in a row. A refused attempt counts nowhere.
pub(crate) async fn attempt(accounts: &Accounts, limits: &[(Limit, &str)]) -> Result<Counted> {
    let (keys, now) = (accounts.keys().await?, accounts.now());
    let mut subjects: Vec<_> =
        limits.iter().map(|(limit, subject)| (keys.tag(limit.name, subject), limit)).collect();
    subjects.sort_by(|a, b| a.0.cmp(&b.0));
    let mut tx = accounts.db().write().await?;
    for (subject, limit) in &subjects {
        limit.count(subject, now, &mut tx).await?;
    }
    tx.commit().await?;
    Ok(Counted(subjects.into_iter().map(|(subject, _)| subject).collect()))
}

/// Takes back an attempt that was no guess. Earlier wrong ones still count.
pub(crate) async fn forgive(accounts: &Accounts, counted: Counted) -> Result<()> {
    let mut tx = accounts.db().write().await?;
    for subject in counted.0 {
        let take_back = "UPDATE attempts SET count = count - 1 WHERE subject = $1 AND count > 0";
        sql!(take_back, subject).execute(&mut *tx).await?;
    }
    tx.commit().await
}

pub(crate) async fn attempt_on(
    accounts: &Accounts,
    line: LineNumber,
    requester: &str,
    limits: &[(Limit, Per)],
) -> Result<Counted> {
    let pair = format!("{requester} {line}");
    let group = format!("{line} known: {}", knows(accounts, line, requester).await?);
    let with_subject = |&(limit, per)| match per {
        Per::Pair => (limit, pair.as_str()),
        Per::Requester => (limit, requester),
        Per::Line => (limit, group.as_str()),
    };
    attempt(accounts, &Vec::from_iter(limits.iter().map(with_subject))).await
}

pub async fn knows(accounts: &Accounts, line: LineNumber, requester: &str) -> Result<bool> {
    let subject = accounts.keys().await?.tag("known", &format!("{requester} {line}"));
    let query = "SELECT line FROM known_browsers WHERE line = $1 AND subject = $2 AND until > $3";
    let query = sql!(query, line, subject, accounts.now());
    Ok(query.optional::<i64>(&accounts.db().readers).await?.is_some())
}

/// Remembers that a requester has got into a line.
pub async fn know(accounts: &Accounts, line: LineNumber, requester: &str) -> Result<()> {
    let upsert = "INSERT INTO known_browsers (line, subject, until) VALUES ($1, $2, $3) \
                  ON CONFLICT (line, subject) DO UPDATE SET until = $3";
    let subject = accounts.keys().await?.tag("known", &format!("{requester} {line}"));
    accounts.db().change(sql!(upsert, line, subject, accounts.now() + KNOWN_FOR)).await.map(drop)
}

/// A thief who is shut out must not use up the attempts that are kept for the customer.
pub(crate) fn forget_browsers(line: LineNumber) -> Sql {
    sql!("DELETE FROM known_browsers WHERE line = $1", line)
}
