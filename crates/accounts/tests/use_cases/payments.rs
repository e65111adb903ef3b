use std::ops::RangeInclusive;

use accounts::{
    Card, CaseKind, Error, Payment, PaymentEvent, PaymentKind, PaymentRef, lines, messaging,
    payments, staff,
};
use accounts::{PaymentStatus, Reversals, TopUpPlan, Trigger};
use charging::{AccountEvent, Command, LineNumber, Money, Notice};
use futures_util::future::join_all;

use crate::world::{World, book, euros};

fn limits() -> RangeInclusive<Money> {
    euros("5")..=euros("100")
}

fn reversals(taken: &str, undone: &str) -> Reversals {
    Reversals { taken: euros(taken), undone: euros(undone) }
}

fn paid(amount: &str) -> PaymentEvent {
    PaymentEvent {
        status: PaymentStatus::Paid,
        amount: Some(euros(amount)),
        ..PaymentEvent::default()
    }
}

async fn begin(
    world: &World,
    line: LineNumber,
    amount: &str,
    kind: PaymentKind,
) -> accounts::Result<Payment> {
    payments::begin_payment(
        world,
        &lines::line(world, line).await.unwrap(),
        "key",
        (euros(amount), kind),
        &limits(),
    )
    .await
}

async fn with_card(world: &World, digits: i64, plan: TopUpPlan) -> LineNumber {
    let line = world.prepaid(digits, "0").await;
    let payment = begin(world, line, "10", PaymentKind::SavingCard).await.unwrap();
    let card =
        Some(Card { customer: "cus".into(), method: "pm".into(), label: "Visa 4242".into() });
    payments::settle_payment(
        world,
        PaymentRef::Ours(&payment.id),
        &PaymentEvent { card, ..paid("10") },
    )
    .await
    .unwrap();
    payments::plan_top_ups(world, line, Some(plan), &limits()).await.unwrap();
    line
}

/// Runs the job, answers each automatic payment so, and says how many there were.
async fn charge_cards(world: &World, event: &PaymentEvent) -> usize {
    payments::open_automatic_payments(world).await.unwrap();
    payments::open_automatic_payments(world).await.unwrap();
    let mut due = payments::payments_to_ask_about(world, 9).await.unwrap();
    due.retain(|payment| payment.status() == PaymentStatus::Open);
    for payment in &due {
        payments::settle_payment(world, PaymentRef::Ours(&payment.id), event).await.unwrap();
    }
    due.len()
}

async fn times_told(world: &World, line: LineNumber, event: AccountEvent) -> usize {
    messaging::notices(world, line, None, 99)
        .await
        .unwrap()
        .iter()
        .filter(|stored| stored.notice == Notice::Account { event })
        .count()
}

