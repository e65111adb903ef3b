//! The engine's notices, as a title and a text.

use charging::service::Effect;
use charging::units::Unit;
use charging::{AccountEvent, AllowanceKind, Catalogue, DataAbroad, FeeChange, Money, Notice};
use charging::{Travel, VatBasis, Zone};
use rust_decimal::Decimal;

use crate::{Language, Text, t};

/// A notice in words. The text stands without the title.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    pub title: String,
    pub text: String,
}

impl Message {
    /// The text without the typography that the SMS alphabet lacks. One such character would
    /// more than double the number of parts.
    pub fn sms(&self) -> String {
        let plain = |character| match character {
            '\u{a0}' => ' ',
            '−' | '–' => '-',
            '„' | '“' | '”' => '"',
            '’' => '\'',
            other => other,
        };
        self.text.chars().map(plain).collect()
    }
}

impl Language {
    /// `basis` is that of the line's tariff: most notices do not carry it.
    pub fn notice(self, catalogue: &Catalogue, notice: &Notice, basis: VatBasis) -> Message {
        let text = self.notice_text(catalogue, notice, basis);
        Message {
            title: self.notice_title(catalogue, notice).into_owned(),
            // A sentence that ends in "exkl. USt." has its full stop already.
            text: text.replace("USt..", "USt."),
        }
    }

    /// As [`notice`](Self::notice), and it names the order or request `subject` where the notice
    /// itself does not.
    pub fn notice_about(
        self,
        catalogue: &Catalogue,
        notice: &Notice,
        basis: VatBasis,
        subject: &str,
    ) -> Message {
        use AccountEvent::{CaseDone, CaseFailed, HandedIn};
        let Message { title, text } = self.notice(catalogue, notice, basis);
        let text = match notice {
            Notice::Account { event: HandedIn } => t!(self, "about-handed-in", subject = subject),
            Notice::Account { event: CaseDone } => t!(self, "about-done", subject = subject),
            Notice::Account { event: CaseFailed } => t!(self, "about-failed", subject = subject),
            Notice::Refunded { .. } => t!(self, "about-other", text = text, subject = subject),
            _ => return Message { title, text },
        };
        Message { title: format!("{title}: {subject}"), text: text.into_owned() }
    }

    /// The message that carries a one-time code. `purpose` is what the code is good for.
    pub fn code_message(self, purpose: &str, code: &str) -> Message {
        Message {
            title: t!(self, "account-code-title").into_owned(),
            text: self.message(&format!("account-code-{purpose}"), &[("code", &code)]).into_owned(),
        }
    }

    /// A change of the monthly fee, with the index figures that caused it.
    pub fn fee_change(self, change: &FeeChange) -> Text {
        let index = |index: Decimal| self.decimal(index, index.scale());
        t!(
            self,
            "notice-fee-changes",
            month = self.month(change.from),
            old_fee = self.price(change.old_fee),
            new_fee = self.price(change.new_fee),
            old_index = index(change.old_index),
            new_index = index(change.new_index),
        )
    }

    fn notice_title(self, catalogue: &Catalogue, notice: &Notice) -> Text {
        match *notice {
            Notice::AllowanceLow { allowance, percent, .. } => {
                let (allowance, percent) = (self.allowance(allowance), self.percent(percent));
                t!(self, "notice-allowance-low-title", allowance = allowance, percent = percent)
            }
            Notice::AllowanceUsedUp { allowance, .. } => {
                t!(self, "notice-allowance-used-up-title", allowance = self.allowance(allowance))
            }
            Notice::Welcome { travel } => {
                t!(self, "notice-welcome-title", country = self.country(catalogue, travel.country))
            }
            Notice::ServiceOrdered { service, .. } if service.is_staff_only() => {
                self.service(service)
            }
            Notice::ServiceLifted { service } if service.effect() == Effect::Loan => {
                t!(self, "notice-loan-phone-returned-title")
            }
            Notice::InvoiceIssued { month, .. } => {
                t!(self, "notice-invoice-issued-title", month = self.month(month))
            }
            Notice::Account { event } => {
                self.message(&format!("account-{}-title", <&str>::from(event)), &[])
            }
            _ => self.message(&format!("notice-{}-title", <&str>::from(notice)), &[]),
        }
    }

