//! A statement's row of either kind, in plain words.

use charging::Catalogue;
use charging::statement::{Item, Row};

use crate::{Explanation, Language, Text, explain, t};

impl Language {
    /// "Incoming call", "Top-up".
    pub fn row(self, catalogue: &Catalogue, row: &Row) -> Text {
        match &row.item {
            Item::Usage { usage, .. } => self.usage(usage),
            Item::Entry { kind, .. } => self.entry(catalogue, kind),
        }
    }

    /// What a refund's row says of its charge: "For: Call, 1 Dec 2026, 10:00".
    pub fn refund_for(self, catalogue: &Catalogue, charge: &Row) -> Text {
        t!(self, "refund-for", what = self.row(catalogue, charge), on = self.date_time(charge.at))
    }

    /// A record's sum, or the rule behind a fee or a credit.
    pub fn explain_row(self, catalogue: &Catalogue, row: &Row) -> Explanation {
        match &row.item {
            Item::Usage { usage, .. } => explain(self, catalogue, usage),
            Item::Entry { kind, .. } => Explanation {
                sentences: vec![self.variant("why-entry-", kind).into_owned()],
                sources: Vec::new(),
            },
        }
    }
}
