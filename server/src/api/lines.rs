//! Opening and reading lines.

use accounts::{Error, Opened};
use axum::Json;
use axum::extract::State;
use axum::http::{StatusCode, header};
use axum::response::IntoResponse;
use charging::{LineNumber, Money};
use gateways::files::lines::{self, LineRow};
use gateways::files::{JsonObject, Options};
use serde::Deserialize;
use utoipa::ToSchema;

use super::bearer::{Bearer, scope};
use super::input::{Body, Path};
use super::line_state::LineState;
use super::{Fault, Result};
use crate::formats::new_line;
use crate::state::AppState;

/// The columns of a line file, and `taken_over`.
#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct NewLine {
    #[schema(example = "+436761234567")]
    number: String,
    #[schema(example = "prepaid-base")]
    tariff: String,
    name: Option<String>,
    email: Option<String>,
    /// `de` or `en`.
    language: Option<String>,
    company: Option<String>,
    company_address: Option<String>,
    vat_id: Option<String>,
    #[schema(default = true)]
    registered: Option<bool>,
    #[schema(default = true)]
    tie: Option<bool>,
    puk: Option<String>,
    password: Option<String>,
    /// The line comes from another system, and is not activated now. Each of `activated`, `credit`,
    /// `package` and `period_start` implies it.
    #[serde(default)]
    taken_over: bool,
    /// A date, or a date and time.
    activated: Option<String>,
    #[schema(value_type = Option<String>, example = "10.00")]
    credit: Option<Money>,
    /// It counts as paid from `period_start`.
    package: Option<String>,
    period_start: Option<String>,
}

impl NewLine {
    fn read(self) -> Result<LineRow> {
        let credit = self.credit.map(|credit| credit.to_string());
        let past = [&self.activated, &credit, &self.package, &self.period_start];
        let taken_over = self.taken_over || past.into_iter().any(Option::is_some);
        let object = JsonObject::of([
            ("number", Some(self.number)),
            ("tariff", Some(self.tariff)),
            ("name", self.name),
            ("email", self.email),
            ("language", self.language),
            ("company", self.company),
            ("company_address", self.company_address),
            ("vat_id", self.vat_id),
            ("registered", self.registered.map(|yes| yes.to_string())),
            ("tie", self.tie.map(|yes| yes.to_string())),
            ("puk", self.puk),
            ("password", self.password),
            ("activated", self.activated),
            ("credit", credit),
            ("package", self.package),
            ("period_start", self.period_start),
        ]);
        let mut row = lines::from_json(&object, &Options::default())?;
        row.opening.taken_over = taken_over;
        Ok(row)
    }
}

/// Activate a line, or take one over
#[utoipa::path(
    post,
    path = "/api/v1/lines",
    tag = "lines",
    security(("token" = ["lines-write"])),
    request_body = NewLine,
    responses(
        (status = 201, description = "The new line", body = LineState),
        (status = 200, description = "It was there from the same data", body = LineState),
        (status = 409, description = "`line-exists`"),
    ),
)]
pub(super) async fn create_line(
    _: Bearer<scope::LinesWrite>,
    State(state): State<AppState>,
    Body(line): Body<NewLine>,
) -> Result<impl IntoResponse> {
    let line = new_line(line.read()?);
    let number = line.number;
    let opened = accounts::lines::open_lines(&state.accounts, &[line]).await?.pop();
    let status = match opened.ok_or(Error::NoSuchLine(number))? {
        Opened::New => StatusCode::CREATED,
        Opened::Duplicate => StatusCode::OK,
        Opened::Exists => {
            return Err(Fault::LineExists.because(format!("{number} stays as it is.")));
        }
        Opened::Invalid(error) => return Err(Fault::Invalid.because(error)),
        Opened::WeakPassword(error) => return Err(Fault::Invalid.because(error)),
    };
    let location = [(header::LOCATION, format!("/api/v1/lines/{number}"))];
    Ok((status, location, line_state(&state, number).await?))
}

/// Read a line
#[utoipa::path(
    get,
    path = "/api/v1/lines/{number}",
    tag = "lines",
    security(("token" = ["lines-read"])),
    params(("number" = String, Path, example = "+436761234567")),
    responses(
        (status = 200, description = "The line as of now", body = LineState),
        (status = 404, description = "`no-such-line`"),
    ),
)]
pub(super) async fn show_line(
    _: Bearer<scope::LinesRead>,
    State(state): State<AppState>,
    Path(number): Path<LineNumber>,
) -> Result<Json<LineState>> {
    line_state(&state, number).await
}

/// Read the line of a customer's own token
#[utoipa::path(
    get,
    path = "/api/v1/me",
    tag = "lines",
    security(("token" = ["me"])),
    responses((status = 200, description = "The line as of now", body = LineState)),
)]
pub(super) async fn show_own_line(
    bearer: Bearer<scope::Me>,
    State(state): State<AppState>,
) -> Result<Json<LineState>> {
    line_state(&state, bearer.token.line.ok_or(Error::NotFound("line"))?).await
}

async fn line_state(state: &AppState, number: LineNumber) -> Result<Json<LineState>> {
    Ok(Json(LineState::of(number, &accounts::lines::line(&state.accounts, number).await?.status)))
}
