//! The price list: the catalogue as of today.

mod home;
mod offers;
mod roaming;
mod services;

use charging::catalogue::{Price, Tariff};
use charging::{Catalogue, Id, Money, Per, Timestamp};

use super::wording;
use crate::pages::prelude::*;

/// One tariff on one day.
#[derive(Clone, Copy)]
struct Sheet<'a> {
    catalogue: &'a Catalogue,
    tariff: &'a Tariff,
    now: Timestamp,
}

impl Sheet<'_> {
    fn each(self, price: &Price) -> String {
        self.rate(price, Per::Each)
    }

    fn rate(self, price: &Price, per: Per) -> String {
        wording::rate(*price.at(self.now), per)
    }

    fn gross_on_own_basis(self, gross: &Price) -> Money {
        self.catalogue.from_gross(*gross.at(self.now), self.tariff.basis(), self.now)
    }

    fn badge(self) -> Option<(Tone, String)> {
        wording::example_badge(self.tariff.example)
    }
}

pub(super) fn view(listed: &Id, now: Timestamp) -> Option<AnyView> {
    let catalogue = text::catalogue();
    let sheet = Sheet { catalogue: &catalogue, tariff: catalogue.tariffs.get(listed)?, now };
    let mut tariffs: Vec<_> = catalogue.tariffs.iter().collect();
    tariffs.sort_by_key(|(_, tariff)| tariff.postpaid.is_some());
    let tabs = tariffs.into_iter().map(|(id, _)| {
        let current = (id == listed).then_some("true");
        view! { <a href=paths::PRICES.query("list", id).fragment("tariff") aria-current=current>{text::product(id)}</a> }
    });
    let terms = t!(
        "prices-list-terms",
        tariff = text::product(listed),
        basis = wording::basis(sheet.tariff.basis())
    );
    let heading = |id: &'static str, title: String, lead: String| {
        view! { <div class="list-head" id=id><h2>{title}</h2><p class="muted">{lead}</p></div> }
    };
    let list = view! {
        {heading("list", t!("prices-list"), t!("prices-list-lead", on = text::date(now)))}
        <p class="jumps unprinted">
            <a href="#tariff">{t!("prices-list-home")}</a>
            <a href="#roaming">{t!("prices-list-roaming")}</a>
            <a href="#services">{t!("prices-list-services")}</a>
        </p>
        <div class="sheet offers">{offers::cards(&catalogue, now)}</div>
        {heading("tariff", t!("prices-list-home"), terms.clone())}
        <div class="tariff-tabs unprinted" role="group" aria-label=t!("prices-plan")>{tabs.collect_view()}</div>
        <div class="sheet">{home::cards(sheet)}</div>
        {heading("roaming", t!("prices-list-roaming"), terms.clone())}
        <div class="sheet">{roaming::cards(sheet)}</div>
        {heading("services", t!("prices-list-services"), terms)}
        <div class="sheet">{services::cards(sheet)}</div>
    };
    Some(list.into_any())
}

fn fact(label: impl Into<String>, value: impl Into<String>) -> AnyView {
    let (label, value): (String, String) = (label.into(), value.into());
    view! { <Fact label>{value}</Fact> }.into_any()
}

/// A [`fact`] with small print below it.
fn fact_with(label: impl Into<String>, detail: Option<String>, values: Vec<String>) -> AnyView {
    let label: String = label.into();
    let detail = detail.map(|detail| view! { <dd class="small-print">{detail}</dd> });
    let values = values.into_iter().map(|value| view! { <span>{value}</span> }).collect_view();
    view! { <div><dt>{label}</dt><dd>{values}</dd>{detail}</div> }.into_any()
}

fn note(text: String) -> AnyView {
    view! { <p class="muted small">{text}</p> }.into_any()
}

fn card(
    title: String,
    badge: Option<(Tone, String)>,
    facts: Vec<AnyView>,
    notes: Vec<AnyView>,
) -> AnyView {
    view! { <Card title nostrip:badge=badge><Facts>{facts}</Facts>{notes}</Card> }.into_any()
}

/// A long list of [`names`], which opens on request and in print.
fn folded(summary: String, names: String) -> AnyView {
    view! { <Disclosure summary><p>{names}</p></Disclosure> }.into_any()
}

/// The names of the countries that `wanted` picks, in order.
fn names(catalogue: &Catalogue, wanted: impl Fn(charging::Country) -> bool) -> String {
    let places = crate::frame::language().places(catalogue).into_iter();
    let names = places.filter(|place| wanted(place.priced_as)).map(|place| place.name);
    names.collect::<Vec<_>>().join(", ")
}
