//! The files that the binary carries. Each has its content's hash in its address, so browsers may
//! keep it for ever.

use std::collections::HashMap;
use std::io::Write;
use std::sync::OnceLock;

use app::paths;
use app::{AssetUrls, IslandUrls};
use axum::body::Bytes;
use axum::extract::{Path, State};
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{IntoResponse, Response};
use flate2::{Compression, write::GzEncoder};
use serde_json::json;

use super::{WebState, headers, short_hash};
use crate::config::{Colour, Logo};

const STYLESHEET: &str = include_str!(concat!(env!("OUT_DIR"), "/style.css"));
const WASM: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/islands.wasm"));
const GLUE: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/islands.js"));
const BOOT: &[u8] = include_bytes!("../../../app/browser/boot.js");
const HISTORY: &[u8] = include_bytes!("../../../app/browser/history.js");
const FONT: &[u8] = include_bytes!("../../../style/fonts/figtree-latin.woff2");
const FONT_EXTENDED: &[u8] = include_bytes!("../../../style/fonts/figtree-latin-ext.woff2");
const ICON: &[u8] = include_bytes!("../../../style/icon.png");
const LOGO: &str = include_str!("../../../style/logo.svg");

#[derive(Debug, Default)]
pub(super) struct Assets(HashMap<String, Asset>);

#[derive(Debug)]
struct Asset {
    media_type: &'static str,
    plain: Bytes,
    /// Made once, on the first request. `None` where it would save nothing.
    gzipped: OnceLock<Option<Bytes>>,
}

impl Assets {
    pub fn new(name: &str, colour: Colour, logo: Option<&Logo>) -> (Self, AssetUrls) {
        let mut assets = Self::default();
        let font = assets.add("figtree", "woff2", FONT);
        let stylesheet = stylesheet().replace("fonts/figtree-latin.woff2", &font).replace(
            "fonts/figtree-latin-ext.woff2",
            &assets.add("figtree-ext", "woff2", FONT_EXTENDED),
        );
        let own_logo = match logo {
            Some(logo) => assets.add("logo", logo.extension, logo.content.clone()),
            None => assets.add("logo", "svg", LOGO.replace("currentColor", &colour.to_string())),
        };
        let icon = if own_logo.ends_with(".png") {
            own_logo.clone()
        } else {
            assets.add("icon", "png", ICON)
        };
        let urls = AssetUrls {
            stylesheet: assets.add(
                "style",
                "css",
                format!("{stylesheet}:root{{--brand:{colour}}}"),
            ),
            font,
            manifest: assets.add("app", "webmanifest", manifest(name, colour, &own_logo, &icon)),
            logo: own_logo,
            icon,
            islands: (!WASM.is_empty()).then(|| IslandUrls {
                boot: assets.add("boot", "js", BOOT),
                glue: assets.add("islands", "js", GLUE),
                wasm: assets.add("islands", "wasm", WASM),
            }),
        };
        assets.insert(paths::HISTORY_SCRIPT.into(), "js", HISTORY.into());
        (assets, urls)
    }

    /// Returns the file's address.
    fn add(&mut self, stem: &str, extension: &str, content: impl Into<Bytes>) -> String {
        let plain = content.into();
        let name = format!("{stem}.{}.{extension}", short_hash(&plain));
        let url = paths::ASSET.with(&name).into();
        self.insert(name, extension, plain);
        url
    }

    fn insert(&mut self, name: String, extension: &str, plain: Bytes) {
        let media_type = match extension {
            "css" => "text/css; charset=utf-8",
            "js" => "text/javascript; charset=utf-8",
            "png" => "image/png",
            "svg" => "image/svg+xml",
            "wasm" => "application/wasm",
            "webmanifest" => "application/manifest+json",
            "woff2" => "font/woff2",
            _ => "application/octet-stream",
        };
        self.0.insert(name, Asset { media_type, plain, gzipped: OnceLock::new() });
    }
}

fn stylesheet() -> &'static str {
    #[cfg(debug_assertions)]
    if let Some(from_checkout) = super::dev::stylesheet() {
        return from_checkout;
    }
    STYLESHEET
}

/// What a phone needs to install the portal on its home screen.
fn manifest(name: &str, colour: Colour, logo: &str, icon: &str) -> String {
    let home = paths::OVERVIEW.as_str();
    let icons = [json!({"src": icon, "sizes": "512x512"}), json!({"src": logo, "sizes": "any"})];
    json!({
        "id": home,
        "name": name,
        "start_url": home,
        "scope": home,
        "display": "standalone",
        "theme_color": colour.to_string(),
        "background_color": "#f5f4f0",
        "icons": icons,
    })
    .to_string()
}

impl Asset {
    fn gzipped(&self) -> Option<Bytes> {
        let compress = || {
            let mut encoder = GzEncoder::new(Vec::new(), Compression::best());
            encoder.write_all(&self.plain).ok()?;
            encoder.finish().ok().filter(|small| small.len() < self.plain.len()).map(Bytes::from)
        };
        self.gzipped.get_or_init(compress).clone()
    }
}

pub(super) async fn serve(
    State(state): State<WebState>,
    Path(name): Path<String>,
    request: HeaderMap,
) -> Response {
    let Some(asset) = state.assets.0.get(&name) else {
        return StatusCode::NOT_FOUND.into_response();
    };
    let headers = [
        (header::CONTENT_TYPE, asset.media_type),
        (header::CACHE_CONTROL, "public, max-age=31536000, immutable"),
        (header::VARY, "accept-encoding"),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
    ];
    let accepted = headers::accepts(&request, header::ACCEPT_ENCODING, "gzip");
    match accepted.then(|| asset.gzipped()).flatten() {
        Some(gzipped) => (headers, [(header::CONTENT_ENCODING, "gzip")], gzipped).into_response(),
        None => (headers, asset.plain.clone()).into_response(),
    }
}
