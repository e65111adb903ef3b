//! What belongs to the database as a whole.

use charging::Party;
use serde::{Deserialize, Serialize};

use super::accounts::Accounts;
use crate::Result;
use crate::db::json::HasRecord;
use crate::db::{Json, Source, Transaction, sql};

/// Who issues the invoices. It is kept in the database, since any command may issue one.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Seller {
    pub party: Party,
    pub iban: Option<String>,
    pub days_to_pay: u16,
}

impl Default for Seller {
    fn default() -> Self {
        Self {
            party: Party { name: "Takt".into(), ..Party::default() },
            iban: None,
            days_to_pay: 14,
        }
    }
}

pub(crate) async fn setting<T: HasRecord>(
    db: impl Into<Source<'_>>,
    name: &str,
) -> Result<Option<T>> {
    let value = sql!("SELECT value FROM settings WHERE name = $1", name).optional(db).await?;
    Ok(value.map(|Json(value)| value))
}

pub(crate) async fn store_setting(
    accounts: &Accounts,
    name: &str,
    value: &(impl HasRecord + Sync),
) -> Result<()> {
    let mut tx = accounts.db().write().await?;
    write_setting(&mut tx, name, value).await?;
    tx.commit().await
}

pub(super) async fn write_setting(
    tx: &mut Transaction,
    name: &str,
    value: &(impl HasRecord + Sync),
) -> Result<()> {
    let upsert = "INSERT INTO settings (name, value) VALUES ($1, $2) ON CONFLICT (name) DO UPDATE SET value = $2";
    sql!(upsert, name, Json(value)).execute(&mut **tx).await.map(drop)
}

/// Writes only a change, so that the server starts on a database that is read-only for now.
pub async fn set_seller(accounts: &Accounts, seller: &Seller) -> Result<()> {
    let stored = setting::<Seller>(&accounts.db().readers, "seller").await;
    if stored.is_ok_and(|stored| stored.as_ref() == Some(seller)) {
        return Ok(());
    }
    store_setting(accounts, "seller", seller).await
}

/// Marks the database as a demo's, for good.
pub async fn mark_as_demo(accounts: &Accounts) -> Result<()> {
    store_setting(accounts, "demo", &true).await
}

pub async fn is_demo(accounts: &Accounts) -> Result<bool> {
    Ok(setting(&accounts.db().readers, "demo").await?.unwrap_or(false))
}
