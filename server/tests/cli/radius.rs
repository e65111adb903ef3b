//! RADIUS accounting, as FreeRADIUS's `radclient` sends it.

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::Value;
use testing::Database;

use crate::server::Server;
use crate::takt::Takt;

const SECRET: &str = "a secret of both";
const ITALY: &str = "22201";
const LINE: &str = "436761234001";

struct Gateway {
    server: Server,
    takt: Takt,
}

impl Gateway {
    fn on(database: Database) -> Self {
        let takt = Takt::on(database);
        let lines = format!(
            "number,tariff,credit,package,activated\n{LINE},prepaid-base,50,klax-unlimited,2026-01-01\n"
        );
        takt.write("lines.csv", lines);
        takt.ok(&["import", "lines", "lines.csv"]);
        let server = takt.serve(&["--radius", "127.0.0.1:0"], &[("TAKT_RADIUS_SECRET", SECRET)]);
        Self { server, takt }
    }

    /// Whether `radclient` got an answer, and found it well signed.
    fn send(&self, secret: &str, wait_seconds: &str, attributes: &str) -> bool {
        let address = self.server.said("RADIUS accounting is at ");
        let mut client = Command::new("radclient");
        client.args(["-q", "-r", "1", "-t", wait_seconds, address, "acct", secret]);
        let mut client = client.stdin(Stdio::piped()).spawn().expect("scripts/test installs it");
        writeln!(client.stdin.take().unwrap(), "NAS-Identifier = ggsn, {attributes}").unwrap();
        client.wait().unwrap().success()
    }

    #[track_caller]
    fn report(&self, network: &str, status: &str, seconds: u32, counters: &str) {
        let attributes = format!(
            "Acct-Status-Type = {status}, Acct-Session-Id = \"in {network}\", Proxy-State = 0x01, \
             Calling-Station-Id = \"{LINE}\", 3GPP-SGSN-MCC-MNC = \"{network}\", \
             Acct-Session-Time = {seconds}, {counters}"
        );
        assert!(self.send(SECRET, "30", &attributes), "{}", self.server.log());
    }

    fn line(&self) -> Value {
        serde_json::from_str(&self.takt.ok(&["show", LINE, "--json"])).unwrap()
    }

    fn eu_data(&self) -> u64 {
        self.line()["remaining"]["eu-data"].as_u64().unwrap()
    }
}

testing::on_both! {
    async fn totals_count_once_however_they_are_repeated_or_overtaken(database) {
        let gateway = Gateway::on(database);
        let before = gateway.eu_data();
        let (first, second) = ("Acct-Output-Octets = 1000", "Acct-Output-Octets = 2000");
        gateway.report(ITALY, "Start", 0, "Acct-Delay-Time = 0");
        for (seconds, counters) in [(7200, second), (7200, second), (3600, first)] {
            gateway.report(ITALY, "Interim-Update", seconds, counters);
        }
        gateway.report(ITALY, "Start", 0, "Acct-Delay-Time = 0");
        assert_eq!(before - gateway.eu_data(), 2048);

        let last = "Acct-Output-Gigawords = 1, Acct-Output-Octets = 2000, Acct-Input-Octets = 48";
        gateway.report(ITALY, "Stop", 9000, last);
        gateway.report(ITALY, "Stop", 9000, last);
        assert_eq!(before - gateway.eu_data(), (1 << 32) + 2048);
        gateway.takt.ok(&["audit"]);
    }
}

#[test]
fn a_session_id_that_comes_again_is_a_new_connection() {
    let gateway = Gateway::on(Database::sqlite());
    let before = gateway.eu_data();
    let now = accounts::Clock::system().now().timestamp();
    for (later, bytes) in [(0, 4096), (10, 1024), (0, 4096), (10, 1024)] {
        let counters = format!("Event-Timestamp = {}, Acct-Output-Octets = {bytes}", now + later);
        gateway.report(ITALY, "Stop", 0, &counters);
    }
    assert_eq!(before - gateway.eu_data(), 5120);
}

#[test]
fn a_counter_that_runs_backwards_is_answered_and_not_charged() {
    let gateway = Gateway::on(Database::sqlite());
    let before = gateway.eu_data();
    gateway.report(ITALY, "Start", 0, "Acct-Delay-Time = 0");
    for (seconds, bytes) in [(1, 4096), (2, 3000), (3, 5120)] {
        gateway.report(ITALY, "Interim-Update", seconds, &format!("Acct-Output-Octets = {bytes}"));
    }
    assert_eq!(before - gateway.eu_data(), 5120);
}

#[test]
fn what_is_not_stored_gets_no_answer_and_the_log_says_why() {
    let gateway = Gateway::on(Database::sqlite());
    let stop = "Acct-Status-Type = Stop, Acct-Session-Id = a, Acct-Output-Octets = 5";
    for (secret, rest, cause) in [
        ("a guess", format!("Calling-Station-Id = \"{LINE}\""), "not signed with this secret"),
        (SECRET, "Calling-Station-Id = \"436769999999\"".into(), "there is no line"),
        (SECRET, "User-Name = a".into(), "Calling-Station-Id is missing"),
    ] {
        assert!(!gateway.send(secret, "2", &format!("{stop}, {rest}")));
        assert!(gateway.server.log().contains(cause), "{}", gateway.server.log());
    }
    assert!(gateway.send(SECRET, "30", "Acct-Status-Type = Accounting-On"));
}

#[test]
fn it_does_not_start_without_its_secret() {
    let ran =
        Takt::on_sqlite().run(&["serve", "--listen", "127.0.0.1:0", "--radius", "127.0.0.1:0"]);
    assert!(ran.status == 2 && ran.err.contains("set TAKT_RADIUS_SECRET"), "{ran:?}");
}
