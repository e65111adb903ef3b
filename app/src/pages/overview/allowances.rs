//! A card of meters for each product that runs.

use charging::catalogue::{Activity, EuData};
use charging::units::{MINUTE, Unit, seconds_at};
use charging::{AllowanceKind, Status, calendar};

use crate::frame::language;
use crate::pages::prelude::*;

pub(super) fn cards(status: &Status) -> AnyView {
    let no_package =
        status.credit.is_some() && status.package.is_none() && status.deactivation.is_none();
    let invitation = no_package.then(|| {
        view! {
            <Card title=t!("overview-no-package")>
                <p class="muted">{t!("overview-no-package-text")}</p>
                <Actions>
                    <Button href=paths::PACKAGES look=Look::Secondary>{t!("overview-choose-package")}</Button>
                </Actions>
            </Card>
        }
    });
    let products = status.meters.chunk_by(|a, b| a.product == b.product && a.period == b.period);
    (invitation, products.filter_map(|meters| card(meters, status)).collect_view()).into_any()
}

fn card(meters: &[charging::Meter], status: &Status) -> Option<AnyView> {
    let first = meters.first()?;
    let last_day = calendar::date_of(first.period.last_second());
    let days = (last_day - calendar::date_of(status.now)).num_days();
    let unlimited: Vec<_> =
        meters.iter().filter(|meter| meter.total.limit().is_none()).map(unlimited).collect();
    let limited: Vec<_> = meters.iter().filter_map(|allowance| meter(allowance, status)).collect();
    let add_on = status.add_ons.iter().find(|add_on| add_on.product == first.product);
    let renewal = add_on.and_then(|add_on| {
        let fee = language().price_on(add_on.renews_for?, status.basis);
        Some(t!("overview-renews", on = text::day(add_on.until), fee = fee))
    });
    let card = view! {
        <Card title=text::product(&first.product) badge=(Tone::Plain, t!("overview-days-left", days = days))>
            {(!limited.is_empty()).then(|| view! { <div class="meters">{limited}</div> })}
            {(!unlimited.is_empty()).then(|| view! { <Facts>{unlimited}</Facts> })}
            {renewal.map(|text| view! { <p class="muted small">{text}</p> })}
        </Card>
    };
    Some(card.into_any())
}

/// Calls within the company are counted apart, as the business terms promise.
fn unlimited(meter: &charging::Meter) -> AnyView {
    let text = match meter.kind {
        AllowanceKind::VpnMinutes => {
            t!("overview-unlimited-used", used = language().minutes(meter.used))
        }
        _ => t!("unlimited"),
    };
    view! { <Fact label=text::allowance(meter.kind)>{text}</Fact> }.into_any()
}

fn meter(meter: &charging::Meter, status: &Status) -> Option<AnyView> {
    let (left, total, unit) = (meter.left.limit()?, meter.total.limit()?, meter.kind.unit());
    let (class, forecast) = match status.runs_out(meter) {
        _ if left == 0 => ("forecast short", t!("forecast-used-up")),
        Some(at) if calendar::date_of(at) == calendar::date_of(status.now) => {
            ("forecast short", t!("forecast-today"))
        }
        Some(at) => ("forecast short", t!("forecast-until", on = text::day(at))),
        None => ("forecast", t!("forecast-lasts")),
    };
    let view = view! {
        <Meter
            label=text::allowance(meter.kind)
            figure=text::units(unit, left)
            of=t!("overview-left-of", total = text::units(unit, total))
            share=(left, total)
        >
            <p class=class>{forecast}</p>
            {(unit == Unit::Bytes && left > 0).then(|| good_for(left))}
            {meter.eu_data.map(|eu_data| eu_figures(eu_data, total))}
        </Meter>
    };
    Some(view.into_any())
}

fn good_for(bytes: u64) -> Option<AnyView> {
    let (language, catalogue) = (language(), text::catalogue());
    let rates = &catalogue.rules.activities;
    let time = |rate| language.duration(roughly(seconds_at(bytes, rate)));
    let summary = t!(
        "forecast-good-for",
        time = time(*rates.get(&Activity::HdVideo)?),
        activity = language.activity(Activity::HdVideo),
    );
    let all = rates.iter().map(|(&activity, &rate)| {
        view! { <div><dt>{language.activity(activity).into_owned()}</dt><dd>{time(rate)}</dd></div> }
    });
    let view = view! { <Disclosure summary><dl class="facts activities">{all.collect_view()}</dl></Disclosure> };
    Some(view.into_any())
}

/// Rounded down to what an estimate can claim.
fn roughly(seconds: u64) -> u64 {
    const HOUR: u64 = 60 * MINUTE;
    let step = match seconds {
        0..MINUTE => 1,
        _ if seconds < 3 * HOUR => MINUTE,
        _ => HOUR,
    };
    seconds - seconds % step
}

fn eu_figures(eu_data: EuData, total: u64) -> impl IntoView {
    let volume = |bytes| text::units(AllowanceKind::EuData.unit(), bytes);
    view! {
        <Disclosure summary=t!("eu-data-why", total = volume(total))>
            <Facts>
                <Fact label=t!("eu-data-contract")>{volume(eu_data.contract)}</Fact>
                <Fact label=t!("eu-data-legal")>{volume(eu_data.legal)}</Fact>
            </Facts>
            {eu_data.cap.map(|cap| view! { <p>{t!("eu-data-reason", cap = text::money(cap))}</p> })}
        </Disclosure>
    }
}
