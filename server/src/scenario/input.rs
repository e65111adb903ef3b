//! Reads a scenario file.

use std::io::Read;

use anyhow::{Context, Result, ensure};
use charging::service::{Effect, FeeRule};
use charging::{
    Command, Country, Direction, ForwardWhen, Id, Kind, Money, Number, Place, Timestamp,
};
use charging::{Record, Service, ServiceOrder};
use chrono::Datelike;
use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::{Map, Value};

use super::expect::Expectation;

const MOST_BYTES: u64 = 32 << 20;

#[derive(Debug)]
pub struct Scenario {
    pub(super) tariff: Id,
    pub(super) activated: Timestamp,
    pub(super) tie: bool,
    pub(super) registered: bool,
    pub(super) steps: Vec<Step>,
}

#[derive(Debug)]
pub(super) struct Step {
    pub at: Timestamp,
    pub act: Act,
    pub expect: Expectation,
}

#[derive(Debug)]
pub(super) enum Act {
    Wait,
    Command(Command),
    Usage {
        id: Option<String>,
        record: Record,
    },
    /// Well formed, but nothing that the portal would take.
    Impossible(String),
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(default, rename = "about")]
    _about: IgnoredAny,
    line: RawLine,
    steps: Vec<Value>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct RawLine {
    tariff: Id,
    activated: Timestamp,
    tie: Option<bool>,
    registered: Option<bool>,
}

#[derive(Deserialize)]
struct RawStep {
    at: Timestamp,
    #[serde(default, rename = "about")]
    _about: IgnoredAny,
    #[serde(default)]
    expect: Expectation,
    #[serde(flatten)]
    act: Map<String, Value>,
}

#[derive(Deserialize)]
#[serde(tag = "do", rename_all = "snake_case", deny_unknown_fields)]
enum RawAction {
    Wait {},
    ProveTie {},
    Deactivate {},
    Payout {},
    RaiseSpendingLimit {},
    TopUp {
        amount: Money,
    },
    Bonus {
        amount: Money,
    },
    Book {
        product: Id,
    },
    Cancel {
        product: Id,
    },
    /// `amount` is the quote for a SIM unlock.
    Service {
        service: String,
        to: Option<String>,
        when: Option<ForwardWhen>,
        amount: Option<Money>,
    },
    Lift {
        service: String,
        when: Option<ForwardWhen>,
    },
    Usage(RawUsage),
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct RawUsage {
    id: Option<String>,
    start: Option<Timestamp>,
    kind: Kind,
    #[serde(default)]
    direction: Direction,
    peer: Option<Number>,
    quantity: u64,
    country: Option<Country>,
    network: Option<String>,
    price: Option<Money>,
    end: Option<Timestamp>,
    bytes_sent: Option<u64>,
    bytes_received: Option<u64>,
}

impl Scenario {
    pub fn read(input: impl Read) -> Result<Self> {
        let mut text = String::new();
        let length = input
            .take(MOST_BYTES + 1)
            .read_to_string(&mut text)
            .context("expected JSON in UTF-8")?;
        ensure!(length as u64 <= MOST_BYTES, "a scenario has at most {} MB", MOST_BYTES >> 20);
        let File { line, steps: written, .. } =
            serde_json::from_str(text.trim_start_matches('\u{feff}'))?;
        plausible(line.activated).context("line")?;
        let mut steps: Vec<Step> = Vec::with_capacity(written.len());
        for (number, step) in (1..).zip(written) {
            let step = Step::read(step).with_context(|| format!("step {number}"))?;
            let in_order = steps.last().is_none_or(|before| before.at <= step.at);
            ensure!(in_order, "step {number}: it lies before the step above it");
            steps.push(step);
        }
        let RawLine { tariff, activated, tie, registered } = line;
        Ok(Self {
            tariff,
            activated,
            tie: tie.unwrap_or(true),
            registered: registered.unwrap_or(true),
            steps,
        })
    }
}

fn plausible(at: Timestamp) -> Result<()> {
    ensure!((2000..2200).contains(&at.year()), "the year {} is outside 2000 to 2199", at.year());
    Ok(())
}

impl Step {
    fn read(written: Value) -> Result<Self> {
        let RawStep { at, expect, act, .. } = serde_json::from_value(written)?;
        plausible(at)?;
        let or_impossible = |command: Result<Command>| {
            command.map_or_else(|why| Act::Impossible(why.to_string()), Act::Command)
        };
        let act = match serde_json::from_value(Value::Object(act))? {
            RawAction::Wait {} => Act::Wait,
            RawAction::ProveTie {} => Act::Command(Command::ProveTie),
            RawAction::Deactivate {} => Act::Command(Command::Deactivate),
            RawAction::Payout {} => Act::Command(Command::Payout),
            RawAction::RaiseSpendingLimit {} => Act::Command(Command::RaiseSpendingLimit),
            RawAction::TopUp { amount } => Act::Command(Command::TopUp { amount }),
            RawAction::Bonus { amount } => Act::Command(Command::Bonus { amount }),
            RawAction::Book { product } => Act::Command(Command::Book { product }),
            RawAction::Cancel { product } => Act::Command(Command::Cancel { product }),
            RawAction::Service { service, to, when, amount } => {
                or_impossible(order(&service, to, when, amount))
            }
            RawAction::Lift { service: name, when } => {
                or_impossible(service(&name).map(|service| Command::Lift { service, when }))
            }
            RawAction::Usage(usage) => usage.into_action(at)?,
        };
        Ok(Self { at, act, expect })
    }
}

fn service(name: &str) -> Result<Service> {
    name.parse().with_context(|| format!("there is no service {name:?}"))
}

fn order(
    name: &str,
    to: Option<String>,
    when: Option<ForwardWhen>,
    amount: Option<Money>,
) -> Result<Command> {
    let service = service(name)?;
    let order = match (to, amount) {
        (Some(to), _) if service.effect() == Effect::Forwarding => {
            ServiceOrder::Forward { when: when.unwrap_or_default(), to: to.parse()? }
        }
        (_, Some(quote)) if service.fee_rule() == FeeRule::Quote => ServiceOrder::Unlock { quote },
        _ => ServiceOrder::Plain(service),
    };
    Ok(Command::Order { order })
}

impl RawUsage {
    fn into_action(self, at: Timestamp) -> Result<Act> {
        let Self {
            id,
            start,
            kind,
            direction,
            peer,
            quantity,
            price,
            end,
            bytes_sent,
            bytes_received,
            ..
        } = self;
        let place = match (self.network, self.country) {
            (Some(network), _) => Place::network(&network)?,
            (None, country) => country.map_or(Place::HOME, Place::Country),
        };
        let start = start.unwrap_or(at);
        let record = Record {
            start,
            kind,
            direction,
            peer,
            quantity,
            place,
            price,
            end,
            bytes_sent,
            bytes_received,
        };
        Ok(Act::Usage { id, record })
    }
}
