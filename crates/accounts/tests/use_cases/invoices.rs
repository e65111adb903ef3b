use accounts::{Channel, Content, NewLine, Seller, billing, jobs, lines, messaging, store};
use charging::{Command, Notice, Opening, Party, Service, ServiceOrder};

use crate::world::{World, euros, number};

fn business(digits: i64) -> NewLine {
    let company =
        Party { name: "Muster GmbH".into(), address: "Weg 1\n1010 Wien".into(), vat_id: None };
    NewLine {
        company: Some(company),
        ..NewLine::new(number(digits), Opening::new("business-small-vpn"))
    }
}

testing::on_both! {
    async fn invoices_are_numbered_without_gaps_whoever_issues_them(database) {
        let world = World::on(database).await;
        for digits in 1..=4 {
            world.add(business(digits)).await;
        }
        let other = world.second_instance().await;
        world.go_to("2026-06-01T00:00:00+02:00");
        // A refused order rolls back the invoices that it brought due.
        world.command(number(1), Command::Payout).await.unwrap_err();
        let (first, second, looked) = tokio::join!(jobs::run_due(&world, 2), jobs::run_due(&other, 10), lines::line(&other, number(3)));
        assert!(first.is_ok() && second.is_ok() && looked.is_ok());

        let mut numbers = Vec::new();
        for digits in 1..=4 {
            numbers.extend(billing::invoices(&world, number(digits)).await.unwrap().iter().map(|invoice| invoice.issued.number));
        }
        numbers.sort_unstable();
        assert_eq!(numbers, (1..=12).collect::<Vec<_>>());
        world.assert_clean().await;
    }

    async fn an_issued_invoice_never_changes(database) {
        let world = World::on(database).await;
        let seller = |name: &str| Seller { party: Party { name: name.into(), ..Party::default() }, ..Seller::default() };
        store::set_seller(&world, &seller("First")).await.unwrap();
        let line = world.add(business(1)).await;
        world.go_to("2026-04-01T00:00:00+02:00");
        let issued = billing::invoices(&world, line).await.unwrap().remove(0).issued;
        assert_eq!((issued.seller.name.as_str(), issued.buyer.name.as_str()), ("First", "Muster GmbH"));
        assert_eq!((issued.invoice.total, issued.due.to_string()), (euros("77.86"), "2026-04-15".into()));

        store::set_seller(&world, &seller("Second")).await.unwrap();
        let tampered = world.raw("UPDATE invoices SET payable = 1").await.unwrap_err();
        assert!(tampered.to_string().contains("append-only"), "{tampered}");
        billing::mark_paid(&world, line, issued.number).await.unwrap();
        billing::mark_paid(&world, line, issued.number).await.unwrap();
        let paid = billing::invoices(&world, line).await.unwrap().remove(0);
        assert_eq!((paid.issued, paid.paid), (issued, Some(world.now())));
        world.assert_clean().await;
    }

    async fn a_manager_is_told_of_an_invoice_and_an_employee_is_not(database) {
        let world = World::on(database).await;
        let (manager, _employee) = (world.add(business(1)).await, world.add(business(2)).await);
        lines::set_manages_company(&world, manager, true).await.unwrap();
        world.go_to("2026-04-01T00:00:00+02:00");
        jobs::run_due(&world, 9).await.unwrap();
        let mut sent = messaging::claim_outgoing(&world, Channel::Sms, 9).await.unwrap();
        sent.retain(|outgoing| matches!(outgoing.message.content, Content::Notice(Notice::InvoiceIssued { .. })));
        assert_eq!(Vec::from_iter(sent.iter().map(|outgoing| outgoing.line)), [manager]);
    }

    async fn an_export_without_invoices_has_no_notice_of_them(database) {
        let world = World::on(database).await;
        let line = world.add(business(1)).await;
        world.go_to("2026-04-01T00:00:00+02:00");
        for with_invoices in [true, false] {
            let export = billing::export(&world, &lines::line(&world, line).await.unwrap(), with_invoices).await.unwrap();
            assert_eq!(export["notices"].to_string().contains("77.86"), with_invoices);
        }
    }

    async fn credit_from_prepaid_days_goes_towards_the_invoices(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "50").await;
        world.command(line, Command::Order { order: ServiceOrder::Plain(Service::ToPostpaid) }).await.unwrap();
        world.go_to("2026-04-01T00:00:00+02:00");
        let invoice = billing::invoices(&world, line).await.unwrap().remove(0).issued.invoice;
        assert_eq!((invoice.total, invoice.credit_applied), (euros("41.87"), euros("14.01")));
        world.assert_clean().await;
    }
}
