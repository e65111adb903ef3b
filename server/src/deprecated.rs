//! Released names that have a new one.

use accounts::Accounts;
use axum::Router;
use axum::http::Method;

use crate::config::Config;
use crate::demo::Demo;
use crate::payments::Payments;
use crate::state::{self, AppState};
use crate::web::WebState;

#[deprecated = "use `takt::router::build`"]
pub fn router(state: WebState) -> Router {
    crate::router::build(AppState::clone(&state))
}

#[deprecated = "use `takt::router::routes`"]
pub fn routes(state: &WebState) -> Vec<(Method, &'static str)> {
    crate::router::routes(state)
}

impl WebState {
    #[deprecated = "use `takt::state::AppState::new`"]
    pub fn new(accounts: Accounts, settings: Config, demo: Option<Demo>) -> anyhow::Result<Self> {
        AppState::new(accounts, settings, demo).map(Self::from)
    }
}

impl Payments {
    #[deprecated = "use the `payments` of a `takt::state::AppState`"]
    pub fn new(
        accounts: &Accounts,
        config: &Config,
        demo: Option<&Demo>,
    ) -> anyhow::Result<Option<Self>> {
        state::payments(accounts, config, demo)
    }
}
