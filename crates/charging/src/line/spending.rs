//! The monthly limit on what data abroad may cost (Regulation 2022/612, article 14).

use serde::{Deserialize, Serialize};

use super::Transition;
use crate::{
    Kind, Money, Month, Notice, Rated, Reason, Record, Refusal, Timestamp, VatBasis, Zone,
};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Spending {
    pub month: Month,
    pub basis: VatBasis,
    pub spent: Money,
    /// How often the customer has chosen to go on.
    pub raised: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SpendingStatus {
    pub spent: Money,
    /// `None` once the customer has gone past the last one.
    pub limit: Option<Money>,
}

impl SpendingStatus {
    pub fn is_reached(self) -> bool {
        self.limit.is_some_and(|limit| self.spent >= limit)
    }
}

pub(super) fn is_data_abroad(record: &Record, reason: &Reason) -> bool {
    record.kind == Kind::Data && reason.zone != Zone::Home
}

impl Transition<'_> {
    /// Takes a refunded record off what its month has spent.
    pub fn release_spending(&mut self, record: &Record, rated: &Rated) {
        if is_data_abroad(record, &rated.reason) {
            let before = self.spending(record.start, rated.reason.basis);
            let spent = (before.spent - rated.charge).max(Money::ZERO);
            self.store_spending(Spending { spent, ..before });
        }
    }

    fn spending(&self, at: Timestamp, basis: VatBasis) -> Spending {
        let month = Month::of(at);
        let known =
            self.line.spending.iter().find(|spent| spent.month == month && spent.basis == basis);
        known.copied().unwrap_or(Spending { month, basis, spent: Money::ZERO, raised: 0 })
    }

    fn store_spending(&mut self, spending: Spending) {
        self.line
            .spending
            .retain(|other| (other.month, other.basis) != (spending.month, spending.basis));
        self.line.spending.push(spending);
    }

    fn limit_of(&self, spending: Spending) -> Option<Money> {
        let (net, at) =
            (self.catalogue.law.spending_limits.get(spending.raised)?, spending.month.start());
        Some(self.catalogue.from_net(*net.at(at), spending.basis, at))
    }

    /// Counts a data charge from abroad, and returns the part of it that lies over the limit.
    pub(super) fn spend_abroad(
        &mut self,
        start: Timestamp,
        basis: VatBasis,
        charge: Money,
    ) -> Money {
        let before = self.spending(start, basis);
        let limit = self.limit_of(before);
        let allowed =
            limit.map_or(charge, |limit| charge.min(limit - before.spent).max(Money::ZERO));
        let spent = before.spent + allowed;
        self.store_spending(Spending { spent, ..before });

        if let Some(limit) = limit.filter(|_| before.month == Month::of(self.now())) {
            let crossed = |percent: u64| {
                before.spent.times(100) < limit.times(percent)
                    && limit.times(percent) <= spent.times(100)
            };
            if crossed(100) {
                self.notify(Notice::SpendingLimitReached { limit });
            } else if crossed(self.catalogue.rules.notices.percent.into()) {
                self.notify(Notice::SpendingLimitNear { spent, limit });
            }
        }
        charge - allowed
    }

    pub(super) fn raise_spending_limit(&mut self) -> Result<(), Refusal> {
        if !self.spending_at(self.now()).is_reached() {
            return Err(Refusal::LimitNotReached);
        }
        let mut spending = self.spending(self.now(), self.basis());
        spending.raised += 1;
        self.store_spending(spending);
        self.notify(Notice::SpendingLimitRaised { limit: self.limit_of(spending) });
        Ok(())
    }

    pub(super) fn spending_at(&self, at: Timestamp) -> SpendingStatus {
        let spending = self.spending(at, self.basis());
        SpendingStatus { spent: spending.spent, limit: self.limit_of(spending) }
    }
}
