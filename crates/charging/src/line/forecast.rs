//! What falls due on a prepaid line's credit, found by letting time pass on a copy of the line. The
//! overview, the reminders and the automatic top-up all go by it.

use std::ops::RangeInclusive;

use chrono::TimeDelta;

use super::auto_top_up::top_up_time;
use super::{Line, Status, TopUpRule, TopUpState, Transition};
use crate::{Account, Credit, Effects, Entry, EntryKind, Id, Money, Month, Notice};
use crate::{Timestamp, calendar};

/// A card payment is not counted on to arrive sooner than this.
const PAYMENT_TIME: TimeDelta = TimeDelta::minutes(10);

/// Up to the next renewal of each product, if nothing is used or ordered until then.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Forecast {
    /// In the order in which the fees are taken. A reserved package comes first.
    pub due: Vec<Due>,
    /// What the automatic top-up will have brought in by then.
    pub top_ups: Money,
    pub rule: Option<TopUpRule>,
}

/// A new period of the package or of an add-on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Due {
    pub product: Id,
    /// `None` for a reserved package, which starts with the credit.
    pub on: Option<Timestamp>,
    /// With the switch fee, where there is one.
    pub fee: Money,
    /// What today's credit lacks for this fee and for all that is taken before it.
    pub short: Option<Money>,
    pub cover: Cover,
}

/// What will pay a fee. The later variant is the worse one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cover {
    Credit,
    AutoTopUp,
    /// Nothing, unless the customer tops up this much.
    Short(Money),
}

impl Cover {
    pub fn short(self) -> Option<Money> {
        match self {
            Self::Short(short) => Some(short),
            Self::Credit | Self::AutoTopUp => None,
        }
    }
}

impl Due {
    fn new(product: Id, on: Option<Timestamp>, fee: Money, short: Option<Money>) -> Self {
        Self { product, on, fee, short, cover: short.map_or(Cover::Credit, Cover::Short) }
    }
}

impl Forecast {
    /// What will pay all the fees.
    pub fn cover(&self) -> Cover {
        self.due.iter().map(|due| due.cover).max().unwrap_or(Cover::Credit)
    }

    /// The product's next renewal.
    pub fn of(&self, product: &str) -> Option<&Due> {
        self.due.iter().find(|due| due.product == product)
    }

    /// The reserved package, which the next sufficient top-up starts.
    pub fn reserved(&self) -> Option<&Due> {
        self.due.first().filter(|due| due.on.is_none())
    }

    pub fn fees(&self) -> Money {
        self.due.iter().map(|due| due.fee).sum()
    }

    /// The most that the rule brings in a month, if that is less than the fees.
    pub fn low_ceiling(&self) -> Option<Money> {
        self.rule.map(|rule| rule.plan.most_a_month()).filter(|&most| most < self.fees())
    }
}

impl Status {
    /// A top-up within `limits`, and if possible not under `usual`, after which credit is higher
    /// by what an order `lacks`. Without an order, it covers all that falls due.
    pub fn suggested_top_up(
        &self,
        lacks: Option<Money>,
        usual: Money,
        limits: &RangeInclusive<Money>,
    ) -> Money {
        let fit = |amount: Money| amount.ceil_to_cent().clamp(*limits.start(), *limits.end());
        let Some(lacks) = lacks else {
            return fit(self.forecast.cover().short().unwrap_or_default().max(usual));
        };
        // A reserved package takes its fee from the first top-up that reaches it.
        let taken_from = |amount| {
            let starts = |reserved: &&Due| reserved.short.is_none_or(|short| short <= amount);
            self.forecast.reserved().filter(starts).map(|reserved| reserved.fee)
        };
        let (round, least) = (fit(lacks.max(usual)), fit(lacks));
        match (taken_from(round), taken_from(least)) {
            (None, _) => round,
            (_, None) => least,
            (_, Some(fee)) => fit((lacks + fee).max(usual)),
        }
    }
}

