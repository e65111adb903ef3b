//! Refunds at the desk.

use charging::statement::Row;
use charging::{Account, EntryKind, LineNumber, Money, Receipt, calendar};

use crate::db::{Text, sql};
use crate::lines::{LineView, UnitOfWork};
use crate::ordering::{Refundable, Refunds, Verdict};
use crate::store::{Accounts, Case, CaseKind, RowId, StoredEntry};
use crate::{Error, Result, billing, ordering};

/// Gives a charge back as it was paid. One that is back already is [`Error::AlreadyClosed`],
/// and one with an open dispute [`Error::AlreadyOpen`].
pub async fn refund_charge(accounts: &Accounts, line: &LineView, id: RowId) -> Result<()> {
    let (row, number) = (billing::row(accounts, line, id).await?, line.number);
    let mut work = UnitOfWork::begin(accounts).await?;
    let mut line = work.lock(number).await?;
    match Refunds::read(&mut work, number).await?.refundable(&row) {
        None => return Err(Error::NotFound("charge")),
        Some(Refundable::Disputed(_)) => return Err(Error::AlreadyOpen),
        Some(Refundable::Yes | Refundable::Refunded) => {}
    }
    if !ordering::give_back(&mut work, &mut line, id).await? {
        return Err(Error::AlreadyClosed);
    }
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
    if case.matter.bars_line() {
        let cases = ordering::cases(accounts, case.line, u32::MAX).await?;
        if case.is_standing_bar(&crate::lines::line(accounts, case.line).await?.state, &cases) {
            return Ok(Money::ZERO);
        }
    }
    let refunds = ordering::refunds(accounts, case.line).await?;
    Ok(match (&case.matter, verdict) {
        (CaseKind::Dispute { row, charge, .. }, Verdict::Done) if !refunds.is_refunded(*row) => {
            *charge
        }
        (CaseKind::Order { .. }, Verdict::Failed) if !refunds.is_fee_refunded(case) => {
            case.receipt.charge
        }
        _ => Money::ZERO,
    })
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
