//! The rule for automatic top-ups. Payments happen outside; the line knows the rule so that it can
//! count on it.

use serde::{Deserialize, Serialize};

use super::{Due, Line, Status, Transition};
use crate::{Money, Month, Timestamp, calendar};

/// Early enough that the customer can still act on a declined card.
const DAYS_BEFORE_RENEWAL: u32 = 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Trigger {
    /// When credit will not cover the next period of the package or of an add-on.
    BeforeRenewal,
    Under(Money),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TopUpPlan {
    pub trigger: Trigger,
    pub amount: Money,
    /// For a calendar month.
    pub ceiling: Money,
}

/// A plan that is switched on, and how far it has gone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TopUpRule {
    pub plan: TopUpPlan,
    /// The card was declined, or a payment was charged back.
    pub paused: bool,
    /// What the rule has brought in during `month`.
    pub charged: Money,
    pub month: Month,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TopUpState {
    On,
    Paused,
    /// One more top-up would pass the ceiling, so none comes before `until`.
    AtCeiling {
        until: Timestamp,
    },
}

impl Trigger {
    pub(super) fn applies(self, credit: Money, due: &[Due], now: Timestamp) -> bool {
        let is_near = |due: &Due| due.on.is_none_or(|on| top_up_time(on) <= now);
        match self {
            Self::Under(threshold) => credit < threshold,
            Self::BeforeRenewal => due.iter().any(|due| due.short.is_some() && is_near(due)),
        }
    }
}

/// From when [`Trigger::BeforeRenewal`] acts for a renewal.
pub(super) fn top_up_time(renewal: Timestamp) -> Timestamp {
    calendar::days_earlier(renewal, DAYS_BEFORE_RENEWAL)
}

impl TopUpPlan {
    /// Only whole top-ups fit under the ceiling.
    pub fn most_a_month(self) -> Money {
        let rest = self.ceiling.units().checked_rem(self.amount.units());
        rest.map_or(Money::ZERO, |rest| self.ceiling - Money::from_units(rest))
    }
}

impl TopUpRule {
    pub fn state(self, now: Timestamp) -> TopUpState {
        let month = Month::of(now);
        if self.paused {
            TopUpState::Paused
        } else if self.charged_in(month) + self.plan.amount > self.plan.ceiling {
            TopUpState::AtCeiling { until: month.next().start() }
        } else {
            TopUpState::On
        }
    }

    /// The rule after one more top-up.
    pub fn after_top_up(self, now: Timestamp) -> Self {
        let month = Month::of(now);
        Self { charged: self.charged_in(month) + self.plan.amount, month, ..self }
    }

    fn charged_in(self, month: Month) -> Money {
        if month == self.month { self.charged } else { Money::ZERO }
    }
}

impl Line {
    pub fn top_up_rule(&self) -> Option<TopUpRule> {
        self.top_up_rule
    }
}

impl Transition<'_> {
    /// A renewal that the rule was to cover, and no longer does, is warned of at once.
    pub fn set_top_up_rule(&mut self, rule: Option<TopUpRule>) {
        self.line.top_up_rule = rule;
        self.remind_of_renewal();
    }
}

impl Status {
    /// Whether a rule with this trigger tops up now, its ceiling aside.
    pub fn calls_for_top_up(&self, trigger: Trigger) -> bool {
        let takes_credit = self.registered && self.deactivation.is_none();
        let applies = |credit| trigger.applies(credit, &self.forecast.due, self.now);
        takes_credit && self.credit.is_some_and(applies)
    }
}
