//! `outbox.message` and `codes.purpose`

use charging::Notice;
use words::Language;

use super::codes::Purpose;
use super::outbox::{Stored, StoredContent};
use crate::db::json::records;

records! {
    struct MessageRecord for Stored {
        "address" => address: Option<String>,
        "language" => language: Option<Language>,
        "content" => content: StoredContent,
    }

    enum ContentRecord for StoredContent {
        "notice" => Notice(notice: Notice),
        "case-notice" => CaseNotice { "notice" => notice: Notice, "case" => case: i64 },
        "code" => Code { "purpose" => purpose: Purpose, "sealed" => sealed: String },
        "network" => Network { "case" => case: i64 },
    }

    enum PurposeRecord for Purpose {
        "sign-in" => SignIn,
        "proof" => Proof,
        "add-line" => AddLine,
        "new-email" => NewEmail,
    }
}
