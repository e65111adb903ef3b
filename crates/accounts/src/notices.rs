//! What a line has been told.

use charging::{Instant, LineNumber, Notice};

use crate::db::{Json, sql};
use crate::{Accounts, Result};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StoredNotice {
    /// Counts the line's notices.
    pub number: i64,
    pub at: Instant,
    pub notice: Notice,
}

impl Accounts {
    /// The newest first, from before the notice numbered `before`.
    pub async fn notices(
        &self,
        line: LineNumber,
        before: Option<i64>,
        most: u32,
    ) -> Result<Vec<StoredNotice>> {
        let query = "SELECT seq, at, notice FROM notices WHERE line = $1 AND seq < $2 ORDER BY seq DESC LIMIT $3";
        let rows =
            sql!(query, line, before.unwrap_or(i64::MAX), most).all(&self.db().readers).await?;
        Ok(rows
            .into_iter()
            .map(|(number, at, Json(notice))| StoredNotice { number, at, notice })
            .collect())
    }
}
