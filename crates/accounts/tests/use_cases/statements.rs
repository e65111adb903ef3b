use accounts::{Error, NewLine, billing};
use charging::statement::{Balances, Item};
use charging::{Command, Direction, Money, Month, Opening, Period, Record};

use crate::world::{World, at, book, call, euros, number, usage};

testing::on_both! {
    async fn a_statement_shows_what_section_eight_allows_and_adds_up(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "40").await;
        world.command(line, book("plus")).await.unwrap();
        world.go_to("2026-04-10T09:00:00+02:00");
        let march = "2026-03-31T23:59:59+02:00";
        world.rate(&[
            usage("ordinary", line, call(march, "06641234567", 61)),
            usage("emergency", line, call(march, "144", 61)),
            usage("free", line, call(march, "0800123456", 61)),
            usage("incoming", line, Record { direction: Direction::In, ..call(march, "06641234567", 61) }),
            usage("held", line, call(march, "0900123456", 61)),
            usage("premium", line, call(march, "0901051234", 61)),
            usage("april", line, call("2026-04-01T00:00:00+02:00", "+12125550123", 1)),
        ]).await;

        let statement = billing::statement(&world, line, Month::new(2026, 3).unwrap().period()).await.unwrap();
        let peers = statement.rows.iter().filter_map(|row| match &row.item {
            Item::Usage { usage, .. } => usage.peer.as_deref(),
            Item::Entry { .. } => None,
        });
        assert_eq!(peers.collect::<Vec<_>>(), ["+436641234xxx", "+43901051234"]);
        assert_eq!(statement.credit, Some(Balances { opening: euros("0"), closing: euros("24.60") }));
        assert_eq!(statement.rows.iter().map(|row| row.charge).sum::<Money>(), euros("-24.60"));

        let april = billing::statement(&world, line, Month::new(2026, 4).unwrap().period()).await.unwrap();
        assert_eq!(april.credit, Some(Balances { opening: euros("24.60"), closing: euros("8.71") }));
    }

    async fn usage_from_before_a_takeover_draws_on_the_credit_taken_over(database) {
        let world = World::on(database).await;
        let opening = Opening { taken_over: true, credit: euros("5"), ..Opening::new("prepaid-base") };
        let line = world.add(NewLine::new(number(1), opening)).await;
        world.rate(&[usage("a", line, call("2026-02-01T10:00:00+01:00", "06641234567", 60))]).await;
        world.command(line, Command::TopUp { amount: euros("1") }).await.unwrap();
        let february = billing::statement(&world, line, Month::new(2026, 2).unwrap().period()).await.unwrap();
        assert_eq!(february.credit, Some(Balances { opening: euros("5"), closing: euros("4.91") }));
    }

    async fn dates_in_the_wrong_order_or_too_far_apart_are_refused(database) {
        let world = World::on(database).await;
        let (line, start) = (world.prepaid(1, "0").await, at("2010-01-01T00:00:00Z"));
        for end in [start, at("2026-01-01T00:00:00Z")] {
            assert!(matches!(billing::statement(&world, line, Period { start, end }).await, Err(Error::BadDates { .. })));
        }
    }
}
