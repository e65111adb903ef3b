//! Prepaid credit: a queue of paid and bonus amounts, spent oldest first (prepaid terms 7.2).

use std::collections::VecDeque;

use serde::{Deserialize, Serialize};

use crate::{Money, is_default};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Credit {
    #[serde(default, skip_serializing_if = "is_default")]
    pub lots: VecDeque<Lot>,
    /// Only ever above zero while `lots` is empty.
    #[serde(default, skip_serializing_if = "is_default")]
    pub debt: Money,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Lot {
    pub amount: Money,
    #[serde(default, skip_serializing_if = "is_default")]
    pub bonus: bool,
}

impl Credit {
    /// Negative in debt.
    pub fn balance(&self) -> Money {
        self.lots.iter().map(|lot| lot.amount).sum::<Money>() - self.debt
    }

    /// The part that is never paid out.
    pub fn bonus(&self) -> Money {
        self.lots.iter().filter(|lot| lot.bonus).map(|lot| lot.amount).sum()
    }

    /// Settles debt first, and queues the rest.
    pub(crate) fn add(&mut self, amount: Money, bonus: bool) {
        let settled = amount.min(self.debt);
        self.debt -= settled;
        let amount = amount - settled;
        match self.lots.back_mut() {
            _ if amount.is_zero() => {}
            Some(newest) if newest.bonus == bonus => newest.amount += amount,
            _ => self.lots.push_back(Lot { amount, bonus }),
        }
    }

    /// Takes the oldest first; what is not there becomes debt.
    pub(crate) fn spend(&mut self, amount: Money) {
        let rest = self.take(amount, |_| true);
        self.debt += rest;
    }

    /// Takes one sort of credit first, as a payout or a returned payment does.
    pub(crate) fn withdraw(&mut self, amount: Money, bonus: bool) {
        let rest = self.take(amount, |lot| lot.bonus == bonus);
        self.spend(rest);
    }

    fn take(&mut self, mut amount: Money, fits: impl Fn(&Lot) -> bool) -> Money {
        for lot in self.lots.iter_mut().filter(|lot| fits(lot)) {
            let taken = amount.min(lot.amount);
            lot.amount -= taken;
            amount -= taken;
        }
        self.lots.retain(|lot| lot.amount.is_positive());
        amount
    }
}
