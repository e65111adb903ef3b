//! The jobs that need no connection to the outside.

use std::time::Duration;

use accounts::{Accounts, Retained, jobs};
use anyhow::{Result, ensure};
use tokio::time::sleep;
use tokio_util::sync::CancellationToken;

use super::Workers;

/// Few enough that a customer's order never waits long behind them.
const LINES_AT_ONCE: u32 = 250;

pub fn start(workers: &mut Workers) {
    workers.every("due lines", Duration::from_secs(1), |accounts| async move {
        Ok(jobs::run_due(&accounts, LINES_AT_ONCE).await? > 0)
    });
    workers.every("sweep", Duration::from_secs(600), |accounts| async move {
        Ok(jobs::sweep(&accounts).await.map(|()| false)?)
    });
    let stop = workers.stop_signal();
    workers.every("retention", Duration::from_secs(24 * 3600), move |accounts| {
        retain(accounts, stop.clone())
    });
}

/// Walks all lines, slowly enough that nobody notices.
async fn retain(accounts: Accounts, stop: CancellationToken) -> Result<bool> {
    let (mut done, mut after) = (Retained::default(), None);
    while let Some(next) = jobs::retain(&accounts, after, &mut done).await?
        && stop.run_until_cancelled(sleep(Duration::from_millis(250))).await.is_some()
    {
        after = Some(next);
    }
    tracing::info!(
        anonymised = done.anonymised_records,
        purged = done.purged_lines,
        "the retention job has run"
    );
    ensure!(done.failed_lines == 0, "{} lines were passed over", done.failed_lines);
    Ok(false)
}
