//! Work on many lines or rows, in which a bad one must not hold up the rest.

use charging::LineNumber;
use sqlx::any::AnyRow;

use crate::db::Row;
use crate::store::{StoredLine, UnitOfWork};
use crate::{Accounts, Error, Result};

/// The last columns of a row, or why they cannot be read.
#[derive(Debug)]
pub(crate) struct Fallible<T>(pub Result<T>);

impl<T: Row> Row for Fallible<T> {
    fn read_at(row: &AnyRow, next: &mut usize) -> Result<Self> {
        Ok(Self(T::read_at(row, next)))
    }
}

impl<T> Fallible<T> {
    /// For a list that is of use without it.
    pub fn or_log(self) -> Option<T> {
        self.0.inspect_err(log).ok()
    }
}

fn log(error: &Error) {
    tracing::error!("a line or row was passed over: {error}");
}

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
                log(&error);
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

impl Accounts {
    /// Changes the lines in one transaction or, if that fails, each in its own. Returns what `act`
    /// gave, and the lines that failed.
    pub(crate) async fn change_each<T>(
        &self,
        errors: &mut FirstError,
        numbers: &[LineNumber],
        act: impl Fn(&mut UnitOfWork<'_>, &mut StoredLine) -> Result<T>,
    ) -> Result<(Vec<T>, Vec<LineNumber>)> {
        let (mut outcomes, mut failed) = (Vec::new(), Vec::new());
        match self.change_all(numbers, &act).await {
            Err(error) if !error.is_outage() => {}
            all => return Ok((all?, failed)),
        }
        for &number in numbers {
            match errors.step(self.change_all(&[number], &act).await)? {
                Some(own) => outcomes.extend(own),
                None => failed.push(number),
            }
        }
        Ok((outcomes, failed))
    }

    async fn change_all<T>(
        &self,
        numbers: &[LineNumber],
        act: &impl Fn(&mut UnitOfWork<'_>, &mut StoredLine) -> Result<T>,
    ) -> Result<Vec<T>> {
        let (mut work, mut outcomes) = (self.work().await?, Vec::new());
        for mut line in work.lock_all(numbers.to_vec()).await? {
            outcomes.push(act(&mut work, &mut line)?);
            work.save(line)?;
        }
        work.commit().await.map(|()| outcomes)
    }
}
