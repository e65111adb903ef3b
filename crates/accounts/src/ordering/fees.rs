//! Whether an order's fee or another charge has been given back, and what gives it back.

use charging::statement::Row;
use charging::{Account, Command, Entry, LineNumber, Money, VatBasis};

use crate::db::{Sql, sql};
use crate::lines::UnitOfWork;
use crate::store::{Accounts, Case, CaseStatus, RowId, StoredEntry, StoredLine, StoredUsage};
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
    /// Each case, after the entries that charged its fee and that gave its charge back.
    cases: Vec<(Option<i64>, Option<i64>, Case)>,
}

pub async fn refunds(accounts: &Accounts, line: LineNumber) -> Result<Refunds> {
    Ok(Refunds { cases: Refunds::query(line).all(&accounts.db().readers).await? })
}

impl Refunds {
    fn query(line: LineNumber) -> Sql {
        sql!(
            format!("SELECT fee_entry, refund_entry, {} FROM cases WHERE line = $1", Case::COLUMNS),
            line
        )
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
            .map(|(.., case)| case)
            .find(|case| case.status == CaseStatus::Open && case.matter.row() == Some(id));
        row.is_cost().then(|| match dispute {
            _ if self.is_refunded(id) => Refundable::Refunded,
            Some(dispute) => Refundable::Disputed(dispute.number),
            None => Refundable::Yes,
        })
    }

    /// Each charge that is back, with a case that says so and the entry that this case booked.
    pub(crate) fn given(&self) -> impl Iterator<Item = (RowId, &Case, Option<i64>)> {
        self.cases.iter().filter_map(|(fee, refund, case)| {
            let row = match case.status {
                CaseStatus::Done => case.matter.row(),
                CaseStatus::Failed => fee.map(RowId::Entry),
                CaseStatus::Open | CaseStatus::Waiting => None,
            };
            Some((row?, case, *refund))
        })
    }

    pub(crate) fn is_refunded(&self, row: RowId) -> bool {
        self.given().any(|(given, ..)| given == row)
    }

    /// Whether the fee of this order is back.
    pub(crate) fn is_fee_refunded(&self, order: &Case) -> bool {
        let found = self.cases.iter().find(|(.., case)| case.number == order.number);
        found.and_then(|(fee, ..)| *fee).is_some_and(|fee| self.is_refunded(RowId::Entry(fee)))
    }
}

/// Gives a row's charge back, and says whether it was not back already.
pub(crate) async fn give_back(
    work: &mut UnitOfWork<'_>,
    line: &mut StoredLine,
    row: RowId,
) -> Result<bool> {
    let Some(refund) = refund_of(work, line.number, row).await? else { return Ok(false) };
    work.apply(line, &refund, None)?;
    if let RowId::Usage(seq) = row {
        let query =
            format!("SELECT {} FROM usage WHERE line = $1 AND seq = $2", StoredUsage::COLUMNS);
        let used: StoredUsage = sql!(query, line.number, seq).one(&mut *work.tx).await?;
        if let Ok(rated) = &used.rating {
            work.transition(line, |transition| transition.release_spending(&used.record, rated))?;
        }
    }
    Ok(true)
}

/// What gives a row's charge back as it was paid, unless it is back already.
async fn refund_of(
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
    let found: Vec<StoredEntry> = sql!(query, line, number).all(&mut *work.tx).await?;
    // A call that came in parts was charged in several entries.
    let add = |sum: Entry, more: Entry| Entry {
        amount: sum.amount + more.amount,
        bonus: sum.bonus + more.bonus,
        ..sum
    };
    found.into_iter().map(|stored| stored.entry).reduce(add).ok_or(Error::NotFound("charge"))
}
