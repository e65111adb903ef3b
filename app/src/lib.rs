//! The portal's pages and islands.
//!
//! A page is a function from data to a view. It loads nothing and holds no price and no rule.

// Without `erase_components`, a page's type nests as deep as its markup.
#![recursion_limit = "512"]
// `#[server]` expands to a `cfg` for a target that this compiler does not know.
#![cfg_attr(feature = "ssr", allow(unexpected_cfgs))]

pub mod islands;
mod tone;
pub mod ui;

#[cfg(feature = "ssr")]
mod deprecated;
#[cfg(feature = "ssr")]
mod frame;
#[cfg(feature = "ssr")]
pub mod pages;
#[cfg(feature = "ssr")]
pub mod paths;
#[cfg(feature = "ssr")]
mod text;

#[cfg(feature = "ssr")]
#[allow(deprecated)]
pub use deprecated::Identity;
#[cfg(feature = "ssr")]
pub use frame::{
    Area, AssetUrls, CurrentLine, FormState, Frame, IslandUrls, Menu, Message, Operator, Rendered,
    Sends, Site,
};
#[cfg(feature = "ssr")]
pub use leptos::{IntoView, prelude::IntoAny};
