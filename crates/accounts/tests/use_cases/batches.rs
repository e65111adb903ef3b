//! One bad line or row holds up no other.

use accounts::UsageOutcome::{Duplicate, Rated, Rejected};
use accounts::UsageRejection::LineFaulty;
use accounts::{
    Channel, Content, Error, NewLine, Purpose, Recipient, Retained, auth, billing, jobs, messaging,
    ordering, payments, staff,
};
use charging::{Command, LineNumber, Month, Opening, Service, ServiceOrder};
use chrono::TimeDelta;
use rust_decimal::dec;

use crate::world::{START, World, call, euros, number, usage};

async fn spoil(world: &World, (table, column): (&str, &str), line: LineNumber) {
    let spoil =
        format!("UPDATE {table} SET {column} = '!' || {column} WHERE line = {}", line.key());
    world.raw(&spoil).await.unwrap();
}

async fn contracts(world: &World) {
    for digits in 1..=4 {
        world.add(NewLine::new(number(digits), Opening::new("business-small-vpn"))).await;
    }
}

testing::on_both! {
    async fn a_line_that_fails_steps_back_and_is_billed_once_it_is_mended(database) {
        let world = World::on(database).await;
        contracts(&world).await;
        // One fails as it is read, and one only as its invoice is written.
        spoil(&world, ("lines", "state"), number(1)).await;
        spoil(&world, ("holders", "profile"), number(2)).await;
        world.go_to("2026-04-02T09:00:00+02:00");
        assert!(matches!(jobs::run_due(&world, 3).await, Err(Error::Corrupt(_))));
        assert_eq!((jobs::run_due(&world, 2).await.unwrap(), jobs::run_due(&world, 2).await.unwrap()), (1, 0));
        assert_eq!(world.texts("SELECT document FROM invoices").await.len(), 2);
        assert!(jobs::missing_products(&world).await.unwrap().is_empty());
        assert_eq!(staff::find_lines(&world, "0676", 9).await.unwrap().len(), 3);

        world.raw("UPDATE lines SET state = LTRIM(state, '!'); UPDATE holders SET profile = LTRIM(profile, '!')").await.unwrap();
        world.wait(TimeDelta::minutes(5));
        assert_eq!(jobs::run_due(&world, 9).await.unwrap(), 2);
        assert_eq!(world.texts("SELECT document FROM invoices").await.len(), 4);
        world.assert_clean().await;
    }

    async fn a_batch_of_usage_is_rated_but_for_its_bad_lines(database) {
        let world = World::on(database).await;
        let mut batch = Vec::new();
        for digits in 1..=3 {
            batch.push(usage(&digits.to_string(), world.prepaid(digits, "10").await, call(START, "06641111111", 60)));
        }
        spoil(&world, ("lines", "state"), number(1)).await;
        world.raw(&format!("UPDATE lines SET state = REPLACE(state, 'prepaid-base', 'gone') WHERE line = {}", number(2).key())).await.unwrap();
        let outcomes = world.rate(&batch).await;
        assert!(
            matches!(&outcomes[..], [Rejected(LineFaulty(..)), Rejected(LineFaulty(_, why)), Rated { .. }] if why.contains("gone")),
            "{outcomes:?}"
        );

        world.raw("UPDATE lines SET state = REPLACE(LTRIM(state, '!'), 'gone', 'prepaid-base')").await.unwrap();
        assert!(matches!(world.rate(&batch).await[..], [Rated { .. }, Rated { .. }, Duplicate]));
        world.assert_clean().await;
    }

    async fn the_index_reaches_the_contracts_after_a_bad_one(database) {
        let world = World::on(database).await;
        contracts(&world).await;
        spoil(&world, ("lines", "state"), number(1)).await;
        world.go_to("2027-02-10T09:00:00+01:00");
        for (year, value) in [(2025, dec!(100)), (2026, dec!(103))] {
            assert!(billing::enter_index(&world, year, value).await.is_err());
        }
        assert!(billing::raise_fees(&world, Month::new(2027, 4).unwrap()).await.is_err());
        world.go_to("2027-05-01T00:00:00+02:00");
        assert_eq!(billing::invoices(&world, number(4)).await.unwrap().pop().unwrap().issued.invoice.items[0].amount, euros("21.62"));
    }

    async fn retention_goes_on_past_bad_lines_and_counts_them(database) {
        let world = World::on(database).await;
        for digits in 1..=3 {
            let line = world.prepaid(digits, "10").await;
            world.rate(&[usage(&digits.to_string(), line, call(START, "06641111111", 60))]).await;
        }
        spoil(&world, ("lines", "state"), number(1)).await;
        spoil(&world, ("usage", "reason"), number(2)).await;
        world.go_to("2026-07-01T09:00:00+02:00");
        let mut done = Retained::default();
        assert_eq!(jobs::retain(&world, None, &mut done).await.unwrap(), Some(number(3)));
        assert_eq!((done.anonymised_records, done.failed_lines), (1, 2));
    }

    async fn a_message_that_cannot_be_read_is_listed_as_failed_and_the_others_go_out(database) {
        let world = World::on(database).await;
        let (first, second, third) = (world.prepaid(1, "5").await, world.prepaid(2, "0").await, world.prepaid(3, "5").await);
        auth::send_code(&world, second, Purpose::SignIn, Recipient::Sim, "here").await.unwrap();
        spoil(&world, ("outbox", "message"), first).await;
        world.raw(r#"UPDATE outbox SET message = REPLACE(message, '"sealed":"', '"sealed":"00')"#).await.unwrap();
        let claimed = messaging::claim_outgoing(&world, Channel::Sms, 9).await.unwrap();
        assert_eq!(Vec::from_iter(claimed.iter().map(|outgoing| outgoing.line)), [third]);

        let failed = messaging::failed_outgoing(&world, 9).await.unwrap();
        let code = Content::Code { purpose: Purpose::SignIn, code: "******".into() };
        assert_eq!(Vec::from_iter(failed.iter().map(|outgoing| &outgoing.message.content)), [&code, &Content::Unreadable]);
    }

    async fn the_queue_and_the_bank_file_do_without_a_bad_row(database) {
        let world = World::on(database).await;
        for digits in 1..=2 {
            let line = world.prepaid(digits, "40").await;
            world.rate(&[usage(&digits.to_string(), line, call(START, "0900123456", 60))]).await;
            world.command(line, Command::Order { order: ServiceOrder::Plain(Service::BarData) }).await.unwrap();
            world.command(line, Command::Deactivate).await.unwrap();
            let account = ("AT611904300234573201", "Anna Beispiel");
            ordering::order_payout(&world, line, world.fresh_key(), euros("14.90"), account).await.unwrap();
        }
        spoil(&world, ("cases", "matter"), number(1)).await;
        spoil(&world, ("usage", "hold"), number(1)).await;
        spoil(&world, ("lines", "state"), number(2)).await;
        assert_eq!((staff::open_cases(&world, 9).await.unwrap().len(), accounts::usage::held_records(&world, None, 9).await.unwrap().len()), (2, 1));
        assert_eq!(payments::gather_payouts(&world).await.unwrap().unwrap().transfers.len(), 1);
    }
}
