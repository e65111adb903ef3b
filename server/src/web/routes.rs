use app::paths::{Parameters, Path};
use axum::handler::Handler;

use super::WebState;
use crate::state;

/// The routes of pages.
#[derive(Debug)]
pub(super) struct Routes {
    pub all: state::Routes<WebState>,
    pub special: Vec<(&'static str, Special)>,
}

/// A `POST` that is no plain form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Special {
    Upload,
    ServerFunction,
}

impl Default for Routes {
    fn default() -> Self {
        Self { all: state::Routes::new(), special: Vec::new() }
    }
}

impl Routes {
    pub fn get<T: 'static>(
        self,
        path: Path<impl Parameters>,
        handler: impl Handler<T, WebState>,
    ) -> Self {
        Self { all: self.all.get(path.pattern(), handler), ..self }
    }

    pub fn post<T: 'static>(
        self,
        path: Path<impl Parameters>,
        handler: impl Handler<T, WebState>,
    ) -> Self {
        Self { all: self.all.post(path.pattern(), handler), ..self }
    }

    /// A `POST` that also takes a signed-in customer's `<Form multipart=true>`, with one file.
    pub fn upload<T: 'static>(
        mut self,
        path: Path<impl Parameters>,
        handler: impl Handler<T, WebState>,
    ) -> Self {
        self.special.push((path.pattern(), Special::Upload));
        self.post(path, handler)
    }

    /// A `POST` from an island. Its handler gets the body, and the island gets errors as JSON.
    pub fn server_function<T: 'static>(
        mut self,
        path: &'static str,
        handler: impl Handler<T, WebState>,
    ) -> Self {
        self.special.push((path, Special::ServerFunction));
        Self { all: self.all.post(path, handler), ..self }
    }

    pub fn merge(mut self, other: Self) -> Self {
        self.special.extend(other.special);
        Self { all: self.all.merge(other.all), ..self }
    }
}
