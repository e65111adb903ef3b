//! What a case is called, on pages and in notices alike.

use charging::{Catalogue, Notice, VatBasis};
use words::{Language, Message, Text, t};

use crate::store::{Case, CaseKind};

impl Case {
    pub fn title(&self, language: Language) -> Text {
        match &self.matter {
            CaseKind::Order { order, .. } => language.service(order.service()),
            CaseKind::Lift { service, .. } => {
                t!(language, "case-subject-lift", service = language.service(*service))
            }
            CaseKind::UnlockRequest { .. } => t!(language, "case-subject-unlock"),
            CaseKind::Payout { .. } => t!(language, "service-payout"),
            CaseKind::Registration { .. } => t!(language, "service-registration"),
            CaseKind::TieProof { .. } => t!(language, "service-tie"),
            CaseKind::Dispute { .. } => t!(language, "case-subject-dispute"),
            CaseKind::Refund { .. } => t!(language, "case-subject-refund"),
            CaseKind::UnplacedPayment { .. } => t!(language, "case-subject-returned-payment"),
            CaseKind::Repayment { .. } => t!(language, "case-subject-repayment"),
            CaseKind::UnusualUse { .. } => t!(language, "case-subject-unusual-use"),
        }
    }
}

/// A notice in words, which name the case that it is about.
pub fn notice_in_words(
    language: Language,
    catalogue: &Catalogue,
    (notice, case): (&Notice, Option<&Case>),
    basis: VatBasis,
) -> Message {
    match case {
        Some(case) => language.notice_about(catalogue, notice, basis, &case.title(language)),
        None => language.notice(catalogue, notice, basis),
    }
}
