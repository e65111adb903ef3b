//! The server's side of `scripts/dev`, which starts the demo again after each change: styles and
//! translations come from the checkout, and open pages reload.
//!
//! Only a debug build has this module, and only `takt demo` calls it.

use std::path::PathBuf;
use std::process;
use std::sync::OnceLock;

use anyhow::{Context, Result};
use axum::body::{Body, to_bytes};
use axum::extract::Request;
use axum::http::{StatusCode, header};
use axum::middleware::{self, Next};
use axum::response::{IntoResponse, Response};

use super::{WebState, headers, stylesheet};
use crate::state::Routes;

const CHECKOUT: &str = "TAKT_DEV_CHECKOUT";
const RELOAD_SCRIPT: &str = include_str!("dev.js");

/// Set if, and only if, this process runs under `scripts/dev`.
static STYLESHEET: OnceLock<String> = OnceLock::new();

/// Does nothing unless `TAKT_DEV_CHECKOUT` names a checkout. Call it before the first translation.
pub fn read_checkout() -> Result<()> {
    let Some(root) = std::env::var_os(CHECKOUT).map(PathBuf::from) else { return Ok(()) };
    let css = stylesheet::join(&root.join("style"), Ok)?;
    STYLESHEET.get_or_init(|| css);
    words::read_locales(&root.join("crates/words/locales")).context("the translations have a fault")
}

pub(super) fn stylesheet() -> Option<&'static str> {
    STYLESHEET.get().map(String::as_str)
}

pub(super) fn with_reload(mut routes: Routes<WebState>) -> Routes<WebState> {
    if STYLESHEET.get().is_none() {
        return routes;
    }
    let script = async || ([(header::CONTENT_TYPE, "text/javascript")], RELOAD_SCRIPT);
    routes.router = routes.router.layer(middleware::from_fn(add_reload_script));
    routes.get("/dev/reload.js", script).get("/dev/process", async || process::id().to_string())
}

async fn add_reload_script(mut request: Request, next: Next) -> Response {
    // A compressed page could not be added to.
    request.headers_mut().remove(header::ACCEPT_ENCODING);
    let response = next.run(request).await;
    let media_type = headers::text(response.headers(), header::CONTENT_TYPE).unwrap_or_default();
    if !media_type.starts_with("text/html") {
        return response;
    }
    let (mut parts, body) = response.into_parts();
    let Ok(html) = to_bytes(body, usize::MAX).await else {
        return StatusCode::INTERNAL_SERVER_ERROR.into_response();
    };
    let process = process::id();
    let script =
        format!(r#"<script defer src="/dev/reload.js" data-process="{process}"></script></head>"#);
    parts.headers.remove(header::CONTENT_LENGTH);
    let html = String::from_utf8_lossy(&html).replacen("</head>", &script, 1);
    Response::from_parts(parts, Body::from(html))
}
