//! Work that is cut off at a bad moment and then repeated ends as if nothing had happened.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::process::{Command, Stdio};
use std::sync::Mutex;

use accounts::{Scope, auth, jobs, lines, staff};
use charging::{Money, Timestamp};
use chrono::TimeDelta;
use futures_util::{StreamExt, stream};
use serde_json::json;
use testing::{Database, Postgres};

use crate::operator::{KEY, Operator, number};
use crate::server::{Server, client, eventually};

const LINES: u64 = 20;
const RECORDS: u64 = 9_000;
const TOP_UPS: u64 = 200;

/// Each line's credit, and what it has used of each allowance.
type Totals = Vec<(Money, Vec<u64>)>;

impl Operator {
    async fn with_lines(database: Database) -> Self {
        let operator = Self::on(database).await;
        operator.packages_since(0..LINES, TimeDelta::days(2)).await;
        operator
    }

    /// After an audit that finds nothing.
    async fn totals(&self) -> Totals {
        assert_eq!(jobs::audit(&self.accounts).await.unwrap().findings, []);
        let mut totals = Vec::new();
        for place in 0..lines::count_lines(&self.accounts).await.unwrap() {
            let status = lines::line(&self.accounts, number(place)).await.unwrap().status;
            let used = status.meters.iter().map(|meter| meter.used).collect();
            totals.push((status.credit.unwrap(), used));
        }
        totals
    }

    async fn all_credit(&self) -> Money {
        self.totals().await.into_iter().map(|(credit, _)| credit).sum()
    }

    async fn revision(&self) -> i64 {
        lines::line(&self.accounts, number(0)).await.unwrap().revision
    }

    /// Calls that use up each line's minutes, and then cost money.
    fn write_usage(&self, from: Timestamp) {
        let mut file = String::from("id,line,start,kind,peer,quantity\n");
        for row in 0..RECORDS {
            let start = (from + TimeDelta::seconds(row.cast_signed())).to_rfc3339();
            let (line, seconds) = (number(row % LINES), row % 400 + 1);
            writeln!(file, "c{row},{line},{start},call,+436641234567,{seconds}").unwrap();
        }
        self.takt.write("usage.csv", file);
    }

    /// Imports the same records as an undisturbed operator does, after `disturb` has had its way.
    async fn imports_as_if_undisturbed(&self, disturb: impl AsyncFnOnce()) {
        let (calm, from) = (Self::with_lines(Database::sqlite()).await, self.accounts.now());
        for operator in [self, &calm] {
            operator.write_usage(from - TimeDelta::days(1));
        }
        calm.takt.ok(&["import", "usage", "usage.csv"]);

        disturb().await;
        let stored = jobs::audit(&self.accounts).await.unwrap().records;
        assert!((1..RECORDS).contains(&stored), "it was not cut off midway: {stored}");
        let report = self.takt.ok(&["import", "usage", "usage.csv"]);
        assert!(report.starts_with(&format!("{} rated, {stored} duplicate", RECORDS - stored)));
        assert_eq!(self.totals().await, calm.totals().await);
    }
}

/// Sends the same top-ups of one euro each time it is asked, and remembers which were confirmed.
struct TopUpSender {
    token: String,
    confirmed: Mutex<BTreeSet<u64>>,
}

impl TopUpSender {
    async fn at(operator: &Operator) -> Self {
        let scopes = [Scope::TopUps].into();
        let token = auth::create_operator_token(&operator.accounts, "till", &scopes).await.unwrap();
        Self { token, confirmed: Mutex::default() }
    }

    async fn send_all(&self, origin: &str) {
        let client = client();
        let send = async |key: u64| {
            let url = format!("{origin}/api/v1/lines/{}/top-ups", number(key % LINES).key());
            let request = client.post(url).bearer_auth(&self.token).header("idempotency-key", key);
            let answer = request.json(&json!({"amount": "1"})).send().await;
            if answer.is_ok_and(|answer| answer.status().is_success()) {
                self.confirmed.lock().unwrap().insert(key);
            }
        };
        stream::iter(0..TOP_UPS).for_each_concurrent(8, send).await;
    }

    fn count(&self) -> u64 {
        self.confirmed.lock().unwrap().len() as u64
    }

    async fn is_busy(&self) {
        eventually("top-ups are confirmed", async || self.count() >= 10).await;
    }

    /// Nothing confirmed is lost, and all sent again is there once.
    async fn settle(&self, operator: &Operator, before: Money, server: &Server) {
        assert!(self.count() < TOP_UPS, "nothing was cut off");
        assert!(operator.all_credit().await >= before + euros(self.count()));
        eventually("all are confirmed", async || {
            self.send_all(&server.origin).await;
            self.count() == TOP_UPS
        })
        .await;
        assert_eq!(operator.all_credit().await, before + euros(TOP_UPS));
    }
}

fn euros(count: u64) -> Money {
    Money::from_cents(100).times(count)
}

