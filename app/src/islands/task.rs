//! Background work in the browser.

use std::time::Duration;

use futures::channel::oneshot;
use futures::future::{AbortHandle, FutureExt, abortable};
use leptos::{prelude::*, task::spawn_local};

/// Runs one future at a time. Dropping a future aborts its request and closes its stream.
#[derive(Clone, Copy)]
pub(super) struct Task(StoredValue<Option<AbortHandle>>);

impl Task {
    pub fn new() -> Self {
        Self(StoredValue::new(None))
    }

    /// Drops the future that is running, and starts this one.
    pub fn replace(self, future: impl Future<Output = ()> + 'static) {
        let (future, handle) = abortable(future);
        self.0.update_value(|running| {
            if let Some(previous) = running.replace(handle) {
                previous.abort();
            }
        });
        spawn_local(future.map(drop));
    }
}

pub(super) async fn sleep(duration: Duration) {
    let (wake, woken) = oneshot::channel::<()>();
    set_timeout(move || drop(wake), duration);
    let _canceled = woken.await;
}
