//! Itemised statements and invoices as CSV and PDF.
//!
//! What may be shown is decided before: a [`Statement`](charging::statement::Statement) holds no
//! hidden record and no hidden digit.

mod spreadsheet;
mod wording;

use charging::Catalogue;
use words::Language;

pub use spreadsheet::csv;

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

pub fn pdf(_: &charging::statement::Statement, _: &Setting<'_>) -> Result<Vec<u8>, Error> {
    Err(Error::Pdf("PDFs are not built yet".into()))
}

pub fn invoice_pdf(
    _: &charging::IssuedInvoice,
    _paid: Option<charging::Instant>,
    _: &Setting<'_>,
) -> Result<Vec<u8>, Error> {
    Err(Error::Pdf("PDFs are not built yet".into()))
}
