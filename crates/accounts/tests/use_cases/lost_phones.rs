//! The bar of a lost phone, when the network does not do as it is asked.

use accounts::{
    CaseStatus, Channel, Content, Failure, NewLine, Verdict, jobs, lines, messaging, ordering,
    staff,
};
use charging::{AccountEvent, Command, LineNumber, Notice, Opening, Service, ServiceOrder};
use chrono::TimeDelta;

use crate::world::{World, euros, number};

const BAR: Command = Command::Order { order: ServiceOrder::Plain(Service::BarLine) };
const LIFT: Command = Command::Lift { service: Service::BarLine, when: None };

/// With 30 € left, and nothing yet delivered.
async fn barred(world: &World) -> LineNumber {
    let mut line = NewLine::new(number(1), Opening::new("prepaid-base"));
    line.profile.email = Some("own@example.org".into());
    let line = world.add(line).await;
    for command in [Command::TopUp { amount: euros("50") }, BAR] {
        world.command(line, command).await.unwrap();
    }
    line
}

testing::on_both! {
    async fn a_bar_that_the_network_fails_holds_and_is_sent_again_and_the_thief_hears_nothing(database) {
        let world = World::on(database).await;
        let line = barred(&world).await;
        let claim = async || messaging::claim_outgoing(&world, Channel::Network, 9).await.unwrap();
        let mut ids = Vec::new();
        for pause in [5, 10, 20] {
            let [sent] = &claim().await[..] else { panic!("one at a time") };
            ids.push(sent.id);
            let open = ordering::case(&world, line, 1).await.unwrap();
            assert_eq!(staff::refund_on(&world, &open, Verdict::Failed).await.unwrap(), euros("0"));
            for _ in 0..2 {
                ordering::close_case(&world, line, 1, Verdict::Failed, Some("HLR busy")).await.unwrap();
            }
            messaging::report_delivery(&world, sent, Ok(())).await.unwrap();
            world.wait(TimeDelta::seconds(pause - 1));
            assert_eq!(claim().await, []);
            world.wait(TimeDelta::seconds(1));
        }
        assert!(ids.is_sorted_by(|a, b| a < b), "a receiver would answer the same id the same way");

        let view = lines::line(&world, line).await.unwrap();
        assert!(view.is_barred() && view.status.awaits(Service::BarLine) && !view.takes_sms());
        assert_eq!(world.credit(line).await, "30.0000");
        assert_eq!(world.delivered(Channel::Sms).await, []);
        let delayed = Content::Notice(Notice::Account { event: AccountEvent::BarDelayed });
        assert_eq!(world.delivered(Channel::Mail).await.iter().filter(|mail| mail.content == delayed).count(), 1);
        let [alert] = &staff::unconfirmed_bars(&world).await.unwrap()[..] else { panic!("one bar") };
        assert_eq!(alert.note.as_deref(), Some("HLR busy"));

        ordering::close_case(&world, line, 1, Verdict::Done, None).await.unwrap();
        assert!(!lines::line(&world, line).await.unwrap().status.awaits(Service::BarLine));
        assert_eq!((claim().await, staff::unconfirmed_bars(&world).await.unwrap()), (vec![], vec![]));
        world.assert_clean().await;
    }

    async fn a_bar_that_does_not_reach_the_network_is_never_given_up(database) {
        let world = World::on(database).await;
        barred(&world).await;
        for pause in [TimeDelta::minutes(11); 20].into_iter().chain([TimeDelta::days(2); 3]) {
            let sent = messaging::claim_outgoing(&world, Channel::Network, 9).await.unwrap().remove(0);
            messaging::report_delivery(&world, &sent, Err(Failure::Passing("503".into()))).await.unwrap();
            world.wait(pause);
            jobs::sweep(&world).await.unwrap();
        }
        assert_eq!(world.delivered(Channel::Network).await.len(), 1);
    }

    async fn a_failed_bar_that_was_lifted_meanwhile_is_refunded(database) {
        let world = World::on(database).await;
        let line = barred(&world).await;
        world.command(line, LIFT).await.unwrap();
        ordering::close_case(&world, line, 1, Verdict::Failed, None).await.unwrap();
        assert_eq!(ordering::case(&world, line, 1).await.unwrap().status, CaseStatus::Failed);
        assert_eq!(world.credit(line).await, "50.0000");
    }

    async fn a_lost_sim_gets_no_sms_that_was_given_up_and_none_on_its_payout(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "50").await;
        let sms = messaging::claim_outgoing(&world, Channel::Sms, 9).await.unwrap().remove(0);
        messaging::report_delivery(&world, &sms, Err(Failure::Final("400".into()))).await.unwrap();
        world.command(line, BAR).await.unwrap();
        assert!(messaging::reconsider_outgoing(&world, sms.id, true).await.is_err());
        world.command(line, Command::Deactivate).await.unwrap();
        assert_eq!(world.delivered(Channel::Sms).await, []);

        world.command(world.prepaid(2, "0").await, Command::Deactivate).await.unwrap();
        assert_eq!(world.delivered(Channel::Sms).await.len(), 1, "a SIM that is not lost is told");
    }
}
