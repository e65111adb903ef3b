//! Giving a charge back. A service's fee has two ways back, its order failing and a dispute being
//! upheld, and takes only the first.

use charging::{Account, Command, Entry, EntryKind, Instant, LineNumber, Money, Service, VatBasis};

use crate::db::sql;
use crate::store::{StoredEntry, Work};
use crate::{Case, CaseStatus, Error, Matter, Result, RowId};

/// What a fee's entry and its order's case have in common.
pub(crate) type Fee = (Instant, Service);

impl Case {
    pub(crate) fn fee(&self) -> Option<Fee> {
        let Matter::Order { order, .. } = &self.matter else { return None };
        self.receipt.charge.is_positive().then(|| (self.opened, order.service()))
    }
}

fn fee_of(entry: &Entry) -> Option<Fee> {
    let EntryKind::Service { service } = entry.kind else { return None };
    Some((entry.at, service))
}

impl Work<'_> {
    /// What gives a row's charge back as it was paid, unless it is back already.
    pub async fn refund_of(&mut self, line: LineNumber, row: RowId) -> Result<Option<Command>> {
        let entry = self.entry_of(line, row).await?;
        if self.is_refunded(line, fee_of(&entry)).await? {
            return Ok(None);
        }
        let basis = if entry.from == Account::Unbilled { VatBasis::Net } else { VatBasis::Gross };
        let (amount, bonus) = (entry.amount, (-entry.bonus).max(Money::ZERO));
        Ok(Some(Command::Refund { amount, bonus, basis }))
    }

    /// Orders of one service in one second cannot be told apart, so they are counted together.
    pub async fn is_refunded(&mut self, line: LineNumber, fee: Option<Fee>) -> Result<bool> {
        if fee.is_none() {
            return Ok(false);
        }
        let (mut charged, mut refunded) = (0, 0);
        for case in self.cases(line).await? {
            charged += u32::from(case.fee() == fee);
            refunded += u32::from(match (&case.matter, case.status) {
                (Matter::Dispute { row, .. }, CaseStatus::Done) => {
                    fee_of(&self.entry_of(line, *row).await?) == fee
                }
                (_, status) => status == CaseStatus::Failed && case.fee() == fee,
            });
        }
        Ok(refunded >= charged.max(1))
    }

    async fn entry_of(&mut self, line: LineNumber, row: RowId) -> Result<Entry> {
        let (column, number) = match row {
            RowId::Usage(number) => ("record", number),
            RowId::Entry(number) => ("seq", number),
        };
        let query = format!(
            "SELECT {} FROM entries WHERE line = $1 AND {column} = $2",
            StoredEntry::COLUMNS
        );
        let found: Option<StoredEntry> = sql!(query, line, number).optional(&mut *self.tx).await?;
        found.map(|stored| stored.entry).ok_or(Error::NotFound("charge"))
    }
}
