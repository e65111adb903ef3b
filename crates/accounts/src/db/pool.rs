//! Connections, which survive a restart of the server and work behind a pooler.

use std::sync::Arc;

use sqlx::any::{AnyConnectOptions, AnyPoolOptions, AnyRow};
use sqlx::{AnyConnection, AnyPool, AssertSqlSafe, ConnectOptions, Executor};
use url::Url;

use super::transaction::{Disk, OpenTransaction};
use super::{PATIENCE, Sql, Transaction};
use crate::Result;

#[derive(Clone, Debug)]
pub(crate) struct Pool {
    connections: AnyPool,
    /// Where even a single read needs a transaction, what begins it.
    begin_read: Option<Arc<str>>,
    pub(super) disk: Arc<Disk>,
}

impl Pool {
    /// `pragmas` is for SQLite. A PostgreSQL connection keeps nothing beyond a transaction, since
    /// a pooler would hand it to its next client.
    pub(super) fn new(url: &Url, size: u32, pragmas: Option<String>) -> Result<Self> {
        let mut pool = AnyPoolOptions::new()
            .max_connections(size)
            .acquire_timeout(PATIENCE)
            .test_before_acquire(false);
        if let Some(pragmas) = pragmas {
            pool = pool.after_connect(move |connection, _| {
                let pragmas = sqlx::raw_sql(AssertSqlSafe(pragmas.clone()));
                Box::pin(async move { connection.execute(pragmas).await.map(drop) })
            });
        }
        let connections = pool.connect_lazy_with(options(url)?);
        Ok(Self { connections, begin_read: None, disk: Arc::default() })
    }

    pub(super) fn reading_within(self, begin: Option<&str>) -> Self {
        Self { begin_read: begin.map(Arc::from), ..self }
    }

    pub(super) async fn begin(&self, statement: &str) -> Result<Transaction> {
        self.past_dead_connections(|| self.begin_once(statement)).await
    }

    pub(super) async fn read(&self, query: &Sql) -> Result<Vec<AnyRow>> {
        self.past_dead_connections(|| self.read_once(query)).await
    }

    pub(super) async fn close(&self) {
        self.connections.close().await;
    }

    async fn begin_once(&self, statement: &str) -> Result<Transaction> {
        let begun = self.connections.begin_with(AssertSqlSafe(statement.to_owned())).await?;
        Ok(OpenTransaction::new(begun, Arc::clone(&self.disk)))
    }

    async fn read_once(&self, query: &Sql) -> Result<Vec<AnyRow>> {
        let query = query.clone().query()?;
        let Some(begin) = &self.begin_read else {
            return Ok(query.fetch_all(&self.connections).await?);
        };
        let mut tx = self.begin_once(begin).await?;
        let rows = query.fetch_all(tx.connection()?).await?;
        tx.commit().await.map(|()| rows)
    }

    /// After a restart of the server, each idle connection fails once and leaves the pool. Trying
    /// again costs nothing until then, while a test before each use would cost a round trip.
    /// `attempt` must change nothing.
    async fn past_dead_connections<T, F>(&self, attempt: impl Fn() -> F) -> Result<T>
    where
        F: Future<Output = Result<T>>,
    {
        for _ in 0..self.connections.options().get_max_connections() {
            match attempt().await {
                Err(error) if error.is_disconnect() => {}
                outcome => return outcome,
            }
        }
        attempt().await
    }
}

/// Outside any pool, which would hide the cause of a failure behind its own timeout.
pub(super) async fn connection(url: &Url) -> Result<AnyConnection> {
    Ok(options(url)?.connect().await?)
}

fn options(url: &Url) -> sqlx::Result<AnyConnectOptions> {
    sqlx::any::install_default_drivers();
    // Statements carry numbers, which stay out of the logs.
    Ok(AnyConnectOptions::from_url(url)?.disable_statement_logging())
}
