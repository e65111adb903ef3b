//! The browser's end of the overview's server-sent events.

use futures::StreamExt;
use futures::channel::mpsc;
use leptos::wasm_bindgen::{JsCast, closure::Closure};
use web_sys::EventSource;

/// An open connection, which closes when it is dropped.
pub(super) struct Changes {
    source: EventSource,
    pending: mpsc::Receiver<()>,
    _handlers: [Closure<dyn FnMut()>; 2],
}

impl Changes {
    pub fn open(address: &str) -> Option<Self> {
        let source = EventSource::new(address).ok()?;
        // It holds one event. Those that come while that one waits say nothing new.
        let (mut changed, pending) = mpsc::channel(0);
        let mut ended = changed.clone();
        let on_message = Closure::<dyn FnMut()>::new(move || drop(changed.try_send(())));
        let on_error = Closure::<dyn FnMut()>::new(move || ended.close_channel());
        source.set_onmessage(Some(on_message.as_ref().unchecked_ref()));
        source.set_onerror(Some(on_error.as_ref().unchecked_ref()));
        Some(Self { source, pending, _handlers: [on_message, on_error] })
    }

    /// Waits for a change. `None` once the connection has been refused, lost or ended.
    pub async fn next(&mut self) -> Option<()> {
        self.pending.next().await
    }
}

impl Drop for Changes {
    fn drop(&mut self) {
        self.source.close();
    }
}
