use app::paths::{Parameters, Path};
use axum::handler::Handler;

use super::WebState;
use crate::state;

/// The routes of pages.
#[derive(Debug)]
pub(super) struct Routes {
    pub all: state::Routes<WebState>,
    /// Those that take a file.
    pub uploads: Vec<&'static str>,
}

impl Default for Routes {
    fn default() -> Self {
        Self { all: state::Routes::new(), uploads: Vec::new() }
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
        self.uploads.push(path.pattern());
        self.post(path, handler)
    }

    pub fn merge(mut self, other: Self) -> Self {
        self.uploads.extend(other.uploads);
        Self { all: self.all.merge(other.all), ..self }
    }
}
