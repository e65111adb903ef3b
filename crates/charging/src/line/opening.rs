//! A line's beginning: newly activated, or taken over from another system.

use std::collections::BTreeMap;

use super::contract::Beginning;
use super::{Alerts, Line, Transition};
use crate::timeline::Timeline;
use crate::{Account, Catalogue, Credit, Effects, EntryKind, Id, Money, Timestamp};

#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
pub struct Opening {
    pub tariff: Id,
    pub registered: bool,
    pub tie: bool,
    /// The line had a life elsewhere. No fee falls due for that time, but its usage is rated.
    /// The fields below are for such a line.
    pub taken_over: bool,
    pub activated: Option<Timestamp>,
    /// Negative for a debt.
    pub credit: Money,
    pub package: Option<Id>,
    /// The package counts as paid from here.
    pub period_start: Option<Timestamp>,
}

impl Opening {
    /// A registered line with a proven tie, activated now.
    pub fn new(tariff: &str) -> Self {
        Self {
            tariff: tariff.into(),
            registered: true,
            tie: true,
            taken_over: false,
            activated: None,
            credit: Money::ZERO,
            package: None,
            period_start: None,
        }
    }

    fn check(&self, catalogue: &Catalogue, now: Timestamp) -> Result<(), OpeningError> {
        let known = |ids: Vec<&str>| ids.join(", ");
        let Some(tariff) = catalogue.tariffs.get(&self.tariff) else {
            let known = known(catalogue.tariffs.keys().map(Id::as_str).collect());
            return Err(OpeningError::UnknownTariff { id: self.tariff.clone(), known });
        };
        if let Some(id) = self.package.clone().filter(|id| !catalogue.packages.contains_key(id)) {
            let known = known(catalogue.packages.keys().map(Id::as_str).collect());
            return Err(OpeningError::UnknownPackage { id, known });
        }
        for (field, at) in [("activated", self.activated), ("period_start", self.period_start)] {
            if at.is_some_and(|at| at > now) {
                return Err(OpeningError::InTheFuture(field));
            }
            if at.is_some_and(|at| at < Timestamp::UNIX_EPOCH) {
                return Err(OpeningError::TooEarly(field));
            }
        }
        let most = catalogue.rules.largest_amount;
        match (self.activated, self.period_start) {
            _ if tariff.postpaid.is_some()
                && (self.package.is_some() || !self.credit.is_zero()) =>
            {
                Err(OpeningError::Postpaid)
            }
            _ if self.credit.max(-self.credit) > most => Err(OpeningError::TooMuchCredit(most)),
            (_, Some(_)) if self.package.is_none() && tariff.postpaid.is_none() => {
                Err(OpeningError::NoPackage)
            }
            (Some(activated), Some(start)) if start < activated => {
                Err(OpeningError::PeriodBeforeActivation)
            }
            _ => Ok(()),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum OpeningError {
    #[error("there is no tariff {id:?}; the catalogue has {known}")]
    UnknownTariff { id: Id, known: String },
    #[error("there is no package {id:?}; the catalogue has {known}")]
    UnknownPackage { id: Id, known: String },
    #[error("a postpaid line has neither credit nor a package")]
    Postpaid,
    #[error("{0} lies in the future")]
    InTheFuture(&'static str),
    #[error("{0} lies before 1970")]
    TooEarly(&'static str),
    #[error("period_start is given without a package")]
    NoPackage,
    #[error("period_start lies before the activation")]
    PeriodBeforeActivation,
    #[error("credit is beyond {0}")]
    TooMuchCredit(Money),
}

impl Line {
    pub fn open(
        catalogue: &Catalogue,
        opening: &Opening,
        now: Timestamp,
    ) -> Result<(Self, Effects), OpeningError> {
        opening.check(catalogue, now)?;
        let activated = opening.activated.unwrap_or(now);
        let mut line = Self {
            now,
            activated,
            age_unknown: opening.taken_over && opening.activated.is_none(),
            tariff: Timeline::new(opening.tariff.clone()),
            registered: opening.registered,
            tie_shown: opening.tie,
            tie: Timeline::new(opening.registered && opening.tie),
            credit: Credit::default(),
            package: None,
            add_ons: Vec::new(),
            contract: None,
            grants: Vec::new(),
            grants_given: 0,
            retired_until: None,
            idle: None,
            services: Default::default(),
            fair_use: Default::default(),
            spending: Vec::new(),
            visits: BTreeMap::new(),
            alerts: Alerts::default(),
            reservations: Vec::new(),
            deactivation: None,
            top_up_rule: None,
        };
        let mut transition = Transition { line: &mut line, catalogue, effects: Effects::default() };
        match transition.postpaid_terms() {
            Ok(terms) if opening.taken_over => {
                transition.start_contract(terms, activated, Beginning::TakenOver(now));
            }
            Ok(terms) => transition.start_contract(terms, now, Beginning::Activated),
            Err(_) => transition.open_prepaid(opening),
        }
        let effects = transition.finish();
        Ok((line, effects))
    }
}

impl Transition<'_> {
    fn open_prepaid(&mut self, opening: &Opening) {
        self.count_idle_from(self.now());
        if opening.credit.is_negative() {
            self.withdraw(EntryKind::Opening, Account::Takeover, -opening.credit, false);
        } else {
            self.add_credit(EntryKind::Opening, Account::Takeover, opening.credit, Money::ZERO);
        }
        if let Some(id) = &opening.package {
            let (terms, now) = (&self.catalogue.packages[id], self.now());
            let mut end = self.run_period(id, terms, opening.period_start.unwrap_or(now));
            while end < now {
                end = self.run_period(id, terms, end);
            }
            // A period that begins at this very instant is no longer the other system's.
            self.advance(now);
            self.remind_of_renewal();
        }
    }
}
