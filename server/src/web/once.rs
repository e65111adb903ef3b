//! Twice means once, on every form: a double tap or a reload gets the first answer again.
//!
//! A page's token against forgery is new each time, so it is also its forms' one-time key. This runs
//! outside the sign-in, since the first sending may have ended the one that the second comes with.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use accounts::Accounts;
use accounts::auth::{EarlierAnswer, Submission};
use app::paths::{self, Path};
use axum::body::{Body, to_bytes};
use axum::extract::{Request, State};
use axum::http::request::Parts;
use axum::http::{StatusCode, header};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};
use futures_util::{StreamExt, stream};
use serde::{Deserialize, Serialize};
use tower_cookies::cookie::Cookie;
use tracing::Instrument;

use super::jar::Name;
use super::middleware::BODY_LIMIT_BYTES;
use super::{Result, TIMEOUT, WebError, WebState, csrf, headers};

const ASK_EVERY: Duration = Duration::from_millis(50);

/// A language is the same however often it is chosen, and a stranger's request is not to write. A
/// payment has its own key, and must not lead to the payment page again once it is paid.
const EXEMPT: [Path; 3] = [paths::LANGUAGE, paths::staff::LANGUAGE, paths::PAY];

/// A request's right to carry its form out. Only one that has passed the other checks asks for it.
#[derive(Clone, Debug)]
pub(super) struct Claim {
    submission: Submission,
    is_won: Arc<AtomicBool>,
}

impl Claim {
    pub async fn win(&self, accounts: &Accounts) -> Result<()> {
        let is_won = self.submission.claim(accounts).await?;
        self.is_won.store(is_won, Ordering::Relaxed);
        // The refusal is shown only if the first sending never gets an answer.
        if is_won { Ok(()) } else { Err(WebError::StaleForm) }
    }
}

#[derive(Serialize, Deserialize)]
struct Answer {
    status: u16,
    headers: Vec<(String, Vec<u8>)>,
    body: Vec<u8>,
}

impl Answer {
    async fn of(response: Response) -> Result<Self> {
        let (parts, body) = response.into_parts();
        let headers =
            parts.headers.iter().map(|(name, value)| (name.to_string(), value.as_bytes().into()));
        let body = to_bytes(body, usize::MAX).await.map_err(anyhow::Error::from)?.into();
        Ok(Self { status: parts.status.as_u16(), headers: headers.collect(), body })
    }

    fn into_response(self) -> Result<Response> {
        let response = Response::builder().status(self.status);
        let response = self
            .headers
            .into_iter()
            .fold(response, |response, (name, value)| response.header(name, value));
        Ok(response.body(self.body.into()).map_err(anyhow::Error::from)?)
    }
}

pub(super) async fn once(State(state): State<WebState>, request: Request, next: Next) -> Response {
    if !is_plain_form(&request) {
        return next.run(request).await;
    }
    let (parts, body) = request.into_parts();
    let Ok(form) = to_bytes(body, BODY_LIMIT_BYTES).await else {
        // The next layer words the refusal.
        let broken = stream::once(async { Err::<Vec<u8>, _>(std::io::Error::other("too large")) });
        return next.run(Request::from_parts(parts, Body::from_stream(broken.boxed()))).await;
    };
    let submission = submission(&state, &parts, &form).await;
    let mut request = Request::from_parts(parts, form.into());
    let Some(submission) = submission else { return next.run(request).await };
    let claim = Claim { submission, is_won: Arc::default() };
    request.extensions_mut().insert(claim.clone());

    // A second tap makes the browser hang up on the first, which must still run to its end.
    let run = tokio::spawn(answer(state, claim, next.run(request)).in_current_span());
    match run.await {
        Ok(answer) => answer.into_response(),
        Err(_) => StatusCode::INTERNAL_SERVER_ERROR.into_response(),
    }
}

async fn answer(state: WebState, claim: Claim, response: impl Future<Output = Response>) -> Result {
    let (accounts, response) = (&state.accounts, response.await);
    if !claim.is_won.load(Ordering::Relaxed) {
        let earlier =
            tokio::time::timeout(TIMEOUT, earlier_answer(accounts, &claim.submission)).await;
        return earlier.ok().flatten().map_or(Ok(response), Answer::into_response);
    }
    let answer = Answer::of(response).await?;
    let encoded = postcard::to_extend(&answer, Vec::new()).map_err(anyhow::Error::from)?;
    if let Err(error) = claim.submission.answer(accounts, &encoded, answer.status >= 400).await {
        tracing::warn!("a form's answer was not kept: {error}");
    }
    answer.into_response()
}

async fn earlier_answer(accounts: &Accounts, submission: &Submission) -> Option<Answer> {
    loop {
        match submission.earlier_answer(accounts).await.ok()? {
            EarlierAnswer::None => return None,
            EarlierAnswer::Pending => tokio::time::sleep(ASK_EVERY).await,
            EarlierAnswer::Given(answer) => return postcard::from_bytes(&answer).ok(),
        }
    }
}

/// An upload has a one-time key of its own, and a server function only reads.
fn is_plain_form(request: &Request) -> bool {
    let path = request.uri().path();
    let kind = headers::text(request.headers(), header::CONTENT_TYPE).unwrap_or_default();
    !request.method().is_safe()
        && kind.starts_with("application/x-www-form-urlencoded")
        && !path.starts_with("/islands/")
        && !EXEMPT.iter().any(|form| form.as_str() == path)
}

/// `None` unless the form comes from our page, with the cookie that its token was made for.
async fn submission(state: &WebState, request: &Parts, form: &[u8]) -> Option<Submission> {
    let (_, token) = url::form_urlencoded::parse(form).find(|(name, _)| name == "csrf")?;
    let names = [Name::SignIn, Name::Staff, Name::Visitor]
        .map(|name| name.on_the_wire(state.settings.is_https()));
    let sent =
        request.headers.get_all(header::COOKIE).iter().filter_map(|value| value.to_str().ok());
    let secret = (sent.flat_map(Cookie::split_parse).flatten())
        .find(|cookie| names.contains(&cookie.name()) && csrf::is_valid(&token, cookie.value()))
        .filter(|_| csrf::is_same_origin(&request.headers, state.settings.public_url.as_ref()))?
        .value()
        .to_owned();
    let form = format!("{} {}", request.uri, hex::encode(form));
    Submission::new(&state.accounts, &secret, &form).await.ok()
}
