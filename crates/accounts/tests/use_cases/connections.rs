use accounts::UsageOutcome::{Duplicate, Held, Rated};
use accounts::{Accounting, Resolution, usage};
use charging::Hold;
use charging::units::KB;
use chrono::TimeDelta;

use crate::world::{START, World, at, euros, number};

fn report(seconds: u32, kilobytes: u64) -> Accounting {
    Accounting {
        line: number(1),
        connection: "c1".into(),
        place: None,
        at: at(START) + TimeDelta::seconds(seconds.into()),
        seconds: Some(seconds),
        bytes_sent: 0,
        bytes_received: kilobytes * KB,
    }
}

/// Of a connection that began `later` seconds after the first, under the same id.
fn reused(later: i64, seconds: u32, kilobytes: u64) -> Accounting {
    let report = report(seconds, kilobytes);
    Accounting { at: report.at + TimeDelta::seconds(later), ..report }
}

testing::on_both! {
    async fn the_running_total_is_rounded_and_not_each_update(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "1").await;
        world.go_to("2026-03-10T10:00:00+01:00");
        for (seconds, kilobytes) in [(0, 0), (60, 10), (120, 20), (120, 20), (240, 51), (180, 30), (300, 100)] {
            usage::account(&world, &report(seconds, kilobytes)).await.unwrap();
        }
        // Two blocks of 50 KB, at 0.0044 each.
        assert_eq!(world.credit(line).await, "0.9912");
        assert_eq!(usage::account(&world, &report(180, 30)).await.unwrap(), Duplicate);
        world.assert_clean().await;
    }

    async fn a_counter_that_runs_backwards_is_held_once(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "1").await;
        world.go_to("2026-03-10T10:00:00+01:00");
        usage::account(&world, &report(60, 100)).await.unwrap();
        assert_eq!(usage::account(&world, &report(120, 40)).await.unwrap(), Held(Hold::CounterRanBackwards));
        assert_eq!(usage::account(&world, &report(120, 40)).await.unwrap(), Duplicate);
        assert_eq!(usage::account(&world, &report(180, 150)).await.unwrap(), Rated { charge: euros("0.0044") });

        let held = usage::held_records(&world, None, 9).await.unwrap().remove(0);
        usage::resolve_held(&world, line, held.number, Resolution::WriteOff).await.unwrap();
        assert_eq!((world.credit(line).await, usage::held_records(&world, None, 9).await.unwrap()), ("0.9868".into(), vec![]));
        world.assert_clean().await;
    }

    async fn connections_under_one_id_are_each_charged_in_full_and_once_in_any_order(database) {
        let world = World::on(database).await;
        // The second follows at once and is smaller; the third has the first one's very figures.
        let reports = [
            (0, 0, 0), (0, 60, 100), (0, 300, 200),
            (300, 0, 0), (300, 20, 10), (300, 30, 50),
            (86_400, 0, 0), (86_400, 60, 100), (86_400, 300, 200),
        ];
        let orders = [&[0, 1, 2, 3, 4, 5, 6, 7, 8][..], &[8, 7, 6, 5, 4, 3, 2, 1, 0], &[3, 1, 7, 2, 5, 0, 8, 4, 6], &[2, 5, 8]];
        for digits in 1..=4 {
            world.prepaid(digits, "1").await;
        }
        world.go_to("2026-03-12T10:00:00+01:00");
        for (line, order) in (1..).map(number).zip(orders) {
            for _ in 0..2 {
                for (later, seconds, kilobytes) in order.iter().map(|&which| reports[which]) {
                    usage::account(&world, &Accounting { line, ..reused(later, seconds, kilobytes) }).await.unwrap();
                }
                // Nine blocks of 50 KB, at 0.0044 each.
                assert_eq!(world.credit(line).await, "0.9604", "{order:?}");
            }
        }
        assert_eq!(usage::held_records(&world, None, 9).await.unwrap(), []);
        world.assert_clean().await;
    }

    async fn reports_without_an_age_belong_to_the_start_before_them(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "1").await;
        world.go_to("2026-03-10T12:00:00+01:00");
        let ageless = |report| Accounting { seconds: None, ..report };
        for report in [report(0, 0), ageless(report(60, 100)), reused(3600, 0, 0), ageless(reused(3600, 60, 50)), ageless(report(60, 100))] {
            usage::account(&world, &report).await.unwrap();
        }
        assert_eq!(world.credit(line).await, "0.9868");
    }

    async fn reports_with_and_without_an_age_are_charged_once_in_any_order(database) {
        let world = World::on(database).await;
        let ageless = |report| Accounting { seconds: None, ..report };
        let cases = [
            vec![ageless(report(600, 100)), report(300, 50), report(0, 0), report(900, 150)],
            vec![ageless(report(600, 100)), report(600, 100), ageless(report(900, 150))],
            // The first one's last report comes after the second one's start, and then again.
            vec![report(0, 0), reused(600, 0, 0), ageless(report(600, 100)), ageless(reused(600, 60, 50)), ageless(report(600, 100))],
        ];
        for digits in 1..=3 {
            world.prepaid(digits, "1").await;
        }
        world.go_to("2026-03-10T12:00:00+01:00");
        for (line, reports) in (1..).map(number).zip(cases) {
            for report in reports {
                usage::account(&world, &Accounting { line, ..report }).await.unwrap();
            }
            assert_eq!(world.credit(line).await, "0.9868", "{line}");
        }
        assert_eq!(usage::held_records(&world, None, 9).await.unwrap(), []);
    }

    async fn a_report_that_only_seems_to_be_from_later_is_no_new_connection(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "1").await;
        world.go_to("2026-03-10T12:00:00+01:00");
        usage::account(&world, &report(600, 50)).await.unwrap();
        // The gateway's clock is put forward by a minute, and then a packet waits for an hour.
        usage::account(&world, &reused(60, 1200, 100)).await.unwrap();
        for late in [reused(3600, 0, 0), reused(3600, 600, 50), reused(3600, 1800, 150)] {
            usage::account_delayed(&world, &late, TimeDelta::days(1)).await.unwrap();
        }
        assert_eq!(world.credit(line).await, "0.9868");
    }

    async fn a_connection_that_format_1_stored_goes_on(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "1").await;
        world.go_to("2026-03-10T10:00:00+01:00");
        let progress = r#"{"started":"2026-03-10T08:00:00Z","seconds":60,"place":"AT","sent":0,"received":51200,"billed":51200}"#;
        world.raw(&format!("INSERT INTO connections VALUES ({}, 'c1', '{progress}', 0)", line.key())).await.unwrap();
        assert_eq!(usage::account(&world, &report(120, 100)).await.unwrap(), Rated { charge: euros("0.0044") });
    }
}
