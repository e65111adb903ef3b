use accounts::{
    Accounts, Channel, Clock, Content, Error, KeySource, NewLine, auth, lines, ordering, payments,
    staff,
};
use accounts::{Purpose, Recipient, Setup, SignIn};
use charging::{Opening, Refusal};
use futures_util::FutureExt;
use futures_util::future::join_all;

use crate::world::{World, at, book, euros, number, setup};

const PASSWORD: &str = "correct horse battery";

fn with_secrets(digits: i64) -> NewLine {
    let opening = Opening { taken_over: true, credit: euros("5"), ..Opening::new("prepaid-base") };
    NewLine {
        puk: Some("87654321".into()),
        password: Some(PASSWORD.into()),
        ..NewLine::new(number(digits), opening)
    }
}

testing::on_both! {
    async fn a_voucher_is_used_once_when_many_try_at_once(database) {
        let world = World::on(database).await;
        let code = payments::issue_vouchers(&world, euros("20"), 1).await.unwrap().remove(0);
        let mut tries = Vec::new();
        for digits in 1..=6 {
            tries.push((world.prepaid(digits, "0").await, world.fresh_key()));
        }
        let spaced = code.replace('-', " ");
        let done = join_all(tries.iter().map(|(line, id)| payments::redeem_voucher(&world, *line, id, &spaced, "here"))).await;
        assert_eq!(done.iter().filter(|done| matches!(done, Err(Error::VoucherUsed))).count(), 5);

        let (line, id) = &tries[done.iter().position(Result::is_ok).unwrap()];
        assert!(payments::redeem_voucher(&world, *line, id, &code, "here").await.unwrap().1.repeated);
        assert_eq!(world.credit(*line).await, "20.0000");
        world.assert_clean().await;
    }

    async fn a_voucher_wakes_a_reserved_package(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "10").await;
        world.command(line, book("start")).await.unwrap();
        world.go_to("2026-04-20T09:00:00+02:00");
        let code = payments::issue_vouchers(&world, euros("10"), 1).await.unwrap().remove(0);
        let (_, done) = payments::redeem_voucher(&world, line, &world.fresh_key(), &code, "here").await.unwrap();
        assert_eq!(done.receipt.reactivated.as_deref(), Some("start"));
    }

    async fn a_refused_top_up_leaves_the_voucher_good(database) {
        let world = World::on(database).await;
        let line = world.add(NewLine::new(number(1), Opening { registered: false, ..Opening::new("prepaid-base") })).await;
        let code = payments::issue_vouchers(&world, euros("20"), 1).await.unwrap().remove(0);
        let refused = payments::redeem_voucher(&world, line, &world.fresh_key(), &code, "here").await;
        assert!(matches!(refused, Err(Error::Refused(Refusal::Unregistered))));
        assert!(payments::is_voucher_good(&world, &code).await.unwrap());
    }

    async fn guessing_vouchers_is_stopped_for_a_while(database) {
        let world = World::on(database).await;
        let (line, id) = (world.prepaid(1, "0").await, world.fresh_key());
        let code = payments::issue_vouchers(&world, euros("20"), 1).await.unwrap().remove(0);
        let guesses = join_all((0..8).map(|_| payments::redeem_voucher(&world, line, &id, "1111", "here"))).await;
        assert_eq!(guesses.iter().filter(|guess| matches!(guess, Err(Error::UnknownVoucher))).count(), 5);
        let stopped = payments::redeem_voucher(&world, line, &id, &code, "elsewhere").await;
        assert!(matches!(stopped, Err(Error::TooManyAttempts { retry_at }) if retry_at == at("2026-03-10T09:15:00+01:00")));

        world.go_to("2026-03-10T09:15:00+01:00");
        payments::redeem_voucher(&world, line, &id, &code, "here").await.unwrap();
    }

    async fn a_guesser_is_stopped_and_the_customer_is_not(database) {
        let world = World::on(database).await;
        let line = world.add(with_secrets(1)).await;
        for _ in 0..5 {
            assert!(matches!(auth::check_password(&world, line, "guess", "guesser").await, Err(Error::WrongCredentials)));
        }
        assert!(matches!(auth::check_password(&world, line, PASSWORD, "guesser").await, Err(Error::TooManyAttempts { .. })));
        auth::check_password(&world, line, PASSWORD, "customer").await.unwrap();
        assert!(matches!(auth::check_password(&world, number(2), PASSWORD, "customer").await, Err(Error::WrongCredentials)));
    }

    async fn the_puk_is_shown_for_a_day_after_its_fee(database) {
        let world = World::on(database).await;
        let line = world.add(with_secrets(1)).await;
        let puk = async || ordering::puk(&world, &lines::line(&world, line).await.unwrap()).await;
        assert!(matches!(puk().await, Err(Error::PukNotOrdered)));
        ordering::order_puk(&world, line, world.fresh_key(), euros("3")).await.unwrap();
        assert_eq!((puk().await.unwrap(), world.credit(line).await), ("87654321".into(), "2.0000".into()));
        world.go_to("2026-03-11T09:00:00+01:00");
        assert!(matches!(puk().await, Err(Error::PukNotOrdered)));
    }

    async fn a_puk_that_is_not_on_file_costs_nothing(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "5").await;
        assert!(matches!(ordering::order_puk(&world, line, world.fresh_key(), euros("3")).await, Err(Error::NoPuk)));
        assert_eq!(world.credit(line).await, "5.0000");
    }

    async fn the_database_alone_gives_no_secret_away(database) {
        let world = World::on(database).await;
        let line = world.add(with_secrets(1)).await;
        let code = payments::issue_vouchers(&world, euros("20"), 1).await.unwrap().remove(0);
        let sign_in = SignIn { line: Some(line), expires: at("2027-01-01T00:00:00Z"), data: "{}".into() };
        auth::create_sign_in(&world, "the-cookie", &sign_in).await.unwrap();
        let token = auth::create_personal_token(&world, line, "widget").await.unwrap();
        let challenge = auth::send_code(&world, line, Purpose::SignIn, Recipient::Sim, "here").await.unwrap();
        let sent = world.delivered(Channel::Sms).await.pop().unwrap();
        let Content::Code { code: sms_code, .. } = sent.content else { panic!("{sent:?}") };
        ordering::order_hotline_password(&world, line, world.fresh_key(), euros("3"), "edelweiss").await.unwrap();
        let staff = staff::set_up_staff(&world, "desk", None).await.unwrap();
        let at_the_desk = staff::begin_staff_sign_in(&world, "desk").await.unwrap();

        let stored = world.all_text().await;
        assert!(stored.contains("widget") && stored.contains("$argon2id$"), "not all tables were read");
        let customers = ["87654321", PASSWORD, "edelweiss", "the-cookie", &token, &challenge, &sms_code];
        let operators = [&code, &code.replace('-', ""), &staff.password, &staff.totp_secret, &at_the_desk];
        for secret in customers.into_iter().chain(operators.map(String::as_str)) {
            assert!(!stored.contains(secret), "{secret}");
        }

        let key = KeySource::Given("00".repeat(32));
        let stranger = Accounts::open(Setup { key, ..setup(&world.database, &Clock::system()) }).await.unwrap();
        assert!(stranger.keys().await.unwrap_err().to_string().contains("is not this database's"));
    }

    async fn sign_ins_that_are_asked_for_at_once_each_get_their_own_line(database) {
        let world = World::on(database).await;
        let mut expected = vec![("nobody".to_owned(), None)];
        for digits in 1..=40 {
            let line = Some(world.prepaid(digits, "0").await);
            let sign_in = SignIn { line, expires: at("2027-01-01T00:00:00Z"), data: "{}".into() };
            auth::create_sign_in(&world, &digits.to_string(), &sign_in).await.unwrap();
            expected.extend([(digits.to_string(), line), (digits.to_string(), line)]);
        }
        // Whoever asks first and goes away takes nobody along.
        assert!(auth::sign_in_with_line(&world, "1").now_or_never().is_none_or(|found| found.is_ok()));
        let found = join_all(expected.iter().map(|(id, _)| auth::sign_in_with_line(&world, id))).await;
        for ((id, line), found) in expected.iter().zip(found) {
            assert_eq!(found.unwrap().map(|(_, view)| view.number), *line, "{id}");
        }
    }

    async fn an_ended_sign_in_does_not_come_back(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "0").await;
        let sign_in = SignIn { line: Some(line), expires: at("2027-01-01T00:00:00Z"), data: "{}".into() };
        assert!(auth::create_sign_in(&world, "id", &sign_in).await.unwrap());
        assert_eq!(auth::sign_in_with_line(&world, "id").await.unwrap().unwrap().1.number, line);
        auth::end_sign_in(&world, "id").await.unwrap();
        auth::update_sign_in(&world, "id", &sign_in).await.unwrap();
        assert!(auth::sign_in_with_line(&world, "id").await.unwrap().is_none());
    }
}
