//! A card of meters for each product that runs.

use charging::catalogue::{Activity, EuData};
use charging::units::{MINUTE, Unit, seconds_at};
use charging::{AllowanceKind, Status, calendar};

use crate::frame::language;
use crate::islands::model::{Block, Card, Details, Fact, Forecast, Link, Meter};
use crate::paths;
use crate::text::{self, t};
use crate::ui::Tone;

pub(super) fn cards(status: &Status) -> Vec<Card> {
    let no_package =
        status.credit.is_some() && status.package.is_none() && status.deactivation.is_none();
    let invitation = no_package.then(|| {
        let hint = Block::Hint(t!("overview-no-package-text"));
        let choose = Block::Button(Link::new(paths::PACKAGES, t!("overview-choose-package")));
        Card::new(t!("overview-no-package"), [Some(hint), Some(choose)])
    });
    let products = status.meters.chunk_by(|a, b| a.product == b.product && a.period == b.period);
    invitation.into_iter().chain(products.filter_map(|meters| card(meters, status))).collect()
}

fn card(meters: &[charging::Meter], status: &Status) -> Option<Card> {
    let first = meters.first()?;
    let last_day = calendar::date_of(first.period.last_second());
    let days = (last_day - calendar::date_of(status.now)).num_days();
    let unlimited = meters.iter().filter(|meter| meter.total.limit().is_none()).map(unlimited);
    let limited = meters.iter().filter_map(|allowance| meter(allowance, status));
    let add_on = status.add_ons.iter().find(|add_on| add_on.product == first.product);
    let renewal = add_on.and_then(|add_on| {
        let fee = language().price_on(add_on.renews_for?, status.basis);
        Some(t!("overview-renews", on = language().upcoming(add_on.until, status.now), fee = fee))
    });
    let body = [
        Some(Block::Meters(limited.collect())),
        Some(Block::Facts(unlimited.collect())),
        renewal.map(Block::SmallPrint),
    ];
    let left = match days {
        0 if first.period.end < calendar::end_of(last_day) => {
            t!("overview-until-today", time = language().time(first.period.end))
        }
        _ => t!("overview-days-left", days = days),
    };
    let badge = Some((Tone::Plain, left));
    Some(Card { badge, ..Card::new(text::product(&first.product), body) })
}

/// Calls within the company are counted apart, as the business terms promise.
fn unlimited(meter: &charging::Meter) -> Fact {
    let value = match meter.kind {
        AllowanceKind::VpnMinutes => {
            t!("overview-unlimited-used", used = language().minutes(meter.used))
        }
        _ => t!("unlimited"),
    };
    Fact(text::allowance(meter.kind), value)
}

fn meter(meter: &charging::Meter, status: &Status) -> Option<Meter> {
    let (left, total, unit) = (meter.left.limit()?, meter.total.limit()?, meter.kind.unit());
    let forecast = match status.runs_out(meter) {
        _ if left == 0 => Forecast::RunsOut(t!("forecast-used-up")),
        Some(at) if calendar::date_of(at) == calendar::date_of(status.now) => {
            Forecast::RunsOut(t!("forecast-today"))
        }
        Some(at) => Forecast::RunsOut(t!("forecast-until", on = text::day(at))),
        None => Forecast::Lasts(t!("forecast-lasts")),
    };
    Some(Meter {
        label: text::allowance(meter.kind),
        figure: text::units(unit, left),
        of: t!("overview-left-of", total = text::units(unit, total)),
        share: (left, total),
        forecast: Some(forecast),
        good_for: (unit == Unit::Bytes && left > 0).then(|| good_for(left)).flatten(),
        basis: meter
            .eu_data
            .map(|eu_data| eu_figures(eu_data, total, status.law_gives_all_data(meter))),
    })
}

fn good_for(bytes: u64) -> Option<Details> {
    let (language, catalogue) = (language(), text::catalogue());
    let rates = &catalogue.rules.activities;
    let time = |rate| language.duration(roughly(seconds_at(bytes, rate)));
    let summary = t!(
        "forecast-good-for",
        time = time(*rates.get(&Activity::HdVideo)?),
        activity = language.activity(Activity::HdVideo),
    );
    let fact = |(&activity, &rate)| Fact(language.activity(activity).into_owned(), time(rate));
    Some(Details { summary, facts: rates.iter().map(fact).collect(), text: None })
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

fn eu_figures(eu_data: EuData, total: u64, is_all_data: bool) -> Details {
    let reason = if is_all_data { "eu-data-reason-all" } else { "eu-data-reason" };
    let volume = |bytes| text::units(AllowanceKind::EuData.unit(), bytes);
    Details {
        summary: t!("eu-data-why", total = volume(total)),
        facts: vec![
            Fact(t!("eu-data-contract"), volume(eu_data.contract)),
            Fact(t!("eu-data-legal"), volume(eu_data.legal)),
        ],
        text: eu_data.cap.map(|cap| t!(reason, cap = text::money(cap))),
    }
}
