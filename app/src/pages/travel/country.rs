//! What works in one country, what it costs, and what helps.

use charging::{Clause, Country, Denial, Estimate, Id, Outlook, Status, Stop, Timestamp, Zone};

use crate::frame::language;
use crate::islands::model::{Answer, Banner, Block, Card, Fact, Hero, Link, Meter, Note, Row};
use crate::pages::prices::wording;
use crate::paths;
use crate::text::{self, t};
use crate::ui::Tone;

pub(super) fn answer(outlook: &Outlook, status: &Status) -> Answer {
    let uses = [
        (t!("travel-call-home"), Some(&outlook.call_home)),
        (t!("travel-call-local"), outlook.call_local.as_ref()),
        (t!("prices-calls-in"), Some(&outlook.call_in)),
        (t!("travel-sms"), Some(&outlook.sms)),
        (t!("name-kinds-mms"), Some(&outlook.mms)),
        (t!("name-kinds-data"), Some(&outlook.data)),
    ];
    let uses: Vec<_> = uses.into_iter().filter_map(|(label, it)| Some((label, it?))).collect();
    let example = uses.iter().any(|(_, estimate)| wording::is_example(estimate));
    let (stops, summary) = (stops(&uses, status), summary(outlook));
    let facts = uses.into_iter().map(|(label, it)| Fact(label, cost(it)));
    let elsewhere = (outlook.zone == Zone::One).then(|| t!("travel-out-of-zone"));
    let data_zone = (outlook.data_zone != outlook.zone)
        .then(|| t!("travel-data-zone", zone = wording::zone(outlook.data_zone)));
    let basis = t!("travel-basis", basis = wording::basis(status.basis));
    let notes = [data_zone, elsewhere, Some(basis)].into_iter().flatten().collect::<Vec<_>>();
    let try_number =
        Link::new(paths::PRICES.query("country", outlook.country), t!("travel-try-number"));
    let costs = [
        Block::Facts(facts.collect()),
        Block::SmallPrint(notes.join(" ")),
        Block::Link(try_number),
    ];
    let costs = Card {
        badge: wording::example_badge(example),
        ..Card::new(t!("travel-costs"), costs.map(Some))
    };
    let cards = [
        region(outlook.country),
        Some(costs),
        data_left(outlook),
        add_ons(&outlook.add_ons, status.now),
    ];
    Answer {
        hero: Some(Hero {
            label: wording::zone(outlook.zone),
            figure: wording::country(outlook.country),
            button: None,
            note: Some(Note { symbol: None, text: summary }),
        }),
        stops,
        warning: (outlook.surcharge == Some(Clause::SurchargeNoTie)).then(|| Banner {
            tone: Tone::Warn,
            title: t!("travel-no-tie"),
            text: t!("travel-no-tie-text"),
            link: Some(Link::new(paths::TIE, t!("travel-prove-tie"))),
        }),
        cards: cards.into_iter().flatten().collect(),
        ..Answer::default()
    }
}

/// Warns of a part of the country that is priced as another.
fn region(country: Country) -> Option<Card> {
    let catalogue = text::catalogue();
    let region = catalogue.regions().find(|region| region.lies_in == country)?;
    let title = t!("travel-region-title", region = language().name(region.name));
    let text = t!("travel-region-text", country = wording::country(region.networks_of));
    let link = Link::new(paths::TRAVEL.query("country", region.code()), t!("travel-region-link"));
    Some(Card::new(title, [Some(Block::Hint(text)), Some(Block::Link(link))]))
}

fn summary(outlook: &Outlook) -> String {
    match outlook.surcharge {
        _ if outlook.call_in.denial() == Some(Denial::Barred) => t!("travel-summary-barred"),
        _ if outlook.zone.is_world() => t!("travel-summary-world"),
        Some(_) => t!("travel-summary-surcharge"),
        None => t!("travel-summary-like-home"),
    }
}

/// One banner for each cause, which names all that it stops.
fn stops(uses: &[(String, &Estimate)], status: &Status) -> Vec<Banner> {
    let mut causes: Vec<Denial> = Vec::new();
    for denial in uses.iter().filter_map(|(_, estimate)| estimate.denial()) {
        if !causes.contains(&denial) {
            causes.push(denial);
        }
    }
    let banner = |denial| {
        let stopped = uses.iter().filter(|(_, estimate)| estimate.denial() == Some(denial));
        let what = stopped.map(|(label, _)| label.as_str()).collect::<Vec<_>>().join(", ");
        wording::stop(Stop { after: 0, denial }, t!("travel-stopped", what = what), status)
    };
    causes.into_iter().map(banner).collect()
}

/// "Included + € 0,0228 a minute".
fn cost(estimate: &Estimate) -> String {
    let reason = &estimate.usage.reason;
    match estimate.denial() {
        Some(Denial::DataStopped) => return t!("prices-add-on-only"),
        Some(_) if !estimate.has_price() => return t!("travel-not-now"),
        _ => {}
    }
    let included = (!reason.draws.is_empty()).then(|| t!("prices-included"));
    let rates = reason.parts.iter().map(|part| wording::rate(part.price, part.per));
    let terms: Vec<_> = included.into_iter().chain(rates).collect();
    if terms.is_empty() { t!("prices-free") } else { terms.join(" + ") }
}

fn data_left(outlook: &Outlook) -> Option<Card> {
    let (mut meters, mut unlimited) = (Vec::new(), Vec::new());
    for meter in &outlook.meters {
        let label = format!("{} ({})", text::allowance(meter.kind), text::product(&meter.product));
        let Some((left, total)) = meter.left.limit().zip(meter.total.limit()) else {
            unlimited.push(Fact(label, t!("unlimited")));
            continue;
        };
        let (total_text, until) = (language().volume(total), language().until(meter.period.end));
        meters.push(Meter {
            label,
            figure: language().volume(left),
            of: t!("travel-left-of", total = total_text, until = until),
            share: (left, total),
            forecast: None,
            good_for: None,
            basis: None,
        });
    }
    let beyond = (outlook.past_eu_data)
        .map(|price| Block::SmallPrint(t!("travel-past-eu-data", price = text::money(price))));
    let body = [Some(Block::Meters(meters)), Some(Block::Facts(unlimited)), beyond];
    (!outlook.meters.is_empty()).then(|| Card::new(t!("travel-data-left"), body))
}

fn add_ons(ids: &[Id], now: Timestamp) -> Option<Card> {
    let catalogue = text::catalogue();
    let rows = ids.iter().filter_map(|id| {
        let terms = catalogue.add_ons.get(id)?;
        let volume = terms.allowances.at(now).first()?.limit.map(|it| language().volume(it));
        let details = [
            Some(volume.unwrap_or_else(|| t!("unlimited"))),
            Some(language().days(terms.days.get().into())),
            Some(t!("prices-gross")),
            terms.example.then(|| t!("prices-example")),
        ];
        let detail = details.into_iter().flatten().collect::<Vec<_>>().join(" · ");
        Some(Row {
            link: Link::new(paths::BOOK_PACKAGE.query("product", id), text::product(id)),
            detail,
            price: Some(text::money(*terms.fee.at(now))),
        })
    });
    (!ids.is_empty()).then(|| Card::new(t!("travel-add-ons"), [Some(Block::Rows(rows.collect()))]))
}
