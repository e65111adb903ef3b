//! Until a stolen phone is barred, its SIM proves the thief to be the customer. So barring also undoes
//! what the SIM alone has lately been proof for.

use charging::{LineNumber, Timestamp};
use chrono::TimeDelta;

use super::attempts::forget_browsers;
use super::codes::AuthMethod;
use super::passwords::has_password;
use super::sign_ins::end_others;
use crate::db::{Fallible, Json, sql};
use crate::lines::{LineView, ProfileChange, UnitOfWork};
use crate::store::{Accounts, Profile, SimChange};
use crate::{Error, Result, lines};

/// How long a loss may go unnoticed.
pub(crate) const UNNOTICED: TimeDelta = TimeDelta::days(3);

/// What a bar leaves in place although the SIM set it up, since whoever bars the line stands
/// behind it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Kept {
    pub password: bool,
    pub email: bool,
    /// The line whose sign-in goes on reaching this one.
    pub link: Option<LineNumber>,
}

impl Kept {
    /// The way by which somebody got in.
    pub fn way_in(by: Option<AuthMethod>) -> Self {
        let (password, email) = (by == Some(AuthMethod::Password), by == Some(AuthMethod::Mail));
        Self { password, email, link: None }
    }

    fn covers(self, change: &SimChange) -> bool {
        match change {
            SimChange::Password => self.password,
            SimChange::Email { .. } => self.email,
            SimChange::Link { holder } => self.link == Some(*holder),
        }
    }
}

/// How a line's holder can sign in without its SIM.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct WaysIn {
    pub password: bool,
    pub email: Option<String>,
}

/// What a bar takes away.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Undone {
    pub password: bool,
    pub email: Option<String>,
    pub links: Vec<LineNumber>,
}

pub async fn ways_in(accounts: &Accounts, line: &LineView) -> Result<WaysIn> {
    let password = has_password(accounts, line.number).await?;
    Ok(WaysIn { password, email: line.profile.email.clone() })
}

/// A dry run of barring the line now: what it would take away, and what would be left.
pub async fn after_bar(
    accounts: &Accounts,
    line: &LineView,
    kept: Kept,
) -> Result<(Undone, WaysIn)> {
    let mut profile = line.profile.clone();
    let mut undone = undo_changes(&mut profile, accounts.now(), kept);
    let shared = super::shared_with(accounts, line.number).await?;
    undone.links = shared.into_iter().filter(|holder| undone.links.contains(holder)).collect();
    let password = !undone.password && has_password(accounts, line.number).await?;
    Ok((undone, WaysIn { password, email: profile.email }))
}

fn undo_changes(profile: &mut Profile, now: Timestamp, kept: Kept) -> Undone {
    // What is spared stays noted, or a thief would make it their own by barring and lifting.
    let (spared, changes): (Vec<_>, Vec<_>) = std::mem::take(&mut profile.changes_by_sim)
        .into_iter()
        .filter(|(at, _)| now - *at < UNNOTICED)
        .partition(|(_, change)| kept.covers(change));
    profile.changes_by_sim = spared;
    let (mut undone, email) = (Undone::default(), profile.email.clone());
    for (_, change) in changes.into_iter().rev() {
        match change {
            SimChange::Password => undone.password = true,
            SimChange::Email { before } => profile.email = before,
            SimChange::Link { holder } => undone.links.push(holder),
        }
    }
    Undone { email: email.filter(|email| profile.email.as_ref() != Some(email)), ..undone }
}

impl ProfileChange<'_> {
    /// Notes a change for which the SIM was the proof, or something that the SIM has lately set up.
    pub fn made_by(&mut self, by: AuthMethod, change: SimChange) -> Result<()> {
        if by == AuthMethod::Sms && !self.line.state.takes_sms() {
            return Err(Error::WrongCode);
        }
        let (now, changes) = (self.line.state.now(), &mut self.profile.changes_by_sim);
        changes.retain(|(at, _)| now - *at < UNNOTICED);
        let proof = Kept::way_in(Some(by));
        if by == AuthMethod::Sms || changes.iter().any(|(_, earlier)| proof.covers(earlier)) {
            changes.push((now, change));
        }
        Ok(())
    }

    /// A thief who was first to bar the line has kept a way in, and may have opened more with it.
    /// Nothing tells those from the owner's, so a barred line loses them all.
    pub async fn reclaim_if_barred(&mut self) -> Result<()> {
        if !self.line.state.is_barred() {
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

pub(crate) async fn secure(
    work: &mut UnitOfWork<'_>,
    line: LineNumber,
    kept: Kept,
    current: &str,
) -> Result<()> {
    let since = work.accounts.now() - UNNOTICED;
    let mut profile = work.profile(line).await?;
    let mut undo = vec![
        end_others(line, current),
        forget_browsers(line),
        sql!("DELETE FROM codes WHERE line = $1", line),
        sql!("DELETE FROM tokens WHERE line = $1 AND created > $2", line, since),
        // Also an SMS that was given up, which staff could send again.
        sql!(
            "UPDATE outbox SET due = NULL, status = 'expired' WHERE channel = 'sms' AND status = 'failed' AND line = $1",
            line
        ),
        sql!(
            "UPDATE outbox SET due = NULL, status = 'expired' WHERE channel = 'sms' AND due IS NOT NULL AND line = $1",
            line
        ),
    ];
    let Undone { password, links, .. } = undo_changes(&mut profile, work.accounts.now(), kept);
    if password {
        undo.push(sql!("UPDATE holders SET password_hash = NULL WHERE line = $1", line));
    }
    for holder in links {
        undo.push(sql!("DELETE FROM links WHERE holder = $1 AND line = $2", holder, line));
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