impl Transition<'_> {
    pub(super) fn forecast(&self) -> Forecast {
        if !self.line.is_prepaid() || self.line.deactivation.is_some() {
            return Forecast::default();
        }
        let (mut due, rule) = (self.due_on_credit(), self.line.top_up_rule);
        if due.is_empty() || rule.is_none_or(|rule| rule.paused) {
            return Forecast { due, top_ups: Money::ZERO, rule };
        }
        let soon = self.now() + PAYMENT_TIME;
        let until = due.iter().filter_map(|due| due.on).fold(soon, Timestamp::max);
        let entries = self.play(self.line.clone(), |copy| copy.run_with_top_ups(until));
        let top_ups = || entries.iter().filter(|entry| entry.kind == EntryKind::TopUp);
        // A fee that is paid only because an earlier one is not cannot be called covered.
        let mut has_failed = false;
        for due in &mut due {
            let on = due.on.unwrap_or(soon);
            let pays = |entry: &Entry| entry.at == on && renews(entry) == Some(&due.product);
            let is_paid = !has_failed && entries.iter().any(pays);
            has_failed |= !is_paid && due.on.is_some();
            due.cover = match due.short {
                None if is_paid => Cover::Credit,
                Some(_) if is_paid && top_ups().any(|entry| entry.at <= on) => Cover::AutoTopUp,
                short => Cover::Short(short.unwrap_or(due.fee)),
            };
        }
        Forecast { due, top_ups: top_ups().map(|entry| entry.amount).sum(), rule }
    }

    /// The fees, set against today's credit alone.
    fn due_on_credit(&self) -> Vec<Due> {
        let package = self.renewal();
        let renewing = self.line.add_ons.iter().filter(|booking| !booking.cancelled);
        let last = renewing.map(|it| it.until).chain(package.as_ref().and_then(|it| it.on)).max();
        let reserved = package.filter(|next| next.on.is_none());
        let mut due =
            Vec::from_iter(reserved.map(|next| Due::new(next.product, None, next.fee, next.short)));
        let Some(last) = last else { return due };

        // With credit to spare nothing fails, so the entries show every fee.
        let mut rich = Line { credit: Credit::default(), ..self.line.clone() };
        rich.credit.add(self.catalogue.rules.largest_amount, false);
        let mut taken = Money::ZERO;
        for entry in self.play(rich, |copy| copy.advance_without_reminders(last)) {
            taken -= entry.change_of(Account::Credit);
            let Some(product) = renews(&entry) else { continue };
            let on = Some(entry.at);
            let switch = due.pop_if(|due| due.product == *product && due.on == on);
            let fee = entry.amount + switch.map_or(Money::ZERO, |switch| switch.fee);
            due.push(Due::new(product.clone(), on, fee, self.short_of(taken)));
        }
        due
    }

    fn play(&self, mut line: Line, run: impl FnOnce(&mut Transition<'_>)) -> Vec<Entry> {
        let (catalogue, effects) = (self.catalogue, Effects::default());
        let mut copy = Transition { line: &mut line, catalogue, effects };
        run(&mut copy);
        copy.effects.entries
    }

    /// Lets time pass, and tops up whenever the rule would.
    fn run_with_top_ups(&mut self, until: Timestamp) {
        let mut cause = self.now();
        while cause + PAYMENT_TIME <= until {
            self.advance_without_reminders(cause + PAYMENT_TIME);
            let mut due = self.due_on_credit();
            while self.top_up_by_rule(&due) {
                due = self.due_on_credit();
            }
            let triggers = due.iter().filter_map(|due| self.ahead(top_up_time(due.on?)));
            let new_ceiling = Month::of(self.now()).next().start();
            cause = triggers.chain(self.next_due()).fold(new_ceiling, Timestamp::min);
        }
        self.advance_without_reminders(until);
    }

    /// Whether the rule has made a top-up.
    fn top_up_by_rule(&mut self, due: &[Due]) -> bool {
        let (now, credit) = (self.now(), self.line.credit.balance());
        let acts = |rule: &TopUpRule| {
            rule.state(now) == TopUpState::On && rule.plan.trigger.applies(credit, due, now)
        };
        let Some(rule) = self.line.top_up_rule.filter(acts) else { return false };
        self.line.top_up_rule = Some(rule.after_top_up(now));
        self.top_up(rule.plan.amount).is_ok()
    }

    /// Tells of each renewal that nothing covers, once, as soon as it is both near and short.
    pub(super) fn remind_of_renewal(&mut self) {
        let Some(first) = self.line.unreminded().map(|(_, on, _)| on).min() else { return };
        if self.reminder_of(first) > self.now() {
            return;
        }
        for Due { product, on, fee, cover, .. } in self.forecast().due {
            if let (Some(on), Cover::Short(short)) = (on, cover)
                && self.reminder_of(on) <= self.now()
                && self.line.mark_reminded(&product, on)
            {
                self.notify(Notice::RenewalShort { product, fee, short, on });
            }
        }
    }

    pub(super) fn reminder_of(&self, renewal: Timestamp) -> Timestamp {
        let days = self.catalogue.rules.notices.days_before_renewal;
        calendar::days_earlier(renewal, days.into())
    }
}

impl Line {
    /// The renewals that the customer has not been reminded of, each with its flag for that.
    fn unreminded(&mut self) -> impl Iterator<Item = (Id, Timestamp, &mut bool)> {
        let add_ons = self.add_ons.iter_mut().filter(|booking| !booking.cancelled);
        let add_ons = add_ons.map(|it| (it.product.clone(), it.until, &mut it.reminded));
        let package = self.package.as_mut().and_then(super::packages::Booking::reminder);
        package.into_iter().chain(add_ons).filter(|(.., reminded)| !**reminded)
    }

    /// Whether the reminder is the first for this renewal.
    fn mark_reminded(&mut self, product: &Id, on: Timestamp) -> bool {
        let found = self.unreminded().find(|(id, at, _)| (id, *at) == (product, on));
        found.map(|(.., reminded)| *reminded = true).is_some()
    }
}

/// The product whose new period the entry pays for.
fn renews(entry: &Entry) -> Option<&Id> {
    match &entry.kind {
        EntryKind::Package { product }
        | EntryKind::Switch { product }
        | EntryKind::AddOn { product } => Some(product),
        _ => None,
    }
}
