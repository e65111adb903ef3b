//! Lives the customers' past months, day by day, through the real use cases.

use accounts::{
    Accounts, AuthMethod, Clock, IdempotencyKey, NewLine, NewUsage, Order, auth, billing, lines,
    ordering, usage,
};
use anyhow::Result;
use charging::units::MB;
use charging::{
    Command, Direction, Kind, Money, Opening, Party, Place, Record, Timestamp, calendar,
};
use chrono::{Datelike, Days, TimeDelta};
use rand::rngs::StdRng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use super::customers::{Event, HISTORY_DAYS, Plan, number};
use super::{CUSTOMERS, Customer, PASSWORD, place};

/// Messages since then are unread.
const LAST_VISIT_DAYS: u32 = 14;
const PERIOD_DAYS: u32 = 28;

const FRIENDS: [&str; 5] =
    ["+436760000008", "+436640000102", "+436990000103", "+4310000104", "+433160000105"];
const FRIENDS_ABROAD: [&str; 3] = ["+4915123456789", "+4915123456789", "+41791234567"];
/// Numbers that no package includes.
const OTHERS: [&str; 3] = ["+442079460123", "0810123456", "0820123456"];

pub(super) async fn make(accounts: &Accounts) -> Result<()> {
    let (now, clock) = (accounts.now(), Clock::fixed(accounts.now()));
    let mut past = HistoryWriter {
        accounts: accounts.with_clock(clock.clone()),
        random: StdRng::seed_from_u64(676),
    };
    let first = CUSTOMERS.iter().map(|customer| customer.life.first_day).max().unwrap_or(0);
    for days_ago in (0..=first).rev() {
        let date = calendar::date_of(now) - Days::new(days_ago.into());
        let midnight = calendar::midnight(date);
        clock.set(now.min(midnight + TimeDelta::hours(7)));
        let mut usage = Vec::new();
        for customer in CUSTOMERS.iter().filter(|customer| days_ago <= customer.life.first_day) {
            past.morning(customer, days_ago).await?;
            let records =
                past.records(customer, days_ago, midnight).into_iter().filter(|r| r.start < now);
            usage.extend(records.enumerate().map(|(n, record)| NewUsage {
                id: format!("{}-{date}-{n}", customer.number()),
                line: customer.number(),
                record,
            }));
        }
        clock.set(now.min(midnight + TimeDelta::minutes(22 * 60 + 30)));
        usage::rate_usage(&past.accounts, "demo", &usage).await?;
    }
    Ok(())
}

fn has_left(customer: &Customer, days_ago: u32) -> bool {
    let leaves =
        |event: &Event| matches!(event, Event::Do(command) if command() == Command::Deactivate);
    customer.life.events.iter().any(|(day, event)| days_ago <= *day && leaves(event))
}

struct HistoryWriter {
    accounts: Accounts,
    random: StdRng,
}

impl HistoryWriter {
    async fn order(&self, customer: &Customer, command: Command) -> Result<()> {
        let identity = IdempotencyKey::new("demo", &self.accounts.entropy().token());
        ordering::order(
            &self.accounts,
            &Order { line: customer.number(), identity, command, agreed: None },
        )
        .await?;
        Ok(())
    }

    /// Tops up in steps of five euros until credit is at least `wanted`.
    async fn top_up_to(&self, customer: &Customer, wanted: Money) -> Result<()> {
        let credit =
            lines::line(&self.accounts, customer.number()).await?.status.credit.unwrap_or_default();
        let step = Money::from_cents(500);
        match (0..).map(|steps| step.times(steps)).find(|&amount| credit + amount >= wanted) {
            Some(amount) if amount.is_positive() => {
                self.order(customer, Command::TopUp { amount }).await
            }
            _ => Ok(()),
        }
    }

    async fn open(&self, customer: &Customer) -> Result<()> {
        let mut line = NewLine::new(customer.number(), Opening::new("prepaid-base"));
        (line.profile.name, line.profile.email) =
            (Some(customer.name.into()), Some(customer.email()));
        (line.puk, line.password) = (Some(customer.puk()), Some(PASSWORD.into()));
        match customer.life.plan {
            Plan::Package(_) => {}
            Plan::Unregistered => (line.opening.registered, line.opening.tie) = (false, false),
            Plan::Business { manager } => {
                let (name, address) =
                    ("Tischlerei Muster GmbH".into(), "Musterweg 1\n4020 Linz".into());
                line.company = Some(Party { name, address, vat_id: Some("ATU00000000".into()) });
                (line.opening.tariff, line.profile.manages_company) =
                    ("business-small-vpn".into(), manager);
            }
        }
        lines::open_lines(&self.accounts, &[line]).await?;
        Ok(())
    }

