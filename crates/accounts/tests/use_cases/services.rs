use accounts::{Document, Error, Order, Particulars, RowId, TieKind, billing, lines, ordering};
use charging::statement::Item;
use charging::units::GB;
use charging::{AllowanceKind, Command, Kind, Period, Record, Service, ServiceOrder};

use crate::world::{START, World, at, book, call, euros, usage};

fn invalid<T>(result: accounts::Result<T>) -> Option<&'static str> {
    if let Err(Error::Invalid { field }) = result { Some(field) } else { None }
}

#[test]
fn an_iban_needs_its_check_digits_and_a_sepa_country() {
    assert_eq!(accounts::sepa_iban("at61 1904 3002 3457 3201").unwrap(), "AT611904300234573201");
    for wrong in ["AT62 1904 3002 3457 3201", "TR330006100519786457841326", "", "ÄT61"] {
        assert_eq!(invalid(accounts::sepa_iban(wrong)), Some("iban"), "{wrong}");
    }
}

testing::on_both! {
    async fn paper_needs_an_address_before_anything_is_charged(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "10").await;
        let command = Command::Order { order: ServiceOrder::Plain(Service::BalanceLetter) };
        let order = Order { line, identity: world.fresh_key(), command, agreed: Some(euros("5")) };
        assert_eq!(invalid(ordering::order_service(&world, &order, &Particulars::default()).await), Some("address"));
        ordering::order_service(&world, &order, &Particulars { address: Some("Weg 1".into()), reference: None }).await.unwrap();
        assert_eq!(world.credit(line).await, "5.0000");
    }

    async fn a_quote_for_an_unlock_is_accepted_once(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "100").await;
        assert_eq!(invalid(ordering::request_unlock(&world, line, &world.fresh_key(), "490154203237519").await), Some("imei"));
        ordering::request_unlock(&world, line, &world.fresh_key(), "49-015420-323751-8").await.unwrap();
        assert!(ordering::quote_unlock(&world, line, 1, euros("150.01")).await.is_err());
        ordering::quote_unlock(&world, line, 1, euros("40")).await.unwrap();

        let request = ordering::cases(&world, line, 1).await.unwrap().remove(0);
        ordering::accept_unlock(&world, &request, world.fresh_key(), euros("40")).await.unwrap();
        assert!(ordering::accept_unlock(&world, &request, world.fresh_key(), euros("40")).await.is_err());
        assert_eq!(world.credit(line).await, "60.0000");
    }

    async fn a_quote_for_an_unlock_is_above_zero(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "100").await;
        ordering::request_unlock(&world, line, &world.fresh_key(), "490154203237518").await.unwrap();
        let free = ordering::quote_unlock(&world, line, 1, euros("0")).await;
        assert!(matches!(free, Err(Error::Refused(charging::Refusal::BadAmount { .. }))));
        ordering::quote_unlock(&world, line, 1, euros("0.01")).await.unwrap();
    }

    async fn a_document_is_stored_encrypted_and_one_at_a_time(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "0").await;
        assert_eq!(invalid(Document::new(b"<svg/>".to_vec())), Some("document"));
        let document = Document::new(b"%PDF-1.7 Meldezettel".to_vec()).unwrap();
        let hand_in = async || ordering::hand_in_tie_proof(&world, line, &world.fresh_key(), TieKind::Residence, &document).await;
        hand_in().await.unwrap();
        assert!(matches!(hand_in().await, Err(Error::AlreadyOpen)));
        assert_eq!(ordering::document(&world, line, 1).await.unwrap(), document);
        assert!(!world.texts("SELECT sealed FROM documents").await.concat().contains(&hex::encode("Meldezettel")));
    }

    async fn a_charge_can_be_disputed_once_within_three_months(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "10").await;
        let calls = [("a", "06641234567"), ("b", "06641234567"), ("c", "144")];
        world.rate(&calls.map(|(id, peer)| usage(id, line, call(START, peer, 60)))).await;
        let dispute = async |seq| {
            billing::dispute(&world, &lines::line(&world, line).await.unwrap(), &world.fresh_key(), RowId::Usage(seq), "Not me").await
        };
        world.go_to("2026-06-10T08:59:59+02:00");
        dispute(1).await.unwrap();
        assert!(matches!(dispute(1).await, Err(Error::AlreadyOpen)));
        assert!(matches!(dispute(3).await, Err(Error::NotFound(_))));
        world.go_to("2026-06-10T09:00:00+02:00");
        assert!(matches!(dispute(2).await, Err(Error::DisputeOver)));
    }

    async fn a_late_charge_has_its_three_months_from_the_day_that_it_was_made(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "10").await;
        world.go_to("2026-06-20T09:00:00+02:00");
        world.rate(&["a", "b"].map(|id| usage(id, line, call(START, "06641234567", 60)))).await;
        let dispute = async |seq| {
            billing::dispute(&world, &lines::line(&world, line).await.unwrap(), &world.fresh_key(), RowId::Usage(seq), "Not me").await
        };
        world.go_to("2026-09-20T08:59:59+02:00");
        dispute(1).await.unwrap();
        world.go_to("2026-09-20T09:00:00+02:00");
        assert!(matches!(dispute(2).await, Err(Error::DisputeOver)));
    }

    async fn free_orders_that_make_work_are_limited_and_a_bar_is_not(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "0").await;
        let esim = |device: usize| Command::Order { order: ServiceOrder::Esim { device: device.to_string() } };
        for device in 0..20 {
            world.command(line, esim(device)).await.unwrap();
        }
        assert!(matches!(world.command(line, esim(20)).await, Err(Error::TooManyAttempts { .. })));
        world.command(line, Command::Order { order: ServiceOrder::Plain(Service::BarPremium) }).await.unwrap();
        world.wait(chrono::TimeDelta::days(1));
        world.command(line, esim(20)).await.unwrap();
    }

    async fn numbers_stand_in_full_for_later_periods_only(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "10").await;
        lines::declare_full_numbers(&world, line, true).await.unwrap();
        world.go_to("2026-04-02T09:00:00+02:00");
        let starts = [("a", "2026-03-31T23:59:59+02:00"), ("b", "2026-04-01T00:00:00+02:00")];
        world.rate(&starts.map(|(id, start)| usage(id, line, call(start, "06641234567", 60)))).await;

        let statement = billing::statement(&world, line, Period { start: at(START), end: world.now() }).await.unwrap();
        let peers = statement.rows.into_iter().filter_map(|row| match row.item {
            Item::Usage { usage, .. } => usage.peer,
            Item::Entry { .. } => None,
        });
        assert_eq!(peers.collect::<Vec<_>>(), ["+436641234xxx", "+436641234567"]);
        let export = billing::export(&world, &lines::line(&world, line).await.unwrap(), true).await.unwrap();
        assert_eq!(export["rows"][1]["what"]["peer"], "+436641234xxx");
    }

    async fn what_takes_money_without_charging_it_cannot_be_disputed(database) {
        let world = World::on(database).await;
        let (line, plain) = (world.prepaid(1, "100").await, |service| Command::Order { order: ServiceOrder::Plain(service) });
        let reversal = Command::Reverse { amount: euros("5") };
        for command in [plain(Service::LoanPhone), reversal, plain(Service::BarData), Command::Deactivate, Command::Payout] {
            world.command(line, command).await.unwrap();
        }
        let view = lines::line(&world, line).await.unwrap();
        let period = Period { start: at(START), end: world.now() + chrono::TimeDelta::days(1) };
        let mut outcomes = Vec::new();
        for row in billing::statement(&world, line, period).await.unwrap().rows.iter().filter(|row| row.charge.is_positive()) {
            let Item::Entry { kind, .. } = &row.item else { continue };
            outcomes.push((<&str>::from(kind), billing::dispute(&world, &view, &world.fresh_key(), row.into(), "No").await.is_ok()));
        }
        assert_eq!(outcomes, [("deposit", false), ("reversal", false), ("service", true), ("payout-fee", true), ("payout", false)]);
    }

    async fn the_advice_sets_each_package_against_what_was_paid_and_not_refunded(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "120").await;
        world.command(line, book("klax-unlimited")).await.unwrap();
        assert_eq!(accounts::ordering::advice(&world, &lines::line(&world, line).await.unwrap()).await.unwrap(), None);
        world.go_to("2026-06-10T09:00:00+02:00");
        let data = Record::new(at("2026-04-20T09:00:00+02:00"), Kind::Data, 25 * GB);
        world.rate(&[usage("a", line, data), usage("b", line, call(START, "+4915123456789", 600))]).await;

        let advice = accounts::ordering::advice(&world, &lines::line(&world, line).await.unwrap()).await.unwrap().unwrap();
        let totals: Vec<_> = advice.candidates.iter().map(|candidate| (candidate.package.as_str(), candidate.total())).collect();
        assert_eq!(totals, [("plus", euros("46.98")), ("start", euros("49.98")), ("klax-unlimited", euros("89.70"))]);
        assert!(advice.of("start").unwrap().ran_out.contains(&AllowanceKind::Data));
        assert_eq!(advice.best().unwrap().package, "plus");
        assert_eq!(advice.paid.total(), euros("89.70"));

        let view = lines::line(&world, line).await.unwrap();
        let rows = billing::statement(&world, line, advice.periods[2]).await.unwrap().rows;
        accounts::staff::refund_charge(&world, &view, (&rows[0]).into()).await.unwrap();
        assert_eq!(accounts::ordering::advice(&world, &view).await.unwrap().unwrap().paid.total(), euros("59.80"));
    }
}
