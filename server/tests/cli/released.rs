//! The released commands and flags, and migrations that go wrong.

use std::collections::HashMap;
use std::process::Stdio;

use serde_json::Value;
use sqlx::{AnyConnection, AssertSqlSafe, Row};
use testing::Database;
use testing::released::{FORMATS, interface};

use crate::server::eventually;
use crate::takt::Takt;

#[test]
fn every_released_command_flag_and_variable_is_in_the_help() {
    let (takt, mut helps) = (Takt::on_sqlite(), HashMap::new());
    let mut missing = interface("command");
    missing.retain(|entry| {
        let (command, options) = entry.split_once(':').unwrap();
        let help: &String = helps.entry(command.to_owned()).or_insert_with(|| {
            takt.ok(&Vec::from_iter(command.split(' ').skip(1).chain(["--help"])))
        });
        let words: Vec<_> = help.split(|c: char| c.is_whitespace() || "[],=".contains(c)).collect();
        !options.split_whitespace().all(|option| words.contains(&option))
    });
    assert_eq!(missing, [""; 0]);
}

/// Every value of every table, with the migrations that count as applied.
async fn content(database: &Database) -> Vec<String> {
    let mut connection = database.connect().await;
    let tables = match database.is_sqlite() {
        true => "SELECT name FROM sqlite_master WHERE type = 'table'",
        false => "SELECT CAST(tablename AS TEXT) FROM pg_tables WHERE schemaname = 'public'",
    };
    let mut content: Vec<String> =
        sqlx::query_scalar(tables).fetch_all(&mut connection).await.unwrap();
    for table in content.clone() {
        let columns = if table == "_sqlx_migrations" { "version" } else { "*" };
        let all = sqlx::query(AssertSqlSafe(format!("SELECT {columns} FROM {table}")));
        for row in all.fetch_all(&mut connection).await.unwrap() {
            let value =
                |index| (row.try_get::<String, _>(index).ok(), row.try_get::<i64, _>(index).ok());
            content.push(format!("{table} {:?}", Vec::from_iter((0..row.len()).map(value))));
        }
    }
    content.sort();
    content
}

/// Holds a migration up at its last step, where it is noted as applied.
enum Obstacle {
    /// It writes more than SQLite's cache holds, which shows in the log's file, and never ends.
    Trigger,
    Lock(AnyConnection),
}

impl Obstacle {
    async fn put_in(database: &Database) -> Self {
        if database.is_sqlite() {
            let trigger = "CREATE TRIGGER obstacle AFTER INSERT ON _sqlx_migrations BEGIN \
                INSERT INTO settings VALUES ('ballast', zeroblob(40000000)); \
                SELECT COUNT(*) FROM notices a, notices b, notices c, notices d, notices e, \
                notices f, notices g, notices h; END";
            database.execute(trigger).await;
            return Self::Trigger;
        }
        let mut holder = database.connect().await;
        let lock = "BEGIN; LOCK TABLE _sqlx_migrations IN SHARE MODE";
        sqlx::raw_sql(lock).execute(&mut holder).await.unwrap();
        Self::Lock(holder)
    }

    async fn is_reached(&mut self, database: &Database) -> bool {
        let Self::Lock(holder) = self else {
            let log = database.folder().join("takt.db-wal").metadata();
            return log.is_ok_and(|log| log.len() > 1_000_000);
        };
        let waiting = "SELECT pid FROM pg_locks WHERE NOT granted \
            AND database = (SELECT oid FROM pg_database WHERE datname = current_database())";
        sqlx::query(waiting).fetch_optional(holder).await.unwrap().is_some()
    }

    async fn remove(self, database: &Database) {
        match self {
            Self::Trigger => database.execute("DROP TRIGGER obstacle").await,
            Self::Lock(holder) => sqlx::Connection::close(holder).await.unwrap(),
        }
    }
}

testing::on_both! {
    async fn a_migration_that_is_killed_half_way_loses_nothing(kind) {
        let (database, recorded) = kind.of_release(FORMATS[0]).await;
        let (takt, recorded) = (Takt::on(database), serde_json::from_str::<Value>(&recorded).unwrap());
        let key = takt.write("key", recorded["settings"]["TAKT_SECRET_KEY"].as_str().unwrap());
        let (before, audit) = (content(&takt.database).await, ["audit", "--key-file", key.to_str().unwrap()]);

        let mut obstacle = Obstacle::put_in(&takt.database).await;
        let mut migrating = takt.command(&audit).stdout(Stdio::null()).spawn().unwrap();
        eventually("the migration is under way", async || obstacle.is_reached(&takt.database).await).await;
        migrating.kill().unwrap();
        assert_eq!(migrating.wait().unwrap().code(), None);
        obstacle.remove(&takt.database).await;

        assert_eq!(content(&takt.database).await, before);
        assert_eq!(takt.ok(&audit).trim(), recorded["audit"]);
    }

    async fn a_database_that_a_newer_version_migrated_is_refused_untouched(database) {
        let takt = Takt::on(database);
        takt.ok(&["audit"]);
        takt.database.execute(
            "INSERT INTO _sqlx_migrations (version, description, success, checksum, execution_time) \
             SELECT 9999, description, success, checksum, 0 FROM _sqlx_migrations WHERE version = 1",
        ).await;
        let before = content(&takt.database).await;
        let ran = takt.run(&["vouchers", "issue", "--amount", "10"]);
        assert!(ran.status == 2 && ran.err.contains("a newer version has applied migration 9999"), "{ran:?}");
        assert_eq!(content(&takt.database).await, before);
    }
}
