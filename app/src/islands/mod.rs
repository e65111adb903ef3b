//! The parts of pages that also run in the browser, and the server functions that feed them.
//!
//! An island holds no translation and no rule. It keeps a [`model`] of finished texts in a signal,
//! and draws it with the components that the server uses for the first view.
//!
//! May use: `ui`.

mod answer;
#[cfg(feature = "ssr")]
mod backend;
mod changes;
mod encoding;
mod error;
pub mod model;
mod overview;
mod questions;
mod render;
mod task;

pub use answer::{AskPrice, AskTravel, LiveAnswer, Topic};
#[cfg(feature = "ssr")]
pub use backend::Backend;
pub use error::CallError;
pub use overview::{LiveFigures, LoadFigures};
#[cfg(feature = "ssr")]
pub(crate) use questions::PRESETS;
pub use questions::{PriceQuestion, TravelQuestion};

/// Prepares Leptos for hydrating islands.
#[cfg(feature = "hydrate")]
pub fn start() {
    leptos::mount::hydrate_islands();
}
