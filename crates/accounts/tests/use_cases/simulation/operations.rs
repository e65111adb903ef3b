//! Random commands and records.

use charging::units::MB;
use charging::{Command, Direction, Kind, Money, Record, Service, ServiceOrder, Timestamp};
use chrono::TimeDelta;
use rand::RngExt;
use rand::rngs::StdRng;
use rand::seq::{IndexedRandom, IteratorRandom};
use strum::IntoEnumIterator;

const PRODUCTS: [&str; 7] = [
    "klax-unlimited",
    "plus",
    "start",
    "extra-data",
    "world-data",
    "extra-intl",
    "norton-security",
];
const PLACES: [&str; 10] = ["AT", "AT", "AT", "AT", "IT", "ES", "CH", "US", "UA", "901-12"];
const PEERS: [&str; 8] = [
    "06641234567",
    "015551234",
    "+4915123456789",
    "+12125550123",
    "144",
    "0810123456",
    "0900123456",
    "0999",
];

pub fn command(random: &mut StdRng) -> Command {
    let product = (*PRODUCTS.choose(random).unwrap()).into();
    let amount = Money::from_units(random.random_range(1..900_000));
    let service = Service::iter().choose(random).unwrap();
    match random.random_range(0..400) {
        0 => Command::Deactivate,
        1..10 => Command::Payout,
        10..20 => Command::ProveTie,
        20..25 => Command::RequestTie,
        25..40 => Command::RaiseSpendingLimit,
        40..70 => Command::Bonus { amount },
        70..180 => Command::TopUp { amount },
        180..290 => Command::Book { product },
        290..320 => Command::Cancel { product },
        320..350 => Command::Lift { service, when: None },
        _ => Command::Order { order: ServiceOrder::Plain(service) },
    }
}

/// Mostly fresh, and now and then months late.
pub fn record(random: &mut StdRng, now: Timestamp) -> Record {
    let late = *[60, 60, 3600, 86_400, 100 * 86_400].choose(random).unwrap();
    let (kind, most) =
        *[(Kind::Call, 400), (Kind::Sms, 3), (Kind::Data, 3000 * MB), (Kind::Mms, 200_000)]
            .choose(random)
            .unwrap();
    let record = Record {
        direction: if random.random_ratio(1, 5) { Direction::In } else { Direction::Out },
        peer: PEERS.choose(random).unwrap().parse().ok(),
        place: PLACES.choose(random).unwrap().parse().unwrap(),
        price: random.random_ratio(1, 3).then(|| Money::from_cents(random.random_range(0..200))),
        ..Record::new(
            now - TimeDelta::seconds(random.random_range(0..late)),
            kind,
            random.random_range(0..most),
        )
    };
    record.checked().unwrap()
}
