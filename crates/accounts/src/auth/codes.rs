//! One-time codes by SMS or mail.

use charging::{AccountEvent, LineNumber};
use chrono::TimeDelta;
use serde::{Deserialize, Serialize};
use subtle::ConstantTimeEq;

use super::attempts::{Per, attempt_on};
use crate::db::{JsonKey, digest, sql};
use crate::lines::UnitOfWork;
use crate::messaging::{DIGITS, LIFETIME, Purpose, Stored, StoredContent};
use crate::store::{Accounts, Limit, SimChange};
use crate::{Error, Result, lines, messaging};

const TRIES: i64 = 5;
const LIMITS: &[(Limit, Per)] = &[
    (Limit { name: "code-pair", most: 5, window: TimeDelta::hours(1) }, Per::Pair),
    // Below the line's own, which one stranger must not be able to use up.
    (Limit { name: "code-pair-day", most: 10, window: TimeDelta::days(1) }, Per::Pair),
    (Limit { name: "code-requester", most: 20, window: TimeDelta::hours(1) }, Per::Requester),
    (Limit { name: "code-line", most: 15, window: TimeDelta::days(1) }, Per::Line),
];

/// How somebody has shown that a line is theirs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum AuthMethod {
    Password,
    Sms,
    Mail,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Recipient {
    Sim,
    ConfirmedEmail,
    /// For [`Purpose::NewEmail`] alone.
    NewEmail(String),
}

fn email(text: &str) -> Result<String> {
    let invalid = Error::Invalid { field: "email" };
    let address = Error::check_text("email", text, 254)?;
    let odd = |c: char| !c.is_ascii_graphic() || "<>()[]\\,;:\"@".contains(c);
    let part = |part: &str| !part.contains(odd) && part.split('.').all(|label| !label.is_empty());
    let fits = address
        .split_once('@')
        .is_some_and(|(local, domain)| part(local) && part(domain) && domain.contains('.'));
    fits.then_some(address).ok_or(invalid)
}

/// Sends a code, and returns the challenge to [check](check_code) it against. The answer
/// is the same if the line does not exist, is barred or has no address, and nothing is sent.
pub async fn send_code(
    accounts: &Accounts,
    number: LineNumber,
    purpose: Purpose,
    to: Recipient,
    requester: &str,
) -> Result<String> {
    let new_address = match (&to, purpose) {
        (Recipient::NewEmail(address), Purpose::NewEmail) => Some(email(address)?),
        (Recipient::NewEmail(_), _) | (_, Purpose::NewEmail) => {
            return Err(Error::Invalid { field: "email" });
        }
        _ => None,
    };
    attempt_on(accounts, number, requester, LIMITS).await?;
    let (keys, challenge, code) =
        (accounts.keys().await?, accounts.entropy().token(), accounts.entropy().digits(DIGITS));
    let mut work = UnitOfWork::begin(accounts).await?;
    let line = work.lock_all([number]).await?.pop();
    let profile = if line.is_some() { work.profile(number).await? } else { Default::default() };
    let address = new_address.or(profile.email).filter(|_| to != Recipient::Sim);
    let reaches = line
        .is_some_and(|line| address.is_some() || (to == Recipient::Sim && line.state.takes_sms()));

    // Stored either way, so that both answers take a commit's time.
    let code_hash =
        if reaches { keys.tag("code", &format!("{challenge} {code}")) } else { String::new() };
    let insert = sql!(
        "INSERT INTO codes (challenge_hash, line, purpose, address, code_hash, tries, expires) \
         VALUES ($1, $2, $3, $4, $5, 0, $6)",
        digest(&challenge),
        number,
        JsonKey(purpose),
        address.as_deref(),
        code_hash,
        accounts.now() + LIFETIME,
    );
    insert.execute(&mut *work.tx).await?;
    if reaches {
        let content = StoredContent::Code {
            purpose,
            sealed: keys.seal("code", code.as_bytes(), accounts.entropy())?,
        };
        messaging::send(
            accounts,
            &mut work.tx,
            number,
            Stored { address, language: profile.language, content },
        )
        .await?;
    }
    work.commit().await.map(|()| challenge)
}

/// Uses the code up, and says whose it was and how it travelled.
pub async fn check_code(
    accounts: &Accounts,
    challenge: &str,
    code: &str,
    purpose: Purpose,
) -> Result<(LineNumber, AuthMethod)> {
    let (number, address) = take_code(accounts, challenge, code, purpose).await?;
    let line = lines::line(accounts, number).await?;
    let method = match address {
        None if line.state.takes_sms() => AuthMethod::Sms,
        Some(address) if line.profile.email.as_ref() == Some(&address) => AuthMethod::Mail,
        _ => return Err(Error::WrongCode),
    };
    Ok((number, method))
}

async fn take_code(
    accounts: &Accounts,
    challenge: &str,
    code: &str,
    purpose: Purpose,
) -> Result<(LineNumber, Option<String>)> {
    let code: String = code.split_whitespace().collect();
    let given = accounts.keys().await?.tag("code", &format!("{challenge} {code}"));
    let mut tx = accounts.db().write().await?;
    let count = sql!(
        "UPDATE codes SET tries = tries + 1 WHERE challenge_hash = $1 AND purpose = $2 AND expires > $3 \
         AND tries < $4 RETURNING line, address, code_hash",
        digest(challenge),
        JsonKey(purpose),
        accounts.now(),
        TRIES,
    );
    let found: Option<(_, _, String)> = count.optional(&mut *tx).await?;
    let right = found.filter(|(.., hash)| hash.as_bytes().ct_eq(given.as_bytes()).into());
    if right.is_some() {
        sql!("DELETE FROM codes WHERE challenge_hash = $1", digest(challenge))
            .execute(&mut *tx)
            .await?;
    }
    tx.commit().await?;
    right.map(|(line, address, _)| (line, address)).ok_or(Error::WrongCode)
}

/// Takes the address that a [`Purpose::NewEmail`] code went to, from somebody who has just
/// proven themselves `by` some means.
pub async fn confirm_email(
    accounts: &Accounts,
    number: LineNumber,
    challenge: &str,
    code: &str,
    by: AuthMethod,
) -> Result<()> {
    match take_code(accounts, challenge, code, Purpose::NewEmail).await? {
        (line, address @ Some(_)) if line == number => {
            change_email(accounts, number, address, by).await
        }
        _ => Err(Error::WrongCode),
    }
}

pub async fn remove_email(accounts: &Accounts, number: LineNumber, by: AuthMethod) -> Result<()> {
    change_email(accounts, number, None, by).await
}

/// The old address hears of it too.
async fn change_email(
    accounts: &Accounts,
    number: LineNumber,
    address: Option<String>,
    by: AuthMethod,
) -> Result<()> {
    let mut change = lines::change_profile(accounts, number).await?;
    let before = std::mem::replace(&mut change.profile.email, address);
    if before.is_some() {
        let notice = charging::Notice::Account { event: AccountEvent::EmailChanged };
        let (address, language) = (before.clone(), change.profile.language);
        messaging::send(
            change.work.accounts,
            &mut change.work.tx,
            number,
            Stored { address, language, content: StoredContent::Notice(notice) },
        )
        .await?;
    }
    change.made_by(by, SimChange::Email { before })?;
    change.tell(AccountEvent::EmailChanged);
    change.commit().await
}
