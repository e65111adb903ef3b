//! A postpaid line's tariff and its options.

use charging::catalogue::{OptionTerms, Postpaid};
use charging::{Allowance, EntryKind, Id, OptionStatus, Origin, Status};

use super::{link, terms};
use crate::frame::language;
use crate::pages::prelude::*;

pub(super) fn cards(status: &Status, may_manage: bool) -> AnyView {
    let catalogue = text::catalogue();
    let contract =
        catalogue.tariffs.get(&status.tariff).and_then(|tariff| tariff.postpaid.as_ref());
    let cards = contract.map(|contract| {
        let options = (contract.options.iter())
            .filter_map(|id| Some(option(id, catalogue.options.get(id)?, status, may_manage)));
        (tariff(contract, status), options.collect_view())
    });
    view! { <div class="grid contract-cards">{cards}</div> }.into_any()
}

fn tariff(contract: &Postpaid, status: &Status) -> AnyView {
    // From the coming invoice, since the index may have moved it from the catalogue's.
    let monthly = status.running_costs.iter().find_map(|item| match item.kind {
        EntryKind::MonthlyFee { month } => Some(view! {
            <p class="figure modest">
                {text::money(item.amount)}
                <small>{format!(" {}", t!("packages-net-for-month", month = text::month(month)))}</small>
            </p>
        }),
        _ => None,
    });
    let meters = status.meters.iter().filter(|meter| meter.origin == Origin::Tariff);
    let allowances = meters.map(|meter| match meter.eu_data {
        Some(eu_data) => terms::eu_data(eu_data),
        None => {
            terms::allowance(Allowance { kind: meter.kind, limit: meter.total.limit(), used: 0 })
        }
    });
    let yearly = language().price_on(*contract.yearly_fee.at(status.now), status.basis);
    view! {
        <Card title=text::product(&status.tariff) badge=(Tone::Info, t!("packages-your-tariff")) look="chosen">
            {monthly}
            <Facts>
                {allowances.collect_view()}
                {contract.speed.map(terms::speed)}
                <Fact label=t!("name-entry-yearly-fee")>{yearly}</Fact>
            </Facts>
        </Card>
    }
    .into_any()
}

fn booking<'a>(id: &Id, status: &'a Status) -> Option<&'a OptionStatus> {
    status.options.iter().find(|option| option.product == *id)
}

fn option(id: &Id, option: &OptionTerms, status: &Status, may_manage: bool) -> AnyView {
    let current = booking(id, status);
    let on = current.map(|booked| text::date(booked.until)).unwrap_or_default();
    let (badge, text, (order, words)) = match current {
        None => (None, t!("option-off"), (paths::BOOK_PACKAGE, "packages-book")),
        Some(OptionStatus { renews_for: None, until, .. }) => (
            Some((Tone::Warn, t!("packages-cancelled"))),
            t!("option-ends", on = language().until(*until)),
            (paths::BOOK_PACKAGE, "packages-keep"),
        ),
        Some(OptionStatus { trial: true, .. }) => (
            Some((Tone::Good, t!("option-trial"))),
            t!("option-trial-text", on = on),
            (paths::CANCEL_PACKAGE, "packages-cancel"),
        ),
        Some(_) => (
            Some((Tone::Info, t!("add-on-running"))),
            t!("option-renews", on = on),
            (paths::CANCEL_PACKAGE, "packages-cancel"),
        ),
    };
    let action = if may_manage {
        let words = t!(words, package = text::product(id));
        view! { <div class="card-foot"><Button href=link(order, id) look=Look::Secondary>{words}</Button></div> }
            .into_any()
    } else {
        view! { <p class="muted small">{t!("option-managers-only")}</p> }.into_any()
    };
    view! {
        <div id=id.to_string() class="product">
            <Card title=text::product(id) nostrip:badge=badge>
                <p class="figure modest">
                    {text::money(*option.fee.at(status.now))}
                    <small>{format!(" {}", t!("option-net-per-month"))}</small>
                </p>
                <p>{text}</p>
                {terms::example(option.example)}
                {action}
            </Card>
        </div>
    }
    .into_any()
}

/// Starts an option again, or takes its cancellation back.
pub fn book(id: &Id, option: &OptionTerms, before: &Status, offer: Offer) -> impl IntoView {
    let current = booking(id, before);
    let title = t!(
        if current.is_some() { "packages-keep" } else { "packages-book" },
        package = text::product(id)
    );
    let from = current.map_or_else(|| t!("packages-at-once"), |booked| text::date(booked.until));
    let fee = language().price_on(*option.fee.at(before.now), before.basis);
    view! {
        <Page title lead=t!("option-book-lead") back=paths::PACKAGES>
            <Confirmation offer back=paths::PACKAGES if_free=t!("order-and-pay")>
                <Fact label=t!("option-each-month")>{fee}</Fact>
                <Fact label=t!("option-charged-from")>{from}</Fact>
            </Confirmation>
        </Page>
    }
}
