//! Sign-ins: tower-sessions, on the store that `accounts` keeps.

use std::collections::HashMap;
use std::fmt::Display;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};

use accounts::{Accounts, AuthMethod, Device, Error, LineView, Role, SignIn, auth};
use async_trait::async_trait;
use axum::extract::{Request, State};
use axum::http::StatusCode;
use axum::middleware::Next;
use axum::response::Response;
use charging::{LineNumber, Timestamp};
use chrono::TimeDelta;
use serde::{Deserialize, Serialize};
use time::OffsetDateTime;
use tower::{Layer, ServiceExt};
use tower_sessions::cookie::SameSite;
use tower_sessions::session::{Id, Record};
use tower_sessions::session_store::{self, SessionStore};
use tower_sessions::{Expiry, Session, SessionManagerLayer};

use super::jar::Name;
use super::{RequestContext, Result, WebState, device};

/// Counted from signing in, however much it is used.
const LIFETIME_DAYS: i64 = 30;
/// It ends sooner when it is not used for this long. Who looks in once a week stays signed in.
const IDLE: TimeDelta = TimeDelta::days(14);
/// Use is noted once in this time, so that other page views write nothing.
const NOTED_EVERY: TimeDelta = TimeDelta::days(1);
const HOLDER: &str = "holder";
const SELECTED: &str = "selected";

#[derive(Serialize, Deserialize)]
struct Holder {
    line: LineNumber,
    /// At the latest.
    expires: Timestamp,
    by: AuthMethod,
    device: Option<String>,
}

/// Middleware that gives a request its `Session`, and the [`Store`] behind it.
pub(super) async fn with_session(
    State(state): State<WebState>,
    mut request: Request,
    next: Next,
) -> Response {
    let store = Store {
        accounts: state.accounts.clone(),
        holder: Arc::default(),
        met_outage: Arc::default(),
    };
    let met_outage = Arc::clone(&store.met_outage);
    request.extensions_mut().insert(store.clone());
    let https = state.settings.is_https();
    let sessions = SessionManagerLayer::new(store)
        .with_name(Name::SignIn.on_the_wire(https))
        .with_secure(https)
        // `Strict` would lose the cookie on the way back from a payment page.
        .with_same_site(SameSite::Lax)
        .with_expiry(Expiry::OnInactivity(time::Duration::days(LIFETIME_DAYS)));
    let Ok(mut response) = sessions.layer(next).oneshot(request).await;
    if met_outage.load(Ordering::Relaxed) && response.status().is_server_error() {
        *response.status_mut() = StatusCode::SERVICE_UNAVAILABLE;
    }
    response
}

/// The other line that the holder has switched to, for as long as they reach it.
pub(super) async fn selected(
    session: &Session,
    accounts: &Accounts,
    holder: &LineView,
) -> Result<Option<(LineView, Role)>> {
    let number: Option<LineNumber> = session.get(SELECTED).await?;
    let Some(number) = number.filter(|&number| number != holder.number) else { return Ok(None) };
    match auth::line_for(accounts, holder, number).await {
        Ok(reached) => Ok(Some(reached)),
        Err(Error::NoSuchLine(_)) => Ok(session.remove_value(SELECTED).await.map(|_| None)?),
        Err(error) => Err(error.into()),
    }
}

pub(super) async fn select(session: &Session, line: LineNumber) -> Result<()> {
    Ok(session.insert(SELECTED, line).await?)
}

/// How the holder signed in.
pub(super) async fn method(session: &Session) -> Result<Option<AuthMethod>> {
    Ok(session.get::<Holder>(HOLDER).await?.map(|holder| holder.by))
}

/// Under a new id, so that one planted or seen before is worth nothing.
pub(super) async fn begin(
    context: &RequestContext,
    line: LineNumber,
    by: AuthMethod,
) -> Result<()> {
    context.session.clear().await;
    context.session.cycle_id().await?;
    context.remember_device(line).await?;
    tracing::info!(requester = context.requester, ?by, "a customer signed in");
    let expires = context.accounts.now() + TimeDelta::days(LIFETIME_DAYS);
    let device = context.user_agent.as_ref().and_then(|sent| device::name(sent.to_str().ok()?));
    Ok(context.session.insert(HOLDER, Holder { line, expires, by, device }).await?)
}

