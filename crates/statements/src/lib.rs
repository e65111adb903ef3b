//! Itemised statements, invoices and receipts as CSV and PDF.
//!
//! What may be shown is decided before: a [`Statement`](charging::statement::Statement) holds no
//! hidden record and no hidden digit.

mod invoice;
mod print;
mod receipt;
mod spreadsheet;
mod statement;
mod summary;
mod wording;

use charging::Catalogue;
use words::Language;

pub use invoice::invoice_pdf;
pub use receipt::{PaymentReceipt, receipt_pdf};
pub use spreadsheet::{csv, csv_with_refunds};
pub use statement::{pdf, pdf_with_refunds};

/// The operator whose document it is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Issuer {
    pub name: String,
    /// Where a customer can write to: a postal or mail address.
    pub contact: String,
    /// Red, green and blue.
    pub accent: [u8; 3],
}

/// What a document needs beside its content.
#[derive(Clone, Copy, Debug)]
pub struct Setting<'a> {
    pub catalogue: &'a Catalogue,
    pub language: Language,
    pub issuer: &'a Issuer,
}

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("the CSV could not be written: {0}")]
    Csv(#[from] csv::Error),
    #[error("the PDF could not be written: {0}")]
    Pdf(String),
}
