//! `notices.notice`, and the notices in the outbox

use charging::{AccountEvent, AllowanceKind, Country, DataAbroad, FeeChange, Id, Money, Month};
use charging::{Notice, Service, Timestamp, Travel, VatBasis, Zone};
use words::Language;

use crate::db::json::records;

records! {
    enum NoticeRecord for Notice, tag = "type" {
        "topped-up" => ToppedUp { "amount" => amount: Money, "credit" => credit: Money },
        "bonus-given" => BonusGiven { "amount" => amount: Money, "credit" => credit: Money },
        "refunded" => Refunded { "amount" => amount: Money },
        "top-up-reversed" => TopUpReversed { "amount" => amount: Money, "credit" => credit: Money },
        "low-credit" => LowCredit { "credit" => credit: Money },
        "booked" => Booked {
            "product" => product: Id,
            "fee" => fee: Money,
            "until" => until: Timestamp,
        },
        "switch-pending" => SwitchPending { "product" => product: Id, "from" => from: Timestamp },
        "continues" => Continues { "product" => product: Id },
        "cancelled" => Cancelled { "product" => product: Id, "until" => until: Timestamp },
        "renewal-short" => RenewalShort {
            "product" => product: Id,
            "fee" => fee: Money,
            "short" => short: Money,
            "on" => on: Timestamp,
        },
        "renewed" => Renewed {
            "product" => product: Id,
            "fee" => fee: Money,
            "until" => until: Timestamp,
        },
        "reserved" => Reserved {
            "product" => product: Id,
            "short" => short: Money,
            "until" => until: Timestamp,
        },
        "reactivated" => Reactivated {
            "product" => product: Id,
            "fee" => fee: Money,
            "until" => until: Timestamp,
        },
        "about-to-lapse" => AboutToLapse {
            "product" => product: Id,
            "short" => short: Money,
            "on" => on: Timestamp,
        },
        "lapsed" => Lapsed { "product" => product: Id },
        "ended" => Ended { "product" => product: Id },
        "not-renewed" => NotRenewed {
            "product" => product: Id,
            "fee" => fee: Money,
            "short" => short: Money,
        },
        "trial-ending" => TrialEnding {
            "product" => product: Id,
            "fee" => fee: Money,
            "on" => on: Timestamp,
        },
        "allowance-low" => AllowanceLow {
            "product" => product: Id,
            "allowance" => allowance: AllowanceKind,
            "percent" => percent: u8,
            "left" => left: u64,
        },
        "allowance-used-up" => AllowanceUsedUp {
            "product" => product: Id,
            "allowance" => allowance: AllowanceKind,
        },
        "unusual-use" => UnusualUse {
            "product" => product: Id,
            "allowance" => allowance: AllowanceKind,
            "threshold" => threshold: u64,
        },
        "welcome" => Welcome { "travel" => travel: Travel },
        "spending-limit-near" => SpendingLimitNear {
            "spent" => spent: Money,
            "limit" => limit: Money,
        },
        "spending-limit-reached" => SpendingLimitReached { "limit" => limit: Money },
        "spending-limit-raised" => SpendingLimitRaised { "limit" => limit: Option<Money> },
        "fair-use-warning" => FairUseWarning { "until" => until: Timestamp },
        "fair-use-surcharged" => FairUseSurcharged { "until" => until: Timestamp },
        "fair-use-cleared" => FairUseCleared {},
        "tie-requested" => TieRequested { "by" => by: Timestamp },
        "tie-proven" => TieProven {},
        "tie-lapsed" => TieLapsed {},
        "registered" => Registered {},
        "service-ordered" => ServiceOrdered { "service" => service: Service, "fee" => fee: Money },
        "service-lifted" => ServiceLifted { "service" => service: Service },
        "inactivity-fee" => InactivityFee { "fee" => fee: Money },
        "deactivated" => Deactivated { "payout_until" => payout_until: Option<Timestamp> },
        "payout-deadline" => PayoutDeadline { "until" => until: Timestamp },
        "paid-out" => PaidOut { "amount" => amount: Money },
        "forfeited" => Forfeited { "amount" => amount: Money },
        "invoice-issued" => InvoiceIssued { "month" => month: Month, "payable" => payable: Money },
        "fee-changes" => FeeChanges { "change" => change: FeeChange },
        "account" => Account { "event" => event: AccountEvent },
    }

    enum AccountEventRecord for AccountEvent {
        "password-changed" => PasswordChanged,
        "email-changed" => EmailChanged,
        "line-shared" => LineShared,
        "token-created" => TokenCreated,
        "full-numbers-declared" => FullNumbersDeclared,
        "handed-in" => HandedIn,
        "quote-ready" => QuoteReady,
        "case-done" => CaseDone,
        "case-failed" => CaseFailed,
        "bar-delayed" => BarDelayed,
        "auto-top-up-set" => AutoTopUpSet,
        "card-declined" => CardDeclined,
        "ceiling-reached" => CeilingReached,
    }

    struct TravelRecord for Travel {
        "country" => country: Country,
        "zone" => zone: Zone,
        "basis" => basis: VatBasis,
        "call_out" => call_out: Money,
        "call_in" => call_in: Money,
        "sms" => sms: Money,
        "data" => data: DataAbroad,
    }

    enum DataAbroadRecord for DataAbroad {
        "like-home" => LikeHome,
        "surcharged" => Surcharged(amount: Money),
        "priced" => Priced { "price" => price: Money, "block_bytes" => block_bytes: u64 },
        "add-on-needed" => AddOnNeeded,
    }

    enum LanguageRecord for Language {
        "de" => De,
        "en" => En,
    }
}
