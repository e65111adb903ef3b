//! Imprint, privacy and accessibility.

use charging::Party;

use super::prelude::*;
use crate::frame::frame;

#[derive(Clone, Debug)]
pub struct Publisher {
    pub party: Party,
    pub register: Option<String>,
    /// The operator's own paragraphs for this page, with empty lines between them.
    pub own_text: Option<String>,
}

pub fn imprint(publisher: &Publisher) -> impl IntoView + use<> {
    let sections = [(t!("legal-arbitration"), t!("legal-arbitration-text"))];
    page(t!("legal-imprint"), t!("legal-publisher"), publisher, sections)
}

pub fn privacy(publisher: &Publisher) -> impl IntoView + use<> {
    let catalogue = text::catalogue();
    let (months, years) =
        (catalogue.rules.records.dispute_months, catalogue.rules.records.keep_money_years);
    let sections = [
        (t!("legal-data"), t!("legal-data-text")),
        (t!("legal-kept"), t!("legal-kept-text", months = months, years = years)),
        (t!("legal-cookies"), t!("legal-cookies-text")),
        (t!("legal-rights"), t!("legal-rights-text")),
    ];
    page(t!("legal-privacy"), t!("legal-controller"), publisher, sections)
}

pub fn accessibility(publisher: &Publisher) -> impl IntoView + use<> {
    let sections = [
        (t!("legal-standard"), t!("legal-standard-text")),
        (t!("legal-barriers"), t!("legal-barriers-text")),
    ];
    page(t!("legal-accessibility"), t!("legal-contact"), publisher, sections)
}

fn page<const N: usize>(
    title: String,
    who: String,
    publisher: &Publisher,
    sections: [(String, String); N],
) -> AnyView {
    let section = |(title, text)| view! { <Card title><p>{text}</p></Card> };
    let operators_text = publisher.own_text.as_ref().map(|text| {
        let paragraphs =
            text.split("\n\n").map(|paragraph| view! { <p>{paragraph.to_owned()}</p> });
        view! { <Card title=t!("legal-more")>{paragraphs.collect_view()}</Card> }
    });
    view! {
        <Page title>
            <Card title=who>{facts(publisher)}</Card>
            {sections.map(section).collect_view()}
            {operators_text}
        </Page>
    }
    .into_any()
}

fn facts(publisher: &Publisher) -> AnyView {
    let (party, operator) = (&publisher.party, &frame().site.operator);
    let facts = [
        (t!("legal-name"), Some(party.name.clone())),
        (t!("legal-address"), Some(party.address.replace('\n', ", "))),
        (t!("legal-phone"), operator.phone.clone()),
        (t!("legal-email"), operator.email.clone()),
        (t!("legal-register"), publisher.register.clone()),
        (t!("legal-vat-id"), party.vat_id.clone()),
    ];
    let known = facts.into_iter().filter_map(|(label, value)| {
        value.filter(|value| !value.is_empty()).map(|value| view! { <Fact label>{value}</Fact> })
    });
    view! { <Facts>{known.collect_view()}</Facts> }.into_any()
}
