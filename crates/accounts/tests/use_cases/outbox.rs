use accounts::{
    Channel, Channels, Content, Failure, NewLine, Purpose, Recipient, Verdict, auth, jobs, lines,
    messaging, ordering,
};
use accounts::{Order, Particulars};
use charging::{Command, Notice, Opening, Service, ServiceOrder};

use crate::world::{World, book, euros, number};

testing::on_both! {
    async fn two_instances_claim_each_message_once(database) {
        let world = World::on(database).await;
        for digits in 0..12 {
            world.prepaid(digits, "5").await;
        }
        let other = world.second_instance().await;
        let (first, second) = tokio::join!(messaging::claim_outgoing(&world, Channel::Sms, 20), messaging::claim_outgoing(&other, Channel::Sms, 20));
        let mut lines: Vec<_> = [first.unwrap(), second.unwrap()].concat().iter().map(|outgoing| outgoing.line).collect();
        lines.sort();
        assert_eq!(lines, (0..12).map(number).collect::<Vec<_>>());
    }

    async fn a_failed_or_abandoned_message_is_tried_again_later(database) {
        let world = World::on(database).await;
        world.prepaid(1, "5").await;
        let claim = async |time| {
            world.go_to(&format!("2026-03-10T{time}+01:00"));
            messaging::claim_outgoing(&world, Channel::Sms, 5).await.unwrap().pop()
        };
        let first = claim("09:00:00").await.unwrap();
        messaging::report_delivery(&world, &first, Err(Failure::Passing("busy".into()))).await.unwrap();
        assert_eq!(claim("09:00:04").await, None);
        assert_eq!(claim("09:00:05").await.unwrap().error.as_deref(), Some("busy"));
        assert_eq!(claim("09:02:04").await, None);
        let third = claim("09:02:05").await.unwrap();
        messaging::report_delivery(&world, &third, Ok(())).await.unwrap();
        assert_eq!((third.attempts, claim("12:00:00").await), (3, None));
    }

    async fn a_code_goes_before_notices_however_old_they_are(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "5").await;
        world.go_to("2026-03-13T08:59:00+01:00");
        auth::send_code(&world, line, Purpose::SignIn, Recipient::Sim, "here").await.unwrap();
        let next = async || messaging::claim_outgoing(&world, Channel::Sms, 1).await.unwrap().remove(0).message.content;
        assert!(matches!((next().await, next().await), (Content::Code { .. }, Content::Notice(_))));
    }

    async fn an_order_waits_until_the_earlier_ones_are_taken_or_closed(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "40").await;
        let bar = Command::Order { order: ServiceOrder::Plain(Service::BarData) };
        for command in [bar.clone(), Command::Lift { service: Service::BarData, when: None }, bar] {
            world.command(line, command).await.unwrap();
        }
        let claim = async || messaging::claim_outgoing(&world, Channel::Network, 9).await.unwrap();
        let [first] = &claim().await[..] else { panic!("one at a time") };
        assert_eq!((&first.message.content, claim().await), (&Content::Network { case: 1 }, vec![]));
        messaging::report_delivery(&world, first, Err(Failure::Final("gone".into()))).await.unwrap();
        assert_eq!(claim().await, []);

        ordering::close_case(&world, line, 2, Verdict::Done, None).await.unwrap();
        messaging::reconsider_outgoing(&world, first.id, true).await.unwrap();
        for case in [1, 3] {
            let [next] = &world.delivered(Channel::Network).await[..] else { panic!("one at a time") };
            assert_eq!(next.content, Content::Network { case });
        }
    }

    async fn an_order_at_the_desk_holds_later_ones_back_however_old_it_is(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "40").await;
        world.command(line, Command::Order { order: ServiceOrder::Plain(Service::BarData) }).await.unwrap();
        world.go_to("2026-05-10T09:00:00+02:00");
        jobs::sweep(&world).await.unwrap();
        world.command(line, Command::Lift { service: Service::BarData, when: None }).await.unwrap();
        assert_eq!(world.delivered(Channel::Network).await, []);
        ordering::close_case(&world, line, 1, Verdict::Done, None).await.unwrap();
        assert_eq!(world.delivered(Channel::Network).await[0].content, Content::Network { case: 2 });
    }

    async fn a_lost_phones_bar_waits_for_nothing_but_an_earlier_lift_of_it(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "40").await;
        world.command(line, Command::Order { order: ServiceOrder::Plain(Service::VoicemailOff) }).await.unwrap();
        let earlier = messaging::claim_outgoing(&world, Channel::Network, 9).await.unwrap().remove(0);
        messaging::report_delivery(&world, &earlier, Err(Failure::Final("gone".into()))).await.unwrap();
        let bar = Command::Order { order: ServiceOrder::Plain(Service::BarLine) };
        for command in [bar.clone(), Command::Lift { service: Service::BarLine, when: None }, bar] {
            world.command(line, command).await.unwrap();
        }
        let sent = async || world.delivered(Channel::Network).await.into_iter().map(|outgoing| outgoing.content).collect::<Vec<_>>();
        assert_eq!(sent().await, [Content::Network { case: 2 }]);
        assert!(sent().await.is_empty(), "the lift waits for the earlier order");

        ordering::close_case(&world, line, 1, Verdict::Done, None).await.unwrap();
        for case in [3, 4] {
            assert_eq!(sent().await, [Content::Network { case }]);
        }
    }

    async fn what_is_free_sends_thirty_sms_a_day_and_what_costs_is_always_told(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "50").await;
        world.command(line, book("start")).await.unwrap();
        world.delivered(Channel::Sms).await;
        for _ in 0..20 {
            for command in [Command::Cancel { product: "start".into() }, book("start")] {
                world.command(line, command).await.unwrap();
            }
        }
        assert_eq!(world.delivered(Channel::Sms).await.len(), 30);
        world.command(line, Command::Order { order: ServiceOrder::Plain(Service::SimSwap) }).await.unwrap();
        assert_eq!(world.delivered(Channel::Sms).await.len(), 1);
        assert_eq!(messaging::notices(&world, line, None, 99).await.unwrap().len(), 43);
    }

    async fn a_customer_can_silence_all_but_compulsory_notices(database) {
        let world = World::on(database).await;
        let mut line = NewLine::new(number(1), Opening::new("prepaid-base"));
        line.profile.email = Some("own@example.org".into());
        let line = world.add(line).await;
        lines::set_alerts(&world, line, Default::default(), Channels { sms: false, mail: false }).await.unwrap();
        world.command(line, Command::TopUp { amount: euros("20") }).await.unwrap();
        world.command(line, Command::Order { order: ServiceOrder::Plain(Service::SimSwap) }).await.unwrap();

        let ordered = Content::Notice(Notice::ServiceOrdered { service: Service::SimSwap, fee: euros("10") });
        for channel in [Channel::Sms, Channel::Mail] {
            let contents: Vec<_> = world.delivered(channel).await.into_iter().map(|outgoing| outgoing.content).collect();
            assert_eq!(contents, std::slice::from_ref(&ordered));
        }
        assert_eq!(messaging::notices(&world, line, None, 9).await.unwrap().len(), 2);
    }

    async fn a_lost_phones_bar_is_known_whatever_its_particulars_and_no_other_order_passes_for_it(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "90").await;
        for (service, reference) in [(Service::BarData, "first"), (Service::BarRoaming, "bar-line"), (Service::BarLine, "police report 7")] {
            let command = Command::Order { order: ServiceOrder::Plain(service) };
            let order = Order { line, identity: world.fresh_key(), command, agreed: None };
            ordering::order_service(&world, &order, &Particulars { address: None, reference: Some(reference.into()) }).await.unwrap();
        }
        let mut claimed = Vec::new();
        for _ in 0..3 {
            claimed.extend(messaging::claim_outgoing(&world, Channel::Network, 1).await.unwrap().into_iter().map(|outgoing| outgoing.message.content));
        }
        assert_eq!(claimed, [3, 1].map(|case| Content::Network { case }));
    }

    async fn an_order_that_is_held_back_for_three_days_is_listed_as_failed(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "40").await;
        world.command(line, Command::Order { order: ServiceOrder::Plain(Service::BarData) }).await.unwrap();
        world.command(line, Command::Lift { service: Service::BarData, when: None }).await.unwrap();
        let bar = messaging::claim_outgoing(&world, Channel::Network, 9).await.unwrap().remove(0);
        messaging::report_delivery(&world, &bar, Err(Failure::Final("gone".into()))).await.unwrap();
        for (time, failed) in [("08:59:59", 1), ("09:00:00", 2)] {
            world.go_to(&format!("2026-03-13T{time}+01:00"));
            jobs::sweep(&world).await.unwrap();
            assert_eq!(world.delivered(Channel::Network).await, []);
            assert_eq!(messaging::failed_outgoing(&world, 9).await.unwrap().len(), failed);
        }
        ordering::close_case(&world, line, 1, Verdict::Done, None).await.unwrap();
        let lift = messaging::failed_outgoing(&world, 9).await.unwrap().remove(0);
        messaging::reconsider_outgoing(&world, lift.id, true).await.unwrap();
        assert_eq!(world.delivered(Channel::Network).await[0].content, Content::Network { case: 2 });
    }
}
