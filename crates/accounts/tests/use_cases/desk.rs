use accounts::{
    Document, Error, NewLine, Resolution, RowId, UsageOutcome, Verdict, billing, lines, ordering,
    payments, staff,
};
use charging::{Command, ForwardWhen, Hold, Month, Opening, Service, ServiceOrder};
use rust_decimal::dec;

use crate::world::{START, World, call, euros, number, usage};

fn order(service: Service) -> Command {
    Command::Order { order: ServiceOrder::Plain(service) }
}

fn forward(to: &str) -> Command {
    Command::Order {
        order: ServiceOrder::Forward { when: ForwardWhen::Busy, to: to.parse().unwrap() },
    }
}

testing::on_both! {
    async fn a_failed_order_is_taken_back_and_refunded_once_as_it_was_paid(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "20").await;
        world.command(line, Command::Bonus { amount: euros("25") }).await.unwrap();
        world.command(line, forward("06641111111")).await.unwrap();
        world.command(line, forward("06642222222")).await.unwrap();
        world.command(line, order(Service::BarPremium)).await.unwrap();
        for case in [2, 2, 3] {
            ordering::close_case(&world, line, case, Verdict::Failed, Some("The switch said no")).await.unwrap();
        }
        assert!(matches!(ordering::close_case(&world, line, 2, Verdict::Done, None).await, Err(Error::AlreadyClosed)));

        let view = lines::line(&world, line).await.unwrap();
        assert_eq!((view.status.credit, view.status.bonus), (Some(euros("25")), euros("25")));
        assert_eq!(view.status.forwardings[&ForwardWhen::Busy].as_str(), "+436641111111");
        assert_eq!(view.quote(&order(Service::BarPremium)).unwrap().receipt.charge, euros("0"));
        world.assert_clean().await;
    }

    async fn a_fee_that_is_both_disputed_and_failed_goes_back_once(database) {
        let world = World::on(database).await;
        let (order_fails, dispute_is_upheld) = ((1, Verdict::Failed), (2, Verdict::Done));
        for (digits, verdicts) in [(1, [order_fails, dispute_is_upheld]), (2, [dispute_is_upheld, order_fails])] {
            let line = world.prepaid(digits, "40").await;
            world.command(line, order(Service::BarData)).await.unwrap();
            let view = lines::line(&world, line).await.unwrap();
            billing::dispute(&world, &view, &world.fresh_key(), RowId::Entry(2), "Not me").await.unwrap();
            for ((case, verdict), refund) in verdicts.into_iter().zip(["20", "0"]) {
                let open = ordering::case(&world, line, case).await.unwrap();
                assert_eq!(staff::refund_on(&world, &open, verdict).await.unwrap(), euros(refund));
                ordering::close_case(&world, line, case, verdict, None).await.unwrap();
                assert_eq!(world.credit(line).await, "40.0000");
            }
            assert!(lines::line(&world, line).await.unwrap().status.set.is_empty());
        }
        world.assert_clean().await;
    }

    async fn a_charge_that_staff_refund_goes_back_once_whatever_came_before_or_comes_after(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "100").await;
        for service in [Service::BarData, Service::BarRoaming, Service::LoanPhone] {
            world.command(line, order(service)).await.unwrap();
        }
        world.rate(&[usage("a", line, call(START, "06641111111", 60)), usage("b", line, call(START, "06641111111", 120))]).await;
        let view = lines::line(&world, line).await.unwrap();
        let refund = |row| staff::refund_charge(&world, &view, row);
        let (first, second) = tokio::join!(refund(RowId::Usage(1)), refund(RowId::Usage(1)));
        assert!(first.is_ok() != second.is_ok());
        assert!(matches!(billing::dispute(&world, &view, &world.fresh_key(), RowId::Usage(1), "Not me").await, Err(Error::AlreadyClosed)));

        billing::dispute(&world, &view, &world.fresh_key(), RowId::Usage(2), "Not me").await.unwrap();
        assert!(matches!(refund(RowId::Usage(2)).await, Err(Error::AlreadyOpen)));
        ordering::close_case(&world, line, 5, Verdict::Failed, None).await.unwrap();
        refund(RowId::Usage(2)).await.unwrap();

        refund(RowId::Entry(2)).await.unwrap();
        for case in 1..=3 {
            ordering::close_case(&world, line, case, Verdict::Failed, None).await.unwrap();
        }
        // The top-up, both bars, the loan phone and its deposit.
        for entry in 1..=5 {
            assert!(refund(RowId::Entry(entry)).await.is_err(), "{entry}");
        }
        assert_eq!(world.credit(line).await, "100.0000");
        world.assert_clean().await;
    }

    async fn a_failed_order_does_not_undo_a_later_one(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "40").await;
        for command in [order(Service::BarData), Command::Lift { service: Service::BarData, when: None }, order(Service::BarData)] {
            world.command(line, command).await.unwrap();
        }
        ordering::close_case(&world, line, 1, Verdict::Failed, None).await.unwrap();
        assert!(lines::line(&world, line).await.unwrap().status.set.contains(&Service::BarData));
        assert_eq!(world.credit(line).await, "20.0000");
    }

    async fn orders_that_fail_one_after_another_leave_nothing_set(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "100").await;
        let lift = Command::Lift { service: Service::BarData, when: None };
        for command in [order(Service::BarData), lift, forward("06641111111"), forward("06642222222")] {
            world.command(line, command).await.unwrap();
        }
        for case in 1..=4 {
            ordering::close_case(&world, line, case, Verdict::Failed, None).await.unwrap();
        }
        let view = lines::line(&world, line).await.unwrap();
        assert_eq!((view.status.set.len(), view.status.forwardings.len()), (0, 0));
        assert_eq!(world.credit(line).await, "100.0000");
        world.assert_clean().await;
    }

    async fn a_held_record_is_rated_once_staff_know_its_price(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "10").await;
        let record = [usage("a", line, call(START, "0900123456", 60))];
        world.rate(&record).await;
        let resolve = async |price: Option<&str>| {
            accounts::usage::resolve_held(&world, line, 1, Resolution::Rate { price: price.map(euros) }).await.unwrap()
        };
        assert_eq!(resolve(None).await, UsageOutcome::Held(Hold::NoProviderPrice));
        assert_eq!(resolve(Some("2.50")).await, UsageOutcome::Rated { charge: euros("2.50") });
        assert_eq!(resolve(Some("2.50")).await, UsageOutcome::Duplicate);
        assert_eq!(world.rate(&record).await, [UsageOutcome::Duplicate]);

        let view = lines::line(&world, line).await.unwrap();
        billing::dispute(&world, &view, &world.fresh_key(), RowId::Usage(1), "Never called").await.unwrap();
        ordering::close_case(&world, line, 1, Verdict::Done, None).await.unwrap();
        assert_eq!(world.credit(line).await, "10.0000");
        world.assert_clean().await;
    }

    async fn an_accepted_registration_names_the_holder_and_forgets_the_document(database) {
        let world = World::on(database).await;
        let line = world.add(NewLine::new(number(1), Opening { registered: false, ..Opening::new("prepaid-base") })).await;
        let (who, document) = (("Şahin Örnek", "1990-01-01".parse().unwrap()), Document::new(b"%PDF-1".to_vec()).unwrap());
        ordering::hand_in_registration(&world, line, &world.fresh_key(), who, &document).await.unwrap();
        ordering::close_case(&world, line, 1, Verdict::Done, None).await.unwrap();
        assert!(lines::line(&world, line).await.unwrap().status.registered);
        assert!(ordering::document(&world, line, 1).await.is_err());
        for (search, found) in [("şahin ör", 1), ("0676 100", 1), ("+436761000001", 1), ("%", 0), ("name", 0)] {
            assert_eq!(staff::find_lines(&world, search, 9).await.unwrap().len(), found, "{search}");
        }
    }

    async fn a_search_that_sieves_out_nothing_finds_the_first_lines_and_the_last(database) {
        let world = World::on(database).await;
        let mut lines: Vec<_> = (0..=500).map(|digits| NewLine::new(number(digits), Opening::new("prepaid-base"))).collect();
        lines[500].profile.name = Some("Örnek".into());
        lines::open_lines(&world, &lines).await.unwrap();
        for (search, expected) in [("ö", vec![number(500)]), ("0676", vec![number(0), number(1)])] {
            let found: Vec<_> = staff::find_lines(&world, search, 2).await.unwrap().into_iter().map(|(line, _)| line).collect();
            assert_eq!(found, expected, "{search}");
        }
    }

    async fn a_payout_goes_into_exactly_one_file(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "20.019").await;
        world.command(line, Command::Deactivate).await.unwrap();
        let account = ("AT611904300234573201", "Anna Beispiel");
        ordering::order_payout(&world, line, world.fresh_key(), euros("14.90"), account).await.unwrap();
        let (first, second) = tokio::join!(payments::gather_payouts(&world), payments::gather_payouts(&world));
        let files: Vec<_> = [first.unwrap(), second.unwrap()].into_iter().flatten().collect();
        assert_eq!(files.iter().flat_map(|file| &file.transfers).map(|transfer| transfer.amount).collect::<Vec<_>>(), [euros("5.11")]);
        assert_eq!(payments::payout_files(&world, 9).await.unwrap(), files);
    }

    async fn a_bank_file_takes_five_hundred_payouts_and_leaves_the_rest_for_the_next(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "40").await;
        world.command(line, order(Service::BarData)).await.unwrap();
        world.command(line, Command::Deactivate).await.unwrap();
        ordering::order_payout(&world, line, world.fresh_key(), euros("14.90"), ("AT611904300234573201", "Anna Beispiel")).await.unwrap();
        let copies = "WITH RECURSIVE n (i) AS (SELECT 3 UNION ALL SELECT i + 1 FROM n WHERE i < 502) \
                      INSERT INTO cases (line, seq, opened, matter, receipt, status, changed) SELECT line, i, opened, matter, receipt, status, changed FROM cases, n WHERE seq = 2";
        world.raw(copies).await.unwrap();
        for cases in [2..=501, 502..=502] {
            let transfers = payments::gather_payouts(&world).await.unwrap().unwrap().transfers;
            assert_eq!(Vec::from_iter(transfers.iter().map(|transfer| transfer.case)), Vec::from_iter(cases));
        }
        assert_eq!(payments::gather_payouts(&world).await.unwrap(), None);
    }

    async fn index_values_reach_every_contract(database) {
        let world = World::on(database).await;
        let line = world.add(NewLine::new(number(1), Opening::new("business-small-vpn"))).await;
        world.prepaid(2, "0").await;
        world.go_to("2027-02-10T09:00:00+01:00");
        assert_eq!(billing::enter_index(&world, 2026, dec!(103)).await.unwrap(), 1);
        assert_eq!(billing::enter_index(&world, 2025, dec!(100)).await.unwrap(), 0);
        let april = Month::new(2027, 4).unwrap();
        assert_eq!((billing::raise_fees(&world, april).await.unwrap(), billing::raise_fees(&world, april).await.unwrap()), (1, 0));
        world.go_to("2027-05-01T00:00:00+02:00");
        assert_eq!(billing::invoices(&world, line).await.unwrap().pop().unwrap().issued.invoice.items[0].amount, euros("21.62"));
    }

    async fn staff_need_both_factors_and_a_code_is_good_once(database) {
        let world = World::on(database).await;
        let secrets = staff::set_up_staff(&world, "desk", None).await.unwrap();
        let (since, code) = (world.now(), secrets.code_at(world.now()).unwrap());
        let check = async |password, code| staff::check_staff(&world, "desk", password, code, "here").await.is_ok();
        assert!(!check("wrong", &code).await && !check(&secrets.password, "").await);
        assert!(check(&secrets.password, &code).await);
        assert!(!check(&secrets.password, &code).await);

        staff::staff_acts(&world, ("desk", since), Some(number(1)), "looked").await.unwrap();
        staff::disable_staff(&world, "desk").await.unwrap();
        assert!(staff::staff_acts(&world, ("desk", since), None, "looked").await.is_err());
        assert_eq!(staff::staff_log(&world, None, None, 9).await.unwrap(), staff::staff_log(&world, Some(number(1)), None, 9).await.unwrap());
        assert!(world.raw("DELETE FROM staff_log").await.unwrap_err().to_string().contains("append-only"));
    }
}
