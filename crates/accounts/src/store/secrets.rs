//! Hashes passwords and seals PUKs before they are stored.

use std::sync::Arc;

use argon2::Argon2;
use argon2::password_hash::phc::PasswordHash;
use argon2::password_hash::{PasswordHasher, PasswordVerifier};
use charging::LineNumber;

use super::accounts::Accounts;
use crate::{Error, Result};

pub(crate) const LEAST: usize = 12;
pub(crate) const MOST: usize = 128;

pub(crate) async fn hash_password(accounts: &Accounts, password: &str) -> Result<String> {
    if !(LEAST..=MOST).contains(&password.chars().count()) {
        return Err(Error::PasswordLength { least: LEAST, most: MOST });
    }
    hash_secret(accounts, password).await
}

pub(crate) async fn hash_secret(accounts: &Accounts, password: &str) -> Result<String> {
    let (password, salt) = (password.to_owned(), accounts.entropy().bytes::<16>());
    let hash = hashing(accounts, move || {
        Argon2::default().hash_password_with_salt(password.as_bytes(), &salt)
    });
    Ok(hash.await?.map_err(std::io::Error::other)?.to_string())
}

pub(crate) async fn password_matches(
    accounts: &Accounts,
    password: &str,
    stored: Option<String>,
) -> Result<bool> {
    let stored = stored.map(|hash| PasswordHash::new(&hash)).transpose().map_err(Error::corrupt)?;
    let password = password.to_owned();
    hashing(accounts, move || match stored {
        Some(hash) => Argon2::default().verify_password(password.as_bytes(), &hash).is_ok(),
        None => {
            drop(Argon2::default().hash_password_with_salt(password.as_bytes(), &[0; 16]));
            false
        }
    })
    .await
}

async fn hashing<T: Send + 'static>(
    accounts: &Accounts,
    job: impl FnOnce() -> T + Send + 'static,
) -> Result<T> {
    let permit = Arc::clone(accounts.hashing_permits())
        .acquire_owned()
        .await
        .map_err(std::io::Error::other)?;
    let job = tokio::task::spawn_blocking(move || (job(), permit).0);
    Ok(job.await.map_err(std::io::Error::other)?)
}

pub(crate) fn puk_context(line: LineNumber) -> String {
    format!("puk {line}")
}

pub(crate) async fn seal_puk(accounts: &Accounts, line: LineNumber, puk: &str) -> Result<String> {
    accounts.keys().await?.seal(&puk_context(line), puk.as_bytes(), accounts.entropy())
}
