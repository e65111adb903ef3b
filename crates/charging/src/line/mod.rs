//! One SIM's whole state, and everything that happens to it.

mod add_ons;
mod alerts;
mod authorisation;
mod auto_top_up;
mod contract;
mod ending;
mod estimate;
mod fair_use;
mod forecast;
mod funds;
mod inactivity;
mod indexation;
mod opening;
mod options;
mod outlook;
mod packages;
mod services;
mod spending;
pub mod state;
mod status;
mod summary;
mod transition;
mod travel;
mod usage;
mod what_if;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

pub use add_ons::AddOnStatus;
pub use alerts::Alerts;
pub use authorisation::{Authorised, Denial, Request};
pub use auto_top_up::{TopUpPlan, TopUpRule, TopUpState, Trigger};
pub use ending::Deactivation;
pub use estimate::{Estimate, Outlook, Stop};
pub use fair_use::{FairUseState, FairUseStatus, Tally};
pub use forecast::{Cover, Due, Forecast};
pub use indexation::IndexValues;
pub use opening::{Opening, OpeningError};
pub use options::OptionStatus;
pub use outlook::Concern;
pub use packages::{PackageState, PackageStatus, Renewal};
pub use spending::SpendingStatus;
pub use status::{Meter, Status};
pub use summary::Summary;
pub use transition::{MissingProduct, Transition};
pub use travel::{DataAbroad, Travel};
pub use usage::CLOCK_SKEW;

use crate::timeline::Timeline;
use crate::{Country, Credit, Grant, Id, Money, Month, Period, Timestamp, is_default};

state::with_parts! {
    /// The serde form is not what is stored: a field needs a line in the store's records too.
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    pub struct Line {
        /// Everything due up to and including this instant has happened.
        now: Timestamp,
        activated: Timestamp,
        /// Taken over with no date of activation, so no record is too early.
        #[serde(default, skip_serializing_if = "is_default")]
        age_unknown: bool,
        tariff: Timeline<Id>,
        registered: bool,
        /// Residence, job, studies or a company seat has been shown. It counts only with registration.
        tie_shown: bool,
        tie: Timeline<bool>,
        #[serde(default, skip_serializing_if = "is_default")]
        credit: Credit,
        #[serde(default, skip_serializing_if = "is_default")]
        package: Option<packages::Booking>,
        #[serde(default, skip_serializing_if = "is_default")]
        add_ons: Vec<add_ons::Booking>,
        #[serde(default, skip_serializing_if = "is_default")]
        contract: Option<contract::Contract>,
        #[serde(default, skip_serializing_if = "is_default")]
        grants: Vec<Grant>,
        #[serde(default, skip_serializing_if = "is_default")]
        grants_given: u32,
        /// The latest end of a grant that [`retire`](Self::retire) took away.
        #[serde(default, skip_serializing_if = "is_default")]
        retired_until: Option<Timestamp>,
        #[serde(default, skip_serializing_if = "is_default")]
        idle: Option<inactivity::Idle>,
        #[serde(default, skip_serializing_if = "is_default")]
        services: services::Services,
        #[serde(default, skip_serializing_if = "is_default")]
        fair_use: fair_use::Watch,
        #[serde(default, skip_serializing_if = "is_default")]
        spending: Vec<spending::Spending>,
        /// When the line was last seen in each country of its recent travels.
        #[serde(default, skip_serializing_if = "is_default")]
        visits: BTreeMap<Country, Timestamp>,
        #[serde(default, skip_serializing_if = "is_default")]
        alerts: Alerts,
        #[serde(default, skip_serializing_if = "is_default")]
        reservations: Vec<authorisation::Reservation>,
        #[serde(default, skip_serializing_if = "is_default")]
        deactivation: Option<Deactivation>,
        #[serde(default, skip_serializing_if = "is_default")]
        top_up_rule: Option<TopUpRule>,
    }
}

impl Line {
    pub fn now(&self) -> Timestamp {
        self.now
    }

    pub fn credit(&self) -> &Credit {
        &self.credit
    }

    /// Net charges since the last invoice.
    pub fn unbilled(&self) -> Money {
        self.contract.as_ref().map_or(Money::ZERO, contract::Contract::unbilled)
    }

    pub fn deposit(&self) -> Money {
        self.services.deposit()
    }

    pub fn deactivated(&self) -> Option<Timestamp> {
        self.deactivation.map(|end| end.at)
    }

    pub fn is_prepaid(&self) -> bool {
        self.contract.is_none()
    }

    /// A barred SIM may be in a thief's hands, and a deactivated one is on no network.
    pub fn takes_sms(&self) -> bool {
        self.deactivation.is_none() && !self.is_barred()
    }

    /// Its SIM is reported lost or stolen.
    pub fn is_barred(&self) -> bool {
        self.services.set.contains(&crate::Service::BarLine)
    }

    pub fn grants(&self) -> &[Grant] {
        &self.grants
    }

    /// The running package's period, or else the calendar month.
    pub fn billing_period(&self) -> Period {
        let package = self.package.as_ref().and_then(packages::Booking::period);
        package.unwrap_or_else(|| Month::of(self.now).period())
    }

    /// Takes the ended grants away, so that the state does not grow with the years. The caller
    /// keeps them, and [recalls](Self::recall) them for a late record.
    pub fn retire(&mut self) -> Vec<Grant> {
        let now = self.now;
        let ended: Vec<_> = self.grants.extract_if(.., |grant| grant.period.end <= now).collect();
        self.retired_until = ended.iter().map(|g| g.period.end).chain(self.retired_until).max();
        ended
    }

    /// Whether a record that started then needs retired grants.
    pub fn needs_recall(&self, start: Timestamp) -> bool {
        self.retired_until.is_some_and(|until| start < until)
    }

    pub fn recall(&mut self, grant: Grant) {
        if let Err(place) = self.grants.binary_search_by_key(&grant.id, |other| other.id) {
            self.grants.insert(place, grant);
        }
    }
}
