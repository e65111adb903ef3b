//! Empty databases for Takt's tests, on SQLite and on a PostgreSQL that it starts.
//!
//! ```text
//! testing::on_both! {
//!     async fn a_voucher_is_used_once(database) { /* open database.url() */ }
//! }
//! ```

mod pgbouncer;
mod postgres;
pub mod released;

use std::net::TcpListener;
use std::path::Path;
use std::process::Command;

pub use pgbouncer::PgBouncer;
pub use postgres::Postgres;

/// A database that does not exist yet, and a folder for whatever else the test writes.
#[derive(Debug)]
pub struct Database {
    url: String,
    folder: tempfile::TempDir,
}

impl Database {
    pub fn sqlite() -> Self {
        let folder = tempfile::tempdir().expect("a temporary folder");
        Self { url: format!("sqlite://{}", folder.path().join("takt.db").display()), folder }
    }

    /// On the server that this process's tests share.
    pub fn postgres() -> Self {
        Self::on(Postgres::shared())
    }

    pub fn on(server: &Postgres) -> Self {
        Self { url: server.new_database_url(), ..Self::sqlite() }
    }

    /// With a query in its URL.
    pub fn with_parameters(self, query: &str) -> Self {
        Self { url: format!("{}?{query}", self.url), ..self }
    }

    pub fn url(&self) -> &str {
        &self.url
    }

    pub fn is_sqlite(&self) -> bool {
        self.url.starts_with("sqlite:")
    }

    /// Restores a backup of this database as the manual says.
    pub fn restored(&self, backup: &Path) -> Self {
        if self.is_sqlite() {
            return Self { url: format!("sqlite://{}", backup.display()), ..Self::sqlite() };
        }
        let copy = format!("{}_restored", self.url);
        let (server, name) = copy.rsplit_once('/').expect("a database's name");
        let run = |program: &str, arguments: &[&str]| {
            let output = Command::new(program).args(arguments).output().expect(program);
            assert!(output.status.success(), "{output:?}");
        };
        run("createdb", &["--maintenance-db", &format!("{server}/postgres"), name]);
        run("pg_restore", &["--no-owner", "--dbname", &copy, &backup.display().to_string()]);
        Self { url: copy, ..Self::sqlite() }
    }

    pub fn folder(&self) -> &Path {
        self.folder.path()
    }
}

/// A port on loopback that was free a moment ago.
pub fn free_port() -> u16 {
    let listener = TcpListener::bind("127.0.0.1:0").expect("a free port");
    listener.local_addr().expect("its address").port()
}

/// Makes two tests of each function: `name::sqlite` and `name::postgres`.
#[macro_export]
macro_rules! on_both {
    ($($(#[$meta:meta])* async fn $name:ident($database:ident) $body:block)*) => {$(
        $(#[$meta])*
        async fn $name($database: $crate::Database) $body

        mod $name {
            #[tokio::test(flavor = "multi_thread", worker_threads = 2)]
            async fn sqlite() {
                super::$name($crate::Database::sqlite()).await;
            }

            #[tokio::test(flavor = "multi_thread", worker_threads = 2)]
            async fn postgres() {
                super::$name($crate::Database::postgres()).await;
            }
        }
    )*};
}
