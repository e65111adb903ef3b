//! What works in one country, what it costs, and what helps.

use charging::{Clause, Denial, Estimate, Id, Outlook, Status, Stop, Timestamp, Zone};

use crate::frame::language;
use crate::pages::{prelude::*, prices::wording};

pub(super) fn view(outlook: &Outlook, status: &Status) -> AnyView {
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
    let facts = uses.into_iter().map(|(label, it)| view! { <Fact label>{cost(it)}</Fact> });
    let elsewhere = (outlook.zone == Zone::One).then(|| t!("travel-out-of-zone"));
    let data_zone = (outlook.data_zone != outlook.zone)
        .then(|| t!("travel-data-zone", zone = wording::zone(outlook.data_zone)));
    let basis = t!("travel-basis", basis = wording::basis(status.basis));
    let notes = [data_zone, elsewhere, Some(basis)].into_iter().flatten().collect::<Vec<_>>();
    view! {
        <div role="status" class="stack">
            <Hero label=wording::zone(outlook.zone) figure=wording::country(outlook.country)>
                <p class="hero-note">{summary}</p>
            </Hero>
            {stops}
        </div>
        {(outlook.surcharge == Some(Clause::SurchargeNoTie)).then(|| view! {
            <Banner tone=Tone::Warn title=t!("travel-no-tie")>
                <p>{t!("travel-no-tie-text")}</p>
                <a href=paths::TIE>{t!("travel-prove-tie")}</a>
            </Banner>
        })}
        <Card title=t!("travel-costs") nostrip:badge=wording::example_badge(example)>
            <Facts>{facts.collect_view()}</Facts>
            <p class="muted small">{notes.join(" ")}</p>
            <a href=paths::PRICES.query("country", outlook.country)>{t!("travel-try-number")}</a>
        </Card>
        {data_left(outlook)}
        {add_ons(&outlook.add_ons, status.now)}
    }
    .into_any()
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
fn stops(uses: &[(String, &Estimate)], status: &Status) -> Vec<AnyView> {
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

fn data_left(outlook: &Outlook) -> Option<AnyView> {
    let meters = outlook.meters.iter().map(|meter| {
        let label = format!("{} ({})", text::allowance(meter.kind), text::product(&meter.product));
        let Some((left, total)) = meter.left.limit().zip(meter.total.limit()) else {
            return view! { <Facts><Fact label>{t!("unlimited")}</Fact></Facts> }.into_any();
        };
        let (total_text, until) = (language().volume(total), language().until(meter.period.end));
        let of = t!("travel-left-of", total = total_text, until = until);
        view! { <Meter label figure=language().volume(left) of share=(left, total) /> }.into_any()
    });
    let beyond = outlook.past_eu_data.map(|price| {
        view! { <p class="muted small">{t!("travel-past-eu-data", price = text::money(price))}</p> }
    });
    let card = view! {
        <Card title=t!("travel-data-left")><div class="meters">{meters.collect_view()}</div>{beyond}</Card>
    };
    (!outlook.meters.is_empty()).then(|| card.into_any())
}

fn add_ons(ids: &[Id], now: Timestamp) -> Option<AnyView> {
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
        Some(view! {
            <Row title=text::product(id) detail href=paths::BOOK_PACKAGE.query("product", id)>
                {text::money(*terms.fee.at(now))}
            </Row>
        })
    });
    let card = view! { <Card title=t!("travel-add-ons")><Rows>{rows.collect_view()}</Rows></Card> };
    (!ids.is_empty()).then(|| card.into_any())
}
