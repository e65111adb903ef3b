//! What runs around every page: it builds the [`RequestContext`], refuses forms and server
//! functions that are forged, oversized or too many, and gives an error its page.

use std::net::{IpAddr, Ipv6Addr, SocketAddr};
use std::sync::Arc;

use accounts::Role;
use app::FormState;
use app::paths::{self, Path};
use app::ui::Tone;
use axum::Extension;
use axum::body::{Body, to_bytes};
use axum::extract::{ConnectInfo, MatchedPath, Request, State};
use axum::http::header;
use axum::http::request::Parts;
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};
use tower_cookies::Cookies;
use tower_sessions::Session;
use words::{Language, t};

use super::jar::{Jar, Name};
use super::once::Claim;
use super::rate_limit::Sender;
use super::routes::Special;
use super::sign_ins::{self, Store};
use super::{RequestContext, Result, WebError, WebState, csrf, error, headers, staff, upload};
use crate::monitoring::RequestId;

/// The most that a form or its query may hold.
pub(super) const BODY_LIMIT_BYTES: usize = 16 * 1024;

/// The forms that mean the same whichever line their page showed.
const FOR_ANY_LINE: [Path; 3] = [paths::SIGN_OUT, paths::LANGUAGE, paths::SWITCH_LINE];

/// By their routes.
type Specials = Arc<[(&'static str, Special)]>;

/// No handler runs for a forged or oversized form.
pub(super) async fn receive(
    State((state, specials)): State<(WebState, Specials)>,
    session: Session,
    Extension(store): Extension<Store>,
    cookies: Cookies,
    request: Request,
    next: Next,
) -> Response {
    let https = state.settings.is_https();
    let jar = Jar { cookies, https };
    let wish = headers::text(request.headers(), header::ACCEPT_LANGUAGE).unwrap_or_default();
    let proxies = &state.settings.trusted_proxies;
    let peer = request.extensions().get::<ConnectInfo<SocketAddr>>();
    let peer = peer.map(|peer| proxies.client(peer.ip(), request.headers()));
    let request_id = request.extensions().get::<RequestId>().copied();
    let special = special(&request, &specials);
    let is_from_island = special == Some(Special::ServerFunction);
    let mut context = RequestContext {
        language: Language::negotiate(wish),
        requester: peer.map(requester).unwrap_or_default(),
        address: request
            .uri()
            .path_and_query()
            .map_or(paths::OVERVIEW.as_str(), |address| address.as_str())
            .to_owned(),
        user_agent: request.headers().get(header::USER_AGENT).cloned(),
        state,
        session,
        jar,
        signed_in: None,
        access: None,
        staff: None,
        file: None,
        form: FormState::default(),
    };

    let mut response = match context.admit(request, &store, special).await {
        Ok(request) if is_from_island && context.is_for_another_line(&request) => {
            WebError::StaleForm.into_response()
        }
        Ok(request) if context.is_for_another_line(&request) => context.redirect(
            paths::OVERVIEW,
            Tone::Warn,
            t!(context.language, "form-for-another-line"),
        ),
        Ok(mut request) => {
            request.extensions_mut().insert(context.clone());
            next.run(request).await
        }
        Err(error) => error.into_response(),
    };
    let is_page = headers::text(response.headers(), header::CONTENT_TYPE)
        .is_some_and(|kind| kind.starts_with("text/html"));
    if is_from_island {
        response = error::for_island(response);
    } else if let Some(kind) = error::page_for(response.status()).filter(|_| !is_page) {
        let id = request_id.map(|id| id.to_string());
        let page = context.page(|| app::pages::error::page_with_id(kind, id));
        response = error::with_body(response, page);
    }
    headers::protect(response.headers_mut(), https);
    response
}

impl RequestContext {
    fn csrf_token(&self) -> &str {
        self.form.value("csrf").unwrap_or_default()
    }

    /// Whether another tab has switched lines since the form was shown.
    fn is_for_another_line(&self, request: &Request) -> bool {
        !request.method().is_safe()
            && !FOR_ANY_LINE.iter().any(|form| form.as_str() == request.uri().path())
            && !csrf::is_for(self.csrf_token(), self.shown_line())
    }

    async fn identify(&mut self, store: &Store) -> Result<()> {
        if staff::is_at_desk(&self.address) {
            self.staff = staff::current(self).await?;
            return Ok(());
        }
        let Some(holder) = store.holder(&self.session).await? else {
            return Ok(());
        };
        let (line, role) = match sign_ins::selected(&self.session, &self.accounts, &holder).await? {
            Some((line, role)) => (Arc::new(line), role),
            None => (Arc::clone(&holder), Role::Own),
        };
        (self.signed_in, self.access) = (Some(line), Some((holder, role)));
        Ok(())
    }

    /// Reads the sign-in and the form, and refuses a form that our pages did not send.
    async fn admit(
        &mut self,
        request: Request,
        store: &Store,
        special: Option<Special>,
    ) -> Result<Request> {
        self.identify(store).await?;
        let on_this_browser = self.jar.get(Name::Language).and_then(|code| code.parse().ok());
        let on_the_line = self.access.as_ref().and_then(|(holder, _)| holder.profile.language);
        self.language = on_this_browser.or(on_the_line).unwrap_or(self.language);

        let (parts, body) = request.into_parts();
        let query = parts.uri.query().unwrap_or_default();
        if query.len() > BODY_LIMIT_BYTES {
            return Err(WebError::TooLarge);
        }
        if parts.method.is_safe() {
            self.form.values = fields(query.as_bytes());
            return Ok(Request::from_parts(parts, Body::empty()));
        }

        if !csrf::is_same_origin(&parts.headers, self.settings.public_url.as_ref()) {
            return Err(WebError::StaleForm);
        }
        let takes_file = self.signed_in.is_some() && special == Some(Special::Upload);
        let body = if takes_file && is_multipart(&parts) {
            let upload = upload::read(Request::from_parts(parts.clone(), body)).await?;
            (self.form.values, self.file) = (upload.fields, upload.file);
            Body::empty()
        } else {
            let body = to_bytes(body, BODY_LIMIT_BYTES).await.map_err(|_| WebError::TooLarge)?;
            self.form.values = fields(&body);
            Body::from(body)
        };
        if !csrf::is_valid(self.csrf_token(), &self.csrf_secret()) {
            return Err(WebError::StaleForm);
        }
        // After the token, so that another site cannot use up a visitor's share.
        self.rate_limit.count(self.sender(), self.accounts.now())?;
        if let Some(claim) = parts.extensions.get::<Claim>() {
            claim.win(&self.accounts).await?;
        }
        Ok(Request::from_parts(parts, body))
    }

    fn sender(&self) -> Sender {
        match (&self.access, &self.staff) {
            (Some((holder, _)), _) => Sender::Customer(holder.number),
            (None, Some(staff)) => Sender::Staff(staff.name.clone()),
            (None, None) => Sender::Visitor(self.requester.clone()),
        }
    }
}

/// An IPv6 customer commonly has a whole /56 to send from, so that counts as one.
fn requester(peer: IpAddr) -> String {
    match peer.to_canonical() {
        IpAddr::V4(address) => address.to_string(),
        IpAddr::V6(address) => Ipv6Addr::from_bits(address.to_bits() >> 72 << 72).to_string(),
    }
}

fn special(request: &Request, specials: &[(&str, Special)]) -> Option<Special> {
    let route = request.extensions().get::<MatchedPath>()?.as_str();
    specials.iter().find(|(path, _)| *path == route).map(|&(_, special)| special)
}

fn is_multipart(request: &Parts) -> bool {
    headers::text(&request.headers, header::CONTENT_TYPE)
        .is_some_and(|kind| kind.starts_with("multipart/form-data"))
}

fn fields(encoded: &[u8]) -> Vec<(String, String)> {
    url::form_urlencoded::parse(encoded).into_owned().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_households_ipv6_addresses_are_one_requester() -> anyhow::Result<()> {
        let of = |address: &str| address.parse().map(requester);
        assert_eq!(of("2001:db8:0:100::1")?, of("2001:db8:0:1ff::2")?);
        assert_ne!(of("2001:db8:0:100::1")?, of("2001:db8:0:200::1")?);
        assert_eq!(of("::ffff:192.0.2.1")?, "192.0.2.1");
        Ok(())
    }
}
