//! What is stored of the types of `charging` and of this folder. The folders above keep the records
//! of their own types in a `records.rs`. `docs/stored-format.md` says how to change one.

mod case;
mod grant;
mod ledger;
mod line;
mod notice;
mod order;
mod profile;
mod settings;
mod usage;
