//! The tariff rules. Every expected figure is worked out from the terms, not read from the catalogue.

mod allowances;
mod business;
mod credit;
mod editing;
mod fair_use;
mod harness;
mod indexation;
mod numbers;
mod packages;
mod prices;
mod properties;
mod reasons;
mod records;
mod roaming;
mod services;
mod takeover;
mod zones;
