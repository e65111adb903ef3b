//! Giving a charge back. It has up to three ways back, and takes only the first: staff refund it,
//! a dispute is upheld, or its order fails.

use charging::statement::{Item, Row};
use charging::{Account, Command, Entry, EntryKind, LineNumber, Money, Receipt, Timestamp};
use charging::{Service, VatBasis, calendar};

use crate::db::{Text, sql};
use crate::store::{StoredEntry, UnitOfWork};
use crate::{Accounts, Case, CaseKind, CaseStatus, Error, LineView, Result, RowId, Verdict};

/// Whether staff can give a charge back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refundable {
    Yes,
    /// By upholding the open dispute with this case number.
    Disputed(i64),
    Refunded,
}

impl Refundable {
    /// By all of the line's cases. `None` for a row that is no cost, such as a deposit.
    pub fn of(row: &Row, cases: &[Case]) -> Option<Self> {
        let about = |status| {
            cases.iter().find(|case| case.status == status && case.matter.row() == Some(row.into()))
        };
        let fee = match row.item {
            Item::Entry { kind: EntryKind::Service { service }, .. } => Some((row.at, service)),
            _ => None,
        };
        let mut orders = cases.iter().filter(|case| fee.is_some() && case.fee() == fee).peekable();
        let has_failed =
            orders.peek().is_some() && orders.all(|case| case.status == CaseStatus::Failed);
        row.is_cost().then(|| match about(CaseStatus::Open) {
            _ if has_failed || about(CaseStatus::Done).is_some() => Self::Refunded,
            Some(dispute) => Self::Disputed(dispute.number),
            None => Self::Yes,
        })
    }
}

/// What a fee's entry and its order's case have in common.
pub(crate) type Fee = (Timestamp, Service);

impl Case {
    pub(crate) fn fee(&self) -> Option<Fee> {
        let CaseKind::Order { order, .. } = &self.matter else { return None };
        self.receipt.charge.is_positive().then(|| (self.opened, order.service()))
    }
}

fn fee_of(entry: &Entry) -> Option<Fee> {
    let EntryKind::Service { service } = entry.kind else { return None };
    Some((entry.at, service))
}

impl Accounts {
    /// Gives a charge back as it was paid. One that is back already is [`Error::AlreadyClosed`],
    /// and one with an open dispute [`Error::AlreadyOpen`].
    pub async fn refund_charge(&self, line: &LineView, id: RowId) -> Result<()> {
        let (row, number) = (self.row(line, id).await?, line.number);
        let mut work = self.work().await?;
        let mut line = work.lock(number).await?;
        let refund = match Refundable::of(&row, &work.cases(number).await?) {
            None => return Err(Error::NotFound("charge")),
            Some(Refundable::Disputed(_)) => return Err(Error::AlreadyOpen),
            Some(Refundable::Refunded) => None,
            Some(Refundable::Yes) => work.refund_of(number, id).await?,
        };
        work.apply(&mut line, &refund.ok_or(Error::AlreadyClosed)?, None)?;
        work.open_case(
            &mut line,
            &CaseKind::Refund { row: id, charge: row.charge },
            &Receipt::default(),
        );
        work.save(line)?;
        work.commit().await
    }

    /// What a verdict on an open case would give back.
    pub async fn refund_on(&self, case: &Case, verdict: Verdict) -> Result<Money> {
        let mut work = self.work().await?;
        let (fee, charge) = match (&case.matter, verdict) {
            (CaseKind::Dispute { row, charge, .. }, Verdict::Done) => {
                (fee_of(&work.entry_of(case.line, *row).await?), *charge)
            }
            (CaseKind::Order { .. }, Verdict::Failed) => (case.fee(), case.receipt.charge),
            _ => return Ok(Money::ZERO),
        };
        Ok(if work.is_refunded(case.line, fee).await? { Money::ZERO } else { charge })
    }

    /// The line's latest refunds of any kind within the time for disputes, the newest first.
    pub async fn recent_refunds(&self, line: LineNumber, most: u32) -> Result<Vec<Row>> {
        let query = format!(
            "SELECT {} FROM entries WHERE line = $1 AND from_account = $2 AND at >= $3 ORDER BY seq DESC LIMIT $4",
            StoredEntry::COLUMNS
        );
        let since =
            calendar::months_earlier(self.now(), self.catalogue().rules.records.dispute_months);
        let found: Vec<StoredEntry> =
            sql!(query, line, Text(Account::Revenue), since, most).all(&self.db().readers).await?;
        let refunds = found.into_iter().filter(|stored| stored.entry.kind == EntryKind::Refund);
        Ok(refunds.filter_map(|stored| Row::of_entry(stored.seq, stored.entry)).collect())
    }
}

impl UnitOfWork<'_> {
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
            refunded += u32::from(match (case.matter.row(), case.status) {
                (Some(row), CaseStatus::Done) => fee_of(&self.entry_of(line, row).await?) == fee,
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
