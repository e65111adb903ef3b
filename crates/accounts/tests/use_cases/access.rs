use accounts::{
    AuthMethod, Channel, Content, Error, NewLine, Purpose, Recipient, Role, SignIn, Verdict, auth,
    lines, ordering,
};
use charging::{Command, LineNumber, Opening, Party, Service, ServiceOrder};

use crate::world::{World, at, euros, number};

const OWN: &str = "Marillenknödel im Juli";
const THIEFS: &str = "mine now, thank you";

async fn code_on(world: &World, channel: Channel) -> Option<String> {
    world.delivered(channel).await.into_iter().rev().find_map(|message| match message.content {
        Content::Code { code, .. } => Some(code),
        _ => None,
    })
}

async fn with_email(world: &World) -> LineNumber {
    let mut line = NewLine::new(number(1), Opening::new("prepaid-base"));
    line.profile.email = Some("own@example.org".into());
    world.add(line).await
}

fn is_wrong<T>(result: accounts::Result<T>) -> bool {
    matches!(result, Err(Error::WrongCode))
}

testing::on_both! {
    async fn a_code_is_good_once_for_its_purpose_and_for_ten_minutes(database) {
        let world = World::on(database).await;
        let line = with_email(&world).await;
        let challenge = auth::send_code(&world, line, Purpose::SignIn, Recipient::Sim, "here").await.unwrap();
        let code = code_on(&world, Channel::Sms).await.unwrap();
        assert!(is_wrong(auth::check_code(&world, &challenge, &code, Purpose::AddLine).await));
        assert_eq!(auth::check_code(&world, &challenge, &code, Purpose::SignIn).await.unwrap(), (line, AuthMethod::Sms));
        assert!(is_wrong(auth::check_code(&world, &challenge, &code, Purpose::SignIn).await));

        let challenge = auth::send_code(&world, line, Purpose::SignIn, Recipient::ConfirmedEmail, "here").await.unwrap();
        let code = code_on(&world, Channel::Mail).await.unwrap();
        world.go_to("2026-03-10T09:10:00+01:00");
        assert!(is_wrong(auth::check_code(&world, &challenge, &code, Purpose::SignIn).await));
    }

    async fn a_new_password_voids_the_codes_that_were_sent_before(database) {
        let world = World::on(database).await;
        let line = with_email(&world).await;
        let challenge = auth::send_code(&world, line, Purpose::SignIn, Recipient::Sim, "here").await.unwrap();
        let code = code_on(&world, Channel::Sms).await.unwrap();
        auth::set_password(&world, line, OWN, AuthMethod::Mail, "").await.unwrap();
        assert!(is_wrong(auth::check_code(&world, &challenge, &code, Purpose::SignIn).await));
    }

    async fn five_guesses_end_a_code_and_five_codes_an_hour(database) {
        let world = World::on(database).await;
        let line = with_email(&world).await;
        let challenge = auth::send_code(&world, line, Purpose::SignIn, Recipient::Sim, "here").await.unwrap();
        let code = code_on(&world, Channel::Sms).await.unwrap();
        for guess in ["", "1", "2", "3", "4", &code] {
            assert!(is_wrong(auth::check_code(&world, &challenge, guess, Purpose::SignIn).await));
        }
        // A number that does not exist meets the same limit, and so cannot be told from one that does.
        for _ in 0..5 {
            auth::send_code(&world, number(9), Purpose::SignIn, Recipient::Sim, "here").await.unwrap();
        }
        let sixth = auth::send_code(&world, number(9), Purpose::SignIn, Recipient::Sim, "here").await;
        assert!(matches!(sixth, Err(Error::TooManyAttempts { .. })));
        assert_eq!(code_on(&world, Channel::Sms).await, None);
    }

    async fn many_addresses_neither_run_up_the_bill_nor_use_up_the_customers_codes(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "0").await;
        for kind in ["stranger", "own"] {
            for count in 0..16 {
                let requester = format!("{kind} {count}");
                if kind == "own" {
                    auth::know(&world, line, &requester).await.unwrap();
                }
                let sent = auth::send_code(&world, line, Purpose::SignIn, Recipient::Sim, &requester).await;
                assert_eq!(sent.is_ok(), count < 15, "{requester}");
            }
        }
    }

    async fn one_stranger_cannot_use_up_a_lines_codes(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "0").await;
        for count in 0..15 {
            let sent = auth::send_code(&world, line, Purpose::SignIn, Recipient::Sim, "stranger").await;
            assert_eq!(sent.is_ok(), count < 10, "{count}");
            world.wait(chrono::TimeDelta::hours(1));
        }
        auth::send_code(&world, line, Purpose::SignIn, Recipient::Sim, "customer").await.unwrap();
    }

    async fn a_new_password_and_a_bar_make_strangers_of_known_browsers(database) {
        let world = World::on(database).await;
        let (line, other) = (with_email(&world).await, world.prepaid(2, "0").await);
        for known in [line, other] {
            auth::know(&world, known, "thief").await.unwrap();
        }
        auth::issue_password(&world, line).await.unwrap();
        assert!(!auth::knows(&world, line, "thief").await.unwrap());
        auth::know(&world, line, "thief").await.unwrap();
        ordering::bar_line(&world, line, world.fresh_key(), None, (None, "")).await.unwrap();
        assert!(!auth::knows(&world, line, "thief").await.unwrap());
        assert!(auth::knows(&world, other, "thief").await.unwrap());
    }

    async fn barring_undoes_what_a_thief_did_with_the_sim(database) {
        let world = World::on(database).await;
        let (line, thief) = (with_email(&world).await, world.prepaid(2, "0").await);
        let sign_in = SignIn { line: Some(line), expires: at("2027-01-01T00:00:00Z"), data: String::new() };
        auth::create_sign_in(&world, "thief", &sign_in).await.unwrap();
        auth::set_password(&world, line, THIEFS, AuthMethod::Sms, "thief").await.unwrap();
        let to = Recipient::NewEmail("thief@example.org".into());
        let challenge = auth::send_code(&world, line, Purpose::NewEmail, to, "thief").await.unwrap();
        let code = code_on(&world, Channel::Mail).await.unwrap();
        auth::confirm_email(&world, line, &challenge, &code, AuthMethod::Password).await.unwrap();
        auth::add_line(&world, thief, line, AuthMethod::Mail).await.unwrap();
        let token = auth::create_personal_token(&world, line, "spy").await.unwrap();
        let challenge = auth::send_code(&world, line, Purpose::SignIn, Recipient::Sim, "thief").await.unwrap();
        let code = code_on(&world, Channel::Sms).await.unwrap();

        ordering::bar_line(&world, line, world.fresh_key(), None, (None, "")).await.unwrap();
        assert!(is_wrong(auth::check_code(&world, &challenge, &code, Purpose::SignIn).await));
        assert!(matches!(auth::check_password(&world, line, THIEFS, "thief").await, Err(Error::WrongCredentials)));
        assert_eq!(lines::line(&world, line).await.unwrap().profile.email.as_deref(), Some("own@example.org"));
        assert!(auth::sign_in_with_line(&world, "thief").await.unwrap().is_none());
        assert_eq!(auth::token(&world, &token).await.unwrap(), None);
        assert_eq!(auth::shared_with(&world, line).await.unwrap(), []);
        auth::send_code(&world, line, Purpose::SignIn, Recipient::Sim, "thief").await.unwrap();
        assert_eq!(world.delivered(Channel::Sms).await, []);
        assert!(is_wrong(auth::set_password(&world, line, THIEFS, AuthMethod::Sms, "thief").await));
    }

    async fn barring_cancels_no_order_and_the_owner_withdraws_one_that_has_not_gone_out(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "100").await;
        let order = async |service| world.command(line, Command::Order { order: ServiceOrder::Plain(service) }).await.unwrap();
        order(Service::SimSwap).await;
        ordering::close_case(&world, line, 1, Verdict::Done, None).await.unwrap();
        world.go_to("2026-03-13T09:00:00+01:00");
        for service in [Service::CustomerPassword, Service::Esim] {
            order(service).await;
        }
        world.delivered(Channel::Network).await;
        for service in [Service::SimSwap, Service::BarPremium] {
            order(service).await;
        }
        let unbarred = lines::line(&world, line).await.unwrap();
        assert!(matches!(ordering::withdraw_suspect_order(&world, &unbarred, 4).await, Err(Error::NotFound(_))));

        ordering::bar_line(&world, line, world.fresh_key(), None, (None, "")).await.unwrap();
        let view = lines::line(&world, line).await.unwrap();
        let suspects = ordering::suspect_orders(&world, &view).await.unwrap();
        assert_eq!(Vec::from_iter(suspects.iter().map(|suspect| (suspect.case.number, suspect.can_withdraw))), [(4, true), (3, false), (2, false)]);
        for (case, withdrawn) in [(1, false), (2, false), (3, false), (4, true), (4, false), (5, false), (6, false)] {
            assert_eq!(ordering::withdraw_suspect_order(&world, &view, case).await.is_ok(), withdrawn, "{case}");
        }
        assert_eq!(lines::line(&world, line).await.unwrap().status.credit, view.status.credit.map(|before| before + euros("10")));
        let sent = Vec::from_iter(world.delivered(Channel::Network).await.into_iter().map(|outgoing| outgoing.content));
        assert_eq!(sent, [5, 6].map(|case| Content::Network { case }));
        world.assert_clean().await;
    }

    async fn whoever_bars_the_line_keeps_their_way_in(database) {
        let world = World::on(database).await;
        let line = with_email(&world).await;
        auth::set_password(&world, line, OWN, AuthMethod::Sms, "").await.unwrap();
        ordering::bar_line(&world, line, world.fresh_key(), Some(euros("20")), (Some(AuthMethod::Password), "")).await.unwrap();
        auth::check_password(&world, line, OWN, "here").await.unwrap();
        world.command(line, Command::Lift { service: Service::BarLine, when: None }).await.unwrap();
    }

    async fn a_thief_does_not_keep_a_password_by_barring_and_lifting(database) {
        let world = World::on(database).await;
        let line = with_email(&world).await;
        auth::set_password(&world, line, THIEFS, AuthMethod::Sms, "").await.unwrap();
        ordering::bar_line(&world, line, world.fresh_key(), None, (Some(AuthMethod::Password), "")).await.unwrap();
        world.command(line, Command::Lift { service: Service::BarLine, when: None }).await.unwrap();
        ordering::bar_line(&world, line, world.fresh_key(), None, (None, "")).await.unwrap();
        assert!(!auth::has_password(&world, line).await.unwrap());
    }

    async fn the_operators_password_takes_a_barred_line_back_from_a_thief(database) {
        let world = World::on(database).await;
        let (line, thief) = (with_email(&world).await, world.prepaid(2, "0").await);
        auth::issue_password(&world, line).await.unwrap();
        assert!(lines::line(&world, line).await.unwrap().profile.email.is_some(), "it is not barred yet");
        auth::set_password(&world, line, THIEFS, AuthMethod::Sms, "").await.unwrap();
        ordering::bar_line(&world, line, world.fresh_key(), None, (Some(AuthMethod::Password), "")).await.unwrap();
        let to = Recipient::NewEmail("thief@example.org".into());
        let challenge = auth::send_code(&world, line, Purpose::NewEmail, to, "thief").await.unwrap();
        let code = code_on(&world, Channel::Mail).await.unwrap();
        auth::confirm_email(&world, line, &challenge, &code, AuthMethod::Password).await.unwrap();
        auth::add_line(&world, thief, line, AuthMethod::Password).await.unwrap();
        let token = auth::create_personal_token(&world, line, "spy").await.unwrap();

        world.go_to("2026-03-20T09:00:00+01:00");
        let issued = auth::issue_password(&world, line).await.unwrap();
        auth::check_password(&world, line, &issued, "here").await.unwrap();
        assert!(matches!(auth::check_password(&world, line, THIEFS, "thief").await, Err(Error::WrongCredentials)));
        assert_eq!((lines::line(&world, line).await.unwrap().profile.email, auth::token(&world, &token).await.unwrap()), (None, None));
        assert_eq!(auth::shared_with(&world, line).await.unwrap(), []);
    }

    async fn a_short_or_guessable_password_is_refused(database) {
        let world = World::on(database).await;
        let line = with_email(&world).await;
        let set = async |password| auth::set_password(&world, line, password, AuthMethod::Mail, "").await;
        assert!(matches!(set("elf Zeichen").await, Err(Error::PasswordLength { least: 12, .. })));
        for password in ["123456789012", "Passwort1234!", "qwertzuiop12", "0676 1000001 ab", "aaaaaaaaaaaaaaaa"] {
            assert!(matches!(set(password).await, Err(Error::PasswordGuessable)), "{password}");
        }
        assert!(!auth::has_password(&world, line).await.unwrap());
    }

    async fn a_breached_password_or_the_own_name_is_refused_but_one_taken_over_still_works(database) {
        let world = World::on(database).await;
        let mut line = NewLine::new(number(1), Opening::new("prepaid-base"));
        (line.profile.name, line.password) = (Some("Walburga Örnek".into()), Some("manchesterunited".into()));
        let line = world.add(line).await;
        let set = async |password| auth::set_password(&world, line, password, AuthMethod::Password, "").await;
        for password in ["manchesterunited", "dfg5Fhg5VGFh1", "HappyNewYear", "Schmetterling2026!", "monkeymonkey", "ÖrnekWalburga71"] {
            assert!(matches!(set(password).await, Err(Error::PasswordGuessable)), "{password}");
        }
        auth::check_password(&world, line, "manchesterunited", "here").await.unwrap();
        for password in ["monkey lantern Walburga", "8472#91a!2038$", "äöüäöüßéèê€µ"] {
            set(password).await.unwrap();
        }
    }

    async fn a_manager_reaches_the_company_and_an_employee_their_own_line(database) {
        let world = World::on(database).await;
        let company = Party { name: "Muster GmbH".into(), address: "Weg 1".into(), vat_id: None };
        for digits in [1, 2] {
            let line = NewLine::new(number(digits), Opening::new("business-small-vpn"));
            world.add(NewLine { company: Some(company.clone()), ..line }).await;
        }
        lines::set_manages_company(&world, number(1), true).await.unwrap();
        let (family, stranger) = (world.prepaid(3, "0").await, world.prepaid(4, "40").await);
        auth::add_line(&world, number(1), family, AuthMethod::Sms).await.unwrap();
        // Typing the company's name does not make anyone a part of it.
        let postpaid = ("business-small-vpn".into(), &company);
        ordering::order_postpaid(&world, stranger, world.fresh_key(), euros("35.988"), postpaid).await.unwrap();

        let reach = async |digits| {
            let reach = auth::reach(&world, &lines::line(&world, number(digits)).await.unwrap()).await.unwrap();
            reach.into_iter().map(|reach| (reach.number, reach.role)).collect::<Vec<_>>()
        };
        assert_eq!(reach(1).await, [(number(1), Role::Own), (number(2), Role::Managed), (family, Role::Added)]);
        for digits in [2, 3, 4] {
            assert_eq!(reach(digits).await, [(number(digits), Role::Own)]);
        }
        let employee = lines::line(&world, number(2)).await.unwrap();
        assert!(matches!(auth::line_for(&world, &employee, number(1)).await, Err(Error::NoSuchLine(_))));
        assert!(!employee.may_manage(&employee));
    }

    async fn a_token_is_revoked_by_its_own_line_alone(database) {
        let world = World::on(database).await;
        let (line, other) = (world.prepaid(1, "0").await, world.prepaid(2, "0").await);
        let secret = auth::create_personal_token(&world, line, "widget").await.unwrap();
        let token = auth::token(&world, &secret).await.unwrap().unwrap();
        assert_eq!((auth::tokens(&world, Some(line)).await.unwrap(), auth::tokens(&world, None).await.unwrap()), (vec![token.clone()], vec![]));
        assert!(auth::revoke_token(&world, Some(other), token.id).await.is_err());
        auth::revoke_token(&world, Some(line), token.id).await.unwrap();
        assert_eq!(auth::token(&world, &secret).await.unwrap(), None);
    }
}
