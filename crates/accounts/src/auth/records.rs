//! `tokens.scopes`

use super::tokens::Scope;
use crate::db::json::records;

records! {
    enum ScopeRecord for Scope {
        "me" => Me,
        "lines-read" => LinesRead,
        "lines-write" => LinesWrite,
        "usage" => Usage,
        "top-ups" => TopUps,
        "authorisations" => Authorisations,
        "orders" => Orders,
    }
}
