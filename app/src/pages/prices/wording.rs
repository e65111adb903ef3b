//! Prices and stops in words.

use charging::{Country, Denial, Estimate, Kind, Money, Per, Status, Stop, VatBasis, Zone};

use crate::frame::language;
use crate::islands::model::{Banner, Link};
use crate::paths;
use crate::text::{self, t};
use crate::ui::Tone;

pub fn country(country: Country) -> String {
    language().country(&text::catalogue(), country).into_owned()
}

pub fn zone(zone: Zone) -> String {
    language().zone(zone).into_owned()
}

/// "€ 0,09 a minute". What goes by the piece has no unit.
pub fn rate(price: Money, per: Per) -> String {
    let price = text::money(price);
    match per {
        Per::Each => price,
        Per::Minute => t!("prices-per-minute", price = price),
        Per::Mb => t!("prices-per", price = price, unit = "MB"),
        Per::Gb => t!("prices-per", price = price, unit = "GB"),
        Per::Block(bytes) => t!("prices-per", price = price, unit = language().volume(bytes.get())),
    }
}

pub fn basis(basis: VatBasis) -> String {
    match basis {
        VatBasis::Gross => t!("prices-gross"),
        VatBasis::Net => t!("prices-net"),
    }
}

pub fn example_badge(example: bool) -> Option<(Tone, String)> {
    example.then(|| (Tone::Warn, t!("prices-example")))
}

/// Whether no published terms stand behind a price that the estimate uses.
pub fn is_example(estimate: &Estimate) -> bool {
    let (catalogue, reason) = (text::catalogue(), &estimate.usage.reason);
    let world_data = estimate.usage.kind == Kind::Data && reason.zone.is_world();
    !reason.parts.is_empty()
        && (catalogue.tariffs.get(&reason.tariff))
            .is_some_and(|tariff| tariff.example || (world_data && tariff.world.example_data))
}

/// Why use stops, and the way on.
pub fn stop(Stop { denial, .. }: Stop, title: String, status: &Status) -> Banner {
    let (text, way) = match denial {
        Denial::NoCredit => {
            (t!("prices-stop-credit"), Some((paths::TOP_UP, t!("prices-way-top-up"))))
        }
        Denial::Barred => {
            let bars = status.set.iter().filter(|service| service.is_bar());
            let bars = bars.map(|&bar| language().service(bar)).collect::<Vec<_>>().join(", ");
            (t!("prices-stop-barred", bars = bars), Some((paths::SERVICES, t!("prices-way-bars"))))
        }
        Denial::DataStopped => (t!("prices-stop-data"), None),
        Denial::SpendingLimit => {
            let way = (paths::SPENDING_LIMIT, t!("prices-way-limit"));
            (t!("prices-stop-limit"), status.spending.is_reached().then_some(way))
        }
        Denial::PremiumTimeLimit => (t!("prices-stop-premium"), None),
        Denial::Inactive | Denial::Unpriced | Denial::TooMany => (t!("prices-stop-other"), None),
    };
    Banner { tone: Tone::Warn, title, text, link: way.map(|(href, words)| Link::new(href, words)) }
}
