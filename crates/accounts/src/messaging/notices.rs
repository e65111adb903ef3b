//! What a line has been told.

use charging::{LineNumber, Notice, Timestamp};

use crate::Result;
use crate::db::{Json, sql};
use crate::store::Accounts;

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
