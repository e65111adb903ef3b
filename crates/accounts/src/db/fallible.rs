//! A row that cannot be read, without failing the query that found it.

use sqlx::any::AnyRow;

use super::Row;
use crate::{Error, Result};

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
        self.0.inspect_err(Error::log_skipped).ok()
    }
}
