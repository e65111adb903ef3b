//! Whether an order's fee or another charge has been given back, and what gives it back.

use charging::statement::Row;
use charging::{Account, Command, Entry, LineNumber, Money, VatBasis};

use crate::db::{Sql, sql};
use crate::lines::UnitOfWork;
use crate::store::{Accounts, Case, CaseStatus, RowId, StoredEntry};
use crate::{Error, Result};

/// Whether staff can give a charge back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refundable {
    Yes,
    /// By upholding the open dispute with this case number.
    Disputed(i64),
    Refunded,
}

/// Which of a line's charges are back, by its cases. A charge has up to three ways back, and takes
/// only the first: staff refund it, a dispute is upheld, or its order fails.
#[derive(Clone, Debug)]
pub struct Refunds {
    /// Each case, after the entry that charged its fee.
    cases: Vec<(Option<i64>, Case)>,
}

pub async fn refunds(accounts: &Accounts, line: LineNumber) -> Result<Refunds> {
    Ok(Refunds { cases: Refunds::query(line).all(&accounts.db().readers).await? })
}

impl Refunds {
    fn query(line: LineNumber) -> Sql {
        sql!(format!("SELECT fee_entry, {} FROM cases WHERE line = $1", Case::COLUMNS), line)
    }

    pub(crate) async fn read(work: &mut UnitOfWork<'_>, line: LineNumber) -> Result<Self> {
        Ok(Self { cases: Self::query(line).all(&mut *work.tx).await? })
    }

    /// `None` for a row that is no cost, such as a deposit.
    pub fn refundable(&self, row: &Row) -> Option<Refundable> {
        let id = RowId::from(row);
        let dispute = self
            .cases
            .iter()
            .map(|(_, case)| case)
            .find(|case| case.status == CaseStatus::Open && case.matter.row() == Some(id));
        row.is_cost().then(|| match dispute {
            _ if self.is_refunded(id) => Refundable::Refunded,
            Some(dispute) => Refundable::Disputed(dispute.number),
            None => Refundable::Yes,
        })
    }

    pub(crate) fn is_refunded(&self, row: RowId) -> bool {
        self.cases.iter().any(|(fee, case)| match case.status {
            CaseStatus::Done => case.matter.row() == Some(row),
            CaseStatus::Failed => fee.map(RowId::Entry) == Some(row),
            CaseStatus::Open | CaseStatus::Waiting => false,
        })
    }

    /// Whether the fee of this order is back.
    pub(crate) fn is_fee_refunded(&self, order: &Case) -> bool {
        let found = self.cases.iter().find(|(_, case)| case.number == order.number);
        found.and_then(|(fee, _)| *fee).is_some_and(|fee| self.is_refunded(RowId::Entry(fee)))
    }
}

/// What gives a row's charge back as it was paid, unless it is back already.
pub(crate) async fn refund_of(
    work: &mut UnitOfWork<'_>,
    line: LineNumber,
    row: RowId,
) -> Result<Option<Command>> {
    let entry = entry_of(work, line, row).await?;
    if Refunds::read(work, line).await?.is_refunded(row) {
        return Ok(None);
    }
    let basis = if entry.from == Account::Unbilled { VatBasis::Net } else { VatBasis::Gross };
    let (amount, bonus) = (entry.amount, (-entry.bonus).max(Money::ZERO));
    Ok(Some(Command::Refund { amount, bonus, basis }))
}

async fn entry_of(work: &mut UnitOfWork<'_>, line: LineNumber, row: RowId) -> Result<Entry> {
    let (column, number) = match row {
        RowId::Usage(number) => ("record", number),
        RowId::Entry(number) => ("seq", number),
    };
    let query =
        format!("SELECT {} FROM entries WHERE line = $1 AND {column} = $2", StoredEntry::COLUMNS);
    let found: Option<StoredEntry> = sql!(query, line, number).optional(&mut *work.tx).await?;
    found.map(|stored| stored.entry).ok_or(Error::NotFound("charge"))
}
