//! The itemised statement as data (prepaid terms 8.4; TKG 2021 § 138).

use crate::{
    Account, Direction, Entry, EntryKind, Id, Kind, LineNumber, Listing, Money, Timestamp,
};
use crate::{Period, Rated, Reason, Record, VatBasis};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Statement {
    pub line: LineNumber,
    /// The customer or company. Users' text.
    pub holder: Option<String>,
    pub tariff: Id,
    pub period: Period,
    pub created: Timestamp,
    /// For a line that has, or had, prepaid credit. The gross rows add up to the difference.
    pub credit: Option<Balances>,
    /// In time order.
    pub rows: Vec<Row>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Balances {
    pub opening: Money,
    pub closing: Money,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    pub at: Timestamp,
    /// What it cost. Negative for a top-up, a bonus or a refund.
    pub charge: Money,
    pub basis: VatBasis,
    pub item: Item,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Item {
    /// `number` counts a line's records, and `Entry`'s its money entries.
    Usage {
        number: i64,
        usage: Box<Usage>,
    },
    Entry {
        number: i64,
        kind: EntryKind,
    },
}

/// A charge that was given back.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refund {
    pub charge: Row,
    pub at: Timestamp,
    /// The number of the entry that gave it back, unless that was stored with no link.
    pub entry: Option<i64>,
}

impl Refund {
    /// Whether `row` is the charge.
    pub fn is_for(&self, row: &Row) -> bool {
        match (&self.charge.item, &row.item) {
            (Item::Usage { number: own, .. }, Item::Usage { number, .. })
            | (Item::Entry { number: own, .. }, Item::Entry { number, .. }) => own == number,
            _ => false,
        }
    }

    /// The charge that `row` gives back.
    pub fn charge_behind<'a>(refunds: &'a [Self], row: &Row) -> Option<&'a Row> {
        let Item::Entry { number, .. } = row.item else { return None };
        refunds.iter().find(|refund| refund.entry == Some(number)).map(|refund| &refund.charge)
    }
}

/// A record as the customer may see it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Usage {
    pub kind: Kind,
    pub direction: Direction,
    /// With its last digits hidden, where they must be. None once the record is anonymised.
    pub peer: Option<String>,
    pub end: Option<Timestamp>,
    pub bytes_sent: Option<u64>,
    pub bytes_received: Option<u64>,
    /// Holds the zone, and the used and billed quantities.
    pub reason: Reason,
}

impl Row {
    /// `None` for a record that appears nowhere. Numbers stand in full from `full_numbers_from`.
    pub fn of_usage(
        number: i64,
        record: Record,
        rated: Rated,
        full_numbers_from: Option<Timestamp>,
    ) -> Option<Self> {
        let in_full = match rated.listing {
            Listing::Hidden => return None,
            Listing::Full => true,
            Listing::Masked => full_numbers_from.is_some_and(|from| from <= record.start),
        };
        let Record { start, kind, direction, peer, end, bytes_sent, bytes_received, .. } = record;
        let peer = peer.map(|peer| if in_full { peer.to_string() } else { peer.masked() });
        let Rated { charge, reason, .. } = rated;
        let basis = reason.basis;
        let usage =
            Box::new(Usage { kind, direction, peer, end, bytes_sent, bytes_received, reason });
        Some(Self { at: start, charge, basis, item: Item::Usage { number, usage } })
    }

    /// `None` for usage, which has its record's row, and for an invoice's own bookkeeping.
    pub fn of_entry(number: i64, entry: Entry) -> Option<Self> {
        use EntryKind::{Invoice, InvoicePaid, Opening, Rounding, Usage, Vat};
        if matches!(
            entry.kind,
            Usage { .. } | Opening | Rounding | Vat | Invoice { .. } | InvoicePaid
        ) {
            return None;
        }
        let (basis, change) = match entry.change_of(Account::Credit) {
            none if none.is_zero() => (VatBasis::Net, entry.change_of(Account::Unbilled)),
            change => (VatBasis::Gross, change),
        };
        Some(Self {
            at: entry.at,
            charge: -change,
            basis,
            item: Item::Entry { number, kind: entry.kind },
        })
    }
}
