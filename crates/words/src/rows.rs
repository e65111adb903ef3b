//! A statement's row of either kind, in plain words.

use charging::Catalogue;
use charging::statement::{Item, Row};

use crate::{Explanation, Language, Text, explain};

impl Language {
    /// "Incoming call", "Top-up".
    pub fn row(self, catalogue: &Catalogue, row: &Row) -> Text {
        match &row.item {
            Item::Usage { usage, .. } => self.usage(usage),
            Item::Entry { kind, .. } => self.entry(catalogue, kind),
        }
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
