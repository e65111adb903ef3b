//! Two independent defences against forms sent from other sites: the browser's own word on where a
//! request comes from, and a token that only our pages hold.

use axum::http::{HeaderMap, header};
use charging::LineNumber;
use sha2::{Digest, Sha256};
use subtle::ConstantTimeEq;
use url::Url;

use super::headers;

/// A token for a page that shows `line`. `secret` is the sign-in's id, or else the visitor's cookie.
///
/// `salt` is new for each page, so that the size of compressed pages betrays nothing, and so that a
/// form can be told from the same one on a later page.
pub(super) fn token(secret: &str, salt: [u8; 8], line: Option<LineNumber>) -> String {
    salted(secret, &format!("{}{}", hex::encode(salt), mark(line)))
}

pub(super) fn is_valid(token: &str, secret: &str) -> bool {
    token
        .split_once('.')
        .is_some_and(|(salt, _)| salted(secret, salt).as_bytes().ct_eq(token.as_bytes()).into())
}

/// Whether a valid token comes from a page that showed `line`.
pub(super) fn is_for(token: &str, line: Option<LineNumber>) -> bool {
    token.split_once('.').is_some_and(|(salt, _)| salt.ends_with(&mark(line)))
}

fn mark(line: Option<LineNumber>) -> String {
    format!("-{}", line.map_or(0, LineNumber::key))
}

fn salted(secret: &str, salt: &str) -> String {
    let digest = Sha256::digest(format!("csrf {salt} {secret}"));
    format!("{salt}.{}", hex::encode(&digest[..16]))
}

/// A request that says nothing of its origin is left to the token.
pub(super) fn is_same_origin(request: &HeaderMap, public_url: Option<&Url>) -> bool {
    if let Some(site) = headers::text(request, "sec-fetch-site") {
        return matches!(site, "same-origin" | "none");
    }
    let Some(origin) = headers::text(request, header::ORIGIN) else { return true };
    match public_url {
        Some(url) => origin == url.origin().ascii_serialization(),
        None => origin
            .split_once("://")
            .is_some_and(|(_, host)| Some(host) == headers::text(request, header::HOST)),
    }
}