    /// One notice to a line or two, as a table.
    #[rustfmt::skip]
    fn notice_text(self, catalogue: &Catalogue, notice: &Notice, basis: VatBasis) -> Text {
        let name = |id| self.product(catalogue, id);
        let price = |amount: &Money| self.price_on(*amount, basis);
        let gross = |amount: &Money| self.price(*amount);
        let (balance, missing) = (|c: &Money| self.credit(*c), |s: &Money| self.shortfall(*s));
        let (end, moment) = (|at: &_| self.until(*at), |at: &_| self.starting(*at));
        match notice {
            Notice::ToppedUp { amount, credit } =>
                t!(self, "notice-topped-up", amount = gross(amount), credit = balance(credit)),
            Notice::BonusGiven { amount, credit } =>
                t!(self, "notice-bonus-given", amount = gross(amount), credit = balance(credit)),
            Notice::Refunded { amount } => t!(self, "notice-refunded", amount = price(amount)),
            Notice::TopUpReversed { amount, credit } => t!(self, "notice-top-up-reversed",
                amount = gross(amount), credit = balance(credit)),
            Notice::LowCredit { credit } => t!(self, "notice-low-credit", credit = balance(credit)),

            Notice::Booked { product, fee, until } => t!(self, "notice-booked",
                product = name(product), fee = price(fee), until = end(until)),
            Notice::SwitchPending { product, from } =>
                t!(self, "notice-switch-pending", product = name(product), from = moment(from)),
            Notice::Continues { product } => t!(self, "notice-continues", product = name(product)),
            Notice::Cancelled { product, until } =>
                t!(self, "notice-cancelled", product = name(product), until = end(until)),
            Notice::RenewalShort { product, fee, short, on } => t!(self, "notice-renewal-short",
                product = name(product), fee = price(fee), short = missing(short), on = moment(on)),
            Notice::Renewed { product, fee, until } => t!(self, "notice-renewed",
                product = name(product), fee = price(fee), until = end(until)),
            Notice::Reserved { product, short, until } => t!(self, "notice-reserved",
                product = name(product), short = missing(short), until = end(until)),
            Notice::Reactivated { product, fee, until } => t!(self, "notice-reactivated",
                product = name(product), fee = price(fee), until = end(until)),
            Notice::AboutToLapse { product, short, on } => t!(self, "notice-about-to-lapse",
                product = name(product), short = missing(short), on = end(on)),
            Notice::Lapsed { product } => t!(self, "notice-lapsed", product = name(product)),
            Notice::Ended { product } => t!(self, "notice-ended", product = name(product)),
            Notice::NotRenewed { product, fee, short } => t!(self, "notice-not-renewed",
                product = name(product), fee = price(fee), short = missing(short)),
            Notice::TrialEnding { product, fee, on } => t!(self, "notice-trial-ending",
                product = name(product), fee = price(fee), on = moment(on)),

            Notice::AllowanceLow { product, allowance, percent, left } =>
                t!(self, "notice-allowance-low",
                    product = name(product), allowance = self.allowance(*allowance),
                    percent = self.percent(*percent), left = self.units(*left, *allowance)),
            Notice::AllowanceUsedUp { product, allowance } =>
                self.used_up(name(product), *allowance),
            Notice::UnusualUse { product, allowance, threshold } => t!(self, "notice-unusual-use",
                product = name(product), threshold = self.units(*threshold, *allowance)),

            Notice::Welcome { travel } => self.welcome(catalogue, travel),
            Notice::SpendingLimitNear { spent, limit } => t!(self, "notice-spending-limit-near",
                spent = self.money(*spent), limit = price(limit)),
            Notice::SpendingLimitReached { limit } =>
                t!(self, "notice-spending-limit-reached", limit = price(limit)),
            Notice::SpendingLimitRaised { limit: Some(limit) } =>
                t!(self, "notice-spending-limit-raised", limit = price(limit)),
            Notice::SpendingLimitRaised { limit: None } => t!(self, "notice-spending-limit-lifted"),
            Notice::FairUseWarning { until } =>
                t!(self, "notice-fair-use-warning", until = end(until)),
            Notice::FairUseSurcharged { until } =>
                t!(self, "notice-fair-use-surcharged", until = end(until)),
            Notice::FairUseCleared => t!(self, "notice-fair-use-cleared"),
            Notice::TieRequested { by } => t!(self, "notice-tie-requested", by = end(by)),
            Notice::TieProven => t!(self, "notice-tie-proven"),
            Notice::TieLapsed => t!(self, "notice-tie-lapsed"),
            Notice::Registered => t!(self, "notice-registered"),

            Notice::ServiceOrdered { service, fee } if service.is_staff_only() => t!(self,
                "notice-service-charged", service = self.service(*service), fee = price(fee)),
            Notice::ServiceOrdered { service, fee } if fee.is_zero() =>
                t!(self, "notice-service-ordered-free", service = self.service(*service)),
            Notice::ServiceOrdered { service, fee } => t!(self, "notice-service-ordered",
                service = self.service(*service), fee = price(fee)),
            Notice::ServiceLifted { service } if service.effect() == Effect::Loan =>
                t!(self, "notice-loan-phone-returned"),
            Notice::ServiceLifted { service } =>
                t!(self, "notice-service-lifted", service = self.service(*service)),
            Notice::InactivityFee { fee } => t!(self, "notice-inactivity-fee", fee = gross(fee)),
            Notice::Deactivated { payout_until: None } => t!(self, "notice-deactivated"),
            Notice::Deactivated { payout_until: Some(until) } =>
                t!(self, "notice-deactivated-payout", until = end(until)),
            Notice::PayoutDeadline { until } =>
                t!(self, "notice-payout-deadline", until = end(until)),
            Notice::PaidOut { amount } => t!(self, "notice-paid-out", amount = gross(amount)),
            Notice::Forfeited { amount } => t!(self, "notice-forfeited", amount = gross(amount)),

            Notice::InvoiceIssued { month, payable } if payable.is_positive() =>
                t!(self, "notice-invoice-issued",
                    month = self.month(*month), payable = self.money(*payable)),
            Notice::InvoiceIssued { month, .. } =>
                t!(self, "notice-invoice-settled", month = self.month(*month)),
            Notice::FeeChanges { change } => self.fee_change(change),
            Notice::Account { event } =>
                self.message(&format!("account-{}", <&str>::from(event)), &[]),
        }
    }

