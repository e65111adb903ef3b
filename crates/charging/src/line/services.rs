//! Services for a fee, their free cases, and what they leave set on the line.

use std::collections::{BTreeMap, BTreeSet};

use chrono::{Datelike, TimeDelta};
use serde::{Deserialize, Serialize};

use super::Transition;
use crate::catalogue::{Class, FreeCase};
use crate::service::{Effect, FeeRule};
use crate::{
    Account, Command, Country, EntryKind, ForwardWhen, Money, Notice, Number, Receipt, Timestamp,
};
use crate::{Refusal, Service, ServiceOrder, VatBasis, calendar, is_default};

/// An order is kept for this long even if its free case no longer counts it: the billing period
/// can change, and a later order can fail.
const MEMORY: TimeDelta = TimeDelta::days(400);

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Services {
    #[serde(skip_serializing_if = "is_default")]
    pub set: BTreeSet<Service>,
    #[serde(skip_serializing_if = "is_default")]
    pub forwardings: BTreeMap<ForwardWhen, Number>,
    /// Recent orders that a free case counts.
    #[serde(skip_serializing_if = "is_default")]
    pub ordered: Vec<(Service, Timestamp)>,
    #[serde(skip_serializing_if = "is_default")]
    pub esim_profiles: BTreeMap<String, u16>,
    #[serde(skip_serializing_if = "is_default")]
    pub deposit: Option<Deposit>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Deposit {
    pub amount: Money,
    pub from_bonus: Money,
    pub basis: VatBasis,
}

impl Services {
    pub fn deposit(&self) -> Money {
        self.deposit.map_or(Money::ZERO, |deposit| deposit.amount)
    }
}

impl Transition<'_> {
    pub(super) fn order(&mut self, order: &ServiceOrder) -> Result<Receipt, Refusal> {
        let service = order.service();
        if service.fee_rule() == FeeRule::NewContract {
            return self.change_to_postpaid(order);
        }
        if service.is_setting() && !self.line.services.set.insert(service) {
            return Err(Refusal::AlreadySet { service });
        }
        let (now, basis) = (self.now(), self.basis());
        let fee = self.fee_of(order)?;
        let fee = if self.use_free_case(order) { Money::ZERO } else { fee };
        let deposit =
            self.catalogue.services.get(&service).and_then(|terms| terms.deposit.as_ref());
        let deposit =
            deposit.map_or(Money::ZERO, |d| self.catalogue.from_gross(*d.at(now), basis, now));
        if service.needs_credit() {
            self.require_credit(fee + deposit)?;
        }

        let receipt = self.charge(EntryKind::Service { service }, fee);
        if service.effect() == Effect::Loan {
            let from_bonus = self.take(now, EntryKind::Deposit, basis, Account::Deposit, deposit);
            self.line.services.deposit = Some(Deposit { amount: deposit, from_bonus, basis });
        }
        let mut replaced = Vec::new();
        if let ServiceOrder::Forward { when, to } = order {
            replaced.extend(
                self.line.services.forwardings.insert(*when, to.clone()).map(|old| (*when, old)),
            );
        }
        self.notify(Notice::ServiceOrdered { service, fee });
        Ok(Receipt { deposit, basis: Some(basis), replaced, ..receipt })
    }

    /// The fee before the catalogue's free cases.
    fn fee_of(&self, order: &ServiceOrder) -> Result<Money, Refusal> {
        let (service, now, basis) = (order.service(), self.now(), self.basis());
        let fee = self.catalogue.service_fee(service, basis, now);
        let on_basis = |gross| self.catalogue.from_gross(gross, basis, now);
        let needs_more =
            service.effect() == Effect::Forwarding || service.fee_rule() == FeeRule::Quote;
        match order {
            ServiceOrder::Plain(_) if needs_more => Err(Refusal::Incomplete { service }),
            ServiceOrder::Forward { to, .. } if !self.can_forward_to(to) => {
                Err(Refusal::BadForwardTarget)
            }
            ServiceOrder::DunningStop { at_regulator: true } => Ok(Money::ZERO),
            ServiceOrder::Unlock { quote } if quote.is_negative() || on_basis(*quote) > fee => {
                Err(Refusal::BadAmount {
                    most: self.catalogue.service_fee(service, VatBasis::Gross, now),
                })
            }
            ServiceOrder::Unlock { quote } => Ok(on_basis(*quote)),
            ServiceOrder::Claim { .. } if !service.is_staff_only() => {
                Err(Refusal::Incomplete { service })
            }
            ServiceOrder::Claim { bank_charges, interest, .. } => {
                for amount in [*bank_charges, *interest].into_iter().filter(|a| !a.is_zero()) {
                    self.check_amount(amount)?;
                }
                let bank = (service.fee_rule() == FeeRule::FixedOrBankCharges)
                    .then(|| on_basis(*bank_charges));
                Ok(fee.max(bank.unwrap_or_default()) + on_basis(*interest))
            }
            _ => Ok(fee),
        }
    }

    fn can_forward_to(&self, number: &Number) -> bool {
        let is_ordinary = match self.catalogue.range_of(number, self.now()) {
            Some((_, range)) => range.class == Class::Ordinary,
            None => number.country().is_some_and(|country| country != Country::HOME),
        };
        is_ordinary && number.is_complete()
    }

    /// Whether this order is free, counting it for the next one.
    fn use_free_case(&mut self, order: &ServiceOrder) -> bool {
        let (service, now, period) = (order.service(), self.now(), self.line.billing_period());
        let case = self.catalogue.services.get(&service).and_then(|terms| terms.free);
        let Some(case) = case else { return false };
        let year = |at| calendar::date_of(at).year();
        let counts = |at: Timestamp| match case {
            FreeCase::PerDevice(_) => false,
            FreeCase::HoursAfter(hours) => now - at < TimeDelta::hours(hours.into()),
            FreeCase::PerCalendarYear(_) => year(at) == year(now),
            FreeCase::PerBillingPeriod(_) => period.contains(at),
        };
        let services = &mut self.line.services;
        services.ordered.retain(|&(own, at)| own != service || counts(at) || now - at < MEMORY);
        let earlier =
            services.ordered.iter().filter(|&&(own, at)| own == service && counts(at)).count();
        let free = match case {
            FreeCase::PerDevice(most) => {
                let profiles = services.esim_profiles.entry(device_of(order)).or_default();
                *profiles = profiles.saturating_add(1);
                return *profiles <= most;
            }
            // Seeing it again does not start the hours anew.
            FreeCase::HoursAfter(_) if earlier > 0 => return true,
            FreeCase::HoursAfter(_) => false,
            FreeCase::PerCalendarYear(most) | FreeCase::PerBillingPeriod(most) => {
                earlier < most.into()
            }
        };
        services.ordered.push((service, now));
        free
    }

    pub(super) fn lift(
        &mut self,
        service: Service,
        when: Option<ForwardWhen>,
    ) -> Result<Receipt, Refusal> {
        let replaced = self.unset(service, when).ok_or(Refusal::NotSet { service })?;
        self.notify(Notice::ServiceLifted { service });
        Ok(Receipt { replaced, ..Receipt::default() })
    }

    /// `None` if it was not set; otherwise the forwardings that it ended.
    fn unset(
        &mut self,
        service: Service,
        when: Option<ForwardWhen>,
    ) -> Option<Vec<(ForwardWhen, Number)>> {
        let services = &mut self.line.services;
        let named = |own: &ForwardWhen| {
            service.effect() == Effect::Forwarding && when.is_none_or(|when| when == *own)
        };
        let ended: Vec<_> = services.forwardings.extract_if(.., |own, _| named(own)).collect();
        let was_set = services.set.remove(&service) || !ended.is_empty();
        if let Some(deposit) = services.deposit.take_if(|_| service.effect() == Effect::Loan) {
            let Deposit { amount, from_bonus, basis } = deposit;
            self.give_back(EntryKind::DepositReturned, Account::Deposit, basis, amount, from_bonus);
        }
        was_set.then_some(ended)
    }

    pub(super) fn undo(&mut self, command: &Command, receipt: &Receipt, revert: bool) -> Receipt {
        match command {
            Command::Order { order } if revert => {
                let when =
                    if let ServiceOrder::Forward { when, .. } = order { Some(*when) } else { None };
                self.unset(order.service(), when);
                self.return_free_case(order);
            }
            Command::Lift { service, .. } if revert && service.is_setting() => {
                self.line.services.set.insert(*service);
            }
            _ => {}
        }
        if revert {
            self.line.services.forwardings.extend(receipt.replaced.iter().cloned());
        }
        if receipt.charge.is_positive() {
            let basis = receipt.basis.unwrap_or(self.basis());
            self.give_back(
                EntryKind::Refund,
                Account::Revenue,
                basis,
                receipt.charge,
                receipt.from_bonus,
            );
            self.notify(Notice::Refunded { amount: receipt.charge });
        }
        Receipt::default()
    }

    /// An order that failed does not use up a free one.
    fn return_free_case(&mut self, order: &ServiceOrder) {
        let case = self.catalogue.services.get(&order.service()).and_then(|terms| terms.free);
        let services = &mut self.line.services;
        if let Some(FreeCase::PerDevice(_)) = case {
            let profiles = services.esim_profiles.entry(device_of(order)).or_default();
            *profiles = profiles.saturating_sub(1);
        }
        if let Some(latest) = services.ordered.iter().rposition(|&(own, _)| own == order.service())
        {
            services.ordered.remove(latest);
        }
    }
}

fn device_of(order: &ServiceOrder) -> String {
    match order {
        ServiceOrder::Esim { device } => device.trim().to_lowercase(),
        _ => String::new(),
    }
}
