//! Until a stolen phone is barred, its SIM proves the thief to be the customer. So barring also undoes
//! what the SIM alone has lately been proof for.

use charging::{LineNumber, Service};
use chrono::TimeDelta;

use super::attempts::forget_browsers;
use super::codes::AuthMethod;
use super::sign_ins::end_others;
use crate::db::{Fallible, Json, sql};
use crate::lines::{ProfileChange, UnitOfWork};
use crate::store::{Accounts, Profile, SimChange};
use crate::{Error, Result, lines};

/// How long a loss may go unnoticed.
pub(crate) const UNNOTICED: TimeDelta = TimeDelta::days(3);

impl ProfileChange<'_> {
    /// Notes a change for which the SIM was the proof, or something that the SIM has lately set up.
    pub fn made_by(&mut self, by: AuthMethod, change: SimChange) -> Result<()> {
        if by == AuthMethod::Sms && !self.line.state.takes_sms() {
            return Err(Error::WrongCode);
        }
        let (now, changes) = (self.line.state.now(), &mut self.profile.changes_by_sim);
        changes.retain(|(at, _)| now - *at < UNNOTICED);
        if by == AuthMethod::Sms || changes.iter().any(|(_, earlier)| earlier.is_proof(by)) {
            changes.push((now, change));
        }
        Ok(())
    }

    /// A thief who was first to bar the line has kept a way in, and may have opened more with it.
    /// Nothing tells those from the owner's, so a barred line loses them all.
    pub async fn reclaim_if_barred(&mut self) -> Result<()> {
        if !self.work.transition(&mut self.line, |transition| {
            transition.status().set.contains(&Service::BarLine)
        })? {
            return Ok(());
        }
        self.profile.email = None;
        self.profile.changes_by_sim.clear();
        let line = self.line.number;
        let undo = [
            sql!("DELETE FROM codes WHERE line = $1", line),
            sql!("DELETE FROM tokens WHERE line = $1", line),
            sql!("DELETE FROM links WHERE line = $1", line),
            sql!("UPDATE holders SET hotline_hash = NULL WHERE line = $1", line),
        ];
        for statement in undo {
            statement.execute(&mut *self.work.tx).await?;
        }
        Ok(())
    }
}

impl SimChange {
    fn is_proof(&self, by: AuthMethod) -> bool {
        matches!(
            (self, by),
            (Self::Password, AuthMethod::Password) | (Self::Email { .. }, AuthMethod::Mail)
        )
    }
}

pub(crate) async fn secure(
    work: &mut UnitOfWork<'_>,
    line: LineNumber,
    by: Option<AuthMethod>,
    current: &str,
) -> Result<()> {
    let since = work.accounts.now() - UNNOTICED;
    let mut profile = work.profile(line).await?;
    let mut undo = vec![
        end_others(line, current),
        forget_browsers(line),
        sql!("DELETE FROM codes WHERE line = $1", line),
        sql!("DELETE FROM tokens WHERE line = $1 AND created > $2", line, since),
        sql!(
            "UPDATE outbox SET due = NULL, status = 'expired' WHERE channel = 'sms' AND due IS NOT NULL AND line = $1",
            line
        ),
    ];
    // What is spared stays noted, or a thief would make it their own by barring and lifting.
    let (spared, undone): (Vec<_>, Vec<_>) = std::mem::take(&mut profile.changes_by_sim)
        .into_iter()
        .filter(|(at, _)| *at > since)
        .partition(|(_, change)| by.is_some_and(|by| change.is_proof(by)));
    profile.changes_by_sim = spared;
    for (_, change) in undone.into_iter().rev() {
        match change {
            SimChange::Password => {
                undo.push(sql!("UPDATE holders SET password_hash = NULL WHERE line = $1", line))
            }
            SimChange::Email { before } => profile.email = before,
            SimChange::Link { holder } => {
                undo.push(sql!("DELETE FROM links WHERE holder = $1 AND line = $2", holder, line));
            }
        }
    }
    for statement in undo {
        statement.execute(&mut *work.tx).await?;
    }
    work.store_profile(line, &profile).await
}

/// The lines after `after` and up to `last` with a change that no bar would undo any more. It may
/// name a former mail address, or another line.
pub(crate) async fn with_old_sim_changes(
    accounts: &Accounts,
    after: i64,
    last: LineNumber,
) -> Result<Vec<LineNumber>> {
    let query =
        sql!("SELECT line, profile FROM holders WHERE line > $1 AND line <= $2", after, last);
    let profiles: Vec<(LineNumber, Fallible<Json<Profile>>)> =
        query.all(&accounts.db().readers).await?;
    let since = accounts.now() - UNNOTICED;
    let old = profiles.into_iter().filter_map(|(line, profile)| {
        profile.or_log()?.0.changes_by_sim.iter().any(|(at, _)| *at <= since).then_some(line)
    });
    Ok(old.collect())
}

pub(crate) async fn forget_old_sim_changes(accounts: &Accounts, line: LineNumber) -> Result<()> {
    let mut change = lines::change_profile(accounts, line).await?;
    change.profile.changes_by_sim.retain(|(at, _)| accounts.now() - *at < UNNOTICED);
    change.commit().await
}
