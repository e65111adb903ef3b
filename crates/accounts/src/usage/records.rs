//! `connections.progress`

use charging::{Place, Timestamp};
use serde_json::{Value, json};

use super::progress::{ConnectionsWithId, FirstReport, Phase, Progress, Totals};
use crate::db::json::{records, required_since};

records! {
    struct ConnectionsRecord for ConnectionsWithId, upgrade = nest_last_heard {
        "last_heard" => last_heard: Progress,
        "others" => others: Vec<Progress>,
    }

    struct ProgressRecord for Progress {
        "started" => started: Timestamp,
        "guessed" => guessed: bool = required_since(2, false),
        "seconds" => seconds: i64,
        "place" => place: Place,
        "sent" => sent: u64,
        "received" => received: u64,
        "billed" => billed: u64,
        "gateways" => gateways: Vec<String> = required_since(2, Vec::new()),
        "phase" => phase: Phase = required_since(2, Phase::Unknown),
        "first" => first: Option<FirstReport> = required_since(2, None),
        "fallen_to" => fallen_to: Option<Totals> = required_since(2, None),
        "carried" => carried: u64 = required_since(2, 0),
        "is_matched" => is_matched: bool = required_since(2, false),
        "record" => record: Option<(Timestamp, i64)> = required_since(2, None),
    }

    enum PhaseRecord for Phase {
        "unknown" => Unknown,
        "running" => Running,
        "stopped" => Stopped,
    }

    struct FirstReportRecord for FirstReport {
        "seconds" => seconds: i64,
        "totals" => totals: Totals,
        "is_stop" => is_stop: bool,
    }

    struct TotalsRecord for Totals {
        "sent" => sent: u64,
        "received" => received: u64,
    }
}

/// Format 1 had the fields of `last_heard` beside `others`, and left an empty `others` out.
fn nest_last_heard(mut record: Value, format: u32) -> Value {
    if format > 1 {
        return record;
    }
    let others = record.as_object_mut().and_then(|fields| fields.remove("others"));
    json!({"last_heard": record, "others": others.unwrap_or(json!([]))})
}
