//! The lines and their month of usage, made through the engine.

use std::collections::BTreeSet;
use std::process::Command;
use std::sync::Arc;

use accounts::{
    Accounts, Clock, Entropy, KeySource, NewLine, NewUsage, Scope, Setup, auth, lines, usage,
};
use anyhow::Result;
use charging::units::MB;
use charging::{Catalogue, Kind, LineNumber, Money, Opening, Record, Timestamp, calendar};
use chrono::TimeDelta;
use rand::rngs::StdRng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use testing::Database;

use crate::note;

pub const PASSWORD: &str = "measuring Takt 0123";
/// Every hundredth line has ten times the periods and records.
pub const VETERAN_EVERY: u32 = 100;
pub const STATEMENT_ROWS: u32 = 10_000;
/// The line that has them.
pub const TALKER: u32 = 1;

const PERIOD_DAYS: u32 = 28;
const LINES_AT_ONCE: usize = 100;

pub struct Fixture {
    pub database: Database,
    pub accounts: Accounts,
    pub lines: u32,
    /// For the operator's API.
    pub token: String,
}

pub fn number(index: u32) -> LineNumber {
    LineNumber::from_key(436_761_000_000 + i64::from(index)).expect("an Austrian mobile number")
}

/// Half calls, a fifth SMS and the rest data; a tenth of it in the EU, and one call in twelve charged.
pub fn record(random: &mut StdRng, start: Timestamp) -> Record {
    let (kind, quantity) = match random.random_range(0..10) {
        0..5 => (Kind::Call, random.random_range(5..300)),
        5..7 => (Kind::Sms, 1),
        _ => (Kind::Data, random.random_range(1..200 * MB)),
    };
    let prefix = if random.random_ratio(1, 12) {
        "+44207946"
    } else {
        *["+43664123", "+43699123", "+431555"].choose(random).unwrap_or(&"")
    };
    let peer = format!("{prefix}{:04}", random.random_range(0..10_000)).parse().ok();
    let place = if random.random_ratio(1, 10) { "IT" } else { "AT" }.parse().expect("a country");
    Record {
        peer: peer.filter(|_| kind != Kind::Data),
        place,
        ..Record::new(start, kind, quantity)
    }
}

impl Fixture {
    /// Every package ended a minute ago, and no renewal has run yet.
    pub async fn build(database: Database, lines: u32, records: u32) -> Result<Self> {
        let started = std::time::Instant::now();
        let accounts = Accounts::open(Setup {
            database: database.url().parse().map_err(anyhow::Error::msg)?,
            key: KeySource::File(database.folder().join("secret.key")),
            catalogue: Arc::new(Catalogue::built_in()?),
            clock: Clock::system(),
            entropy: Entropy::system(),
        })
        .await?;
        let end = accounts.now() - TimeDelta::minutes(1);
        let past = accounts.with_clock(Clock::fixed(end - TimeDelta::hours(1)));
        let mut random = StdRng::seed_from_u64(1);
        for indices in (0..lines).collect::<Vec<_>>().chunks(LINES_AT_ONCE) {
            let (mut new, mut usage) = (Vec::new(), Vec::new());
            for &index in indices {
                let periods = if index.is_multiple_of(VETERAN_EVERY) { 10 } else { 1 };
                let start = calendar::days_earlier(end, periods * PERIOD_DAYS);
                new.push(line(index, start));
                let count = if index == TALKER { STATEMENT_ROWS } else { periods * records };
                let step = (past.now() - start) / count.max(1).cast_signed();
                usage.extend((0..count).map(|n| NewUsage {
                    id: format!("old-{index:07}-{n:05}"),
                    line: number(index),
                    record: record(&mut random, start + step * n.cast_signed()),
                }));
            }
            lines::open_lines(&past, &new).await?;
            usage::rate_usage(&past, NewUsage::DEFAULT_SOURCE, &usage).await?;
        }
        let token = auth::create_operator_token(
            &accounts,
            "bench",
            &BTreeSet::from([Scope::Authorisations, Scope::TopUps]),
        )
        .await?;
        note("building it", format_args!("{:.0?}", started.elapsed()));
        if let Ok(file) = database.folder().join("takt.db").metadata() {
            note("its size", format_args!("{} MB", file.len() >> 20));
        }
        Ok(Self { database, accounts, lines, token })
    }

    pub fn takt(&self) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_takt"));
        command.current_dir(self.database.folder()).env_clear();
        command.env("DATABASE_URL", self.database.url()).env("TAKT_KEY_FILE", "secret.key");
        command
    }
}

fn line(index: u32, period_start: Timestamp) -> NewLine {
    let opening = Opening {
        taken_over: true,
        credit: Money::from_cents(50_000),
        package: Some(["plus", "klax-unlimited", "start"][index as usize % 3].into()),
        period_start: Some(period_start),
        ..Opening::new("prepaid-base")
    };
    NewLine {
        password: (index == 0).then(|| PASSWORD.into()),
        ..NewLine::new(number(index), opening)
    }
}
