//! The `takt` binary, as an operator runs it.

#![allow(clippy::unwrap_used, reason = "a test stops at what it does not expect")]

mod catalogue;
mod company;
mod crashes;
mod delivery;
mod dev;
mod documents;
mod events;
mod feeds;
mod import;
mod operator;
mod radius;
mod released;
mod running;
mod server;
mod servers;
mod simulate;
mod staff;
mod takt;
mod tokens;
