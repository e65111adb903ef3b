//! `settings.value`

use charging::Party;

use crate::db::json::records;
use crate::store::Seller;

records! {
    struct SellerRecord for Seller {
        "party" => party: Party,
        "iban" => iban: Option<String>,
        "days_to_pay" => days_to_pay: u16,
    }
}
