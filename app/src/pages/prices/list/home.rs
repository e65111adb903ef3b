//! Base prices and special numbers.

use charging::catalogue::{Class, NumberRange, Pattern, Price, Pricing};
use charging::{Id, Per, Zone};

use super::{Sheet, card, fact, fact_with, folded, names, note};
use crate::frame::language;
use crate::pages::prelude::*;

pub(super) fn cards(sheet: Sheet<'_>) -> Vec<AnyView> {
    let mut ranges: Vec<_> = (sheet.catalogue.ranges.iter())
        .filter(|(_, range)| range.from.is_none_or(|from| from.0 <= sheet.now))
        .collect();
    ranges.sort_by_key(|(_, range)| (range.class == Class::Special, range.numbers.first()));
    let (premium, others): (Vec<_>, Vec<_>) = ranges.into_iter().partition(|(_, it)| it.premium);

    let rules = &sheet.catalogue.rules.premium_calls;
    let cheap_under =
        sheet.catalogue.from_gross(rules.cheap_under, sheet.tariff.basis(), sheet.now);
    let cut_off = t!(
        "prices-premium-note",
        minutes = rules.minutes,
        longer = rules.minutes_if_cheap,
        cheap = text::money(cheap_under)
    );
    let by_name = premium.chunk_by(|(_, a), (_, b)| a.name == b.name).filter_map(|group| {
        // Where a whole card goes by the piece, its note says so once.
        let flat: Option<Vec<_>> = (group.iter())
            .map(|(id, range)| Some(fact(patterns(range), limit(range, flat_price(sheet, id)?))))
            .collect();
        let timed = group.iter().any(|(id, range)| increment(sheet, id, range).is_some());
        let notes =
            [flat.is_some().then(|| t!("prices-flat-note")), timed.then(|| cut_off.clone())];
        let notes = notes.into_iter().flatten().map(note).collect();
        let row = |(id, range): &(&Id, &NumberRange)| {
            fact_with(patterns(range), increment(sheet, id, range), prices(sheet, id, range))
        };
        let rows = flat.unwrap_or_else(|| group.iter().map(row).collect());
        let title = language().name(&group.first()?.1.name).to_owned();
        Some(card(title, sheet.badge(), rows, notes))
    });
    let others = others.into_iter().map(|(id, range)| {
        let detail = [Some(patterns(range)), increment(sheet, id, range)].into_iter().flatten();
        let detail = detail.collect::<Vec<_>>().join(" · ");
        fact_with(language().name(&range.name), Some(detail), prices(sheet, id, range))
    });
    let never_included = vec![note(t!("prices-special-note"))];
    let numbers = card(t!("prices-numbers"), sheet.badge(), others.collect(), never_included);
    [base(sheet), abroad(sheet), numbers].into_iter().chain(by_name).collect()
}

fn base(sheet: Sheet<'_>) -> AnyView {
    let Sheet { catalogue, tariff, now } = sheet;
    let mut facts = vec![
        fact(t!("name-kinds-call"), sheet.rate(&tariff.calls.ordinary, Per::Minute)),
        fact(t!("name-kinds-sms"), sheet.each(&tariff.sms.ordinary)),
        fact(t!("name-usage-receipt"), sheet.each(&tariff.sms.receipt)),
    ];
    facts.extend(tariff.mms.sizes.iter().map(|size| {
        let label = t!("prices-mms-up-to", size = language().volume(size.up_to.bytes()));
        fact(label, sheet.each(&size.price))
    }));
    facts.push(fact(t!("prices-mms-larger"), sheet.each(&tariff.mms.larger)));
    facts.extend(
        (tariff.data_per_mb.as_ref())
            .map(|price| fact(t!("prices-data-no-package"), sheet.rate(price, Per::Mb))),
    );
    let increment = tariff.calls.increment.at(now);
    let billing = t!(
        "prices-base-note",
        increment = increment.to_string(),
        first = increment.first(),
        then = increment.then(),
        block = language().volume(catalogue.rules.data_blocks.of(Zone::Home, now).bytes())
    );
    card(t!("prices-base"), sheet.badge(), facts, vec![note(billing)])
}

fn abroad(sheet: Sheet<'_>) -> AnyView {
    let Sheet { catalogue, tariff, now } = sheet;
    let both = |label: String, call: &Price, sms: &Price| {
        let sms = t!("prices-per", price = sheet.each(sms), unit = "SMS");
        fact_with(label, None, vec![sheet.rate(call, Per::Minute), sms])
    };
    let facts = vec![
        both(t!("prices-to-eu"), &tariff.calls.eu, &tariff.sms.eu),
        both(t!("prices-to-world"), &tariff.calls.world, &tariff.sms.world),
    ];
    let (eu, included) = (catalogue.zones.eu_list.at(now), catalogue.zones.included.at(now));
    let notes = vec![
        folded(t!("prices-eu-list"), names(catalogue, |it| eu.contains(it))),
        folded(t!("prices-included-list"), names(catalogue, |it| included.contains(it))),
    ];
    card(t!("prices-abroad"), sheet.badge(), facts, notes)
}

/// "0810…" for `0810x*`.
fn patterns(range: &NumberRange) -> String {
    let written = |pattern: &Pattern| {
        let pattern = pattern.to_string();
        let open = pattern.strip_suffix('*');
        open.map_or(pattern.clone(), |start| format!("{}…", start.trim_end_matches('x')))
    };
    range.numbers.iter().map(written).collect::<Vec<_>>().join(", ")
}

/// For a range whose calls are priced by time.
fn increment(sheet: Sheet<'_>, id: &Id, range: &NumberRange) -> Option<String> {
    sheet.tariff.special.get(id)?.minute.as_ref()?;
    let increment = range.increment.as_ref().unwrap_or(&sheet.tariff.calls.increment);
    Some(t!("prices-increment", increment = increment.at(sheet.now).to_string()))
}

fn prices(sheet: Sheet<'_>, id: &Id, range: &NumberRange) -> Vec<String> {
    let prices = match (range.class, sheet.tariff.special.get(id)) {
        (Class::Emergency | Class::Free, _) => return vec![t!("prices-free")],
        (Class::Ordinary, _) => return vec![t!("prices-ordinary")],
        (Class::OrdinarySms, _) => return vec![t!("prices-ordinary-sms")],
        (Class::Special, None) => return vec![t!("prices-none")],
        (Class::Special, Some(prices)) => prices,
    };
    let rates = [
        prices.minute.as_ref().map(|price| sheet.rate(price, Per::Minute)),
        prices.call.as_ref().map(|price| t!("prices-per-call", price = sheet.each(price))),
        prices.sms.as_ref().map(|price| t!("prices-per", price = sheet.each(price), unit = "SMS")),
    ];
    rates.into_iter().flatten().map(|price| limit(range, price)).collect()
}

/// The one price of a range that charges the same for a call of any length and for an SMS.
fn flat_price(sheet: Sheet<'_>, id: &Id) -> Option<String> {
    let prices = sheet.tariff.special.get(id).filter(|prices| prices.minute.is_none())?;
    let (call, sms) = (sheet.each(prices.call.as_ref()?), sheet.each(prices.sms.as_ref()?));
    (call == sms).then_some(call)
}

fn limit(range: &NumberRange, price: String) -> String {
    match range.pricing {
        Pricing::Fixed => price,
        Pricing::AtMost | Pricing::Provider => t!("prices-limit", price = price),
    }
}
