//! What can be asked of a line, and what comes of it.

use serde::{Deserialize, Serialize};
use strum::IntoStaticStr;

use crate::{Alerts, Entry, ForwardWhen, Grant, Id, IndexValues, Invoice, Timestamp};
use crate::{Money, Month, Notice, Number, Service, ServiceOrder, VatBasis};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "do", rename_all = "kebab-case")]
pub enum Command {
    TopUp {
        amount: Money,
    },
    Bonus {
        amount: Money,
    },
    /// Gives back a charge. `bonus` is the part of it that bonus credit had paid, and
    /// `basis` the charge's own, even if the line has changed its tariff since.
    Refund {
        amount: Money,
        bonus: Money,
        basis: VatBasis,
    },
    /// Takes back a service order or a lift that could not be carried out, and refunds it.
    /// Without `revert`, a later order has settled what is set, and only the money goes back.
    Undo {
        order: Box<Command>,
        receipt: Receipt,
        revert: bool,
    },
    /// Takes back a top-up whose payment was refunded or charged back.
    Reverse {
        amount: Money,
    },

    /// A package, an add-on or an option. While a package runs, booking another is a switch.
    Book {
        product: Id,
    },
    Cancel {
        product: Id,
    },
    Order {
        order: ServiceOrder,
    },
    /// Lifts a bar or a forwarding (every kind of it, unless one is named), or returns a loan phone.
    Lift {
        service: Service,
        when: Option<ForwardWhen>,
    },
    /// Goes on using data abroad after the spending limit stopped it.
    RaiseSpendingLimit,
    SetAlerts {
        alerts: Alerts,
    },

    Register,
    ProveTie,
    /// Staff ask for proof of the tie; without it, the tie lapses after the notice period.
    RequestTie,
    /// Staff set the fair-use surcharge: a long idle SIM, or several used in turn.
    Surcharge,
    Deactivate,
    Payout,

    InvoicePaid {
        amount: Money,
    },
    /// Compares the yearly consumer price indices with the contract's base.
    Index {
        values: IndexValues,
    },
    /// Takes the rise that the index allows.
    RaiseFee {
        from: Month,
    },
    ExtendContract,
}

/// What an accepted command itself did.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Receipt {
    /// What the command cost; not a reactivation that came with it.
    pub charge: Money,
    /// The part of the charge that bonus credit paid.
    pub from_bonus: Money,
    /// Taken beside the charge, and returned later.
    pub deposit: Money,
    pub paid_out: Option<Money>,
    /// The reserved package that new credit started.
    pub reactivated: Option<Id>,
    /// For a service: the VAT basis of its fee.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub basis: Option<VatBasis>,
    /// The forwardings that it replaced or lifted.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub replaced: Vec<(ForwardWhen, Number)>,
}

/// Why a command changed nothing.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Refusal {
    #[error("credit is {short} short of {price}")]
    CreditShort { price: Money, short: Money },
    #[error("the amount must be above zero and at most {most}")]
    BadAmount { most: Money },
    #[error("the SIM is not registered")]
    Unregistered,
    #[error("the line is deactivated")]
    Deactivated,
    #[error("this is for prepaid lines only")]
    PrepaidOnly,
    #[error("this is for postpaid lines only")]
    PostpaidOnly,
    #[error("there is no product {product}")]
    UnknownProduct { product: Id },
    #[error("{product} is not on sale for this line")]
    NotOnSale { product: Id },
    #[error("{product} is running already")]
    AlreadyRunning { product: Id },
    #[error("{product} is not running, or does not renew")]
    NothingToCancel { product: Id },
    #[error("{service} is set already")]
    AlreadySet { service: Service },
    #[error("{service} is not set")]
    NotSet { service: Service },
    #[error("{service} cannot be ordered without its particulars")]
    Incomplete { service: Service },
    #[error("calls can be forwarded to ordinary numbers only")]
    BadForwardTarget,
    #[error("the spending limit has not been reached")]
    LimitNotReached,
    #[error("credit is paid out only after deactivation")]
    StillActive,
    #[error("the time for a payout is over")]
    PayoutOver,
    #[error("nothing would be left to pay out after the fee of {fee}")]
    NothingToPayOut { fee: Money },
    #[error("the price index for {year} is missing")]
    IndexMissing { year: i32 },
    #[error("the index allows no rise from {from}")]
    NoRiseAllowed { from: Month },
}

/// What a transition produced beside the line's new state. It must be stored with that state, or not at all.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Effects {
    pub entries: Vec<Entry>,
    pub notices: Vec<(Timestamp, Notice)>,
    /// New grants, as they were given.
    pub grants: Vec<Grant>,
    pub invoices: Vec<Invoice>,
}
