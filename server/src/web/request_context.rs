//! One request to a page: who asks, in which language, and what they typed.

use std::net::{IpAddr, Ipv6Addr, SocketAddr};
use std::ops::Deref;
use std::sync::Arc;

use accounts::{LineView, Role, StaffSignIn};
use app::ui::Tone;
use app::{Area, CurrentLine, FormState, Frame, IntoView, Menu, Message};
use axum::body::{Body, Bytes, to_bytes};
use axum::extract::{ConnectInfo, FromRequestParts, MatchedPath, Request, State};
use axum::http::request::Parts;
use axum::http::{HeaderMap, HeaderValue, StatusCode, header};
use axum::middleware::Next;
use axum::response::{Html, IntoResponse, Redirect, Response};
use charging::LineNumber;
use tower_cookies::Cookies;
use tower_sessions::Session;
use words::{Language, t};

use super::jar::{Jar, Name};
use super::{
    Problem, Result, Shared, WebError, WebState, csrf, error, headers, short_hash, sign_ins, staff,
    upload,
};

/// The most that a form or its query may hold.
pub(super) const BODY_LIMIT_BYTES: usize = 16 * 1024;

/// The forms that mean the same whichever line their page showed.
const FOR_ANY_LINE: [&str; 3] = ["/sign-out", "/language", "/lines/switch"];

/// An extractor for pages that anyone may see. It also gives all that requests share.
#[derive(Clone, Debug)]
pub(super) struct RequestContext {
    state: WebState,
    pub language: Language,
    pub session: Session,
    pub jar: Jar,
    /// The line that a signed-in customer is looking at, as of the request's start.
    pub signed_in: Option<Arc<LineView>>,
    /// The line that they signed in with, and why it reaches the other.
    pub access: Option<(Arc<LineView>, Role)>,
    /// Only ever on the desk's pages, where no customer is recognised.
    pub staff: Option<StaffSignIn>,
    /// Whom limits on guessing count against.
    pub requester: String,
    pub user_agent: Option<HeaderValue>,
    /// The path and query asked for.
    pub address: String,
    /// The fields of the form sent or, for a `GET`, of the query.
    pub form: FormState,
    file: Option<(String, Bytes)>,
}

impl RequestContext {
    /// A field's value, or nothing if the form lacks it.
    pub fn field(&self, name: &str) -> &str {
        self.form.value(name).unwrap_or_default()
    }

    /// The file chosen in a form sent to a route of `Routes::upload`. One that is too large is cut
    /// short, and still too large for a `Document`.
    pub fn file(&self, name: &str) -> Option<&[u8]> {
        self.file.as_ref().filter(|(field, _)| field == name).map(|(_, content)| &content[..])
    }

    /// A field's value, or the problem that the message `advice` describes.
    pub fn parse<T: std::str::FromStr>(
        &self,
        name: &'static str,
        advice: &str,
    ) -> Result<T, Problem> {
        let parsed = self.field(name).trim().parse();
        parsed.map_err(|_| Problem::at(name, self.language.message(advice, &[])))
    }

    /// A field's value as typed, unless it is blank.
    pub fn required(&self, name: &'static str, advice: &str) -> Result<String, Problem> {
        let value = Some(self.field(name)).filter(|value| !value.trim().is_empty());
        value
            .map(str::to_owned)
            .ok_or_else(|| Problem::at(name, self.language.message(advice, &[])))
    }

    /// The name of a tariff, package, add-on or option.
    pub fn product<'a>(&'a self, id: &'a str) -> &'a str {
        self.language.product(self.accounts.catalogue(), id)
    }

    /// A field's value, or nothing after [reporting](Self::report) its problem.
    pub fn accept<T>(&mut self, field: Result<T, Problem>) -> Option<T> {
        field.map_err(|problem| self.report(problem)).ok()
    }

    /// [Reports](Self::report) an error of `accounts`, or passes on one that is not the customer's.
    pub fn explain(&mut self, error: accounts::Error) -> Result<()> {
        Problem::explain(error, self).map(|problem| self.report(problem))
    }

    /// Makes the next page show this problem, and keep what was typed.
    pub fn report(&mut self, problem: Problem) {
        self.form.errors.push((problem.field, problem.text));
        problem.further.into_iter().for_each(|further| self.report(further));
    }

    pub fn page<V: IntoView>(&self, page: impl FnOnce() -> V) -> Response {
        let message = self
            .jar
            .take(Name::Message)
            .and_then(|cookie| serde_json::from_slice(&hex::decode(cookie).ok()?).ok());
        let csrf = csrf::token(&self.csrf_secret(), &self.address, self.shown_line());
        let status = if self.form.errors.is_empty() {
            StatusCode::OK
        } else {
            StatusCode::UNPROCESSABLE_ENTITY
        };
        (status, Html(Frame { message, csrf, ..self.frame() }.page(page))).into_response()
    }

    /// Part of a page for an island, or `304 Not Modified` if it has that already. Holds no forms.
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
    pub fn done(&self, to: &str, message: impl Into<String>) -> Response {
        self.redirect(to, Tone::Good, message)
    }

    pub fn redirect(&self, to: &str, tone: Tone, message: impl Into<String>) -> Response {
        if let Ok(json) = serde_json::to_vec(&Message { tone, text: message.into() }) {
            self.jar.set(Name::Message, hex::encode(json));
        }
        Redirect::to(to).into_response()
    }

