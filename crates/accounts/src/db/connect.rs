//! Opens, creates and migrates a database.

use std::fmt;
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::time::Instant;

use sqlx::any::{AnyConnectOptions, AnyPoolOptions};
use sqlx::migrate::{MigrateDatabase, MigrateError, Migrator};
use sqlx::sqlite::SqliteConnectOptions;
use sqlx::{AnyPool, AssertSqlSafe, ConnectOptions, Connection, Postgres};
use url::Url;

use super::{Db, Dialect, PATIENCE, is_busy};
use crate::{Error, Result};

static SQLITE: Migrator = sqlx::migrate!("../../migrations/sqlite");
static POSTGRES: Migrator = sqlx::migrate!("../../migrations/postgres");

const SQLITE_READERS: u32 = 8;
const POSTGRES_CONNECTIONS: u32 = 16;
const READER: &str = "PRAGMA busy_timeout = 30000; PRAGMA query_only = ON; PRAGMA mmap_size = 0";
/// The writer waits for each checkpoint, so they are kept short. Without `temp_store`, a statement
/// of many rows copies each page that it changes to a file.
const WRITER: &str = "PRAGMA busy_timeout = 30000; PRAGMA journal_mode = WAL; \
    PRAGMA synchronous = FULL; PRAGMA secure_delete = FAST; PRAGMA cache_size = -32000; \
    PRAGMA wal_autocheckpoint = 250; PRAGMA temp_store = MEMORY; \
    PRAGMA journal_size_limit = 67108864; PRAGMA busy_timeout = 3";

/// Where a database is.
#[derive(Clone, PartialEq, Eq)]
pub enum Location {
    Sqlite(PathBuf),
    Postgres(Url),
}

impl FromStr for Location {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text.split_once(':') {
            Some(("sqlite", ":memory:" | "//:memory:" | "" | "//")) => {
                Err("name a file, as in sqlite://takt.db".into())
            }
            Some(("sqlite", _)) => SqliteConnectOptions::from_str(text)
                .map(|options| Self::Sqlite(options.get_filename().into()))
                .map_err(|error| error.to_string()),
            Some(("postgres" | "postgresql", _)) => {
                Url::parse(text).map(Self::Postgres).map_err(|error| error.to_string())
            }
            _ => Err("expected sqlite://FILE or postgres://USER@HOST/NAME".into()),
        }
    }
}

/// Without the password.
impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Sqlite(path) => write!(f, "sqlite://{}", path.display()),
            Self::Postgres(url) => {
                let port = url.port().map(|port| format!(":{port}")).unwrap_or_default();
                write!(f, "postgres://{}{port}{}", url.host_str().unwrap_or_default(), url.path())
            }
        }
    }
}

impl fmt::Debug for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// What a throwaway database leaves to clear away.
#[derive(Debug)]
pub(super) enum Scratch {
    Folder(tempfile::TempDir),
    Schema(String),
}

impl Db {
    pub async fn open(location: &Location) -> Result<Self> {
        let opened = match location {
            Location::Sqlite(path) => Self::sqlite(path, WRITER.into()).await,
            Location::Postgres(url) => Self::postgres(url, String::new()).await,
        };
        opened.map_err(|cause| Error::Open { location: location.to_string(), cause: cause.into() })
    }

    /// A database of the same kind as `beside` that touches none of its data: a temporary file,
    /// or a schema of its own.
    pub async fn scratch(beside: &Location, name: &str) -> Result<Self> {
        let (db, scratch) = match beside {
            Location::Sqlite(_) => {
                let folder = tempfile::tempdir()?;
                let setup = format!("{WRITER}; PRAGMA synchronous = OFF");
                (
                    Self::sqlite(&folder.path().join("takt.db"), setup).await?,
                    Scratch::Folder(folder),
                )
            }
            Location::Postgres(url) => {
                let schema = format!("takt_scratch_{name}");
                let setup = format!(
                    "CREATE SCHEMA IF NOT EXISTS {schema}; SET search_path = {schema}; \
                     SET synchronous_commit = off"
                );
                (Self::postgres(url, setup).await?, Scratch::Schema(schema))
            }
        };
        Ok(Self { scratch: Some(scratch), ..db })
    }

