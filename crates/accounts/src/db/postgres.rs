//! PostgreSQL as people run it: what its URL says, and whether a pooler stands in between.

use std::num::NonZeroU32;
use std::time::Duration;

use sqlx::migrate::MigrateDatabase;
use sqlx::{AnyConnection, Connection, Executor, Postgres, Row};
use url::Url;

use super::pool::connection;
use crate::{Error, Result};

const LOCK_TIMEOUT: &str = "lock-timeout-ms";
const IDLE_TIMEOUT: &str = "idle-transaction-timeout-ms";
const STATEMENT_CACHE: &str = "statement-cache-capacity";

#[derive(Clone, Copy, Debug)]
pub(super) struct Timeouts {
    /// How long a transaction waits for a row that another holds.
    pub lock: Duration,
    /// How long the server lets a transaction sit between two statements. It is the shorter of the
    /// two, so that whoever waits behind a frozen instance outlasts it.
    pub idle: Duration,
}

impl Default for Timeouts {
    fn default() -> Self {
        Self { lock: Duration::from_secs(15), idle: Duration::from_secs(10) }
    }
}

/// A server that has answered.
#[derive(Debug)]
pub(super) struct Server {
    /// For sqlx.
    pub url: Url,
    pub timeouts: Timeouts,
    /// Each transaction gets whichever of a pooler's connections is free.
    pub is_pooled: bool,
}

impl Server {
    /// Creates the database as needed.
    pub async fn reach(given: &Url) -> Result<Self> {
        let (mut url, mut timeouts) = (given.clone(), Timeouts::default());
        url.set_query(None);
        for (name, value) in given.query_pairs() {
            match &*name {
                LOCK_TIMEOUT => timeouts.lock = milliseconds(&name, &value)?,
                IDLE_TIMEOUT => timeouts.idle = milliseconds(&name, &value)?,
                _ => drop(url.query_pairs_mut().append_pair(&name, &value)),
            }
        }
        let mut connections = [first_connection(&url).await?, connection(&url).await?];
        let is_pooled = share_backends(&mut connections).await?;
        for connection in connections {
            connection.close().await?;
        }
        if is_pooled {
            // A prepared statement would stay behind on the pooler's connection.
            url.query_pairs_mut().append_pair(STATEMENT_CACHE, "0");
        }
        Ok(Self { url, timeouts, is_pooled })
    }

    /// Without a cache, sqlx prepares a statement and runs it in two steps. Outside a transaction,
    /// a pooler could give the second step a connection that holds another client's statement.
    pub fn reads_need_a_transaction(&self) -> bool {
        self.url.query_pairs().any(|(name, value)| name == STATEMENT_CACHE && value == "0")
    }

    /// What follows each `BEGIN`, in the same round trip.
    pub fn transaction_settings(&self) -> String {
        format!(
            "SET LOCAL lock_timeout = {}; SET LOCAL idle_in_transaction_session_timeout = {}",
            self.timeouts.lock.as_millis(),
            self.timeouts.idle.as_millis(),
        )
    }
}

fn milliseconds(name: &str, value: &str) -> Result<Duration> {
    let count = value.parse::<NonZeroU32>().map_err(|_| {
        misconfigured(format!("{name} must be a whole number above 0, and {value:?} is not"))
    })?;
    Ok(Duration::from_millis(count.get().into()))
}

fn misconfigured(why: String) -> Error {
    std::io::Error::other(why).into()
}

async fn first_connection(url: &Url) -> Result<AnyConnection> {
    const NO_SUCH_DATABASE: &str = "3D000";
    match connection(url).await {
        Err(error) if error.is_postgres(&[NO_SUCH_DATABASE]) => {
            let created = Postgres::create_database(url.as_str()).await;
            // Another instance may have created it in between.
            connection(url).await.map_err(|error| created.err().map_or(error, Error::from))
        }
        // sqlx always sends this parameter.
        Err(error) if error.to_string().contains("parameter: extra_float_digits") => Err(
            misconfigured("PgBouncer needs ignore_startup_parameters = extra_float_digits".into()),
        ),
        other => other,
    }
}

/// Without a pooler, each of two connections has a server process of its own, and keeps it.
async fn share_backends(connections: &mut [AnyConnection; 2]) -> Result<bool> {
    let mut backends = [None; 2];
    // Not in turns, which a pooler that hands out two connections in turns would pass.
    for which in [0, 1, 1, 0, 0, 1] {
        let ask = sqlx::raw_sql("SELECT pg_backend_pid()");
        let backend: i32 = connections[which].fetch_one(ask).await?.try_get(0)?;
        if *backends[which].get_or_insert(backend) != backend || backends[0] == backends[1] {
            return Ok(true);
        }
    }
    Ok(false)
}

/// The same connection as PostgreSQL's own programs spell it, and apart from it the password.
pub(crate) fn for_libpq(given: &Url) -> (Url, Option<String>) {
    use percent_encoding::{NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
    let mut password = given.password().map(|text| percent_decode_str(text).decode_utf8_lossy());
    let (mut parameters, mut options) = (Vec::new(), Vec::new());
    // libpq does not read a plus as a space.
    let mut keep = |name: &str, value: &str| {
        parameters.push(format!("{name}={}", utf8_percent_encode(value, NON_ALPHANUMERIC)));
    };
    for (name, value) in given.query_pairs() {
        match &*name {
            LOCK_TIMEOUT | IDLE_TIMEOUT | STATEMENT_CACHE => {}
            "password" => password = Some(value),
            "sslmode" | "ssl-mode" => keep("sslmode", &value.to_lowercase()),
            "ssl-root-cert" | "ssl-ca" => keep("sslrootcert", &value),
            "ssl-cert" => keep("sslcert", &value),
            "ssl-key" => keep("sslkey", &value),
            "options" => options.push(value.into_owned()),
            _ => match name.strip_prefix("options[").and_then(|rest| rest.strip_suffix(']')) {
                Some(setting) => {
                    let value = value.replace('\\', r"\\").replace(' ', r"\ ");
                    options.push(format!("-c {setting}={value}"));
                }
                None => keep(&name, &value),
            },
        }
    }
    if !options.is_empty() {
        keep("options", &options.join(" "));
    }
    let mut url = given.clone();
    let _without_a_host_it_has_none = url.set_password(None);
    url.set_query(Some(parameters.join("&").as_str()).filter(|query| !query.is_empty()));
    (url, password.map(String::from))
}