    /// The form's `next` field if it is an address on this site, or else the overview.
    pub fn next(&self) -> &str {
        let next = self.field("next");
        let local = next.starts_with('/') && !next.starts_with("//");
        if local && next.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'\\') {
            next
        } else {
            "/"
        }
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

    fn shown_line(&self) -> Option<LineNumber> {
        self.signed_in.as_ref().map(|line| line.number)
    }

    /// Whether another tab has switched lines since the form was shown.
    fn is_for_another_line(&self, request: &Request) -> bool {
        !request.method().is_safe()
            && !FOR_ANY_LINE.contains(&request.uri().path())
            && !csrf::is_for(self.field("csrf"), self.shown_line())
    }

    async fn recognise(&mut self) -> Result<()> {
        if staff::is_at_desk(&self.address) {
            self.staff = staff::current(self).await?;
            return Ok(());
        }
        let Some(holder) = sign_ins::current(&self.session).await?.map(Arc::new) else {
            return Ok(());
        };
        let (line, role) = match sign_ins::selected(&self.session, &self.accounts, &holder).await? {
            Some((line, role)) => (Arc::new(line), role),
            None => (Arc::clone(&holder), Role::Own),
        };
        (self.signed_in, self.access) = (Some(line), Some((holder, role)));
        Ok(())
    }

    /// A visitor who is not signed in gets a cookie for it, and no row in the database.
    fn csrf_secret(&self) -> String {
        let sign_in =
            self.session.id().filter(|_| self.signed_in.is_some()).map(|id| id.to_string());
        let staff = || self.staff.as_ref().and_then(|_| self.jar.get(Name::Staff));
        sign_in.or_else(staff).or_else(|| self.jar.get(Name::Visitor)).unwrap_or_else(|| {
            let secret = self.accounts.entropy().token();
            self.jar.set(Name::Visitor, secret.clone());
            secret
        })
    }

    /// Reads the sign-in and the form, and refuses a form that our pages did not send.
    async fn admit(&mut self, request: Request, uploads: &[&str]) -> Result<Request> {
        self.recognise().await?;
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
        } else {
            if !csrf::is_same_origin(&parts.headers, self.settings.public_url.as_ref()) {
                return Err(WebError::StaleForm);
            }
            if self.signed_in.is_some() && is_upload(&parts, uploads) {
                let upload = upload::read(Request::from_parts(parts.clone(), body)).await?;
                (self.form.values, self.file) = (upload.fields, upload.file);
            } else {
                let body =
                    to_bytes(body, BODY_LIMIT_BYTES).await.map_err(|_| WebError::TooLarge)?;
                self.form.values = fields(&body);
            }
            if !csrf::is_valid(self.field("csrf"), &self.csrf_secret()) {
                return Err(WebError::StaleForm);
            }
        }
        Ok(Request::from_parts(parts, Body::empty()))
    }
}

/// An IPv6 customer commonly has a whole /56 to send from, so that counts as one.
fn requester(peer: IpAddr) -> String {
    match peer.to_canonical() {
        IpAddr::V4(address) => address.to_string(),
        IpAddr::V6(address) => Ipv6Addr::from_bits(address.to_bits() >> 72 << 72).to_string(),
    }
}

fn is_upload(request: &Parts, uploads: &[&str]) -> bool {
    let kind = headers::text(&request.headers, header::CONTENT_TYPE).unwrap_or_default();
    let route = request.extensions.get::<MatchedPath>();
    kind.starts_with("multipart/form-data")
        && route.is_some_and(|route| uploads.contains(&route.as_str()))
}

fn fields(encoded: &[u8]) -> Vec<(String, String)> {
    url::form_urlencoded::parse(encoded).into_owned().collect()
}

/// The middleware around every page. No handler runs for a forged or oversized form.
pub(super) async fn receive(
    State((state, uploads)): State<(WebState, Arc<[&'static str]>)>,
    session: Session,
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
    let mut context = RequestContext {
        language: Language::negotiate(wish),
        requester: peer.map(requester).unwrap_or_default(),
        address: request.uri().path_and_query().map_or("/", |address| address.as_str()).to_owned(),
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

    let mut response = match context.admit(request, &uploads).await {
        Ok(request) if context.is_for_another_line(&request) => {
            context.redirect("/", Tone::Warn, t!(context.language, "form-for-another-line"))
        }
        Ok(mut request) => {
            request.extensions_mut().insert(context.clone());
            next.run(request).await
        }
        Err(error) => error.into_response(),
    };
    let is_page = headers::text(response.headers(), header::CONTENT_TYPE)
        .is_some_and(|kind| kind.starts_with("text/html"));
    if let Some(kind) = error::page_for(response.status()).filter(|_| !is_page) {
        response =
            (response.status(), context.page(|| app::pages::error::page(kind))).into_response();
    }
    headers::protect(response.headers_mut(), https);
    response
}

impl FromRequestParts<WebState> for RequestContext {
    type Rejection = WebError;

    async fn from_request_parts(parts: &mut Parts, _: &WebState) -> Result<Self> {
        Ok(parts
            .extensions
            .remove()
            .ok_or_else(|| anyhow::anyhow!("no visit: is it extracted twice?"))?)
    }
}

impl Deref for RequestContext {
    type Target = Shared;

    fn deref(&self) -> &Shared {
        &self.state
    }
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
