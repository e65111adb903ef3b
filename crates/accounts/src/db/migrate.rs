//! Brings a database's tables up to date, one instance at a time.

use sqlx::migrate::{MigrateError, Migrator};

use super::{Db, Dialect, sql};
use crate::{Error, Result};

/// "takt" in ASCII.
const ADVISORY_LOCK: i64 = 0x7461_6b74;

impl Db {
    /// Only reads a database that is up to date, so that a read-only one opens.
    pub(super) async fn migrate(&self, migrations: &Migrator) -> Result<()> {
        if self.has_exactly(migrations).await? {
            return Ok(());
        }
        let mut tx = self.write().await?;
        if self.dialect == Dialect::Postgres {
            // Another instance's migration may take long.
            sql!("SET LOCAL lock_timeout = 0").execute(&mut *tx).await?;
            sql!("SELECT 1 FROM pg_advisory_xact_lock($1)", ADVISORY_LOCK)
                .execute(&mut *tx)
                .await?;
        }
        // sqlx's own lock belongs to the session, and would stay on a pooler's connection.
        let mut migrator = Migrator::with_migrations(migrations.iter().cloned().collect());
        migrator.set_locking(false);
        migrator.run_direct(None, tx.connection()?, false).await.map_err(explain)?;
        tx.commit().await
    }

    async fn has_exactly(&self, migrations: &Migrator) -> Result<bool> {
        let mut tx = self.snapshot().await?;
        let query = "SELECT version, checksum FROM _sqlx_migrations WHERE success ORDER BY version";
        let applied = sqlx::query_as::<_, (i64, Vec<u8>)>(query).fetch_all(tx.connection()?).await;
        // A new database lacks the table. Any other cause stops the migration too, which names it.
        let Ok(applied) = applied else { return Ok(false) };
        let known = migrations.iter().map(|known| (known.version, known.checksum.to_vec()));
        Ok(known.eq(applied))
    }
}

fn explain(error: MigrateError) -> Error {
    match error {
        MigrateError::VersionMissing(migration) => Error::corrupt(format!(
            "a newer version has applied migration {migration}; \
             run that version, or restore the backup from before the upgrade"
        )),
        other => other.into(),
    }
}
