//! The zones with their countries, and the surcharges in zone 1.

use charging::catalogue::ZonePrices;
use charging::units::Volume;
use charging::{Direction, Kind, Per, Zone, data_surcharge, talk_surcharge};

use super::{Sheet, card, fact, fact_with, folded, names, note, wording};
use crate::frame::language;
use crate::pages::prelude::*;

/// The most countries that a zone lists without being asked.
const MOST_UNFOLDED: usize = 12;

pub(super) fn cards(sheet: Sheet<'_>) -> Vec<AnyView> {
    let world = (Zone::WORLD.into_iter())
        .filter_map(|zone| Some(world_zone(sheet, zone, sheet.tariff.zone_prices(zone)?)));
    [zone_one(sheet), surcharges(sheet), limits(sheet)].into_iter().chain(world).collect()
}

fn per_block(price: String, block: Volume) -> String {
    t!("prices-per", price = price, unit = language().volume(block.bytes()))
}

fn zone_one(sheet: Sheet<'_>) -> AnyView {
    let terms = &sheet.tariff.zone_1;
    let mms = sheet.each(&terms.mms);
    let block = sheet.catalogue.rules.data_blocks.of(Zone::One, sheet.now);
    let facts = vec![
        fact(t!("prices-talk-and-data"), t!("prices-like-home")),
        fact(t!("prices-calls-in"), t!("prices-free")),
        fact(t!("name-kinds-mms"), terms.mms_block.map_or(mms.clone(), |it| per_block(mms, it))),
    ];
    let mut notes =
        vec![note(t!("prices-zone-one-note", block = language().volume(block.bytes())))];
    notes.extend(countries(sheet, Zone::One));
    card(wording::zone(Zone::One), None, facts, notes)
}

fn world_zone(sheet: Sheet<'_>, zone: Zone, prices: &ZonePrices) -> AnyView {
    let (world, block) =
        (&sheet.tariff.world, sheet.catalogue.rules.data_blocks.of(zone, sheet.now));
    let increment = t!("prices-increment", increment = world.increment.at(sheet.now).to_string());
    let calls = |label: String, price| {
        fact_with(label, Some(increment.clone()), vec![sheet.rate(price, Per::Minute)])
    };
    let data = prices.data.as_ref().map(|price| per_block(sheet.each(price), block));
    let example = (data.is_some() && world.example_data).then(|| t!("prices-example"));
    let data = data.unwrap_or_else(|| t!("prices-add-on-only"));
    let facts = vec![
        calls(t!("name-kinds-call"), &prices.call_out),
        calls(t!("prices-calls-in"), &prices.call_in),
        fact(t!("name-kinds-sms"), sheet.each(&prices.sms)),
        fact(t!("name-kinds-mms"), per_block(sheet.each(&prices.mms), world.mms_block)),
        fact_with(t!("name-kinds-data"), example, vec![data]),
    ];
    card(wording::zone(zone), sheet.badge(), facts, countries(sheet, zone))
}

fn countries(Sheet { catalogue, now, .. }: Sheet<'_>, zone: Zone) -> Vec<AnyView> {
    let is_in = |country, kind| catalogue.zone(country, kind, now) == zone;
    let all = names(catalogue, |country| is_in(country, Kind::Call));
    let count = catalogue.countries.keys().filter(|&&it| is_in(it, Kind::Call)).count();
    let mut notes = vec![match count {
        _ if Zone::WORLD.last() == Some(&zone) => folded(t!("prices-all-other-countries"), all),
        ..=MOST_UNFOLDED => note(t!("prices-countries", countries = all)),
        _ => folded(t!("prices-all-countries", count = count), all),
    }];
    let for_data = names(catalogue, |it| is_in(it, Kind::Data) && !is_in(it, Kind::Call));
    let not_for_data = names(catalogue, |it| !is_in(it, Kind::Data) && is_in(it, Kind::Call));
    if !for_data.is_empty() {
        notes.push(note(t!("prices-for-data-only", countries = for_data)));
    }
    if !not_for_data.is_empty() {
        notes.push(note(t!("prices-not-for-data", countries = not_for_data)));
    }
    notes
}

fn surcharges(Sheet { catalogue, tariff, now }: Sheet<'_>) -> AnyView {
    let row = |label: String, what, per| {
        let surcharge = talk_surcharge(catalogue, tariff, what, now);
        let details = [
            Some(t!("prices-by-contract", price = text::money(surcharge.contract))),
            surcharge.cap.map(|cap| t!("prices-by-law", price = text::money(cap))),
            surcharge.increment.map(|it| t!("prices-increment", increment = it.to_string())),
        ];
        let details = details.into_iter().flatten().collect::<Vec<_>>().join(" · ");
        fact_with(label, Some(details), vec![wording::rate(surcharge.price, per)])
    };
    let mut facts = vec![
        row(t!("name-kinds-call"), (Kind::Call, Direction::Out), Per::Minute),
        row(t!("prices-calls-in"), (Kind::Call, Direction::In), Per::Minute),
        row(t!("name-kinds-sms"), (Kind::Sms, Direction::Out), Per::Each),
    ];
    facts.extend(data_surcharge(catalogue, tariff, now).map(|price| {
        let detail = t!("prices-by-law", price = text::money(price));
        fact_with(t!("name-kinds-data"), Some(detail), vec![wording::rate(price, Per::Gb)])
    }));
    card(t!("prices-surcharges"), None, facts, vec![note(t!("prices-surcharges-note"))])
}

fn limits(Sheet { catalogue, tariff, now }: Sheet<'_>) -> AnyView {
    let facts = catalogue.law.spending_limits.iter().zip(1u32..).map(|(net, number)| {
        let limit = catalogue.from_net(*net.at(now), tariff.basis(), now);
        fact(t!("prices-limit-number", number = number), text::money(limit))
    });
    card(t!("travel-limit"), None, facts.collect(), vec![note(t!("travel-limit-text"))])
}
