//! Tells open overviews when their line has changed.
//!
//! Any instance or command may change a line, and neither SQLite nor a connection pooler passes on
//! notifications. So each instance asks once a second, in one query, and only while somebody watches.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use accounts::{Accounts, auth};
use charging::LineNumber;
use tokio::sync::watch;
use tracing::Instrument;

const INTERVAL: Duration = Duration::from_secs(1);
/// Each stream holds a socket, and a service commonly gets 1,024 file descriptors.
const MOST_STREAMS: usize = auth::REVISIONS_AT_ONCE;
const MOST_PER_HOLDER: usize = 8;

#[derive(Debug)]
pub(super) struct Watchers {
    accounts: Accounts,
    list: Mutex<List>,
}

/// Who watches what.
#[derive(Debug)]
pub(super) struct Watch {
    pub sign_in_id: String,
    /// The line that signed in.
    pub holder: LineNumber,
    pub line: LineNumber,
}

/// The line's revision, and `None` once the watch has ended.
pub(super) type Revision = watch::Receiver<Option<i64>>;

impl Watchers {
    pub fn new(accounts: Accounts) -> Arc<Self> {
        Arc::new(Self { accounts, list: Mutex::default() })
    }

    /// Watches for revisions other than `known` until the receiver is dropped. `None` if this
    /// instance has no stream to spare.
    pub fn add(self: &Arc<Self>, watch: Watch, known: i64) -> Option<Revision> {
        let mut list = self.list();
        let revision = list.add(watch, known)?;
        if !std::mem::replace(&mut list.is_polled, true) {
            // It outlives the request that starts it.
            let span = tracing::error_span!(parent: None, "job", job = "overview streams");
            tokio::spawn(Arc::clone(self).poll().instrument(span));
        }
        Some(revision)
    }

    async fn poll(self: Arc<Self>) {
        loop {
            tokio::time::sleep(INTERVAL).await;
            let watchers = self.list().next_round();
            metrics::gauge!("takt_overview_streams").set(watchers.len() as f64);
            if watchers.is_empty() {
                return;
            }
            let watched: Vec<_> = watchers.iter().map(|watcher| watcher.key()).collect();
            let revisions = auth::revisions(&self.accounts, &watched).await;
            // Without an answer all streams end, so that no page claims to be live.
            let revisions = revisions.unwrap_or_else(|error| {
                tracing::warn!("open overviews were not updated: {error}");
                vec![None; watchers.len()]
            });
            watchers.iter().zip(revisions).for_each(|(watcher, revision)| watcher.tell(revision));
        }
    }

    fn list(&self) -> MutexGuard<'_, List> {
        self.list.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[derive(Debug)]
struct Watcher {
    watch: Watch,
    revision: watch::Sender<Option<i64>>,
}

impl Watcher {
    fn key(&self) -> (&str, LineNumber) {
        (&self.watch.sign_in_id, self.watch.line)
    }

    /// A watch that has ended stays so.
    fn tell(&self, revision: Option<i64>) {
        self.revision.send_if_modified(|known| {
            known.is_some() && std::mem::replace(known, revision) != revision
        });
    }

    fn is_open(&self) -> bool {
        !self.revision.is_closed() && self.revision.borrow().is_some()
    }
}

#[derive(Debug, Default)]
struct List {
    /// The oldest first.
    watchers: Vec<Arc<Watcher>>,
    is_polled: bool,
}

impl List {
    /// A holder's oldest stream makes way for one too many. It is probably that of a phone that has
    /// lost its signal, which TCP takes minutes to notice.
    fn add(&mut self, watch: Watch, known: i64) -> Option<Revision> {
        self.watchers.retain(|watcher| watcher.is_open());
        let holders = self.watchers.iter().filter(|other| other.watch.holder == watch.holder);
        match holders.rev().nth(MOST_PER_HOLDER - 1) {
            Some(oldest) => oldest.tell(None),
            None if self.watchers.len() >= MOST_STREAMS => return None,
            None => {}
        }
        let (revision, receiver) = watch::channel(Some(known));
        self.watchers.push(Arc::new(Watcher { watch, revision }));
        Some(receiver)
    }

    /// Whom to ask about. With nobody, polling ends until the next one is added.
    fn next_round(&mut self) -> Vec<Arc<Watcher>> {
        self.watchers.retain(|watcher| watcher.is_open());
        self.is_polled = !self.watchers.is_empty();
        self.watchers.clone()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn watch(holder: usize) -> Watch {
        let line = format!("0676123{holder:04}").parse().unwrap();
        Watch { sign_in_id: String::new(), holder: line, line }
    }

    #[test]
    fn a_full_instance_takes_another_stream_only_when_one_has_gone() {
        let mut list = List::default();
        let mut open = Vec::from_iter((0..MOST_STREAMS).map(|n| list.add(watch(n), 1).unwrap()));
        assert!(list.add(watch(MOST_STREAMS), 1).is_none());
        open.pop();
        assert!(list.add(watch(MOST_STREAMS), 1).is_some());
    }

    #[test]
    fn a_holder_with_too_many_streams_loses_only_their_own_oldest() {
        let mut list = List::default();
        let other = list.add(watch(1), 1).unwrap();
        let own = Vec::from_iter((0..=MOST_PER_HOLDER).map(|_| list.add(watch(2), 1).unwrap()));
        assert!(own[0].borrow().is_none());
        assert!(own[1..].iter().chain([&other]).all(|stream| stream.borrow().is_some()));
    }

    #[test]
    fn polling_ends_when_nobody_watches() {
        let mut list = List::default();
        let stream = list.add(watch(1), 1);
        assert!(list.next_round().len() == 1 && list.is_polled);
        drop(stream);
        assert!(list.next_round().is_empty() && !list.is_polled);
    }

    #[test]
    fn only_another_revision_is_a_change_and_an_ended_watch_stays_ended() {
        let mut list = List::default();
        let stream = list.add(watch(1), 7).unwrap();
        let watcher = list.next_round().remove(0);
        watcher.tell(Some(7));
        assert!(!stream.has_changed().unwrap());
        watcher.tell(Some(8));
        assert!(stream.has_changed().unwrap());
        watcher.tell(None);
        watcher.tell(Some(9));
        assert_eq!(*stream.borrow(), None);
    }
}
