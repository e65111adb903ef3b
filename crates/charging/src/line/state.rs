//! A [`Line`](super::Line) taken apart, for the code that stores it and for nothing else. A line
//! hands out none of these to change, so every change still goes through the rules.

pub use super::LineParts;
pub use super::add_ons::Booking as AddOnBooking;
pub use super::authorisation::Reservation;
pub use super::contract::{Beginning, Contract};
pub use super::fair_use::{Day, Watch};
pub use super::inactivity::Idle;
pub use super::indexation::Indexation;
pub use super::options::Booking as OptionBooking;
pub use super::packages::{Booking as PackageBooking, Phase, Then};
pub use super::services::{Deposit, Services};
pub use super::spending::Spending;
pub use crate::credit::Lot;
pub use crate::timeline::Timeline;

/// Declares `Line` as it is written, and `LineParts` with the same fields in public.
macro_rules! with_parts {
    ($(#[$meta:meta])* pub struct Line {
        $($(#[$field_meta:meta])* $visibility:vis $field:ident: $type:ty,)*
    }) => {
        $(#[$meta])*
        pub struct Line {
            $($(#[$field_meta])* $visibility $field: $type,)*
        }

        #[derive(Debug)]
        pub struct LineParts {
            $(pub $field: $type,)*
        }

        impl From<Line> for LineParts {
            fn from(Line { $($field),* }: Line) -> Self {
                Self { $($field),* }
            }
        }

        impl From<LineParts> for Line {
            fn from(LineParts { $($field),* }: LineParts) -> Self {
                Self { $($field),* }
            }
        }
    };
}
pub(super) use with_parts;
