//! The two things that are watched on every trip: fair use, and what data has cost.

use charging::{FairUseState, Status};

use crate::frame::language;
use crate::pages::prelude::*;

/// A visitor has no `status` of their own, and reads only the rule.
pub(super) fn fair_use(status: Option<&Status>) -> AnyView {
    let catalogue = text::catalogue();
    let rules = &catalogue.rules.fair_use;
    let (months, allowed, warning) = (rules.months.get(), rules.eu_days, rules.warning_days.get());
    let rule = t!("travel-fair-use-rule", months = months, days = allowed, warning = warning);
    let Some(status) = status else {
        return view! { <Card title=t!("travel-fair-use")><p class="muted">{rule}</p></Card> }
            .into_any();
    };

    let (watch, tally) = (status.fair_use, status.fair_use.tally);
    let until = watch.until.map(|until| language().until(until)).unwrap_or_default();
    let (tone, state, next) = match watch.state {
        FairUseState::Clear => (Tone::Good, t!("travel-clear"), t!("travel-clear-next")),
        FairUseState::Warned => {
            (Tone::Warn, t!("travel-warned"), t!("travel-warned-next", until = until))
        }
        FairUseState::Surcharged => {
            (Tone::Bad, t!("travel-surcharged"), t!("travel-surcharged-next", until = until))
        }
    };
    let fill = if watch.state == FairUseState::Clear { Tone::Info } else { Tone::Warn };
    let tie = match watch.proof_due {
        Some(by) => Some(t!("travel-tie-due", by = language().until(by))),
        None => (!status.tie).then(|| t!("travel-tie-missing")),
    };
    view! {
        <Card title=t!("travel-fair-use") badge=(tone, state)>
            <div class="meters">
                <Meter
                    label=t!("travel-eu-days")
                    figure=tally.eu_days.to_string()
                    of=t!("travel-eu-days-of", days = allowed, months = months)
                    share=(tally.eu_days.into(), allowed.into())
                    tone=fill
                />
                <Meter
                    label=t!("travel-eu-share")
                    figure=language().percent(tally.eu_percent())
                    of=t!("travel-eu-share-of")
                    share=(tally.eu_percent().into(), 100)
                    tone=fill
                />
            </div>
            <p>{next}</p>
            {tie.map(|text| view! {
                <Banner tone=Tone::Warn><p>{text}</p><a href=paths::TIE>{t!("travel-prove-tie")}</a></Banner>
            })}
            <Disclosure summary=t!("travel-fair-use-how")><p>{rule}</p></Disclosure>
        </Card>
    }
    .into_any()
}

pub(super) fn spending(status: &Status, is_own: bool) -> AnyView {
    let spending = status.spending;
    let spent = language().price_on(spending.spent, status.basis);
    let limit = spending.limit.map(|limit| language().price_on(limit, status.basis));
    view! {
        <Card title=t!("travel-limit")>
            <Facts>
                {is_own.then(|| view! { <Fact label=t!("travel-spent")>{spent}</Fact> })}
                <Fact label=t!("travel-stops-at")>{limit.unwrap_or_else(|| t!("travel-no-limit"))}</Fact>
            </Facts>
            <p class="muted small">{t!("travel-limit-text")}</p>
            {spending.is_reached().then(|| view! {
                <a href=paths::SPENDING_LIMIT>{t!("prices-way-limit")}</a>
            })}
        </Card>
    }
    .into_any()
}
