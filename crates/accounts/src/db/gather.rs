//! Answers many readers with one query. Handing a query to the database and back costs more than
//! finding a row by its key, so whoever asks while one is under way goes with the next.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

use tokio::sync::oneshot;

use super::{Param, Pool, Row, Sql};
use crate::Result;

/// Lists of keys are padded to these lengths, so that each query is prepared once.
const LENGTHS: [usize; 3] = [1, 8, 32];

type Waiting<R> = Vec<(String, oneshot::Sender<Option<R>>)>;

/// Nothing is kept: each answer comes from a query that began after the question.
#[derive(Debug)]
pub(crate) struct Gatherer<R> {
    /// Up to `IN`. Its first column is the key.
    query: String,
    /// `None` while no query is under way.
    waiting: Mutex<Option<Waiting<R>>>,
}

impl<R: Row + Clone + Send + 'static> Gatherer<R> {
    pub fn new(query: String) -> Arc<Self> {
        Arc::new(Self { query, waiting: Mutex::new(None) })
    }

    pub async fn find(self: &Arc<Self>, key: String, pool: &Pool) -> Result<Option<R>> {
        let (answer, answered) = oneshot::channel();
        self.with_waiting(|waiting| {
            if waiting.is_none() {
                // A task of its own, since any of those who ask may go away.
                tokio::spawn(Arc::clone(self).serve(pool.clone()));
            }
            waiting.get_or_insert_default().push((key.clone(), answer));
        });
        match answered.await {
            Ok(row) => Ok(row),
            // The shared query failed. Alone, the fault comes back to whom it concerns.
            Err(_) => Ok(self.fetch(&[&key], pool).await?.remove(&key)),
        }
    }

    async fn serve(self: Arc<Self>, pool: Pool) {
        while let Some(batch) = self.next_batch() {
            let keys: Vec<_> = batch.iter().map(|(key, _)| key.as_str()).collect();
            let Ok(rows) = self.fetch(&keys, &pool).await else { continue };
            for (key, answer) in batch {
                let _may_have_gone = answer.send(rows.get(&key).cloned());
            }
        }
    }

    fn next_batch(&self) -> Option<Waiting<R>> {
        self.with_waiting(|waiting| {
            let mut queue = waiting.take()?;
            queue.retain(|(_, answer)| !answer.is_closed());
            let length = queue.len().min(LENGTHS[LENGTHS.len() - 1]);
            *waiting = (length > 0).then(|| queue.split_off(length));
            (length > 0).then_some(queue)
        })
    }

    async fn fetch(&self, keys: &[&str], pool: &Pool) -> Result<HashMap<String, R>> {
        let length = LENGTHS.into_iter().find(|&length| length >= keys.len()).unwrap_or(keys.len());
        let places: Vec<_> = (1..=length).map(|place| format!("${place}")).collect();
        let values = (0..length).map(|place| keys.get(place).copied().value()).collect();
        let query = Sql::new(format!("{} ({})", self.query, places.join(",")), values);
        Ok(query.all(pool).await?.into_iter().collect())
    }

    fn with_waiting<T>(&self, change: impl FnOnce(&mut Option<Waiting<R>>) -> T) -> T {
        change(&mut self.waiting.lock().unwrap_or_else(PoisonError::into_inner))
    }
}
