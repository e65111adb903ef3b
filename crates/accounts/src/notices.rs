//! What a line has been told.

use charging::{Alerts, Command, LineNumber, Money, Notice, Timestamp};

use crate::db::{Json, sql};
use crate::{Accounts, Channels, Error, LineView, Result};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StoredNotice {
    /// Counts the line's notices.
    pub number: i64,
    pub at: Timestamp,
    pub notice: Notice,
}

impl LineView {
    pub fn unread_notices(&self) -> u64 {
        (self.notices - self.profile.notices_read).try_into().unwrap_or(0)
    }
}

impl Accounts {
    /// When the customer wants to be told, and where: both are stored, or neither.
    pub async fn set_alerts(
        &self,
        line: LineNumber,
        alerts: Alerts,
        channels: Channels,
    ) -> Result<()> {
        if alerts.percent.is_some_and(|percent| !(1..100).contains(&percent)) {
            return Err(Error::Invalid { field: "alert_percent" });
        }
        let most = self.catalogue().rules.largest_amount;
        let sound = |low: Money| low.is_positive() && low <= most && low == low.floor_to_cent();
        if !alerts.low_credit.is_none_or(sound) {
            return Err(Error::Invalid { field: "low_credit" });
        }
        let mut change = self.change_profile(line).await?;
        change.work.apply(&mut change.line, &Command::SetAlerts { alerts }, None)?;
        change.profile.channels = channels;
        change.commit().await
    }

    /// The newest first, from before the notice numbered `before`.
    pub async fn notices(
        &self,
        line: LineNumber,
        before: Option<i64>,
        most: u32,
    ) -> Result<Vec<StoredNotice>> {
        let query = "SELECT seq, at, notice FROM notices WHERE line = $1 AND seq < $2 ORDER BY seq DESC LIMIT $3";
        let rows =
            sql!(query, line, before.unwrap_or(i64::MAX), most).all(&self.db().readers).await?;
        Ok(rows
            .into_iter()
            .map(|(number, at, Json(notice))| StoredNotice { number, at, notice })
            .collect())
    }
}
