//! Giving a charge back. It has up to three ways back, and takes only the first: staff refund it,
//! a dispute is upheld, or its order fails.

use charging::statement::{Item, Row};
use charging::{Account, EntryKind, LineNumber, Money, Receipt, calendar};

use crate::db::{Text, sql};
use crate::lines::{LineView, UnitOfWork};
use crate::ordering::{Verdict, fee_of};
use crate::store::{Accounts, Case, CaseKind, CaseStatus, RowId, StoredEntry};
use crate::{Error, Result, billing, ordering};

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

/// Gives a charge back as it was paid. One that is back already is [`Error::AlreadyClosed`],
/// and one with an open dispute [`Error::AlreadyOpen`].
pub async fn refund_charge(accounts: &Accounts, line: &LineView, id: RowId) -> Result<()> {
    let (row, number) = (billing::row(accounts, line, id).await?, line.number);
    let mut work = UnitOfWork::begin(accounts).await?;
    let mut line = work.lock(number).await?;
    let refund = match Refundable::of(&row, &work.cases(number).await?) {
        None => return Err(Error::NotFound("charge")),
        Some(Refundable::Disputed(_)) => return Err(Error::AlreadyOpen),
        Some(Refundable::Refunded) => None,
        Some(Refundable::Yes) => ordering::refund_of(&mut work, number, id).await?,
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
pub async fn refund_on(accounts: &Accounts, case: &Case, verdict: Verdict) -> Result<Money> {
    let mut work = UnitOfWork::begin(accounts).await?;
    let (fee, charge) = match (&case.matter, verdict) {
        (CaseKind::Dispute { row, charge, .. }, Verdict::Done) => {
            (fee_of(&ordering::entry_of(&mut work, case.line, *row).await?), *charge)
        }
        (CaseKind::Order { .. }, Verdict::Failed) => (case.fee(), case.receipt.charge),
        _ => return Ok(Money::ZERO),
    };
    Ok(if ordering::is_refunded(&mut work, case.line, fee).await? { Money::ZERO } else { charge })
}

/// The line's latest refunds of any kind within the time for disputes, the newest first.
pub async fn recent_refunds(accounts: &Accounts, line: LineNumber, most: u32) -> Result<Vec<Row>> {
    let query = format!(
        "SELECT {} FROM entries WHERE line = $1 AND from_account = $2 AND at >= $3 ORDER BY seq DESC LIMIT $4",
        StoredEntry::COLUMNS
    );
    let since =
        calendar::months_earlier(accounts.now(), accounts.catalogue().rules.records.dispute_months);
    let found: Vec<StoredEntry> =
        sql!(query, line, Text(Account::Revenue), since, most).all(&accounts.db().readers).await?;
    let refunds = found.into_iter().filter(|stored| stored.entry.kind == EntryKind::Refund);
    Ok(refunds.filter_map(|stored| Row::of_entry(stored.seq, stored.entry)).collect())
}
