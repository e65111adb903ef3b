//! Locks lines so that waiting for one of them holds up no other.
//!
//! A transaction that waits inside PostgreSQL keeps its connection, so a few requests for one stuck
//! line could take them all. They wait in this process instead, with no connection and no lock,
//! and the first in each line's queue asks the database again and again.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError, Weak};
use std::time::Instant;

use charging::LineNumber;
use tokio::sync::{Mutex as Queue, Semaphore};

use super::{Bulk, Db, Dialect, Row, Transaction, row, sql};
use crate::Result;

/// How many connections may wait for lines at once.
const WAITING_CONNECTIONS: usize = 3;
/// How long one of them waits before another line's queue has its turn.
const TURN_MS: u32 = 100;

#[derive(Debug)]
pub(super) struct Waiters {
    queues: Mutex<BTreeMap<LineNumber, Weak<Queue<()>>>>,
    connections: Semaphore,
}

impl Waiters {
    pub fn new() -> Self {
        Self { queues: Mutex::default(), connections: Semaphore::new(WAITING_CONNECTIONS) }
    }

    fn queue_for(&self, line: LineNumber) -> Arc<Queue<()>> {
        let mut queues = self.queues.lock().unwrap_or_else(PoisonError::into_inner);
        queues.retain(|_, queue| queue.strong_count() > 0);
        let queue = queues.get(&line).and_then(Weak::upgrade).unwrap_or_default();
        queues.insert(line, Arc::downgrade(&queue));
        queue
    }
}

impl Db {
    /// Locks and reads those of the lines that exist. `select` ends in `WHERE line IN (`, and
    /// `numbers` ascend. Make it the transaction's first statement: a later one has to wait with
    /// all that the transaction holds.
    pub async fn lock_lines<R: Row>(
        &self,
        tx: &mut Transaction,
        select: &'static str,
        numbers: &[LineNumber],
    ) -> Result<Vec<(LineNumber, R)>> {
        if self.dialect == Dialect::Sqlite || tx.is_used() {
            return lines(select, numbers).all(self.dialect, self.for_update(), tx).await;
        }
        let free: Vec<(LineNumber, R)> =
            lines(select, numbers).all(self.dialect, self.for_update_if_free(), tx).await?;
        let mut others = numbers.to_vec();
        others.retain(|number| free.binary_search_by_key(number, |row| row.0).is_err());
        let existing = lines("SELECT line FROM lines WHERE line IN (", &others);
        let held: Vec<LineNumber> = existing.all(self.dialect, "", tx).await?;
        match held.first() {
            Some(&held) => self.wait_for(held, tx, select, numbers).await,
            None => Ok(free),
        }
    }

    async fn wait_for<R: Row>(
        &self,
        held: LineNumber,
        tx: &mut Transaction,
        select: &'static str,
        numbers: &[LineNumber],
    ) -> Result<Vec<R>> {
        tx.roll_back().await?;
        let (started, queue) = (Instant::now(), self.waiters.queue_for(held));
        let _first = queue.lock().await;
        let begin = format!("{}; SET LOCAL lock_timeout = {TURN_MS}", self.begin_write);
        let rows = loop {
            let _permit =
                self.waiters.connections.acquire().await.map_err(std::io::Error::other)?;
            *tx = self.writers.begin(&begin).await?;
            match lines(select, numbers).all(self.dialect, self.for_update(), tx).await {
                Err(error) if error.is_lock_timeout() && started.elapsed() < self.lock_timeout => {}
                outcome => break outcome?,
            }
            tx.roll_back().await?;
        };
        let as_before = format!("SET LOCAL lock_timeout = {}", self.lock_timeout.as_millis());
        sql!(as_before).execute(&mut **tx).await?;
        Ok(rows)
    }

    /// The clause that locks the selected rows. SQLite's writer has them all already.
    pub fn for_update(&self) -> &'static str {
        match self.dialect {
            Dialect::Sqlite => "",
            Dialect::Postgres => " FOR UPDATE",
        }
    }

    /// Like [`for_update`](Self::for_update), but leaves out the rows that another transaction holds.
    pub fn for_update_if_free(&self) -> &'static str {
        match self.dialect {
            Dialect::Sqlite => "",
            Dialect::Postgres => " FOR UPDATE SKIP LOCKED",
        }
    }
}

fn lines(select: &'static str, numbers: &[LineNumber]) -> Bulk<1> {
    Bulk::new(select, ") ORDER BY 1").with(numbers.iter().map(|&number| row![number]))
}
