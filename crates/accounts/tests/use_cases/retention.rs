use accounts::{
    Accounts, Clock, NewLine, Retained, RowId, Setup, UsageOutcome, billing, jobs, lines,
};
use charging::{Command, Opening};

use crate::world::{START, World, call, number, setup, usage};

pub async fn retain(world: &World) -> Retained {
    let (mut done, mut after) = (Retained::default(), None);
    while let Some(next) = jobs::retain(world, after, &mut done).await.unwrap() {
        after = Some(next);
    }
    done
}

testing::on_both! {
    async fn a_record_is_anonymised_once_it_is_paid_and_three_months_undisputed(database) {
        let world = World::on(database).await;
        let (line, in_debt) = (world.prepaid(1, "10").await, world.prepaid(2, "0").await);
        let records = [("a", line, "06641111111"), ("b", line, "06642222222"), ("c", in_debt, "06643333333"), ("d", line, "142")];
        let records = records.map(|(id, line, peer)| usage(id, line, call(START, peer, 60)));
        world.rate(&records).await;
        billing::dispute(&world, &lines::line(&world, line).await.unwrap(), &world.fresh_key(), RowId::Usage(2), "Not me").await.unwrap();
        world.go_to("2026-06-10T09:00:00+02:00");
        assert_eq!(retain(&world).await.anonymised_records, 0);
        world.go_to("2026-06-10T09:00:01+02:00");
        assert_eq!((retain(&world).await.anonymised_records, retain(&world).await.anonymised_records), (2, 0));

        let peers = world.texts("SELECT peer FROM usage WHERE peer IS NOT NULL ORDER BY id").await;
        assert_eq!(peers, ["+436642222222", "+436643333333"]);
        assert!(!world.texts("SELECT reason FROM usage").await.concat().contains("emergency"));
        assert_eq!(world.rate(&records).await, [const { UsageOutcome::Duplicate }; 4]);
        world.assert_clean().await;
    }

    async fn an_ended_line_goes_after_seven_years(database) {
        let world = World::on(database).await;
        let line = world.add(NewLine::new(number(1), Opening::new("business-small-vpn"))).await;
        world.command(line, Command::Deactivate).await.unwrap();
        world.go_to("2026-04-02T09:00:00+02:00");
        billing::mark_paid(&world, line, billing::invoices(&world, line).await.unwrap()[0].issued.number).await.unwrap();
        world.go_to("2033-12-31T23:00:00+01:00");
        assert_eq!(retain(&world).await.purged_lines, 0);
        world.go_to("2034-01-01T00:00:00+01:00");
        assert_eq!((retain(&world).await.purged_lines, lines::count_lines(&world).await.unwrap()), (1, 0));
        world.assert_clean().await;
    }

    async fn a_backup_restores_whole_and_overwrites_nothing(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "10").await;
        world.rate(&[usage("a", line, call(START, "06641111111", 60))]).await;
        let file = world.database.folder().join("backup");
        jobs::back_up(&world, &file).await.unwrap();
        assert!(jobs::back_up(&world, &file).await.is_err());

        let target = world.database.restored(&file);
        let restored = Setup { database: target.url().parse().unwrap(), ..setup(&world.database, &Clock::fixed(world.now())) };
        let restored = Accounts::open(restored).await.unwrap();
        assert_eq!(jobs::audit(&restored).await.unwrap(), jobs::audit(&world).await.unwrap());
        assert_eq!(lines::line(&restored, line).await.unwrap().status, lines::line(&world, line).await.unwrap().status);
    }
}
