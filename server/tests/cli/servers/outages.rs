use accounts::lines;
use futures_util::future::join_all;
use sqlx::{Connection, Executor, SqliteConnection};
use testing::{Database, Postgres};

use crate::operator::{KEY, Operator, number};
use crate::server::{Server, eventually, get};

async fn readiness(server: &Server) -> u16 {
    assert_eq!(get(&format!("{}/healthz", server.origin)).await.0, 200);
    get(&format!("{}/readyz", server.origin)).await.0
}

async fn becomes_ready(server: &Server) {
    eventually("it is ready", async || readiness(server).await == 200).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn the_first_request_after_a_restart_of_postgresql_is_answered() {
    let postgres = Postgres::start();
    let operator = Operator::with_two_lines(Database::on(&postgres)).await;
    let visit = async |key: u64| {
        lines::line(&operator.accounts, number(0)).await.unwrap();
        operator.add_a_euro(0, &key.to_string()).await.unwrap();
    };
    // Fills both pools.
    join_all((0..16).map(&visit)).await;
    postgres.restart();
    for key in 16..32 {
        visit(key).await;
    }
    assert_eq!(operator.audited_credit(0).await, "82.0000");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_standby_is_shown_and_audited_and_answers_writes_with_503() {
    let postgres = Postgres::start();
    let operator = Operator::with_two_lines(Database::on(&postgres)).await;
    let (running, sender) = (operator.serve(""), operator.sender().await);
    becomes_ready(&running).await;
    postgres.restart_as_standby();

    for server in [running, operator.serve("")] {
        assert_eq!(sender.add_a_euro(&server, 0, "refused").await, 503);
        assert_eq!(readiness(&server).await, 503);
    }
    assert!(operator.takt.ok(&["show", &number(0).to_string(), "--json"]).contains("50.0000"));
    assert!(operator.takt.ok(&["audit"]).ends_with("clean\n"));
}

/// A trigger that raises PostgreSQL's error stands in for the disk.
#[tokio::test]
async fn it_is_not_ready_when_a_table_of_postgresql_cannot_grow() {
    let operator = Operator::with_two_lines(Database::postgres()).await;
    let (server, sender) = (operator.serve(""), operator.sender().await);
    becomes_ready(&server).await;
    let fill = "CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END'; \
                CREATE TRIGGER no_room BEFORE INSERT ON entries EXECUTE FUNCTION no_room()";
    operator.session().await.run(fill).await;
    assert_eq!(sender.add_a_euro(&server, 0, "no room").await, 503);
    assert_eq!(readiness(&server).await, 503);
}

/// A limit on the size of files stands in for the disk.
#[tokio::test]
async fn it_is_not_ready_when_sqlite_has_filled_the_disk() {
    let operator = Operator::with_two_lines(Database::sqlite()).await;
    let sender = operator.sender().await;
    operator.accounts.close().await.unwrap();
    let server = operator.takt.serve_limited("-f 400", &[("TAKT_SECRET_KEY", KEY)]);
    becomes_ready(&server).await;
    let mut keys = (0..).map(|key: u32| key.to_string());
    let is_full = async || sender.add_a_euro(&server, 0, &keys.next().unwrap()).await == 503;
    eventually("the disk is full", is_full).await;
    assert_eq!(readiness(&server).await, 503);
}

#[tokio::test]
async fn it_is_not_ready_while_no_writer_is_free_and_lines_can_still_be_shown() {
    let operator = Operator::with_two_lines(Database::sqlite()).await;
    let server = operator.serve("");
    let mut writer = SqliteConnection::connect(operator.takt.database.url()).await.unwrap();
    writer.execute("PRAGMA busy_timeout = 60000; BEGIN IMMEDIATE").await.unwrap();
    assert_eq!(readiness(&server).await, 503);
    operator.takt.ok(&["show", &number(0).to_string()]);
    writer.execute("COMMIT").await.unwrap();
    becomes_ready(&server).await;
}
