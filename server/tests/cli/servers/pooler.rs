use std::fmt::Write;

use futures_util::future::join_all;
use testing::{Database, PgBouncer};

use super::Session;
use crate::operator::{Operator, number};
use crate::takt::Takt;

const POOL_SIZE: usize = 3;
const STARTUP: &str = "ignore_startup_parameters = extra_float_digits";

/// It hands out its connections in turns, so that no client keeps one by luck.
async fn pooled() -> (PgBouncer, Database) {
    let pooler = PgBouncer::start(&format!(
        "{STARTUP}\npool_mode = transaction\ndefault_pool_size = {POOL_SIZE}\nserver_round_robin = 1"
    ));
    let database = pooler.database().await;
    assert_nothing_is_left(&database).await;
    (pooler, database)
}

/// Holds all of the pooler's connections at once, and looks at each.
async fn assert_nothing_is_left(database: &Database) {
    let mut sessions = Vec::new();
    for _ in 0..POOL_SIZE {
        let mut session = Session::on(database).await;
        session.run("BEGIN").await;
        for leftover in [
            "pg_settings WHERE source = 'session' AND name NOT IN ('DateStyle', 'TimeZone', 'client_encoding')",
            "pg_prepared_statements",
            "pg_locks WHERE locktype = 'advisory' AND pid = pg_backend_pid()",
            "pg_namespace WHERE nspname LIKE 'takt_scratch%'",
        ] {
            assert_eq!(
                session.ask(&format!("SELECT COUNT(*) FROM {leftover}")).await,
                "0",
                "{leftover}"
            );
        }
        sessions.push(session);
    }
    for mut session in sessions {
        session.run("COMMIT").await;
    }
}

#[tokio::test]
async fn a_dry_run_and_a_simulation_store_nothing_and_leave_nothing_to_the_next_client() {
    let (_pooler, database) = pooled().await;
    let takt = Takt::on(database.with_parameters("statement-cache-capacity=0"));
    let mut file = String::from("number,tariff\n");
    (0..1100).for_each(|place| writeln!(file, "{},prepaid-base", number(place)).unwrap());
    takt.write("lines.csv", file);

    let report = takt.ok(&["import", "lines", "lines.csv", "--dry-run"]);
    assert!(report.contains("1100 imported"), "{report}");
    let scenario = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cli/scenarios/service-fees.json");
    takt.ok(&["simulate", scenario]);

    assert_eq!(takt.ok(&["audit"]), "0 lines, 0 entries, 0 records: clean\n");
    assert_nothing_is_left(&takt.database).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_pooler_is_found_out_and_every_query_gets_its_own_answer() {
    let (_pooler, database) = pooled().await;
    let operator = Operator::with_two_lines(database).await;
    let customer = async |key: u64| {
        operator.add_a_euro(key % 2, &key.to_string()).await.unwrap();
        assert_eq!(accounts::lines::count_lines(&operator.accounts).await.unwrap(), 2);
        let line = accounts::lines::line(&operator.accounts, number(key % 2)).await.unwrap();
        assert_eq!(line.number, number(key % 2));
    };
    join_all((0..40).map(customer)).await;
    assert_eq!(operator.audited_credit(1).await, "70.0000");
    assert_nothing_is_left(&operator.takt.database).await;
}

#[tokio::test]
async fn instances_that_start_at_once_migrate_once_and_a_refused_one_keeps_no_lock() {
    let (_pooler, database) = pooled().await;
    let takt = Takt::on(database);
    std::thread::scope(|threads| {
        for _ in 0..3 {
            let url = format!("{}?statement-cache-capacity=0", takt.database.url());
            let takt = &takt;
            threads.spawn(move || takt.ok(&["audit", "--database", &url]));
        }
    });
    let newer = "INSERT INTO _sqlx_migrations VALUES (999, 'newer', now(), true, '', 0)";
    Session::on(&takt.database).await.run(newer).await;
    let refused = takt.run(&["audit"]);
    assert!(refused.err.contains("a newer version has applied migration 999"), "{refused:?}");
    assert_nothing_is_left(&takt.database).await;
}

#[tokio::test]
async fn a_pooler_that_cannot_work_is_refused_at_the_start_with_the_cause() {
    for (settings, cause) in [
        ("pool_mode = transaction", STARTUP),
        (&format!("{STARTUP}\npool_mode = statement"), "not allowed in statement pooling mode"),
    ] {
        let pooler = PgBouncer::start(settings);
        let ran = Takt::on(pooler.database().await).run(&["audit"]);
        assert!(ran.status == 2 && ran.err.contains(cause), "{ran:?}");
    }
}

#[tokio::test]
async fn a_backup_is_not_taken_through_a_pooler_that_would_keep_its_settings() {
    let (_pooler, database) = pooled().await;
    let takt = Takt::on(database);
    let ran = takt.run(&["backup", "copy"]);
    assert!(ran.status == 2 && ran.err.contains("the address of PostgreSQL itself"), "{ran:?}");
    assert_nothing_is_left(&takt.database).await;
}

#[test]
fn a_backup_takes_every_url_that_the_other_commands_take() {
    let takt = Takt::on(Database::postgres().with_parameters(
        "statement-cache-capacity=0&ssl-mode=DISABLE&ssl-ca=ca.pem&lock-timeout-ms=60000\
         &options=-c+jit%3Doff&options[work_mem]=8+MB&application_name=nightly+backup&password=secret",
    ));
    takt.ok(&["backup", "copy"]);
    assert!(std::fs::read(takt.database.folder().join("copy")).unwrap().starts_with(b"PGDMP"));
}
