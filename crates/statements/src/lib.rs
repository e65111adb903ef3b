//! Itemised statements and invoices as CSV and PDF.
