//! Money entries. Each moves one amount from one account to another, so the books always balance.

use serde::{Deserialize, Serialize};
use strum::{Display, EnumString, IntoStaticStr};

use crate::{Id, Kind, Money, Month, Service, Timestamp};

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Display, EnumString, IntoStaticStr,
)]
#[strum(serialize_all = "kebab-case")]
pub enum Account {
    /// The line's prepaid credit, gross.
    Credit,
    /// The line's postpaid charges since its last invoice, net.
    Unbilled,
    /// The line's open invoices.
    Receivable,
    /// The line's deposit for a loan phone.
    Deposit,
    /// The operator's: money that really came in or went out.
    Bank,
    Revenue,
    Promotions,
    Vat,
    /// The operator's: balances taken over from another system.
    Takeover,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, IntoStaticStr)]
#[serde(tag = "type", rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum EntryKind {
    Opening,
    TopUp,
    /// A top-up that was refunded or charged back.
    Reversal,
    Bonus,
    Refund,
    Usage {
        kind: Kind,
    },
    Package {
        product: Id,
    },
    Switch {
        product: Id,
    },
    AddOn {
        product: Id,
    },
    Option {
        product: Id,
    },
    Service {
        service: Service,
    },
    Deposit,
    DepositReturned,
    Inactivity,
    PayoutFee,
    Payout,
    Forfeit,
    MonthlyFee {
        month: Month,
    },
    ActivationFee,
    YearlyFee,
    /// A fall of the price index that reached back over an issued invoice.
    IndexCredit,
    Rounding,
    Vat,
    Invoice {
        month: Month,
    },
    /// Credit from a line's prepaid days, set against an invoice.
    CreditApplied,
    InvoicePaid,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    /// When it counts: for usage, the record's start.
    pub at: Timestamp,
    pub kind: EntryKind,
    pub from: Account,
    pub to: Account,
    /// Above zero.
    pub amount: Money,
    /// By how much the bonus part of the credit changed.
    pub bonus: Money,
}

impl Entry {
    /// By how much this entry changes an account's balance.
    pub fn change_of(&self, account: Account) -> Money {
        match account {
            _ if account == self.to => self.amount,
            _ if account == self.from => -self.amount,
            _ => Money::ZERO,
        }
    }
}
