use accounts::{AuthorisationId, Decision, Error, NewLine, UsageOutcome, lines};
use charging::units::{GB, KB};
use charging::{Command, Denial, Direction, Kind, LineNumber, Opening, Record, Refusal, Request};
use charging::{PackageState, Service, ServiceOrder};
use futures_util::future::join_all;

use crate::world::{START, World, at, book, call, euros, number, usage};

const MOBILE: &str = "06641234567";

fn id(id: &str) -> AuthorisationId<'_> {
    AuthorisationId::new("network", id)
}

fn data(country: &str, bytes: u64) -> Record {
    Record { place: country.parse().unwrap(), ..Record::new(at(START), Kind::Data, bytes) }
}

async fn ask(world: &World, name: &str, line: LineNumber, record: Record) -> Result<u64, Denial> {
    quantity(
        accounts::usage::authorise(world, id(name), line, Request { record, minute_price: None })
            .await
            .unwrap(),
    )
}

fn quantity(decision: Decision) -> Result<u64, Denial> {
    decision.map(|granted| granted.quantity)
}

testing::on_both! {
    async fn thirty_at_once_against_credit_for_one_grant_one(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "0.17").await;
        let names: Vec<_> = (0..30).map(|n| n.to_string()).collect();
        let decisions = join_all(names.iter().map(|name| ask(&world, name, line, call(START, MOBILE, 60)))).await;
        assert_eq!(decisions.iter().filter(|decision| **decision == Ok(60)).count(), 1);
        assert_eq!(decisions.iter().filter(|decision| **decision == Err(Denial::NoCredit)).count(), 29);
    }

    async fn a_call_is_reserved_extended_and_charged_once(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "6.20").await;
        assert_eq!(ask(&world, "c", line, call(START, MOBILE, 180)).await, Ok(180));
        assert_eq!(ask(&world, "c", line, call(START, MOBILE, 180)).await, Ok(180));
        let spent_elsewhere = world.command(line, book("extra-data")).await;
        assert!(matches!(spent_elsewhere, Err(Error::Refused(Refusal::CreditShort { short, .. })) if short == euros("0.07")));
        assert_eq!(quantity(accounts::usage::extend(&world, id("c"), 9000).await.unwrap()), Ok(68 * 60));
        assert_eq!(quantity(accounts::usage::extend(&world, id("c"), 9000).await.unwrap()), Ok(68 * 60));
        assert_eq!(quantity(accounts::usage::extend(&world, id("c"), 69 * 60).await.unwrap()), Err(Denial::NoCredit));

        assert_eq!(accounts::usage::commit(&world, id("c"), 61, None, None).await.unwrap(), UsageOutcome::Rated { charge: euros("0.18") });
        assert_eq!(accounts::usage::commit(&world, id("c"), 61, None, None).await.unwrap(), UsageOutcome::Duplicate);
        assert_eq!(world.rate(&[usage("c", line, call(START, MOBILE, 61))]).await, [UsageOutcome::Duplicate]);
        assert!(matches!(accounts::usage::extend(&world, id("c"), 120).await, Err(Error::IdReused)));
        world.command(line, book("extra-data")).await.unwrap();
        assert_eq!(world.credit(line).await, "0.0200");
        world.assert_clean().await;
    }

    async fn an_expired_reservation_frees_its_money_and_can_still_be_committed(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "1").await;
        ask(&world, "c", line, call(START, MOBILE, 120)).await.unwrap();
        let reserved = async |time| {
            world.go_to(time);
            lines::line(&world, line).await.unwrap().status.reserved
        };
        assert_eq!(reserved("2026-03-10T09:06:59+01:00").await, euros("0.18"));
        assert_eq!(reserved("2026-03-10T09:07:00+01:00").await, euros("0"));
        accounts::usage::commit(&world, id("c"), 900, None, None).await.unwrap();
        assert_eq!(world.credit(line).await, "-0.3500");
    }

    async fn a_package_that_a_reservation_held_up_starts_when_it_ends(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "20").await;
        world.command(line, book("start")).await.unwrap();
        world.go_to("2026-04-07T08:59:00+02:00");
        ask(&world, "c", line, call("2026-04-07T08:59:00+02:00", "+12125550123", 120)).await.unwrap();
        world.go_to("2026-04-07T09:00:00+02:00");
        let state = async || lines::line(&world, line).await.unwrap().status.package.unwrap().state;
        assert_eq!(state().await, PackageState::Reserved);
        accounts::usage::release(&world, id("c")).await.unwrap();
        assert_eq!(state().await, PackageState::Active);
    }

    async fn with_no_credit_only_free_incoming_and_included_use_is_granted(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "9.90").await;
        world.command(line, book("start")).await.unwrap();
        let incoming = Record { direction: Direction::In, place: "US".parse().unwrap(), ..call(START, MOBILE, 60) };
        assert_eq!(ask(&world, "a", line, call(START, "0800123456", 60)).await, Ok(60));
        assert_eq!(ask(&world, "b", line, call(START, "+4915123456789", 60)).await, Err(Denial::NoCredit));
        assert_eq!(ask(&world, "c", line, incoming.clone()).await, Err(Denial::NoCredit));
        assert_eq!(ask(&world, "c", line, Record { place: "IT".parse().unwrap(), ..incoming }).await, Ok(60));
        assert_eq!(ask(&world, "d", line, call(START, MOBILE, 600)).await, Ok(600));
        // Reserved units are not there for another connection either.
        assert_eq!(ask(&world, "e", line, data("IT", 6 * GB)).await, Ok(6 * GB));
        assert_eq!(ask(&world, "f", line, data("IT", 6 * GB)).await, Ok(4 * GB));
        assert_eq!(ask(&world, "g", line, data("AT", 1)).await, Err(Denial::DataStopped));
        assert_eq!(ask(&world, "h", line, data("CH", 1)).await, Err(Denial::DataStopped));
    }

    async fn each_bar_stops_its_own_and_never_an_emergency_call(database) {
        let world = World::on(database).await;
        let abroad = Record { place: "IT".parse().unwrap(), ..call(START, MOBILE, 60) };
        let payment = Record { kind: Kind::Sms, ..call(START, "082820200", 1) };
        let cases = [
            (Service::BarRoaming, abroad),
            (Service::BarData, data("AT", 1)),
            (Service::BarPremium, call(START, "0900123456", 60)),
            (Service::BarPayments, payment),
            (Service::BarLine, call(START, MOBILE, 60)),
        ];
        let line = world.prepaid(1, "200").await;
        for (bar, record) in cases {
            assert!(ask(&world, &format!("before {bar}"), line, record.clone()).await.is_ok(), "{bar}");
            world.command(line, Command::Order { order: ServiceOrder::Plain(bar) }).await.unwrap();
            assert_eq!(ask(&world, &format!("after {bar}"), line, record).await, Err(Denial::Barred));
        }
        assert_eq!(ask(&world, "barred", line, call(START, "112", 600)).await, Ok(600));
        assert_eq!(ask(&world, "unknown", number(9), call(START, "144", 600)).await, Ok(600));
    }

    async fn a_premium_call_ends_after_thirty_minutes_or_sixty_if_cheap(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "500").await;
        for (name, minute_price, minutes, reserved) in [("a", None, 30, "109.20"), ("b", Some("2.20"), 30, "66"), ("c", Some("2.19"), 60, "131.40")] {
            let request = Request { record: call(START, "0900123456", 7200), minute_price: minute_price.map(euros) };
            let granted = accounts::usage::authorise(&world, id(name), line, request).await.unwrap().unwrap();
            assert_eq!((granted.quantity, granted.reserved), (minutes * 60, euros(reserved)));
        }
    }

    async fn data_abroad_is_granted_up_to_the_spending_limit(database) {
        let world = World::on(database).await;
        let line = world.add(NewLine::new(number(1), Opening::new("business-small-vpn"))).await;
        // 67 blocks at 0.75 cross the 50.
        assert_eq!(ask(&world, "a", line, data("US", GB)).await, Ok(6700 * KB));
        assert_eq!(ask(&world, "b", line, data("US", 1)).await, Err(Denial::SpendingLimit));
        assert_eq!(accounts::usage::commit(&world, id("a"), 6700 * KB, None, None).await.unwrap(), UsageOutcome::Rated { charge: euros("50") });
        world.command(line, Command::RaiseSpendingLimit).await.unwrap();
        assert_eq!(ask(&world, "b", line, data("US", 1)).await, Ok(1));
    }
}
