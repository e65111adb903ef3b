//! What staff or the network still have to do for a line, and how far they have got.

use charging::{
    AllowanceKind, Command, ForwardWhen, Instant, LineNumber, Receipt, Service, ServiceOrder,
};
use serde::{Deserialize, Serialize};
use sqlx::any::AnyRow;
use strum::{Display, EnumString};

use crate::db::{Json, Row, Text, sql};
use crate::{Accounts, Result};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "type", rename_all = "kebab-case")]
pub enum Matter {
    Order { order: ServiceOrder },
    Lift { service: Service, when: Option<ForwardWhen> },
    UnusualUse { allowance: AllowanceKind, threshold: u64 },
}

impl Matter {
    pub(crate) fn of(command: &Command) -> Option<Self> {
        match command {
            Command::Order { order } => Some(Self::Order { order: order.clone() }),
            &Command::Lift { service, when } => Some(Self::Lift { service, when }),
            _ => None,
        }
    }

    /// Some orders leave nothing for anyone to do.
    pub(crate) fn first_status(&self) -> CaseStatus {
        let done_at_once = |service: Service| {
            service.is_staff_only() || matches!(service, Service::Puk | Service::ToPostpaid)
        };
        match self {
            Self::Order { order } if done_at_once(order.service()) => CaseStatus::Done,
            _ => CaseStatus::Open,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString)]
#[strum(serialize_all = "kebab-case")]
pub enum CaseStatus {
    Open,
    Done,
    Failed,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Case {
    pub line: LineNumber,
    /// Counts the line's cases.
    pub number: i64,
    pub opened: Instant,
    pub matter: Matter,
    /// What was charged for it.
    pub receipt: Receipt,
    pub status: CaseStatus,
    pub changed: Instant,
    /// From staff, for the customer.
    pub note: Option<String>,
}

impl Case {
    pub(crate) const COLUMNS: &str = "line, seq, opened, matter, receipt, status, changed, note";
}

impl Row for Case {
    fn read_at(row: &AnyRow, next: &mut usize) -> Result<Self> {
        let (line, number, opened, Json(matter), Json(receipt), Text(status), changed, note) =
            Row::read_at(row, next)?;
        Ok(Self { line, number, opened, matter, receipt, status, changed, note })
    }
}

impl Accounts {
    /// The newest first.
    pub async fn cases(&self, line: LineNumber, most: u32) -> Result<Vec<Case>> {
        let query = format!(
            "SELECT {} FROM cases WHERE line = $1 ORDER BY seq DESC LIMIT $2",
            Case::COLUMNS
        );
        sql!(query, line, most).all(&self.db().readers).await
    }
}
