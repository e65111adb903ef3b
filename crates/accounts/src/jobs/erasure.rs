//! Removes a line and its holder from every table, so that the number can be given out again.

use charging::LineNumber;

use crate::Result;
use crate::db::{Bulk, Json, row, sql};
use crate::lines::UnitOfWork;
use crate::payments::FileContent;
use crate::store::StoredLine;

/// The tables whose rows go with their line. `lines` is first: only then do the triggers let the
/// books go. A test fails for a table with a `line` that is neither here nor cleared below.
const TABLES: &[&str] = &[
    "lines",
    "holders",
    "entries",
    "usage",
    "grants",
    "notices",
    "cases",
    "invoices",
    "invoice_payments",
    "operations",
    "sign_ins",
    "known_browsers",
    "codes",
    "links",
    "tokens",
    "documents",
    "outbox",
    "authorisations",
    "connections",
    "usage_reports",
    "payments",
    "auto_top_ups",
];

pub(super) async fn erase(work: &mut UnitOfWork<'_>, line: &StoredLine) -> Result<()> {
    let number = line.number;
    let count = "UPDATE counters SET value = value + (SELECT COUNT(*) FROM invoices WHERE line = $1) \
                 WHERE name = 'purged-invoices'";
    let switched_to_it = "DELETE FROM sign_ins WHERE line IN (SELECT holder FROM links WHERE line = $1) AND data LIKE $2";
    let mut statements = vec![
        sql!(count, number),
        sql!(switched_to_it, number, format!("%\"{number}\"%")),
        sql!("DELETE FROM links WHERE holder = $1", number),
        sql!("DELETE FROM attempts WHERE subject LIKE $1", format!("% {number}")),
        // The voucher stays, as used.
        sql!("UPDATE vouchers SET line = NULL WHERE line = $1", number),
    ];
    let delete = |table| sql!(format!("DELETE FROM {table} WHERE line = $1"), number);
    statements.extend(TABLES.iter().map(delete));
    statements.push(sql!(
        "DELETE FROM companies WHERE id = $1 AND NOT EXISTS (SELECT 1 FROM lines WHERE company = $1)",
        line.company,
    ));
    for statement in statements {
        statement.execute(&mut *work.tx).await?;
    }
    erase_transfers(work, number).await?;
    erase_from_staff_log(work, number).await
}

/// A bank file keeps the other lines' transfers, and goes with its last.
async fn erase_transfers(work: &mut UnitOfWork<'_>, line: LineNumber) -> Result<()> {
    let lock = work.accounts.db().for_update();
    let files = format!("SELECT id, content FROM payout_files WHERE content LIKE $1{lock}");
    let files: Vec<(i64, Json<FileContent>)> =
        sql!(files, format!("%{line}%")).all(&mut *work.tx).await?;
    for (id, Json(mut file)) in files {
        file.transfers.retain(|transfer| transfer.line != line);
        let change = if file.transfers.is_empty() {
            sql!("DELETE FROM payout_files WHERE id = $1", id)
        } else {
            sql!("UPDATE payout_files SET content = $2 WHERE id = $1", id, Json(&file))
        };
        change.execute(&mut *work.tx).await?;
    }
    Ok(())
}

/// The log is a record of staff, so it keeps who did what kind of thing and when: an entry's first
/// word. The number goes, and so do amounts and typed reasons.
async fn erase_from_staff_log(work: &mut UnitOfWork<'_>, line: LineNumber) -> Result<()> {
    let entries: Vec<(i64, String)> =
        sql!("SELECT id, action FROM staff_log WHERE line = $1", line).all(&mut *work.tx).await?;
    let kinds = Bulk::new(
        "UPDATE staff_log SET line = NULL, action = v.column2 FROM (VALUES",
        ") AS v WHERE staff_log.id = v.column1",
    );
    let rows = entries
        .iter()
        .map(|(id, action)| row![*id, action.split([' ', '\n']).next().unwrap_or_default()]);
    work.write(kinds.with(rows)).await
}
