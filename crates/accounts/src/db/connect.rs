//! Opens, creates and migrates a database.

use std::fmt;
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::time::Instant;

use sqlx::sqlite::SqliteConnectOptions;
use sqlx::{AssertSqlSafe, ConnectOptions, Executor};
use url::Url;

use super::locks::Waiters;
use super::migrations::{POSTGRES, SQLITE};
use super::pool::{Pool, connection};
use super::postgres::Server;
use super::{Db, Dialect, PATIENCE, sql};
use crate::{Error, Result};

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
            Location::Postgres(url) => Self::postgres(url, None).await,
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
                (Self::postgres(url, Some(&schema)).await?, Scratch::Schema(schema))
            }
        };
        Ok(Self { scratch: Some(scratch), ..db })
    }

    pub async fn close(&self) -> Result<()> {
        if let Some(Scratch::Schema(schema)) = &self.scratch {
            self.change(sql!(format!("DROP SCHEMA {schema} CASCADE"))).await?;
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
        while let Err(error) = set_up(&url, &writer_setup).await {
            if !error.is_busy() || started.elapsed() > PATIENCE {
                return Err(error);
            }
        }
        let db = Self {
            dialect: Dialect::Sqlite,
            readers: Pool::new(&url, SQLITE_READERS, Some(READER.into()))?,
            writers: Pool::new(&url, 1, Some(writer_setup))?,
            is_pooled: false,
            begin_write: "BEGIN IMMEDIATE".into(),
            begin_snapshot: "BEGIN".into(),
            lock_timeout: PATIENCE,
            waiters: Waiters::new(),
            scratch: None,
        };
        db.migrate(&SQLITE).await?;
        Ok(db)
    }

    async fn postgres(url: &Url, scratch_schema: Option<&str>) -> Result<Self> {
        let server = Server::reach(url).await?;
        let mut settings = server.transaction_settings();
        if let Some(schema) = scratch_schema {
            settings +=
                &format!("; SET LOCAL search_path = {schema}; SET LOCAL synchronous_commit = off");
        }
        let begin_snapshot = format!("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; {settings}");
        let begin_read = (scratch_schema.is_some() || server.reads_need_a_transaction())
            .then_some(begin_snapshot.as_str());
        // Apart, so that pages are still read while every writer is busy.
        let pool = || Pool::new(&server.url, POSTGRES_CONNECTIONS / 2, None);
        let db = Self {
            dialect: Dialect::Postgres,
            readers: pool()?.reading_within(begin_read),
            writers: pool()?,
            is_pooled: server.is_pooled,
            begin_write: format!("BEGIN; {settings}"),
            begin_snapshot,
            lock_timeout: server.timeouts.lock,
            waiters: Waiters::new(),
            scratch: None,
        };
        if let Some(schema) = scratch_schema {
            db.change(sql!(format!("CREATE SCHEMA {schema}"))).await?;
        }
        db.migrate(&POSTGRES).await?;
        Ok(db)
    }
}

async fn set_up(url: &Url, pragmas: &str) -> Result<()> {
    connection(url).await?.execute(sqlx::raw_sql(AssertSqlSafe(pragmas.to_owned()))).await?;
    Ok(())
}
