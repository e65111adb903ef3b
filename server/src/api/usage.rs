//! Usage records in batches.

use accounts::{NewUsage, UsageOutcome, UsageRejection};
use axum::Json;
use axum::extract::State;
use charging::Money;
use gateways::files::usage::{self, UsageRow};
use gateways::files::{Options, RowError};
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;
use utoipa::ToSchema;

use super::bearer::{Bearer, scope};
use super::input::{Body, Source};
use super::{Fault, Result};
use crate::state::AppState;

const MOST_RECORDS: usize = 1000;

#[derive(Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Batch {
    // Each is read by itself, so that a bad one does not fail the rest.
    #[schema(value_type = Vec<UsageRecord>, max_items = 1000)]
    records: Vec<Box<RawValue>>,
}

/// One call, message or stretch of data use.
#[derive(ToSchema)]
#[expect(dead_code, reason = "it describes what `usage::from_json` reads")]
struct UsageRecord {
    #[schema(max_length = 128)]
    id: String,
    #[schema(example = "+436761234567")]
    line: String,
    #[schema(format = DateTime)]
    start: String,
    /// `call`, `sms`, `receipt`, `mms` or `data`.
    kind: String,
    /// `out` (the default) or `in`.
    direction: Option<String>,
    /// International, or as dialled in Austria.
    peer: Option<String>,
    /// Seconds of a call, a count of SMS or receipts, bytes of an MMS or of data.
    quantity: u64,
    /// Where the customer was, by ISO 3166; `AT` by default.
    country: Option<String>,
    /// MCC-MNC, in place of the country.
    network: Option<String>,
    /// A premium provider's own charge for the whole record.
    #[schema(example = "1.50")]
    price: Option<String>,
    #[schema(format = DateTime)]
    end: Option<String>,
    bytes_sent: Option<u64>,
    bytes_received: Option<u64>,
}

#[derive(Debug, Serialize, ToSchema)]
pub(super) struct Outcomes {
    /// One for each record, in their order.
    outcomes: Vec<RecordOutcome>,
}

#[derive(Debug, Serialize, ToSchema)]
#[serde(tag = "outcome", rename_all = "kebab-case")]
pub(super) enum RecordOutcome {
    Rated {
        #[schema(value_type = String, example = "0.1800")]
        charge: Money,
    },
    /// Stored before, and not charged again.
    Duplicate,
    /// Stored for staff to decide on.
    Held { reason: &'static str, detail: String },
    /// Not stored. Mended, it can be sent again.
    Rejected {
        /// `invalid`, `no-such-line` or `id-reused`.
        reason: String,
        detail: String,
    },
}

impl RecordOutcome {
    fn rejected(fault: Fault, detail: &impl ToString) -> Self {
        Self::Rejected { reason: fault.to_string(), detail: detail.to_string() }
    }
}

impl From<UsageOutcome> for RecordOutcome {
    fn from(outcome: UsageOutcome) -> Self {
        match outcome {
            UsageOutcome::Duplicate => Self::Duplicate,
            UsageOutcome::Merged { charge } if charge.is_zero() => Self::Duplicate,
            UsageOutcome::Rated { charge } | UsageOutcome::Merged { charge } => {
                Self::Rated { charge }
            }
            UsageOutcome::Held(hold) => {
                Self::Held { reason: hold.into(), detail: hold.to_string() }
            }
            UsageOutcome::Rejected(why) => {
                let fault = match why {
                    UsageRejection::NoSuchLine(_) => Fault::NoSuchLine,
                    UsageRejection::IdReused(_) => Fault::IdReused,
                    UsageRejection::Invalid(_) => Fault::Invalid,
                    UsageRejection::LineFaulty(..) => Fault::Internal,
                };
                Self::rejected(fault, &why)
            }
        }
    }
}

/// Rate usage that has happened
///
/// A record is charged once, however often it comes and whether by file, batch or commit.
#[utoipa::path(
    post,
    path = "/api/v1/usage",
    tag = "usage",
    security(("token" = ["usage"])),
    params(Source),
    request_body = Batch,
    responses(
        (status = 200, description = "What became of each record", body = Outcomes),
        (status = 413, description = "`too-large`"),
    ),
)]
pub(super) async fn rate_usage(
    _: Bearer<scope::Usage>,
    State(state): State<AppState>,
    Source { source }: Source,
    Body(Batch { records }): Body<Batch>,
) -> Result<Json<Outcomes>> {
    if records.len() > MOST_RECORDS {
        return Err(Fault::TooLarge.because(format!("A batch has at most {MOST_RECORDS} records.")));
    }
    let mut batch = Vec::with_capacity(records.len());
    let faults: Vec<_> =
        records.iter().map(|record| read(record).map(|usage| batch.push(usage)).err()).collect();
    let mut rated =
        accounts::usage::rate_usage(&state.accounts, &source, &batch).await?.into_iter();
    let outcomes = faults.into_iter().filter_map(|fault| match fault {
        Some(fault) => Some(RecordOutcome::rejected(Fault::Invalid, &fault)),
        None => rated.next().map(Into::into),
    });
    Ok(Json(Outcomes { outcomes: outcomes.collect() }))
}

fn read(record: &RawValue) -> std::result::Result<NewUsage, RowError> {
    let object =
        serde_json::from_str(record.get()).map_err(|error| RowError::Json(error.to_string()))?;
    let UsageRow { id, line, record, .. } = usage::from_json(&object, &Options::default())?;
    Ok(NewUsage { id, line, record })
}
