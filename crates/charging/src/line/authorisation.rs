//! Reserves money and units before a call or data connection. This is where no credit, bars, the
//! data stop and the spending limit bite; rating afterwards refuses nothing.

use chrono::TimeDelta;
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use strum::{EnumIter, IntoStaticStr};

use super::{Line, Transition};
use crate::catalogue::{Class, NumberRange};
use crate::service::{Barred, Effect};
use crate::units::{Increment, MINUTE};
use crate::{Catalogue, Draw, Grant, Hold, Kind, Money, Reason, Record, Service, Timestamp, Zone};

/// Beyond a call's granted seconds, for the network to extend or commit in.
const GRACE: TimeDelta = TimeDelta::minutes(5);
const DATA_LIFETIME: TimeDelta = TimeDelta::minutes(30);
/// Longer calls are granted piece by piece, so that a lost one does not hold credit for days.
const MOST_SECONDS_AHEAD: u64 = 4 * 60 * MINUTE;
/// Reservations are part of the line's state, so their number has a bound.
const MOST_AT_ONCE: usize = 64;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reservation {
    pub id: String,
    pub asked: u64,
    pub quantity: u64,
    /// Gross on a prepaid line, net on a postpaid one.
    pub money: Money,
    /// It counts towards the spending limit.
    pub data_abroad: bool,
    pub draws: Vec<Draw>,
    pub expires: Timestamp,
}

/// What the network asks for.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Request {
    /// Its quantity is the total wanted, from the start.
    pub record: Record,
    /// A premium provider's price for a minute. Without it, the legal limit is reserved.
    pub minute_price: Option<Money>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Authorised {
    /// The total from the start. There the network must extend it, or end it.
    pub quantity: u64,
    pub reserved: Money,
    pub expires: Timestamp,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumIter, IntoStaticStr, thiserror::Error)]
#[strum(serialize_all = "kebab-case")]
pub enum Denial {
    #[error("credit does not cover it")]
    NoCredit,
    #[error("the line is barred for it")]
    Barred,
    #[error("data has stopped until an add-on is bought or a new period begins")]
    DataStopped,
    #[error("the spending limit for data abroad is reached")]
    SpendingLimit,
    #[error("a premium call may last no longer")]
    PremiumTimeLimit,
    #[error("the line is not active")]
    Inactive,
    #[error("no price covers it")]
    Unpriced,
    #[error("the line has too many open authorisations")]
    TooMany,
}

impl Record {
    pub fn is_emergency(&self, catalogue: &Catalogue) -> bool {
        self.is_outgoing()
            && self.range(catalogue).is_some_and(|range| range.class == Class::Emergency)
    }

    /// Where the provider's price is not known yet: more than any may ask, so rating gives the limit.
    pub(super) fn at_provider_limit(self) -> Self {
        let unknown = self.is_outgoing().then(|| Money::from_units(i64::MAX));
        Self { price: self.price.or(unknown), ..self }
    }

    fn range<'a>(&self, catalogue: &'a Catalogue) -> Option<&'a NumberRange> {
        catalogue.range_of(self.peer.as_ref()?, self.start).map(|(_, range)| range)
    }
}

impl Authorised {
    /// All that was asked for, whatever the line's state.
    pub fn for_emergency(record: &Record, now: Timestamp) -> Self {
        Self {
            quantity: record.quantity,
            reserved: Money::ZERO,
            expires: expiry(record, record.quantity, now),
        }
    }
}

fn expiry(record: &Record, quantity: u64, now: Timestamp) -> Timestamp {
    match record.kind {
        Kind::Call => {
            let seconds = quantity.min(Kind::Call.most()).cast_signed();
            now.max(record.start + TimeDelta::seconds(seconds)) + GRACE
        }
        Kind::Data => now + DATA_LIFETIME,
        Kind::Sms | Kind::Receipt | Kind::Mms => now + GRACE,
    }
}

impl Line {
    pub fn has_reservations(&self) -> bool {
        !self.reservations.is_empty()
    }

    /// Credit that running calls and connections hold.
    pub fn reserved(&self) -> Money {
        self.reservations.iter().map(|reservation| reservation.money).sum()
    }
}

