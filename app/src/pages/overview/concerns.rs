//! What needs the customer's attention: one banner for the most urgent, and a quiet list for the rest.

use charging::{Concern, Deactivation, Status};

use crate::frame::language;
use crate::islands::model::{self, Link};
use crate::pages::{due, prelude::*};

struct Advice {
    tone: Tone,
    title: String,
    text: String,
    /// Where it can be mended.
    href: paths::Link,
    /// The id of that link's words.
    action: &'static str,
}

/// The most urgent concern, and the rest.
pub(super) fn by_urgency(status: &Status) -> (Option<model::Banner>, Option<model::Card>) {
    let concerns = status.concerns(&text::catalogue());
    let mut advice = concerns.iter().filter_map(|concern| advice(concern, status));
    let banner = advice.next().map(|Advice { tone, title, text, href, action }| model::Banner {
        tone,
        title,
        text,
        link: Some(Link::new(href, t!(action))),
    });
    let row = |Advice { title, text, href, .. }| model::Row {
        link: Link::new(href, title),
        detail: text,
        price: None,
    };
    let rows: Vec<_> = advice.map(row).collect();
    (banner, (!rows.is_empty()).then(|| model::Card::of_rows(rows)))
}

fn advice(concern: &Concern, status: &Status) -> Option<Advice> {
    let (tone, href, action) = remedy(concern, status);
    let (title, text) = words(concern, status)?;
    Some(Advice { tone, title, text, href, action })
}

fn can_pay_out(end: Deactivation, status: &Status) -> Option<charging::Timestamp> {
    end.payout_until.filter(|_| status.credit.is_none_or(|credit| credit > status.bonus))
}

fn remedy(concern: &Concern, status: &Status) -> (Tone, paths::Link, &'static str) {
    match *concern {
        Concern::Deactivated(end) if can_pay_out(end, status).is_some() => {
            (Tone::Bad, paths::PAYOUT.link(), "concern-to-payout")
        }
        Concern::Deactivated(_) => (Tone::Bad, paths::STATEMENTS.link(), "overview-to-statements"),
        Concern::LineBarred => (Tone::Bad, paths::LOST_PHONE.link(), "concern-to-lost-phone"),
        Concern::Unregistered => (Tone::Bad, paths::REGISTRATION.link(), "concern-to-registration"),
        Concern::SpendingLimitReached { .. } => {
            (Tone::Bad, paths::SPENDING_LIMIT.link(), "concern-to-go-on")
        }
        Concern::DataUsedUp => {
            (Tone::Bad, paths::PACKAGES.fragment("add-ons"), "concern-to-add-ons")
        }
        Concern::PackageShort | Concern::AddOnShort => {
            (Tone::Warn, paths::TOP_UP.link(), "concern-to-top-up")
        }
        Concern::TopUpPaused => (Tone::Warn, paths::AUTO_TOP_UP.link(), "concern-to-auto-top-up"),
        Concern::EuDataUsedUp { .. } => {
            (Tone::Warn, paths::PACKAGES.fragment("add-ons"), "concern-to-add-ons")
        }
        Concern::SpendingLimitNear { .. } => {
            (Tone::Warn, paths::SPENDING_LIMIT.link(), "concern-to-limit")
        }
        Concern::FairUseSurcharged { .. } | Concern::FairUseWarned { .. } => {
            (Tone::Warn, paths::TRAVEL.link(), "concern-to-fair-use")
        }
        Concern::TieRequested { .. } | Concern::NoTie => {
            (Tone::Warn, paths::TIE.link(), "concern-to-tie")
        }
        Concern::InactivityFee { .. } => (Tone::Info, paths::PRICES.link(), "concern-to-prices"),
        Concern::TrialEnding { .. } => (Tone::Info, paths::PACKAGES.link(), "concern-to-option"),
        Concern::Barred(_) => (Tone::Info, paths::SERVICES.link(), "concern-to-bars"),
    }
}

fn words(concern: &Concern, status: &Status) -> Option<(String, String)> {
    let language = language();
    let price = |amount| language.price_on(amount, status.basis);
    Some(match *concern {
        Concern::Deactivated(end) => (
            t!("concern-deactivated", on = text::date(end.at)),
            match can_pay_out(end, status) {
                Some(until) => t!("concern-deactivated-payout", until = language.until(until)),
                None => t!("concern-deactivated-text"),
            },
        ),
        Concern::LineBarred if status.awaits(charging::Service::BarLine) => {
            (t!("lost-asked"), t!("concern-line-asked-text"))
        }
        Concern::LineBarred => (t!("concern-line-barred"), t!("concern-line-barred-text")),
        Concern::Unregistered => (t!("concern-unregistered"), t!("concern-unregistered-text")),
        Concern::SpendingLimitReached { limit } => {
            (t!("concern-limit-reached"), t!("concern-limit-reached-text", limit = price(limit)))
        }
        Concern::DataUsedUp => (t!("concern-data-used-up"), t!("concern-data-used-up-text")),
        Concern::PackageShort | Concern::AddOnShort => due::shortfall(status)?,
        Concern::TopUpPaused => (t!("auto-paused-title"), t!("concern-top-up-paused-text")),
        Concern::EuDataUsedUp { per_gb } => (
            t!("concern-eu-data-used-up", price = price(per_gb)),
            t!("concern-eu-data-used-up-text"),
        ),
        Concern::FairUseSurcharged { until } => {
            (t!("concern-surcharged"), t!("concern-surcharged-text", until = language.until(until)))
        }
        Concern::SpendingLimitNear { spent, limit } => (
            t!("concern-limit-near"),
            t!("concern-limit-near-text", spent = language.money(spent), limit = price(limit)),
        ),
        Concern::FairUseWarned { until } => {
            (t!("concern-warned"), t!("concern-warned-text", until = language.until(until)))
        }
        Concern::TieRequested { by } => {
            (t!("concern-tie-requested"), t!("concern-tie-requested-text", by = language.until(by)))
        }
        Concern::NoTie => (
            t!("concern-no-tie"),
            t!(if status.credit.is_some() {
                "concern-no-tie-prepaid"
            } else {
                "concern-no-tie-text"
            }),
        ),
        Concern::InactivityFee { on, fee } => (
            t!("concern-inactivity", fee = price(fee), on = text::day(on)),
            t!("concern-inactivity-text"),
        ),
        Concern::TrialEnding { ref product, on, fee } => (
            t!("concern-trial", product = text::product(product)),
            t!("overview-option-trial", on = text::day(on), fee = price(fee)),
        ),
        Concern::Barred(bar) if status.awaits(bar) => {
            (t!("concern-bar-asked", bar = language.service(bar)), t!("concern-barred-text"))
        }
        Concern::Barred(bar) => {
            (t!("concern-barred", bar = language.service(bar)), t!("concern-barred-text"))
        }
    })
}
