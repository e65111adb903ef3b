//! Lets time pass for lines that nobody is looking at.

use std::time::Duration;

use charging::LineNumber;
use chrono::TimeDelta;

use crate::db::sql;
use crate::lines::{FirstError, UnitOfWork};
use crate::store::Accounts;
use crate::{Result, lines};

/// A line that has failed steps back for this long, so that the others get their turn.
const SET_ASIDE: TimeDelta = TimeDelta::minutes(5);
/// Most locks last a moment, so a line is only passed over if it is still held after this.
const SECOND_LOOK: Duration = Duration::from_millis(250);
const DUE: &str = "SELECT line FROM lines WHERE due <= $1 ORDER BY due, line LIMIT $2";

/// Brings up to `most` lines up to now that have something due, and returns how many there
/// were. Several instances may run it at once: what one has done is not due for the other.
/// A line that another transaction holds is passed over, and stays due.
/// If a line fails, its error is returned once the others are done.
pub async fn run_due(accounts: &Accounts, most: u32) -> Result<usize> {
    // Most runs find nothing, and need no writer for that.
    let seen = sql!(DUE, accounts.now(), most).all::<LineNumber>(&accounts.db().readers).await?;
    if seen.is_empty() {
        return Ok(0);
    }
    let (mut work, mut due) = lock_free_lines(accounts, most).await?;
    if due.len() < seen.len() {
        drop(work);
        tokio::time::sleep(SECOND_LOOK).await;
        (work, due) = lock_free_lines(accounts, most).await?;
    }
    if due.len() < seen.len() {
        let lines = seen.len() - due.len();
        tracing::info!(lines, "due lines were passed over: another transaction had them");
    }
    let mut errors = FirstError::default();
    let (_, failed) =
        lines::change_each(work, &mut errors, &due, |work, line| work.transition(line, |_| ()))
            .await?;
    for line in failed {
        let put_off = "UPDATE lines SET due = $3 WHERE line = $1 AND due <= $2";
        let put_off = sql!(put_off, line, accounts.now(), accounts.now() + SET_ASIDE);
        errors.step(accounts.db().change(put_off).await)?;
    }
    errors.finish().map(|()| due.len())
}

async fn lock_free_lines(
    accounts: &Accounts,
    most: u32,
) -> Result<(UnitOfWork<'_>, Vec<LineNumber>)> {
    let mut work = UnitOfWork::begin(accounts).await?;
    let free = sql!(format!("{DUE}{}", accounts.db().for_update_if_free()), accounts.now(), most);
    let free = free.all(&mut *work.tx).await?;
    Ok((work, free))
}
