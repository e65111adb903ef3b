//! A prepaid package's life: booked, switched, renewed, reserved, lapsed (prepaid terms 4.2 to 4.6).

use serde::{Deserialize, Serialize};
use strum::IntoStaticStr;

use super::{Forecast, Line, Transition};
use crate::catalogue::Package;
use crate::{EntryKind, Id, Money, Notice, Origin, Period, Receipt, Refusal, Timestamp};
use crate::{calendar, is_default};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Booking {
    pub product: Id,
    pub phase: Phase,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Phase {
    Running {
        period: Period,
        #[serde(default, skip_serializing_if = "is_default")]
        then: Then,
        /// The customer has been told that credit will not cover the renewal.
        #[serde(default, skip_serializing_if = "is_default")]
        reminded: bool,
    },
    Reserved {
        until: Timestamp,
        /// It was to follow another package, so its switch fee is still due.
        switched: bool,
    },
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Then {
    #[default]
    Renew,
    Switch(Id),
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum PackageState {
    Active,
    /// Cancelled, and running to its period's end.
    Ending,
    Reserved,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PackageStatus {
    pub product: Id,
    pub state: PackageState,
    /// While it runs.
    pub period: Option<Period>,
    /// While a switch is pending.
    pub next: Option<Id>,
    /// When a reserved package lapses.
    pub reserved_until: Option<Timestamp>,
    /// The next period, unless the package is cancelled.
    pub renewal: Option<Renewal>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Renewal {
    pub product: Id,
    /// With the switch fee, where there is one.
    pub fee: Money,
    /// `None` for a reserved package, which starts with the credit.
    pub on: Option<Timestamp>,
    /// What today's credit lacks for the fee, and for all that is taken before it.
    pub short: Option<Money>,
}

impl Booking {
    pub fn period(&self) -> Option<Period> {
        match self.phase {
            Phase::Running { period, .. } => Some(period),
            Phase::Reserved { .. } => None,
        }
    }

    /// The next period's package and start, and whether the customer has been reminded of it.
    pub(super) fn reminder(&mut self) -> Option<(Id, Timestamp, &mut bool)> {
        let product = self.successor()?.0.clone();
        match &mut self.phase {
            Phase::Running { period, reminded, .. } => Some((product, period.end, reminded)),
            Phase::Reserved { .. } => None,
        }
    }

    fn next(&self) -> Option<&Id> {
        match &self.phase {
            Phase::Running { then: Then::Switch(next), .. } => Some(next),
            _ => None,
        }
    }

    /// The package of the next period, and whether getting there is a switch.
    fn successor(&self) -> Option<(&Id, bool)> {
        match &self.phase {
            Phase::Running { then: Then::End, .. } => None,
            Phase::Running { then: Then::Renew, .. } => Some((&self.product, false)),
            Phase::Running { then: Then::Switch(next), .. } => Some((next, true)),
            Phase::Reserved { switched, .. } => Some((&self.product, *switched)),
        }
    }
}

impl Line {
    pub(super) fn packages(&self) -> impl Iterator<Item = &Id> {
        self.package.iter().flat_map(|booking| [Some(&booking.product), booking.next()]).flatten()
    }
}

impl Transition<'_> {
    pub(super) fn book_package(&mut self, id: &Id, terms: &Package) -> Result<Receipt, Refusal> {
        if !self.line.is_prepaid() {
            return Err(Refusal::PrepaidOnly);
        }
        let product = id.clone();
        if !terms.on_sale.is_open(self.now()) && !self.line.packages().any(|booked| booked == id) {
            return Err(Refusal::NotOnSale { product });
        }
        if let Some(Booking { product: running, phase: Phase::Running { period, then, .. } }) =
            &mut self.line.package
        {
            let (wanted, notice) = if running == id {
                (Then::Renew, Notice::Continues { product })
            } else {
                (Then::Switch(id.clone()), Notice::SwitchPending { product, from: period.end })
            };
            if std::mem::replace(then, wanted.clone()) != wanted {
                self.notify(notice);
            }
            return Ok(Receipt::default());
        }
        self.require_credit(*terms.fee.at(self.now()))?;
        let (receipt, until) = self.start_period(id, false);
        self.notify(Notice::Booked { product, fee: receipt.charge, until });
        Ok(receipt)
    }

    pub(super) fn cancel_package(&mut self, id: &Id) -> bool {
        let Some(booking) = self.line.package.as_mut().filter(|booking| booking.product == *id)
        else {
            return false;
        };
        let product = id.clone();
        match &mut booking.phase {
            Phase::Running { then: Then::End, .. } => {}
            Phase::Running { period, then, .. } => {
                let until = period.end;
                *then = Then::End;
                self.notify(Notice::Cancelled { product, until });
            }
            Phase::Reserved { .. } => {
                self.line.package = None;
                self.notify(Notice::Ended { product });
            }
        }
        true
    }

    /// Starts a reserved package if credit now covers it.
    pub(super) fn wake_package(&mut self) -> Option<Id> {
        let reserved = self.line.package.as_ref().filter(|booking| booking.period().is_none())?;
        let (_, switched) = reserved.successor()?;
        let Renewal { product, fee, .. } = self.renewal().filter(|next| next.short.is_none())?;
        let (_, until) = self.start_period(&product, switched);
        self.notify(Notice::Reactivated { product: product.clone(), fee, until });
        Some(product)
    }

    fn start_period(&mut self, id: &Id, switched: bool) -> (Receipt, Timestamp) {
        let (terms, now) = (&self.catalogue.packages[id], self.now());
        if switched {
            self.charge(EntryKind::Switch { product: id.clone() }, *terms.switch_fee.at(now));
        }
        let receipt = self.charge(EntryKind::Package { product: id.clone() }, *terms.fee.at(now));
        (receipt, self.run_period(id, terms, now))
    }

    /// Gives a period's allowances, and returns its end.
    pub(super) fn run_period(&mut self, id: &Id, terms: &Package, start: Timestamp) -> Timestamp {
        let period = terms.period_from(start);
        self.grant(id, Origin::Package, period, self.catalogue.package_allowances(terms, period));
        let phase = Phase::Running { period, then: Then::Renew, reminded: false };
        self.line.package = Some(Booking { product: id.clone(), phase });
        period.end
    }

    /// Its `short` looks at this fee alone, as the engine does when the fee falls due.
    pub(super) fn renewal(&self) -> Option<Renewal> {
        let booking = self.line.package.as_ref()?;
        let (product, switched) = booking.successor()?;
        let on = booking.period().map(|period| period.end);
        let (terms, at) = (&self.catalogue.packages[product], on.unwrap_or(self.now()));
        let fee = *terms.fee.at(at) + if switched { *terms.switch_fee.at(at) } else { Money::ZERO };
        Some(Renewal { product: product.clone(), fee, on, short: self.short_of(fee) })
    }

    /// When the phase ends, and when the customer is reminded of that.
    fn package_dates(&self) -> Option<(Timestamp, Timestamp)> {
        let notices = &self.catalogue.rules.notices;
        let (end, days) = match self.line.package.as_ref()?.phase {
            Phase::Running { period, .. } => (period.end, notices.days_before_renewal),
            Phase::Reserved { until, .. } => (until, notices.days_before_lapse),
        };
        Some((end, calendar::days_earlier(end, days.into())))
    }

    pub(super) fn package_due(&self) -> Option<Timestamp> {
        let (end, reminder) = self.package_dates()?;
        Some(self.ahead(reminder).unwrap_or(end))
    }

    pub(super) fn run_package(&mut self) {
        let (Some(booking), Some((end, reminder))) = (&self.line.package, self.package_dates())
        else {
            return;
        };
        let (product, reserved, now) =
            (booking.product.clone(), booking.period().is_none(), self.now());
        if now < end {
            if reserved && now == reminder {
                let short = self.renewal().and_then(|next| next.short).unwrap_or_default();
                self.notify(Notice::AboutToLapse { product, short, on: end });
            }
            return;
        }
        let switched = booking.next().is_some();
        match self.renewal().filter(|_| !reserved) {
            Some(Renewal { product, fee, short: None, .. }) => {
                let (_, until) = self.start_period(&product, switched);
                self.notify(Notice::Renewed { product, fee, until });
            }
            Some(Renewal { product, short: Some(short), .. }) => {
                let months = self.catalogue.rules.reservation_months.at(now).get();
                let until = calendar::months_later(now, months.into());
                let phase = Phase::Reserved { until, switched };
                self.line.package = Some(Booking { product: product.clone(), phase });
                self.notify(Notice::Reserved { product, short, until });
            }
            None => {
                self.line.package = None;
                self.notify(if reserved {
                    Notice::Lapsed { product }
                } else {
                    Notice::Ended { product }
                });
            }
        }
    }

    pub(super) fn package_status(&self, forecast: &Forecast) -> Option<PackageStatus> {
        let booking = self.line.package.as_ref()?;
        let (state, reserved_until) = match booking.phase {
            Phase::Running { then: Then::End, .. } => (PackageState::Ending, None),
            Phase::Running { .. } => (PackageState::Active, None),
            Phase::Reserved { until, .. } => (PackageState::Reserved, Some(until)),
        };
        Some(PackageStatus {
            product: booking.product.clone(),
            state,
            period: booking.period(),
            next: booking.next().cloned(),
            reserved_until,
            renewal: self.renewal().map(|next| Renewal {
                short: forecast.of(&next.product).and_then(|due| due.short),
                ..next
            }),
        })
    }
}
