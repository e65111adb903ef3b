//! What a postpaid line has in place of credit: the next invoice so far, and its options.

use charging::{Month, OptionStatus, Status};

use crate::frame::language;
use crate::islands::model::{Block, Card, Fact, Hero, Link, Note, Row, Symbol};
use crate::paths;
use crate::text::{self, t};
use crate::ui::Tone;

pub(super) fn hero(status: &Status) -> Hero {
    let note = t!("overview-running-note", month = text::month(Month::of(status.now)));
    let costs = paths::USAGE.query("show", "costs").query("costs", "only");
    Hero {
        label: t!("overview-running-costs"),
        figure: language().money(status.running_total()),
        button: Some(Link::new(costs, t!("overview-details"))),
        note: Some(Note { symbol: Some(Symbol::Clock), text: note }),
    }
}

pub(super) fn cards(status: &Status) -> Vec<Card> {
    if status.running_costs.is_empty() && status.options.is_empty() {
        return Vec::new();
    }
    let (language, catalogue) = (language(), text::catalogue());
    let items = (status.running_costs.iter()).map(|item| {
        Fact(language.entry(&catalogue, &item.kind).into(), language.money(item.amount))
    });
    let costs = Card {
        badge: Some((Tone::Plain, t!("overview-net"))),
        ..Card::new(t!("overview-next-invoice"), [Some(Block::Facts(items.collect()))])
    };
    let options = status.options.iter().map(|booked| option(booked, status));
    [costs].into_iter().chain(options).collect()
}

fn option(option: &OptionStatus, status: &Status) -> Card {
    let on = language().upcoming(option.until, status.now);
    let price = |fee| language().price_on(fee, status.basis);
    let detail = match option.renews_for {
        Some(fee) if option.trial => t!("overview-option-trial", on = on, fee = price(fee)),
        Some(fee) => t!("overview-renews", on = on, fee = price(fee)),
        None => t!("overview-option-ends", on = language().ending(option.until, status.now)),
    };
    let link = Link::new(paths::PACKAGES, text::product(&option.product)).with(Symbol::Layers);
    Card::of_rows(vec![Row { link, detail, price: None }])
}
