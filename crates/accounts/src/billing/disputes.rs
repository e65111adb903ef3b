//! One row of a statement, and a dispute over it.

use std::collections::{HashMap, HashSet};

use charging::statement::{Refund, Row};
use charging::{LineNumber, Timestamp, calendar};
use chrono::TimeDelta;

use crate::db::sql;
use crate::lines::{Done, IdempotencyKey, LineView};
use crate::store::{Accounts, Case, CaseKind, RowId, StoredEntry, StoredUsage};
use crate::{Error, Result, ordering};

const LATE: TimeDelta = TimeDelta::days(1);

/// The time for disputes of one line's rows.
#[derive(Debug)]
pub struct Deadlines {
    now: Timestamp,
    months: u32,
    /// A charge that came late has its months from then on.
    charged_late: HashMap<RowId, Timestamp>,
}

impl Deadlines {
    /// Until when a row can be disputed, if it is a cost and that time is not over. A deposit or a
    /// payout that was refunded after a dispute would go back twice.
    pub fn of(&self, row: &Row) -> Option<Timestamp> {
        let charged = self.charged_late.get(&row.into()).copied().unwrap_or(row.at);
        let until = calendar::months_later(charged, self.months);
        (row.is_cost() && self.now < until).then_some(until)
    }
}

pub async fn dispute_deadlines(accounts: &Accounts, line: &LineView) -> Result<Deadlines> {
    let query = "SELECT seq, record, booked FROM entries WHERE line = $1 AND booked > at + $2";
    let late: Vec<(i64, Option<i64>, Timestamp)> =
        sql!(query, line.number, LATE.num_seconds()).all(&accounts.db().readers).await?;
    let charged_late = (late.into_iter())
        .map(|(seq, record, booked)| (record.map_or(RowId::Entry(seq), RowId::Usage), booked))
        .collect();
    let months = accounts.catalogue().rules.records.dispute_months;
    Ok(Deadlines { now: line.status.now, months, charged_late })
}

/// A record that no statement lists is not found here either.
pub async fn row(accounts: &Accounts, line: &LineView, id: RowId) -> Result<Row> {
    let select = |columns, table, seq: i64| {
        sql!(
            format!("SELECT {columns} FROM {table} WHERE line = $1 AND seq = $2"),
            line.number,
            seq
        )
    };
    let row = match id {
        RowId::Usage(seq) => {
            (select(StoredUsage::COLUMNS, "usage", seq).optional(&accounts.db().readers).await?)
                .and_then(|stored: StoredUsage| stored.into_row(&line.profile))
        }
        RowId::Entry(seq) => {
            (select(StoredEntry::COLUMNS, "entries", seq).optional(&accounts.db().readers).await?)
                .and_then(|stored: StoredEntry| Row::of_entry(seq, stored.entry))
        }
    };
    row.ok_or(Error::NotFound("row"))
}

/// The line's disputes, open or decided, and what staff refunded without one: each with its
/// row, the newest first.
pub async fn disputes(accounts: &Accounts, line: LineNumber) -> Result<Vec<(RowId, Case)>> {
    let cases = ordering::cases(accounts, line, u32::MAX).await?.into_iter();
    Ok(cases.filter_map(|case| Some((case.matter.row()?, case))).collect())
}

/// Each of the line's charges that is back, whichever way it went.
pub async fn refunded(accounts: &Accounts, line: &LineView) -> Result<Vec<Refund>> {
    let refunds = ordering::refunds(accounts, line.number).await?;
    let mut given = Vec::from_iter(refunds.given());
    // Of several cases about one charge, only the first gave money back.
    given.sort_by_key(|(_, case, entry)| (entry.is_none(), case.changed));
    let (mut seen, mut refunded) = (HashSet::new(), Vec::new());
    given.retain(|(id, ..)| seen.insert(*id));
    for (id, case, entry) in given {
        match row(accounts, line, id).await {
            Err(Error::NotFound(_)) => {}
            charge => refunded.push(Refund { charge: charge?, at: case.changed, entry }),
        }
    }
    Ok(refunded)
}

/// Each row can be disputed once. One that went back without a dispute is [`Error::AlreadyClosed`].
pub async fn dispute(
    accounts: &Accounts,
    line: &LineView,
    identity: &IdempotencyKey,
    id: RowId,
    text: &str,
) -> Result<Done> {
    let row = self::row(accounts, line, id).await?;
    dispute_deadlines(accounts, line).await?.of(&row).ok_or(Error::DisputeOver)?;
    let matter = CaseKind::Dispute {
        row: id,
        charge: row.charge,
        text: Error::check_text("text", text, 2000)?,
    };
    ordering::hand_in(accounts, line.number, identity, matter, None).await
}
