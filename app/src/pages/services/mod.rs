//! Everything that a customer would otherwise phone the hotline for.

mod address;
pub mod documents;
pub mod forwarding;
mod list;
pub mod lost_phone;
pub mod orders;
pub mod payout;
pub mod plain;
pub mod postpaid;
pub mod puk;
pub mod spending_limit;
pub mod unlock;

use accounts::LineView;
use charging::catalogue::FreeCase;
use charging::service::Effect;
use charging::{Money, Service, Status};
pub use list::{address_of, page};

use super::prelude::*;
use crate::frame::language;

fn name(service: Service) -> String {
    language().service(service).into()
}

fn price_or_free(price: Money, status: &Status) -> String {
    if price.is_zero() { t!("free-of-charge") } else { language().price_on(price, status.basis) }
}

/// What the service costs this line now, for the head of a card.
fn price_badge(line: &LineView, service: Service) -> Option<(Tone, String)> {
    let price = line.service_price(service)?;
    let tone = if price.is_zero() { Tone::Good } else { Tone::Plain };
    let words = price_or_free(price, &line.status);
    Some(match service.effect() {
        Effect::Loan => (tone, t!("services-with-deposit", price = words)),
        _ => (tone, words),
    })
}

/// When the service's fee is waived.
fn free_case(service: Service, status: &Status) -> Option<String> {
    let catalogue = text::catalogue();
    let fee = price_or_free(catalogue.service_fee(service, status.basis, status.now), status);
    Some(match catalogue.services.get(&service)?.free? {
        FreeCase::HoursAfter(hours) => t!("services-free-again", hours = hours),
        FreeCase::PerCalendarYear(count) => t!("services-free-yearly", count = count, fee = fee),
        FreeCase::PerBillingPeriod(count) => t!("services-free-period", count = count, fee = fee),
        FreeCase::PerDevice(count) => t!("services-free-device", count = count, fee = fee),
    })
}

fn continue_to_price() -> impl IntoView {
    view! { <Actions><Button>{t!("order-continue")}</Button></Actions> }
}
