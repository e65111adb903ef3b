//! Changes to a holder's profile.

use charging::{AccountEvent, Alerts, Command, LineNumber, Money, Notice};
use chrono::TimeDelta;
use words::Language;

use super::unit_of_work::UnitOfWork;
use super::view::LineView;
use crate::db::{Json, sql};
use crate::store::{Accounts, Channels, Limit, Profile, StoredLine};
use crate::{Error, Result};

/// A new threshold can bring a notice at once, and each SMS costs the operator money.
const ALERT_CHANGES: Limit = Limit { name: "alert-changes", most: 20, window: TimeDelta::days(1) };

/// A locked line with its profile, to be changed and committed.
#[derive(Debug)]
pub(crate) struct ProfileChange<'a> {
    pub work: UnitOfWork<'a>,
    pub line: StoredLine,
    pub profile: Profile,
}

impl ProfileChange<'_> {
    pub fn tell(&mut self, event: AccountEvent) {
        self.work.notify(&mut self.line, Notice::Account { event });
    }

    pub async fn commit(mut self) -> Result<()> {
        self.work.store_profile(self.line.number, &self.profile).await?;
        self.work.save(self.line)?;
        self.work.commit().await
    }
}

impl UnitOfWork<'_> {
    pub async fn profile(&mut self, line: LineNumber) -> Result<Profile> {
        let Json(profile) =
            sql!("SELECT profile FROM holders WHERE line = $1", line).one(&mut *self.tx).await?;
        Ok(profile)
    }

    pub async fn store_profile(&mut self, line: LineNumber, profile: &Profile) -> Result<()> {
        let update = sql!("UPDATE holders SET profile = $2 WHERE line = $1", line, Json(profile));
        update.execute(&mut *self.tx).await.map(drop)
    }
}

pub(crate) async fn change_profile(
    accounts: &Accounts,
    number: LineNumber,
) -> Result<ProfileChange<'_>> {
    let mut work = UnitOfWork::begin(accounts).await?;
    let mut line = work.lock(number).await?;
    work.transition(&mut line, |_| ())?;
    let profile = work.profile(number).await?;
    Ok(ProfileChange { work, line, profile })
}

async fn edit_profile(
    accounts: &Accounts,
    number: LineNumber,
    edit: impl FnOnce(&mut Profile),
) -> Result<()> {
    let mut change = change_profile(accounts, number).await?;
    edit(&mut change.profile);
    change.commit().await
}

pub async fn set_language(
    accounts: &Accounts,
    number: LineNumber,
    language: Language,
) -> Result<()> {
    edit_profile(accounts, number, |profile| profile.language = Some(language)).await
}

pub async fn mark_notices_read(accounts: &Accounts, number: LineNumber, up_to: i64) -> Result<()> {
    edit_profile(accounts, number, |profile| profile.notices_read = profile.notices_read.max(up_to))
        .await
}

/// For the operator to decide, never the customer.
pub async fn set_manages_company(
    accounts: &Accounts,
    number: LineNumber,
    manages: bool,
) -> Result<()> {
    edit_profile(accounts, number, |profile| profile.manages_company = manages).await
}

/// The customer declares that all who use the line know of it, or takes that back. Numbers
/// stand in full for later billing periods only (TKG 2021 § 138).
pub async fn declare_full_numbers(
    accounts: &Accounts,
    number: LineNumber,
    declared: bool,
) -> Result<()> {
    let mut change = change_profile(accounts, number).await?;
    if !declared {
        change.profile.full_numbers_from = None;
    } else if change.profile.full_numbers_from.is_none() {
        change.profile.full_numbers_from = Some(change.line.state.billing_period().end);
        change.tell(AccountEvent::FullNumbersDeclared);
    }
    change.commit().await
}

impl LineView {
    pub fn unread_notices(&self) -> u64 {
        (self.notices - self.profile.notices_read).try_into().unwrap_or(0)
    }
}

/// When the customer wants to be told, and where: both are stored, or neither.
pub async fn set_alerts(
    accounts: &Accounts,
    line: LineNumber,
    alerts: Alerts,
    channels: Channels,
) -> Result<()> {
    if alerts.percent.is_some_and(|percent| !(1..100).contains(&percent)) {
        return Err(Error::Invalid { field: "alert_percent" });
    }
    let most = accounts.catalogue().rules.largest_amount;
    let sound = |low: Money| low.is_positive() && low <= most && low == low.floor_to_cent();
    if !alerts.low_credit.is_none_or(sound) {
        return Err(Error::Invalid { field: "low_credit" });
    }
    let mut change = change_profile(accounts, line).await?;
    if change.line.state.alerts() != alerts {
        ALERT_CHANGES.count_for(line, accounts.now(), &mut change.work.tx).await?;
    }
    change.work.apply(&mut change.line, &Command::SetAlerts { alerts }, None)?;
    change.profile.channels = channels;
    change.commit().await
}
