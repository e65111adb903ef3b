//! A transaction, through which every statement on its connection goes.

use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use sqlx::{Any, AnyConnection};

use super::failure::is_disk_full;
use crate::{Error, Result};

/// Dropped without a commit, it changes nothing.
pub(crate) type Transaction = Box<OpenTransaction>;

#[derive(Debug)]
pub(crate) struct OpenTransaction {
    /// `None` once it is rolled back.
    inner: Option<sqlx::Transaction<'static, Any>>,
    used: bool,
    disk: Arc<Disk>,
}

impl OpenTransaction {
    pub(super) fn new(inner: sqlx::Transaction<'static, Any>, disk: Arc<Disk>) -> Transaction {
        Box::new(Self { inner: Some(inner), used: false, disk })
    }

    /// Until it has run a statement, another transaction can take its place.
    pub(super) fn is_used(&self) -> bool {
        self.used
    }

    pub(super) fn connection(&mut self) -> Result<&mut AnyConnection> {
        self.used = true;
        self.inner.as_deref_mut().ok_or_else(rolled_back)
    }

    /// Passes on how a write ended, and notes a full disk.
    pub(super) fn wrote<T>(&self, outcome: sqlx::Result<T>) -> Result<T> {
        Ok(outcome.inspect_err(|error| self.disk.note(error))?)
    }

    pub async fn commit(mut self) -> Result<()> {
        let outcome = self.inner.take().ok_or_else(rolled_back)?.commit().await;
        self.wrote(outcome)
    }

    /// Gives back its locks and its connection.
    pub(super) async fn roll_back(&mut self) -> Result<()> {
        Ok(self.inner.take().ok_or_else(rolled_back)?.rollback().await?)
    }
}

fn rolled_back() -> Error {
    sqlx::Error::Protocol("the transaction was rolled back".into()).into()
}

/// When a write last found no room. A small write may still fit where a customer's did not.
#[derive(Debug, Default)]
pub(super) struct Disk {
    full_at: Mutex<Option<Instant>>,
}

impl Disk {
    fn note(&self, error: &sqlx::Error) {
        if is_disk_full(error) {
            *self.full_at.lock().unwrap_or_else(PoisonError::into_inner) = Some(Instant::now());
        }
    }

    pub fn was_full_within(&self, time: Duration) -> bool {
        let full_at = self.full_at.lock().unwrap_or_else(PoisonError::into_inner);
        full_at.is_some_and(|at| at.elapsed() < time)
    }
}
