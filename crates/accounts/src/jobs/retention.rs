//! Forgets what may no longer be kept (TKG 2021 § 167), and keeps the books for their years.

use charging::{LineNumber, Listing, Money, Month, Timestamp};

use super::erasure::erase;
use crate::db::{Bulk, Fallible, Json, row, sql};
use crate::lines::{FirstError, UnitOfWork};
use crate::store::{Accounts, CaseKind, CaseStatus, RowId, StoredLine, StoredUsage};
use crate::{Result, auth, lines, usage};

const LINES_AT_ONCE: u32 = 100;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Retained {
    pub anonymised_records: u64,
    pub purged_lines: u64,
    /// They are left as they were, and the log says why.
    pub failed_lines: u64,
}

/// One step of the retention job, on the lines after `after`. Returns where to go on, or `None`
/// at the end.
pub async fn retain(
    accounts: &Accounts,
    after: Option<LineNumber>,
    done: &mut Retained,
) -> Result<Option<LineNumber>> {
    let (before, after) = (usage::anonymous_before(accounts), after.map_or(0, LineNumber::key));
    // The years count from the end of the calendar year (§ 132 BAO).
    let year = Month::of(accounts.now()).year()
        - accounts.catalogue().rules.records.keep_money_years.cast_signed();
    let purge_before = Month::new(year, 1).map_or(Timestamp::MIN_UTC, Month::start);
    let lines = lines::lines_after(accounts, after, LINES_AT_ONCE).await?;
    let Some(last) = lines.last().map(|(number, _)| *number) else { return Ok(None) };
    let old = sql!(
        "SELECT DISTINCT line FROM usage WHERE line > $1 AND line <= $2 AND start < $3 AND hold IS NULL \
         AND (peer IS NOT NULL OR extra IS NOT NULL)",
        after,
        last,
        before,
    );
    let old: Vec<LineNumber> = old.all(&accounts.db().readers).await?;
    let mut errors = FirstError::default();
    for number in auth::with_old_sim_changes(accounts, after, last).await? {
        let outcome = auth::forget_old_sim_changes(accounts, number).await;
        done.failed_lines += u64::from(errors.step(outcome)?.is_none());
    }
    for (number, Fallible(line)) in lines {
        let long_over =
            |line: &StoredLine| line.state.deactivated().is_some_and(|at| at < purge_before);
        let outcome = match line {
            Ok(line) if !old.contains(&number) && !long_over(&line) => continue,
            Ok(_) => retain_line(accounts, number, (before, purge_before), done).await,
            Err(error) => Err(error),
        };
        done.failed_lines += u64::from(errors.step(outcome)?.is_none());
    }
    Ok(Some(last))
}

/// In a transaction of its own, so that a call waits behind one line at most.
async fn retain_line(
    accounts: &Accounts,
    number: LineNumber,
    (before, purge_before): (Timestamp, Timestamp),
    done: &mut Retained,
) -> Result<()> {
    let mut work = UnitOfWork::begin(accounts).await?;
    let Some(line) = work.lock_all([number]).await?.pop() else { return Ok(()) };
    let purged = purge(&mut work, &line, purge_before).await?;
    let anonymised = if purged { 0 } else { anonymise(&mut work, &line, before).await? };
    work.commit().await?;
    done.purged_lines += u64::from(purged);
    done.anonymised_records += anonymised;
    Ok(())
}

/// Whether the line owes for anything that it was charged before `before`.
async fn owes(work: &mut UnitOfWork<'_>, line: &StoredLine, before: Timestamp) -> Result<bool> {
    let open = "SELECT document FROM invoices LEFT JOIN invoice_payments USING (line, number) \
                WHERE line = $1 AND paid IS NULL AND payable > 0";
    let open: Vec<Json<charging::IssuedInvoice>> =
        sql!(open, line.number).all(&mut *work.tx).await?;
    Ok(line.state.credit().balance().is_negative()
        || open.iter().any(|invoice| invoice.0.invoice.month.start() < before))
}

async fn anonymise(work: &mut UnitOfWork<'_>, line: &StoredLine, before: Timestamp) -> Result<u64> {
    let owes = self::owes(work, line, before).await?;
    let cases = work.cases(line.number).await?;
    let disputed = |seq| {
        let mut open = cases.iter().filter(|case| case.status == CaseStatus::Open);
        open.any(
            |case| matches!(case.matter, CaseKind::Dispute { row, .. } if row == RowId::Usage(seq)),
        )
    };
    // A record that came late has its three months from the day it was charged.
    let late = "SELECT record FROM entries WHERE line = $1 AND record IS NOT NULL AND at < $2 AND booked >= $2";
    let late: Vec<i64> = sql!(late, line.number, before).all(&mut *work.tx).await?;
    let query = format!(
        "SELECT {} FROM usage WHERE line = $1 AND start < $2 AND hold IS NULL AND (peer IS NOT NULL OR extra IS NOT NULL)",
        StoredUsage::COLUMNS,
    );
    let mut rows = Bulk::new(
        "UPDATE usage SET peer = NULL, extra = NULL, reason = v.column4 FROM (VALUES",
        ") AS v WHERE usage.line = v.column1 AND usage.start = v.column2 AND usage.seq = v.column3",
    );
    let mut count = 0;
    for StoredUsage { seq, record, rating } in
        sql!(query, line.number, before).all(&mut *work.tx).await?
    {
        let Ok(mut rated) = rating else { continue };
        if disputed(seq) || late.contains(&seq) || (owes && rated.charge > Money::ZERO) {
            continue;
        }
        if rated.listing == Listing::Hidden {
            rated.reason.to = None;
        }
        rows.push(row![line.number, record.start, seq, Json(&rated.reason)]);
        count += 1;
    }
    work.write(rows).await.map(|()| count)
}

/// Removes a line that ended, and last moved money, before `before`. Its number is then free.
async fn purge(work: &mut UnitOfWork<'_>, line: &StoredLine, before: Timestamp) -> Result<bool> {
    if line.state.deactivated().is_none_or(|at| at >= before) || owes(work, line, before).await? {
        return Ok(false);
    }
    let recent = sql!(
        "SELECT seq FROM entries WHERE line = $1 AND booked >= $2 LIMIT 1",
        line.number,
        before
    );
    if recent.optional::<i64>(&mut *work.tx).await?.is_some() {
        return Ok(false);
    }
    // Money that is still to be sent, or was sent later than its entry, has its years too.
    let cases = work.cases(line.number).await?;
    let mut transfers = cases.iter().filter(|case| case.matter.is_money_to_send());
    if transfers.any(|case| !case.is_closed() || case.changed >= before) {
        return Ok(false);
    }
    erase(work, line).await.map(|()| true)
}
