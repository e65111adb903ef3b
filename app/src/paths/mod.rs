//! Every address of the portal. The router, links, redirects and forms all take them from here.
//!
//! The API's addresses are in its OpenAPI document, and a server function names its own.
//!
//! May use: nothing else in this crate.

mod types;

use accounts::RowId;
use charging::{LineNumber, Service};

pub use self::types::{Link, Parameters, Path, Segment};

pub const ASSET: Path<(String,)> = Path::new("/assets/{name}");
/// The name among the assets of `app/browser/history.js`.
pub const HISTORY_SCRIPT: &str = "history.1.js";
pub const IMPRINT: Path = Path::new("/imprint");
pub const PRIVACY: Path = Path::new("/privacy");
pub const ACCESSIBILITY: Path = Path::new("/accessibility");

pub const SIGN_IN: Path = Path::new("/sign-in");
pub const SIGN_IN_CODE: Path = Path::new("/sign-in/code");
pub const SIGN_OUT: Path = Path::new("/sign-out");
pub const LANGUAGE: Path = Path::new("/language");
pub const CONFIRM_IDENTITY: Path = Path::new("/confirm-identity");

pub const OVERVIEW: Path = Path::new("/");
pub const OVERVIEW_FIGURES: Path = Path::new("/overview/figures");
pub const OVERVIEW_EVENTS: Path = Path::new("/overview/events");
pub const MORE: Path = Path::new("/more");

pub const USAGE: Path = Path::new("/usage");
pub const DISPUTE: Path<(String,)> = Path::new("/usage/disputes/{row}");

pub const PACKAGES: Path = Path::new("/packages");
pub const PACKAGE_ADVICE: Path = Path::new("/packages/advice");
pub const BOOK_PACKAGE: Path = Path::new("/packages/book");
pub const CANCEL_PACKAGE: Path = Path::new("/packages/cancel");

pub const SERVICES: Path = Path::new("/services");
pub const SERVICE: Path<(Service,)> = Path::new("/services/{service}");
pub const ORDER_SERVICE: Path = Path::new("/services/order");
pub const LIFT_SERVICE: Path = Path::new("/services/lift");
pub const SERVICE_ORDERS: Path = Path::new("/services/orders");
pub const FORWARDING: Path = Path::new("/services/forwarding");
pub const ORDER_FORWARDING: Path = Path::new("/services/forwarding/order");
pub const LIFT_FORWARDING: Path = Path::new("/services/forwarding/lift");
pub const LOST_PHONE: Path = Path::new("/services/lost-phone");
pub const BAR_LINE: Path = Path::new("/services/lost-phone/bar");
pub const WITHDRAW_ORDER: Path = Path::new("/services/lost-phone/withdraw");
pub const PAYOUT: Path = Path::new("/services/payout");
pub const ORDER_PAYOUT: Path = Path::new("/services/payout/order");
pub const PUK: Path = Path::new("/services/puk");
pub const PUK_SHOWN: Path = Path::new("/services/puk/shown");
pub const REGISTRATION: Path = Path::new("/services/registration");
pub const SIM_UNLOCK: Path = Path::new("/services/sim-unlock");
pub const ACCEPT_SIM_UNLOCK: Path = Path::new("/services/sim-unlock/accept");
pub const SPENDING_LIMIT: Path = Path::new("/services/spending-limit");
pub const RAISE_SPENDING_LIMIT: Path = Path::new("/services/spending-limit/raise");
pub const TIE: Path = Path::new("/services/tie");
pub const TO_POSTPAID: Path = Path::new("/services/to-postpaid");
pub const ORDER_POSTPAID: Path = Path::new("/services/to-postpaid/order");

pub const TOP_UP: Path = Path::new("/top-up");
pub const PAY: Path = Path::new("/top-up/pay");
pub const PAYMENT_RETURN: Path<(String,)> = Path::new("/top-up/return/{id}");
pub const PAYMENTS: Path = Path::new("/top-up/payments");
pub const PAYMENT_RECEIPT: Path<(String,)> = Path::new("/top-up/payments/{id}");
pub const AUTO_TOP_UP: Path = Path::new("/top-up/automatic");
pub const AUTO_TOP_UP_CARD: Path = Path::new("/top-up/automatic/card");
pub const AUTO_TOP_UP_PLAN: Path = Path::new("/top-up/automatic/plan");

