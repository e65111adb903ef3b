//! What the customer is told. The engine gives each notice once; `words` puts it into a language.

use serde::{Deserialize, Serialize};
use strum::{EnumIter, IntoStaticStr};

use crate::{AllowanceKind, FeeChange, Id, Money, Month, Service, Timestamp, Travel};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, IntoStaticStr)]
#[serde(tag = "type", rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Notice {
    ToppedUp {
        amount: Money,
        credit: Money,
    },
    BonusGiven {
        amount: Money,
        credit: Money,
    },
    Refunded {
        amount: Money,
    },
    TopUpReversed {
        amount: Money,
        credit: Money,
    },
    /// Credit fell under the customer's own threshold.
    LowCredit {
        credit: Money,
    },

    Booked {
        product: Id,
        fee: Money,
        until: Timestamp,
    },
    SwitchPending {
        product: Id,
        from: Timestamp,
    },
    /// A switch or a cancellation was undone.
    Continues {
        product: Id,
    },
    Cancelled {
        product: Id,
        until: Timestamp,
    },
    RenewalShort {
        product: Id,
        fee: Money,
        short: Money,
        on: Timestamp,
    },
    Renewed {
        product: Id,
        fee: Money,
        until: Timestamp,
    },
    Reserved {
        product: Id,
        short: Money,
        until: Timestamp,
    },
    Reactivated {
        product: Id,
        fee: Money,
        until: Timestamp,
    },
    AboutToLapse {
        product: Id,
        short: Money,
        on: Timestamp,
    },
    Lapsed {
        product: Id,
    },
    Ended {
        product: Id,
    },
    /// An add-on has ended because credit did not cover its renewal.
    NotRenewed {
        product: Id,
        fee: Money,
        short: Money,
    },
    TrialEnding {
        product: Id,
        fee: Money,
        on: Timestamp,
    },

    AllowanceLow {
        product: Id,
        allowance: AllowanceKind,
        percent: u8,
        left: u64,
    },
    AllowanceUsedUp {
        product: Id,
        allowance: AllowanceKind,
    },
    /// Use beyond what the terms take for personal. It also opens a case for staff.
    UnusualUse {
        product: Id,
        allowance: AllowanceKind,
        threshold: u64,
    },

    Welcome {
        travel: Travel,
    },
    SpendingLimitNear {
        spent: Money,
        limit: Money,
    },
    SpendingLimitReached {
        limit: Money,
    },
    SpendingLimitRaised {
        limit: Option<Money>,
    },
    FairUseWarning {
        until: Timestamp,
    },
    FairUseSurcharged {
        until: Timestamp,
    },
    FairUseCleared,
    TieRequested {
        by: Timestamp,
    },
    TieProven,
    TieLapsed,
    Registered,

    ServiceOrdered {
        service: Service,
        fee: Money,
    },
    ServiceLifted {
        service: Service,
    },
    InactivityFee {
        fee: Money,
    },
    /// With the payout's deadline, where there is credit to pay out.
    Deactivated {
        payout_until: Option<Timestamp>,
    },
    PayoutDeadline {
        until: Timestamp,
    },
    PaidOut {
        amount: Money,
    },
    Forfeited {
        amount: Money,
    },

    InvoiceIssued {
        month: Month,
        payable: Money,
    },
    FeeChanges {
        change: FeeChange,
    },

    /// From the portal or the desk, not from the tariff.
    Account {
        event: AccountEvent,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, EnumIter, IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum AccountEvent {
    PasswordChanged,
    EmailChanged,
    /// Another sign-in now reaches this line.
    LineShared,
    TokenCreated,
    FullNumbersDeclared,
    HandedIn,
    QuoteReady,
    CaseDone,
    CaseFailed,
    /// The network could not bar a lost phone, and is asked again.
    BarDelayed,
    AutoTopUpSet,
    /// Automatic top-up is paused.
    CardDeclined,
    /// Automatic top-up would pass its monthly ceiling.
    CeilingReached,
}

impl Notice {
    /// It comes of an order or of something handed in, and never of time passing.
    pub fn is_about_a_case(&self) -> bool {
        use AccountEvent::{BarDelayed, CaseDone, CaseFailed, HandedIn, QuoteReady};
        matches!(
            self,
            Self::ServiceOrdered { .. }
                | Self::ServiceLifted { .. }
                | Self::Refunded { .. }
                | Self::PaidOut { .. }
                | Self::Account {
                    event: HandedIn | QuoteReady | CaseDone | CaseFailed | BarDelayed
                }
        )
    }

    /// It confirms something that a customer can do for free, and again at once.
    pub fn confirms_free_action(&self) -> bool {
        match self {
            Self::Booked { fee, .. } | Self::ServiceOrdered { fee, .. } => fee.is_zero(),
            Self::SwitchPending { .. }
            | Self::Continues { .. }
            | Self::Cancelled { .. }
            | Self::SpendingLimitRaised { .. }
            | Self::ServiceLifted { .. }
            | Self::Account { .. } => true,
            _ => false,
        }
    }

    /// The law, the terms or the line's safety want it sent, whatever the customer has chosen.
    pub fn is_compulsory(&self) -> bool {
        matches!(
            self,
            Self::Welcome { .. }
                | Self::SpendingLimitNear { .. }
                | Self::SpendingLimitReached { .. }
                | Self::FairUseWarning { .. }
                | Self::FairUseSurcharged { .. }
                | Self::TieRequested { .. }
                | Self::UnusualUse { .. }
                | Self::ServiceOrdered { .. }
                | Self::ServiceLifted { .. }
                | Self::Deactivated { .. }
                | Self::PayoutDeadline { .. }
                | Self::PaidOut { .. }
                | Self::FeeChanges { .. }
                | Self::Account { .. }
        )
    }
}
