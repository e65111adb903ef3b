//! One row of a statement, and a dispute over it.

use std::fmt;
use std::str::FromStr;

use charging::statement::{Item, Row};
use charging::{Instant, LineNumber, calendar};
use serde::{Deserialize, Serialize};

use crate::db::sql;
use crate::store::{StoredEntry, StoredUsage};
use crate::{Accounts, Case, Done, Error, Identity, LineView, Matter, Result};

/// Names a row among its line's, as `u12` or `e3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum RowId {
    Usage(i64),
    Entry(i64),
}

impl From<&Row> for RowId {
    fn from(row: &Row) -> Self {
        match row.item {
            Item::Usage { number, .. } => Self::Usage(number),
            Item::Entry { number, .. } => Self::Entry(number),
        }
    }
}

impl fmt::Display for RowId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Usage(number) => write!(f, "u{number}"),
            Self::Entry(number) => write!(f, "e{number}"),
        }
    }
}

impl FromStr for RowId {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let number = |prefix| text.strip_prefix(prefix)?.parse().ok();
        number('u').map(Self::Usage).or(number('e').map(Self::Entry)).ok_or(Error::NotFound("row"))
    }
}

impl LineView {
    /// Until when a row can be disputed, if it is a cost and that time is not over. A deposit or a
    /// payout that was refunded after a dispute would go back twice.
    pub fn dispute_until(&self, row: &Row) -> Option<Instant> {
        let until = calendar::months_later(row.at, self.catalogue.rules.records.dispute_months);
        (row.is_cost() && self.status.now < until).then_some(until)
    }
}

impl Accounts {
    /// A record that no statement lists is not found here either.
    pub async fn row(&self, line: &LineView, id: RowId) -> Result<Row> {
        let select = |columns, table, seq: i64| {
            sql!(
                format!("SELECT {columns} FROM {table} WHERE line = $1 AND seq = $2"),
                line.number,
                seq
            )
        };
        let row = match id {
            RowId::Usage(seq) => {
                (select(StoredUsage::COLUMNS, "usage", seq).optional(&self.db().readers).await?)
                    .and_then(|stored: StoredUsage| stored.into_row(&line.profile))
            }
            RowId::Entry(seq) => {
                (select(StoredEntry::COLUMNS, "entries", seq).optional(&self.db().readers).await?)
                    .and_then(|stored: StoredEntry| Row::of_entry(seq, stored.entry))
            }
        };
        row.ok_or(Error::NotFound("row"))
    }

    /// The line's disputes, open or decided, and what staff refunded without one: each with its
    /// row, the newest first.
    pub async fn disputes(&self, line: LineNumber) -> Result<Vec<(RowId, Case)>> {
        let cases = self.cases(line, u32::MAX).await?.into_iter();
        Ok(cases.filter_map(|case| Some((case.matter.row()?, case))).collect())
    }

    /// Each row can be disputed once.
    pub async fn dispute(
        &self,
        line: &LineView,
        identity: &Identity,
        id: RowId,
        text: &str,
    ) -> Result<Done> {
        let row = self.row(line, id).await?;
        line.dispute_until(&row).ok_or(Error::DisputeOver)?;
        let matter = Matter::Dispute {
            row: id,
            charge: row.charge,
            text: Error::unless_text("text", text, 2000)?,
        };
        self.hand_in(line.number, identity, matter, None).await
    }
}
