//! The demo's cast. None of them exists.

use charging::{Command, LineNumber, Money};

pub const PASSWORD: &str = "demo-password";

#[derive(Debug)]
pub struct Customer {
    /// The last digits of 0676 00000xx.
    digits: u8,
    pub name: &'static str,
    /// A name for the customer's situation; the portal has its words.
    pub situation: &'static str,
    pub(super) life: Life,
}

/// How a customer's past months went. Days count back from today.
#[derive(Debug)]
pub(super) struct Life {
    pub plan: Plan,
    pub first_day: u32,
    /// Megabytes, calls and SMS on an average day.
    pub daily: (u64, u32, u32),
    /// Of ten calls, how many go abroad.
    pub calls_abroad: u32,
    /// Country, first day, last day, and megabytes a day.
    pub trips: &'static [(&'static str, u32, u32, u64)],
    pub events: &'static [(u32, Event)],
}

#[derive(Debug)]
pub(super) enum Plan {
    /// Topped up for each of its first six periods.
    Package(&'static str),
    /// A new SIM that has yet to be registered.
    Unregistered,
    Business {
        manager: bool,
    },
}

#[derive(Debug)]
pub(super) enum Event {
    /// Tops up to at least this many euros.
    TopUpTo(i64),
    Do(fn() -> Command),
    /// Adds the line of the customer with these digits to the own sign-in.
    AddLine(u8),
}

/// Five whole periods.
pub(super) const HISTORY_DAYS: u32 = 5 * 28;

const QUIET: Life = Life {
    plan: Plan::Package("plus"),
    first_day: HISTORY_DAYS,
    daily: (2, 1, 1),
    calls_abroad: 0,
    trips: &[],
    events: &[],
};

fn bonus() -> Command {
    Command::Bonus { amount: Money::from_cents(500) }
}

pub const CUSTOMERS: &[Customer] = &[
    Customer {
        digits: 1,
        name: "Anna Beispiel",
        situation: "mid-period",
        life: Life {
            plan: Plan::Package("klax-unlimited"),
            first_day: HISTORY_DAYS + 19,
            daily: (700, 4, 2),
            calls_abroad: 3,
            trips: &[("HR", 110, 100, 1200), ("CH", 62, 61, 0), ("IT", 13, 7, 2100)],
            events: &[(2, Event::TopUpTo(24))],
        },
    },
    Customer {
        digits: 2,
        name: "Milan Musterović",
        situation: "travelling",
        life: Life {
            first_day: HISTORY_DAYS + 12,
            daily: (220, 3, 1),
            trips: &[("DE", 70, 67, 300), ("ES", 8, 0, 1900)],
            events: &[(20, Event::AddLine(3)), (2, Event::TopUpTo(30))],
            ..QUIET
        },
    },
    Customer {
        digits: 3,
        name: "Elif Örnek",
        situation: "nearly-out",
        life: Life {
            plan: Plan::Package("start"),
            first_day: HISTORY_DAYS + 21,
            daily: (440, 6, 5),
            events: &[(2, Event::TopUpTo(12))],
            ..QUIET
        },
    },
    Customer {
        digits: 4,
        name: "Josef Probe",
        situation: "reserved",
        life: Life { first_day: HISTORY_DAYS + 33, ..QUIET },
    },
    Customer {
        digits: 5,
        name: "Nina Neuling",
        situation: "unregistered",
        life: Life {
            plan: Plan::Unregistered,
            first_day: 3,
            events: &[(3, Event::Do(bonus))],
            ..QUIET
        },
    },
    Customer {
        digits: 6,
        name: "Paul Fernweh",
        situation: "fair-use",
        life: Life {
            plan: Plan::Package("klax-unlimited"),
            first_day: HISTORY_DAYS + 9,
            daily: (300, 2, 0),
            trips: &[("PT", 65, 0, 900)],
            events: &[(2, Event::TopUpTo(40))],
            ..QUIET
        },
    },
    Customer {
        digits: 7,
        name: "Olga Abschied",
        situation: "deactivated",
        life: Life {
            events: &[
                (40, Event::TopUpTo(70)),
                (30, Event::Do(bonus)),
                (10, Event::Do(|| Command::Deactivate)),
            ],
            ..QUIET
        },
    },
    Customer {
        digits: 8,
        name: "Berta Muster",
        situation: "company",
        life: Life {
            plan: Plan::Business { manager: true },
            daily: (250, 4, 1),
            calls_abroad: 1,
            ..QUIET
        },
    },
    Customer {
        digits: 9,
        name: "Kemal Muster",
        situation: "employee",
        life: Life {
            plan: Plan::Business { manager: false },
            first_day: 84,
            daily: (280, 3, 1),
            trips: &[("CH", 2, 0, 8)],
            ..QUIET
        },
    },
];

pub(super) fn number(digits: u8) -> LineNumber {
    const FIRST: i64 = 436_760_000_000;
    LineNumber::from_key(FIRST + i64::from(digits)).expect("twelve digits that begin with 436")
}

impl Customer {
    pub fn number(&self) -> LineNumber {
        number(self.digits)
    }

    pub(super) fn puk(&self) -> String {
        format!("123456{:02}", self.digits)
    }

    pub(super) fn email(&self) -> String {
        format!("demo{}@example.org", self.digits)
    }
}
