//! Portal passwords, hashed with Argon2id.

use charging::{AccountEvent, LineNumber};
use chrono::TimeDelta;

use super::attempts::{Per, attempt_on, forget_browsers, forgive};
use super::codes::AuthMethod;
use super::guessable::is_guessable;
use super::sign_ins::end_others;
use crate::db::sql;
use crate::lines::ProfileChange;
use crate::store::{Accounts, LEAST, Limit, MOST, SimChange};
use crate::{Error, Result, lines, store};

/// No two of these look alike on paper.
const READABLE: &[u8; 32] = b"23456789abcdefghijkmnpqrstuvwxyz";
const LIMITS: &[(Limit, Per)] = &[
    (Limit { name: "password-pair", most: 5, window: TimeDelta::minutes(15) }, Per::Pair),
    (
        Limit { name: "password-requester", most: 50, window: TimeDelta::minutes(15) },
        Per::Requester,
    ),
    (Limit { name: "password-line", most: 100, window: TimeDelta::hours(1) }, Per::Line),
];

/// Checks a password at sign-in, or when it is asked again. `requester` is whom the
/// limits count against. An unknown number takes as long, and gets the same answer, as a wrong password.
pub async fn check_password(
    accounts: &Accounts,
    number: LineNumber,
    password: &str,
    requester: &str,
) -> Result<()> {
    let counted = attempt_on(accounts, number, requester, LIMITS).await?;
    let stored = sql!("SELECT password_hash FROM holders WHERE line = $1", number);
    let stored = stored.optional::<Option<String>>(&accounts.db().readers).await?.flatten();
    if !store::password_matches(accounts, password, stored).await? {
        return Err(Error::WrongCredentials);
    }
    forgive(accounts, counted).await
}

pub async fn has_password(accounts: &Accounts, number: LineNumber) -> Result<bool> {
    let query =
        sql!("SELECT line FROM holders WHERE line = $1 AND password_hash IS NOT NULL", number);
    Ok(query.optional::<i64>(&accounts.db().readers).await?.is_some())
}

/// Sets the password of somebody who has just proven themselves `by` some means, ends the
/// line's sign-ins but the `current` one, and tells the customer.
pub async fn set_password(
    accounts: &Accounts,
    number: LineNumber,
    password: &str,
    by: AuthMethod,
    current: &str,
) -> Result<()> {
    let fits = (LEAST..=MOST).contains(&password.chars().count());
    if fits && is_guessable(password, number, &lines::line(accounts, number).await?.profile) {
        return Err(Error::PasswordGuessable);
    }
    let hash = store::hash_password(accounts, password).await?;
    let mut change = lines::change_profile(accounts, number).await?;
    change.made_by(by, SimChange::Password)?;
    change.store_password(hash, current).await
}

/// A random password from the operator, for a customer whom no code reaches. It ends all of
/// the line's sign-ins, and on a barred line it is the only way in that is left.
pub async fn issue_password(accounts: &Accounts, number: LineNumber) -> Result<String> {
    let sign = |byte: &u8| char::from(READABLE[usize::from(*byte) % READABLE.len()]);
    let bytes = accounts.entropy().bytes::<16>();
    let groups: Vec<String> =
        bytes.chunks(4).map(|group| group.iter().map(sign).collect()).collect();
    let password = groups.join("-");
    let hash = store::hash_password(accounts, &password).await?;
    let mut change = lines::change_profile(accounts, number).await?;
    change.reclaim_if_barred().await?;
    // Barring the line undoes a password that its SIM has set, and this one is not that.
    change.profile.changes_by_sim.retain(|(_, earlier)| *earlier != SimChange::Password);
    change.store_password(hash, "").await.map(|()| password)
}

impl ProfileChange<'_> {
    async fn store_password(mut self, hash: String, current: &str) -> Result<()> {
        let number = self.line.number;
        let update = sql!("UPDATE holders SET password_hash = $2 WHERE line = $1", number, hash);
        update.execute(&mut *self.work.tx).await?;
        end_others(number, current).execute(&mut *self.work.tx).await?;
        forget_browsers(number).execute(&mut *self.work.tx).await?;
        // Whoever is shut out must not come back in by a code that they have already got.
        sql!("DELETE FROM codes WHERE line = $1", number).execute(&mut *self.work.tx).await?;
        self.tell(AccountEvent::PasswordChanged);
        self.commit().await
    }
}
