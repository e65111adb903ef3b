//! What releases left in `released/`: their databases, their answers and their interface.

use std::path::Path;

use sqlx::migrate::MigrateDatabase;
use sqlx::{Any, AnyConnection, AssertSqlSafe, Connection};

use crate::Database;

pub const FORMATS: &[&str] = &["format-1"];

fn read(name: &str) -> String {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../released").join(name);
    std::fs::read_to_string(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

/// The entries of one kind in `interface.txt`, such as `route`.
pub fn interface(kind: &str) -> Vec<String> {
    let all = read("interface.txt");
    let entries = all.lines().filter_map(|line| line.strip_prefix(kind)?.strip_prefix(' '));
    let entries: Vec<_> = entries.map(Into::into).collect();
    assert!(!entries.is_empty(), "interface.txt lists no {kind}");
    entries
}

impl Database {
    /// A new database of this one's kind as a release left it, and the JSON of its answers.
    pub async fn of_release(&self, format: &str) -> (Self, String) {
        let (database, dialect) = match self.is_sqlite() {
            true => (Self::sqlite(), "sqlite"),
            false => (Self::postgres(), "postgres"),
        };
        sqlx::any::install_default_drivers();
        Any::create_database(database.url()).await.expect("a new database");
        let dump = read(&format!("{format}/{dialect}.sql"));
        // A dump of SQLite has its tables in the order of their names.
        let prelude = if database.is_sqlite() { "PRAGMA foreign_keys = OFF;" } else { "" };
        database.execute(&format!("{prelude}{dump}")).await;
        (database, read(&format!("{format}/{dialect}.json")))
    }

    pub async fn connect(&self) -> AnyConnection {
        sqlx::any::install_default_drivers();
        AnyConnection::connect(self.url()).await.expect("a connection")
    }

    pub async fn execute(&self, statements: &str) {
        let mut connection = self.connect().await;
        sqlx::raw_sql(AssertSqlSafe(statements)).execute(&mut connection).await.expect("valid SQL");
        connection.close().await.expect("a closed connection");
    }
}
