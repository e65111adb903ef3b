//! The islands of `app`, linked as a WebAssembly module.
#![cfg(feature = "hydrate")]

/// Prepares Leptos. `boot.js` calls this once, and then each island's own export.
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn hydrate() {
    app::islands::start();
}
