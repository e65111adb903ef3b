//! Real uses, told as networks tell them: split, repeated, cut short and by two feeds at once.
//!
//! One line gets each use as one clean record, and its twin gets the untidy reports. They must pay
//! the same, and have the same left.

use accounts::{Accounting, NewUsage, UsageOutcome, lines, usage};
use charging::units::MB;
use charging::{
    AccountingSession, AccountingStatus, Field, Kind, LineNumber, Provenance, Record, SwitchCall,
    Timestamp,
};
use chrono::TimeDelta;
use rand::rngs::StdRng;
use rand::seq::{IndexedRandom, SliceRandom};
use rand::{RngExt, SeedableRng};

use super::faults::Faults;
use super::setting;
use crate::world::{World, book};

#[derive(Clone, Debug)]
enum Report {
    Record(NewUsage, Provenance),
    Radius(Accounting, AccountingSession),
}

struct Network {
    random: StdRng,
    line: LineNumber,
}

fn seconds(count: u64) -> TimeDelta {
    TimeDelta::seconds(count.cast_signed())
}

impl Network {
    fn record(&self, id: String, record: Record, provenance: Provenance) -> Report {
        Report::Record(NewUsage { id, line: self.line, record }, provenance)
    }

    fn a_call(&mut self, start: Timestamp) -> Record {
        let peer =
            ["06641234567", "+4915123456789", "+12125551234"].choose(&mut self.random).unwrap();
        Record {
            peer: peer.parse().ok(),
            ..Record::new(start, Kind::Call, self.random.random_range(20..900))
        }
    }

    /// In Takt's format, perhaps first from a file that ends in the middle of the quantity.
    fn own_format(&mut self, id: &str, record: &Record) -> Vec<Report> {
        let whole = self.record(id.into(), record.clone(), Provenance::default());
        let cut = Record { quantity: record.quantity / 10, ..record.clone() };
        let cut =
            self.record(id.into(), cut, Provenance { call: None, ends_in: Some(Field::Quantity) });
        if self.random.random_bool(0.3) { vec![cut, whole] } else { vec![whole] }
    }

    fn call_reports(&mut self, id: &str, call: &Record) -> Vec<Report> {
        let first = self.random.random_range(8..call.quantity - 8);
        let parts = match self.random.random_range(0..5) {
            0 => return self.own_format(id, call),
            1 => vec![(0, first), (first, call.quantity - first)],
            // A conference, and then a Local pair.
            2 => vec![(0, call.quantity), (first, call.quantity - first)],
            3 => vec![(0, call.quantity); 2],
            _ => vec![(0, call.quantity)],
        };
        let ringing = seconds(self.random.random_range(0..40));
        let mut reports =
            Vec::from_iter(parts.into_iter().enumerate().map(|(row, (after, quantity))| {
                let start = call.start + seconds(after);
                let set_up = if after == 0 { start - ringing } else { start };
                let switch = SwitchCall { switch: "asterisk".into(), channel: id.into(), set_up };
                let provenance = Provenance { call: Some(switch), ends_in: None };
                self.record(
                    format!("{id}-{row}"),
                    Record { start, quantity, ..call.clone() },
                    provenance,
                )
            }));
        if self.random.random_bool(0.5) {
            let commit = Record { start: call.start - ringing, ..call.clone() };
            let place = self.random.random_range(0..=reports.len());
            reports.insert(place, self.record(id.into(), commit, Provenance::default()));
        }
        reports
    }

    fn data_reports(&mut self, id: &str, data: &Record) -> Vec<Report> {
        let commit = self.record(id.into(), data.clone(), Provenance::default());
        let (clock_step, idle, standby) = match self.random.random_range(0..5) {
            0 => return self.own_format(id, data),
            1 => (3600, 0, false),
            2 => (0, self.random.random_range(10..800), false),
            other => (0, 0, other == 3),
        };
        let stages = [
            (AccountingStatus::Start, 0, 0),
            (AccountingStatus::Update, 300, data.quantity / 4),
            (AccountingStatus::Update, 600, data.quantity / 2),
            (AccountingStatus::Stop, 900, data.quantity),
        ];
        let mut reports = Vec::from_iter(stages.map(|(status, age, bytes_received)| {
            let is_late = age >= 600;
            let report = Accounting {
                line: self.line,
                connection: format!("{id} {}", standby && is_late),
                place: None,
                at: data.start + seconds(u64::from(age) + if is_late { clock_step } else { 0 }),
                seconds: Some(if status == AccountingStatus::Stop { age - idle } else { age }),
                bytes_sent: 0,
                bytes_received,
            };
            let session = AccountingSession {
                id: id.into(),
                status: Some(status),
                unstated_delay: TimeDelta::zero(),
            };
            Report::Radius(report, session)
        }));
        reports[1..].shuffle(&mut self.random);
        if self.random.random_bool(0.5) {
            reports.insert(self.random.random_range(0..=reports.len()), commit);
        }
        reports
    }
}

async fn send(world: &World, report: &Report) -> accounts::Result<UsageOutcome> {
    match report {
        Report::Record(record, provenance) => {
            Ok(usage::rate_incoming(world, NewUsage::DEFAULT_SOURCE, &[(record, provenance)])
                .await?
                .remove(0))
        }
        Report::Radius(report, session) => usage::account_session(world, report, session).await,
    }
}

testing::on_both! {
    async fn no_use_is_charged_twice_however_it_is_reported(database) {
        let seed = setting("SIMULATION_SEED", 1);
        println!("replay with SIMULATION_SEED={seed}");
        let world = World::on(database).await;
        let (clean, untidy) = (world.prepaid(1, "500").await, world.prepaid(2, "500").await);
        for line in [clean, untidy] {
            world.command(line, book("start")).await.unwrap();
        }
        let mut network = Network { random: StdRng::seed_from_u64(seed), line: untidy };
        let mut faults = Faults::install(&world, seed).await;
        let (mut sent, mut merged) = (Vec::new(), 0);

        for count in 0..setting("SIMULATION_OPERATIONS", 3000) / 25 {
            let (id, start) = (format!("use-{count}."), world.now() + TimeDelta::minutes(1));
            world.wait(TimeDelta::hours(2));
            let (real, mut reports) = if network.random.random_bool(0.6) {
                let call = network.a_call(start);
                (call.clone(), network.call_reports(&id, &call))
            } else {
                let data = Record::new(start, Kind::Data, network.random.random_range(MB..50 * MB));
                (data.clone(), network.data_reports(&id, &data))
            };
            world.rate(&[crate::world::usage(&format!("clean-{id}"), clean, real)]).await;
            sent.extend(reports.clone());
            reports.extend(sent.sample(&mut network.random, 2).cloned());
            for report in &reports {
                let outcome = faults.persist(|| send(&world, report)).await.unwrap();
                assert!(!matches!(outcome, UsageOutcome::Held(_) | UsageOutcome::Rejected(_)), "{outcome:?}: {report:?}");
                merged += u32::from(matches!(outcome, UsageOutcome::Merged { .. }));
            }
            let state = async |line| {
                let status = lines::line(&world, line).await.unwrap().status;
                (status.credit, status.meters)
            };
            assert_eq!(state(untidy).await, state(clean).await, "{reports:#?}");
        }
        assert!(merged > 0);
        world.assert_clean().await;
    }
}
