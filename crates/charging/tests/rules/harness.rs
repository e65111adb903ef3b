//! One line with a clock, and short ways to say what it does.

use std::sync::{Arc, LazyLock};

use charging::catalogue::{FILES, Faults};
pub use charging::units::{GB, KB, MB, TB};
pub use charging::*;
use chrono::{NaiveDateTime, TimeDelta};
use proptest::test_runner::{Config as ProptestConfig, RngSeed};

pub const MOBILE: &str = "+436641234567";
pub const GERMANY: &str = "+4915123456789";
pub const SWITZERLAND: &str = "+41791234567";
pub const USA: &str = "+12125550123";
pub const PREPAID: &str = "prepaid-base";
pub const BUSINESS: &str = "business-small-vpn";
pub const KLAX: &str = "klax-unlimited";
/// Where the date does not matter.
pub const JUNE: &str = "2026-06-01 10:00";

pub static BUILT_IN: LazyLock<Arc<Catalogue>> =
    LazyLock::new(|| Arc::new(Catalogue::built_in().expect("the built-in catalogue")));

/// RFC 3339, or a date or wall-clock time in Vienna.
pub fn at(text: &str) -> Timestamp {
    text.parse().unwrap_or_else(|_| {
        let full = format!("{text}{}", &"yyyy-mm-dd 00:00:00"[text.len()..]);
        let wall = NaiveDateTime::parse_from_str(&full, "%F %T").expect("a time");
        wall.and_local_timezone(chrono_tz::Europe::Vienna).single().expect("one instant").to_utc()
    })
}

pub fn eur(text: &str) -> Money {
    text.parse().expect("an amount")
}

/// The same cases in every run.
pub fn config(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(676);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

pub fn built_in_file(name: &str) -> &'static str {
    FILES.iter().find(|(file, _)| *file == name).expect("a catalogue file").1
}

/// The catalogue after each `(file, old, new)` replacement. An empty `old` appends.
pub fn edited(edits: &[(&str, &str, &str)]) -> Result<Catalogue, Faults> {
    let mut files = std::collections::BTreeMap::<String, String>::new();
    for &(file, old, new) in edits {
        let text = files.entry(file.into()).or_insert_with(|| built_in_file(file).into());
        assert!(text.contains(old), "{file} has no {old}");
        *text = if old.is_empty() { format!("{text}\n{new}") } else { text.replacen(old, new, 1) };
    }
    Catalogue::with_files(&files)
}

/// A record that starts when it is rated, unless it says otherwise.
#[derive(Clone, Debug)]
pub struct Use {
    record: Record,
    start: Option<Timestamp>,
    in_vpn: bool,
}

pub fn usage(kind: Kind, peer: &str, quantity: u64) -> Use {
    let peer = (kind != Kind::Data).then(|| peer.parse().expect("a number"));
    let record = Record { peer, ..Record::new(Timestamp::UNIX_EPOCH, kind, quantity) };
    Use { record, start: None, in_vpn: false }
}

pub fn call(peer: &str, seconds: u64) -> Use {
    usage(Kind::Call, peer, seconds)
}

pub fn sms(peer: &str, count: u64) -> Use {
    usage(Kind::Sms, peer, count)
}

pub fn mms(bytes: u64) -> Use {
    usage(Kind::Mms, MOBILE, bytes)
}

pub fn data(bytes: u64) -> Use {
    usage(Kind::Data, "", bytes)
}

impl Use {
    pub fn from(mut self, place: &str) -> Self {
        self.record.place = place.parse().expect("a place");
        self
    }

    pub fn incoming(mut self) -> Self {
        self.record.direction = Direction::In;
        self
    }

    pub fn priced(mut self, price: &str) -> Self {
        self.record.price = Some(eur(price));
        self
    }

    pub fn started(self, time: &str) -> Self {
        self.started_at(at(time))
    }

    pub fn started_at(self, start: Timestamp) -> Self {
        Self { start: Some(start), ..self }
    }

    pub fn in_vpn(self) -> Self {
        Self { in_vpn: true, ..self }
    }

    pub fn record(&self, now: Timestamp) -> Record {
        Record { start: self.start.unwrap_or(now), ..self.record.clone() }
    }
}

pub fn top_up(amount: &str) -> Command {
    Command::TopUp { amount: eur(amount) }
}

pub fn bonus(amount: &str) -> Command {
    Command::Bonus { amount: eur(amount) }
}

pub fn book(product: &str) -> Command {
    Command::Book { product: product.into() }
}

pub fn cancel(product: &str) -> Command {
    Command::Cancel { product: product.into() }
}

pub fn order(order: ServiceOrder) -> Command {
    Command::Order { order }
}

pub fn service(name: &str) -> Command {
    order(ServiceOrder::Plain(name.parse().expect("a service")))
}

pub fn forward(when: ForwardWhen, to: &str) -> Command {
    order(ServiceOrder::Forward { when, to: to.parse().expect("a number") })
}

pub fn lift(name: &str) -> Command {
    Command::Lift { service: name.parse().expect("a service"), when: None }
}

#[derive(Clone, Debug)]
pub struct Sim {
    pub catalogue: Arc<Catalogue>,
    pub line: Line,
    /// Everything since the line was opened.
    pub effects: Effects,
    notices_read: usize,
}

