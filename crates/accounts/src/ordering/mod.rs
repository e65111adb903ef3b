//! Orders and services, the cases in which staff or the network carry them out, and advice on
//! which package to order.
//!
//! May use: `usage`, `auth`, `lines`, `messaging`, `store`, `db`.

mod advice;
mod cases;
mod documents;
mod failed_bars;
mod fees;
mod open_orders;
mod orders;
mod puk;
mod services;
mod theft;
mod titles;

pub use advice::advice;
pub use cases::{Verdict, case, cases, close_case, close_open_case};
pub use documents::{Document, document, hand_in_registration, hand_in_tie_proof};
pub use fees::{Refundable, Refunds, refunds};
pub use open_orders::check_open_orders;
pub use orders::{Order, order};
pub use puk::{has_puk, order_puk, puk};
pub use services::{
    accept_unlock, account_holder, company_name, hotline_password, imei, order_hotline_password,
    order_payout, order_postpaid, order_service, quote_unlock, request_unlock, sepa_iban, vat_id,
};
pub use theft::{Suspect, bar_line, bar_lost_phone, suspect_orders, withdraw_suspect_order};
pub use titles::notice_in_words;

pub(crate) use documents::hand_in;
pub(crate) use fees::give_back;
