//! The answers to a request: a page, part of one, or a redirect with a message.

use std::sync::Arc;

use accounts::Role;
use app::paths::{self, Link, Path};
use app::ui::Tone;
use app::{Area, CurrentLine, Frame, IntoView, Menu, Message};
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{Html, IntoResponse, Redirect, Response};

use super::jar::Name;
use super::{RequestContext, csrf, headers, short_hash, staff};

impl RequestContext {
    pub fn page<V: IntoView>(&self, page: impl FnOnce() -> V) -> Response {
        let message = self
            .jar
            .take(Name::Message)
            .and_then(|cookie| serde_json::from_slice(&hex::decode(cookie).ok()?).ok());
        let csrf =
            csrf::token(&self.csrf_secret(), self.accounts.entropy().bytes(), self.shown_line());
        let status = if self.form.errors.is_empty() {
            StatusCode::OK
        } else {
            StatusCode::UNPROCESSABLE_ENTITY
        };
        (status, Html(Frame { message, csrf, ..self.frame() }.page(page))).into_response()
    }

    /// Builds what an island shows, in this request's language.
    pub fn model<M>(&self, build: impl FnOnce() -> M) -> M {
        self.frame().enter(build)
    }

    /// Part of a page, or `304 Not Modified` if the client has that already. Holds no forms.
    pub fn fragment<V: IntoView>(&self, request: &HeaderMap, view: impl FnOnce() -> V) -> Response {
        let html = self.frame().fragment(view);
        // Weak, since compression changes the bytes.
        let etag = format!("W/\"{}\"", short_hash(html.as_bytes()));
        let unchanged = headers::text(request, header::IF_NONE_MATCH) == Some(&etag);
        let etag = [(header::ETAG, etag)];
        if unchanged {
            (StatusCode::NOT_MODIFIED, etag).into_response()
        } else {
            (etag, Html(html)).into_response()
        }
    }

    /// Ends a form that succeeded. The page at `to` shows `message`.
    pub fn done(&self, to: impl Into<String>, message: impl Into<String>) -> Response {
        self.redirect(to, Tone::Good, message)
    }

    pub fn redirect(
        &self,
        to: impl Into<String>,
        tone: Tone,
        message: impl Into<String>,
    ) -> Response {
        if let Ok(json) = serde_json::to_vec(&Message { tone, text: message.into() }) {
            self.jar.set(Name::Message, hex::encode(json));
        }
        see_other(to)
    }

    fn frame(&self) -> Frame {
        Frame {
            site: Arc::clone(&self.site),
            language: self.language,
            address: self.address.clone(),
            csrf: String::new(),
            area: match staff::is_at_desk(&self.address) {
                true => Area::Desk(self.staff.as_ref().map(|staff| staff.name.clone())),
                false => Area::Portal,
            },
            customer: self.signed_in.as_ref().map(|line| CurrentLine {
                name: line.profile.name.clone(),
                number: line.number.national(),
                is_own: matches!(self.access, Some((_, Role::Own))),
                menu: Menu {
                    prepaid: line.status.credit.is_some() && line.status.deactivation.is_none(),
                    manager: (self.access.as_ref())
                        .is_some_and(|(holder, _)| holder.managed_company().is_some()),
                    unread: line.unread_notices(),
                },
            }),
            message: None,
            form: self.form.clone(),
        }
    }
}

pub(super) fn see_other(to: impl Into<String>) -> Response {
    Redirect::to(&to.into()).into_response()
}

/// A page that leads on to `next` when it is done.
pub(super) fn with_next(page: Path, next: &str) -> Link {
    if next == paths::OVERVIEW.as_str() { page.link() } else { page.query("next", next) }
}
