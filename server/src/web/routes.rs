use axum::Router;
use axum::handler::Handler;
use axum::http::Method;
use axum::routing::{get, post};

use super::WebState;

/// A router that remembers its routes, so that a test can walk all of them.
#[derive(Debug, Default)]
pub(crate) struct Routes {
    pub router: Router<WebState>,
    pub list: Vec<(Method, &'static str)>,
    pub uploads: Vec<&'static str>,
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

    /// A `POST` that also takes a signed-in customer's `<Form multipart=true>`, with one file.
    pub fn upload<T: 'static>(
        mut self,
        path: &'static str,
        handler: impl Handler<T, WebState>,
    ) -> Self {
        self.uploads.push(path);
        self.post(path, handler)
    }

    pub fn merge(mut self, other: Self) -> Self {
        self.list.extend(other.list);
        self.uploads.extend(other.uploads);
        Self { router: self.router.merge(other.router), ..self }
    }
}
