//! Bearer tokens: shown once, stored hashed, revocable.

use std::collections::BTreeSet;

use charging::{AccountEvent, LineNumber, Timestamp};
use serde::{Deserialize, Serialize};
use sqlx::any::AnyRow;
use strum::{Display, EnumIter, EnumString, IntoStaticStr};

use crate::db::{Json, Row, Sql, digest, sql};
use crate::store::Accounts;
use crate::{Error, Result, lines};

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

/// The secret, and the statement that stores its hash.
fn new_token(
    accounts: &Accounts,
    line: Option<LineNumber>,
    name: &str,
    scopes: &BTreeSet<Scope>,
) -> Result<(String, Sql)> {
    let secret = format!("takt_{}", hex::encode(accounts.entropy().bytes::<24>()));
    let insert =
        "INSERT INTO tokens (token_hash, line, name, scopes, created) VALUES ($1, $2, $3, $4, $5)";
    let insert = sql!(
        insert,
        digest(&secret),
        line,
        Error::check_text("name", name, 60)?,
        Json(scopes),
        accounts.now()
    );
    Ok((secret, insert))
}

/// Returns the read-only token's secret.
pub async fn create_personal_token(
    accounts: &Accounts,
    line: LineNumber,
    name: &str,
) -> Result<String> {
    let (secret, insert) = new_token(accounts, Some(line), name, &[Scope::Me].into())?;
    let mut change = lines::change_profile(accounts, line).await?;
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
    accounts: &Accounts,
    name: &str,
    scopes: &BTreeSet<Scope>,
) -> Result<String> {
    if scopes.is_empty() || scopes.contains(&Scope::Me) {
        return Err(Error::Invalid { field: "scopes" });
    }
    let (secret, insert) = new_token(accounts, None, name, scopes)?;
    accounts.db().change(insert).await.map(|_| secret)
}

pub async fn token(accounts: &Accounts, secret: &str) -> Result<Option<Token>> {
    let query = format!("SELECT {COLUMNS} FROM tokens WHERE token_hash = $1");
    sql!(query, digest(secret)).optional(&accounts.db().readers).await
}

/// A line's tokens, or with no line the operator's.
pub async fn tokens(accounts: &Accounts, line: Option<LineNumber>) -> Result<Vec<Token>> {
    let query = format!(
        "SELECT {COLUMNS} FROM tokens WHERE line = $1 OR ($1 IS NULL AND line IS NULL) ORDER BY id"
    );
    sql!(query, line).all(&accounts.db().readers).await
}

pub async fn revoke_token(accounts: &Accounts, line: Option<LineNumber>, id: i64) -> Result<()> {
    let delete = sql!(
        "DELETE FROM tokens WHERE id = $2 AND (line = $1 OR ($1 IS NULL AND line IS NULL))",
        line,
        id
    );
    if accounts.db().change(delete).await? == 0 { Err(Error::NotFound("token")) } else { Ok(()) }
}