pub const STATEMENTS: Path = Path::new("/statements");
pub const DOWNLOAD_STATEMENT: Path = Path::new("/statements/download");
pub const FULL_NUMBERS: Path = Path::new("/statements/full-numbers");
pub const INVOICE: Path<(i64,)> = Path::new("/statements/invoices/{number}");

pub const PRICES: Path = Path::new("/prices");
pub const PRICES_ANSWER: Path = Path::new("/prices/answer");
pub const TRAVEL: Path = Path::new("/travel");
pub const TRAVEL_ANSWER: Path = Path::new("/travel/answer");

pub const MESSAGES: Path = Path::new("/messages");
pub const ALERTS: Path = Path::new("/messages/alerts");

pub const COMPANY: Path = Path::new("/company");
pub const COMPANY_INVOICE: Path<(LineNumber, i64)> = Path::new("/company/invoices/{line}/{number}");

pub const LINES: Path = Path::new("/lines");
pub const SWITCH_LINE: Path = Path::new("/lines/switch");
pub const ADD_LINE: Path = Path::new("/lines/add");
pub const REMOVE_LINE: Path = Path::new("/lines/remove");
pub const UNSHARE_LINE: Path = Path::new("/lines/unshare");

pub const SETTINGS: Path = Path::new("/settings");
pub const PASSWORD: Path = Path::new("/settings/password");
pub const EMAIL: Path = Path::new("/settings/email");
pub const REMOVE_EMAIL: Path = Path::new("/settings/email/remove");
pub const DEVICES: Path = Path::new("/settings/devices");
pub const TOKENS: Path = Path::new("/settings/tokens");
pub const NEW_TOKEN: Path = Path::new("/settings/tokens/new");
pub const EXPORT: Path = Path::new("/settings/export");
pub const DOWNLOAD_EXPORT: Path = Path::new("/settings/export/download");

/// One order or request of the line, and how far it has got.
pub fn order(case: i64) -> Link {
    SERVICE_ORDERS.query("case", case)
}

/// The staff's desk.
pub mod staff {
    use super::{LineNumber, Path, RowId};

    pub const QUEUE: Path = Path::new("/staff");
    pub const SIGN_IN: Path = Path::new("/staff/sign-in");
    pub const SIGN_OUT: Path = Path::new("/staff/sign-out");
    pub const LANGUAGE: Path = Path::new("/staff/language");
    pub const LOG: Path = Path::new("/staff/log");
    pub const PRICE_INDEX: Path = Path::new("/staff/index");
    pub const RAISE_FEES: Path = Path::new("/staff/index/raise");
    pub const PAYOUTS: Path = Path::new("/staff/payouts");
    pub const PAYOUT_FILE: Path<(i64,)> = Path::new("/staff/payouts/{file}");

    pub const SEARCH: Path = Path::new("/staff/lines");
    pub const LINE: Path<(LineNumber,)> = Path::new("/staff/lines/{line}");
    pub const LINE_LOG: Path<(LineNumber,)> = Path::new("/staff/lines/{line}/log");
    pub const HOTLINE_PASSWORD: Path<(LineNumber,)> =
        Path::new("/staff/lines/{line}/hotline-password");
    pub const ACTION: Path<(LineNumber, String)> = Path::new("/staff/lines/{line}/do/{act}");
    pub const CASE: Path<(LineNumber, i64)> = Path::new("/staff/lines/{line}/cases/{case}");
    pub const CASE_QUOTE: Path<(LineNumber, i64)> =
        Path::new("/staff/lines/{line}/cases/{case}/quote");
    pub const CASE_DOCUMENT: Path<(LineNumber, i64)> =
        Path::new("/staff/lines/{line}/cases/{case}/document");
    pub const CHARGE: Path<(LineNumber, RowId)> = Path::new("/staff/lines/{line}/charges/{row}");
    pub const HELD_RECORD: Path<(LineNumber, i64)> = Path::new("/staff/lines/{line}/held/{record}");
    pub const INVOICE: Path<(LineNumber, i64)> =
        Path::new("/staff/lines/{line}/invoices/{invoice}");
    pub const MESSAGE: Path<(LineNumber, i64)> = Path::new("/staff/lines/{line}/messages/{id}");
}

/// These exist only in `takt demo`.
pub mod demo {
    use super::Path;

    pub const SIGN_IN: Path = Path::new("/demo/sign-in");
    pub const STAFF: Path = Path::new("/demo/staff");
    pub const ACT: Path = Path::new("/demo/act");
    pub const INBOX: Path = Path::new("/demo/inbox");
    pub const PAY: Path<(String,)> = Path::new("/demo/pay/{id}");
}
