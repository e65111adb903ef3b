//! Who holds a line, and their choices.

use charging::{AccountEvent, LineNumber, Notice, Timestamp};
use serde::{Deserialize, Serialize};
use words::Language;

use crate::db::{Json, sql};
use crate::store::{StoredLine, UnitOfWork};
use crate::theft::SimChange;
use crate::{Accounts, Result};

/// Stored as JSON, so a new field needs a default.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Profile {
    pub name: Option<String>,
    /// Confirmed by a code, or vouched for by the operator's import.
    pub email: Option<String>,
    /// The customer's choice, if they have made one.
    pub language: Option<Language>,
    pub channels: Channels,
    /// From here on, statements show numbers in full.
    pub full_numbers_from: Option<Timestamp>,
    /// The number of the latest notice that the customer has seen.
    pub notices_read: i64,
    /// Sees and manages all lines of the line's company, and its invoices.
    pub manages_company: bool,
    /// Recent changes for which holding the SIM was proof enough.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub changes_by_sim: Vec<(Timestamp, SimChange)>,
}

/// Where notices go, besides the portal. Compulsory ones go everywhere.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Channels {
    pub sms: bool,
    pub mail: bool,
}

impl Default for Channels {
    fn default() -> Self {
        Self { sms: true, mail: false }
    }
}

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

impl Accounts {
    pub(crate) async fn change_profile(&self, number: LineNumber) -> Result<ProfileChange<'_>> {
        let mut work = self.work().await?;
        let mut line = work.lock(number).await?;
        work.transition(&mut line, |_| ())?;
        let profile = work.profile(number).await?;
        Ok(ProfileChange { work, line, profile })
    }

    async fn edit_profile(
        &self,
        number: LineNumber,
        edit: impl FnOnce(&mut Profile),
    ) -> Result<()> {
        let mut change = self.change_profile(number).await?;
        edit(&mut change.profile);
        change.commit().await
    }

    pub async fn set_language(&self, number: LineNumber, language: Language) -> Result<()> {
        self.edit_profile(number, |profile| profile.language = Some(language)).await
    }

    pub async fn mark_notices_read(&self, number: LineNumber, up_to: i64) -> Result<()> {
        self.edit_profile(number, |profile| profile.notices_read = profile.notices_read.max(up_to))
            .await
    }

    /// For the operator to decide, never the customer.
    pub async fn set_manages_company(&self, number: LineNumber, manages: bool) -> Result<()> {
        self.edit_profile(number, |profile| profile.manages_company = manages).await
    }

    /// The customer declares that all who use the line know of it, or takes that back. Numbers
    /// stand in full for later billing periods only (TKG 2021 § 138).
    pub async fn declare_full_numbers(&self, number: LineNumber, declared: bool) -> Result<()> {
        let mut change = self.change_profile(number).await?;
        if !declared {
            change.profile.full_numbers_from = None;
        } else if change.profile.full_numbers_from.is_none() {
            change.profile.full_numbers_from = Some(change.line.state.billing_period().end);
            change.tell(AccountEvent::FullNumbersDeclared);
        }
        change.commit().await
    }
}
