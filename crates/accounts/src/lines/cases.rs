//! The cases of a locked line.

use charging::LineNumber;

use super::unit_of_work::UnitOfWork;
use crate::db::{Json, Text, sql};
use crate::store::Case;
use crate::{Error, Result};

impl UnitOfWork<'_> {
    pub async fn case(&mut self, line: LineNumber, number: i64) -> Result<Case> {
        Case::one(line, number).optional(&mut *self.tx).await?.ok_or(Error::NotFound("case"))
    }

    pub async fn cases(&mut self, line: LineNumber) -> Result<Vec<Case>> {
        let query = format!("SELECT {} FROM cases WHERE line = $1 ORDER BY seq", Case::COLUMNS);
        sql!(query, line).all(&mut *self.tx).await
    }

    /// Stores the case's matter, status and note, and the refund that it has just given. Its line is locked.
    pub async fn update_case(&mut self, case: &Case) -> Result<()> {
        let update = sql!(
            "UPDATE cases SET matter = $3, status = $4, note = $5, changed = $6, \
             refund_entry = COALESCE(refund_entry, $7) WHERE line = $1 AND seq = $2",
            case.line,
            case.number,
            Json(&case.matter),
            Text(case.status),
            case.note.as_deref(),
            self.accounts.now(),
            self.writes.refunds.remove(&case.line),
        );
        update.execute(&mut *self.tx).await.map(drop)
    }
}
