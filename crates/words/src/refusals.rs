//! Why something was not done.

use charging::{Catalogue, Hold, Refusal};

use crate::{Language, Text, t};

impl Language {
    /// Why an order changed nothing, and what to do next.
    pub fn refusal(self, catalogue: &Catalogue, refusal: &Refusal) -> Text {
        let name = |id| self.product(catalogue, id);
        match refusal {
            Refusal::CreditShort { price, short } => {
                let (price, short) = (self.price(*price), self.shortfall(*short));
                t!(self, "refusal-credit-short", price = price, short = short)
            }
            Refusal::BadAmount { most } => t!(self, "refusal-bad-amount", most = self.price(*most)),
            Refusal::Unregistered => t!(self, "refusal-unregistered"),
            Refusal::Deactivated => t!(self, "refusal-deactivated"),
            Refusal::PrepaidOnly => t!(self, "refusal-prepaid-only"),
            Refusal::PostpaidOnly => t!(self, "refusal-postpaid-only"),
            // The id came from outside, so it is not repeated as if it were our word.
            Refusal::UnknownProduct { .. } => t!(self, "refusal-unknown-product"),
            Refusal::NotOnSale { product } => {
                t!(self, "refusal-not-on-sale", product = name(product))
            }
            Refusal::AlreadyRunning { product } => {
                t!(self, "refusal-already-running", product = name(product))
            }
            Refusal::NothingToCancel { product } => {
                t!(self, "refusal-nothing-to-cancel", product = name(product))
            }
            Refusal::AlreadySet { service } => {
                t!(self, "refusal-already-set", service = self.service(*service))
            }
            Refusal::NotSet { service } => {
                t!(self, "refusal-not-set", service = self.service(*service))
            }
            Refusal::Incomplete { service } => {
                t!(self, "refusal-incomplete", service = self.service(*service))
            }
            Refusal::BadForwardTarget => t!(self, "refusal-bad-forward-target"),
            Refusal::LimitNotReached => t!(self, "refusal-limit-not-reached"),
            Refusal::StillActive => t!(self, "refusal-still-active"),
            Refusal::PayoutOver => t!(self, "refusal-payout-over"),
            Refusal::NothingToPayOut { fee } => {
                t!(self, "refusal-nothing-to-pay-out", fee = self.price(*fee))
            }
            Refusal::IndexMissing { year } => t!(self, "refusal-index-missing", year = year),
            Refusal::NoRiseAllowed { from } => {
                t!(self, "refusal-no-rise-allowed", month = self.month(*from))
            }
        }
    }

    /// Why no rule prices a record.
    pub fn hold(self, hold: Hold) -> Text {
        self.variant("hold-", hold)
    }
}
