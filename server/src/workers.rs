//! What the server does unasked. Pages are right without it; it makes things happen on time.

use std::time::Duration;

use accounts::Accounts;
use tokio_util::sync::CancellationToken;

/// Few enough that a customer's order never waits long behind them.
const LINES_AT_ONCE: u32 = 250;

pub async fn run(accounts: Accounts, stop: CancellationToken) {
    let due = async || Ok(accounts.run_due(LINES_AT_ONCE).await? > 0);
    let sweep = async || accounts.sweep().await.map(|()| false);
    tokio::join!(
        repeat("due lines", Duration::from_secs(1), &stop, due),
        repeat("sweep", Duration::from_secs(600), &stop, sweep),
    );
}

/// Runs `job` again at once while it says that there is more, and otherwise after `pause`. A job
/// that has begun is finished before the server stops.
async fn repeat<F>(name: &str, pause: Duration, stop: &CancellationToken, job: impl Fn() -> F)
where
    F: Future<Output = accounts::Result<bool>>,
{
    while !stop.is_cancelled() {
        let more = job().await.unwrap_or_else(|error| {
            tracing::error!(job = name, %error, "a job failed and will be tried again");
            false
        });
        if !more {
            stop.run_until_cancelled(tokio::time::sleep(pause)).await;
        }
    }
}
