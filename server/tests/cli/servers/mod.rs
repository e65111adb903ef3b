//! Servers as people run them: behind a pooler, frozen, restarted, read-only, full and crowded.

mod clients;
mod locks;
mod outages;
mod pooler;

use accounts::{IdempotencyKey, Order, Scope, auth, jobs, lines, ordering};
use charging::{Command, Money};
use chrono::TimeDelta;
use serde_json::json;
use sqlx::{AssertSqlSafe, Connection, Executor, PgConnection, Row};
use testing::Database;

use crate::operator::{Operator, number};
use crate::server::{Server, client};

impl Operator {
    /// Lines 0 and 1, with € 50 each.
    async fn with_two_lines(database: Database) -> Self {
        let operator = Self::on(database).await;
        operator.packages_since(0..2, TimeDelta::days(2)).await;
        operator
    }

    async fn add_a_euro(&self, place: u64, key: &str) -> accounts::Result<()> {
        let (identity, amount) = (IdempotencyKey::new("till", key), Money::from_cents(100));
        let order = Order {
            line: number(place),
            identity,
            command: Command::TopUp { amount },
            agreed: None,
        };
        ordering::order(&self.accounts, &order).await.map(drop)
    }

    /// After an audit that finds nothing.
    async fn audited_credit(&self, place: u64) -> String {
        assert_eq!(jobs::audit(&self.accounts).await.unwrap().findings, []);
        let line = lines::line(&self.accounts, number(place)).await.unwrap();
        line.status.credit.unwrap().to_string()
    }

    async fn sender(&self) -> TopUpSender {
        let scopes = [Scope::TopUps].into();
        let token = auth::create_operator_token(&self.accounts, "till", &scopes).await.unwrap();
        TopUpSender { token, client: client() }
    }

    async fn session(&self) -> Session {
        Session::on(&self.takt.database).await
    }
}

struct TopUpSender {
    token: String,
    client: reqwest::Client,
}

impl TopUpSender {
    /// Through the API. Returns the status.
    async fn add_a_euro(&self, server: &Server, place: u64, key: &str) -> u16 {
        let url = format!("{}/api/v1/lines/{}/top-ups", server.origin, number(place).key());
        let request = self.client.post(url).bearer_auth(&self.token).header("idempotency-key", key);
        request.json(&json!({"amount": "1"})).send().await.unwrap().status().as_u16()
    }
}

/// Another client of PostgreSQL.
struct Session(PgConnection);

impl Session {
    async fn on(database: &Database) -> Self {
        Self(PgConnection::connect(database.url()).await.unwrap())
    }

    async fn run(&mut self, statements: &str) {
        self.0.execute(sqlx::raw_sql(AssertSqlSafe(statements.to_owned()))).await.unwrap();
    }

    async fn ask(&mut self, expression: &str) -> String {
        let query = sqlx::raw_sql(AssertSqlSafe(format!("SELECT CAST(({expression}) AS TEXT)")));
        self.0.fetch_one(query).await.unwrap().get(0)
    }
}
