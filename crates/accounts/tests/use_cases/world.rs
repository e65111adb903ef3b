//! Accounts on an empty database, with a clock that the test moves.

use std::ops::Deref;
use std::sync::Arc;

use accounts::{
    Accounts, Clock, Done, Entropy, IdempotencyKey, KeySource, NewLine, NewUsage, Opened, jobs,
    lines, messaging, ordering, usage,
};
use accounts::{Channel, Message, Order, Result, Setup, UsageOutcome};
use charging::{Catalogue, Command, Kind, LineNumber, Money, Opening, Record, Timestamp};
use sqlx::{AnyConnection, AssertSqlSafe, Connection, Row};
use testing::Database;

pub const START: &str = "2026-03-10T09:00:00+01:00";

pub struct World {
    pub accounts: Accounts,
    pub database: Database,
    clock: Clock,
}

impl Deref for World {
    type Target = Accounts;

    fn deref(&self) -> &Accounts {
        &self.accounts
    }
}

pub fn at(text: &str) -> Timestamp {
    text.parse().unwrap()
}

pub fn euros(text: &str) -> Money {
    text.parse().unwrap()
}

pub fn number(digits: i64) -> LineNumber {
    LineNumber::from_key(436_761_000_000 + digits).unwrap()
}

pub fn book(product: &str) -> Command {
    Command::Book { product: product.into() }
}

pub fn call(start: &str, peer: &str, seconds: u64) -> Record {
    Record { peer: peer.parse().ok(), ..Record::new(at(start), Kind::Call, seconds) }
}

pub fn usage(id: &str, line: LineNumber, record: Record) -> NewUsage {
    NewUsage { id: id.into(), line, record }
}

pub fn setup(database: &Database, clock: &Clock) -> Setup {
    Setup {
        database: database.url().parse().unwrap(),
        key: KeySource::File(database.folder().join("secret.key")),
        catalogue: Arc::new(Catalogue::built_in().unwrap()),
        clock: clock.clone(),
        entropy: Entropy::system(),
    }
}

impl World {
    pub async fn on(database: Database) -> Self {
        let clock = Clock::fixed(at(START));
        Self { accounts: Accounts::open(setup(&database, &clock)).await.unwrap(), database, clock }
    }

    /// Another instance on the same database.
    pub async fn second_instance(&self) -> Accounts {
        Accounts::open(setup(&self.database, &self.clock)).await.unwrap()
    }

    pub fn go_to(&self, time: &str) {
        self.clock.set(at(time));
    }

    pub fn wait(&self, time: chrono::TimeDelta) {
        self.clock.set(self.now() + time);
    }

    pub async fn add(&self, line: NewLine) -> LineNumber {
        let opened = lines::open_lines(self, std::slice::from_ref(&line)).await.unwrap();
        assert!(matches!(opened[..], [Opened::New]), "{opened:?}");
        line.number
    }

    pub async fn prepaid(&self, digits: i64, credit: &str) -> LineNumber {
        let line = self.add(NewLine::new(number(digits), Opening::new("prepaid-base"))).await;
        if euros(credit).is_positive() {
            self.command(line, Command::TopUp { amount: euros(credit) }).await.unwrap();
        }
        line
    }

    pub fn fresh_key(&self) -> IdempotencyKey {
        IdempotencyKey::new("test", &self.entropy().token())
    }

    pub async fn command(&self, line: LineNumber, command: Command) -> Result<Done> {
        ordering::order(self, &Order { line, identity: self.fresh_key(), command, agreed: None })
            .await
    }

    pub async fn rate(&self, batch: &[NewUsage]) -> Vec<UsageOutcome> {
        usage::rate_usage(self, NewUsage::DEFAULT_SOURCE, batch).await.unwrap()
    }

    pub async fn credit(&self, line: LineNumber) -> String {
        lines::line(self, line).await.unwrap().status.credit.unwrap().to_string()
    }

    /// Delivers what is due on a channel.
    pub async fn delivered(&self, channel: Channel) -> Vec<Message> {
        let claimed = messaging::claim_outgoing(self, channel, 100).await.unwrap();
        for outgoing in &claimed {
            messaging::report_delivery(self, outgoing, Ok(())).await.unwrap();
        }
        claimed.into_iter().map(|outgoing| outgoing.message).collect()
    }

    pub async fn assert_clean(&self) {
        assert_eq!(jobs::audit(self).await.unwrap().findings, []);
    }

    /// As somebody with the database's password would.
    pub async fn raw(&self, statements: &str) -> sqlx::Result<()> {
        let mut connection = AnyConnection::connect(self.database.url()).await?;
        sqlx::raw_sql(AssertSqlSafe(statements)).execute(&mut connection).await.map(drop)
    }

    /// Every text in every table, a line each.
    pub async fn all_text(&self) -> String {
        let tables = if self.database.url().starts_with("postgres") {
            "SELECT CAST(tablename AS TEXT) FROM pg_tables WHERE schemaname = current_schema()"
        } else {
            "SELECT name FROM sqlite_master WHERE type = 'table'"
        };
        let mut connection = AnyConnection::connect(self.database.url()).await.unwrap();
        let mut texts: Vec<String> = Vec::new();
        for table in self.texts(tables).await.iter().filter(|table| !table.starts_with("_sqlx")) {
            let all = sqlx::query(AssertSqlSafe(format!("SELECT * FROM {table}")));
            for row in all.fetch_all(&mut connection).await.unwrap() {
                texts.extend((0..row.len()).filter_map(|column| row.try_get(column).ok()));
            }
        }
        texts.join("\n")
    }

    /// Every text that a query's first column gives.
    pub async fn texts(&self, query: &str) -> Vec<String> {
        let mut connection = AnyConnection::connect(self.database.url()).await.unwrap();
        sqlx::query_scalar(AssertSqlSafe(query)).fetch_all(&mut connection).await.unwrap()
    }
}
