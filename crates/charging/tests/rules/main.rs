//! The tariff rules. Every expected figure is worked out from the terms, not read from the catalogue.

mod advice;
mod allowances;
mod authorisation;
mod breakdown;
mod business;
mod concerns;
mod credit;
mod editing;
mod estimates;
mod fair_use;
mod harness;
mod indexation;
mod money;
mod numbers;
mod packages;
mod prices;
mod properties;
mod reasons;
mod records;
mod roaming;
mod service_descriptions;
mod services;
mod takeover;
mod undoing;
mod zones;
