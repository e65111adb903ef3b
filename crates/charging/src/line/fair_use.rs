//! The tie to Austria, and the watch on lasting use in zone 1 (fair use policy, points 1 and 2).

use std::collections::VecDeque;

use chrono::{Days, Months, NaiveDate};
use serde::{Deserialize, Serialize};
use strum::IntoStaticStr;

use super::{Line, Transition};
use crate::timeline::Timeline;
use crate::units::{MB, MINUTE};
use crate::{
    Clause, Kind, Notice, Receipt, Record, Refusal, Timestamp, Zone, calendar, is_default,
};

/// A minute, a message and a megabyte are one unit each. Counted in these fractions of a unit,
/// seconds and bytes are whole numbers.
const UNIT: u64 = 15 * MB;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Watch {
    #[serde(skip_serializing_if = "is_default")]
    pub state: FairUseState,
    /// When a warning or a surcharge is next decided on.
    #[serde(skip_serializing_if = "is_default")]
    pub until: Option<Timestamp>,
    #[serde(skip_serializing_if = "is_default")]
    pub surcharged: Timeline<bool>,
    /// The next midnight, while use in zone 1 is recent enough to bring a warning.
    #[serde(skip_serializing_if = "is_default")]
    pub test_at: Option<Timestamp>,
    /// When the tie lapses unless it is proven again.
    #[serde(skip_serializing_if = "is_default")]
    pub proof_due: Option<Timestamp>,
    pub first_day: NaiveDate,
    pub days: VecDeque<Day>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum FairUseState {
    #[default]
    Clear,
    Warned,
    Surcharged,
}

/// A day's units: negative on an EU day. One number, since every line stores four months of them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Day(pub i64);

impl Day {
    fn has_records(self) -> bool {
        self.0 != 0
    }

    fn is_eu(self) -> bool {
        self.0 < 0
    }

    fn with(self, units: u64, in_zone_one: bool) -> Self {
        let all = self.0.saturating_abs().saturating_add_unsigned(units);
        Self(if in_zone_one && self.0 <= 0 { -all } else { all })
    }
}

/// Days and use over a stretch of dates.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    pub eu_days: u32,
    pub home_days: u32,
    eu_units: u128,
    home_units: u128,
}

impl Tally {
    fn mostly_eu_use(self) -> bool {
        self.eu_units > self.home_units
    }

