//! The pages, in a module for each area of the portal. A page is a function from data to a view.
//!
//! May use: `frame`, `islands`, `paths`, `text`, `ui`.

pub mod company;
pub mod confirm_identity;
pub mod demo;
mod due;
pub mod error;
pub mod legal;
pub mod lines;
pub mod messages;
pub mod more;
pub mod overview;
pub mod packages;
pub mod prices;
pub mod services;
pub mod settings;
pub mod sign_in;
pub mod staff;
pub mod statements;
pub mod top_up;
pub mod travel;
pub mod usage;

/// What every page uses.
mod prelude {
    pub use leptos::prelude::*;

    pub use crate::paths;
    pub(crate) use crate::text::{self, t};
    pub use crate::ui::*;
}
