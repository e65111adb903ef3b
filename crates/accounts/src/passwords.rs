//! Portal passwords, hashed with Argon2id.

use std::sync::Arc;

use argon2::Argon2;
use argon2::password_hash::phc::PasswordHash;
use argon2::password_hash::{PasswordHasher, PasswordVerifier};
use charging::{AccountEvent, LineNumber};
use chrono::TimeDelta;

use crate::attempts::{Limit, Per, forget_browsers};
use crate::db::sql;
use crate::guessable::is_guessable;
use crate::profile::ProfileChange;
use crate::sign_ins::end_others;
use crate::theft::SimChange;
use crate::{Accounts, AuthMethod, Error, Result};

const LEAST: usize = 12;
const MOST: usize = 128;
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

impl Accounts {
    /// Checks a password at sign-in, or when it is asked again. `requester` is whom the
    /// limits count against. An unknown number takes as long, and gets the same answer, as a wrong password.
    pub async fn check_password(
        &self,
        number: LineNumber,
        password: &str,
        requester: &str,
    ) -> Result<()> {
        let counted = self.attempt_on(number, requester, LIMITS).await?;
        let stored = sql!("SELECT password_hash FROM holders WHERE line = $1", number);
        let stored = stored.optional::<Option<String>>(&self.db().readers).await?.flatten();
        if !self.password_matches(password, stored).await? {
            return Err(Error::WrongCredentials);
        }
        self.forgive(counted).await
    }

    pub async fn has_password(&self, number: LineNumber) -> Result<bool> {
        let query =
            sql!("SELECT line FROM holders WHERE line = $1 AND password_hash IS NOT NULL", number);
        Ok(query.optional::<i64>(&self.db().readers).await?.is_some())
    }

    /// Sets the password of somebody who has just proven themselves `by` some means, ends the
    /// line's sign-ins but the `current` one, and tells the customer.
    pub async fn set_password(
        &self,
        number: LineNumber,
        password: &str,
        by: AuthMethod,
        current: &str,
    ) -> Result<()> {
        let fits = (LEAST..=MOST).contains(&password.chars().count());
        if fits && is_guessable(password, number, &self.line(number).await?.profile) {
            return Err(Error::PasswordGuessable);
        }
        let hash = self.hash_password(password).await?;
        let mut change = self.change_profile(number).await?;
        change.made_by(by, SimChange::Password)?;
        change.store_password(hash, current).await
    }

    /// A random password from the operator, for a customer whom no code reaches. It ends all of
    /// the line's sign-ins, and on a barred line it is the only way in that is left.
    pub async fn issue_password(&self, number: LineNumber) -> Result<String> {
        let sign = |byte: &u8| char::from(READABLE[usize::from(*byte) % READABLE.len()]);
        let bytes = self.entropy().bytes::<16>();
        let groups: Vec<String> =
            bytes.chunks(4).map(|group| group.iter().map(sign).collect()).collect();
        let password = groups.join("-");
        let hash = self.hash_password(&password).await?;
        let mut change = self.change_profile(number).await?;
        change.reclaim_if_barred().await?;
        // Barring the line undoes a password that its SIM has set, and this one is not that.
        change.profile.changes_by_sim.retain(|(_, earlier)| *earlier != SimChange::Password);
        change.store_password(hash, "").await.map(|()| password)
    }

    pub(crate) async fn hash_password(&self, password: &str) -> Result<String> {
        if !(LEAST..=MOST).contains(&password.chars().count()) {
            return Err(Error::PasswordLength { least: LEAST, most: MOST });
        }
        self.hash_secret(password).await
    }

    pub(crate) async fn hash_secret(&self, password: &str) -> Result<String> {
        let (password, salt) = (password.to_owned(), self.entropy().bytes::<16>());
        let hash = self
            .hashing(move || Argon2::default().hash_password_with_salt(password.as_bytes(), &salt));
        Ok(hash.await?.map_err(std::io::Error::other)?.to_string())
    }

    pub(crate) async fn password_matches(
        &self,
        password: &str,
        stored: Option<String>,
    ) -> Result<bool> {
        let stored =
            stored.map(|hash| PasswordHash::new(&hash)).transpose().map_err(Error::corrupt)?;
        let password = password.to_owned();
        self.hashing(move || match stored {
            Some(hash) => Argon2::default().verify_password(password.as_bytes(), &hash).is_ok(),
            None => {
                drop(Argon2::default().hash_password_with_salt(password.as_bytes(), &[0; 16]));
                false
            }
        })
        .await
    }

    async fn hashing<T: Send + 'static>(
        &self,
        job: impl FnOnce() -> T + Send + 'static,
    ) -> Result<T> {
        let permit = Arc::clone(&self.shared.hashing)
            .acquire_owned()
            .await
            .map_err(std::io::Error::other)?;
        let job = tokio::task::spawn_blocking(move || (job(), permit).0);
        Ok(job.await.map_err(std::io::Error::other)?)
    }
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
