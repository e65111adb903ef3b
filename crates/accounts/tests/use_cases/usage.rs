use accounts::UsageOutcome::{Duplicate, Held, Rated, Rejected};
use accounts::{CaseKind, NewLine, UsageRejection, jobs, lines, ordering};
use charging::units::GB;
use charging::{AllowanceKind, Amount, Hold, Kind, Opening, Party, Record, RecordError};

use crate::world::{START, World, at, book, call, euros, number, usage};

const GERMANY: &str = "+4915123456789";

testing::on_both! {
    async fn a_batch_keeps_its_good_rows_and_a_replay_changes_nothing(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "10").await;
        let batch = [
            usage("a", line, call(START, GERMANY, 61)),
            usage("a", line, call(START, "0049 151 23456789", 61)),
            usage("a", line, call(START, GERMANY, 62)),
            usage("b", number(2), call(START, GERMANY, 1)),
            usage("c", line, call(START, "0900123456", 60)),
            usage("d", line, call("2026-03-10T09:06:00+01:00", GERMANY, 1)),
        ];
        let rejected = [
            Rejected(UsageRejection::IdReused("a".into())),
            Rejected(UsageRejection::NoSuchLine(number(2))),
        ];
        let future = Rejected(RecordError::InTheFuture.into());
        let first = [&[Rated { charge: euros("0.456") }, Duplicate], &rejected[..], &[Held(Hold::NoProviderPrice), future.clone()]];
        assert_eq!(accounts::usage::try_usage(&world, "network", &batch).await.unwrap(), first.concat());
        assert_eq!(world.credit(line).await, "10.0000");
        assert_eq!(world.rate(&batch).await, first.concat());

        let revision = lines::line(&world, line).await.unwrap().revision;
        assert_eq!(world.rate(&batch).await, [&[Duplicate, Duplicate], &rejected[..], &[Duplicate, future]].concat());
        assert_eq!(lines::line(&world, line).await.unwrap().revision, revision);
        assert_eq!(world.credit(line).await, "9.5440");
        world.assert_clean().await;
    }

    async fn an_id_belongs_to_its_source_and_to_one_line(database) {
        let world = World::on(database).await;
        let (first, second) = (world.prepaid(1, "10").await, world.prepaid(2, "10").await);
        let on = |line| [usage("a", line, call(START, GERMANY, 60))];
        world.rate(&on(first)).await;
        assert_eq!(world.rate(&on(second)).await, [Rejected(UsageRejection::IdReused("a".into()))]);
        assert_eq!(accounts::usage::rate_usage(&world, "other", &on(second)).await.unwrap(), [Rated { charge: euros("0.228") }]);
    }

    async fn the_same_batch_from_two_instances_is_charged_once(database) {
        let world = World::on(database).await;
        for digits in 0..7 {
            world.prepaid(digits, "10").await;
        }
        let batch: Vec<_> = (0..301).map(|n| usage(&n.to_string(), number(n % 7), call(START, "06641234567", 1))).collect();
        let other = world.second_instance().await;
        let (first, second) = tokio::join!(world.rate(&batch), accounts::usage::rate_usage(&other, "network", &batch));
        assert_eq!(first.iter().chain(&second.unwrap()).filter(|&outcome| *outcome == Duplicate).count(), 301);
        assert_eq!(world.credit(number(3)).await, "6.1300");
        world.assert_clean().await;
    }

    async fn a_late_record_draws_on_the_period_it_started_in(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "100").await;
        world.command(line, book("klax-unlimited")).await.unwrap();
        world.go_to("2026-05-20T09:00:00+02:00");
        jobs::run_due(&world, 10).await.unwrap();

        let late = |id, minutes: u64| [usage(id, line, call("2026-03-11T09:00:00+01:00", GERMANY, minutes * 60))];
        assert_eq!(world.rate(&late("a", 149)).await, [Rated { charge: euros("0") }]);
        assert_eq!(world.rate(&late("b", 3)).await, [Rated { charge: euros("0.456") }]);
        assert_eq!(lines::line(&world, line).await.unwrap().status.remaining()["intl-minutes"], Amount::Limited(9000));
        world.assert_clean().await;
    }

    async fn a_month_before_the_takeover_has_its_allowance_once(database) {
        let world = World::on(database).await;
        let opening = Opening { taken_over: true, tie: false, ..Opening::new("business-small-vpn") };
        let line = world.add(NewLine::new(number(1), opening)).await;
        let in_italy = |id| {
            let record = Record::new(at("2026-01-15T12:00:00+01:00"), Kind::Data, 6 * GB);
            [usage(id, line, Record { place: "IT".parse().unwrap(), ..record })]
        };
        assert_eq!(world.rate(&in_italy("a")).await, [Rated { charge: euros("6.60") }]);
        assert_eq!(world.rate(&in_italy("b")).await, [Rated { charge: euros("4.40") }]);
        world.assert_clean().await;
    }

    async fn only_calls_inside_the_own_company_count_as_vpn(database) {
        let world = World::on(database).await;
        for (digits, company) in [(1, "A"), (2, "A"), (3, "B")] {
            let company = Some(Party { name: company.into(), ..Party::default() });
            world.add(NewLine { company, ..NewLine::new(number(digits), Opening::new("business-small-vpn")) }).await;
        }
        let to = |id, digits, seconds| usage(id, number(1), call(START, &number(digits).to_string(), seconds));
        world.rate(&[to("a", 2, 60), to("b", 3, 120)]).await;
        let meters = lines::line(&world, number(1)).await.unwrap().status.meters;
        let used = |kind| meters.iter().find(|meter| meter.kind == kind).unwrap().used;
        assert_eq!((used(AllowanceKind::VpnMinutes), used(AllowanceKind::Minutes)), (60, 120));
    }

    async fn unusual_use_opens_a_case_for_staff(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "30").await;
        world.command(line, book("klax-unlimited")).await.unwrap();
        world.rate(&[usage("a", line, Record { kind: Kind::Sms, ..call(START, "06641234567", 6001) })]).await;
        let matters: Vec<_> = ordering::cases(&world, line, 5).await.unwrap().into_iter().map(|case| case.matter).collect();
        assert_eq!(matters, [CaseKind::UnusualUse { allowance: AllowanceKind::Sms, threshold: 6000 }]);
    }
}

testing::on_both! {
    async fn records_from_the_future_do_not_move_the_limit_on(database) {
        use chrono::TimeDelta;
        let world = World::on(database).await;
        let line = world.prepaid(1, "30").await;
        world.command(line, crate::world::book("start")).await.unwrap();
        world.wait(TimeDelta::days(28) - TimeDelta::minutes(70));
        let ahead = |minutes: i64| {
            let call = call(crate::world::START, "06641234567", 1);
            let start = world.now() + TimeDelta::minutes(minutes);
            usage(&minutes.to_string(), line, charging::Record { start, ..call })
        };
        let future = accounts::UsageOutcome::Rejected(charging::RecordError::InTheFuture.into());
        assert_eq!(world.rate(&[4, 8, 12].map(ahead)).await[1..], [future.clone(), future]);
        assert_eq!(world.credit(line).await, "20.1000");
        world.assert_clean().await;

        world.wait(TimeDelta::days(-2));
        let findings = accounts::jobs::audit(&world).await.unwrap().findings;
        assert!(findings.len() == 1 && findings[0].message.contains("ahead of the clock"), "{findings:?}");
    }
}
