//! The self-care portal of a small mobile operator, with its charging engine.
//!
//! Requests come in through four doors: `web`, `api`, `webhooks` and `network`. No door uses
//! another, and what the HTTP doors share is in `state`. Each folder's `mod.rs` says what it may use.

// Pages are rendered here, and without `erase_components` their types nest deeply.
#![recursion_limit = "512"]

mod api;
pub mod cli;
pub mod config;
pub mod connections;
pub mod demo;
mod deprecated;
mod formats;
mod monitoring;
mod network;
pub mod payments;
pub mod router;
mod scenario;
pub mod state;
pub mod web;
mod webhooks;
mod workers;
