//! `payments.state`, `auto_top_ups.state` and `payout_files.content`

use charging::{Id, LineNumber, Money, Month, Timestamp, TopUpPlan};

use super::auto_top_ups::{AutoTopUp, Card};
use super::events::{PaymentStatus, Reversals};
use super::payouts::{FileContent, Transfer};
use super::top_ups::{PaymentKind, State};
use crate::db::json::{records, required_since};

records! {
    struct PaymentRecord for State {
        "kind" => kind: PaymentKind,
        "status" => status: PaymentStatus,
        "paid" => paid: Option<Timestamp>,
        "paid_with" => paid_with: Option<String>,
        "declined" => declined: bool,
        "refunds" => refunds: Reversals,
        "chargebacks" => chargebacks: Reversals,
        "chargebacks_summed" => chargebacks_summed: bool = required_since(2, false),
        "credited" => credited: Money,
        "unplaced" => unplaced: bool,
        "reactivated" => reactivated: Option<Id>,
    }

    enum PaymentKindRecord for PaymentKind {
        "once" => Once,
        "saving-card" => SavingCard,
        "automatic" => Automatic,
    }

    enum PaymentStatusRecord for PaymentStatus {
        "open" => Open,
        "failed" => Failed,
        "paid" => Paid,
    }

    struct ReversalsRecord for Reversals {
        "taken" => taken: Money,
        "undone" => undone: Money,
    }

    struct AutoTopUpRecord for AutoTopUp {
        "card" => card: Card,
        "plan" => plan: Option<TopUpPlan>,
        "paused" => paused: bool,
        "told" => told: Option<Month>,
    }

    struct CardRecord for Card {
        "customer" => customer: String,
        "method" => method: String,
        "label" => label: String,
    }

    struct PayoutFileRecord for FileContent {
        "created" => created: Timestamp,
        "transfers" => transfers: Vec<Transfer>,
    }

    struct TransferRecord for Transfer {
        "line" => line: LineNumber,
        "case" => case: i64,
        "account_holder" => account_holder: String,
        "iban" => iban: String,
        "amount" => amount: Money,
    }
}