testing::on_both! {
    async fn an_import_that_is_killed_goes_on_where_it_was(database) {
        let operator = Operator::with_lines(database).await;
        operator.imports_as_if_undisturbed(async || {
            let before = operator.revision().await;
            let mut import = operator.takt.command(&["import", "usage", "usage.csv"]);
            let mut import = import.stdout(Stdio::null()).spawn().unwrap();
            eventually("a batch is stored", async || operator.revision().await > before).await;
            import.kill().unwrap();
            import.wait().unwrap();
        })
        .await;
    }

    async fn an_import_that_is_told_to_stop_says_how_far_it_came(database) {
        let operator = Operator::with_lines(database).await;
        operator.imports_as_if_undisturbed(async || {
            let before = operator.revision().await;
            let mut import = operator.takt.command(&["import", "usage", "usage.csv"]);
            let import = import.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
            eventually("a batch is stored", async || operator.revision().await > before).await;
            assert!(Command::new("kill").arg(import.id().to_string()).status().unwrap().success());
            let output = import.wait_with_output().unwrap();
            let stored = jobs::audit(&operator.accounts).await.unwrap().records;
            assert!(String::from_utf8_lossy(&output.stdout).starts_with(&format!("{stored} rated")));
            assert!(String::from_utf8_lossy(&output.stderr).contains("interrupted"));
            assert_eq!(output.status.code(), Some(2));
        })
        .await;
    }

    async fn a_killed_server_keeps_the_top_ups_that_it_confirmed(database) {
        let operator = Operator::with_lines(database).await;
        let (sender, before, server) = (TopUpSender::at(&operator).await, operator.all_credit().await, operator.serve(""));
        let origin = server.origin.clone();
        tokio::join!(sender.send_all(&origin), async {
            sender.is_busy().await;
            drop(server);
        });
        sender.settle(&operator, before, &operator.serve("")).await;
    }

    async fn a_killed_renewal_run_renews_each_line_once(database) {
        const DUE: u64 = 1500;
        let operator = Operator::on(database).await;
        operator.packages_since(0..DUE, TimeDelta::days(29)).await;
        let due = async || staff::queue_sizes(&operator.accounts).await.unwrap().due_lines;
        let server = operator.serve("");
        eventually("renewals have begun", async || due().await < DUE).await;
        drop(server);
        assert!(due().await > 0, "it was not cut off midway");

        let _server = operator.serve("");
        eventually("all are renewed", async || due().await == 0).await;
        let fee = *operator.accounts.catalogue().packages["start"].fee.at(operator.accounts.now());
        assert!(operator.totals().await.iter().all(|(credit, _)| *credit == euros(50) - fee));
    }

    async fn a_backup_taken_under_load_restores_whole(database) {
        let operator = Operator::with_lines(database).await;
        let (sender, before, server) = (TopUpSender::at(&operator).await, operator.all_credit().await, operator.serve(""));
        let mut backup = tokio::process::Command::from(operator.takt.command(&["backup", "copy"]));
        let ((), confirmed) = tokio::join!(sender.send_all(&server.origin), async {
            sender.is_busy().await;
            let confirmed = sender.count();
            assert!(backup.output().await.unwrap().status.success());
            confirmed
        });
        let database = &operator.takt.database;
        let restored = Operator::on(database.restored(&database.folder().join("copy"))).await;
        assert!(restored.all_credit().await >= before + euros(confirmed));
        sender.send_all(&restored.serve("").origin).await;
        assert_eq!(restored.totals().await, operator.totals().await);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn the_server_outlives_a_crash_of_postgresql() {
    let postgres = Postgres::start();
    let operator = Operator::with_lines(Database::on(&postgres)).await;
    let (sender, before) = (TopUpSender::at(&operator).await, operator.all_credit().await);
    let server = operator.serve("");
    let runtime = tokio::runtime::Handle::current();
    std::thread::scope(|threads| {
        threads.spawn(|| {
            runtime.block_on(sender.is_busy());
            postgres.restart();
        });
        tokio::task::block_in_place(|| runtime.block_on(sender.send_all(&server.origin)));
    });
    let reconnected = Operator::on(operator.takt.database).await;
    sender.settle(&reconnected, before, &server).await;
}

/// A limit on the size of files stands in for the disk: it needs no privileges, and writes fail alike.
#[tokio::test]
async fn an_import_onto_a_full_disk_says_so_and_can_be_repeated() {
    let operator = Operator::with_lines(Database::sqlite()).await;
    let fill_the_disk = async || {
        let mut limited = Command::new("bash");
        limited.args(["-c", "trap '' XFSZ; ulimit -f 2500; exec \"$0\" import usage usage.csv"]);
        limited.arg(env!("CARGO_BIN_EXE_takt")).current_dir(operator.takt.database.folder());
        limited.env("DATABASE_URL", operator.takt.database.url()).env("TAKT_SECRET_KEY", KEY);
        let output = limited.output().unwrap();
        assert_eq!(output.status.code(), Some(2), "{output:?}");
        assert!(String::from_utf8_lossy(&output.stderr).contains("disk"), "{output:?}");
    };
    operator.imports_as_if_undisturbed(fill_the_disk).await;
}
