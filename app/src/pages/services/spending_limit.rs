//! The monthly limit on what data abroad may cost.

use charging::{Money, Month, Status};

use crate::frame::language;
use crate::pages::prelude::*;

fn limit_or_none(limit: Option<Money>, status: &Status) -> String {
    limit
        .map_or_else(|| t!("spending-limit-none"), |limit| language().price_on(limit, status.basis))
}

pub fn page(status: &Status, may_manage: bool) -> impl IntoView {
    let (spending, month) = (status.spending, Month::of(status.now));
    let meter = spending.limit.map(|limit| {
        let left = (limit - spending.spent).max(Money::ZERO);
        view! {
            <Meter
                label=t!("spending-limit-left")
                figure=text::credit(left)
                of=t!("spending-limit-of", limit = limit_or_none(Some(limit), status))
                share=(left.units().unsigned_abs(), limit.units().unsigned_abs())
            />
        }
    });
    let stopped = spending.is_reached().then(|| {
        let next = if may_manage {
            view! { <Button href=paths::RAISE_SPENDING_LIMIT>{t!("spending-limit-go-on")}</Button> }
                .into_any()
        } else {
            view! { <p>{t!("spending-limit-ask-manager")}</p> }.into_any()
        };
        view! {
            <Banner tone=Tone::Warn title=t!("spending-limit-stopped")>
                <p>{t!("spending-limit-stopped-text")}</p>
                {next}
            </Banner>
        }
    });
    view! {
        <Page title=t!("service-spending-limit") lead=t!("spending-limit-lead") back=paths::SERVICES>
            {stopped}
            <Card title=text::month(month)>
                {meter.map(|meter| view! { <div class="meters">{meter}</div> })}
                <Facts>
                    <Fact label=t!("spending-limit-spent")>{language().price_on(spending.spent, status.basis)}</Fact>
                    <Fact label=t!("spending-limit-limit")>{limit_or_none(spending.limit, status)}</Fact>
                    <Fact label=t!("spending-limit-anew")>{text::date(month.next().start())}</Fact>
                </Facts>
                <p class="muted small">{t!("spending-limit-add-ons")}" "<a href=paths::PACKAGES.fragment("add-ons")>{t!("spending-limit-to-add-ons")}</a></p>
            </Card>
        </Page>
    }
}

/// `next` is the limit that will hold afterwards.
pub fn raise(next: Option<Money>, before: &Status, offer: Offer) -> impl IntoView {
    view! {
        <Page title=t!("spending-limit-go-on") lead=t!("spending-limit-go-on-lead") back=paths::SPENDING_LIMIT>
            <Confirmation offer back=paths::SPENDING_LIMIT if_free=t!("spending-limit-go-on")>
                <Fact label=t!("spending-limit-spent")>{language().price_on(before.spending.spent, before.basis)}</Fact>
                <Fact label=t!("spending-limit-next")>{limit_or_none(next, before)}</Fact>
            </Confirmation>
        </Page>
    }
}
