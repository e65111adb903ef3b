//! What staff or the network still have to do for a line, and how far they have got.

use charging::service::Fulfilment;
use charging::{
    AllowanceKind, Command, ForwardWhen, LineNumber, Money, Receipt, Service, ServiceOrder,
    Timestamp,
};
use chrono::NaiveDate;
use serde::{Deserialize, Serialize};
use sqlx::any::AnyRow;
use strum::{Display, EnumString};

use super::particulars::{Particulars, TieKind};
use super::row_id::RowId;
use crate::Result;
use crate::db::{Json, Row, Sql, Text, sql};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "type", rename_all = "kebab-case")]
pub enum CaseKind {
    Order {
        order: ServiceOrder,
        particulars: Particulars,
    },
    Lift {
        service: Service,
        when: Option<ForwardWhen>,
    },
    /// Staff answer with a quote, which the customer may accept.
    UnlockRequest {
        imei: String,
        quote: Option<Money>,
    },
    Payout {
        iban: String,
        account_holder: String,
    },
    /// Each of these two comes with a document.
    Registration {
        name: String,
        born: NaiveDate,
    },
    TieProof {
        kind: TieKind,
    },
    Dispute {
        row: RowId,
        charge: Money,
        text: String,
    },
    /// Staff gave a charge back without a dispute.
    Refund {
        row: RowId,
        charge: Money,
    },
    /// Money came in that the line could not take: staff return it by hand.
    UnplacedPayment {
        payment: String,
        amount: Money,
    },
    /// An ended line's credit, or with `invoice` its credit note: staff send it by hand.
    Repayment {
        amount: Money,
        invoice: Option<i64>,
    },
    UnusualUse {
        allowance: AllowanceKind,
        threshold: u64,
    },
}

impl CaseKind {
    pub(crate) fn of(command: &Command) -> Option<Self> {
        match command {
            Command::Order { order } => {
                Some(Self::Order { order: order.clone(), particulars: Particulars::default() })
            }
            &Command::Lift { service, when } => Some(Self::Lift { service, when }),
            _ => None,
        }
    }

    pub fn service(&self) -> Option<Service> {
        match self {
            Self::Order { order, .. } => Some(order.service()),
            Self::Lift { service, .. } => Some(*service),
            _ => None,
        }
    }

    /// The charge that it is about, and gives back when it is done.
    pub fn row(&self) -> Option<RowId> {
        match self {
            Self::Dispute { row, .. } | Self::Refund { row, .. } => Some(*row),
            _ => None,
        }
    }

    /// Money that staff have to send, so the case cannot be turned down.
    pub(crate) fn is_money_to_send(&self) -> bool {
        matches!(self, Self::Payout { .. } | Self::UnplacedPayment { .. } | Self::Repayment { .. })
    }

    /// A system of the network can carry it out.
    pub fn is_for_the_network(&self) -> bool {
        self.service().is_some_and(|service| service.fulfilment() == Fulfilment::Network)
    }

    /// An order to bar a lost phone.
    pub fn bars_line(&self) -> bool {
        matches!(self, Self::Order { order, .. } if order.service() == Service::BarLine)
    }

    /// Some orders leave nothing for anyone to do.
    pub(crate) fn first_status(&self) -> CaseStatus {
        let done_at_once = |service: Service| service.fulfilment() == Fulfilment::Immediate;
        match self {
            Self::Order { order, .. } if done_at_once(order.service()) => CaseStatus::Done,
            Self::Refund { .. } => CaseStatus::Done,
            _ => CaseStatus::Open,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString)]
#[strum(serialize_all = "kebab-case")]
pub enum CaseStatus {
    Open,
    /// For the customer to accept a quote.
    Waiting,
    Done,
    Failed,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Case {
    pub line: LineNumber,
    /// Counts the line's cases.
    pub number: i64,
    pub opened: Timestamp,
    pub matter: CaseKind,
    /// What was charged for it.
    pub receipt: Receipt,
    pub status: CaseStatus,
    pub changed: Timestamp,
    /// From staff, for the customer.
    pub note: Option<String>,
}

impl Case {
    pub(crate) const COLUMNS: &str = "line, seq, opened, matter, receipt, status, changed, note";

    pub(crate) fn all_open(line: LineNumber) -> Sql {
        let query = "FROM cases WHERE line = $1 AND status = 'open' ORDER BY seq";
        sql!(format!("SELECT {} {query}", Self::COLUMNS), line)
    }

    pub(crate) fn one(line: LineNumber, number: i64) -> Sql {
        sql!(
            format!("SELECT {} FROM cases WHERE line = $1 AND seq = $2", Self::COLUMNS),
            line,
            number
        )
    }
}

impl Row for Case {
    fn read_at(row: &AnyRow, next: &mut usize) -> Result<Self> {
        let (line, number, opened, Json(matter), Json(receipt), Text(status), changed, note) =
            Row::read_at(row, next)?;
        Ok(Self { line, number, opened, matter, receipt, status, changed, note })
    }
}
