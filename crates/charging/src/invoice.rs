//! A postpaid line's invoice for one month.

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};

use crate::{EntryKind, Id, LineNumber, Money, Month, Timestamp};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Invoice {
    pub month: Month,
    pub issued: Timestamp,
    pub tariff: Id,
    pub items: Vec<InvoiceItem>,
    /// The items' sum, rounded to the cent.
    pub net: Money,
    pub vat_percent: u32,
    pub vat: Money,
    pub total: Money,
    /// The line's credit that is set against the total. Negative for a debt from prepaid days, and
    /// for a negative total that is carried forward.
    pub credit_applied: Money,
    /// Changes of the monthly fee that this invoice tells of.
    pub fee_changes: Vec<FeeChange>,
}

impl Invoice {
    pub fn payable(&self) -> Money {
        self.total - self.credit_applied
    }
}

/// All charges of one kind, net. Negative for a refund.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct InvoiceItem {
    pub kind: EntryKind,
    pub count: u32,
    pub amount: Money,
}

/// An indexation of the monthly fee, with the figures that caused it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FeeChange {
    pub from: Month,
    pub old_fee: Money,
    pub new_fee: Money,
    pub old_index: Decimal,
    pub new_index: Decimal,
}

/// An invoice with all that § 11 UStG asks for, fixed at the moment it was issued.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct IssuedInvoice {
    /// From one sequence with no gaps.
    pub number: i64,
    pub line: LineNumber,
    pub seller: Party,
    pub buyer: Party,
    /// The seller's account.
    pub iban: Option<String>,
    pub due: chrono::NaiveDate,
    pub invoice: Invoice,
}

/// Users' text, all of it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Party {
    pub name: String,
    /// Lines of a postal address, with `\n` between them.
    pub address: String,
    pub vat_id: Option<String>,
}
