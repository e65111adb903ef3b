//! Reserve before a call or data connection, extend, then commit, release or let it expire.

use std::time::Duration;

use accounts::{AuthorisationId, Error, UsageOutcome};
use axum::Json;
use axum::extract::State;
use axum::http::{HeaderMap, StatusCode};
use charging::{Authorised, LineNumber, Money, Request, Timestamp, calendar};
use gateways::files::usage::{self, UsageRow};
use gateways::files::{JsonObject, Options};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::bearer::{Bearer, scope};
use super::input::{Body, Path, Source};
use super::usage::RecordOutcome;
use super::{Fault, Result};
use crate::state::AppState;

/// How long an emergency call waits for its token to be looked up.
const EMERGENCY_PATIENCE: Duration = Duration::from_millis(500);

type Network = Bearer<scope::Authorisations>;

#[derive(Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct NewAuthorisation {
    /// The id that the usage record will have.
    #[schema(max_length = 128)]
    id: String,
    #[schema(example = "+436761234567")]
    line: String,
    /// `call`, `sms`, `receipt`, `mms` or `data`.
    kind: String,
    /// `out` (the default) or `in`.
    direction: Option<String>,
    /// International, or as dialled in Austria.
    peer: Option<String>,
    /// The seconds, messages or bytes wanted.
    quantity: u64,
    /// By default, when this id was first granted.
    #[schema(format = DateTime)]
    start: Option<String>,
    /// Where the customer is, by ISO 3166; `AT` by default.
    country: Option<String>,
    /// MCC-MNC, in place of the country.
    network: Option<String>,
    /// A premium provider's price for the whole call or message.
    #[schema(value_type = Option<String>)]
    price: Option<Money>,
    /// A premium provider's price for a minute. With neither price, the legal limit is reserved.
    #[schema(value_type = Option<String>)]
    minute_price: Option<Money>,
}

struct ParsedRequest {
    id: String,
    line: LineNumber,
    request: Request,
    has_start: bool,
}

impl NewAuthorisation {
    fn read(self, now: Timestamp) -> Result<ParsedRequest> {
        let has_start = self.start.is_some();
        let object = JsonObject::of([
            ("id", Some(self.id)),
            ("line", Some(self.line)),
            ("kind", Some(self.kind)),
            ("direction", self.direction),
            ("peer", self.peer),
            ("quantity", Some(self.quantity.to_string())),
            ("start", self.start.or_else(|| Some(calendar::rfc3339(now)))),
            ("country", self.country),
            ("network", self.network),
            ("price", self.price.map(|price| price.to_string())),
        ]);
        let UsageRow { id, line, record, .. } = usage::from_json(&object, &Options::default())?;
        Ok(ParsedRequest {
            id,
            line,
            request: Request { record, minute_price: self.minute_price },
            has_start,
        })
    }
}

#[derive(Debug, Serialize, ToSchema)]
pub(super) struct Grant {
    id: String,
    /// The total from the start, perhaps less than was asked for. There, extend it or end the use.
    granted: u64,
    /// The money that is held for it.
    #[schema(value_type = String, example = "0.1800")]
    reserved: Money,
    /// When the reservation lapses.
    #[schema(format = DateTime)]
    expires: String,
}

impl Grant {
    fn of(id: String, Authorised { quantity, reserved, expires }: Authorised) -> Json<Self> {
        Json(Self { id, granted: quantity, reserved, expires: calendar::rfc3339(expires) })
    }
}

