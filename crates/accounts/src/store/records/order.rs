//! `operations.receipt`, `cases.receipt`, and the orders in cases

use charging::{ForwardWhen, Id, Money, Number, Receipt, Service, ServiceOrder, VatBasis};

use crate::db::json::{records, required_since};

records! {
    struct ReceiptRecord for Receipt {
        "charge" => charge: Money,
        "from_bonus" => from_bonus: Money,
        "deposit" => deposit: Money,
        "paid_out" => paid_out: Option<Money>,
        "reactivated" => reactivated: Option<Id>,
        "basis" => basis: Option<VatBasis> = required_since(2, None),
        "replaced" => replaced: Vec<(ForwardWhen, Number)> = required_since(2, Vec::new()),
    }

    enum ServiceOrderRecord for ServiceOrder {
        "plain" => Plain(service: Service),
        "forward" => Forward { "when" => when: ForwardWhen, "to" => to: Number },
        "esim" => Esim { "device" => device: String },
        "unlock" => Unlock { "quote" => quote: Money },
        "to-postpaid" => ToPostpaid { "tariff" => tariff: Id },
        "dunning-stop" => DunningStop { "at_regulator" => at_regulator: bool },
        "claim" => Claim {
            "service" => service: Service,
            "bank_charges" => bank_charges: Money,
            "interest" => interest: Money,
        },
    }

    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    enum ForwardWhenRecord for ForwardWhen {
        "always" => Always,
        "busy" => Busy,
        "no-reply" => NoReply,
        "unreachable" => Unreachable,
    }
}
