use accounts::{jobs, staff};
use chrono::TimeDelta;
use futures_util::future::join_all;
use testing::Database;

use super::Session;
use crate::operator::{KEY, Operator, number};
use crate::server::eventually;
use crate::takt::Takt;

impl Operator {
    /// Until the session commits.
    async fn hold_line(&self, place: u64) -> Session {
        let (mut session, line) = (self.session().await, number(place).key());
        session.run(&format!("BEGIN; SELECT 1 FROM lines WHERE line = {line} FOR UPDATE")).await;
        session
    }

    async fn has_somebody_waiting(&self) {
        let waiting = "SELECT COUNT(*) > 0 FROM pg_stat_activity \
                       WHERE datname = current_database() AND wait_event_type = 'Lock'";
        let mut session = self.session().await;
        eventually("somebody waits for a lock", async || session.ask(waiting).await == "true")
            .await;
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn however_many_wait_for_one_line_the_others_are_served() {
    let patient = Database::postgres().with_parameters("lock-timeout-ms=300000");
    let operator = Operator::with_two_lines(patient).await;
    let mut holder = operator.hold_line(0).await;
    let waiting = (0..30).map(async |key| operator.add_a_euro(0, &format!("held {key}")).await);
    let (waited, ()) = tokio::join!(join_all(waiting), async {
        operator.has_somebody_waiting().await;
        for key in 0..5 {
            operator.add_a_euro(1, &format!("free {key}")).await.unwrap();
        }
        assert_eq!(operator.audited_credit(0).await, "50.0000");
        holder.run("COMMIT").await;
    });
    waited.into_iter().for_each(Result::unwrap);
    assert_eq!(operator.audited_credit(0).await, "80.0000");
}

#[tokio::test]
async fn waiting_for_a_line_that_stays_locked_ends_as_an_outage() {
    let hasty = Database::postgres().with_parameters("lock-timeout-ms=200");
    let operator = Operator::with_two_lines(hasty).await;
    let _holder = operator.hold_line(0).await;
    let error = operator.add_a_euro(0, "held").await.unwrap_err();
    assert!(error.is_outage() && error.to_string().contains("lock timeout"), "{error}");
}

#[tokio::test]
async fn the_scheduler_passes_over_a_locked_line_and_comes_back_to_it() {
    let operator = Operator::on(Database::postgres()).await;
    operator.packages_since(0..2, TimeDelta::days(29)).await;
    let renew_one = async || {
        let renewed = jobs::run_due(&operator.accounts, 1).await.unwrap();
        (renewed, staff::queue_sizes(&operator.accounts).await.unwrap().due_lines)
    };
    let mut holder = operator.hold_line(0).await;
    assert_eq!([renew_one().await, renew_one().await], [(1, 1), (0, 1)]);
    holder.run("COMMIT").await;
    assert_eq!(renew_one().await, (1, 0));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_frozen_instance_loses_its_line_and_nothing_is_booked_twice() {
    let operator = Operator::with_two_lines(Database::postgres()).await;
    let url = format!("{}?idle-transaction-timeout-ms=2000", operator.takt.database.url());
    let frozen = operator.takt.serve(&["--database", &url], &[("TAKT_SECRET_KEY", KEY)]);
    let (other, sender) = (operator.serve(""), operator.sender().await);

    // A top-up locks its line first, and then waits here.
    let mut gate = operator.session().await;
    gate.run("BEGIN; LOCK TABLE operations").await;
    let (cut_off, ()) = tokio::join!(sender.add_a_euro(&frozen, 0, "cut off"), async {
        operator.has_somebody_waiting().await;
        frozen.signal("STOP");
        gate.run("COMMIT").await;
        let top_up = async |key: u64| {
            let booked = async || sender.add_a_euro(&other, 0, &key.to_string()).await < 300;
            eventually("the line is free again", booked).await;
        };
        join_all((0..8).map(top_up)).await;
        frozen.signal("CONT");
    });
    assert_eq!((cut_off, operator.audited_credit(0).await.as_str()), (503, "58.0000"));
    eventually("it works again", async || sender.add_a_euro(&frozen, 0, "cut off").await < 300)
        .await;
    assert_eq!(operator.audited_credit(0).await, "59.0000");
}

#[test]
fn a_timeout_that_is_no_number_is_named() {
    let ran = Takt::on(Database::postgres().with_parameters("lock-timeout-ms=2s")).run(&["audit"]);
    assert!(
        ran.status == 2 && ran.err.contains("lock-timeout-ms must be a whole number"),
        "{ran:?}"
    );
}
