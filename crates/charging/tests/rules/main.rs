//! The tariff rules. Every expected figure is worked out from the terms, not read from the catalogue.

mod allowances;
mod credit;
mod fair_use;
mod harness;
mod numbers;
mod packages;
mod prices;
mod roaming;
mod services;
mod zones;
