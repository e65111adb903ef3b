//! Packages, postpaid tariffs and add-ons on sale.

use charging::catalogue::{AddOn, Package, Postpaid};
use charging::{Allowance, Catalogue, Id, Money, Timestamp, VatBasis};

use super::{fact, fact_with, note, wording};
use crate::pages::prelude::*;

pub(super) fn cards(catalogue: &Catalogue, now: Timestamp) -> Vec<AnyView> {
    let mut packages: Vec<_> =
        catalogue.packages.iter().filter(|(_, terms)| terms.on_sale.is_open(now)).collect();
    packages.sort_by_key(|(_, terms)| *terms.fee.at(now));
    let packages = packages.into_iter().map(|(id, terms)| package(catalogue, id, terms, now));
    let add_ons = (catalogue.add_ons.iter().filter(|(_, terms)| terms.on_sale.is_open(now)))
        .map(|(id, terms)| add_on(id, terms, now));
    let contracts = catalogue.tariffs.iter().filter_map(|(id, tariff)| {
        let terms = tariff.postpaid.as_ref().filter(|terms| terms.on_sale.is_open(now))?;
        let card = contract(catalogue, id, terms, now).card(tariff.example);
        Some(view! { <div class="contract">{card}</div> }.into_any())
    });
    packages.chain(add_ons).chain(contracts).collect()
}

struct Product<'a> {
    id: &'a Id,
    fee: Money,
    /// What the fee is for.
    per: String,
    facts: Vec<AnyView>,
    notes: Vec<String>,
}

impl Product<'_> {
    fn card(self, example: bool) -> AnyView {
        let Self { id, fee, per, facts, notes } = self;
        view! {
            <Card title=text::product(id) nostrip:badge=wording::example_badge(example)>
                <p class="figure modest">{text::money(fee)}<small>{format!(" {per}")}</small></p>
                <Facts>{facts}</Facts>
                {note(notes.join(" "))}
            </Card>
        }
        .into_any()
    }
}

fn package(catalogue: &Catalogue, id: &Id, terms: &Package, now: Timestamp) -> AnyView {
    let mut facts = allowances(catalogue.package_allowances(terms, terms.period_from(now)));
    facts.extend(terms.speed.map(speed));
    let switch_fee = *terms.switch_fee.at(now);
    if switch_fee.is_positive() {
        facts.push(fact(t!("prices-switch-fee"), text::money(switch_fee)));
    }
    let (per, notes) = (for_days(terms.days.get()), vec![t!("prices-package-note")]);
    Product { id, fee: *terms.fee.at(now), per, facts, notes }.card(terms.example)
}

fn add_on(id: &Id, terms: &AddOn, now: Timestamp) -> AnyView {
    let note = if terms.renews { t!("prices-add-on-renews") } else { t!("prices-add-on-once") };
    let (per, facts) = (for_days(terms.days.get()), allowances(terms.allowances.at(now)));
    Product { id, fee: *terms.fee.at(now), per, facts, notes: vec![note] }.card(terms.example)
}

fn contract<'a>(
    catalogue: &Catalogue,
    id: &'a Id,
    terms: &Postpaid,
    now: Timestamp,
) -> Product<'a> {
    let mut facts = allowances(terms.allowances.at(now));
    facts.extend(terms.speed.map(speed));
    facts.push(fact(t!("name-entry-activation-fee"), text::money(*terms.activation_fee.at(now))));
    facts.push(fact(t!("name-entry-yearly-fee"), text::money(*terms.yearly_fee.at(now))));
    for (id, option) in terms.options.iter().filter_map(|id| catalogue.options.get_key_value(id)) {
        let free = t!("prices-option", months = option.free_months);
        let detail =
            if option.example { format!("{free} · {}", t!("prices-example")) } else { free };
        let fee = t!("prices-monthly", price = text::money(*option.fee.at(now)));
        facts.push(fact_with(text::product(id), Some(detail), vec![fee]));
    }
    let fee = *terms.monthly_fee.at(now);
    let gross = text::money(catalogue.from_net(fee, VatBasis::Gross, now).ceil_to_cent());
    let mut notes = vec![t!("prices-contract-note", gross = gross)];
    notes.extend(
        terms
            .index_band_percent
            .map(|band| t!("prices-indexed", band = crate::frame::language().percent(band))),
    );
    Product { id, fee, per: t!("prices-a-month"), facts, notes }
}

fn for_days(days: u16) -> String {
    t!("prices-for-days", days = days)
}

fn allowances(allowances: Vec<Allowance>) -> Vec<AnyView> {
    let row = |Allowance { kind, limit, .. }| {
        let amount = limit.map(|limit| text::units(kind.unit(), limit));
        fact(text::allowance(kind), amount.unwrap_or_else(|| t!("unlimited")))
    };
    allowances.into_iter().map(row).collect()
}

fn speed((down, up): (u32, u32)) -> AnyView {
    fact(t!("prices-speed"), format!("{down} / {up}\u{a0}Mbit/s"))
}
