//! Portal passwords, hashed with Argon2id.

use std::sync::Arc;

use argon2::Argon2;
use argon2::password_hash::phc::PasswordHash;
use argon2::password_hash::{PasswordHasher, PasswordVerifier};
use charging::LineNumber;
use chrono::TimeDelta;

use crate::attempts::Limit;
use crate::db::sql;
use crate::{Accounts, Error, Result};

const LEAST: usize = 12;
const MOST: usize = 128;

const BY_PAIR: Limit = Limit { name: "password-pair", most: 5, window: TimeDelta::minutes(15) };
const BY_REQUESTER: Limit =
    Limit { name: "password-requester", most: 50, window: TimeDelta::minutes(15) };
/// Against guesses from many addresses. It spares whoever has signed in to the line before, so
/// strangers cannot lock a customer out.
const BY_LINE: Limit = Limit { name: "password-line", most: 100, window: TimeDelta::hours(1) };
const KNOWN_FOR: TimeDelta = TimeDelta::days(90);

impl Accounts {
    /// Checks a password at sign-in, or when it is asked again. `requester` is the client's
    /// address. An unknown number takes as long, and gets the same answer, as a wrong password.
    pub async fn check_password(
        &self,
        number: LineNumber,
        password: &str,
        requester: &str,
    ) -> Result<()> {
        let (line, pair) = (number.to_string(), format!("{requester} {number}"));
        let mut limits = vec![(BY_PAIR, pair.as_str()), (BY_REQUESTER, requester)];
        if !self.remembers("known", &pair).await? {
            limits.push((BY_LINE, &line));
        }
        let counted = self.attempt(&limits).await?;
        let stored = sql!("SELECT password_hash FROM holders WHERE line = $1", number);
        let stored = stored.optional::<Option<String>>(&self.db().readers).await?.flatten();
        if !self.password_matches(password, stored).await? {
            return Err(Error::WrongCredentials);
        }
        self.forgive(counted).await?;
        self.remember("known", &pair, KNOWN_FOR).await
    }

    pub async fn set_password(&self, number: LineNumber, password: &str) -> Result<()> {
        let hash = self.hash_password(password).await?;
        let update = sql!("UPDATE holders SET password_hash = $2 WHERE line = $1", number, hash);
        if self.db().change(update).await? == 0 { Err(Error::NoSuchLine(number)) } else { Ok(()) }
    }

    pub(crate) async fn hash_password(&self, password: &str) -> Result<String> {
        if !(LEAST..=MOST).contains(&password.chars().count()) {
            return Err(Error::PasswordLength { least: LEAST, most: MOST });
        }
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
