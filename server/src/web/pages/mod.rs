//! The handlers of the pages: a module for each area, which lists its own routes.

mod company;
mod confirm_identity;
mod demo;
mod legal;
mod lines;
mod messages;
mod overview;
mod packages;
mod prices;
mod server_functions;
mod services;
mod settings;
mod sign_in;
mod staff;
mod statements;
mod top_up;
mod travel;
mod usage;

use super::{Routes, WebState};

pub(super) fn routes(state: &WebState) -> Routes {
    let routes = Routes::default()
        .merge(legal::routes())
        .merge(company::routes())
        .merge(confirm_identity::routes())
        .merge(lines::routes())
        .merge(settings::routes())
        .merge(messages::routes())
        .merge(overview::routes())
        .merge(usage::routes())
        .merge(packages::routes())
        .merge(prices::routes())
        .merge(travel::routes())
        .merge(server_functions::routes())
        .merge(services::routes())
        .merge(sign_in::routes())
        .merge(staff::routes())
        .merge(statements::routes())
        .merge(top_up::routes(state));
    if state.demo.is_some() { routes.merge(demo::routes()) } else { routes }
}
