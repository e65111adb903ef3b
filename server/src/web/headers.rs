//! Headers that every page carries, and reading those that browsers send.

use std::cmp::Reverse;

use axum::http::{HeaderMap, HeaderName, HeaderValue, header};

/// No inline script or style, and nothing from elsewhere. Islands need `wasm-unsafe-eval`.
const CONTENT_SECURITY_POLICY: &str = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; \
    style-src 'self'; img-src 'self'; font-src 'self'; connect-src 'self'; manifest-src 'self'; \
    form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

pub(super) fn protect(headers: &mut HeaderMap, https: bool) {
    let mut set = |name, value| headers.insert(name, HeaderValue::from_static(value));
    set(header::CONTENT_SECURITY_POLICY, CONTENT_SECURITY_POLICY);
    set(header::CACHE_CONTROL, "no-store");
    set(header::REFERRER_POLICY, "same-origin");
    set(header::X_CONTENT_TYPE_OPTIONS, "nosniff");
    set(HeaderName::from_static("cross-origin-opener-policy"), "same-origin");
    if https {
        set(header::STRICT_TRANSPORT_SECURITY, "max-age=31536000");
    }
}

pub(super) fn text(headers: &HeaderMap, name: impl header::AsHeaderName) -> Option<&str> {
    headers.get(name)?.to_str().ok()
}

/// What an `Accept-…` header accepts, the most wanted first.
pub(super) fn preferences(headers: &HeaderMap, name: HeaderName) -> Vec<&str> {
    let mut wishes: Vec<_> =
        text(headers, name).unwrap_or("").split(',').filter_map(weighed).collect();
    wishes.sort_by_key(|&(_, weight)| Reverse(weight));
    wishes.into_iter().map(|(wish, _)| wish).collect()
}

/// A wish and its weight in thousandths, unless that is zero (RFC 9110, 12.4.2).
fn weighed(wish: &str) -> Option<(&str, u16)> {
    let Some((wish, weight)) = wish.split_once(';') else { return Some((wish.trim(), 1000)) };
    let weight = weight.trim().strip_prefix("q=")?;
    let (whole, fraction) = weight.split_once('.').unwrap_or((weight, ""));
    let weight = format!("{whole}{fraction:0<3}").parse().ok()?;
    (weight > 0).then_some((wish.trim(), weight))
}
