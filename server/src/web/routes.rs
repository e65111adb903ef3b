use axum::Router;
use axum::handler::Handler;
use axum::http::Method;
use axum::routing::{get, post};

use super::WebState;

/// A router that remembers its routes, so that a test can walk all of them.
#[derive(Debug, Default)]
pub(super) struct Routes {
    pub router: Router<WebState>,
    pub list: Vec<(Method, &'static str)>,
}

impl Routes {
    pub fn get<T: 'static>(
        mut self,
        path: &'static str,
        handler: impl Handler<T, WebState>,
    ) -> Self {
        self.list.push((Method::GET, path));
        Self { router: self.router.route(path, get(handler)), ..self }
    }

    pub fn post<T: 'static>(
        mut self,
        path: &'static str,
        handler: impl Handler<T, WebState>,
    ) -> Self {
        self.list.push((Method::POST, path));
        Self { router: self.router.route(path, post(handler)), ..self }
    }

    pub fn merge(mut self, other: Self) -> Self {
        self.list.extend(other.list);
        Self { router: self.router.merge(other.router), ..self }
    }
}
