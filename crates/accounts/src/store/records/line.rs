//! `lines.state`

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use charging::state::{AddOnBooking, Beginning, Contract, Day, Deposit, Idle, Indexation};
use charging::state::{LineParts, Lot, OptionBooking, PackageBooking, Phase, Reservation};
use charging::state::{Services, Spending, Then, Timeline, Watch};
use charging::{Alerts, Country, Credit, Deactivation, Draw, FairUseState, FeeChange, ForwardWhen};
use charging::{Grant, Id, InvoiceItem, Line, Money, Month, Number, Period, Service};
use charging::{Timestamp, TopUpPlan, TopUpRule, Trigger, VatBasis};
use chrono::NaiveDate;

use crate::db::json::{HasRecord, MissingField, records, required_since};

records! {
    struct LineRecord for LineParts {
        "now" => now: Timestamp,
        "activated" => activated: Timestamp,
        "age_unknown" => age_unknown: bool = required_since(2, false),
        "tariff" => tariff: Timeline<Id>,
        "registered" => registered: bool,
        "tie_shown" => tie_shown: bool,
        "tie" => tie: Timeline<bool>,
        "credit" => credit: Credit = required_since(2, Credit::default()),
        "package" => package: Option<PackageBooking> = required_since(2, None),
        "add_ons" => add_ons: Vec<AddOnBooking> = required_since(2, Vec::new()),
        "contract" => contract: Option<Contract> = required_since(2, None),
        "grants" => grants: Vec<Grant> = required_since(2, Vec::new()),
        "grants_given" => grants_given: u32 = required_since(2, 0),
        "retired_until" => retired_until: Option<Timestamp> = required_since(2, None),
        "idle" => idle: Option<Idle> = required_since(2, None),
        "services" => services: Services = required_since(2, Services::default()),
        "fair_use" => fair_use: Watch = required_since(2, Watch::default()),
        "spending" => spending: Vec<Spending> = required_since(2, Vec::new()),
        "visits" => visits: BTreeMap<Country, Timestamp> = required_since(2, BTreeMap::new()),
        "alerts" => alerts: Alerts = required_since(2, Alerts { percent: None, low_credit: None }),
        "reservations" => reservations: Vec<Reservation> = required_since(2, Vec::new()),
        "deactivation" => deactivation: Option<Deactivation> = required_since(2, None),
        "top_up_rule" => top_up_rule: Option<TopUpRule> = required_since(2, None),
    }

    struct TopUpRuleRecord for TopUpRule {
        "plan" => plan: TopUpPlan,
        "paused" => paused: bool,
        "charged" => charged: Money,
        "month" => month: Month,
    }

    struct TopUpPlanRecord for TopUpPlan {
        "trigger" => trigger: Trigger,
        "amount" => amount: Money,
        "ceiling" => ceiling: Money,
    }

    enum TriggerRecord for Trigger {
        "before-renewal" => BeforeRenewal,
        "under" => Under(amount: Money),
    }

    struct TariffTimelineRecord for Timeline<Id> {
        "first" => first: Id,
        "changes" => changes: Vec<(Timestamp, Id)> = required_since(2, Vec::new()),
    }

    struct FlagTimelineRecord for Timeline<bool> {
        "first" => first: bool,
        "changes" => changes: Vec<(Timestamp, bool)> = required_since(2, Vec::new()),
    }

    struct CreditRecord for Credit {
        "lots" => lots: VecDeque<Lot> = required_since(2, VecDeque::new()),
        "debt" => debt: Money = required_since(2, Money::ZERO),
    }

    struct LotRecord for Lot {
        "amount" => amount: Money,
        "bonus" => bonus: bool = required_since(2, false),
    }

    struct PackageBookingRecord for PackageBooking {
        "product" => product: Id,
        "phase" => phase: Phase,
    }

    enum PhaseRecord for Phase {
        "running" => Running {
            "period" => period: Period,
            "then" => then: Then = required_since(2, Then::Renew),
            "reminded" => reminded: bool = required_since(2, false),
        },
        "reserved" => Reserved { "until" => until: Timestamp, "switched" => switched: bool },
    }

    enum ThenRecord for Then {
        "renew" => Renew,
        "switch" => Switch(id: Id),
        "end" => End,
    }

    struct AddOnBookingRecord for AddOnBooking {
        "product" => product: Id,
        "until" => until: Timestamp,
        "cancelled" => cancelled: bool,
        "reminded" => reminded: bool = required_since(2, false),
    }

    struct ContractRecord for Contract {
        "since" => since: Timestamp,
        "beginning" => beginning: Beginning,
        "month" => month: Month,
        "items" => items: Vec<InvoiceItem> = required_since(2, Vec::new()),
        "options" => options: Vec<OptionBooking> = required_since(2, Vec::new()),
        "indexation" => indexation: Indexation,
    }

    enum BeginningRecord for Beginning {
        "activated" => Activated,
        "from-prepaid" => FromPrepaid,
        "taken-over" => TakenOver(at: Timestamp),
    }

    struct OptionBookingRecord for OptionBooking {
        "product" => product: Id,
        "since" => since: Timestamp,
        "months" => months: u32,
        "trial" => trial: bool,
        "cancelled" => cancelled: bool,
    }

    struct IndexationRecord for Indexation {
        "base_year" => base_year: i32,
        "compared" => compared: i32,
        "allowed" => allowed: Option<FeeChange> = required_since(2, None),
        "forgone" => forgone: Money = required_since(2, Money::ZERO),
        "changes" => changes: Vec<FeeChange> = required_since(2, Vec::new()),
        "announced" => announced: usize = required_since(2, 0),
    }

    struct IdleRecord for Idle {
        "since" => since: Timestamp,
        "months" => months: u32,
    }

    struct ServicesRecord for Services {
        "set" => set: BTreeSet<Service> = required_since(2, BTreeSet::new()),
        "forwardings" => forwardings: BTreeMap<ForwardWhen, Number> =
            required_since(2, BTreeMap::new()),
        "ordered" => ordered: Vec<(Service, Timestamp)> = required_since(2, Vec::new()),
        "esim_profiles" => esim_profiles: BTreeMap<String, u16> =
            required_since(2, BTreeMap::new()),
        "deposit" => deposit: Option<Deposit> = required_since(2, None),
    }

    struct DepositRecord for Deposit {
        "amount" => amount: Money,
        "from_bonus" => from_bonus: Money,
        "basis" => basis: VatBasis,
    }

    struct WatchRecord for Watch {
        "state" => state: FairUseState = required_since(2, FairUseState::Clear),
        "until" => until: Option<Timestamp> = required_since(2, None),
        "surcharged" => surcharged: Timeline<bool> = required_since(2, Timeline::new(false)),
        "test_at" => test_at: Option<Timestamp> = required_since(2, None),
        "proof_due" => proof_due: Option<Timestamp> = required_since(2, None),
        "first_day" => first_day: NaiveDate,
        "days" => days: VecDeque<Day>,
    }

    enum FairUseStateRecord for FairUseState {
        "clear" => Clear,
        "warned" => Warned,
        "surcharged" => Surcharged,
    }

    struct SpendingRecord for Spending {
        "month" => month: Month,
        "basis" => basis: VatBasis,
        "spent" => spent: Money,
        "raised" => raised: usize,
    }

    struct AlertsRecord for Alerts {
        "percent" => percent: Option<u8>,
        "low_credit" => low_credit: Option<Money>,
    }

    struct ReservationRecord for Reservation {
        "id" => id: String,
        "asked" => asked: u64,
        "quantity" => quantity: u64,
        "money" => money: Money,
        "data_abroad" => data_abroad: bool,
        "draws" => draws: Vec<Draw>,
        "expires" => expires: Timestamp,
    }

    struct DeactivationRecord for Deactivation {
        "at" => at: Timestamp,
        "payout_until" => payout_until: Option<Timestamp>,
    }
}

impl HasRecord for Line {
    type Record = LineRecord;

    fn to_record(&self) -> LineRecord {
        LineParts::from(self.clone()).to_record()
    }

    fn from_record(record: LineRecord, format: u32) -> Result<Self, MissingField> {
        LineParts::from_record(record, format).map(Self::from)
    }

    #[cfg(test)]
    fn samples() -> Vec<Self> {
        LineParts::samples().into_iter().map(Self::from).collect()
    }
}

impl HasRecord for Day {
    type Record = i64;

    fn to_record(&self) -> i64 {
        self.0
    }

    fn from_record(units: i64, _: u32) -> Result<Self, MissingField> {
        Ok(Self(units))
    }

    #[cfg(test)]
    fn samples() -> Vec<Self> {
        vec![Self(-5)]
    }
}
