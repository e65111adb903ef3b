//! The demo's cast. None of them exists.

use charging::LineNumber;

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
    pub package: &'static str,
    /// How far into its period the package is today; past 28, it is reserved.
    pub days_into_period: u32,
    /// Megabytes, calls and SMS on an average day.
    pub daily: (u64, u32, u32),
    /// Of ten calls, how many go abroad.
    pub calls_abroad: u32,
    /// Country, first day, last day, and megabytes a day.
    pub trips: &'static [(&'static str, u32, u32, u64)],
    /// The customer tops up to at least this many euros, two days ago.
    pub credit_at_least: i64,
}

pub const CUSTOMERS: &[Customer] = &[
    Customer {
        digits: 1,
        name: "Anna Beispiel",
        situation: "mid-period",
        life: Life {
            package: "klax-unlimited",
            days_into_period: 19,
            daily: (1400, 4, 2),
            calls_abroad: 2,
            trips: &[("HR", 110, 100, 1800), ("CH", 62, 61, 0), ("IT", 13, 7, 2100)],
            credit_at_least: 24,
        },
    },
    Customer {
        digits: 2,
        name: "Milan Musterović",
        situation: "travelling",
        life: Life {
            package: "plus",
            days_into_period: 12,
            daily: (600, 3, 1),
            calls_abroad: 0,
            trips: &[("DE", 70, 67, 900), ("ES", 8, 0, 1900)],
            credit_at_least: 30,
        },
    },
    Customer {
        digits: 3,
        name: "Elif Örnek",
        situation: "nearly-out",
        life: Life {
            package: "start",
            days_into_period: 21,
            daily: (440, 6, 5),
            calls_abroad: 0,
            trips: &[],
            credit_at_least: 12,
        },
    },
    Customer {
        digits: 4,
        name: "Josef Probe",
        situation: "reserved",
        life: Life {
            package: "plus",
            days_into_period: 33,
            daily: (2, 1, 1),
            calls_abroad: 0,
            trips: &[],
            credit_at_least: 0,
        },
    },
];

impl Customer {
    pub fn number(&self) -> LineNumber {
        const FIRST: i64 = 436_760_000_000;
        LineNumber::from_key(FIRST + i64::from(self.digits))
            .expect("twelve digits that begin with 436")
    }

    pub(super) fn puk(&self) -> String {
        format!("123456{:02}", self.digits)
    }
}
