//! Documents are made from what the real engine rated, and read back as a customer's programs would.

mod invoices;
mod sample;
mod spreadsheets;
mod statements;
