//! Whether an order's fee or another charge has been given back, and what gives it back.

use charging::{
    Account, Command, Entry, EntryKind, LineNumber, Money, Service, Timestamp, VatBasis,
};

use crate::db::sql;
use crate::lines::UnitOfWork;
use crate::store::{Case, CaseKind, CaseStatus, RowId, StoredEntry};
use crate::{Error, Result};

/// What a fee's entry and its order's case have in common.
pub(crate) type Fee = (Timestamp, Service);

impl Case {
    pub(crate) fn fee(&self) -> Option<Fee> {
        let CaseKind::Order { order, .. } = &self.matter else { return None };
        self.receipt.charge.is_positive().then(|| (self.opened, order.service()))
    }
}

pub(crate) fn fee_of(entry: &Entry) -> Option<Fee> {
    let EntryKind::Service { service } = entry.kind else { return None };
    Some((entry.at, service))
}

/// What gives a row's charge back as it was paid, unless it is back already.
pub(crate) async fn refund_of(
    work: &mut UnitOfWork<'_>,
    line: LineNumber,
    row: RowId,
) -> Result<Option<Command>> {
    let entry = entry_of(work, line, row).await?;
    if is_refunded(work, line, fee_of(&entry)).await? {
        return Ok(None);
    }
    let basis = if entry.from == Account::Unbilled { VatBasis::Net } else { VatBasis::Gross };
    let (amount, bonus) = (entry.amount, (-entry.bonus).max(Money::ZERO));
    Ok(Some(Command::Refund { amount, bonus, basis }))
}

/// Orders of one service in one second cannot be told apart, so they are counted together.
pub(crate) async fn is_refunded(
    work: &mut UnitOfWork<'_>,
    line: LineNumber,
    fee: Option<Fee>,
) -> Result<bool> {
    if fee.is_none() {
        return Ok(false);
    }
    let (mut charged, mut refunded) = (0, 0);
    for case in work.cases(line).await? {
        charged += u32::from(case.fee() == fee);
        refunded += u32::from(match (case.matter.row(), case.status) {
            (Some(row), CaseStatus::Done) => fee_of(&entry_of(work, line, row).await?) == fee,
            (_, status) => status == CaseStatus::Failed && case.fee() == fee,
        });
    }
    Ok(refunded >= charged.max(1))
}

pub(crate) async fn entry_of(
    work: &mut UnitOfWork<'_>,
    line: LineNumber,
    row: RowId,
) -> Result<Entry> {
    let (column, number) = match row {
        RowId::Usage(number) => ("record", number),
        RowId::Entry(number) => ("seq", number),
    };
    let query =
        format!("SELECT {} FROM entries WHERE line = $1 AND {column} = $2", StoredEntry::COLUMNS);
    let found: Option<StoredEntry> = sql!(query, line, number).optional(&mut *work.tx).await?;
    found.map(|stored| stored.entry).ok_or(Error::NotFound("charge"))
}