    fn units(self, quantity: u64, allowance: AllowanceKind) -> String {
        match allowance.unit() {
            Unit::Seconds => self.minutes(quantity),
            unit => self.quantity(quantity, unit),
        }
    }

    fn used_up(self, product: &str, kind: AllowanceKind) -> Text {
        let allowance = self.allowance(kind);
        if kind == AllowanceKind::EuData {
            t!(self, "notice-eu-data-used-up", product = product, allowance = allowance)
        } else if kind.unit() == Unit::Bytes {
            t!(self, "notice-data-used-up", product = product, allowance = allowance)
        } else {
            t!(self, "notice-allowance-used-up", product = product, allowance = allowance)
        }
    }

    fn welcome(self, catalogue: &Catalogue, travel: &Travel) -> Text {
        let prices = [travel.call_out, travel.call_in, travel.sms];
        let like_home = !travel.zone.is_world() && prices == [Money::ZERO; 3];
        let [out, incoming, sms] = prices.map(|price| self.price(price));
        let talk = if like_home {
            t!(self, "notice-welcome-like-home")
        } else if travel.zone == Zone::One {
            t!(self, "notice-welcome-surcharged", call_out = out, call_in = incoming, sms = sms)
        } else {
            t!(self, "notice-welcome-priced", call_out = out, call_in = incoming, sms = sms)
        };
        let mut data = match travel.data {
            DataAbroad::LikeHome => t!(self, "notice-welcome-data-like-home"),
            DataAbroad::AddOnNeeded => t!(self, "notice-welcome-data-add-on"),
            DataAbroad::Surcharged(price) => {
                t!(self, "notice-welcome-data-surcharged", price = self.price(price))
            }
            DataAbroad::Priced { price, block_bytes } => {
                let (price, block) = (self.price(price), self.volume(block_bytes));
                t!(self, "notice-welcome-data-priced", price = price, block = block)
            }
        };
        if travel.basis == VatBasis::Net && !(like_home && travel.data == DataAbroad::LikeHome) {
            data = t!(self, "notice-welcome-net", prices = data);
        }
        let country = self.country(catalogue, travel.country);
        t!(self, "notice-welcome", country = country, talk = talk, data = data)
    }
}
