//! What belongs to the database as a whole.

use charging::Party;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use sqlx::{Any, Executor};

use crate::db::{Json, sql};
use crate::{Accounts, Result};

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

pub(crate) async fn setting<T: DeserializeOwned>(
    db: impl Executor<'_, Database = Any>,
    name: &str,
) -> Result<Option<T>> {
    let value = sql!("SELECT value FROM settings WHERE name = $1", name).optional(db).await?;
    Ok(value.map(|Json(value)| value))
}

impl Accounts {
    pub(crate) async fn set(&self, name: &str, value: &(impl Serialize + Sync)) -> Result<()> {
        let upsert = "INSERT INTO settings (name, value) VALUES ($1, $2) ON CONFLICT (name) DO UPDATE SET value = $2";
        self.db().change(sql!(upsert, name, Json(value))).await.map(drop)
    }

    pub async fn set_seller(&self, seller: &Seller) -> Result<()> {
        self.set("seller", seller).await
    }

    /// Marks the database as a demo's, for good.
    pub async fn mark_as_demo(&self) -> Result<()> {
        self.set("demo", &true).await
    }

    pub async fn is_demo(&self) -> Result<bool> {
        Ok(setting(&self.db().readers, "demo").await?.unwrap_or(false))
    }
}
