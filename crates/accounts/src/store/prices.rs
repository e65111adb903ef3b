//! The prices by which this database has charged, so that an edit to them does not go unnoticed.

use std::fmt;
use std::sync::{Mutex, OnceLock, PoisonError};

use charging::calendar;
use charging::catalogue::{PriceHistory, Timeline};
use chrono::NaiveDate;

use super::accounts::Accounts;
use super::settings::{setting, write_setting};
use crate::db::{Transaction, digest};
use crate::{Error, Result};

/// The setting that holds a [`PriceHistory`].
pub(crate) const PRICES: &str = "prices";
/// The setting that holds a [`LastUse`].
pub(crate) const PRICES_USED: &str = "prices-used";

/// The last day on which anything was priced, and a digest of the catalogue that priced it.
pub(crate) type LastUse = (NaiveDate, String);

/// A figure of the catalogue that is no longer what it was on a day that has been charged for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PriceEdit {
    /// Its file and key.
    pub figure: String,
    /// The first day that differs; `None` if it differs from the beginning.
    pub from: Option<NaiveDate>,
    pub was: String,
    pub is: String,
}

impl fmt::Display for PriceEdit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { figure, from, was, is } = self;
        let from = from.map(|day| format!(" from {day}")).unwrap_or_default();
        write!(
            f,
            "{figure} has changed for days that were already charged: it was {was}{from} and is \
             {is}; give the change a date ahead, or run takt catalogue accept"
        )
    }
}

/// What this process knows, so that it looks at the settings once a day.
#[derive(Debug, Default)]
pub(super) struct NotedPrices {
    digest: OnceLock<String>,
    day: Mutex<Option<NaiveDate>>,
}

/// Commits a transaction that has priced something, together with the prices.
pub(crate) async fn commit_priced(accounts: &Accounts, mut tx: Transaction) -> Result<()> {
    let today = calendar::date_of(accounts.now());
    let noted = || accounts.noted_prices().day.lock().unwrap_or_else(PoisonError::into_inner);
    if *noted() == Some(today) {
        return tx.commit().await;
    }
    match remember(accounts, &mut tx, today).await {
        // The audit names a damaged setting, and it must not stop the charging.
        Err(error @ Error::Corrupt(_)) => error.log_skipped(),
        other => other?,
    }
    tx.commit().await?;
    *noted() = Some(today);
    Ok(())
}

/// Takes over the catalogue's figures, except those whose past was edited: they stay to be reported.
async fn remember(accounts: &Accounts, tx: &mut Transaction, today: NaiveDate) -> Result<()> {
    let (last_day, last_digest) = setting::<LastUse>(&mut **tx, PRICES_USED).await?.unzip();
    let (last_day, own_digest) = (last_day.unwrap_or(today), own_digest(accounts));
    // First, since its row lock makes other instances take turns.
    write_setting(tx, PRICES_USED, &(today.max(last_day), own_digest.clone())).await?;
    if last_digest == Some(own_digest) {
        return Ok(());
    }
    let mut used: PriceHistory = setting(&mut **tx, PRICES).await?.unwrap_or_default();
    for (figure, timeline) in accounts.catalogue().price_history() {
        if used.get(&figure).is_none_or(|was| edit(&figure, was, &timeline, last_day).is_none()) {
            used.insert(figure, timeline);
        }
    }
    write_setting(tx, PRICES, &used).await
}

/// Where the catalogue differs from the prices that were used, up to the last day of their use.
pub async fn price_edits(accounts: &Accounts) -> Result<Vec<PriceEdit>> {
    let mut tx = accounts.db().snapshot().await?;
    let Some((last_day, _)) = setting::<LastUse>(&mut *tx, PRICES_USED).await? else {
        return Ok(Vec::new());
    };
    let used: PriceHistory = setting(&mut *tx, PRICES).await?.unwrap_or_default();
    let history = accounts.catalogue().price_history();
    let edits =
        history.iter().filter_map(|(figure, is)| edit(figure, used.get(figure)?, is, last_day));
    Ok(edits.collect())
}

/// Takes the catalogue's past as right from here on. Nothing that was charged changes.
pub async fn accept_price_edits(accounts: &Accounts) -> Result<()> {
    let mut tx = accounts.db().write().await?;
    let used = (calendar::date_of(accounts.now()), own_digest(accounts));
    write_setting(&mut tx, PRICES_USED, &used).await?;
    write_setting(&mut tx, PRICES, &accounts.catalogue().price_history()).await?;
    tx.commit().await
}

fn own_digest(accounts: &Accounts) -> String {
    let compute = || digest(&format!("{:?}", accounts.catalogue().price_history()));
    accounts.noted_prices().digest.get_or_init(compute).clone()
}

fn edit(figure: &str, was: &Timeline, is: &Timeline, last_day: NaiveDate) -> Option<PriceEdit> {
    let on = |timeline: &Timeline, day| {
        timeline.iter().rev().find(|(from, _)| *from <= day).map(|(_, value)| value.clone())
    };
    let days = was.iter().chain(is).map(|(from, _)| *from).filter(|from| *from <= Some(last_day));
    let from = days.filter(|&day| on(was, day) != on(is, day)).min()?;
    Some(PriceEdit { figure: figure.into(), from, was: on(was, from)?, is: on(is, from)? })
}
