//! Records that no rule priced, and what staff decide about them.

use charging::{Hold, LineNumber, Money, Record};

use super::rating::{UsageOutcome, is_in_vpn};
use crate::db::{Fallible, sql};
use crate::lines::UnitOfWork;
use crate::store::{Accounts, StoredUsage};
use crate::{Error, Result, UsageRejection};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HeldRecord {
    pub line: LineNumber,
    /// Counts the line's records.
    pub number: i64,
    pub source: String,
    pub id: String,
    pub record: Record,
    pub hold: Hold,
}

impl HeldRecord {
    fn query(rest: &str) -> String {
        format!(
            "SELECT line, source, id, {} FROM usage WHERE hold IS NOT NULL AND {rest}",
            StoredUsage::COLUMNS
        )
    }

    fn of((line, source, id, usage): (LineNumber, String, String, StoredUsage)) -> Option<Self> {
        let StoredUsage { seq, record, rating } = usage;
        Some(Self { line, number: seq, source, id, record, hold: rating.err()? })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Resolution {
    /// Rates it again: the catalogue has been mended, or the provider's price is known.
    Rate { price: Option<Money> },
    /// It costs nothing and appears nowhere.
    WriteOff,
}

/// One line's or everybody's.
pub async fn held_records(
    accounts: &Accounts,
    line: Option<LineNumber>,
    most: u32,
) -> Result<Vec<HeldRecord>> {
    let query = HeldRecord::query("line = COALESCE($1, line) ORDER BY line, seq LIMIT $2");
    let rows = sql!(query, line, most).all(&accounts.db().readers).await?;
    Ok(rows.into_iter().filter_map(Fallible::or_log).filter_map(HeldRecord::of).collect())
}

/// `None` once it is settled.
pub async fn held_record(
    accounts: &Accounts,
    line: LineNumber,
    number: i64,
) -> Result<Option<HeldRecord>> {
    let query = sql!(HeldRecord::query("line = $1 AND seq = $2"), line, number);
    Ok(query.optional(&accounts.db().readers).await?.and_then(HeldRecord::of))
}

/// The record stays stored as it came, so that it is still a duplicate when it comes again.
pub async fn resolve_held(
    accounts: &Accounts,
    number: LineNumber,
    seq: i64,
    resolution: Resolution,
) -> Result<UsageOutcome> {
    let mut work = UnitOfWork::begin(accounts).await?;
    match resolve(&mut work, number, seq, resolution).await? {
        rated @ UsageOutcome::Rated { .. } => work.commit().await.map(|()| rated),
        unchanged => Ok(unchanged),
    }
}

/// What [`resolve_held`] would do. The tariff may allow less than the provider's price.
pub async fn quote_held(
    accounts: &Accounts,
    number: LineNumber,
    seq: i64,
    resolution: Resolution,
) -> Result<UsageOutcome> {
    resolve(&mut UnitOfWork::begin(accounts).await?, number, seq, resolution).await
}

async fn resolve(
    work: &mut UnitOfWork<'_>,
    number: LineNumber,
    seq: i64,
    resolution: Resolution,
) -> Result<UsageOutcome> {
    let accounts = work.accounts;
    let mut line = work.lock(number).await?;
    let query = format!("SELECT {} FROM usage WHERE line = $1 AND seq = $2", StoredUsage::COLUMNS);
    let stored = sql!(query, number, seq).optional(&mut *work.tx).await?;
    let StoredUsage { record, rating, .. } = stored.ok_or(Error::NotFound("record"))?;
    if rating.is_ok() {
        return Ok(UsageOutcome::Duplicate);
    }
    let (used, start, as_it_came) = (record.quantity, record.start, record.clone());
    let record = match resolution {
        Resolution::Rate { price } => Record { price: price.or(record.price), ..record },
        Resolution::WriteOff => Record { quantity: 0, ..record },
    };
    let record = record.checked().map_err(UsageRejection::from)?;
    let in_vpn = is_in_vpn(work, &line, &record).await?;
    work.recall_for(&mut line, start).await?;
    let mut rated =
        match work.transition_at(&mut line, accounts.now(), Some(seq), |transition| {
            transition.rate(&record, in_vpn)
        })? {
            Ok(rated) => rated,
            Err(hold) => return Ok(UsageOutcome::Held(hold)),
        };
    rated.reason.used = used;
    let charge = rated.charge;
    work.change_usage(number, &StoredUsage { seq, record: as_it_came, rating: Ok(rated) }).await?;
    work.save(line)?;
    Ok(UsageOutcome::Rated { charge })
}
