//! A fee belongs to the case of its own order, and goes back once.

use std::path::Path;

use accounts::{CaseKind, Error, Particulars, Refundable, RowId, Verdict};
use accounts::{billing, lines, ordering, staff};
use charging::{Command, EntryKind, ForwardWhen, Money, Receipt, Service, ServiceOrder};
use serde::Serialize;
use sqlx::migrate::{MigrateDatabase, Migrator};
use sqlx::{Any, AnyConnection, AssertSqlSafe, Connection};
use testing::Database;

use crate::world::{World, euros};

/// Each linked case with its entry, as `case:entry`.
const LINKS: &str = "SELECT CAST(seq AS TEXT) || ':' || CAST(fee_entry AS TEXT) FROM cases \
                     WHERE fee_entry IS NOT NULL ORDER BY line, seq";

fn forward(when: ForwardWhen) -> ServiceOrder {
    ServiceOrder::Forward { when, to: "06641111111".parse().unwrap() }
}

/// Rows as format 1 wrote them, which is the domain types' own JSON. All are of one second.
#[derive(Default)]
struct FormatOne {
    statements: String,
    entries: i64,
    cases: i64,
}

fn json(value: &impl Serialize) -> String {
    serde_json::to_string(value).unwrap()
}

impl FormatOne {
    fn entry(&mut self, kind: &EntryKind, amount: Money) {
        self.entries += 1;
        let (seq, kind, amount) = (self.entries, json(kind), amount.to_string().replace('.', ""));
        self.statements += &format!(
            "INSERT INTO entries VALUES (436761000001, {seq}, 1, 1, '{kind}', 'credit', 'revenue', {amount}, 0, NULL);"
        );
    }

    fn case(&mut self, kind: &str, charge: Money, status: &str) {
        self.cases += 1;
        let (seq, receipt) = (self.cases, json(&Receipt { charge, ..Receipt::default() }));
        self.statements += &format!(
            "INSERT INTO cases VALUES (436761000001, {seq}, 1, '{kind}', '{receipt}', '{status}', 1, NULL);"
        );
    }

    fn order(&mut self, order: ServiceOrder, fee: &str, status: &str) {
        if euros(fee).is_positive() {
            self.entry(&EntryKind::Service { service: order.service() }, euros(fee));
        }
        let kind = CaseKind::Order { order, particulars: Particulars::default() };
        self.case(&json(&kind), euros(fee), status);
    }

    /// Stores the rows under the released schema, and opens that database.
    async fn migrated(self, database: Database) -> World {
        sqlx::any::install_default_drivers();
        if !Any::database_exists(database.url()).await.unwrap() {
            Any::create_database(database.url()).await.unwrap();
        }
        let mut connection = AnyConnection::connect(database.url()).await.unwrap();
        let dialect = if database.is_sqlite() { "sqlite" } else { "postgres" };
        let migrator = Migrator::new(Path::new("../../migrations").join(dialect)).await.unwrap();
        migrator.run_direct(Some(3), &mut connection, false).await.unwrap();
        sqlx::raw_sql(AssertSqlSafe(self.statements)).execute(&mut connection).await.unwrap();
        connection.close().await.unwrap();
        World::on(database).await
    }
}

testing::on_both! {
    async fn equal_orders_of_one_second_each_keep_their_own_fee(database) {
        let world = World::on(database).await;
        let line = world.prepaid(1, "60").await;
        let orders = [ServiceOrder::Plain(Service::BarPremium), forward(ForwardWhen::Busy), forward(ForwardWhen::NoReply)];
        for order in orders {
            world.command(line, Command::Order { order }).await.unwrap();
        }
        assert_eq!(world.texts(LINKS).await, ["2:2", "3:3"]);

        ordering::close_case(&world, line, 3, Verdict::Failed, None).await.unwrap();
        let (view, refunds) = (lines::line(&world, line).await.unwrap(), ordering::refunds(&world, line).await.unwrap());
        for (entry, state) in [(2, Refundable::Yes), (3, Refundable::Refunded)] {
            let row = billing::row(&world, &view, RowId::Entry(entry)).await.unwrap();
            assert_eq!(refunds.refundable(&row), Some(state));
        }
        assert!(matches!(staff::refund_charge(&world, &view, RowId::Entry(3)).await, Err(Error::AlreadyClosed)));
        assert_eq!(world.credit(line).await, "40.0000");

        staff::refund_charge(&world, &view, RowId::Entry(2)).await.unwrap();
        ordering::close_case(&world, line, 2, Verdict::Failed, None).await.unwrap();
        assert_eq!(world.credit(line).await, "60.0000");
        world.assert_clean().await;
    }

    async fn the_migration_links_every_kind_of_order_to_its_fee_and_skips_a_damaged_case(database) {
        let mut old = FormatOne::default();
        old.entry(&EntryKind::TopUp, euros("500"));
        old.order(ServiceOrder::Plain(Service::BarPremium), "0", "open");
        old.order(ServiceOrder::Plain(Service::BarPremium), "5", "open");
        old.order(forward(ForwardWhen::Busy), "16.6667", "done");
        old.order(ServiceOrder::Esim { device: "tablet".into() }, "5", "open");
        old.order(ServiceOrder::Unlock { quote: euros("150") }, "150", "open");
        old.order(ServiceOrder::Unlock { quote: euros("0.05") }, "0.05", "failed");
        old.order(ServiceOrder::ToPostpaid { tariff: "business-small-vpn".into() }, "70", "done");
        old.order(ServiceOrder::DunningStop { at_regulator: false }, "5", "open");
        old.order(ServiceOrder::Claim { service: Service::Reminder, bank_charges: Money::ZERO, interest: Money::ZERO }, "4.90", "done");
        old.case(r#"{"type":"order","ord"#, euros("5"), "open");
        let world = old.migrated(database).await;
        assert_eq!(world.texts(LINKS).await, ["2:2", "3:3", "4:4", "5:5", "6:6", "7:7", "8:8", "9:9"]);
    }

    async fn the_migration_forgets_the_puk_of_a_sim_that_was_replaced(database) {
        let mut old = FormatOne::default();
        old.order(ServiceOrder::Plain(Service::SimSwap), "10", "done");
        old.statements += "INSERT INTO holders (line, origin, profile, sealed_puk) SELECT line, '', '{}', 'old' FROM cases;
            INSERT INTO holders (line, origin, profile, sealed_puk) VALUES (436769999999, '', '{}', 'kept');";
        let world = old.migrated(database).await;
        assert_eq!(world.texts("SELECT sealed_puk FROM holders WHERE sealed_puk IS NOT NULL").await, ["kept"]);
    }

    /// Format 1 counted such fees together, so of each three, two are back and one is not.
    async fn the_migration_gives_a_failed_order_a_fee_that_was_not_refunded_otherwise(database) {
        let mut old = FormatOne::default();
        for (service, fee, way_back) in [
            (Service::SimSwap, "10", CaseKind::Refund { row: RowId::Entry(1), charge: euros("10") }),
            (Service::Porting, "9", CaseKind::Dispute { row: RowId::Entry(4), charge: euros("9"), text: "Not me".into() }),
        ] {
            for status in ["failed", "open", "open"] {
                old.order(ServiceOrder::Plain(service), fee, status);
            }
            old.case(&json(&way_back), Money::ZERO, "done");
        }
        let world = old.migrated(database).await;
        assert_eq!(world.texts(LINKS).await, ["1:2", "2:3", "3:1", "5:5", "6:6", "7:4"]);
    }
}
