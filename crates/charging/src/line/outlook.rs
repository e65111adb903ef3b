//! What a line's customer should know now, and what is coming.

use super::{Deactivation, FairUseState, Meter, Status, TopUpState};
use crate::service::{Barred, Effect};
use crate::{AllowanceKind, Amount, Catalogue, Id, Money, Month, Origin, Service, Timestamp};
use crate::{calendar, data_surcharge};

/// Something that keeps the line from working, costs extra, or is about to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Concern {
    Deactivated(Deactivation),
    LineBarred,
    Unregistered,
    SpendingLimitReached {
        limit: Money,
    },
    DataUsedUp,
    /// The package waits for credit, or will have to.
    PackageShort,
    /// The package is safe, but an add-on will end for lack of credit.
    AddOnShort,
    TopUpPaused,
    /// Data in zone 1 goes on, at this price for each GB.
    EuDataUsedUp {
        per_gb: Money,
    },
    FairUseSurcharged {
        until: Timestamp,
    },
    SpendingLimitNear {
        spent: Money,
        limit: Money,
    },
    FairUseWarned {
        until: Timestamp,
    },
    TieRequested {
        by: Timestamp,
    },
    NoTie,
    InactivityFee {
        on: Timestamp,
        fee: Money,
    },
    TrialEnding {
        product: Id,
        on: Timestamp,
        fee: Money,
    },
    /// A bar on roaming or on data, which is easily forgotten until the phone stays silent.
    Barred(Service),
}

impl Status {
    /// The most urgent first.
    pub fn concerns(&self, catalogue: &Catalogue) -> Vec<Concern> {
        if let Some(deactivation) = self.deactivation {
            return vec![Concern::Deactivated(deactivation)];
        }
        let rules = &catalogue.rules;
        let (spent, limit) = (self.spending.spent, self.spending.limit);
        let reached = self.spending.is_reached();
        let near = |limit: &Money| limit.times(rules.notices.percent.into()) <= spent.times(100);
        let fair_use = |state| self.fair_use.until.filter(|_| self.fair_use.state == state);
        let unpaid = self.forecast.due.iter().filter(|due| due.cover.short().is_some());
        let short = unpaid.map(|due| catalogue.packages.contains_key(&due.product)).max();
        let short =
            short.map(|package| if package { Concern::PackageShort } else { Concern::AddOnShort });
        let paused = self.top_up_state() == Some(TopUpState::Paused);
        // The fee takes only what is there, and comes back each month.
        let inactivity = self.next_inactivity_fee.filter(|&on| {
            self.credit.is_some_and(Money::is_positive) && on <= calendar::months_later(self.now, 1)
        });
        let soon = calendar::days_later(self.now, rules.notices.days_before_trial_end.into());
        let trials = self.options.iter().filter(|option| option.trial && option.until <= soon);
        let trials = trials.filter_map(|option| {
            let (product, on) = (option.product.clone(), option.until);
            Some(Concern::TrialEnding { product, on, fee: option.renews_for? })
        });
        // Somebody who has forgotten one of these takes it for a fault of the network.
        let bars = self.set.iter().filter(|service| {
            matches!(service.effect(), Effect::Bar(Barred::Abroad | Barred::Kind(_)))
        });
        let bars = bars.copied().map(Concern::Barred);

        let single = [
            self.set.contains(&Service::BarLine).then_some(Concern::LineBarred),
            (!self.registered).then_some(Concern::Unregistered),
            limit.filter(|_| reached).map(|limit| Concern::SpendingLimitReached { limit }),
            self.data_is_used_up().then_some(Concern::DataUsedUp),
            short,
            paused.then_some(Concern::TopUpPaused),
            (self.price_past_eu_data(catalogue).filter(|_| !reached))
                .map(|per_gb| Concern::EuDataUsedUp { per_gb }),
            fair_use(FairUseState::Surcharged).map(|until| Concern::FairUseSurcharged { until }),
            (limit.filter(|limit| !reached && near(limit)))
                .map(|limit| Concern::SpendingLimitNear { spent, limit }),
            fair_use(FairUseState::Warned).map(|until| Concern::FairUseWarned { until }),
            self.fair_use.proof_due.map(|by| Concern::TieRequested { by }),
            (self.registered && !self.tie).then_some(Concern::NoTie),
            inactivity.map(|on| Concern::InactivityFee { on, fee: *rules.inactivity.fee.at(on) }),
        ];
        single.into_iter().flatten().chain(trials).chain(bars).collect()
    }

    /// As [`Meter::runs_out`], but data in the EU ends no later than the data it is part of.
    pub fn runs_out(&self, meter: &Meter) -> Option<Timestamp> {
        let both = self.whole_of(meter).into_iter().chain([meter]);
        both.filter_map(|meter| meter.runs_out(self.now)).min()
    }

    /// Whether the legal figure for this EU data is all the data, and so not the law's sum.
    pub fn law_gives_all_data(&self, meter: &Meter) -> bool {
        let all = self.whole_of(meter).and_then(|whole| whole.total.limit());
        meter.eu_data.is_some_and(|eu_data| Some(eu_data.legal) == all)
    }

    /// For data in the EU: the data that it is part of.
    fn whole_of(&self, meter: &Meter) -> Option<&Meter> {
        self.meters.iter().find(|other| {
            (meter.kind, other.kind) == (AllowanceKind::EuData, AllowanceKind::Data)
                && (&meter.product, meter.period) == (&other.product, other.period)
        })
    }

    /// The months of the line's life, the newest first.
    pub fn months(&self) -> impl Iterator<Item = Month> {
        let first = Month::of(self.activated);
        let earlier = move |month: &Month| (*month > first).then(|| month.previous());
        std::iter::successors(Some(Month::of(self.now)), earlier)
    }

    /// Postpaid only: the next invoice so far, net.
    pub fn running_total(&self) -> Money {
        self.running_costs.iter().map(|item| item.amount).sum()
    }

    /// `None` while no rule for automatic top-ups is switched on.
    pub fn top_up_state(&self) -> Option<TopUpState> {
        self.forecast.rule.map(|rule| rule.state(self.now))
    }

    /// What a GB costs in zone 1, if the EU data is used up and no add-on stands in for it.
    fn price_past_eu_data(&self, catalogue: &Catalogue) -> Option<Money> {
        let has = |kind, add_on: bool, used_up: bool| {
            self.meters.iter().any(|meter| {
                (meter.kind, meter.origin == Origin::AddOn) == (kind, add_on)
                    && (meter.left == Amount::Limited(0)) == used_up
            })
        };
        // Without a tie, a prepaid line's data stops in zone 1 whatever is left.
        let goes_on = (self.tie || self.credit.is_none()) && has(AllowanceKind::Data, false, false);
        let costs =
            has(AllowanceKind::EuData, false, true) && !has(AllowanceKind::Data, true, false);
        let tariff = catalogue.tariffs.get(&self.tariff).filter(|_| goes_on && costs)?;
        data_surcharge(catalogue, tariff, self.now)
    }

    fn data_is_used_up(&self) -> bool {
        let data = self.meters.iter().filter(|meter| meter.kind == AllowanceKind::Data);
        let mut data = data.peekable();
        // Without a package, data goes on at the base price once an add-on is used up.
        let stops = self.credit.is_none()
            || self.package.as_ref().is_some_and(|package| package.period.is_some());
        stops && data.peek().is_some() && data.all(|meter| meter.left == Amount::Limited(0))
    }
}
