//! What staff or the network still have to do for a line, and how far they have got.

use charging::Money;
use charging::{
    AllowanceKind, Command, ForwardWhen, LineNumber, Receipt, Service, ServiceOrder, Timestamp,
};
use chrono::NaiveDate;
use serde::{Deserialize, Serialize};
use sqlx::any::AnyRow;
use strum::{Display, EnumString};

use crate::db::{Json, Row, Sql, Text, sql};
use crate::store::UnitOfWork;
use crate::{Accounts, Error, Particulars, Result, RowId, TieKind};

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

    /// A system of the network can carry it out.
    pub fn is_for_the_network(&self) -> bool {
        use Service::{CallForwarding, Esim, SimSwap, VoicemailOff};
        self.service().is_some_and(|service| {
            service.is_bar() || matches!(service, CallForwarding | VoicemailOff | SimSwap | Esim)
        })
    }

    /// Some orders leave nothing for anyone to do.
    pub(crate) fn first_status(&self) -> CaseStatus {
        let done_at_once = |service: Service| {
            service.is_staff_only()
                || matches!(service, Service::Puk | Service::CustomerPassword | Service::ToPostpaid)
        };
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

    fn one(line: LineNumber, number: i64) -> Sql {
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

impl Accounts {
    pub async fn case(&self, line: LineNumber, number: i64) -> Result<Case> {
        Case::one(line, number).optional(&self.db().readers).await?.ok_or(Error::NotFound("case"))
    }

    /// The newest first.
    pub async fn cases(&self, line: LineNumber, most: u32) -> Result<Vec<Case>> {
        let query = format!(
            "SELECT {} FROM cases WHERE line = $1 ORDER BY seq DESC LIMIT $2",
            Case::COLUMNS
        );
        sql!(query, line, most).all(&self.db().readers).await
    }
}

impl UnitOfWork<'_> {
    pub async fn case(&mut self, line: LineNumber, number: i64) -> Result<Case> {
        Case::one(line, number).optional(&mut *self.tx).await?.ok_or(Error::NotFound("case"))
    }

    pub async fn cases(&mut self, line: LineNumber) -> Result<Vec<Case>> {
        let query = format!("SELECT {} FROM cases WHERE line = $1 ORDER BY seq", Case::COLUMNS);
        sql!(query, line).all(&mut *self.tx).await
    }

    /// Stores the case's matter, status and note. Its line is locked.
    pub async fn update_case(&mut self, case: &Case) -> Result<()> {
        let update = sql!(
            "UPDATE cases SET matter = $3, status = $4, note = $5, changed = $6 WHERE line = $1 AND seq = $2",
            case.line,
            case.number,
            Json(&case.matter),
            Text(case.status),
            case.note.as_deref(),
            self.accounts.now(),
        );
        update.execute(&mut *self.tx).await.map(drop)
    }
}