pub(super) fn device_name(device: &Device) -> Option<String> {
    let data: serde_json::Value = serde_json::from_str(&device.data).ok()?;
    Holder::deserialize(data.get(HOLDER)?).ok()?.device
}

/// The store of one request.
#[derive(Clone, Debug)]
pub(super) struct Store {
    accounts: Accounts,
    /// One query reads a sign-in together with its line, and `SessionStore::load` can return only
    /// the first.
    holder: Arc<OnceLock<Arc<LineView>>>,
    /// The session layer keeps only the text of an error, and answers each with 500.
    met_outage: Arc<AtomicBool>,
}

#[async_trait]
impl SessionStore for Store {
    async fn create(&self, record: &mut Record) -> session_store::Result<()> {
        let sign_in = self.stored(record)?;
        while !auth::create_sign_in(&self.accounts, &record.id.to_string(), &sign_in)
            .await
            .map_err(|error| self.failed(error))?
        {
            record.id = Id::default();
        }
        Ok(())
    }

    async fn save(&self, record: &Record) -> session_store::Result<()> {
        auth::update_sign_in(&self.accounts, &record.id.to_string(), &self.stored(record)?)
            .await
            .map_err(|error| self.failed(error))
    }

    async fn load(&self, id: &Id) -> session_store::Result<Option<Record>> {
        let Some((sign_in, line)) = auth::sign_in_with_line(&self.accounts, &id.to_string())
            .await
            .map_err(|error| self.failed(error))?
        else {
            return Ok(None);
        };
        self.holder.get_or_init(|| Arc::new(line));
        let data: HashMap<_, _> = serde_json::from_str(&sign_in.data).map_err(failed)?;
        let expiry_date =
            OffsetDateTime::from_unix_timestamp(sign_in.expires.timestamp()).map_err(failed)?;
        let record = Record { id: *id, data, expiry_date };
        if self.accounts.now() + IDLE - sign_in.expires >= NOTED_EVERY {
            self.note_use(&record, sign_in.expires).await?;
        }
        Ok(Some(record))
    }

    async fn delete(&self, id: &Id) -> session_store::Result<()> {
        auth::end_sign_in(&self.accounts, &id.to_string()).await.map_err(|error| self.failed(error))
    }
}

impl Store {
    /// The line that signed in, as of the request's start.
    pub async fn holder(&self, session: &Session) -> Result<Option<Arc<LineView>>> {
        session.get_value(HOLDER).await?;
        Ok(self.holder.get().cloned())
    }

    fn failed(&self, error: Error) -> session_store::Error {
        self.met_outage.fetch_or(error.is_outage(), Ordering::Relaxed);
        failed(error)
    }

    /// Only who has signed in has a session: a stranger's request never writes.
    fn stored(&self, record: &Record) -> session_store::Result<SignIn> {
        let holder =
            record.data.get(HOLDER).ok_or_else(|| failed("a session without a sign-in"))?;
        let Holder { line, expires, .. } = Holder::deserialize(holder).map_err(failed)?;
        Ok(SignIn {
            line: Some(line),
            expires: expires.min(self.accounts.now() + IDLE),
            data: serde_json::to_string(&record.data).map_err(failed)?,
        })
    }

    /// The page is shown even if this cannot be written.
    async fn note_use(&self, record: &Record, until_now: Timestamp) -> session_store::Result<()> {
        let expires = self.stored(record)?.expires;
        if expires > until_now
            && let Err(error) =
                auth::extend_sign_in(&self.accounts, &record.id.to_string(), expires).await
        {
            tracing::warn!("a sign-in was not extended: {error}");
        }
        Ok(())
    }
}

fn failed(cause: impl Display) -> session_store::Error {
    session_store::Error::Backend(cause.to_string())
}
