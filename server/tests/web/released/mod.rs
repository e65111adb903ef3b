//! The two promises: what a release stored opens whole, and what it offered is still there.

mod databases;
mod interface;
