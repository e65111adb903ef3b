//! What the engine's things are called.

use std::borrow::Cow;

use charging::catalogue::Activity;
use charging::statement::Usage;
use charging::{AllowanceKind, Catalogue, Country, Destination, Direction, EntryKind};
use charging::{ForwardWhen, Kind, Money, Service, VatBasis, Zone};

use crate::{Language, Text, t};

impl Language {
    /// A tariff, package, add-on or option. One that has left the catalogue goes by its id.
    pub fn product<'a>(self, catalogue: &'a Catalogue, id: &'a str) -> &'a str {
        catalogue.product_name(id).map_or(id, |name| self.name(name))
    }

    pub fn country(self, catalogue: &Catalogue, country: Country) -> Cow<'_, str> {
        let known = catalogue.countries.get(&country);
        known.map_or_else(|| country.to_string().into(), |info| self.name(&info.name).into())
    }

    pub fn zone(self, zone: Zone) -> Text {
        match zone {
            Zone::Home => t!(self, "name-zone-home"),
            Zone::One => t!(self, "name-zone-one"),
            _ => t!(self, "name-zone-world", number = zone.number()),
        }
    }

    /// The country or the kind of number that was called.
    pub fn destination<'a>(self, catalogue: &'a Catalogue, to: &'a Destination) -> Cow<'a, str> {
        match to {
            Destination::Ordinary => t!(self, "name-to-ordinary"),
            Destination::Vpn => t!(self, "name-to-vpn"),
            Destination::Emergency => t!(self, "name-to-emergency"),
            Destination::Free => t!(self, "name-to-free"),
            Destination::Abroad(country) => self.country(catalogue, *country),
            Destination::Special(id) => {
                catalogue.ranges.get(id).map_or(id.as_str(), |range| self.name(&range.name)).into()
            }
        }
    }

    pub fn allowance(self, allowance: AllowanceKind) -> Text {
        self.variant("name-allowance-", allowance)
    }

    pub fn service(self, service: Service) -> Text {
        self.variant("name-service-", service)
    }

    pub fn forward_when(self, when: ForwardWhen) -> Text {
        self.variant("name-forward-", when)
    }

    /// As it stands in a sentence: "14 h of HD video".
    pub fn activity(self, activity: Activity) -> Text {
        self.variant("name-activity-", activity)
    }

    /// All use of a kind: "Calls".
    pub fn kind(self, kind: Kind) -> Text {
        self.variant("name-kinds-", kind)
    }

    /// One record: "Incoming call".
    pub fn usage(self, usage: &Usage) -> Text {
        match (usage.kind, usage.direction) {
            (Kind::Call, Direction::In) => t!(self, "name-usage-call-in"),
            (Kind::Call, _) if usage.reason.to == Some(Destination::Vpn) => {
                t!(self, "name-usage-call-vpn")
            }
            (Kind::Call, _) => t!(self, "name-usage-call"),
            (Kind::Sms, Direction::In) => t!(self, "name-usage-sms-in"),
            (Kind::Sms, _) => t!(self, "name-usage-sms"),
            (Kind::Mms, Direction::In) => t!(self, "name-usage-mms-in"),
            (Kind::Mms, _) => t!(self, "name-usage-mms"),
            (Kind::Receipt, _) => t!(self, "name-usage-receipt"),
            (Kind::Data, _) => t!(self, "name-usage-data"),
        }
    }

    /// A money entry, or an invoice's item.
    pub fn entry(self, catalogue: &Catalogue, kind: &EntryKind) -> Text {
        let name = |id| self.product(catalogue, id);
        match kind {
            EntryKind::Opening => t!(self, "name-entry-opening"),
            EntryKind::TopUp => t!(self, "name-entry-top-up"),
            EntryKind::Reversal => t!(self, "name-entry-reversal"),
            EntryKind::Bonus => t!(self, "name-entry-bonus"),
            EntryKind::Refund => t!(self, "name-entry-refund"),
            EntryKind::Usage { kind } => self.kind(*kind),
            EntryKind::Package { product } => {
                t!(self, "name-entry-package", product = name(product))
            }
            EntryKind::Switch { product } => t!(self, "name-entry-switch", product = name(product)),
            EntryKind::AddOn { product } => t!(self, "name-entry-add-on", product = name(product)),
            EntryKind::Option { product } => t!(self, "name-entry-option", product = name(product)),
            EntryKind::Service { service } => self.service(*service),
            EntryKind::Deposit => t!(self, "name-entry-deposit"),
            EntryKind::DepositReturned => t!(self, "name-entry-deposit-returned"),
            EntryKind::Inactivity => t!(self, "name-entry-inactivity"),
            EntryKind::PayoutFee => t!(self, "name-entry-payout-fee"),
            EntryKind::Payout => t!(self, "name-entry-payout"),
            EntryKind::Forfeit => t!(self, "name-entry-forfeit"),
            EntryKind::MonthlyFee { month } => {
                t!(self, "name-entry-monthly-fee", month = self.month(*month))
            }
            EntryKind::ActivationFee => t!(self, "name-entry-activation-fee"),
            EntryKind::YearlyFee => t!(self, "name-entry-yearly-fee"),
            EntryKind::IndexCredit => t!(self, "name-entry-index-credit"),
            EntryKind::Rounding => t!(self, "name-entry-rounding"),
            EntryKind::Vat => t!(self, "name-entry-vat"),
            EntryKind::Invoice { month } => {
                t!(self, "name-entry-invoice", month = self.month(*month))
            }
            EntryKind::CreditApplied => t!(self, "name-entry-credit-applied"),
            EntryKind::InvoicePaid => t!(self, "name-entry-invoice-paid"),
        }
    }

    /// "gross" or "net".
    pub fn basis(self, basis: VatBasis) -> Text {
        match basis {
            VatBasis::Gross => t!(self, "name-basis-gross"),
            VatBasis::Net => t!(self, "name-basis-net"),
        }
    }

    /// A [price](Self::price) that says so if it is without VAT.
    pub fn price_on(self, price: Money, basis: VatBasis) -> String {
        match basis {
            VatBasis::Gross => self.price(price),
            VatBasis::Net => t!(self, "name-net-amount", amount = self.price(price)).into_owned(),
        }
    }

    /// The message whose key is a prefix and a variant's name.
    pub(crate) fn variant(self, prefix: &str, variant: impl Into<&'static str>) -> Text {
        self.message(&[prefix, variant.into()].concat(), &[])
    }
}