impl Transition<'_> {
    /// Grants as much of the request as the line can have. Asked again under the same id, it
    /// extends the reservation; a denial leaves what was granted before.
    pub fn authorise(
        &mut self,
        id: &str,
        request: &Request,
        in_vpn: bool,
    ) -> Result<Authorised, Denial> {
        let record = &request.record;
        if record.is_emergency(self.catalogue) {
            return Ok(Authorised::for_emergency(record, self.now()));
        }
        self.advance(record.start);
        self.check_bars(record)?;
        let others: Vec<_> = self.line.reservations.iter().filter(|other| other.id != id).collect();
        let own = self.line.reservations.iter().find(|reservation| reservation.id == id);
        let held = own.map_or(0, |held| held.quantity);
        let repeated = own.is_some_and(|held| held.asked == record.quantity);
        if others.len() >= MOST_AT_ONCE {
            return Err(Denial::TooMany);
        }
        let room = Room::left_by(self, request, &others, in_vpn);
        let elapsed = (self.now() - record.start).num_seconds().unsigned_abs();
        let most = if record.kind == Kind::Call { elapsed + MOST_SECONDS_AHEAD } else { u64::MAX };
        let wanted = record.quantity.min(most).max(held).max(1);
        let (quantity, (reason, money)) = match room.fit(wanted) {
            Ok(fit) => (wanted, fit),
            // A message is sent whole or not at all.
            Err(denial) if !matches!(record.kind, Kind::Call | Kind::Data) => return Err(denial),
            Err(denial) => match room.most_between(held, wanted, denial) {
                // The answer that granted a part may have been lost.
                Err(_) if repeated => (held, room.fit(held)?),
                most => most?,
            },
        };

        let expires = expiry(record, quantity, self.now());
        let data_abroad = record.kind == Kind::Data && reason.zone != Zone::Home;
        self.line.reservations.retain(|reservation| reservation.id != id);
        let reservation = Reservation {
            id: id.into(),
            asked: record.quantity,
            quantity,
            money,
            data_abroad,
            draws: reason.draws,
            expires,
        };
        self.line.reservations.push(reservation);
        Ok(Authorised { quantity, reserved: money, expires })
    }

    /// Frees a reservation. Call it after its record has been rated, or when nothing came of it.
    pub fn release(&mut self, id: &str) {
        self.drop_reservations(|reservation| reservation.id == id);
    }

    fn drop_reservations(&mut self, which: impl Fn(&Reservation) -> bool) {
        let before = self.line.reserved();
        self.line.reservations.retain(|reservation| !which(reservation));
        // A package that only this money kept from renewing need not wait for a top-up.
        if self.line.reserved() < before {
            self.wake_package();
        }
    }

    pub(super) fn reservations_due(&self) -> Option<Timestamp> {
        self.line.reservations.iter().map(|reservation| reservation.expires).min()
    }

    pub(super) fn run_reservations(&mut self) {
        let now = self.now();
        self.drop_reservations(|reservation| reservation.expires <= now);
    }

    fn check_bars(&self, record: &Record) -> Result<(), Denial> {
        if self.line.deactivation.is_some()
            || (!self.line.age_unknown && record.start < self.line.activated)
        {
            return Err(Denial::Inactive);
        }
        let range =
            record.range(self.catalogue).filter(|_| record.is_outgoing() || record.price.is_some());
        let abroad = self.catalogue.country_of(&record.place) != Some(crate::Country::HOME);
        let bites = |service: &Service| match service.effect() {
            Effect::Bar(Barred::Everything) => true,
            Effect::Bar(Barred::Abroad) => abroad,
            Effect::Bar(Barred::Kind(kind)) => record.kind == kind,
            Effect::Bar(Barred::PremiumNumbers) => range.is_some_and(|range| range.premium),
            Effect::Bar(Barred::Payments) => range.is_some_and(|range| range.payment),
            Effect::None | Effect::Setting | Effect::Forwarding | Effect::Loan => false,
        };
        if self.line.services.set.iter().any(bites) { Err(Denial::Barred) } else { Ok(()) }
    }
}

/// What the line's other reservations leave for this one.
struct Room<'t, 'a> {
    transition: &'t Transition<'a>,
    request: &'t Request,
    in_vpn: bool,
    grants: Vec<Grant>,
    /// `None` on a postpaid line.
    credit: Option<Money>,
    /// Up to the spending limit, if there is one.
    abroad: Option<Money>,
    most_seconds: Option<u64>,
}

