//! The portal, over real HTTP.

// Helpers outside `#[test]` functions fail by panicking too.
#![allow(clippy::unwrap_used)]

mod api;
mod assets;
mod channels;
mod codes;
mod events;
mod guards;
mod legal;
mod lines;
mod lost_phone;
mod messages;
mod once;
mod order_states;
mod orders;
mod overview;
mod packages;
mod payments;
mod prices;
mod released;
mod roles;
mod server_functions;
mod services;
mod settings;
mod sign_in;
mod staff;
mod statements;
mod test_app;
mod top_up;
mod travel;
mod uploads;
mod usage;
