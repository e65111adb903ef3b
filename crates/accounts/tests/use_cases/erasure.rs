//! An erased person is looked for in the whole database as its schema describes it, so these tests
//! also cover tables that are newer than they are.

use std::collections::BTreeSet;

use accounts::{
    AuthMethod, NewLine, Purpose, Recipient, SignIn, auth, billing, lines, ordering, payments,
    staff,
};
use charging::{Command, LineNumber, Opening, Party};
use chrono::TimeDelta;

use crate::retention::retain;
use crate::world::{START, World, call, euros, number, usage};

const IBAN: &str = "AT611904300234573201";
const OTHER_IBAN: &str = "DE89370400440532013000";
/// Her number without its country, her name, and what else is hers alone.
const TRACES: [&str; 5] = ["6761000001", "Walburga", "walburga@", "Amselweg", IBAN];

impl World {
    /// Each table with each of its columns, and whether a new row must give it a value.
    async fn columns(&self) -> Vec<(String, String, bool)> {
        let query = if self.database.is_sqlite() {
            r#"SELECT t.name || ' ' || c.name || ' ' || (c."notnull" AND c.dflt_value IS NULL)
               FROM sqlite_master t, pragma_table_info(t.name) c WHERE t.type = 'table'"#
        } else {
            "SELECT concat_ws(' ', table_name, column_name,
                 CAST(is_nullable = 'NO' AND column_default IS NULL AND is_identity = 'NO' AS INTEGER))
             FROM information_schema.columns WHERE table_schema = current_schema()"
        };
        let column = |text: String| {
            let [table, column, required] = text.split(' ').collect::<Vec<_>>()[..] else {
                panic!("{text}")
            };
            (table.into(), column.into(), required == "1")
        };
        self.texts(query).await.into_iter().map(column).collect()
    }

    /// Each `table.column` that holds one of the texts, whatever its type. PostgreSQL gives bytes
    /// in hex.
    async fn places_of(&self, texts: &[&str]) -> BTreeSet<String> {
        let patterns = texts.iter().flat_map(|text| [text.to_string(), hex::encode(text)]);
        let patterns = Vec::from_iter(patterns);
        let searches = self.columns().await.into_iter().map(|(table, column, _)| {
            let holds = |text| format!(r#"CAST("{column}" AS TEXT) LIKE '%{text}%'"#);
            let holds = Vec::from_iter(patterns.iter().map(holds)).join(" OR ");
            format!("SELECT CAST('{table}.{column}' AS TEXT) FROM {table} WHERE {holds}")
        });
        let mut places = BTreeSet::new();
        for some in Vec::from_iter(searches).chunks(100) {
            places.extend(self.texts(&some.join(" UNION ")).await);
        }
        places
    }

    /// Makes up a row in every table that has a `line` and nothing of this one yet.
    async fn fill_other_tables(&self, line: LineNumber) {
        let (columns, key) = (self.columns().await, line.key().to_string());
        let filled = self.places_of(&[&key]).await;
        for (table, ..) in columns.iter().filter(|(_, column, _)| column == "line") {
            if filled.contains(&format!("{table}.line")) {
                continue;
            }
            let others = columns
                .iter()
                .filter(|(own, column, required)| own == table && column != "line" && *required);
            let (names, values): (String, String) =
                others.map(|(_, column, _)| (format!(r#", "{column}""#), ", '1'")).unzip();
            let insert = format!("INSERT INTO {table} (line{names}) VALUES ({key}{values})");
            self.raw(&insert).await.unwrap();
        }
    }

    async fn pay_out(&self, line: LineNumber, account: (&str, &str)) {
        self.command(line, Command::Deactivate).await.unwrap();
        ordering::order_payout(self, line, self.fresh_key(), euros("14.90"), account)
            .await
            .unwrap();
    }
}

testing::on_both! {
    async fn an_erased_person_is_in_no_column_of_any_table(database) {
        let world = World::on(database).await;
        let mut new = NewLine::new(number(1), Opening::new("prepaid-base"));
        (new.profile.name, new.profile.email) = (Some("Walburga Örnek".into()), Some("walburga@example.org".into()));
        let (line, relative, neighbour) = (world.add(new).await, world.prepaid(2, "0").await, world.prepaid(3, "50").await);
        let voucher = payments::issue_vouchers(&world, euros("200"), 1).await.unwrap().remove(0);
        payments::redeem_voucher(&world, line, &world.fresh_key(), &voucher, "here").await.unwrap();
        world.rate(&[usage("a", line, call(START, "06641111111", 60))]).await;
        for (holder, added) in [(line, relative), (relative, line)] {
            auth::add_line(&world, holder, added, AuthMethod::Sms).await.unwrap();
        }
        let company = Party { name: "Walburga Örnek e.U.".into(), address: "Amselweg 1".into(), vat_id: None };
        ordering::order_postpaid(&world, line, world.fresh_key(), euros("35.988"), ("business-small-vpn".into(), &company)).await.unwrap();
        world.command(line, Command::Deactivate).await.unwrap();
        world.go_to("2026-04-02T09:00:00+02:00");
        assert_eq!(billing::invoices(&world, line).await.unwrap().len(), 1);
        ordering::order_payout(&world, line, world.fresh_key(), euros("14.90"), (IBAN, "Walburga Örnek")).await.unwrap();
        world.pay_out(neighbour, (OTHER_IBAN, "Otto Nachbar")).await;
        let file = payments::gather_payouts(&world).await.unwrap().unwrap().id;

        world.go_to("2034-01-01T00:00:00+01:00");
        world.command(neighbour, Command::Order { order: charging::ServiceOrder::Plain(charging::Service::BlockForBreach) }).await.unwrap();
        staff::set_up_staff(&world, "desk", None).await.unwrap();
        staff::staff_acts(&world, ("desk", world.now()), Some(line), "bonus €5.0000\nWalburga called").await.unwrap();
        auth::send_code(&world, line, Purpose::SignIn, Recipient::ConfirmedEmail, "here").await.unwrap();
        let switched = SignIn { line: Some(relative), expires: world.now() + TimeDelta::days(1), data: format!(r#"{{"selected":"{line}"}}"#) };
        auth::create_sign_in(&world, "relative", &switched).await.unwrap();
        world.fill_other_tables(line).await;
        let before = world.places_of(&TRACES).await;
        for place in ["vouchers.line", "companies.name", "payout_files.content", "staff_log.action", "holders.profile", "authorisations.line"] {
            assert!(before.contains(place), "{place} is not among {before:?}");
        }
        assert!(world.raw("UPDATE staff_log SET line = NULL").await.is_err(), "the line is still there");

        assert_eq!(retain(&world).await.purged_lines, 1);
        assert_eq!(world.places_of(&TRACES).await, BTreeSet::new());
        let transfers = payments::payout_file(&world, file).await.unwrap().transfers;
        assert_eq!(Vec::from_iter(transfers.iter().map(|transfer| transfer.line)), [neighbour]);
        assert!(!payments::is_voucher_good(&world, &voucher).await.unwrap());
        let entry = staff::staff_log(&world, None, None, 9).await.unwrap().remove(0);
        assert_eq!((entry.staff.as_str(), entry.action.as_str()), ("desk", "bonus"));
        assert!(world.raw("UPDATE staff_log SET action = 'b'").await.is_err());
        world.assert_clean().await;
    }

    async fn a_company_stays_for_its_other_lines_and_a_line_for_its_unsent_payout(database) {
        let world = World::on(database).await;
        let company = Some(Party { name: "Muster GmbH".into(), ..Party::default() });
        for digits in [1, 2] {
            world.add(NewLine { company: company.clone(), ..NewLine::new(number(digits), Opening::new("prepaid-base")) }).await;
        }
        world.command(number(1), Command::Deactivate).await.unwrap();
        let unpaid = world.prepaid(3, "50").await;
        world.pay_out(unpaid, (IBAN, "Otto Nachbar")).await;

        world.go_to("2034-01-01T00:00:00+01:00");
        assert_eq!(retain(&world).await.purged_lines, 1);
        let id = lines::line(&world, number(2)).await.unwrap().company.unwrap();
        assert_eq!(lines::company(&world, id).await.ok(), company);
        payments::gather_payouts(&world).await.unwrap().unwrap();
        assert_eq!(retain(&world).await.purged_lines, 0);
        world.go_to("2042-01-01T00:00:00+01:00");
        assert_eq!((retain(&world).await.purged_lines, payments::payout_files(&world, 9).await.unwrap()), (1, vec![]));
    }

    async fn a_former_mail_address_goes_once_no_bar_would_bring_it_back(database) {
        let world = World::on(database).await;
        let mut new = NewLine::new(number(1), Opening::new("prepaid-base"));
        new.profile.email = Some("walburga@example.org".into());
        auth::remove_email(&world, world.add(new).await, AuthMethod::Sms).await.unwrap();
        for (days, is_kept) in [(2, true), (1, false)] {
            world.wait(TimeDelta::days(days));
            retain(&world).await;
            assert_eq!(world.places_of(&["walburga@"]).await.contains("holders.profile"), is_kept);
        }
    }
}
