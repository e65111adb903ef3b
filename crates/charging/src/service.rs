//! The services that carry a fee (prepaid terms 7 to 9). The fees are in the catalogue.

use serde::{Deserialize, Serialize};
use strum::{Display, EnumIter, EnumString, IntoStaticStr};

use crate::{Id, Money, Number};

#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Serialize,
    Deserialize,
    Display,
    EnumIter,
    EnumString,
    IntoStaticStr,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Service {
    Puk,
    CallForwarding,
    VoicemailOff,
    CustomerPassword,
    BarLine,
    BarRoaming,
    BarData,
    BarPayments,
    BarPremium,
    SimSwap,
    Esim,
    PaperStatement,
    BalanceLetter,
    AccountOverview,
    InvoiceCopy,
    WarrantyCopy,
    PortingInfo,
    Porting,
    SimUnlock,
    LoanPhone,
    ToPostpaid,
    DunningStop,
    Reminder,
    FurtherReminder,
    BlockForBreach,
    ReturnedDebit,
}

impl Service {
    /// Set once and lifted for free.
    pub fn is_setting(self) -> bool {
        self.is_bar() || matches!(self, Self::VoicemailOff | Self::LoanPhone)
    }

    pub fn is_bar(self) -> bool {
        use Service::{BarData, BarLine, BarPayments, BarPremium, BarRoaming};
        matches!(self, BarLine | BarRoaming | BarData | BarPayments | BarPremium)
    }

    /// It hands over the number, the hotline's trust or a phone, and so is what a thief would order.
    pub fn hands_over(self) -> bool {
        use Service::{CustomerPassword, Esim, LoanPhone, Porting, PortingInfo, SimSwap};
        matches!(self, SimSwap | Esim | PortingInfo | Porting | CustomerPassword | LoanPhone)
    }

    /// Charged by staff for the customer's fault, never ordered and never automatic.
    pub fn is_staff_only(self) -> bool {
        use Service::{BlockForBreach, FurtherReminder, Reminder, ReturnedDebit};
        matches!(self, Reminder | FurtherReminder | BlockForBreach | ReturnedDebit)
    }
}

#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    Display,
    EnumIter,
    EnumString,
    IntoStaticStr,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum ForwardWhen {
    #[default]
    Always,
    Busy,
    NoReply,
    Unreachable,
}

impl ForwardWhen {
    /// The supplementary service code of 3GPP TS 22.030, annex B.
    fn service_code(self) -> u8 {
        match self {
            Self::Always => 21,
            Self::Busy => 67,
            Self::NoReply => 61,
            Self::Unreachable => 62,
        }
    }

    /// What to dial to set this forwarding for free.
    pub fn handset_code(self, to: &str) -> String {
        format!("**{}*{to}#", self.service_code())
    }

    /// What to dial to lift it.
    pub fn handset_code_to_lift(self) -> String {
        format!("##{}#", self.service_code())
    }
}

/// A service, with the particulars that its fee or the line's state depends on.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum ServiceOrder {
    Plain(Service),
    Forward {
        when: ForwardWhen,
        to: Number,
    },
    Esim {
        device: String,
    },
    /// At the price that staff quoted.
    Unlock {
        quote: Money,
    },
    ToPostpaid {
        tariff: Id,
    },
    /// Free while the regulator arbitrates.
    DunningStop {
        at_regulator: bool,
    },
    /// A staff-only fee, with the bank's charges and default interest where there are any.
    Claim {
        service: Service,
        bank_charges: Money,
        interest: Money,
    },
}

impl ServiceOrder {
    pub fn service(&self) -> Service {
        match self {
            Self::Plain(service) | Self::Claim { service, .. } => *service,
            Self::Forward { .. } => Service::CallForwarding,
            Self::Esim { .. } => Service::Esim,
            Self::Unlock { .. } => Service::SimUnlock,
            Self::ToPostpaid { .. } => Service::ToPostpaid,
            Self::DunningStop { .. } => Service::DunningStop,
        }
    }
}
