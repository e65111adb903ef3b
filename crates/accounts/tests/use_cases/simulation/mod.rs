//! Years of random life on the real use cases, while transactions fail and callers die.
//!
//! A model holds each line in memory and takes each operation exactly once. The database takes
//! each as a real sender would send it: broken off, tried again, and repeated long afterwards.
//! The two must never differ.

mod faults;
mod feeds;
mod operations;

use std::collections::BTreeMap;

use accounts::{
    Channel, Error, NewLine, NewUsage, Order, PaymentEvent, PaymentRef, Retained, UsageOutcome,
    jobs, lines, messaging, ordering, payments, usage,
};
use charging::{Command, Line, LineNumber, Money, Opening, Transition};
use chrono::TimeDelta;
use rand::rngs::StdRng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use self::faults::Faults;
use crate::world::{World, number};

/// However many operations there are, they are spread over this long.
const YEARS: i64 = 4;
const REMEMBERED: usize = 200;

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().unwrap())
}

testing::on_both! {
    async fn every_acknowledged_operation_is_there_exactly_once(database) {
        let (seed, operations) = (setting("SIMULATION_SEED", 1), setting("SIMULATION_OPERATIONS", 3000));
        // The test runner shows this only with a failure.
        println!("replay with SIMULATION_SEED={seed} SIMULATION_OPERATIONS={operations}");
        let world = World::on(database).await;
        let mut simulation = Simulation::new(&world, seed, operations).await;
        while simulation.operations < operations {
            simulation.step().await;
        }
        simulation.verify().await;
    }
}

#[derive(Default)]
struct Expected {
    records: u64,
    entries: u64,
    notices: i64,
}

/// What was acknowledged, and may be sent again at any time.
enum Sent {
    Order(Order),
    Usage(Vec<NewUsage>),
    Payment(String, PaymentEvent),
}

struct Simulation<'a> {
    world: &'a World,
    faults: Faults,
    random: StdRng,
    model: BTreeMap<LineNumber, (Line, Expected)>,
    numbers: Vec<LineNumber>,
    sent: Vec<Sent>,
    /// How often each message was reported as delivered.
    delivered: BTreeMap<i64, u32>,
    operations: u64,
    pace: TimeDelta,
}

impl<'a> Simulation<'a> {
    async fn new(world: &'a World, seed: u64, operations: u64) -> Self {
        let (mut random, mut model) = (StdRng::seed_from_u64(seed), BTreeMap::new());
        for digits in 0..(operations / 1000).clamp(8, 1000) {
            let tariff = if digits % 4 == 3 { "business-small-vpn" } else { "prepaid-base" };
            let opening = Opening { tie: random.random_ratio(4, 5), ..Opening::new(tariff) };
            let (line, _) = Line::open(world.catalogue(), &opening, world.now()).unwrap();
            model.insert(
                world.add(NewLine::new(number(digits.cast_signed()), opening)).await,
                (line, Expected::default()),
            );
        }
        Self {
            world,
            faults: Faults::install(world, random.random()).await,
            random,
            numbers: model.keys().copied().collect(),
            model,
            sent: Vec::new(),
            delivered: BTreeMap::new(),
            operations: 0,
            pace: TimeDelta::days(365 * YEARS) / i32::try_from(operations).unwrap(),
        }
    }

    fn some_line(&mut self) -> LineNumber {
        *self.numbers.choose(&mut self.random).unwrap()
    }

