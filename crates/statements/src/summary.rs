//! A statement's totals by kind. The law allows none by number called.

use std::collections::BTreeMap;

use charging::statement::{Item, Row};
use charging::{Destination, EntryKind, Kind, Money, VatBasis};
use words::{Language, Text, t};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Group {
    Credits,
    Products,
    Usage(Kind),
    VpnCalls,
    Fees,
}

#[derive(Default)]
pub struct Total {
    pub count: u64,
    pub charge: Money,
}

/// Of the rows on one basis: net and gross amounts are never added.
pub fn totals(rows: &[Row], basis: VatBasis) -> BTreeMap<Group, Total> {
    let mut totals = BTreeMap::<Group, Total>::new();
    for row in rows.iter().filter(|row| row.basis == basis) {
        let total = totals.entry(Group::of(row)).or_default();
        total.count += 1;
        total.charge += row.charge;
    }
    totals
}

impl Group {
    fn of(row: &Row) -> Self {
        use EntryKind::{AddOn, Bonus, IndexCredit, MonthlyFee, Option, Package, Refund};
        use EntryKind::{Reversal, Switch, TopUp};
        match &row.item {
            Item::Usage { usage, .. } if usage.reason.to == Some(Destination::Vpn) => {
                Self::VpnCalls
            }
            Item::Usage { usage, .. } => Self::Usage(usage.kind),
            Item::Entry { kind, .. } => match kind {
                TopUp | Reversal | Bonus | Refund | IndexCredit => Self::Credits,
                Package { .. } | Switch { .. } | AddOn { .. } => Self::Products,
                Option { .. } | MonthlyFee { .. } => Self::Products,
                _ => Self::Fees,
            },
        }
    }

    pub fn name(self, language: Language) -> Text {
        match self {
            Self::Credits => t!(language, "doc-credits"),
            Self::Products => t!(language, "doc-products"),
            Self::Usage(kind) => language.kind(kind),
            Self::VpnCalls => t!(language, "doc-calls-vpn"),
            Self::Fees => t!(language, "doc-fees"),
        }
    }
}
