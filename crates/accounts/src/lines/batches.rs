//! Work on many lines or rows, in which a bad one must not hold up the rest.

use charging::LineNumber;

use super::unit_of_work::UnitOfWork;
use crate::store::StoredLine;
use crate::{Error, Result};

/// Keeps the first failure until the rest of the work is done.
#[derive(Debug, Default)]
pub(crate) struct FirstError {
    first: Option<Error>,
}

impl FirstError {
    /// `None` for a step that failed. Only what the next step would meet too is passed on.
    pub fn step<T>(&mut self, outcome: Result<T>) -> Result<Option<T>> {
        match outcome {
            Err(error) if !stops_all(&error) => {
                error.log_skipped();
                self.first.get_or_insert(error);
                Ok(None)
            }
            outcome => outcome.map(Some),
        }
    }

    pub fn finish(self) -> Result<()> {
        self.first.map_or(Ok(()), Err)
    }
}

/// A line that stays locked is that line's failure alone.
fn stops_all(error: &Error) -> bool {
    error.is_outage() && !error.is_lock_timeout()
}

/// Changes the lines in the transaction `work` or, if that fails, each in its own. Returns what `act`
/// gave, and the lines that failed.
pub(crate) async fn change_each<T>(
    work: UnitOfWork<'_>,
    errors: &mut FirstError,
    numbers: &[LineNumber],
    act: impl Fn(&mut UnitOfWork<'_>, &mut StoredLine) -> Result<T>,
) -> Result<(Vec<T>, Vec<LineNumber>)> {
    let (accounts, mut outcomes, mut failed) = (work.accounts, Vec::new(), Vec::new());
    match change_all(work, numbers, &act).await {
        Err(error) if !stops_all(&error) => {}
        all => return Ok((all?, failed)),
    }
    for &number in numbers {
        let alone = UnitOfWork::begin(accounts).await?;
        match errors.step(change_all(alone, &[number], &act).await)? {
            Some(own) => outcomes.extend(own),
            None => failed.push(number),
        }
    }
    Ok((outcomes, failed))
}

async fn change_all<T>(
    mut work: UnitOfWork<'_>,
    numbers: &[LineNumber],
    act: &impl Fn(&mut UnitOfWork<'_>, &mut StoredLine) -> Result<T>,
) -> Result<Vec<T>> {
    let mut outcomes = Vec::new();
    for mut line in work.lock_all(numbers.to_vec()).await? {
        outcomes.push(act(&mut work, &mut line)?);
        work.save(line)?;
    }
    work.commit().await.map(|()| outcomes)
}
