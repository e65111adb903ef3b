//! Background jobs, and the [`Workers`] that run them until the server stops. Pages are right without
//! them; they make things happen on time.
//!
//! May use: `config`, `connections`, `formats`, `payments`.

pub mod delivery;
pub mod housekeeping;
pub mod metrics;
pub mod payments;

use std::panic::AssertUnwindSafe;
use std::time::Duration;

use accounts::Accounts;
use anyhow::{Result, anyhow};
use futures_util::FutureExt;
use tokio::task::JoinSet;
use tokio::time::sleep;
use tokio_util::sync::CancellationToken;
use tracing::Instrument;

#[derive(Debug)]
pub struct Workers {
    accounts: Accounts,
    stop: CancellationToken,
    tasks: JoinSet<()>,
}

impl Workers {
    pub fn new(accounts: Accounts, stop: CancellationToken) -> Self {
        Self { accounts, stop, tasks: JoinSet::new() }
    }

    /// Runs `job` again at once while it says that there is more, and otherwise after `pause`. A
    /// job that has begun is finished before the server stops, and one that fails is tried again.
    pub fn every<F>(
        &mut self,
        name: &'static str,
        pause: Duration,
        job: impl Fn(Accounts) -> F + Send + 'static,
    ) where
        F: Future<Output = Result<bool>> + Send,
    {
        self.spawn(name, |accounts, stop| async move {
            while !stop.is_cancelled() {
                let run = AssertUnwindSafe(job(accounts.clone())).catch_unwind();
                let more = run
                    .await
                    .unwrap_or_else(|_| Err(anyhow!("it panicked")))
                    .unwrap_or_else(|error| {
                        ::metrics::counter!("takt_job_failures_total", "job" => name).increment(1);
                        tracing::error!(
                            job = name,
                            error = format!("{error:#}"),
                            "a job failed and will be tried again"
                        );
                        false
                    });
                if !more {
                    stop.run_until_cancelled(sleep(pause)).await;
                }
            }
            Ok(())
        });
    }

    /// For a task that runs until it is told to stop, such as a listener.
    pub fn spawn<F>(
        &mut self,
        name: &'static str,
        task: impl FnOnce(Accounts, CancellationToken) -> F,
    ) where
        F: Future<Output = Result<()>> + Send + 'static,
    {
        let task = task(self.accounts.clone(), self.stop.clone());
        let task = async move {
            if let Err(error) = task.await {
                tracing::error!(job = name, error = format!("{error:#}"), "a job has ended");
            }
        };
        // At the highest level, so that no setting of `TAKT_LOG` logs an error without its job.
        self.tasks.spawn(task.instrument(tracing::error_span!("job", job = name)));
    }

    /// For a job that should cut its work short when the server stops.
    pub fn stop_signal(&self) -> CancellationToken {
        self.stop.clone()
    }

    pub async fn finish(mut self) {
        while self.tasks.join_next().await.is_some() {}
    }
}
