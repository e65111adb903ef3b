//! Bearer tokens: shown once, stored hashed, revocable.

use std::collections::BTreeSet;

use charging::{AccountEvent, LineNumber, Timestamp};
use serde::{Deserialize, Serialize};
use sqlx::any::AnyRow;
use strum::{Display, EnumIter, EnumString, IntoStaticStr};

use crate::db::{Json, Row, Sql, sql};
use crate::keys::digest;
use crate::{Accounts, Error, Result};

const MOST_PER_LINE: usize = 10;
const COLUMNS: &str = "id, line, name, scopes, created";

#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    Display,
    EnumIter,
    EnumString,
    IntoStaticStr,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Scope {
    /// Reads the token's own line, and nothing else.
    Me,
    LinesRead,
    LinesWrite,
    Usage,
    TopUps,
    Authorisations,
    /// Confirms or fails network orders.
    Orders,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Token {
    pub id: i64,
    /// For a customer's token.
    pub line: Option<LineNumber>,
    pub name: String,
    pub scopes: BTreeSet<Scope>,
    pub created: Timestamp,
}

impl Row for Token {
    fn read_at(row: &AnyRow, next: &mut usize) -> Result<Self> {
        let (id, line, name, Json(scopes), created) = Row::read_at(row, next)?;
        Ok(Self { id, line, name, scopes, created })
    }
}

impl Accounts {
    /// The secret, and the statement that stores its hash.
    fn new_token(
        &self,
        line: Option<LineNumber>,
        name: &str,
        scopes: &BTreeSet<Scope>,
    ) -> Result<(String, Sql)> {
        let secret = format!("takt_{}", hex::encode(self.entropy().bytes::<24>()));
        let insert = "INSERT INTO tokens (token_hash, line, name, scopes, created) VALUES ($1, $2, $3, $4, $5)";
        let insert = sql!(
            insert,
            digest(&secret),
            line,
            Error::check_text("name", name, 60)?,
            Json(scopes),
            self.now()
        );
        Ok((secret, insert))
    }

    /// Returns the read-only token's secret.
    pub async fn create_personal_token(&self, line: LineNumber, name: &str) -> Result<String> {
        let (secret, insert) = self.new_token(Some(line), name, &[Scope::Me].into())?;
        let mut change = self.change_profile(line).await?;
        let tx = &mut *change.work.tx;
        if sql!("SELECT id FROM tokens WHERE line = $1", line).all::<i64>(&mut *tx).await?.len()
            >= MOST_PER_LINE
        {
            return Err(Error::TooMany { most: MOST_PER_LINE });
        }
        insert.execute(tx).await?;
        change.tell(AccountEvent::TokenCreated);
        change.commit().await.map(|()| secret)
    }

    /// Returns the secret of a token for one of the operator's systems.
    pub async fn create_operator_token(
        &self,
        name: &str,
        scopes: &BTreeSet<Scope>,
    ) -> Result<String> {
        if scopes.is_empty() || scopes.contains(&Scope::Me) {
            return Err(Error::Invalid { field: "scopes" });
        }
        let (secret, insert) = self.new_token(None, name, scopes)?;
        self.db().change(insert).await.map(|_| secret)
    }

    pub async fn token(&self, secret: &str) -> Result<Option<Token>> {
        let query = format!("SELECT {COLUMNS} FROM tokens WHERE token_hash = $1");
        sql!(query, digest(secret)).optional(&self.db().readers).await
    }

    /// A line's tokens, or with no line the operator's.
    pub async fn tokens(&self, line: Option<LineNumber>) -> Result<Vec<Token>> {
        let query = format!(
            "SELECT {COLUMNS} FROM tokens WHERE line = $1 OR ($1 IS NULL AND line IS NULL) ORDER BY id"
        );
        sql!(query, line).all(&self.db().readers).await
    }

    pub async fn revoke_token(&self, line: Option<LineNumber>, id: i64) -> Result<()> {
        let delete = sql!(
            "DELETE FROM tokens WHERE id = $2 AND (line = $1 OR ($1 IS NULL AND line IS NULL))",
            line,
            id
        );
        if self.db().change(delete).await? == 0 { Err(Error::NotFound("token")) } else { Ok(()) }
    }
}
