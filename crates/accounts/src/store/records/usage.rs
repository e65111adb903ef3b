//! `usage.reason`, `usage.extra` and `authorisations.request`

use std::num::NonZeroU64;

use charging::units::Increment;
use charging::{AllowanceKind, Clause, Country, Destination, Direction, Draw, Id, Kind, Money};
use charging::{Number, Part, Per, Place, Reason, Record, Request, Timestamp, Uncovered};
use charging::{VatBasis, Zone};

use crate::db::json::{omitted_if, records};
use crate::store::Extra;

records! {
    struct ReasonRecord for Reason {
        "tariff" => tariff: Id,
        "basis" => basis: VatBasis,
        "zone" => zone: Zone = omitted_if(Zone::Home),
        "visited" => visited: Option<Country> = omitted_if(None),
        "to" => to: Option<Destination> = omitted_if(None),
        "used" => used: u64,
        "billed" => billed: u64,
        "increment" => increment: Option<Increment> = omitted_if(None),
        "draws" => draws: Vec<Draw> = omitted_if(Vec::new()),
        "uncovered" => uncovered: Option<Uncovered> = omitted_if(None),
        "parts" => parts: Vec<Part> = omitted_if(Vec::new()),
        "stopped" => stopped: u64 = omitted_if(0),
        "waived" => waived: Money = omitted_if(Money::ZERO),
        "merged" => merged: u32 = omitted_if(0),
    }

    enum DestinationRecord for Destination {
        "ordinary" => Ordinary,
        "vpn" => Vpn,
        "abroad" => Abroad(country: Country),
        "emergency" => Emergency,
        "free" => Free,
        "special" => Special(id: Id),
    }

    struct DrawRecord for Draw {
        "grant" => grant: u32,
        "product" => product: Id,
        "allowance" => allowance: AllowanceKind,
        "quantity" => quantity: u64,
    }

    enum UncoveredRecord for Uncovered {
        "no-allowance" => NoAllowance,
        "used-up" => UsedUp,
        "country-not-included" => CountryNotIncluded,
        "never-included" => NeverIncluded,
        "no-tie" => NoTie,
    }

    struct PartRecord for Part {
        "clause" => clause: Clause,
        "quantity" => quantity: u64,
        "price" => price: Money,
        "per" => per: Per,
        "increment" => increment: Option<Increment> = omitted_if(None),
        "contract_price" => contract_price: Option<Money> = omitted_if(None),
    }

    enum PerRecord for Per {
        "minute" => Minute,
        "each" => Each,
        "mb" => Mb,
        "gb" => Gb,
        "block" => Block(bytes: NonZeroU64),
    }

    enum ClauseRecord for Clause {
        "base" => Base,
        "to-eu" => ToEu,
        "to-world" => ToWorld,
        "receipt" => Receipt,
        "mms" => Mms,
        "special" => Special,
        "provider-price" => ProviderPrice,
        "provider-limit" => ProviderLimit,
        "roaming" => Roaming,
        "out-of-zone-one" => OutOfZoneOne,
        "surcharge-no-tie" => SurchargeNoTie,
        "surcharge-fair-use" => SurchargeFairUse,
        "surcharge-past-eu-data" => SurchargePastEuData,
    }

    struct ExtraRecord for Extra {
        "price" => price: Option<Money> = omitted_if(None),
        "end" => end: Option<Timestamp> = omitted_if(None),
        "bytes_sent" => bytes_sent: Option<u64> = omitted_if(None),
        "bytes_received" => bytes_received: Option<u64> = omitted_if(None),
    }

    struct RequestRecord for Request {
        "record" => record: Record,
        "minute_price" => minute_price: Option<Money>,
    }

    struct UsageRecord for Record {
        "start" => start: Timestamp,
        "kind" => kind: Kind,
        "direction" => direction: Direction,
        "peer" => peer: Option<Number>,
        "quantity" => quantity: u64,
        "place" => place: Place,
        "price" => price: Option<Money>,
        "end" => end: Option<Timestamp>,
        "bytes_sent" => bytes_sent: Option<u64>,
        "bytes_received" => bytes_received: Option<u64>,
    }

    enum KindRecord for Kind {
        "call" => Call,
        "sms" => Sms,
        "receipt" => Receipt,
        "mms" => Mms,
        "data" => Data,
    }

    enum DirectionRecord for Direction {
        "out" => Out,
        "in" => In,
    }
}
