//! Work on many lines or rows, in which a bad one must not hold up the rest.

use charging::LineNumber;

use super::unit_of_work::UnitOfWork;
use crate::store::{Accounts, StoredLine};
use crate::{Error, Result};

/// Keeps the first failure until the rest of the work is done.
#[derive(Debug, Default)]
pub(crate) struct FirstError {
    first: Option<Error>,
}

impl FirstError {
    /// `None` for a step that failed. Only an outage, which the next step would meet too, is passed on.
    pub fn step<T>(&mut self, outcome: Result<T>) -> Result<Option<T>> {
        match outcome {
            Err(error) if !error.is_outage() => {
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

/// Changes the lines in one transaction or, if that fails, each in its own. Returns what `act`
/// gave, and the lines that failed.
pub(crate) async fn change_each<T>(
    accounts: &Accounts,
    errors: &mut FirstError,
    numbers: &[LineNumber],
    act: impl Fn(&mut UnitOfWork<'_>, &mut StoredLine) -> Result<T>,
) -> Result<(Vec<T>, Vec<LineNumber>)> {
    let (mut outcomes, mut failed) = (Vec::new(), Vec::new());
    match change_all(accounts, numbers, &act).await {
        Err(error) if !error.is_outage() => {}
        all => return Ok((all?, failed)),
    }
    for &number in numbers {
        match errors.step(change_all(accounts, &[number], &act).await)? {
            Some(own) => outcomes.extend(own),
            None => failed.push(number),
        }
    }
    Ok((outcomes, failed))
}

async fn change_all<T>(
    accounts: &Accounts,
    numbers: &[LineNumber],
    act: &impl Fn(&mut UnitOfWork<'_>, &mut StoredLine) -> Result<T>,
) -> Result<Vec<T>> {
    let (mut work, mut outcomes) = (UnitOfWork::begin(accounts).await?, Vec::new());
    for mut line in work.lock_all(numbers.to_vec()).await? {
        outcomes.push(act(&mut work, &mut line)?);
        work.save(line)?;
    }
    work.commit().await.map(|()| outcomes)
}
