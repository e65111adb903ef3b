//! The binary, and the use cases on its database to give it work and to see what it has done.

use std::ops::Range;
use std::sync::Arc;

use accounts::{Accounts, Clock, Entropy, KeySource, NewLine, Setup, lines};
use charging::{Catalogue, LineNumber, Opening};
use chrono::TimeDelta;
use testing::Database;

use crate::server::Server;
use crate::takt::Takt;

pub const KEY: &str = "000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f";

pub struct Operator {
    pub accounts: Accounts,
    pub takt: Takt,
}

impl Operator {
    pub async fn on(database: Database) -> Self {
        let setup = Setup {
            database: database.url().parse().unwrap(),
            key: KeySource::Given(KEY.into()),
            catalogue: Arc::new(Catalogue::built_in().unwrap()),
            clock: Clock::system(),
            entropy: Entropy::system(),
        };
        Self { accounts: Accounts::open(setup).await.unwrap(), takt: Takt::on(database) }
    }

    pub async fn new() -> Self {
        Self::on(Database::sqlite()).await
    }

    /// With `settings` as its file, and every log turned up.
    pub fn serve(&self, settings: &str) -> Server {
        self.takt.write("takt.toml", settings);
        let trusted = self.takt.database.folder().join("certificate.pem");
        let mut environment = vec![("TAKT_SECRET_KEY", KEY), ("TAKT_LOG", "debug,sqlx=warn")];
        environment.extend(trusted.exists().then(|| ("SSL_CERT_FILE", trusted.to_str().unwrap())));
        self.takt.serve(&[], &environment)
    }

    /// Lines with € 50 whose package Start began so long ago. Only a worker will renew them.
    pub async fn packages_since(&self, places: Range<u64>, age: TimeDelta) {
        let start = self.accounts.now() - age;
        let opening = Opening {
            taken_over: true,
            credit: "50".parse().unwrap(),
            package: Some("start".into()),
            period_start: Some(start),
            ..Opening::new("prepaid-base")
        };
        let lines: Vec<_> =
            places.map(|place| NewLine::new(number(place), opening.clone())).collect();
        lines::open_lines(&self.accounts.with_clock(Clock::fixed(start)), &lines).await.unwrap();
    }
}

pub fn number(place: u64) -> LineNumber {
    LineNumber::from_key(436_761_234_000 + place.cast_signed()).unwrap()
}
