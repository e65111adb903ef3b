//! Breaks use cases off from outside, so that the code under test has no hook for it.

use std::future::poll_fn;
use std::pin::pin;
use std::task::Poll;

use accounts::{Error, Result};
use rand::rngs::StdRng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use sqlx::{AnyConnection, AssertSqlSafe, Connection};

use crate::world::World;

/// Between them, these writes lie at every depth of a transaction.
const WRITES: [(&str, &str); 11] = [
    ("UPDATE", "lines"),
    ("INSERT", "entries"),
    ("INSERT", "usage"),
    ("INSERT", "grants"),
    ("UPDATE", "grants"),
    ("INSERT", "notices"),
    ("INSERT", "outbox"),
    ("UPDATE", "outbox"),
    ("INSERT", "invoices"),
    ("INSERT", "operations"),
    ("UPDATE", "payments"),
];

pub struct Faults {
    connection: AnyConnection,
    random: StdRng,
    failed: u64,
    died: u64,
}

impl Faults {
    /// Gives each write a trigger that fails it while the table `fault` names it.
    pub async fn install(world: &World, seed: u64) -> Self {
        let mut setup =
            String::from("CREATE TABLE fault (name TEXT); INSERT INTO fault VALUES ('');");
        if !world.database.is_sqlite() {
            setup += "CREATE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN \
                      IF EXISTS (SELECT 1 FROM fault WHERE name = TG_NAME) THEN RAISE 'injected'; END IF; \
                      RETURN NULL; END $$;";
        }
        for write @ (event, table) in WRITES {
            let name = name(write);
            let body = match world.database.is_sqlite() {
                true => format!(
                    "WHEN EXISTS (SELECT 1 FROM fault WHERE name = '{name}') BEGIN SELECT RAISE(ABORT, 'injected'); END"
                ),
                false => "EXECUTE FUNCTION fail()".into(),
            };
            setup += &format!("CREATE TRIGGER {name} AFTER {event} ON {table} {body};");
        }
        world.raw(&setup).await.unwrap();
        let connection = AnyConnection::connect(world.database.url()).await.unwrap();
        Self { connection, random: StdRng::seed_from_u64(seed), failed: 0, died: 0 }
    }

    /// How many transactions failed, and how many callers died.
    pub fn counts(&self) -> (u64, u64) {
        (self.failed, self.died)
    }

    /// Calls a use case until it answers. The first try may fail in the database, or be dropped
    /// where it stands, as when a client hangs up.
    pub async fn persist<T, F: Future<Output = Result<T>>>(
        &mut self,
        call: impl Fn() -> F,
    ) -> Result<T> {
        match self.random.random_range(0..5) {
            0 => {
                let write = *WRITES.choose(&mut self.random).unwrap();
                self.arm(&name(write)).await;
                let outcome = call().await;
                self.arm("").await;
                match outcome {
                    Err(Error::Database(error)) if error.to_string().contains("injected") => {
                        self.failed += 1
                    }
                    outcome => return outcome,
                }
            }
            1 => {
                let (mut first, mut polls) = (pin!(call()), self.random.random_range(1..24));
                let outcome = poll_fn(|context| {
                    polls -= 1;
                    if polls < 0 {
                        Poll::Ready(None)
                    } else {
                        first.as_mut().poll(context).map(Some)
                    }
                });
                match outcome.await {
                    Some(outcome) => return outcome,
                    None => self.died += 1,
                }
            }
            _ => {}
        }
        call().await
    }

    async fn arm(&mut self, name: &str) {
        let update = AssertSqlSafe(format!("UPDATE fault SET name = '{name}'"));
        sqlx::raw_sql(update).execute(&mut self.connection).await.unwrap();
    }
}

fn name((event, table): (&str, &str)) -> String {
    format!("fail_{}_{table}", event.to_lowercase())
}