    /// The EU days' share of all use.
    pub fn eu_percent(self) -> u8 {
        let percent = (self.eu_units * 100).checked_div(self.eu_units + self.home_units);
        percent.and_then(|percent| percent.try_into().ok()).unwrap_or(0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FairUseStatus {
    pub state: FairUseState,
    /// When a warning or a surcharge is next decided on.
    pub until: Option<Timestamp>,
    /// The months that tonight's test would look at.
    pub tally: Tally,
    pub proof_due: Option<Timestamp>,
}

impl Watch {
    fn index(&self, date: NaiveDate) -> Option<usize> {
        (date - self.first_day).num_days().try_into().ok()
    }

    fn day(&self, date: NaiveDate) -> Day {
        self.index(date).and_then(|index| self.days.get(index)).copied().unwrap_or_default()
    }

    /// Counts use on `date`, and forgets the days before `oldest`.
    fn count(&mut self, date: NaiveDate, oldest: NaiveDate, units: u64, in_zone_one: bool) {
        if date < oldest {
            return;
        }
        while self.first_day < oldest && self.days.pop_front().is_some() {
            self.first_day = self.first_day + Days::new(1);
        }
        if self.days.is_empty() {
            self.first_day = date;
        }
        while date < self.first_day {
            self.days.push_front(Day::default());
            self.first_day = self.first_day - Days::new(1);
        }
        let index = self.index(date).unwrap_or(0);
        self.days.resize(self.days.len().max(index + 1), Day::default());
        self.days[index] = self.days[index].with(units, in_zone_one);
    }

    /// From `from` up to, but without, `before`.
    fn tally(&self, from: NaiveDate, before: NaiveDate) -> Tally {
        let mut tally = Tally::default();
        for day in from.iter_days().take_while(|&date| date < before).map(|date| self.day(date)) {
            let (days, units) = match day.is_eu() {
                true => (&mut tally.eu_days, &mut tally.eu_units),
                false => (&mut tally.home_days, &mut tally.home_units),
            };
            *days += 1;
            *units += u128::from(day.0.unsigned_abs());
        }
        tally
    }
}

impl Line {
    /// Why the line pays the zone 1 surcharge at that time, if it does.
    pub(super) fn surcharge_at(&self, at: Timestamp) -> Option<Clause> {
        if *self.tie.at(at) {
            self.fair_use.surcharged.at(at).then_some(Clause::SurchargeFairUse)
        } else {
            Some(Clause::SurchargeNoTie)
        }
    }
}

impl Transition<'_> {
    pub(super) fn register(&mut self) -> Receipt {
        if !std::mem::replace(&mut self.line.registered, true) {
            self.line.tie.set(self.line.now, self.line.tie_shown);
            self.notify(Notice::Registered);
        }
        Receipt::default()
    }

    pub(super) fn prove_tie(&mut self) -> Result<(), Refusal> {
        if !self.line.registered {
            return Err(Refusal::Unregistered);
        }
        let was_asked = self.line.fair_use.proof_due.take().is_some();
        if !std::mem::replace(&mut self.line.tie_shown, true) || was_asked {
            self.line.tie.set(self.line.now, true);
            self.notify(Notice::TieProven);
        }
        Ok(())
    }

    pub(super) fn request_tie(&mut self) -> Receipt {
        let by = calendar::days_later(self.now(), self.warning_days());
        let by = *self.line.fair_use.proof_due.get_or_insert(by);
        self.notify(Notice::TieRequested { by });
        Receipt::default()
    }

    pub(super) fn surcharge_by_staff(&mut self) -> Receipt {
        self.set_fair_use(FairUseState::Surcharged);
        Receipt::default()
    }

    pub(super) fn watch(&mut self, record: &Record, zone: Zone) {
        let units = match record.kind {
            Kind::Call => record.quantity * (UNIT / MINUTE),
            Kind::Sms | Kind::Receipt => record.quantity * UNIT,
            Kind::Mms => UNIT,
            Kind::Data => record.quantity * (UNIT / MB),
        };
        let (date, today) = (calendar::date_of(record.start), calendar::date_of(self.now()));
        let oldest = self.window_start(today);
        self.line.fair_use.count(date, oldest, units, zone == Zone::One);
        if zone == Zone::One {
            self.plan_test();
        }
    }

    /// The days that can bring a warning at the start of `date`, the latest first. They are several,
    /// because records can arrive after their day has ended.
    fn recent_days(&self, date: NaiveDate) -> impl Iterator<Item = Day> {
        let days = self.catalogue.rules.fair_use.recent_days.get();
        (1..=days).map(move |back| self.line.fair_use.day(date - Days::new(back.into())))
    }

    fn plan_test(&mut self) {
        let today = calendar::date_of(self.now());
        if self.recent_days(today + Days::new(1)).any(Day::is_eu) {
            self.line.fair_use.test_at = Some(calendar::end_of(today));
        }
    }

    fn warning_days(&self) -> u32 {
        self.catalogue.rules.fair_use.warning_days.get().into()
    }

    fn window_months(&self) -> u32 {
        self.catalogue.rules.fair_use.months.get().into()
    }

    fn window_start(&self, date: NaiveDate) -> NaiveDate {
        date.checked_sub_months(Months::new(self.window_months())).unwrap_or(date)
    }

    fn test_holds(&self) -> bool {
        let today = calendar::date_of(self.now());
        let tally = self.line.fair_use.tally(self.window_start(today), today);
        let old_enough =
            calendar::months_later(self.line.activated, self.window_months()) <= self.now();
        (old_enough || self.line.age_unknown)
            && tally.eu_days > self.catalogue.rules.fair_use.eu_days
            && tally.mostly_eu_use()
    }

    fn set_fair_use(&mut self, state: FairUseState) {
        let now = self.now();
        let (until, notice) = match state {
            FairUseState::Clear => (None, Notice::FairUseCleared),
            FairUseState::Warned => {
                let until = calendar::days_later(now, self.warning_days());
                (Some(until), Notice::FairUseWarning { until })
            }
            FairUseState::Surcharged => {
                let until = self.line.billing_period().end;
                (Some(until), Notice::FairUseSurcharged { until })
            }
        };
        let watch = &mut self.line.fair_use;
        watch.surcharged.set(now, state == FairUseState::Surcharged);
        (watch.state, watch.until) = (state, until);
        self.notify(notice);
    }

    pub(super) fn fair_use_due(&self) -> Option<Timestamp> {
        let Watch { until, test_at, proof_due, .. } = self.line.fair_use;
        [until, test_at, proof_due]
            .into_iter()
            .flatten()
            .min()
            .filter(|_| self.line.deactivation.is_none())
    }

    pub(super) fn run_fair_use(&mut self) {
        if self.line.deactivation.is_some() {
            return;
        }
        let now = self.now();
        if self.line.fair_use.proof_due.take_if(|due| *due <= now).is_some() {
            self.line.tie_shown = false;
            self.line.tie.set(now, false);
            self.notify(Notice::TieLapsed);
        }
        let day_ended = self.line.fair_use.test_at.take_if(|at| *at <= now).is_some();
        if day_ended {
            self.plan_test();
        }
        let (watch, today) = (&self.line.fair_use, calendar::date_of(now));
        let surcharged = match watch.state {
            FairUseState::Clear => {
                let latest = self.recent_days(today).find(|day| day.has_records());
                if day_ended && latest.is_some_and(Day::is_eu) && self.test_holds() {
                    self.set_fair_use(FairUseState::Warned);
                }
                return;
            }
            _ if watch.until.is_some_and(|until| until > now) => return,
            FairUseState::Warned => {
                let tally = watch.tally(today - Days::new(self.warning_days().into()), today);
                tally.eu_days > tally.home_days && tally.mostly_eu_use()
            }
            FairUseState::Surcharged => self.test_holds(),
        };
        self.set_fair_use(if surcharged { FairUseState::Surcharged } else { FairUseState::Clear });
    }

    pub(super) fn fair_use_status(&self) -> FairUseStatus {
        let (watch, tomorrow) = (&self.line.fair_use, calendar::date_of(self.now()) + Days::new(1));
        let tally = watch.tally(self.window_start(tomorrow), tomorrow);
        FairUseStatus { state: watch.state, until: watch.until, tally, proof_due: watch.proof_due }
    }
}
