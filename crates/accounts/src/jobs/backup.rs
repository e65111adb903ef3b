//! A copy of the database as of one moment, taken while it serves.

use std::io;
use std::path::Path;

use sqlx::sqlite::SqliteConnectOptions;
use sqlx::{ConnectOptions, Connection};
use url::Url;

use crate::Result;
use crate::db::{Location, for_libpq};
use crate::store::Accounts;

/// Writes a SQLite file, or for PostgreSQL an archive for `pg_restore`. The file appears whole
/// or not at all, for its owner alone, and never over another. The secret key is not in it.
pub async fn back_up(accounts: &Accounts, file: &Path) -> Result<()> {
    let file = std::path::absolute(file)?;
    if file.exists() {
        return Err(io::Error::new(io::ErrorKind::AlreadyExists, "the file exists already").into());
    }
    let partial =
        tempfile::Builder::new().suffix(".partial").tempfile_in(file.parent().unwrap_or(&file))?;
    match accounts.location() {
        Location::Sqlite(database) => vacuum_into(database, partial.path()).await?,
        Location::Postgres(_) if accounts.db().is_pooled => {
            let why = "pg_dump would leave its settings to the pooler's other clients; \
                       give --database the address of PostgreSQL itself";
            return Err(io::Error::other(why).into());
        }
        Location::Postgres(url) => pg_dump(url, partial.path()).await?,
    }
    partial.as_file().sync_all()?;
    partial.persist_noclobber(&file).map_err(|lost| lost.error)?;
    Ok(())
}

async fn vacuum_into(database: &Path, file: &Path) -> Result<()> {
    let name = file.to_str().ok_or_else(|| io::Error::other("the file's name is not UTF-8"))?;
    let mut connection = SqliteConnectOptions::new().filename(database).connect().await?;
    sqlx::query("VACUUM INTO $1").bind(name).execute(&mut connection).await?;
    Ok(connection.close().await?)
}

async fn pg_dump(url: &Url, file: &Path) -> Result<()> {
    let mut command = tokio::process::Command::new("pg_dump");
    // Anyone on the machine can read a command's arguments, so the password goes apart.
    let (url, password) = for_libpq(url);
    command.envs(password.map(|password| ("PGPASSWORD", password)));
    command
        .args([
            "--format=custom",
            "--no-owner",
            "--no-password",
            "--dbname",
            url.as_str(),
            "--file",
        ])
        .arg(file);
    let output = command
        .output()
        .await
        .map_err(|error| io::Error::other(format!("cannot run pg_dump: {error}")))?;
    if output.status.success() {
        Ok(())
    } else {
        Err(io::Error::other(String::from_utf8_lossy(&output.stderr).trim()).into())
    }
}
