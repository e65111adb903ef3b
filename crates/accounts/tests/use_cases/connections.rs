use accounts::UsageOutcome::{Duplicate, Held, Rated};
use accounts::{Accounting, Resolution};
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

testing::on_both! {
    async fn the_running_total_is_rounded_and_not_each_update(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "1").await;
        world.go_to("2026-03-10T10:00:00+01:00");
        for (seconds, kilobytes) in [(0, 0), (60, 10), (120, 20), (120, 20), (240, 51), (180, 30), (300, 100)] {
            world.account(&report(seconds, kilobytes)).await.unwrap();
        }
        // Two blocks of 50 KB, at 0.0044 each.
        assert_eq!(world.credit(line).await, "0.9912");
        assert_eq!(world.account(&report(180, 30)).await.unwrap(), Duplicate);
        world.assert_clean().await;
    }

    async fn a_counter_that_runs_backwards_is_held_once(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "1").await;
        world.go_to("2026-03-10T10:00:00+01:00");
        world.account(&report(60, 100)).await.unwrap();
        assert_eq!(world.account(&report(120, 40)).await.unwrap(), Held(Hold::CounterRanBackwards));
        assert_eq!(world.account(&report(120, 40)).await.unwrap(), Duplicate);
        assert_eq!(world.account(&report(180, 150)).await.unwrap(), Rated { charge: euros("0.0044") });

        let held = world.held_records(None, 9).await.unwrap().remove(0);
        world.resolve_held(line, held.number, Resolution::WriteOff).await.unwrap();
        assert_eq!((world.credit(line).await, world.held_records(None, 9).await.unwrap()), ("0.9868".into(), vec![]));
        world.assert_clean().await;
    }
}
