//! What an order settles besides its price.

use serde::Serialize;

use super::{PackageState, Status};
use crate::{Command, Id, Money, Receipt, Timestamp};

/// What a confirmation shows and the customer agrees to. An order whose summary has changed since
/// is shown again.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Summary {
    /// When a booking or a cancellation takes effect, if not at once.
    pub from: Option<Timestamp>,
    /// What the product costs when it next renews.
    pub next_fee: Option<Money>,
    /// The pending switch or the reserved package that the order drops.
    pub drops: Option<Id>,
    pub deposit: Money,
    pub paid_out: Option<Money>,
}

impl Summary {
    /// Of a command that took a line from `before` to `after`.
    pub fn of(command: &Command, receipt: &Receipt, before: &Status, after: &Status) -> Self {
        let plain =
            Self { deposit: receipt.deposit, paid_out: receipt.paid_out, ..Self::default() };
        let (Command::Book { product } | Command::Cancel { product }) = command else {
            return plain;
        };
        let is_package = |status: &Status| {
            (status.package.as_ref())
                .is_some_and(|it| it.product == *product || it.next.as_ref() == Some(product))
        };
        if is_package(before) || is_package(after) {
            return Self {
                from: before.package.as_ref().and_then(|it| it.period).map(|period| period.end),
                next_fee: after.package.as_ref().and_then(|it| Some(it.renewal.as_ref()?.fee)),
                drops: before.dropped_by(product).cloned(),
                ..plain
            };
        }
        let renewal = |status: &Status| {
            let add_ons = status.add_ons.iter().filter(|it| it.renews_for.is_some());
            let add_ons = add_ons.map(|it| (&it.product, it.until, it.renews_for));
            let options = status.options.iter().map(|it| (&it.product, it.until, it.renews_for));
            let found = add_ons.chain(options).find(|(id, ..)| *id == product);
            found.map(|(_, until, fee)| (until, fee))
        };
        Self {
            from: renewal(before).map(|(until, _)| until),
            next_fee: renewal(after).and_then(|(_, fee)| fee),
            ..plain
        }
    }
}

impl Status {
    /// The other package that would no longer start if `package` were booked or cancelled: that
    /// of a pending switch, or the reserved one.
    pub fn dropped_by(&self, package: &str) -> Option<&Id> {
        let current = self.package.as_ref()?;
        let reserved = (current.state == PackageState::Reserved).then_some(&current.product);
        current.next.as_ref().or(reserved).filter(|other| *other != package)
    }
}
