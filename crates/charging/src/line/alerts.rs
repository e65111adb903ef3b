//! The customer's own thresholds for notices.

use serde::{Deserialize, Serialize};

use super::{Line, Transition};
use crate::{Money, Notice};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Alerts {
    /// Of an allowance, in place of the catalogue's.
    pub percent: Option<u8>,
    pub low_credit: Option<Money>,
}

impl Line {
    pub fn alerts(&self) -> Alerts {
        self.alerts
    }
}

impl Transition<'_> {
    /// A threshold that is passed already will never be crossed, so its notice comes at once,
    /// unless the old threshold has given it.
    pub(super) fn set_alerts(&mut self, alerts: Alerts) {
        let old = std::mem::replace(&mut self.line.alerts, alerts);
        let credit = self.line.credit.balance();
        let is_low = |alerts: Alerts| alerts.low_credit.is_some_and(|low| credit < low);
        if self.line.is_prepaid() && is_low(alerts) && !is_low(old) {
            self.notify(Notice::LowCredit { credit });
        }
        let usual = self.catalogue.rules.notices.percent;
        let newly_passed = alerts.percent.unwrap_or(usual)..old.percent.unwrap_or(usual);
        for meter in self.meters() {
            let Some((total, left)) = meter.total.limit().zip(meter.left.limit()) else { continue };
            let percent = (u128::from(meter.used) * 100).checked_div(total.into());
            if let Some(percent) = percent.and_then(|percent| u8::try_from(percent).ok())
                && newly_passed.contains(&percent)
            {
                let (product, allowance) = (meter.product, meter.kind);
                self.notify(Notice::AllowanceLow { product, allowance, percent, left });
            }
        }
    }
}
