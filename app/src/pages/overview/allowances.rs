//! A card of meters for each product that runs.

use charging::catalogue::EuData;
use charging::{AllowanceKind, Instant, Status, calendar};

use crate::pages::prelude::*;

pub(super) fn cards(status: &Status) -> AnyView {
    let no_package =
        status.credit.is_some() && status.package.is_none() && status.deactivation.is_none();
    let invitation = no_package.then(|| {
        view! {
            <Card title=t!("overview-no-package")>
                <p class="muted">{t!("overview-no-package-text")}</p>
                <Actions>
                    <Button href="/packages" look=Look::Secondary>{t!("overview-choose-package")}</Button>
                </Actions>
            </Card>
        }
    });
    let products = status.meters.chunk_by(|a, b| a.product == b.product && a.period == b.period);
    (invitation, products.filter_map(|meters| card(meters, status.now)).collect_view()).into_any()
}

fn card(meters: &[charging::Meter], now: Instant) -> Option<AnyView> {
    let first = meters.first()?;
    let days = (calendar::date_of(first.period.end) - calendar::date_of(now)).num_days();
    let unlimited: Vec<_> = (meters.iter().filter(|meter| meter.total.limit().is_none()))
        .map(|meter| view! { <Fact label=say::allowance(meter.kind)>{t!("unlimited")}</Fact> })
        .collect();
    let limited: Vec<_> = meters.iter().filter_map(meter).collect();
    let card = view! {
        <Card title=say::product(&first.product) badge=(Tone::Plain, t!("overview-days-left", days = days))>
            {(!limited.is_empty()).then(|| view! { <div class="meters">{limited}</div> })}
            {(!unlimited.is_empty()).then(|| view! { <Facts>{unlimited}</Facts> })}
        </Card>
    };
    Some(card.into_any())
}

fn meter(meter: &charging::Meter) -> Option<AnyView> {
    let (left, total, unit) = (meter.left.limit()?, meter.total.limit()?, meter.kind.unit());
    let view = view! {
        <Meter
            label=say::allowance(meter.kind)
            figure=say::units(unit, left)
            of=t!("overview-left-of", total = say::units(unit, total))
            share=(left, total)
        >
            {meter.eu_data.map(|eu_data| eu_figures(eu_data, total))}
        </Meter>
    };
    Some(view.into_any())
}

fn eu_figures(eu_data: EuData, total: u64) -> impl IntoView {
    let volume = |bytes| say::units(AllowanceKind::EuData.unit(), bytes);
    view! {
        <Disclosure summary=t!("eu-data-why", total = volume(total))>
            <Facts>
                <Fact label=t!("eu-data-contract")>{volume(eu_data.contract)}</Fact>
                <Fact label=t!("eu-data-legal")>{volume(eu_data.legal)}</Fact>
            </Facts>
            {eu_data.cap.map(|cap| view! { <p>{t!("eu-data-reason", cap = say::money(cap))}</p> })}
        </Disclosure>
    }
}
