//! What cannot be read in full is refused by name, and stays as it is.

use std::fmt::{Debug, Display};
use std::str::FromStr;

use accounts::UsageOutcome::{Rated, Rejected};
use accounts::UsageRejection::LineFaulty;
use accounts::messaging::{Channel, OutgoingStatus};
use accounts::store::CaseStatus;
use accounts::{jobs, lines};
use charging::{Account, Alerts, Command, Direction, Hold, Kind, Listing, Service};
use chrono::TimeDelta;
use serde_json::json;
use testing::released::FORMATS;

use crate::world::{START, World, call, euros, usage};

/// What is replaced in a line's state, by what, and the cause that is then given.
const DAMAGE: [(&str, &str, &str); 6] = [
    (r#""credit":"#, r#""balance":"#, "unknown field `balance`"),
    (r#""lots":"#, r#""frozen":true,"lots":"#, "unknown field `frozen`"),
    (r#","debt":"0.0000""#, "", "missing field `credit.debt`"),
    (r#""package":null,"#, "", "missing field `package`"),
    (r#""state":"clear""#, r#""state":"exempt""#, "unknown variant `exempt`"),
    ("[2,{", "[3,{", "it is in format 3"),
];

/// Every JSON column but `codes.purpose`, which is only compared.
const COLUMNS: [(&str, &str); 20] = [
    ("authorisations", "request"),
    ("auto_top_ups", "state"),
    ("cases", "matter"),
    ("cases", "receipt"),
    ("connections", "progress"),
    ("entries", "kind"),
    ("grants", "given"),
    ("grants", "rest"),
    ("holders", "profile"),
    ("invoices", "document"),
    ("lines", "state"),
    ("notices", "notice"),
    ("operations", "receipt"),
    ("outbox", "message"),
    ("payments", "state"),
    ("payout_files", "content"),
    ("settings", "value"),
    ("tokens", "scopes"),
    ("usage", "extra"),
    ("usage", "reason"),
];

const FIRST_STATE: &str = "SELECT state FROM lines ORDER BY line LIMIT 1";

testing::on_both! {
    async fn a_line_with_a_renamed_unknown_or_missing_field_is_refused_by_name_and_untouched(database) {
        let world = World::on(database).await;
        let (bad, good) = (world.prepaid(1, "10").await, world.prepaid(2, "10").await);
        let sound = world.texts(FIRST_STATE).await.remove(0);
        let store = async |state: &str| {
            world.raw(&format!("UPDATE lines SET state = '{state}', due = 0 WHERE line = {}", bad.key())).await.unwrap();
        };
        for (round, (from, to, cause)) in DAMAGE.into_iter().enumerate() {
            let damaged = sound.replace(from, to);
            store(&damaged).await;
            let expected = format!("`state` of line {bad}: {cause}");
            let names_it = |error: &dyn Display| assert!(error.to_string().contains(&expected), "{error}");

            names_it(&lines::line(&world, bad).await.unwrap_err());
            names_it(&world.command(bad, Command::TopUp { amount: euros("5") }).await.unwrap_err());
            names_it(&jobs::run_due(&world, 9).await.unwrap_err());
            let batch = [bad, good].map(|line| usage(&format!("{round}{line}"), line, call(START, "06641111111", 60)));
            let outcomes = world.rate(&batch).await;
            let [Rejected(why), Rated { .. }] = &outcomes[..] else { panic!("{outcomes:?}") };
            names_it(why);
            let findings = jobs::audit(&world).await.unwrap().findings;
            assert_eq!(Vec::from_iter(findings.iter().map(|finding| finding.line)), [Some(bad)]);
            names_it(&findings[0]);
            assert_eq!(world.texts(FIRST_STATE).await, [damaged]);
        }
        store(&sound).await;
        assert_eq!(world.credit(bad).await, "10.0000");
    }

    async fn a_released_line_with_a_renamed_field_is_refused_too(kind) {
        let world = World::on(kind.of_release(FORMATS[0]).await.0).await;
        world.raw(r#"UPDATE lines SET state = REPLACE(state, '"credit":', '"balance":')"#).await.unwrap();
        let error = lines::line(&world, "+436761000001".parse().unwrap()).await.unwrap_err().to_string();
        assert!(error.contains("`state` of line +436761000001: unknown field `balance`"), "{error}");
    }

    async fn usage_goes_on_beside_a_line_whose_profile_cannot_be_read(database) {
        let world = World::on(database).await;
        let (bad, good) = (world.prepaid(1, "10").await, world.prepaid(2, "10").await);
        let alerts = Alerts { percent: None, low_credit: Some(euros("5")) };
        world.command(bad, Command::SetAlerts { alerts }).await.unwrap();
        world.raw(&format!("UPDATE holders SET profile = '{{}}' WHERE line = {}", bad.key())).await.unwrap();
        // The profile is read only at the commit, for the notice of low credit.
        world.wait(TimeDelta::hours(3));
        let batch = [bad, good].map(|line| usage(&line.to_string(), line, call(START, "06641111111", 6000)));
        let outcomes = world.rate(&batch).await;
        assert!(matches!(outcomes[..], [Rejected(LineFaulty(..)), Rated { .. }]), "{outcomes:?}");
    }

    async fn the_audit_reads_every_json_column(kind) {
        let world = World::on(kind.of_release(FORMATS[0]).await.0).await;
        world.go_to("2026-12-02T00:00:00+01:00");
        world.database.execute(match world.database.is_sqlite() {
            true => "DROP TRIGGER entries_no_update; DROP TRIGGER invoices_no_update",
            false => "DROP TRIGGER entries_append_only ON entries; DROP TRIGGER invoices_append_only ON invoices",
        }).await;
        for (table, column) in COLUMNS {
            world.raw(&format!("UPDATE {table} SET {column} = '[3,' || {column} || ']'")).await.unwrap();
            let findings = jobs::audit(&world).await.unwrap().findings;
            let is_it = |message: &str| message.contains(&format!("`{column}`")) && message.contains("format 3");
            assert!(findings.iter().any(|finding| is_it(&finding.message)), "{table}.{column}: {findings:?}");
            world.raw(&format!("UPDATE {table} SET {column} = SUBSTR({column}, 4, LENGTH({column}) - 4)")).await.unwrap();
        }
        world.assert_clean().await;
    }
}

#[test]
fn words_that_are_stored_without_a_record_keep_their_spelling() {
    fn keeps<T: FromStr<Err: Debug>>(words: &str, write: impl Fn(T) -> String) {
        for word in words.split(' ') {
            assert_eq!(write(word.parse().expect(word)), word);
        }
    }
    let accounts = "credit unbilled receivable deposit bank revenue promotions vat takeover";
    keeps(accounts, |account: Account| account.to_string());
    keeps("call sms receipt mms data", |kind: Kind| kind.to_string());
    let services = "puk call-forwarding voicemail-off customer-password bar-line bar-roaming \
        bar-data bar-payments bar-premium sim-swap esim paper-statement balance-letter \
        account-overview invoice-copy warranty-copy porting-info porting sim-unlock \
        loan-phone to-postpaid dunning-stop reminder further-reminder block-for-breach \
        returned-debit";
    keeps(services, |service: Service| json!(service).as_str().unwrap().into());
    keeps("out in", |direction: Direction| direction.to_string());
    keeps("hidden masked full", |listing: Listing| <&str>::from(listing).into());
    let holds = "before-activation after-deactivation unlisted-number no-provider-price \
                 unpriced-network counter-ran-backwards";
    keeps(holds, |hold: Hold| <&str>::from(hold).into());
    keeps("open waiting done failed", |status: CaseStatus| status.to_string());
    keeps("sms mail network", |channel: Channel| channel.to_string());
    keeps("pending sent failed expired", |status: OutgoingStatus| status.to_string());
}
