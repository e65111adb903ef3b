//! What only Asterisk's rows need: an id, their time zone, and the two halves of a Local channel.

use charging::{Number, Timestamp};
use chrono::NaiveDateTime;
use chrono_tz::{Europe::Vienna, Tz, UTC};
use sha2::{Digest, Sha256};

use super::dialect::Dialect;
use crate::files::ValueError;
use crate::files::cells::Cells;
use crate::files::values::keyword;
use crate::files::values::time::Stamp;

/// How far a row's start may lie from the making of its channel, and still be that moment.
const SAME_MOMENT_SECONDS: i64 = 3;

pub(super) fn is_answered(disposition: &str) -> Result<bool, ValueError> {
    let choices: [(_, &[_]); 2] =
        [(true, &["answered"]), (false, &["noanswer", "busy", "failed", "congestion", "cancel"])];
    keyword(disposition, &choices, "ANSWERED, NO ANSWER, BUSY, FAILED, CONGESTION or CANCEL")
}

/// When the channel was made: a `uniqueid` is `[system-]seconds.counter`.
pub(super) fn creation(uniqueid: &str) -> Option<Timestamp> {
    let (seconds, _) = uniqueid.rsplit('-').next()?.split_once('.')?;
    Timestamp::from_timestamp(seconds.parse().ok()?, 0)
}

/// The zone that a row is written in, if the making of its channel shows that. A channel's first
/// row starts with it, and no row starts before it.
pub(super) fn zone_shown(start: Stamp<'_>, created: Timestamp, assumed: Tz) -> Option<Tz> {
    let after = |zone| Some((start.resolve(zone, Some(created)).ok()? - created).num_seconds());
    let fits = |&zone: &Tz| after(zone).is_some_and(|after| after.abs() <= SAME_MOMENT_SECONDS);
    let is_too_early = |zone| after(zone).is_some_and(|after| after < -SAME_MOMENT_SECONDS);
    let by_order = (is_too_early(assumed) && !is_too_early(UTC)).then_some(UTC);
    [assumed, UTC, Vienna].into_iter().find(fits).or(by_order)
}

/// The name of the first half of a Local channel, if `channel` is a second half.
pub(super) fn first_half_of(channel: &str) -> Option<String> {
    Some(format!("{};1", channel.strip_suffix(";2").filter(|name| name.starts_with("Local/"))?))
}

pub(super) fn is_first_half(channel: &str) -> bool {
    channel.starts_with("Local/") && channel.ends_with(";1")
}

/// `uniqueid` is optional and names a channel, which may make several calls. The time goes in as
/// written and the length not at all, so that a file read again with another zone or another
/// length is a conflict, not a second charge.
pub(super) fn row_id(
    dialect: &Dialect,
    cells: &Cells,
    answer: NaiveDateTime,
    (from, to): (Option<&Number>, &Number),
) -> String {
    let channels = [cells.get(dialect.channel), cells.get(dialect.other_channel)];
    let numbers = [from.map_or("", Number::as_str), to.as_str()];
    let hash = hash(cells.get(dialect.id.0), channels.into_iter().chain(numbers));
    format!("{}-{hash}", answer.format("%Y%m%dT%H%M%S"))
}

/// `None` if the row names no channel. The halves of a Local channel count as one.
pub(super) fn channel_id(dialect: &Dialect, cells: &Cells) -> Option<String> {
    let (uniqueid, channel) = (cells.get(dialect.id.0), cells.get(dialect.channel));
    match channel.split_once(';').filter(|_| channel.starts_with("Local/")) {
        Some((local, _)) => Some(hash("", [local])),
        None => (!uniqueid.is_empty() || !channel.is_empty()).then(|| hash(uniqueid, [channel])),
    }
}

fn hash<'a>(uniqueid: &str, parts: impl IntoIterator<Item = &'a str>) -> String {
    // A spreadsheet takes a `uniqueid` for a figure, and changes its marks and last zeros.
    let mantissa = uniqueid.split_once("E+").map_or(uniqueid, |(mantissa, _)| mantissa);
    let unmarked = mantissa.replace(|c: char| !c.is_alphanumeric(), "");
    let mut hash = Sha256::new().chain_update(unmarked.trim_end_matches('0')).chain_update([0]);
    for part in parts {
        hash.update(part);
        hash.update([0]);
    }
    hex::encode(&hash.finalize()[..8])
}
