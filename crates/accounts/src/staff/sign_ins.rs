//! Staff's sign-ins. They are stored without a line, so none of them is ever a customer's.

use charging::Timestamp;
use chrono::TimeDelta;

use super::members::staff_acts;
use crate::auth::SignIn;
use crate::db::{digest, sql};
use crate::store::Accounts;
use crate::{Result, auth};

/// A sign-in ends when it has not been used for this long,
const IDLE: TimeDelta = TimeDelta::minutes(30);
/// and after a shift in any case.
const SHIFT: TimeDelta = TimeDelta::hours(8);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StaffSignIn {
    pub name: String,
    pub since: Timestamp,
}

fn id(token: &str) -> String {
    format!("staff {token}")
}

/// Signs in whoever has [proven](check_staff) to be `name`, and returns their token.
pub async fn begin_staff_sign_in(accounts: &Accounts, name: &str) -> Result<String> {
    let (now, token) = (accounts.now(), accounts.entropy().token());
    staff_acts(accounts, (name, now), None, "sign-in").await?;
    let sign_in = SignIn { line: None, expires: now + IDLE, data: name.to_owned() };
    auth::create_sign_in(accounts, &id(&token), &sign_in).await.map(|_| token)
}

/// Whose token it is, while it holds. Asking counts as use.
pub async fn staff_sign_in(accounts: &Accounts, token: &str) -> Result<Option<StaffSignIn>> {
    let (now, hash) = (accounts.now(), digest(&id(token)));
    let query = "SELECT name, created, expires FROM sign_ins JOIN staff ON name = data \
                 WHERE id_hash = $1 AND line IS NULL AND expires > $2 AND valid_from <= created";
    let row: Option<(String, Timestamp, Timestamp)> =
        sql!(query, hash, now).optional(&accounts.db().readers).await?;
    let Some((name, since, expires)) = row else { return Ok(None) };
    let extended = (now + IDLE).min(since + SHIFT);
    if extended - expires >= TimeDelta::minutes(1) {
        auth::extend_sign_in(accounts, &id(token), extended).await?;
    }
    Ok(Some(StaffSignIn { name, since }))
}

pub async fn end_staff_sign_in(accounts: &Accounts, token: &str) -> Result<()> {
    auth::end_sign_in(accounts, &id(token)).await
}

pub(crate) async fn end_staff_sign_ins(accounts: &Accounts, name: &str) -> Result<()> {
    let end = sql!("DELETE FROM sign_ins WHERE line IS NULL AND data = $1", name);
    accounts.db().change(end).await.map(drop)
}
