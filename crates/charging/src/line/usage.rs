//! Applies a usage record to the line.

use chrono::TimeDelta;

use super::Transition;
use super::spending::is_data_abroad;
use crate::rating::{self, Situation};
use crate::{Account, Allowance, Draw, EntryKind, Hold, Kind, Notice, Place, Rated, Record};
use crate::{Catalogue, Grant, Listing, Money, Reason, RecordError, Timestamp};

/// How far a switch's clock may run ahead of ours.
pub const CLOCK_SKEW: TimeDelta = TimeDelta::minutes(5);

impl Record {
    /// Faults that only the catalogue and the time can show. Such a record is sent back, not held.
    /// `now` is the real clock's, not the line's, which each such record moves on.
    pub fn admissible(&self, catalogue: &Catalogue, now: Timestamp) -> Result<(), RecordError> {
        match self.place {
            Place::Country(country) if !catalogue.countries.contains_key(&country) => {
                Err(RecordError::UnknownCountry(country))
            }
            _ if self.start - now > CLOCK_SKEW => Err(RecordError::InTheFuture),
            _ => Ok(()),
        }
    }
}

impl Transition<'_> {
    /// Rates a [checked](Record::checked) and [admissible](Record::admissible) record as of its
    /// start, and charges it in full, even into debt. A held record changes nothing.
    ///
    /// `in_vpn` says that the other party is a line of the same company.
    pub fn rate(&mut self, record: &Record, in_vpn: bool) -> Result<Rated, Hold> {
        let (start, empty) = (record.start, record.quantity == 0);
        self.advance(start);
        if !empty && !self.line.age_unknown && start < self.line.activated {
            return Err(Hold::BeforeActivation);
        }
        if !empty && self.line.deactivation.is_some_and(|end| end.at <= start) {
            return Err(Hold::AfterDeactivation);
        }
        let grants_given = self.line.grants_given;
        if !empty {
            self.grant_month(start);
        }
        let outcome = self.rate_on(&self.line.grants, record, in_vpn);
        if outcome.is_err() && self.line.grants_given > grants_given {
            // The month's allowances were given for this record alone.
            self.line.grants_given = grants_given;
            self.line.grants.pop();
            self.effects.grants.pop();
        }
        let (mut reason, listing) = outcome?;
        if !empty {
            reason.visited.into_iter().for_each(|country| self.welcome(country, start));
            reason.draws.iter().for_each(|draw| self.draw(draw));
            let price = reason.charge();
            reason.waived = self.charge_for(record, &reason, price);
            self.watch(record, reason.zone);
        }
        Ok(Rated { charge: reason.charge(), listing, reason })
    }

    /// Rates a use anew of which more has become known: a further part of a call, or the end of a
    /// row that was cut short. `record` has the start of the one that gave `earlier`. It is rounded
    /// once, and only the difference is drawn and charged.
    ///
    /// `None`, and nothing changes, if no rule prices it or it would cost less than before.
    pub fn rate_again(&mut self, record: &Record, earlier: &Rated, in_vpn: bool) -> Option<Rated> {
        let before = &earlier.reason;
        if before.used == 0 {
            return self.rate(record, in_vpn).ok();
        }
        let mut grants = self.line.grants.clone();
        for draw in &before.draws {
            let grant = grants.iter_mut().find(|grant| grant.id == draw.grant)?;
            grant.give_back(draw.allowance, draw.quantity);
        }
        let (mut reason, listing) = self.rate_on(&grants, record, in_vpn).ok()?;
        let more = reason.charge() - (earlier.charge + before.waived);
        if more.is_negative() {
            return None;
        }
        // By their differences, so that a warning whose mark was crossed before is not given again.
        for draw in surplus(&before.draws, &reason.draws) {
            let grant = self.line.grants.iter_mut().find(|grant| grant.id == draw.grant);
            grant.into_iter().for_each(|grant| grant.give_back(draw.allowance, draw.quantity));
        }
        surplus(&reason.draws, &before.draws).iter().for_each(|draw| self.draw(draw));
        reason.waived = before.waived + self.charge_for(record, &reason, more);
        if record.kind != Kind::Mms && record.quantity > before.used {
            let rest = Record { quantity: record.quantity - before.used, ..record.clone() };
            self.watch(&rest, reason.zone);
        }
        Some(Rated { charge: reason.charge(), listing, reason })
    }

    /// Takes `price` for a record, and returns what the spending limit took off it.
    fn charge_for(&mut self, record: &Record, reason: &Reason, price: Money) -> Money {
        let start = record.start;
        let limited = is_data_abroad(record, reason) && price.is_positive();
        let waived =
            if limited { self.spend_abroad(start, reason.basis, price) } else { Money::ZERO };
        if price > waived {
            let kind = EntryKind::Usage { kind: record.kind };
            self.take(start, kind, reason.basis, Account::Revenue, price - waived);
            self.remind_of_renewal();
        }
        if record.kind == Kind::Data || (record.kind == Kind::Call && record.is_outgoing()) {
            self.note_activity(start);
        }
        waived
    }

    /// Prices a record against these grants, and changes nothing.
    pub(super) fn rate_on(
        &self,
        grants: &[Grant],
        record: &Record,
        in_vpn: bool,
    ) -> Result<(Reason, Listing), Hold> {
        let (catalogue, tariff_id) = (self.catalogue, self.line.tariff.at(record.start));
        let (tariff, surcharge) =
            (&catalogue.tariffs[tariff_id], self.line.surcharge_at(record.start));
        rating::rate(&Situation { catalogue, tariff_id, tariff, grants, surcharge, in_vpn }, record)
    }

    fn draw(&mut self, draw: &Draw) {
        let now = self.now();
        let Some(grant) = self.line.grants.iter_mut().find(|grant| grant.id == draw.grant) else {
            return;
        };
        let before = grant.allowances.clone();
        grant.draw(draw.allowance, draw.quantity);

        let percent = self.line.alerts.percent.unwrap_or(self.catalogue.rules.notices.percent);
        let package = self.catalogue.packages.get(&grant.product);
        for (old, &Allowance { kind: allowance, limit, used }) in
            before.iter().zip(&grant.allowances)
        {
            if used == old.used {
                continue;
            }
            let product = || grant.product.clone();
            let crossed = |mark: u64| old.used < mark && mark <= used;
            let mut notify = |notice| self.effects.notices.push((now, notice));
            match limit.filter(|_| grant.period.contains(now)) {
                Some(limit) if crossed(limit) => {
                    notify(Notice::AllowanceUsedUp { product: product(), allowance });
                }
                Some(limit) if crossed((limit * u64::from(percent)).div_ceil(100)) => {
                    let left = limit.saturating_sub(used);
                    notify(Notice::AllowanceLow { product: product(), allowance, percent, left });
                }
                _ => {}
            }
            let unusual =
                package.and_then(|terms| terms.unusual_use.limit(allowance, grant.period.start));
            if let Some(threshold) = unusual.filter(|&threshold| crossed(threshold + 1)) {
                notify(Notice::UnusualUse { product: product(), allowance, threshold });
            }
        }
    }
}

/// What `draws` take beyond `others`, from each allowance.
fn surplus(draws: &[Draw], others: &[Draw]) -> Vec<Draw> {
    let mut rest = draws.to_vec();
    for other in others {
        let mut left = other.quantity;
        let same =
            |draw: &&mut Draw| (draw.grant, draw.allowance) == (other.grant, other.allowance);
        for draw in rest.iter_mut().filter(same) {
            let common = left.min(draw.quantity);
            (draw.quantity, left) = (draw.quantity - common, left - common);
        }
    }
    rest.retain(|draw| draw.quantity > 0);
    rest
}
