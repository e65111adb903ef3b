//! An order for a service.

use serde::{Deserialize, Serialize};
use strum::{Display, EnumIter, EnumString, IntoStaticStr};

use super::Service;
use crate::{Id, Money, Number};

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
    /// The order that the standard form makes, with what was typed into its one field.
    pub fn from_form(service: Service, detail: Option<&str>) -> Self {
        let with_detail = [
            Self::Esim { device: detail.unwrap_or_default().into() },
            Self::DunningStop { at_regulator: detail.is_some() },
        ];
        with_detail
            .into_iter()
            .find(|order| order.service() == service)
            .unwrap_or(Self::Plain(service))
    }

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
