//! `entries.kind` and `invoices.document`

use charging::{EntryKind, FeeChange, Id, Invoice, InvoiceItem, IssuedInvoice, Kind, LineNumber};
use charging::{Money, Month, Party, Service, Timestamp, VatBasis};
use chrono::NaiveDate;
use rust_decimal::Decimal;

use crate::db::json::records;

records! {
    enum EntryKindRecord for EntryKind, tag = "type" {
        "opening" => Opening {},
        "top-up" => TopUp {},
        "reversal" => Reversal {},
        "bonus" => Bonus {},
        "refund" => Refund {},
        "usage" => Usage { "kind" => kind: Kind },
        "package" => Package { "product" => product: Id },
        "switch" => Switch { "product" => product: Id },
        "add-on" => AddOn { "product" => product: Id },
        "option" => Option { "product" => product: Id },
        "service" => Service { "service" => service: Service },
        "deposit" => Deposit {},
        "deposit-returned" => DepositReturned {},
        "inactivity" => Inactivity {},
        "payout-fee" => PayoutFee {},
        "payout" => Payout {},
        "forfeit" => Forfeit {},
        "monthly-fee" => MonthlyFee { "month" => month: Month },
        "activation-fee" => ActivationFee {},
        "yearly-fee" => YearlyFee {},
        "index-credit" => IndexCredit {},
        "rounding" => Rounding {},
        "vat" => Vat {},
        "invoice" => Invoice { "month" => month: Month },
        "credit-applied" => CreditApplied {},
        "invoice-paid" => InvoicePaid {},
    }

    enum VatBasisRecord for VatBasis {
        "gross" => Gross,
        "net" => Net,
    }

    struct IssuedInvoiceRecord for IssuedInvoice {
        "number" => number: i64,
        "line" => line: LineNumber,
        "seller" => seller: Party,
        "buyer" => buyer: Party,
        "iban" => iban: Option<String>,
        "due" => due: NaiveDate,
        "invoice" => invoice: Invoice,
    }

    struct PartyRecord for Party {
        "name" => name: String,
        "address" => address: String,
        "vat_id" => vat_id: Option<String>,
    }

    struct InvoiceRecord for Invoice {
        "month" => month: Month,
        "issued" => issued: Timestamp,
        "tariff" => tariff: Id,
        "items" => items: Vec<InvoiceItem>,
        "net" => net: Money,
        "vat_percent" => vat_percent: u32,
        "vat" => vat: Money,
        "total" => total: Money,
        "credit_applied" => credit_applied: Money,
        "fee_changes" => fee_changes: Vec<FeeChange>,
    }

    struct InvoiceItemRecord for InvoiceItem {
        "kind" => kind: EntryKind,
        "count" => count: u32,
        "amount" => amount: Money,
    }

    struct FeeChangeRecord for FeeChange {
        "from" => from: Month,
        "old_fee" => old_fee: Money,
        "new_fee" => new_fee: Money,
        "old_index" => old_index: Decimal,
        "new_index" => new_index: Decimal,
    }
}
