//! `cases.matter`

use charging::{AllowanceKind, ForwardWhen, Money, Service, ServiceOrder};
use chrono::NaiveDate;

use crate::db::json::records;
use crate::store::{CaseKind, Particulars, RowId, TieKind};

records! {
    enum CaseKindRecord for CaseKind, tag = "type" {
        "order" => Order {
            "order" => order: ServiceOrder,
            "particulars" => particulars: Particulars,
        },
        "lift" => Lift { "service" => service: Service, "when" => when: Option<ForwardWhen> },
        "unlock-request" => UnlockRequest {
            "imei" => imei: String,
            "quote" => quote: Option<Money>,
        },
        "payout" => Payout { "iban" => iban: String, "account_holder" => account_holder: String },
        "registration" => Registration { "name" => name: String, "born" => born: NaiveDate },
        "tie-proof" => TieProof { "kind" => kind: TieKind },
        "dispute" => Dispute {
            "row" => row: RowId,
            "charge" => charge: Money,
            "text" => text: String,
        },
        "refund" => Refund { "row" => row: RowId, "charge" => charge: Money },
        "unplaced-payment" => UnplacedPayment {
            "payment" => payment: String,
            "amount" => amount: Money,
        },
        "repayment" => Repayment {
            "amount" => amount: Money,
            "invoice" => invoice: Option<i64>,
        },
        "unusual-use" => UnusualUse {
            "allowance" => allowance: AllowanceKind,
            "threshold" => threshold: u64,
        },
    }

    struct ParticularsRecord for Particulars {
        "address" => address: Option<String>,
        "reference" => reference: Option<String>,
    }

    enum TieKindRecord for TieKind {
        "residence" => Residence,
        "job" => Job,
        "studies" => Studies,
        "company-seat" => CompanySeat,
    }

    enum RowIdRecord for RowId {
        "usage" => Usage(seq: i64),
        "entry" => Entry(seq: i64),
    }
}
