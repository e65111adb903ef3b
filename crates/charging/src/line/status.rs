//! A line as its customer and staff see it.

use std::collections::{BTreeMap, BTreeSet};

use chrono::TimeDelta;

use super::{AddOnStatus, Alerts, Deactivation, FairUseStatus, OptionStatus, PackageStatus};
use super::{Forecast, SpendingStatus, Transition};
use crate::catalogue::EuData;
use crate::{
    Allowance, AllowanceKind, Amount, EntryKind, FeeChange, ForwardWhen, Grant, Id, Timestamp,
};
use crate::{InvoiceItem, Money, Number, Origin, Period, Service, ServiceOrder, VatBasis};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Status {
    pub now: Timestamp,
    pub activated: Timestamp,
    pub tariff: Id,
    pub basis: VatBasis,
    /// Prepaid only; negative in debt.
    pub credit: Option<Money>,
    /// The part of the credit that is never paid out.
    pub bonus: Money,
    /// What running calls and connections hold.
    pub reserved: Money,
    pub package: Option<PackageStatus>,
    pub add_ons: Vec<AddOnStatus>,
    pub options: Vec<OptionStatus>,
    /// Prepaid only: what falls due, and what will pay for it.
    pub forecast: Forecast,
    /// The package's or tariff's first, then the add-ons' in booking order.
    pub meters: Vec<Meter>,
    pub billing_period: Period,
    /// Postpaid only: the next invoice so far, net, with its fixed fees.
    pub running_costs: Vec<InvoiceItem>,
    /// Postpaid only: the rise that the price index allows.
    pub allowed_rise: Option<FeeChange>,
    pub registered: bool,
    pub tie: bool,
    pub fair_use: FairUseStatus,
    pub spending: SpendingStatus,
    /// Bars, voicemail off, a loan phone.
    pub set: BTreeSet<Service>,
    pub forwardings: BTreeMap<ForwardWhen, Number>,
    /// The orders behind `set` and `forwardings` that are asked for and not yet confirmed. The
    /// engine knows no network and no staff, so whoever keeps the orders fills this in.
    pub unconfirmed: Vec<ServiceOrder>,
    pub next_inactivity_fee: Option<Timestamp>,
    pub alerts: Alerts,
    pub deactivation: Option<Deactivation>,
}

/// One running allowance.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Meter {
    pub product: Id,
    pub origin: Origin,
    pub kind: AllowanceKind,
    pub period: Period,
    pub total: Amount,
    pub used: u64,
    pub left: Amount,
    /// For `EuData`: the contract's figure and the law's.
    pub eu_data: Option<EuData>,
}

impl Meter {
    /// The allowance's name, or an add-on's id.
    pub fn name(&self) -> &str {
        if self.origin == Origin::AddOn { &self.product } else { self.kind.into() }
    }

    /// When it runs out at this period's pace, if that is before the period ends. The first day
    /// counts as a whole one, so that one early call foretells nothing.
    pub fn runs_out(&self, now: Timestamp) -> Option<Timestamp> {
        let elapsed =
            (now - self.period.start).max(TimeDelta::days(1)).num_seconds().unsigned_abs();
        let seconds =
            (u128::from(self.left.limit()?) * u128::from(elapsed)).checked_div(self.used.into())?;
        let at = now.checked_add_signed(TimeDelta::try_seconds(seconds.try_into().ok()?)?)?;
        (at < self.period.end).then_some(at)
    }
}

impl Status {
    /// Whether the service is [asked for and not yet confirmed](Self::unconfirmed).
    pub fn awaits(&self, service: Service) -> bool {
        self.unconfirmed.iter().any(|order| order.service() == service)
    }

    pub fn awaits_forwarding(&self, kind: ForwardWhen) -> bool {
        let mut orders = self.unconfirmed.iter();
        orders.any(|order| matches!(order, ServiceOrder::Forward { when, .. } if *when == kind))
    }

    /// The tie is proven, and staff have not asked for new proof.
    pub fn has_settled_tie(&self) -> bool {
        self.tie && self.fair_use.proof_due.is_none()
    }

    /// What is left under each name, add-ons summed. Calls inside a VPN are shown apart.
    pub fn remaining(&self) -> BTreeMap<&str, Amount> {
        let mut remaining = BTreeMap::new();
        for meter in self.meters.iter().filter(|meter| meter.kind != AllowanceKind::VpnMinutes) {
            let sum: &mut Amount = remaining.entry(meter.name()).or_insert(Amount::Limited(0));
            *sum = sum.limit().zip(meter.left.limit()).map(|(a, b)| a.saturating_add(b)).into();
        }
        remaining
    }
}

impl Transition<'_> {
    pub fn status(&self) -> Status {
        let (line, forecast) = (&*self.line, self.forecast());
        let fee = |(kind, amount): (EntryKind, Money)| InvoiceItem { kind, count: 1, amount };
        let mut running_costs: Vec<_> = self.fees_to_come().into_iter().map(fee).collect();
        running_costs
            .extend(line.contract.iter().flat_map(|contract| contract.items.iter().cloned()));
        Status {
            now: line.now,
            activated: line.activated,
            tariff: line.tariff.latest().clone(),
            basis: self.basis(),
            credit: line.is_prepaid().then(|| line.credit.balance()),
            bonus: line.credit.bonus(),
            reserved: line.reserved(),
            package: self.package_status(&forecast),
            add_ons: self.add_on_statuses(),
            options: self.option_statuses(),
            forecast,
            meters: self.meters(),
            billing_period: line.billing_period(),
            running_costs,
            allowed_rise: line
                .contract
                .as_ref()
                .and_then(|contract| contract.indexation.allowed_rise().cloned()),
            registered: line.registered,
            tie: *line.tie.latest(),
            fair_use: self.fair_use_status(),
            spending: self.spending_at(line.now),
            set: line.services.set.clone(),
            forwardings: line.services.forwardings.clone(),
            unconfirmed: Vec::new(),
            next_inactivity_fee: self.inactivity_due(),
            alerts: line.alerts,
            deactivation: line.deactivation,
        }
    }

    pub(super) fn running_grants(&self) -> impl Iterator<Item = &Grant> {
        self.line.grants.iter().filter(|grant| grant.period.contains(self.line.now))
    }

    pub(super) fn meters(&self) -> Vec<Meter> {
        let mut meters: Vec<_> = (self.running_grants())
            .flat_map(|grant| {
                grant.allowances.iter().map(move |allowance| self.meter(grant, allowance))
            })
            .collect();
        meters.sort_by_key(|meter| meter.origin == Origin::AddOn);
        meters
    }

    fn meter(&self, grant: &Grant, allowance: &Allowance) -> Meter {
        let eu_data = || match self.catalogue.packages.get(&grant.product) {
            Some(package) => self.catalogue.package_eu_data(package, grant.period),
            None => self.month_eu_data(self.postpaid_terms().ok()?, grant.period),
        };
        Meter {
            product: grant.product.clone(),
            origin: grant.origin,
            kind: allowance.kind,
            period: grant.period,
            total: allowance.limit.into(),
            used: allowance.used,
            left: grant.left(allowance.kind).unwrap_or(Amount::Limited(0)),
            eu_data: (allowance.kind == AllowanceKind::EuData).then(eu_data).flatten(),
        }
    }
}
