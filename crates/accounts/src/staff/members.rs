//! Staff accounts, with a second factor, and the log of what they do.

use charging::{LineNumber, Timestamp};
use chrono::TimeDelta;
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use totp_rs::{Builder, Secret, Totp};

use super::sign_ins::end_staff_sign_ins;
use crate::db::sql;
use crate::store::{Accounts, Limit};
use crate::{Error, Result, auth, store};

const BY_PAIR: Limit = Limit { name: "staff-pair", most: 5, window: TimeDelta::minutes(15) };
const BY_REQUESTER: Limit =
    Limit { name: "staff-requester", most: 20, window: TimeDelta::minutes(15) };

/// Counted only once the password is right, so nobody without it can lock an account.
const CODES: Limit = Limit { name: "staff-codes", most: 10, window: TimeDelta::hours(1) };

/// Shown once, when an account is made or reset.
#[derive(Clone)]
pub struct StaffSecrets {
    pub password: String,
    /// In Base32, for an authenticator app: SHA-1, six digits, 30 seconds.
    pub totp_secret: String,
}

impl std::fmt::Debug for StaffSecrets {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("StaffSecrets")
    }
}

impl StaffSecrets {
    /// What an authenticator app shows at that time.
    pub fn code_at(&self, at: Timestamp) -> Result<String> {
        Ok(totp(&self.totp_secret)?.generate(at.timestamp().unsigned_abs()).to_string())
    }

    /// The address that sets an authenticator app up.
    pub fn otpauth(&self, issuer: &str, name: &str) -> String {
        // A colon parts the issuer from the name, encoded or not.
        let issuer = issuer.replace(':', "");
        let [issuer, name] = [&issuer, name].map(|it| utf8_percent_encode(it, NON_ALPHANUMERIC));
        format!("otpauth://totp/{issuer}:{name}?secret={}&issuer={issuer}", self.totp_secret)
    }
}

/// Why staff changed a line, for the log. They need not say.
pub fn staff_reason(text: &str) -> Result<Option<String>> {
    (!text.trim().is_empty()).then(|| Error::check_text("reason", text, 200)).transpose()
}

fn totp(secret: &str) -> Result<Totp> {
    Builder::new()
        .with_secret(Secret::try_from_base32(secret).map_err(Error::corrupt)?)
        .build()
        .map_err(Error::corrupt)
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LogEntry {
    pub id: i64,
    pub at: Timestamp,
    pub staff: String,
    pub line: Option<LineNumber>,
    pub action: String,
}

/// Makes an account, or gives it new secrets and ends its sign-ins. With no password given, it
/// gets a random one.
pub async fn set_up_staff(
    accounts: &Accounts,
    name: &str,
    password: Option<&str>,
) -> Result<StaffSecrets> {
    let plain = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit() || ".-_@".contains(c);
    let name = Error::check_text("name", name, 60).ok().filter(|name| name.chars().all(plain));
    let name = name.ok_or(Error::Invalid { field: "name" })?;
    let secrets = StaffSecrets {
        password: password.map_or_else(|| accounts.entropy().token(), Into::into),
        totp_secret: Secret::new_stack(accounts.entropy().bytes()).to_base32(),
    };
    let sealed = accounts.keys().await?.seal(
        &format!("staff {name}"),
        secrets.totp_secret.as_bytes(),
        accounts.entropy(),
    )?;
    let upsert = "INSERT INTO staff (name, password_hash, sealed_secret, last_step, valid_from) VALUES ($1, $2, $3, 0, $4) \
                  ON CONFLICT (name) DO UPDATE SET password_hash = $2, sealed_secret = $3, last_step = 0, valid_from = $4";
    let hash = store::hash_password(accounts, &secrets.password).await?;
    accounts.db().change(sql!(upsert, name.as_str(), hash, sealed, accounts.now())).await?;
    end_staff_sign_ins(accounts, &name).await.map(|()| secrets)
}

pub async fn disable_staff(accounts: &Accounts, name: &str) -> Result<()> {
    let changed = accounts
        .db()
        .change(sql!("UPDATE staff SET valid_from = NULL WHERE name = $1", name))
        .await?;
    if changed == 0 { Err(Error::NotFound("staff account")) } else { Ok(()) }
}

/// Each name, and whether it is enabled.
pub async fn staff(accounts: &Accounts) -> Result<Vec<(String, bool)>> {
    let rows: Vec<(String, Option<i64>)> = sql!("SELECT name, valid_from FROM staff ORDER BY name")
        .all(&accounts.db().readers)
        .await?;
    Ok(rows.into_iter().map(|(name, valid_from)| (name, valid_from.is_some())).collect())
}

/// Both factors at once, so that the answer does not say which was wrong.
pub async fn check_staff(
    accounts: &Accounts,
    name: &str,
    password: &str,
    code: &str,
    requester: &str,
) -> Result<()> {
    let counted = auth::attempt(
        accounts,
        &[(BY_PAIR, &format!("{requester} {name}")), (BY_REQUESTER, requester)],
    )
    .await?;
    let query = sql!(
        "SELECT password_hash, sealed_secret FROM staff WHERE name = $1 AND valid_from IS NOT NULL",
        name
    );
    let (hash, sealed) = query.optional::<(String, String)>(&accounts.db().readers).await?.unzip();
    let (true, Some(sealed)) = (store::password_matches(accounts, password, hash).await?, sealed)
    else {
        return Err(Error::WrongCredentials);
    };
    let codes =
        auth::attempt(accounts, &[(CODES, name)]).await.map_err(|_| Error::WrongCredentials)?;
    let secret = accounts.keys().await?.unseal(&format!("staff {name}"), &sealed)?;
    let code: String = code.split_whitespace().collect();
    let step = totp(&secret)?
        .check(&code, accounts.now().timestamp().unsigned_abs())
        .ok_or(Error::WrongCredentials)?;
    let take =
        sql!("UPDATE staff SET last_step = $2 WHERE name = $1 AND last_step < $2", name, step);
    if accounts.db().change(take).await? == 0 {
        return Err(Error::WrongCredentials);
    }
    auth::forgive(accounts, codes).await?;
    auth::forgive(accounts, counted).await
}

/// Checks that a sign-in from `since` still holds, and logs what it is about to do. The desk
/// does nothing before this has succeeded.
pub async fn staff_acts(
    accounts: &Accounts,
    (name, since): (&str, Timestamp),
    line: Option<LineNumber>,
    action: &str,
) -> Result<()> {
    let log = "INSERT INTO staff_log (at, staff, line, action) SELECT $3, name, $4, $5 FROM staff \
               WHERE name = $1 AND valid_from <= $2";
    let logged = accounts.db().change(sql!(log, name, since, accounts.now(), line, action)).await?;
    if logged == 0 { Err(Error::WrongCredentials) } else { Ok(()) }
}

/// The newest first, from before the entry `before`.
pub async fn staff_log(
    accounts: &Accounts,
    line: Option<LineNumber>,
    before: Option<i64>,
    most: u32,
) -> Result<Vec<LogEntry>> {
    let of_line = if line.is_some() { "line = $1" } else { "CAST($1 AS BIGINT) IS NULL" };
    let query = format!(
        "SELECT id, at, staff, line, action FROM staff_log WHERE {of_line} AND id < $2 ORDER BY id DESC LIMIT $3"
    );
    let rows =
        sql!(query, line, before.unwrap_or(i64::MAX), most).all(&accounts.db().readers).await?;
    Ok(rows
        .into_iter()
        .map(|(id, at, staff, line, action)| LogEntry { id, at, staff, line, action })
        .collect())
}
