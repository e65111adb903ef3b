//! The self-care portal of a small mobile operator, with its charging engine.

// Pages are rendered here, and without `erase_components` their types nest deeply.
#![recursion_limit = "512"]

mod api;
pub mod cli;
pub mod config;
mod delivery;
pub mod demo;
mod intake;
mod logs;
mod messages;
mod monitoring;
pub mod payments;
mod payouts;
mod radius;
mod report;
mod scenario;
pub mod web;
mod workers;