    async fn morning(&self, customer: &Customer, days_ago: u32) -> Result<()> {
        let (life, line) = (&customer.life, customer.number());
        let age = life.first_day - days_ago;
        if age == 0 {
            self.open(customer).await?;
        }
        let before_a_period = age == 0 || age % PERIOD_DAYS == PERIOD_DAYS - 1;
        match life.plan {
            Plan::Package(id)
                if before_a_period && age < HISTORY_DAYS && !has_left(customer, days_ago) =>
            {
                let package = self.accounts.catalogue().packages.get(id);
                let fee =
                    package.map_or(Money::ZERO, |package| *package.fee.at(self.accounts.now()));
                self.top_up_to(customer, fee + Money::from_cents(700)).await?;
                if age == 0 {
                    self.order(customer, Command::Book { product: id.into() }).await?;
                }
            }
            // Each invoice is paid when the next one comes, so the latest is open.
            Plan::Business { .. } if calendar::date_of(self.accounts.now()).day() == 1 => {
                if let [.., before, _] = billing::invoices(&self.accounts, line).await?.as_slice() {
                    billing::mark_paid(&self.accounts, line, before.issued.number).await?;
                }
            }
            _ => {}
        }
        if days_ago == LAST_VISIT_DAYS {
            lines::mark_notices_read(
                &self.accounts,
                line,
                lines::line(&self.accounts, line).await?.notices,
            )
            .await?;
        }
        for (_, event) in life.events.iter().filter(|(day, _)| *day == days_ago) {
            match *event {
                Event::TopUpTo(euros) => {
                    self.top_up_to(customer, Money::from_cents(euros * 100)).await?
                }
                Event::Do(command) => self.order(customer, command()).await?,
                Event::AddLine(digits) => {
                    auth::add_line(&self.accounts, line, number(digits), AuthMethod::Password)
                        .await?
                }
            }
        }
        Ok(())
    }

    fn records(&mut self, customer: &Customer, days_ago: u32, midnight: Timestamp) -> Vec<Record> {
        if has_left(customer, days_ago) {
            return Vec::new();
        }
        let life = &customer.life;
        let trip =
            life.trips.iter().find(|&&(_, first, last, _)| (last..=first).contains(&days_ago));
        let (at_home, calls, messages) = life.daily;
        let (place, megabytes) =
            trip.map_or((Place::HOME, at_home), |&(country, .., mb)| (place(country), mb));
        let random = &mut self.random;
        let record = |random: &mut StdRng, kind, quantity, peers: &[&str]| Record {
            peer: peers.choose(random).and_then(|peer| peer.parse().ok()),
            place: place.clone(),
            ..Record::new(
                midnight + TimeDelta::seconds(random.random_range(8 * 3600..21 * 3600)),
                kind,
                quantity,
            )
        };

        let mut records = Vec::new();
        for _ in 0..random.random_range(calls / 2..=calls + calls / 2) {
            let (seconds, roll) = (random.random_range(15..330), random.random_range(0..100));
            records.push(match roll {
                0 if days_ago > 2 => record(random, Kind::Call, seconds.min(150), &OTHERS),
                _ if roll < life.calls_abroad * 10 => {
                    record(random, Kind::Call, seconds, &FRIENDS_ABROAD)
                }
                85.. => Record {
                    direction: Direction::In,
                    ..record(random, Kind::Call, seconds, &FRIENDS)
                },
                _ => record(random, Kind::Call, seconds, &FRIENDS),
            });
        }
        for _ in 0..random.random_range(0..=2 * messages) {
            let abroad = random.random_range(0..10) < life.calls_abroad;
            records.push(record(
                random,
                Kind::Sms,
                1,
                if abroad { &FRIENDS_ABROAD } else { &FRIENDS },
            ));
        }
        for _ in (0..2).filter(|_| megabytes > 0) {
            let bytes = random.random_range(megabytes * MB / 4..megabytes * MB * 3 / 4);
            let data = record(random, Kind::Data, bytes, &[]);
            let (end, sent) =
                (data.start + TimeDelta::minutes(random.random_range(5..80)), bytes / 9);
            records.push(Record {
                end: Some(end),
                bytes_sent: Some(sent),
                bytes_received: Some(bytes - sent),
                ..data
            });
        }
        records.sort_by_key(|record| record.start);
        records
    }
}
