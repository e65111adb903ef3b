//! What a line has been told.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use charging::{LineNumber, Notice, Timestamp};

use super::outbox::{Outgoing, Stored, StoredContent};
use crate::Result;
use crate::db::{Fallible, Json, sql};
use crate::store::{Accounts, Case};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StoredNotice {
    /// Counts the line's notices.
    pub number: i64,
    pub at: Timestamp,
    pub notice: Notice,
}

/// The newest first, from before the notice numbered `before`.
pub async fn notices(
    accounts: &Accounts,
    line: LineNumber,
    before: Option<i64>,
    most: u32,
) -> Result<Vec<StoredNotice>> {
    let query = "SELECT seq, at, notice FROM notices WHERE line = $1 AND seq < $2 ORDER BY seq DESC LIMIT $3";
    let rows =
        sql!(query, line, before.unwrap_or(i64::MAX), most).all(&accounts.db().readers).await?;
    Ok(rows
        .into_iter()
        .map(|(number, at, Json(notice))| StoredNotice { number, at, notice })
        .collect())
}

/// The cases that the line's notices with these numbers are about, by the notice's number.
pub async fn cases_of_notices(
    accounts: &Accounts,
    line: LineNumber,
    numbers: RangeInclusive<i64>,
) -> Result<HashMap<i64, Case>> {
    let query = format!(
        "SELECT notice, {} FROM cases JOIN (SELECT seq AS notice, case_seq FROM notices \
         WHERE line = $1 AND seq BETWEEN $2 AND $3) AS n ON seq = case_seq WHERE line = $1",
        Case::COLUMNS
    );
    let rows: Vec<(i64, Fallible<Case>)> =
        sql!(query, line, *numbers.start(), *numbers.end()).all(&accounts.db().readers).await?;
    Ok(rows.into_iter().filter_map(|(notice, case)| Some((notice, case.or_log()?))).collect())
}

/// The case that a notice on its way out is about.
pub async fn case_of_outgoing(accounts: &Accounts, outgoing: &Outgoing) -> Result<Option<Case>> {
    let readers = &accounts.db().readers;
    let stored = sql!("SELECT message FROM outbox WHERE id = $1", outgoing.id);
    match stored.optional(readers).await? {
        Some(Json(Stored { content: StoredContent::CaseNotice { case, .. }, .. })) => {
            Ok(Case::one(outgoing.line, case).optional(readers).await?.and_then(Fallible::or_log))
        }
        _ => Ok(None),
    }
}