/// Reserve money and units before a call, message or data connection
///
/// The same request again reserves nothing more. An emergency call is always granted.
#[utoipa::path(
    post,
    path = "/api/v1/authorisations",
    tag = "authorisations",
    security(("token" = ["authorisations"])),
    params(Source),
    request_body = NewAuthorisation,
    responses(
        (status = 200, description = "Granted, whole or in part", body = Grant),
        (status = 402, description = "`denied`, with a `reason`"),
        (status = 404, description = "`no-such-line`"),
        (status = 422, description = "`invalid` or `id-reused`"),
    ),
)]
pub(super) async fn authorise(
    State(state): State<AppState>,
    headers: HeaderMap,
    source: Result<Source>,
    body: Result<Body<NewAuthorisation>>,
) -> Result<Json<Grant>> {
    let accounts = &state.accounts;
    let asked = body.and_then(|Body(new)| new.read(accounts.now()));
    let bearer = Network::check(&headers, &state);
    match &asked {
        // It must not wait for a database that is down. This answer stores and reveals nothing.
        Ok(ParsedRequest { id, request, .. })
            if request.record.is_emergency(accounts.catalogue()) =>
        {
            match tokio::time::timeout(EMERGENCY_PATIENCE, bearer).await {
                Ok(Ok(_)) => {}
                Ok(Err(problem))
                    if !matches!(problem.fault, Fault::Unavailable | Fault::Internal) =>
                {
                    return Err(problem);
                }
                _ => {
                    let granted = Authorised::for_emergency(&request.record, accounts.now());
                    return Ok(Grant::of(id.clone(), granted));
                }
            }
        }
        _ => drop(bearer.await?),
    }
    let (Source { source }, ParsedRequest { id, line, request, has_start }) = (source?, asked?);
    let identity = AuthorisationId::new(&source, &id);
    let decision = if has_start {
        accounts::usage::authorise(accounts, identity, line, request).await?
    } else {
        accounts::usage::authorise_from_now(accounts, identity, line, request).await?
    };
    Ok(Grant::of(id, decision?))
}

#[derive(Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Extension {
    /// The new total, from the start.
    quantity: u64,
}

/// Ask for more
#[utoipa::path(
    post,
    path = "/api/v1/authorisations/{id}/extend",
    tag = "authorisations",
    security(("token" = ["authorisations"])),
    params(("id" = String, Path), Source),
    request_body = Extension,
    responses(
        (status = 200, description = "Granted, whole or in part", body = Grant),
        (status = 402, description = "`denied`, with a `reason`; the earlier grant stands"),
        (status = 404, description = "`not-found`"),
        (status = 422, description = "`invalid`, or `id-reused` after the commit"),
    ),
)]
pub(super) async fn extend(
    _: Network,
    State(state): State<AppState>,
    Path(id): Path<String>,
    Source { source }: Source,
    Body(Extension { quantity }): Body<Extension>,
) -> Result<Json<Grant>> {
    let granted =
        accounts::usage::extend(&state.accounts, identity(&source, &id)?, quantity).await??;
    Ok(Grant::of(id, granted))
}

#[derive(Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Commit {
    /// What was really used, in all.
    quantity: u64,
    /// A premium provider's own charge for the whole record.
    #[schema(value_type = Option<String>)]
    price: Option<Money>,
    #[schema(value_type = Option<String>, format = DateTime)]
    end: Option<Timestamp>,
}

/// Charge what was used, and free the rest
///
/// It works for seven days, also after the reservation has lapsed.
#[utoipa::path(
    post,
    path = "/api/v1/authorisations/{id}/commit",
    tag = "authorisations",
    security(("token" = ["authorisations"])),
    params(("id" = String, Path), Source),
    request_body = Commit,
    responses(
        (status = 200, description = "Rated, held or a duplicate", body = RecordOutcome),
        (status = 404, description = "`not-found`: send it as a usage record"),
        (status = 422, description = "`invalid` or `id-reused`"),
    ),
)]
pub(super) async fn commit(
    _: Network,
    State(state): State<AppState>,
    Path(id): Path<String>,
    Source { source }: Source,
    Body(Commit { quantity, price, end }): Body<Commit>,
) -> Result<Json<RecordOutcome>> {
    match accounts::usage::commit(&state.accounts, identity(&source, &id)?, quantity, price, end)
        .await?
    {
        UsageOutcome::Rejected(why) => Err(Error::Usage(why).into()),
        outcome => Ok(Json(outcome.into())),
    }
}

/// Free a reservation that nothing came of
#[utoipa::path(
    post,
    path = "/api/v1/authorisations/{id}/release",
    tag = "authorisations",
    security(("token" = ["authorisations"])),
    params(("id" = String, Path), Source),
    responses(
        (status = 204, description = "Nothing is held for it any more"),
        (status = 404, description = "`not-found`"),
    ),
)]
pub(super) async fn release(
    _: Network,
    State(state): State<AppState>,
    Path(id): Path<String>,
    Source { source }: Source,
) -> Result<StatusCode> {
    accounts::usage::release(&state.accounts, identity(&source, &id)?).await?;
    Ok(StatusCode::NO_CONTENT)
}

/// No id has a control character, and PostgreSQL cannot even look for a null.
fn identity<'a>(source: &'a str, id: &'a str) -> Result<AuthorisationId<'a>> {
    if id.contains(char::is_control) {
        return Err(Error::NotFound("authorisation").into());
    }
    Ok(AuthorisationId::new(source, id))
}
