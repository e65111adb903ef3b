//! The door for payment providers' events. An event is only a reason to ask the provider.
//!
//! May use: `payments`, `state`.

mod stripe;

use crate::state::{AppState, Routes};

pub(crate) fn door(state: &AppState) -> Routes {
    if state.settings.stripe.is_some() && state.demo.is_none() {
        Routes::new().post("/webhooks/stripe", stripe::receive)
    } else {
        Routes::new()
    }
}