impl<'t, 'a> Room<'t, 'a> {
    fn left_by(
        transition: &'t Transition<'a>,
        request: &'t Request,
        others: &[&Reservation],
        in_vpn: bool,
    ) -> Self {
        let mut grants = transition.line.grants.clone();
        for draw in others.iter().flat_map(|other| &other.draws) {
            let grant = grants.iter_mut().find(|grant| grant.id == draw.grant);
            grant.into_iter().for_each(|grant| grant.draw(draw.allowance, draw.quantity));
        }
        let held = |only_abroad: bool| -> Money {
            others
                .iter()
                .filter(|other| other.data_abroad || !only_abroad)
                .map(|other| other.money)
                .sum()
        };
        let spending = transition.spending_at(request.record.start);
        Self {
            transition,
            request,
            in_vpn,
            grants,
            credit: transition
                .line
                .is_prepaid()
                .then(|| transition.line.credit.balance() - held(false)),
            abroad: spending.limit.map(|limit| limit - spending.spent - held(true)),
            most_seconds: premium_limit(transition, request),
        }
    }

    fn rate(&self, quantity: u64) -> Result<Reason, Denial> {
        let mut record = Record { quantity, ..self.request.record.clone() };
        let range = record.range(self.transition.catalogue);
        if let (Some(price), Some(increment)) =
            (self.request.minute_price, range.and_then(|r| r.increment.as_ref()))
        {
            let billed = Decimal::from(increment.at(record.start).billed(quantity));
            record.price = Some(Money::rounded(price.euros() * billed / Decimal::from(MINUTE)));
        }
        let rated = self.transition.rate_on(&self.grants, &record.at_provider_limit(), self.in_vpn);
        rated.map(|(reason, _)| reason).map_err(|_: Hold| Denial::Unpriced)
    }

    /// The reason for so much, and the money to hold for it.
    fn fit(&self, quantity: u64) -> Result<(Reason, Money), Denial> {
        let record = &self.request.record;
        if self.most_seconds.is_some_and(|most| quantity > most) {
            return Err(Denial::PremiumTimeLimit);
        }
        let reason = self.rate(quantity)?;
        let mut money = reason.charge();
        // The block that crosses a limit is granted, or the limit could never be reached.
        let block = reason.increment.map_or(1, Increment::then);
        if reason.stopped >= block {
            return Err(Denial::DataStopped);
        }
        let limited = record.kind == Kind::Data && reason.zone != Zone::Home && money.is_positive();
        if let Some(left) = self.abroad.filter(|_| limited) {
            if self.rate(reason.billed - block)?.charge() >= left {
                return Err(Denial::SpendingLimit);
            }
            money = money.min(left);
        }
        if money.is_positive() && self.credit.is_some_and(|credit| money > credit) {
            return Err(Denial::NoCredit);
        }
        Ok((reason, money))
    }

    /// The most that fits above `held` and below `too_much`. More never costs less, so halving finds it.
    fn most_between(
        &self,
        held: u64,
        mut too_much: u64,
        mut denial: Denial,
    ) -> Result<(u64, (Reason, Money)), Denial> {
        let (mut enough, mut best) = (held, None);
        while too_much - enough > 1 {
            let middle = enough + (too_much - enough) / 2;
            match self.fit(middle) {
                Ok(fit) => (enough, best) = (middle, Some(fit)),
                Err(why) => (too_much, denial) = (middle, why),
            }
        }
        best.map(|fit| (enough, fit)).ok_or(denial)
    }
}

/// When a premium call that is priced by time must end (business terms, footnote to the special numbers).
fn premium_limit(transition: &Transition<'_>, request: &Request) -> Option<u64> {
    let (record, catalogue) = (&request.record, transition.catalogue);
    let (id, range) = catalogue.range_of(record.peer.as_ref()?, record.start)?;
    let timed = range.premium && record.kind == Kind::Call && record.is_outgoing();
    let limit =
        *transition.tariff().special.get(id).filter(|_| timed)?.minute.as_ref()?.at(record.start);
    let rules = &catalogue.rules.premium_calls;
    let cheap_under = catalogue.from_gross(rules.cheap_under, transition.basis(), record.start);
    let cheap = request.minute_price.map_or(limit, |price| price.min(limit)) < cheap_under;
    Some(u64::from(if cheap { rules.minutes_if_cheap } else { rules.minutes }) * MINUTE)
}
