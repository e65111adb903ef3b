//! The files of `migrations/`, which the build script lists.

use std::sync::LazyLock;

use sqlx::SqlSafeStr;
use sqlx::migrate::{Migration, MigrationType, Migrator};

/// Version, description and SQL.
type File = (i64, &'static str, &'static str);

include!(concat!(env!("OUT_DIR"), "/migrations.rs"));

pub(super) static SQLITE: LazyLock<Migrator> = LazyLock::new(|| migrator(SQLITE_FILES));
pub(super) static POSTGRES: LazyLock<Migrator> = LazyLock::new(|| migrator(POSTGRES_FILES));

/// Each migration runs in a transaction, so one that is killed half way leaves nothing behind.
fn migrator(files: &[File]) -> Migrator {
    let migrations = files.iter().map(|&(version, description, sql)| {
        let (kind, no_transaction) = (MigrationType::Simple, false);
        Migration::new(version, description.into(), kind, sql.into_sql_str(), no_transaction)
    });
    Migrator::with_migrations(migrations.collect())
}