impl Sim {
    pub fn open(opening: &Opening, now: &str) -> Self {
        let (line, effects) = Line::open(&BUILT_IN, opening, at(now)).expect("an opening");
        Self { catalogue: BUILT_IN.clone(), line, effects, notices_read: 0 }
    }

    pub fn prepaid(now: &str, credit: &str) -> Self {
        let mut sim = Self::open(&Opening::new(PREPAID), now);
        if credit != "0" {
            sim.does(top_up(credit)).notices();
        }
        sim
    }

    /// `credit` is topped up before the package is paid from it.
    pub fn package(now: &str, credit: &str, package: &str) -> Self {
        let mut sim = Self::prepaid(now, credit);
        sim.does(book(package)).notices();
        sim
    }

    pub fn business(now: &str) -> Self {
        Self::open(&Opening::new(BUSINESS), now)
    }

    pub fn without_tie(tariff: &str, now: &str) -> Self {
        Self::open(&Opening { tie: false, ..Opening::new(tariff) }, now)
    }

    pub fn edited(self, edits: &[(&str, &str, &str)]) -> Self {
        Self { catalogue: Arc::new(edited(edits).expect("a sound catalogue")), ..self }
    }

    pub fn transition<T>(
        &mut self,
        now: Timestamp,
        act: impl FnOnce(&mut Transition<'_>) -> T,
    ) -> T {
        let mut transition = self.line.at(&self.catalogue, now).expect("all products");
        let outcome = act(&mut transition);
        let Effects { entries, notices, grants, invoices } = transition.finish();
        self.effects.entries.extend(entries);
        self.effects.notices.extend(notices);
        self.effects.grants.extend(grants);
        self.effects.invoices.extend(invoices);
        outcome
    }

    pub fn at(&mut self, time: &str) -> &mut Self {
        assert!(at(time) >= self.line.now(), "{time} has passed");
        self.transition(at(time), |_| ());
        self
    }

    /// Goes on to one second before `time`.
    pub fn just_before(&mut self, time: &str) -> &mut Self {
        self.transition(at(time) - TimeDelta::seconds(1), |_| ());
        self
    }

    pub fn apply(&mut self, command: &Command) -> Result<Receipt, Refusal> {
        self.transition(self.line.now(), |transition| transition.apply(command))
    }

    pub fn rate(&mut self, usage: &Use) -> Result<Rated, Hold> {
        let record = usage.record(self.line.now()).checked().expect("a sound record");
        self.transition(self.line.now(), |transition| transition.rate(&record, usage.in_vpn))
    }

    #[track_caller]
    pub fn does(&mut self, command: Command) -> &mut Self {
        assert_eq!(self.apply(&command).err(), None, "{command:?}");
        self
    }

    #[track_caller]
    pub fn pays(&mut self, command: Command, charge: &str) -> &mut Self {
        assert_eq!(self.apply(&command).map(|done| done.charge), Ok(eur(charge)), "{command:?}");
        self
    }

    #[track_caller]
    pub fn refuses(&mut self, command: Command, why: &str) -> &mut Self {
        assert_eq!(self.apply(&command).err().map(<&str>::from), Some(why), "{command:?}");
        self
    }

    #[track_caller]
    pub fn uses(&mut self, usage: Use) -> Rated {
        self.rate(&usage).expect("a record that is not held")
    }

    #[track_caller]
    pub fn costs(&mut self, usage: Use, charge: &str) -> &mut Self {
        assert_eq!(self.rate(&usage).map(|rated| rated.charge), Ok(eur(charge)), "{usage:?}");
        self
    }

    #[track_caller]
    pub fn holds(&mut self, usage: Use, why: Hold) -> &mut Self {
        assert_eq!(self.rate(&usage).err(), Some(why), "{usage:?}");
        self
    }

    #[track_caller]
    pub fn has_credit(&mut self, credit: &str) -> &mut Self {
        assert_eq!(self.line.credit().balance(), eur(credit));
        self
    }

    #[track_caller]
    pub fn has_left(&mut self, allowance: &str, quantity: u64) -> &mut Self {
        assert_eq!(self.left(allowance), Some(Amount::Limited(quantity)), "{allowance}");
        self
    }

    /// These notices, and no others, came since the last look.
    #[track_caller]
    pub fn was_told(&mut self, kinds: &[&str]) -> &mut Self {
        assert_eq!(self.notices().iter().map(<&str>::from).collect::<Vec<_>>(), kinds);
        self
    }

    /// Goes on to one second before `time`, with no new notice on the way.
    #[track_caller]
    pub fn tells_nothing_until(&mut self, time: &str) -> &mut Self {
        self.notices();
        self.just_before(time).was_told(&[])
    }

    /// The notices since the last look.
    pub fn notices(&mut self) -> Vec<Notice> {
        let from = std::mem::replace(&mut self.notices_read, self.effects.notices.len());
        self.effects.notices[from..].iter().map(|(_, notice)| notice.clone()).collect()
    }

    pub fn status(&mut self) -> Status {
        self.transition(self.line.now(), |transition| transition.status())
    }

    pub fn left(&mut self, allowance: &str) -> Option<Amount> {
        self.status().remaining().get(allowance).copied()
    }

    /// The net sum of each invoice so far.
    pub fn invoiced(&self) -> Vec<String> {
        self.effects.invoices.iter().map(|invoice| invoice.net.to_cents_string()).collect()
    }

    pub fn balance(&self, account: Account) -> Money {
        self.effects.entries.iter().map(|entry| entry.change_of(account)).sum()
    }
}
