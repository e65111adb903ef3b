//! Money coming in and going out: top-ups, vouchers, saved cards and payouts.
//!
//! May use: `ordering`, `usage`, `auth`, `lines`, `messaging`, `store`, `db`.

mod auto_top_ups;
mod events;
mod failures;
mod payouts;
mod records;
mod top_ups;
mod unplaced;
mod vouchers;

pub use auto_top_ups::{
    AutoTopUp, Card, auto_top_up, card_to_charge, forget_card, open_automatic_payment,
    open_automatic_payments, plan_top_ups,
};
pub use charging::{TopUpPlan, Trigger};
pub use events::{PaymentEvent, PaymentStatus, Reversals};
pub use failures::{failed_payments, note_failure};
pub use payouts::{
    PayoutFile, Transfer, file_with_payout, gather_payouts, open_payouts, payout_file, payout_files,
};
pub use top_ups::{
    Payment, PaymentKind, PaymentRef, begin_payment, come_back_to, payment, payments,
    payments_to_ask_about, settle_payment,
};
pub use vouchers::{is_voucher_good, issue_vouchers, redeem_voucher};

pub(crate) use payouts::FileContent;
pub(crate) use top_ups::State as PaymentState;
