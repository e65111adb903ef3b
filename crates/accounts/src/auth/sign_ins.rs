//! Stored sign-ins. Only a hash of each id is kept, so the table lets nobody in.

use charging::{LineNumber, Timestamp};

use crate::db::{Sql, digest, sql};
use crate::lines::LineView;
use crate::store::{Accounts, SignedIn};
use crate::{Result, lines};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SignIn {
    /// Whose it is, so that all of a line's can be ended.
    pub line: Option<LineNumber>,
    pub expires: Timestamp,
    /// The web layer's own.
    pub data: String,
}

/// A sign-in, as its customer sees it in the list of devices.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Device {
    /// Names it for signing out, and lets nobody in.
    pub handle: String,
    pub created: Timestamp,
    pub is_current: bool,
    pub data: String,
}

/// The newest first. `current` is the id of the sign-in that asks.
pub async fn devices(accounts: &Accounts, line: LineNumber, current: &str) -> Result<Vec<Device>> {
    let query = "SELECT id_hash, created, data FROM sign_ins WHERE line = $1 AND expires > $2 \
                 ORDER BY created DESC LIMIT 100";
    let rows: Vec<(String, _, _)> =
        sql!(query, line, accounts.now()).all(&accounts.db().readers).await?;
    let device = |(handle, created, data)| Device {
        is_current: handle == digest(current),
        handle,
        created,
        data,
    };
    Ok(rows.into_iter().map(device).collect())
}

pub async fn sign_out_device(accounts: &Accounts, line: LineNumber, handle: &str) -> Result<()> {
    accounts
        .db()
        .change(sql!("DELETE FROM sign_ins WHERE line = $1 AND id_hash = $2", line, handle))
        .await
        .map(drop)
}

pub async fn sign_out_others(accounts: &Accounts, line: LineNumber, current: &str) -> Result<()> {
    accounts.db().change(end_others(line, current)).await.map(drop)
}

/// False if the id is taken.
pub async fn create_sign_in(accounts: &Accounts, id: &str, sign_in: &SignIn) -> Result<bool> {
    let insert = "INSERT INTO sign_ins (id_hash, line, created, expires, data) \
                  VALUES ($1, $2, $3, $4, $5) ON CONFLICT DO NOTHING";
    let insert = sql!(
        insert,
        digest(id),
        sign_in.line,
        accounts.now(),
        sign_in.expires,
        sign_in.data.as_str()
    );
    Ok(accounts.db().change(insert).await? == 1)
}

/// Never creates one: a request that was under way cannot bring back a sign-in that has ended.
pub async fn update_sign_in(accounts: &Accounts, id: &str, sign_in: &SignIn) -> Result<()> {
    let update = "UPDATE sign_ins SET line = $2, expires = $3, data = $4 WHERE id_hash = $1";
    let update = sql!(update, digest(id), sign_in.line, sign_in.expires, sign_in.data.as_str());
    accounts.db().change(update).await.map(drop)
}

/// Lets one that still holds last until `expires`.
pub async fn extend_sign_in(accounts: &Accounts, id: &str, expires: Timestamp) -> Result<()> {
    let extend = "UPDATE sign_ins SET expires = $2 WHERE id_hash = $1 AND expires < $2";
    accounts.db().change(sql!(extend, digest(id), expires)).await.map(drop)
}

/// A sign-in that has a line, and that line as of now, in one query.
pub async fn sign_in_with_line(
    accounts: &Accounts,
    id: &str,
) -> Result<Option<(SignIn, LineView)>> {
    let found = accounts.signed_in().find(digest(id), &accounts.db().readers).await?;
    let Some(SignedIn { line, profile, expires, data }) =
        found.filter(|found| accounts.now() < found.expires)
    else {
        return Ok(None);
    };
    let line = lines::view_of(accounts, line, profile).await?;
    Ok(Some((SignIn { line: Some(line.number), expires, data }, line)))
}

pub async fn end_sign_in(accounts: &Accounts, id: &str) -> Result<()> {
    accounts
        .db()
        .change(sql!("DELETE FROM sign_ins WHERE id_hash = $1", digest(id)))
        .await
        .map(drop)
}

pub(crate) fn end_others(line: LineNumber, current: &str) -> Sql {
    sql!("DELETE FROM sign_ins WHERE line = $1 AND id_hash <> $2", line, digest(current))
}
