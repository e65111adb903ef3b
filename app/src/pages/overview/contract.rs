//! What a postpaid line has in place of credit: the next invoice so far, and its options.

use charging::{Month, OptionStatus, Status};

use crate::frame::language;
use crate::pages::prelude::*;

pub(super) fn hero(status: &Status) -> AnyView {
    let month = text::month(Month::of(status.now));
    view! {
        <Hero label=t!("overview-running-costs") figure=language().money(status.running_total())>
            <Button href=paths::USAGE.query("show", "costs").query("costs", "only")>{t!("overview-details")}</Button>
            <p class="hero-note">{Icon::CLOCK.view()}{t!("overview-running-note", month = month)}</p>
        </Hero>
    }
    .into_any()
}

pub(super) fn cards(status: &Status) -> Option<AnyView> {
    if status.running_costs.is_empty() && status.options.is_empty() {
        return None;
    }
    let (language, catalogue) = (language(), text::catalogue());
    let items = status.running_costs.iter().map(|item| {
        view! { <Fact label=language.entry(&catalogue, &item.kind)>{language.money(item.amount)}</Fact> }
    });
    let costs = view! {
        <Card title=t!("overview-next-invoice") badge=(Tone::Plain, t!("overview-net"))>
            <Facts>{items.collect_view()}</Facts>
        </Card>
    };
    let options = status.options.iter().map(|booked| option(booked, status));
    Some((costs, options.collect_view()).into_any())
}

fn option(option: &OptionStatus, status: &Status) -> AnyView {
    let (on, price) = (text::day(option.until), |fee| language().price_on(fee, status.basis));
    let text = match option.renews_for {
        Some(fee) if option.trial => t!("overview-option-trial", on = on, fee = price(fee)),
        Some(fee) => t!("overview-renews", on = on, fee = price(fee)),
        None => t!("overview-option-ends", on = on),
    };
    let title = text::product(&option.product);
    view! { <Card><Rows><Row href=paths::PACKAGES icon=Icon::LAYERS title detail=text /></Rows></Card> }
        .into_any()
}
