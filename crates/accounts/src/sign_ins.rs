//! Stored sign-ins. Only a hash of each id is kept, so the table lets nobody in.

use std::sync::Arc;

use charging::{LineNumber, Timestamp};
use sqlx::any::AnyRow;

use crate::db::{Gatherer, Json, Row, Sql, sql};
use crate::keys::digest;
use crate::store::StoredLine;
use crate::{Accounts, LineView, Profile, Result};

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

/// What every page begins with.
#[derive(Clone, Debug)]
pub(crate) struct SignedIn {
    line: StoredLine,
    profile: Profile,
    expires: Timestamp,
    data: String,
}

impl SignedIn {
    pub fn gatherer() -> Arc<Gatherer<Self>> {
        Gatherer::new(format!(
            "SELECT id_hash, {}, profile, expires, data \
             FROM sign_ins JOIN lines USING (line) JOIN holders USING (line) WHERE id_hash IN",
            StoredLine::COLUMNS,
        ))
    }
}

impl Row for SignedIn {
    fn read_at(row: &AnyRow, next: &mut usize) -> Result<Self> {
        let (line, Json(profile), expires, data) = Row::read_at(row, next)?;
        Ok(Self { line, profile, expires, data })
    }
}

impl Accounts {
    /// The newest first. `current` is the id of the sign-in that asks.
    pub async fn devices(&self, line: LineNumber, current: &str) -> Result<Vec<Device>> {
        let query = "SELECT id_hash, created, data FROM sign_ins WHERE line = $1 AND expires > $2 \
                     ORDER BY created DESC LIMIT 100";
        let rows: Vec<(String, _, _)> =
            sql!(query, line, self.now()).all(&self.db().readers).await?;
        let device = |(handle, created, data)| Device {
            is_current: handle == digest(current),
            handle,
            created,
            data,
        };
        Ok(rows.into_iter().map(device).collect())
    }

    pub async fn sign_out_device(&self, line: LineNumber, handle: &str) -> Result<()> {
        self.db()
            .change(sql!("DELETE FROM sign_ins WHERE line = $1 AND id_hash = $2", line, handle))
            .await
            .map(drop)
    }

    pub async fn sign_out_others(&self, line: LineNumber, current: &str) -> Result<()> {
        self.db().change(end_others(line, current)).await.map(drop)
    }

    /// False if the id is taken.
    pub async fn create_sign_in(&self, id: &str, sign_in: &SignIn) -> Result<bool> {
        let insert = "INSERT INTO sign_ins (id_hash, line, created, expires, data) \
                      VALUES ($1, $2, $3, $4, $5) ON CONFLICT DO NOTHING";
        let insert = sql!(
            insert,
            digest(id),
            sign_in.line,
            self.now(),
            sign_in.expires,
            sign_in.data.as_str()
        );
        Ok(self.db().change(insert).await? == 1)
    }

    /// Never creates one: a request that was under way cannot bring back a sign-in that has ended.
    pub async fn update_sign_in(&self, id: &str, sign_in: &SignIn) -> Result<()> {
        let update = "UPDATE sign_ins SET line = $2, expires = $3, data = $4 WHERE id_hash = $1";
        let update = sql!(update, digest(id), sign_in.line, sign_in.expires, sign_in.data.as_str());
        self.db().change(update).await.map(drop)
    }

    /// Lets one that still holds last until `expires`.
    pub async fn extend_sign_in(&self, id: &str, expires: Timestamp) -> Result<()> {
        let extend = "UPDATE sign_ins SET expires = $2 WHERE id_hash = $1 AND expires < $2";
        self.db().change(sql!(extend, digest(id), expires)).await.map(drop)
    }

    /// A sign-in that has a line, and that line as of now, in one query.
    pub async fn sign_in_with_line(&self, id: &str) -> Result<Option<(SignIn, LineView)>> {
        let found = self.shared.signed_in.find(digest(id), &self.db().readers).await?;
        let Some(SignedIn { line, profile, expires, data }) =
            found.filter(|found| self.now() < found.expires)
        else {
            return Ok(None);
        };
        let line = self.view(line, profile).await?;
        Ok(Some((SignIn { line: Some(line.number), expires, data }, line)))
    }

    pub async fn end_sign_in(&self, id: &str) -> Result<()> {
        self.db()
            .change(sql!("DELETE FROM sign_ins WHERE id_hash = $1", digest(id)))
            .await
            .map(drop)
    }
}

pub(crate) fn end_others(line: LineNumber, current: &str) -> Sql {
    sql!("DELETE FROM sign_ins WHERE line = $1 AND id_hash <> $2", line, digest(current))
}
