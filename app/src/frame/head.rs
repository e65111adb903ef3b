//! Puts what `leptos_meta`'s components say into the `<head>` of a page rendered by `to_html()`.

use std::sync::Once;

use any_spawner::{CustomExecutor, Executor, PinnedFuture, PinnedLocalFuture};
use futures::{FutureExt, StreamExt, executor::block_on, stream};
use leptos::prelude::provide_context;
use leptos_meta::{ServerMetaContext, provide_meta_context};

/// Call it within the page's reactive owner.
pub(crate) fn with_meta_tags(render: impl FnOnce() -> String) -> String {
    static EXECUTOR: Once = Once::new();
    // It fails only in a program that has given Leptos an executor of its own.
    EXECUTOR.call_once(|| drop(Executor::init_custom_executor(Immediate)));

    let (context, tags) = ServerMetaContext::new();
    provide_context(context);
    provide_meta_context();
    let html = stream::iter([render()]);
    block_on(tags.inject_meta_context(html).flatten_stream().collect())
}

/// `leptos_meta` is made for streamed pages, and first waits for an empty task on Leptos's executor.
/// Pages here load nothing and spawn nothing else. Running that task on the spot means that
/// rendering never waits, and so needs no `async`.
struct Immediate;

impl CustomExecutor for Immediate {
    fn spawn(&self, task: PinnedFuture<()>) {
        self.spawn_local(task);
    }

    fn spawn_local(&self, task: PinnedLocalFuture<()>) {
        let finished = task.now_or_never().is_some();
        assert!(finished, "a page must not wait for anything: load its data in its handler");
    }

    fn poll_local(&self) {}
}
