//! A line's invoices, and their payment.

use charging::{IssuedInvoice, LineNumber, Timestamp};

use crate::db::{Json, sql};
use crate::lines::UnitOfWork;
use crate::store::Accounts;
use crate::{Result, lines};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StoredInvoice {
    pub issued: IssuedInvoice,
    pub paid: Option<Timestamp>,
}

impl StoredInvoice {
    /// One that credit has covered is never paid, and never open.
    pub fn is_open(&self) -> bool {
        self.paid.is_none() && self.issued.invoice.payable().is_positive()
    }
}

/// The oldest first.
pub async fn invoices(accounts: &Accounts, line: LineNumber) -> Result<Vec<StoredInvoice>> {
    lines::line(accounts, line).await?;
    let query = "SELECT document, paid FROM invoices LEFT JOIN invoice_payments USING (line, number) \
                 WHERE line = $1 ORDER BY number";
    let rows = sql!(query, line).all(&accounts.db().readers).await?;
    Ok(rows.into_iter().map(|(Json(issued), paid)| StoredInvoice { issued, paid }).collect())
}

/// Books an invoice's payment. A second call changes nothing.
pub async fn mark_paid(accounts: &Accounts, number: LineNumber, invoice: i64) -> Result<()> {
    let mut work = UnitOfWork::begin(accounts).await?;
    let mut line = work.lock(number).await?;
    if !work.settle_invoice(&mut line, invoice).await? {
        return Ok(());
    }
    work.save(line)?;
    work.commit().await
}