    pub async fn close(&self) -> Result<()> {
        if let Some(Scratch::Schema(schema)) = &self.scratch {
            let drop = AssertSqlSafe(format!("DROP SCHEMA {schema} CASCADE"));
            sqlx::raw_sql(drop).execute(&self.writers).await?;
        }
        self.readers.close().await;
        self.writers.close().await;
        if let Some(Scratch::Folder(folder)) = &self.scratch {
            std::fs::remove_dir_all(folder.path())?;
        }
        Ok(())
    }

    async fn sqlite(path: &Path, writer_setup: String) -> Result<Self> {
        let mut url =
            SqliteConnectOptions::new().filename(std::path::absolute(path)?).to_url_lossy();
        url.set_query(Some("mode=rwc"));
        // Two processes that turn a new file to WAL at once do not wait for each other.
        let started = Instant::now();
        let writers = pool(&url, 1, writer_setup.clone())?;
        while let Err(error) = connection(&url, &writer_setup).await {
            if !is_busy(&error) || started.elapsed() > PATIENCE {
                return Err(error.into());
            }
        }
        let readers = pool(&url, SQLITE_READERS, READER.into())?;
        let db = Self { dialect: Dialect::Sqlite, readers, writers, scratch: None };
        let mut tx = db.write().await?;
        SQLITE.run_direct(None, &mut *tx, false).await.map_err(explain)?;
        tx.commit().await?;
        Ok(db)
    }

    async fn postgres(url: &Url, setup: String) -> Result<Self> {
        const NO_SUCH_DATABASE: &str = "3D000";
        // One plain connection first: a pool would hide the cause behind its own timeout.
        let mut first = match connection(url, &setup).await {
            Err(sqlx::Error::Database(error))
                if error.code().is_some_and(|c| c == NO_SUCH_DATABASE) =>
            {
                let created = Postgres::create_database(url.as_str()).await;
                // Another instance may have created it in between.
                connection(url, &setup).await.map_err(|error| created.err().unwrap_or(error))?
            }
            other => other?,
        };
        POSTGRES.run_direct(None, &mut first, false).await.map_err(explain)?;
        first.close().await?;
        // Apart, so that pages are still read while every writer waits for one line's lock.
        let readers = pool(url, POSTGRES_CONNECTIONS / 2, setup.clone())?;
        let writers = pool(url, POSTGRES_CONNECTIONS / 2, setup)?;
        Ok(Self { dialect: Dialect::Postgres, readers, writers, scratch: None })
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

fn options(url: &Url) -> sqlx::Result<AnyConnectOptions> {
    sqlx::any::install_default_drivers();
    // Statements carry numbers, which stay out of the logs.
    Ok(AnyConnectOptions::from_url(url)?.disable_statement_logging())
}

async fn connection(url: &Url, setup: &str) -> sqlx::Result<sqlx::AnyConnection> {
    let mut connection = options(url)?.connect().await?;
    sqlx::raw_sql(AssertSqlSafe(setup.to_owned())).execute(&mut connection).await?;
    Ok(connection)
}

fn pool(url: &Url, size: u32, setup: String) -> Result<AnyPool> {
    let pool = AnyPoolOptions::new()
        .max_connections(size)
        .acquire_timeout(PATIENCE)
        .test_before_acquire(false)
        .after_connect(move |connection, _| {
            let setup = AssertSqlSafe(setup.clone());
            Box::pin(async move {
                sqlx::Executor::execute(connection, sqlx::raw_sql(setup)).await.map(drop)
            })
        });
    Ok(pool.connect_lazy_with(options(url)?))
}
