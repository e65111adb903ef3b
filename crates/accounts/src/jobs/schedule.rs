//! Lets time pass for lines that nobody is looking at.

use charging::LineNumber;
use chrono::TimeDelta;

use crate::db::sql;
use crate::lines::FirstError;
use crate::store::Accounts;
use crate::{Result, lines};

/// A line that has failed steps back for this long, so that the others get their turn.
const SET_ASIDE: TimeDelta = TimeDelta::minutes(5);

/// Brings up to `most` lines up to now that have something due, and returns how many there
/// were. Several instances may run it at once: what one has done is not due for the other.
/// If a line fails, its error is returned once the others are done.
pub async fn run_due(accounts: &Accounts, most: u32) -> Result<usize> {
    let due = sql!(
        "SELECT line FROM lines WHERE due <= $1 ORDER BY due, line LIMIT $2",
        accounts.now(),
        most
    );
    let due: Vec<LineNumber> = due.all(&accounts.db().readers).await?;
    if due.is_empty() {
        return Ok(0);
    }
    let mut errors = FirstError::default();
    let (_, failed) =
        lines::change_each(accounts, &mut errors, &due, |work, line| work.transition(line, |_| ()))
            .await?;
    for line in failed {
        let put_off = "UPDATE lines SET due = $3 WHERE line = $1 AND due <= $2";
        let put_off = sql!(put_off, line, accounts.now(), accounts.now() + SET_ASIDE);
        errors.step(accounts.db().change(put_off).await)?;
    }
    errors.finish().map(|()| due.len())
}
