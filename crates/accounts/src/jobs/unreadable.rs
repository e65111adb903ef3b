//! Finds the rows that this build cannot read, in the tables that the audit does not recompute.

use charging::{IndexValues, LineNumber, Notice, Receipt, Request};

use super::audit::Finding;
use crate::auth::Scope;
use crate::db::json::HasRecord;
use crate::db::{Fallible, Json, Transaction, sql};
use crate::messaging::Stored;
use crate::payments::{AutoTopUp, FileContent, PaymentState};
use crate::store::{CaseKind, Profile, Seller};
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
    scan.shared::<FileContent>("payout_files", "content").await?;
    scan.shared::<Seller>("settings WHERE name = 'seller'", "value").await?;
    scan.shared::<IndexValues>("settings WHERE name = 'index'", "value").await?;
    scan.shared::<bool>("settings WHERE name = 'demo'", "value").await?;
    Ok(scan.findings)
}

struct Scan<'a> {
    tx: &'a mut Transaction,
    findings: Vec<Finding>,
}

impl Scan<'_> {
    async fn of_lines<T: HasRecord>(&mut self, rows: &str, column: &str) -> Result<()> {
        self.scan::<T>("line", rows, column).await
    }

    async fn shared<T: HasRecord>(&mut self, rows: &str, column: &str) -> Result<()> {
        self.scan::<T>("CAST(NULL AS BIGINT)", rows, column).await
    }

    async fn scan<T: HasRecord>(&mut self, line: &str, rows: &str, column: &str) -> Result<()> {
        let check = |(line, Fallible(read)): (Option<LineNumber>, Fallible<Json<T>>)| {
            let finding = |error: Error| Finding { line, message: format!("in {rows}, {error}") };
            self.findings.extend(read.err().map(finding));
        };
        sql!(format!("SELECT {line} AS owner, {column} FROM {rows}")).each(self.tx, check).await
    }
}
