//! Money that goes back to a customer.

use accounts::{CaseKind, Error, NewLine, RowId, Verdict, billing, jobs, lines, ordering, staff};
use charging::{Command, Kind, LineNumber, Money, Month, Opening, Party, Place, Record, VatBasis};

use crate::world::{START, World, at, euros, number, usage};

async fn refund(world: &World, line: LineNumber, amount: &str, basis: VatBasis) {
    let refund = Command::Refund { amount: euros(amount), bonus: Money::ZERO, basis };
    world.command(line, refund).await.unwrap();
}

/// The open repayments: each case's number and amount.
async fn to_repay(world: &World) -> Vec<(i64, String)> {
    let cases = staff::open_cases(world, 99).await.unwrap().into_iter();
    let repayments = cases.filter_map(|case| match case.matter {
        CaseKind::Repayment { amount, .. } => Some((case.number, amount.to_cents_string())),
        _ => None,
    });
    repayments.collect()
}

async fn business(world: &World) -> LineNumber {
    let company = Some(Party { name: "Muster GmbH".into(), ..Party::default() });
    world
        .add(NewLine { company, ..NewLine::new(number(1), Opening::new("business-small-vpn")) })
        .await
}

testing::on_both! {
    async fn a_refund_after_the_payout_has_a_case_until_it_is_sent(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "20").await;
        world.command(line, Command::Deactivate).await.unwrap();
        refund(&world, line, "1", VatBasis::Gross).await;
        assert_eq!(to_repay(&world).await, [], "the customer can still ask for it");
        let account = ("AT611904300234573201", "Rosa Auszug");
        ordering::order_payout(&world, line, world.fresh_key(), euros("14.90"), account).await.unwrap();

        refund(&world, line, "3", VatBasis::Gross).await;
        refund(&world, line, "2.005", VatBasis::Gross).await;
        assert_eq!(to_repay(&world).await, [(2, "3.00".into()), (3, "2.00".into())]);
        world.command(line, Command::Reverse { amount: euros("0.50") }).await.unwrap();
        assert_eq!(to_repay(&world).await, [(2, "3.00".into()), (4, "1.50".into())]);
        world.assert_clean().await;

        assert!(ordering::close_case(&world, line, 2, Verdict::Failed, None).await.is_err());
        for case in [2, 2, 4] {
            ordering::close_case(&world, line, case, Verdict::Done, None).await.unwrap();
        }
        assert_eq!((to_repay(&world).await, world.credit(line).await), (vec![], "0.0050".into()));
        world.assert_clean().await;
    }

    async fn a_negative_invoice_on_an_ended_line_has_a_case_until_it_is_sent(database) {
        let world = World::on(database).await;
        let line = business(&world).await;
        world.go_to("2026-04-02T00:00:00+02:00");
        refund(&world, line, "50", VatBasis::Net).await;
        world.command(line, Command::Deactivate).await.unwrap();
        world.go_to("2026-05-01T00:00:00+02:00");
        jobs::run_due(&world, 9).await.unwrap();
        assert_eq!(to_repay(&world).await, [(1, "34.81".into())]);
        world.assert_clean().await;

        ordering::close_case(&world, line, 1, Verdict::Done, None).await.unwrap();
        assert!(billing::invoices(&world, line).await.unwrap()[1].paid.is_some());
        assert_eq!(to_repay(&world).await, []);
        world.assert_clean().await;
    }

    async fn the_audit_finds_money_owed_with_no_case_and_the_scheduler_opens_one(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "0").await;
        world.command(line, Command::Deactivate).await.unwrap();
        world.go_to("2026-12-01T00:00:00+01:00");
        refund(&world, line, "3", VatBasis::Gross).await;
        world.raw("DELETE FROM cases").await.unwrap();
        let findings = jobs::audit(&world).await.unwrap().findings;
        assert_eq!(findings[0].message, "3.0000 is owed to the customer, but no case is open for it");

        let migration = include_str!("../../../../migrations/sqlite/0004_format_2.sql");
        world.raw(migration.lines().find(|line| line.contains("deactivation")).unwrap()).await.unwrap();
        jobs::run_due(&world, 9).await.unwrap();
        assert_eq!(to_repay(&world).await, [(2, "3.00".into())]);
    }

    async fn a_line_is_not_erased_while_it_is_owed_money(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "0").await;
        world.command(line, Command::Deactivate).await.unwrap();
        world.go_to("2026-12-01T00:00:00+01:00");
        refund(&world, line, "3", VatBasis::Gross).await;
        world.go_to("2035-01-01T00:00:00+01:00");
        jobs::retain(&world, None, &mut accounts::Retained::default()).await.unwrap();
        assert_eq!(to_repay(&world).await, [(1, "3.00".into())]);
    }

    async fn a_refunded_charge_leaves_the_spending_limit_and_cannot_be_disputed(database) {
        let world = World::on(database).await;
        let line = business(&world).await;
        let data = |kilobytes: u64| {
            Record { place: Place::Country("CH".parse().unwrap()), ..Record::new(at(START), Kind::Data, kilobytes * 1024) }
        };
        world.rate(&[usage("a", line, data(100)), usage("b", line, data(200)), usage("c", line, data(20_000))]).await;
        let spent = async || lines::line(&world, line).await.unwrap().status.spending.spent;
        assert_eq!(spent().await, euros("50"));

        let view = lines::line(&world, line).await.unwrap();
        let dispute = async |seq| billing::dispute(&world, &view, &world.fresh_key(), RowId::Usage(seq), "Not me").await;
        staff::refund_charge(&world, &view, RowId::Usage(3)).await.unwrap();
        assert_eq!(spent().await, euros("1.50"));
        assert!(matches!(dispute(3).await, Err(Error::AlreadyClosed)));
        dispute(2).await.unwrap();
        ordering::close_case(&world, line, 2, Verdict::Done, None).await.unwrap();
        assert_eq!(spent().await, euros("0.50"));
        assert!(matches!(ordering::close_open_case(&world, line, 2, Verdict::Done, None).await, Err(Error::AlreadyClosed)));
        let refunded = billing::refunded(&world, &view).await.unwrap();
        let mut links = Vec::from_iter(refunded.iter().map(|refund| (refund.entry, RowId::from(&refund.charge))));
        links.sort_by_key(|(entry, _)| *entry);
        assert_eq!(links, [(Some(4), RowId::Usage(3)), (Some(5), RowId::Usage(2))]);
        world.assert_clean().await;
    }

    async fn a_statement_from_before_a_lines_time_shows_no_credit(database) {
        let world = World::on(database).await;
        let activated = Some(at("2026-02-10T00:00:00Z"));
        let opening = Opening { taken_over: true, activated, credit: euros("5"), ..Opening::new("prepaid-base") };
        let line = world.add(NewLine::new(number(1), opening)).await;
        for (month, closing) in [(1, None), (3, Some(euros("5")))] {
            let statement = billing::statement(&world, line, Month::new(2026, month).unwrap().period()).await.unwrap();
            assert_eq!(statement.credit.map(|credit| credit.closing), closing);
        }
    }
}