testing::on_both! {
    async fn news_in_any_order_and_any_number_of_times_end_the_same(database) {
        let world = World::on(database).await;
        let event = [
            paid("50"),
            PaymentEvent::ended(),
            PaymentEvent { refunds: reversals("5", "0"), ..PaymentEvent::default() },
            PaymentEvent { refunds: reversals("17", "5"), ..PaymentEvent::default() },
            PaymentEvent { chargebacks: reversals("38", "0"), ..PaymentEvent::default() },
            PaymentEvent { chargebacks: reversals("38", "38"), ..PaymentEvent::default() },
        ];
        for (digits, order) in (1..).zip([[0, 1, 2, 3, 4, 5], [5, 4, 3, 2, 1, 0], [1, 3, 0, 5, 2, 4], [4, 0, 2, 1, 5, 3]]) {
            let line = world.prepaid(digits, "0").await;
            let payment = begin(&world, line, "50", PaymentKind::Once).await.unwrap();
            for which in order {
                let thrice = (0..3).map(|_| payments::settle_payment(&world, PaymentRef::Ours(&payment.id), &event[which]));
                assert!(join_all(thrice).await.iter().all(Result::is_ok));
            }
            assert_eq!(world.credit(line).await, "38.0000", "{order:?}");
        }
        world.assert_clean().await;
    }

    async fn only_the_amount_that_was_asked_for_is_credited(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "0").await;
        for amount in ["4.99", "100.01", "10.001"] {
            assert!(matches!(begin(&world, line, amount, PaymentKind::Once).await, Err(Error::AmountOutside { .. })));
        }
        let payment = begin(&world, line, "10", PaymentKind::Once).await.unwrap();
        assert_eq!(begin(&world, line, "10", PaymentKind::Once).await.unwrap(), payment);
        assert!(payments::settle_payment(&world, PaymentRef::Ours(&payment.id), &paid("1")).await.is_err());
        assert_eq!(world.credit(line).await, "0.0000");
    }

    async fn money_for_a_line_that_has_ended_goes_to_staff(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "0").await;
        let payment = begin(&world, line, "10", PaymentKind::Once).await.unwrap();
        world.command(line, Command::Deactivate).await.unwrap();
        for _ in 0..2 {
            payments::settle_payment(&world, PaymentRef::Ours(&payment.id), &paid("10")).await.unwrap();
        }
        let matters: Vec<_> = staff::open_cases(&world, 9).await.unwrap().into_iter().map(|case| case.matter).collect();
        assert_eq!(matters, [CaseKind::UnplacedPayment { payment: payment.id, amount: euros("10") }]);
        world.assert_clean().await;
    }

    async fn the_cases_for_an_unplaced_payment_follow_what_the_provider_returns(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "0").await;
        let payment = begin(&world, line, "10", PaymentKind::Once).await.unwrap();
        world.command(line, Command::Deactivate).await.unwrap();
        for (taken, undone, open) in [("0", "0", &["10"][..]), ("4", "0", &["6"]), ("10", "0", &[]), ("10", "6", &["6"])] {
            let event = PaymentEvent { refunds: reversals(taken, undone), ..paid("10") };
            payments::settle_payment(&world, PaymentRef::Ours(&payment.id), &event).await.unwrap();
            let found = staff::open_cases(&world, 9).await.unwrap().into_iter().map(|case| case.matter);
            let expected = open.iter().map(|amount| CaseKind::UnplacedPayment { payment: payment.id.clone(), amount: euros(amount) });
            assert_eq!(Vec::from_iter(found), Vec::from_iter(expected), "{taken} {undone}");
            world.assert_clean().await;
        }
        world.raw("DELETE FROM cases").await.unwrap();
        assert!(accounts::jobs::audit(&world).await.unwrap().findings[0].message.contains("never booked"));
    }

    async fn a_chargeback_that_format_1_took_for_undone_is_corrected_by_the_next_answer(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "0").await;
        let payment = begin(&world, line, "50", PaymentKind::Once).await.unwrap();
        let settle = async |undone| {
            let event = PaymentEvent { refunds: reversals("10", "0"), chargebacks: reversals("50", undone), ..paid("50") };
            payments::settle_payment(&world, PaymentRef::Ours(&payment.id), &event).await.unwrap();
            world.credit(line).await
        };
        assert_eq!(settle("50").await, "40.0000");
        assert_eq!(settle("10").await, "40.0000", "an answer that was overtaken changes nothing");
        world.raw(r#"UPDATE payments SET state = replace(state, 'summed":true', 'summed":false')"#).await.unwrap();
        assert_eq!(settle("10").await, "0.0000");
    }

    async fn automatic_top_up_stops_at_the_monthly_ceiling(database) {
        let world = World::on(database).await;
        let plan = TopUpPlan { trigger: Trigger::Under(euros("100")), amount: euros("20"), ceiling: euros("50") };
        let line = with_card(&world, 1, plan).await;
        for expected in [1, 1, 0, 0] {
            assert_eq!(charge_cards(&world, &paid("20")).await, expected);
        }
        assert_eq!((world.credit(line).await, times_told(&world, line, AccountEvent::CeilingReached).await), ("50.0000".into(), 1));
        world.go_to("2026-04-01T00:00:00+02:00");
        assert_eq!(charge_cards(&world, &paid("20")).await, 1);
    }

    async fn the_rule_tops_up_for_an_add_on_and_the_line_counts_on_it_while_it_is_there(database) {
        let world = World::on(database).await;
        let line = with_card(&world, 1, TopUpPlan { trigger: Trigger::BeforeRenewal, amount: euros("10"), ceiling: euros("10") }).await;
        let status = async || accounts::lines::line(&world, line).await.unwrap().status;
        world.command(line, book("extra-intl")).await.unwrap();
        world.command(line, book("extra-data")).await.unwrap();
        assert_eq!(status().await.forecast.cover(), charging::Cover::AutoTopUp);
        world.go_to("2026-04-06T09:00:00+02:00");
        assert_eq!(charge_cards(&world, &paid("10")).await, 1);
        world.go_to("2026-04-08T09:00:00+02:00");
        assert_eq!(world.credit(line).await, "6.8000");
        assert!(matches!(status().await.top_up_state(), Some(charging::TopUpState::AtCeiling { .. })));
        payments::forget_card(&world, line).await.unwrap();
        assert_eq!(status().await.top_up_state(), None);
    }

    async fn a_line_that_was_stored_without_its_rule_learns_of_it(database) {
        let world = World::on(database).await;
        let plan = TopUpPlan { trigger: Trigger::BeforeRenewal, amount: euros("10"), ceiling: euros("50") };
        let (first, second) = (with_card(&world, 1, plan).await, world.prepaid(2, "0").await);
        world.raw(&format!("UPDATE auto_top_ups SET line = {} WHERE line = {}", second.key(), first.key())).await.unwrap();
        payments::open_automatic_payments(&world).await.unwrap();
        let rule = accounts::lines::line(&world, second).await.unwrap().status.forecast.rule;
        assert_eq!(rule.map(|rule| rule.plan), Some(plan));
    }

    async fn a_declined_card_is_told_and_not_tried_again(database) {
        let world = World::on(database).await;
        let line = with_card(&world, 1, TopUpPlan { trigger: Trigger::BeforeRenewal, amount: euros("10"), ceiling: euros("50") }).await;
        world.command(line, book("start")).await.unwrap();
        let declined = PaymentEvent::declined();
        for (time, expected) in [("06T08:59:59", 0), ("06T09:00:00", 1), ("08T09:00:00", 0)] {
            world.go_to(&format!("2026-04-{time}+02:00"));
            assert_eq!(charge_cards(&world, &declined).await, expected, "{time}");
        }
        assert_eq!(times_told(&world, line, AccountEvent::CardDeclined).await, 1);
    }

    async fn a_bad_line_rule_or_payment_holds_up_no_other_top_up(database) {
        let world = World::on(database).await;
        let plan = TopUpPlan { trigger: Trigger::Under(euros("100")), amount: euros("20"), ceiling: euros("50") };
        let mut lines = Vec::new();
        for digits in 1..=4 {
            lines.push(with_card(&world, digits, plan).await);
        }
        for (table, line) in ["lines", "auto_top_ups", "payments"].into_iter().zip(&lines) {
            world.raw(&format!("UPDATE {table} SET state = '!' WHERE line = {}", line.key())).await.unwrap();
        }
        world.raw("UPDATE payments SET ask = 0 WHERE state = '!'").await.unwrap();
        assert!(matches!(payments::open_automatic_payments(&world).await, Err(Error::Corrupt(_))));
        assert_eq!(payments::payments_to_ask_about(&world, 1).await.unwrap(), []);
        assert_eq!(payments::payments_to_ask_about(&world, 1).await.unwrap()[0].line, lines[3]);
    }
}
