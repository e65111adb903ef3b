//! The only code that also runs in the browser.
//!
//! An island holds no translation and no rule: it fetches what the server has rendered.
//!
//! May use: nothing else in this crate.

mod live;
mod live_answer;
mod morph;

pub use live::Live;
pub use live_answer::LiveAnswer;

/// Prepares Leptos for hydrating islands.
#[cfg(feature = "hydrate")]
pub fn start() {
    leptos::mount::hydrate_islands();
}
