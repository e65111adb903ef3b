//! Headers that every page carries, and reading those that browsers send.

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

/// Whether an `Accept-…` header names `wanted`, with any weight but zero (RFC 9110, 12.4.2).
pub(super) fn accepts(headers: &HeaderMap, name: HeaderName, wanted: &str) -> bool {
    text(headers, name).unwrap_or_default().split(',').any(|wish| {
        let (wish, weight) = wish.split_once(';').unwrap_or((wish, "q=1"));
        wish.trim() == wanted && weight.contains(|digit| matches!(digit, '1'..='9'))
    })
}
