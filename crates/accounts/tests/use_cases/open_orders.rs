//! What an open order rules out, and what its confirmation changes.

use accounts::{Done, Error, NewLine, Order, Particulars, Result, Verdict, lines, ordering};
use charging::{Command, LineNumber, Opening, Service, ServiceOrder};

use crate::world::{World, euros, number};

async fn order(world: &World, line: LineNumber, service: Service, detail: &str) -> Result<Done> {
    let command = Command::Order { order: ServiceOrder::from_form(service, Some(detail)) };
    let order = Order { line, identity: world.fresh_key(), command, agreed: None };
    let particulars = Particulars { address: Some("Weg 1".into()), reference: Some(detail.into()) };
    ordering::order_service(world, &order, &particulars).await
}

async fn close_latest(world: &World, line: LineNumber, verdict: Verdict) {
    let case = ordering::cases(world, line, 1).await.unwrap()[0].number;
    ordering::close_case(world, line, case, verdict, None).await.unwrap();
}

testing::on_both! {
    async fn an_open_order_is_not_ordered_or_paid_for_again(database) {
        let world = World::on(database).await;
        for (digits, service, another_detail_is_another_order) in [
            (1, Service::SimSwap, false),
            (2, Service::Porting, false),
            (3, Service::Esim, true),
            (4, Service::InvoiceCopy, true),
        ] {
            let line = world.prepaid(digits, "100").await;
            let place = |detail| order(&world, line, service, detail);
            let (first, second) = tokio::join!(place("a"), place("a"));
            let paid = match (first, second) {
                (Ok(done), Err(Error::OrderOpen { .. })) | (Err(Error::OrderOpen { .. }), Ok(done)) => done.receipt.charge,
                both => panic!("{service}: {both:?}"),
            };
            assert_eq!(world.credit(line).await, (euros("100") - paid).to_string());
            close_latest(&world, line, Verdict::Done).await;
            place("a").await.unwrap();
            assert_eq!(place("b").await.is_ok(), another_detail_is_another_order, "{service}");
        }
        world.assert_clean().await;
    }

    async fn a_bar_is_not_lifted_while_a_new_sim_is_on_its_way(database) {
        let world = World::on(database).await;
        for (digits, service, verdict) in [(1, Service::SimSwap, Verdict::Done), (2, Service::Esim, Verdict::Failed)] {
            let line = world.prepaid(digits, "100").await;
            for service in [Service::BarLine, service] {
                order(&world, line, service, "a").await.unwrap();
            }
            let lift = || world.command(line, Command::Lift { service: Service::BarLine, when: None });
            assert!(matches!(lift().await, Err(Error::NewSimOpen { .. })));
            assert!(lines::line(&world, line).await.unwrap().is_barred());
            close_latest(&world, line, verdict).await;
            lift().await.unwrap();
        }
    }

    async fn the_old_puk_goes_once_a_new_sim_is_confirmed_and_not_before(database) {
        let world = World::on(database).await;
        for (digits, service) in [(1, Service::SimSwap), (2, Service::Esim)] {
            let line = NewLine { puk: Some("40817263".into()), ..NewLine::new(number(digits), Opening::new("prepaid-base")) };
            let line = world.add(line).await;
            world.command(line, Command::TopUp { amount: euros("50") }).await.unwrap();
            ordering::order_puk(&world, line, world.fresh_key(), euros("3")).await.unwrap();
            let puk = async || ordering::puk(&world, &lines::line(&world, line).await.unwrap()).await;
            for verdict in [Verdict::Failed, Verdict::Done] {
                order(&world, line, service, "a").await.unwrap();
                assert_eq!(puk().await.unwrap(), "40817263");
                close_latest(&world, line, verdict).await;
            }
            assert!(matches!(puk().await, Err(Error::NoPuk)));
        }
    }
}
