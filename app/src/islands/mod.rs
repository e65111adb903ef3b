//! The only code that also runs in the browser.
//!
//! An island holds no translation and no rule: it fetches what the server has rendered.

mod live;
mod morph;

pub use live::Live;

/// Prepares Leptos for hydrating islands.
#[cfg(feature = "hydrate")]
pub fn start() {
    leptos::mount::hydrate_islands();
}
