//! Invoices get their numbers and addresses here, and never change afterwards.

use std::collections::HashMap;

use charging::{Command, Invoice, IssuedInvoice, LineNumber, Party, calendar};
use chrono::Days;

use super::unit_of_work::UnitOfWork;
use crate::db::{Bulk, Json, row, sql};
use crate::store::{Profile, Seller, StoredLine, setting};
use crate::{Error, Result};

impl UnitOfWork<'_> {
    pub(crate) async fn issue(&mut self, invoices: Vec<(LineNumber, Invoice)>) -> Result<()> {
        if invoices.is_empty() {
            return Ok(());
        }
        let seller: Seller = setting(&mut *self.tx, "seller").await?.unwrap_or_default();
        let buyers = self.buyers(invoices.iter().map(|(line, _)| *line).collect()).await?;
        let take =
            "UPDATE counters SET value = value + $1 WHERE name = 'invoice' RETURNING value - $1";
        let taken: i64 = sql!(take, invoices.len() as u64).one(&mut *self.tx).await?;

        let mut rows =
            Bulk::insert("INSERT INTO invoices (line, number, payable, document) VALUES");
        for (number, (line, invoice)) in (taken + 1..).zip(invoices) {
            let issued = IssuedInvoice {
                number,
                line,
                seller: seller.party.clone(),
                buyer: buyers.get(&line).cloned().unwrap_or_default(),
                iban: seller.iban.clone(),
                due: calendar::date_of(invoice.issued) + Days::new(seller.days_to_pay.into()),
                invoice,
            };
            rows.push(row![line, number, issued.invoice.payable(), Json(&issued)]);
        }
        self.write(rows).await
    }

    /// Books an invoice as paid, or a credit note as sent. Says whether it was not so before.
    pub(crate) async fn settle_invoice(
        &mut self,
        line: &mut StoredLine,
        invoice: i64,
    ) -> Result<bool> {
        let payable = sql!(
            "SELECT payable FROM invoices WHERE line = $1 AND number = $2",
            line.number,
            invoice
        );
        let amount = payable.optional(&mut *self.tx).await?.ok_or(Error::NotFound("invoice"))?;
        let mark = "INSERT INTO invoice_payments (line, number, paid) VALUES ($1, $2, $3) ON CONFLICT DO NOTHING";
        if sql!(mark, line.number, invoice, self.accounts.now()).execute(&mut *self.tx).await? == 0
        {
            return Ok(false);
        }
        self.apply(line, &Command::InvoicePaid { amount }, None).map(|_| true)
    }

    /// Each line's company, or else its holder.
    async fn buyers(&mut self, lines: Vec<LineNumber>) -> Result<HashMap<LineNumber, Party>> {
        let query = Bulk::new(
            "SELECT line, profile, c.name, c.address, c.vat_id FROM lines JOIN holders USING (line) \
             LEFT JOIN companies c ON c.id = company WHERE line IN (",
            ")",
        );
        type Found = (LineNumber, Json<Profile>, Option<String>, Option<String>, Option<String>);
        let rows: Vec<Found> =
            self.select(query.with(lines.into_iter().map(|line| row![line]))).await?;
        let buyer = |(line, Json(profile), company, address, vat_id): Found| {
            let name = company.or(profile.name).unwrap_or_else(|| line.national());
            (line, Party { name, address: address.unwrap_or_default(), vat_id })
        };
        Ok(rows.into_iter().map(buyer).collect())
    }
}
