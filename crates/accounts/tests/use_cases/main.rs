//! The use cases, each on SQLite and on PostgreSQL.

#![allow(clippy::unwrap_used, reason = "a test stops at what it does not expect")]

mod access;
mod audit;
mod authorisations;
mod batches;
mod connections;
mod desk;
mod erasure;
mod fee_links;
mod invoices;
mod lost_phones;
mod open_orders;
mod orders;
mod outbox;
mod payments;
mod price_edits;
mod repayments;
mod retention;
mod secrets;
mod services;
mod simulation;
mod statements;
mod stored_format;
mod sweep;
mod usage;
mod world;
