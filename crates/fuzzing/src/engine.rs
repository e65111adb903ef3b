//! Whatever a parser accepts, the engine can take and the database can hold.

use std::fmt::Debug;
use std::sync::LazyLock;

use charging::{Account, Catalogue, Effects, Line, Money, Opening, Record, Timestamp};
use serde::Serialize;
use serde::de::DeserializeOwned;

/// 22 December 2026, soon after the seeds' records.
pub const NOW: Timestamp = Timestamp::from_timestamp_secs(1_797_900_000).expect("it is in range");

static CATALOGUE: LazyLock<Catalogue> =
    LazyLock::new(|| Catalogue::built_in().expect("the built-in catalogue is sound"));

static LINES: LazyLock<[Line; 3]> = LazyLock::new(|| {
    let taken_over = |tariff| Opening { taken_over: true, ..Opening::new(tariff) };
    let with_package = Opening {
        credit: Money::from_cents(1000),
        package: Some("plus".into()),
        period_start: Some(NOW - chrono::TimeDelta::days(25)),
        ..taken_over("prepaid-base")
    };
    [taken_over("prepaid-base"), with_package, taken_over("business-small-vpn")]
        .map(|opening| Line::open(&CATALOGUE, &opening, NOW).expect("the opening is sound").0)
});

/// Rates checked records on each kind of line.
pub fn rate<'a>(records: impl IntoIterator<Item = &'a Record>) {
    let admissible = |record: &&Record| record.admissible(&CATALOGUE, NOW).is_ok();
    let records: Vec<_> = records.into_iter().filter(admissible).collect();
    for before in LINES.iter().filter(|_| !records.is_empty()) {
        let mut line = before.clone();
        let mut transition =
            line.at(&CATALOGUE, NOW).expect("the catalogue has the line's products");
        let mut charged = Money::ZERO;
        for rated in records.iter().filter_map(|record| transition.rate(record, false).ok()) {
            assert!(!rated.charge.is_negative(), "{rated:?}");
            assert_eq!(rated.charge, rated.reason.charge());
            is_stored_whole(&rated.reason);
            charged += rated.charge;
        }
        let effects = transition.finish();
        assert_eq!(booked(&effects, Account::Revenue), charged);
        assert_eq!(worth(before) - worth(&line), charged);
        is_stored_whole(&line);
    }
}

pub fn open(opening: &Opening) {
    if let Ok((line, effects)) = Line::open(&CATALOGUE, opening, NOW) {
        assert_eq!(booked(&effects, Account::Credit), line.credit().balance());
        assert_eq!(booked(&effects, Account::Takeover), -opening.credit);
        is_stored_whole(&line);
    }
}

fn worth(line: &Line) -> Money {
    line.credit().balance() - line.unbilled()
}

/// As the database adds it up.
fn booked(effects: &Effects, account: Account) -> Money {
    Money::from_units(effects.entries.iter().map(|entry| entry.change_of(account).units()).sum())
}

pub fn is_stored_whole<T: Debug + PartialEq + Serialize + DeserializeOwned>(value: &T) {
    let json = serde_json::to_string(value).expect("it can be written");
    assert_eq!(&serde_json::from_str::<T>(&json).expect("it can be read again"), value);
}
