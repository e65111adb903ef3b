//! Finds the rows that this build cannot read, in the tables that the audit does not recompute.

use charging::catalogue::PriceHistory;
use charging::{IndexValues, LineNumber, Notice, Receipt, Request};

use super::audit::Finding;
use crate::auth::Scope;
use crate::db::json::HasRecord;
use crate::db::{Fallible, Json, Sql, Transaction, sql};
use crate::messaging::Stored;
use crate::payments::{AutoTopUp, FileContent, PaymentState};
use crate::store::{CaseKind, LastUse, PRICES, PRICES_USED, Profile, Seller};
use crate::usage::ConnectionsWithId;
use crate::{Error, Result};

pub(super) async fn find(tx: &mut Transaction) -> Result<Vec<Finding>> {
    let mut scan = Scan { tx, findings: Vec::new() };
    scan.of_lines::<Profile>("holders", "profile").await?;
    scan.of_lines::<Notice>("notices", "notice").await?;
    scan.of_lines::<CaseKind>("cases", "matter").await?;
    scan.of_lines::<Receipt>("cases", "receipt").await?;
    scan.of_lines::<Receipt>("operations", "receipt").await?;
    scan.of_lines::<Vec<Scope>>("tokens", "scopes").await?;
    scan.of_lines::<Stored>("outbox", "message").await?;
    scan.of_lines::<Request>("authorisations", "request").await?;
    scan.of_lines::<ConnectionsWithId>("connections", "progress").await?;
    scan.of_lines::<PaymentState>("payments", "state").await?;
    scan.of_lines::<AutoTopUp>("auto_top_ups", "state").await?;
    scan.rows::<FileContent>(
        "payout_files",
        sql!("SELECT CAST(NULL AS BIGINT), content FROM payout_files"),
    )
    .await?;
    scan.setting::<Seller>("seller").await?;
    scan.setting::<IndexValues>("index").await?;
    scan.setting::<bool>("demo").await?;
    scan.setting::<PriceHistory>(PRICES).await?;
    scan.setting::<LastUse>(PRICES_USED).await?;
    Ok(scan.findings)
}

struct Scan<'a> {
    tx: &'a mut Transaction,
    findings: Vec<Finding>,
}

impl Scan<'_> {
    async fn of_lines<T: HasRecord>(&mut self, table: &str, column: &str) -> Result<()> {
        self.rows::<T>(table, sql!(format!("SELECT line AS owner, {column} FROM {table}"))).await
    }

    async fn setting<T: HasRecord>(&mut self, name: &str) -> Result<()> {
        let query = sql!("SELECT CAST(NULL AS BIGINT), value FROM settings WHERE name = $1", name);
        self.rows::<T>(&format!("the setting {name}"), query).await
    }

    /// `query` selects a line or null, and the JSON.
    async fn rows<T: HasRecord>(&mut self, place: &str, query: Sql) -> Result<()> {
        let check = |(line, Fallible(read)): (Option<LineNumber>, Fallible<Json<T>>)| {
            let finding = |error: Error| Finding { line, message: format!("in {place}, {error}") };
            self.findings.extend(read.err().map(finding));
        };
        query.each(self.tx, check).await
    }
}
