//! The self-care portal of a small mobile operator, with its charging engine.

pub mod cli;
pub mod demo;
mod report;
mod scenario;
mod workers;
