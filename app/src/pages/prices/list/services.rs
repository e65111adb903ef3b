//! Service fees, what becomes of unused credit, and what a gigabyte is good for.

use charging::catalogue::{FreeCase, ServiceFee};
use charging::service::FeeRule;
use charging::units::{GB, MINUTE, seconds_at};
use charging::{Money, Service};

use super::{Sheet, card, fact, fact_with, note};
use crate::frame::language;
use crate::pages::prelude::*;

pub(super) fn cards(sheet: Sheet<'_>) -> Vec<AnyView> {
    let fees = |title: String, wanted: fn(Service) -> bool| {
        let services = sheet.catalogue.services.iter().filter(|(service, _)| wanted(**service));
        let facts = services.map(|(&service, terms)| fee(sheet, service, terms));
        card(title, None, facts.collect(), Vec::new())
    };
    let mut cards = vec![
        fees(t!("prices-services"), |service| !service.is_bar() && !service.is_staff_only()),
        fees(t!("prices-bars"), Service::is_bar),
        fees(t!("prices-default"), Service::is_staff_only),
    ];
    cards.extend(sheet.tariff.postpaid.is_none().then(|| credit(sheet)));
    cards.push(gigabyte(sheet));
    cards
}

fn fee(sheet: Sheet<'_>, service: Service, terms: &ServiceFee) -> AnyView {
    let fee = sheet.catalogue.service_fee(service, sheet.tariff.basis(), sheet.now);
    let contract = terms.fee.as_ref().map_or(Money::ZERO, |fee| sheet.gross_on_own_basis(fee));
    let details = [
        terms.free.map(|case| match case {
            FreeCase::HoursAfter(hours) => t!("prices-free-hours", hours = hours),
            FreeCase::PerCalendarYear(count) => t!("prices-free-year", count = count),
            FreeCase::PerBillingPeriod(count) => t!("prices-free-period", count = count),
            FreeCase::PerDevice(count) => t!("prices-free-device", count = count),
        }),
        (terms.deposit.as_ref()).map(|it| t!("prices-deposit", price = sheet.each(it))),
        (fee < contract).then(|| t!("prices-lowered", price = text::money(contract))),
    ];
    let details: Vec<_> = details.into_iter().flatten().collect();
    let price = match service.fee_rule() {
        _ if fee.is_zero() => t!("prices-free"),
        FeeRule::Quote => t!("prices-limit", price = text::money(fee)),
        _ => text::money(fee),
    };
    let details = (!details.is_empty()).then(|| details.join(" · "));
    fact_with(language().service(service), details, vec![price])
}

fn credit(sheet: Sheet<'_>) -> AnyView {
    let (rules, now) = (&sheet.catalogue.rules, sheet.now);
    let idle = t!("prices-inactivity", months = rules.inactivity.months_at(now));
    let payout = t!("prices-payout", months = rules.payout.months_at(now));
    let monthly = t!("prices-monthly", price = sheet.each(&rules.inactivity.fee));
    let facts = vec![
        fact_with(t!("name-entry-inactivity"), Some(idle), vec![monthly]),
        fact_with(t!("name-entry-payout"), Some(payout), vec![sheet.each(&rules.payout.fee)]),
    ];
    let waiting = t!("prices-reservation", months = rules.reservation_months.at(now).get());
    card(t!("prices-credit"), None, facts, vec![note(waiting)])
}

fn gigabyte(sheet: Sheet<'_>) -> AnyView {
    let facts = sheet.catalogue.rules.activities.iter().map(|(&activity, &speed)| {
        let minutes = (seconds_at(GB, speed) + MINUTE / 2) / MINUTE;
        fact(language().activity(activity), language().duration(minutes * MINUTE))
    });
    card(t!("prices-gigabyte"), None, facts.collect(), vec![note(t!("prices-gigabyte-note"))])
}
