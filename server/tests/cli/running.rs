//! Metrics, logs, backups and stopping.

use crate::server::{client, eventually, get};
use crate::takt::Takt;

const LINES: &str = "number,tariff,credit\n06761234001,prepaid-base,5\n";

#[tokio::test]
async fn metrics_are_on_their_own_address_and_know_no_number() {
    let takt = Takt::on_sqlite();
    let server = takt.serve(&[], &[("TAKT_METRICS_LISTEN", "127.0.0.1:0")]);
    assert_eq!(get(&format!("{}/readyz", server.origin)).await, (200, "ready".into()));
    assert_eq!(get(&format!("{}/metrics", server.origin)).await.0, 404);
    assert_eq!(get(&format!("{}/prices?number=06761234001", server.origin)).await.0, 200);

    let metrics = async || get(server.said("Metrics are at ")).await.1;
    eventually("the queues are measured", async || {
        metrics().await.contains("takt_queue_size{queue=\"cases\"} 0")
    })
    .await;
    assert!(
        metrics().await.contains("takt_request_seconds_count{route=\"/prices\",status=\"200\"} 1")
    );
    assert!(!metrics().await.contains("1234001"));
}

#[tokio::test]
async fn it_logs_json_and_stops_cleanly_when_told_to() {
    let takt = Takt::on_sqlite();
    let mut server = takt.serve(&[], &[("TAKT_LOG", "takt=debug")]);
    get(&format!("{}/prices?number=06761234001", server.origin)).await;
    assert!(server.stop().success());
    let log = server.log();
    assert!(log.contains("a request was answered") && !log.contains("1234001"), "{log}");
    for line in log.lines() {
        assert!(serde_json::from_str::<serde_json::Value>(line).is_ok(), "{line}");
    }
    assert!(!takt.database.folder().join("takt.db-wal").exists());
}

#[tokio::test]
async fn a_log_line_names_its_request_or_its_job() {
    let takt = Takt::on_sqlite();
    let server = takt.serve(&[], &[("TAKT_LOG", "takt=debug")]);
    let response = client().get(format!("{}/imprint", server.origin)).send().await.unwrap();
    let span_of = |message: &str| {
        let log = server.log();
        let mut lines = log.lines().filter_map(|line| line.parse::<serde_json::Value>().ok());
        lines.find(|line| line["message"] == message).map(|line| line["span"].clone())
    };
    let request = span_of("a request was answered").unwrap();
    assert_eq!(request["request_id"], response.headers()["x-request-id"].to_str().unwrap());
    assert_eq!(request["route"], "/imprint");

    let retention = || span_of("the retention job has run");
    eventually("the retention job runs", async || retention().is_some()).await;
    assert_eq!(retention().unwrap()["job"], "retention");
}

testing::on_both! {
    async fn a_backup_is_taken_while_serving_and_never_over_another(database) {
        let takt = Takt::on(database);
        takt.write("lines.csv", LINES);
        takt.ok(&["import", "lines", "lines.csv"]);
        let _server = takt.serve(&[], &[]);
        takt.ok(&["backup", "copy"]);
        let copy = || std::fs::read(takt.database.folder().join("copy")).unwrap();
        let first = copy();
        assert!(first.starts_with(b"SQLite format 3") || first.starts_with(b"PGDMP"));
        assert_eq!(takt.run(&["backup", "copy"]).status, 2);
        assert_eq!(copy(), first);
    }
}
