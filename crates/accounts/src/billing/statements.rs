//! Gathers an itemised statement.

use charging::statement::{Balances, Row, Statement};
use charging::{Account, EntryKind, LineNumber, Period};

use crate::db::sql;
use crate::store::{Accounts, StoredEntry, StoredUsage};
use crate::{Error, Result, lines};

const MOST_ROWS: usize = 100_000;

/// For a month, a package's period, or [any dates](Period::of_dates).
pub async fn statement(
    accounts: &Accounts,
    number: LineNumber,
    period: Period,
) -> Result<Statement> {
    // One statement can show all the money entries that are kept.
    let most_days = 366 * (i64::from(accounts.catalogue().rules.records.keep_money_years) + 1);
    if period.end <= period.start || (period.end - period.start).num_days() > most_days {
        return Err(Error::BadDates { most_days });
    }
    let line = lines::line(accounts, number).await?;
    let mut tx = accounts.db().snapshot().await?;
    let entries =
        format!("SELECT {} FROM entries WHERE line = $1 ORDER BY seq", StoredEntry::COLUMNS);
    let entries: Vec<StoredEntry> = sql!(entries, number).all(&mut *tx).await?;
    let usage = format!(
        "SELECT {} FROM usage WHERE line = $1 AND start >= $2 AND start < $3 AND listing <> 'hidden' \
         ORDER BY start, seq LIMIT {}",
        StoredUsage::COLUMNS,
        MOST_ROWS + 1,
    );
    let usage: Vec<StoredUsage> =
        sql!(usage, number, period.start, period.end).all(&mut *tx).await?;
    let company =
        sql!("SELECT name FROM companies WHERE id = $1", line.company).optional(&mut *tx).await?;
    drop(tx);
    if usage.len() > MOST_ROWS {
        return Err(Error::TooManyRows { most: MOST_ROWS });
    }

    // Credit taken over from another system was there all along: earlier usage draws on it.
    let credit_before = |end| {
        let before = entries.iter().map(|stored| &stored.entry);
        let before = before.filter(|entry| entry.at < end || entry.kind == EntryKind::Opening);
        before.map(|entry| entry.change_of(Account::Credit)).sum()
    };
    let balances =
        Balances { opening: credit_before(period.start), closing: credit_before(period.end) };
    let is_before_takeover = entries.iter().any(|stored| stored.entry.kind == EntryKind::Opening)
        && entries.iter().all(|stored| period.end <= stored.entry.at);
    let mut rows: Vec<_> = (entries.into_iter().filter(|stored| period.contains(stored.entry.at)))
        .filter_map(|stored| Row::of_entry(stored.seq, stored.entry))
        .collect();
    rows.extend(usage.into_iter().filter_map(|stored| stored.into_row(&line.profile)));
    rows.sort_by_key(|row| row.at);

    let has_credit = line.status.credit.is_some()
        || !balances.opening.is_zero()
        || rows.iter().any(|row| row.basis == charging::VatBasis::Gross);
    // Of a time from which the line has nothing, its credit is not known.
    let has_credit = has_credit && !(is_before_takeover && rows.is_empty());
    Ok(Statement {
        line: number,
        holder: company.or(line.profile.name),
        tariff: line.status.tariff,
        period,
        created: line.status.now,
        credit: has_credit.then_some(balances),
        rows,
    })
}