    fn in_model<T>(&mut self, number: LineNumber, act: impl FnOnce(&mut Transition<'_>) -> T) -> T {
        let (line, expected) = self.model.get_mut(&number).unwrap();
        let mut transition = line.at(self.world.catalogue(), self.world.now()).unwrap();
        let result = act(&mut transition);
        let effects = transition.finish();
        expected.entries += effects.entries.len() as u64;
        expected.notices += i64::try_from(effects.notices.len()).unwrap();
        result
    }

    async fn step(&mut self) {
        let before = self.operations;
        match self.random.random_range(0..100) {
            0..35 => self.order().await,
            35..65 => self.usage().await,
            65..73 => self.payment().await,
            73..88 => self.repeat().await,
            88..94 => self.look().await,
            _ => self.workers().await,
        }
        self.operations += 1;
        if self.sent.len() > REMEMBERED {
            self.sent.swap_remove(self.random.random_range(0..self.sent.len()));
        }
        let passed = self.pace
            * i32::try_from(self.operations - before).unwrap()
            * self.random.random_range(0..=2);
        self.world.wait(passed);
    }

    async fn order(&mut self) {
        let (line, world) = (self.some_line(), self.world);
        let command = operations::command(&mut self.random);
        let order = Order { line, identity: world.fresh_key(), command, agreed: None };
        let got = self.faults.persist(|| ordering::order(world, &order)).await;
        // The model is the engine alone, which does not know what is still open.
        if matches!(got, Err(Error::OrderOpen { .. } | Error::NewSimOpen { .. })) {
            return;
        }
        match (got, self.in_model(line, |transition| transition.apply(&order.command))) {
            (Ok(done), Ok(receipt)) if done.receipt == receipt => {
                self.sent.push(Sent::Order(order))
            }
            (Err(Error::Refused(refusal)), Err(expected)) if refusal == expected => {}
            (got, expected) => panic!("{order:?} gave {got:?}, not {expected:?}"),
        }
    }

    async fn usage(&mut self) {
        let (world, mut batch, mut expected) = (self.world, Vec::new(), Vec::new());
        for _ in 0..self.random.random_range(1..20) {
            let (line, record) =
                (self.some_line(), operations::record(&mut self.random, world.now()));
            expected.push(
                match self.in_model(line, |transition| transition.rate(&record, false)) {
                    Ok(rated) => UsageOutcome::Rated { charge: rated.charge },
                    Err(hold) => UsageOutcome::Held(hold),
                },
            );
            self.model.get_mut(&line).unwrap().1.records += 1;
            self.operations += 1;
            batch.push(NewUsage { id: self.operations.to_string(), line, record });
        }
        let outcomes =
            self.faults.persist(|| usage::rate_usage(world, "network", &batch)).await.unwrap();
        // A caller that died after the commit hears of duplicates, and of nothing else.
        let all_duplicates = outcomes.iter().all(|outcome| *outcome == UsageOutcome::Duplicate);
        assert!(
            all_duplicates || outcomes == expected,
            "{batch:?} gave {outcomes:?}, not {expected:?}"
        );
        self.sent.push(Sent::Usage(batch));
    }

    async fn payment(&mut self) {
        let (number, world) = (self.some_line(), self.world);
        let amount = Money::from_cents(self.random.random_range(500..6000));
        let (line, key) = (
            self.faults.persist(|| lines::line(world, number)).await.unwrap(),
            self.operations.to_string(),
        );
        let limits = amount..=amount;
        let begun = self
            .faults
            .persist(|| {
                payments::begin_payment(world, &line, &key, (amount, Default::default()), &limits)
            })
            .await;
        let expected =
            self.in_model(number, |transition| transition.apply(&Command::TopUp { amount }));
        assert_eq!(begun.is_ok(), expected.is_ok(), "{begun:?}");
        let Ok(payment) = begun else { return };

        let mut event = vec![PaymentEvent {
            status: accounts::PaymentStatus::Paid,
            amount: Some(amount),
            ..Default::default()
        }];
        if self.random.random_ratio(1, 5) {
            let refunded = Money::from_cents(self.random.random_range(1..=500));
            self.in_model(number, |transition| {
                transition.apply(&Command::Reverse { amount: refunded })
            })
            .unwrap();
            let refunds = accounts::Reversals { taken: refunded, undone: Money::ZERO };
            event.push(PaymentEvent { refunds, ..Default::default() });
        }
        for event in event {
            self.faults
                .persist(|| payments::settle_payment(world, PaymentRef::Ours(&payment.id), &event))
                .await
                .unwrap();
            self.sent.push(Sent::Payment(payment.id.clone(), event));
        }
    }

    async fn repeat(&mut self) {
        let world = self.world;
        match self.sent.choose(&mut self.random) {
            Some(Sent::Order(order)) => {
                assert!(
                    self.faults.persist(|| ordering::order(world, order)).await.unwrap().repeated
                )
            }
            Some(Sent::Usage(batch)) => {
                let outcomes = self
                    .faults
                    .persist(|| usage::rate_usage(world, "network", batch))
                    .await
                    .unwrap();
                assert!(
                    outcomes.iter().all(|outcome| *outcome == UsageOutcome::Duplicate),
                    "{outcomes:?}"
                );
            }
            Some(Sent::Payment(id, event)) => {
                self.faults
                    .persist(|| payments::settle_payment(world, PaymentRef::Ours(id), event))
                    .await
                    .unwrap();
            }
            None => {}
        }
    }

    async fn look(&mut self) {
        let (number, world) = (self.some_line(), self.world);
        let status = self.faults.persist(|| lines::line(world, number)).await.unwrap().status;
        self.assert_as_in_model(number, status);
    }

    fn assert_as_in_model(&mut self, number: LineNumber, mut status: charging::Status) {
        status.unconfirmed.clear();
        assert_eq!(status, self.in_model(number, |transition| transition.status()));
    }

    /// Each does a part of its work, and the one that delivers may die with a message in hand.
    async fn workers(&mut self) {
        let world = self.world;
        self.faults.persist(|| jobs::run_due(world, 3)).await.unwrap();
        if self.random.random_ratio(1, 10) {
            let after = Some(self.some_line()).filter(|_| self.random.random());
            self.faults
                .persist(|| async { jobs::retain(world, after, &mut Retained::default()).await })
                .await
                .unwrap();
        }
        let dies = self.random.random_ratio(1, 4);
        let claimed = self
            .faults
            .persist(|| messaging::claim_outgoing(world, Channel::Sms, 5))
            .await
            .unwrap();
        for outgoing in claimed.iter().filter(|_| !dies) {
            self.faults
                .persist(|| messaging::report_delivery(world, outgoing, Ok(())))
                .await
                .unwrap();
            *self.delivered.entry(outgoing.id).or_default() += 1;
        }
    }

    async fn verify(mut self) {
        for number in self.numbers.clone() {
            let line = lines::line(self.world, number).await.unwrap();
            self.assert_as_in_model(number, line.status);
            assert_eq!(line.notices, self.model[&number].1.notices, "notices of {number}");
        }
        let audit = jobs::audit(self.world).await.unwrap();
        assert_eq!(audit.findings, []);
        let sum = |of: fn(&Expected) -> u64| {
            self.model.values().map(|(_, expected)| of(expected)).sum::<u64>()
        };
        assert_eq!(
            (audit.records, audit.entries),
            (sum(|line| line.records), sum(|line| line.entries))
        );
        assert!(self.delivered.values().all(|&times| times == 1));

        let (failed, died) = self.faults.counts();
        assert!(
            failed > 0 && died > 0 && !self.delivered.is_empty(),
            "the run was too short to show anything"
        );
        println!(
            "{} operations, {audit:?}, {failed} transactions failed, {died} callers died",
            self.operations
        );
    }
}
