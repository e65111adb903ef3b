//! `grants.given` and `grants.rest`

use charging::{Allowance, AllowanceKind, Grant, Id, Origin, Period, Timestamp};

use crate::db::json::{records, required_since};

records! {
    struct GrantRecord for Grant {
        "id" => id: u32,
        "product" => product: Id,
        "origin" => origin: Origin,
        "period" => period: Period,
        "allowances" => allowances: Vec<Allowance>,
    }

    enum OriginRecord for Origin {
        "package" => Package,
        "add-on" => AddOn,
        "tariff" => Tariff,
    }

    struct PeriodRecord for Period {
        "start" => start: Timestamp,
        "end" => end: Timestamp,
    }

    struct AllowanceRecord for Allowance {
        "kind" => kind: AllowanceKind,
        "limit" => limit: Option<u64> = required_since(2, None),
        "used" => used: u64 = required_since(2, 0),
    }

    enum AllowanceKindRecord for AllowanceKind {
        "data" => Data,
        "eu-data" => EuData,
        "world-data" => WorldData,
        "minutes" => Minutes,
        "sms" => Sms,
        "intl-minutes" => IntlMinutes,
        "intl-sms" => IntlSms,
        "vpn-minutes" => VpnMinutes,
    }
}
