use accounts::{
    CaseStatus, Error, IdempotencyKey, NewLine, Opened, Order, jobs, lines, messaging, ordering,
};
use charging::{Command, ForwardWhen, Notice, Opening, PackageState, Refusal, ServiceOrder};
use futures_util::future::join_all;

use crate::world::{World, at, book, euros, number};

fn forward() -> Command {
    Command::Order {
        order: ServiceOrder::Forward {
            when: ForwardWhen::Busy,
            to: "06641234567".parse().unwrap(),
        },
    }
}

testing::on_both! {
    async fn ten_clicks_at_once_charge_once(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "100").await;
        let order = Order { line, identity: IdempotencyKey::of_form(line, "key"), command: forward(), agreed: Some(euros("20")) };
        let other = world.second_instance().await;
        let done = join_all((0..10).map(|n| if n % 2 == 0 { ordering::order(&world, &order) } else { ordering::order(&other, &order) })).await;

        let done: Vec<_> = done.into_iter().map(Result::unwrap).collect();
        assert_eq!(done.iter().filter(|done| !done.repeated).count(), 1);
        assert!(done.iter().all(|done| done.receipt.charge == euros("20")));
        assert_eq!(world.credit(line).await, "80.0000");
        let cases = ordering::cases(&world, line, 10).await.unwrap();
        assert_eq!(cases.iter().map(|case| case.status).collect::<Vec<_>>(), [CaseStatus::Open]);
        world.assert_clean().await;
    }

    async fn an_id_with_other_content_is_an_error(database) {
        let world = World::on(database).await;
        let (first, second) = (world.prepaid(1, "0").await, world.prepaid(2, "0").await);
        let top_up = |line, amount| Order {
            line,
            identity: IdempotencyKey::new("bank", "p1"),
            command: Command::TopUp { amount: euros(amount) },
            agreed: None,
        };
        ordering::order(&world, &top_up(first, "10")).await.unwrap();
        assert!(ordering::order(&world, &top_up(first, "10.00")).await.unwrap().repeated);
        assert!(matches!(ordering::order(&world, &top_up(first, "11")).await, Err(Error::IdReused)));
        assert!(matches!(ordering::order(&world, &top_up(second, "10")).await, Err(Error::IdReused)));
        assert_eq!((world.credit(first).await, world.credit(second).await), ("10.0000".into(), "0.0000".into()));
    }

    async fn an_order_whose_price_changed_is_not_charged(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "45").await;
        world.command(line, book("klax-unlimited")).await.unwrap();
        let switch = lines::line(&world, line).await.unwrap().quote(&book("plus")).unwrap();
        assert_eq!(switch.receipt.charge, euros("0"));

        // The package is reserved by now, so the switch has become a booking.
        world.go_to("2026-04-08T09:00:00+02:00");
        let order = Order { line, identity: world.fresh_key(), command: book("plus"), agreed: Some(switch.receipt.charge) };
        let Err(Error::PriceChanged(quote)) = ordering::order(&world, &order).await else { panic!("it went through") };
        assert_eq!((quote.receipt.charge, quote.after.credit), (euros("14.90"), Some(euros("0.20"))));
        assert_eq!(world.credit(line).await, "15.1000");
    }

    async fn orders_at_once_never_overspend(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "13").await;
        let done = join_all((0..8).map(|_| world.command(line, book("extra-data")))).await;
        let short = |done: &&_| matches!(done, Err(Error::Refused(Refusal::CreditShort { .. })));
        assert_eq!(done.iter().filter(short).count(), 6);
        assert_eq!(world.credit(line).await, "1.0000");
    }

    async fn a_line_is_right_without_the_scheduler(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "25").await;
        world.command(line, book("start")).await.unwrap();
        world.go_to("2026-05-20T09:00:00+02:00");

        let status = lines::line(&world, line).await.unwrap().status;
        assert_eq!((status.credit, status.package.unwrap().state), (Some(euros("5.20")), PackageState::Reserved));
        assert_eq!(jobs::run_due(&world, 10).await.unwrap(), 0);
        world.assert_clean().await;
    }

    async fn two_schedulers_renew_once_and_tell_once(database) {
        let world = World::on(database).await;
        for digits in 1..=5 {
            world.command(world.prepaid(digits, "30").await, book("start")).await.unwrap();
        }
        let other = world.second_instance().await;
        world.go_to("2026-04-07T09:00:00+02:00");
        let (first, second) = tokio::join!(jobs::run_due(&world, 100), jobs::run_due(&other, 100));
        assert!(first.unwrap() + second.unwrap() >= 5);

        for line in (1..=5).map(number) {
            let notices = messaging::notices(&world, line, None, 10).await.unwrap();
            assert_eq!(notices.iter().filter(|n| matches!(n.notice, Notice::Renewed { .. })).count(), 1);
            assert_eq!(world.credit(line).await, "10.2000");
        }
    }

    async fn importing_a_line_again_changes_nothing(database) {
        let world = World::on(database).await;
        let taken_over = |credit| NewLine::new(number(1), Opening {
            taken_over: true,
            credit: euros(credit),
            package: Some("plus".into()),
            period_start: Some(at("2026-01-01T00:00:00+01:00")),
            ..Opening::new("prepaid-base")
        });
        let unknown = NewLine::new(number(2), Opening::new("gold"));
        let opened = lines::open_lines(&world, &[taken_over("12.5"), unknown, taken_over("12.50"), taken_over("99")]).await.unwrap();
        assert!(matches!(opened[..], [Opened::New, Opened::Invalid(_), Opened::Duplicate, Opened::Exists]), "{opened:?}");
        assert!(matches!(lines::open_lines(&world, &[taken_over("12.5")]).await.unwrap()[..], [Opened::Duplicate]));

        assert_eq!(world.credit(number(1)).await, "12.5000");
        let periods = lines::package_periods(&world, number(1)).await.unwrap();
        assert_eq!((periods.len(), periods[0].period.end), (3, at("2026-03-26T00:00:00+01:00")));
        world.assert_clean().await;
    }
}
