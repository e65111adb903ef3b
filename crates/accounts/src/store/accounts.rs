//! The handle that every use case takes: database, catalogue, clock and key.

use std::sync::Arc;

use charging::{Catalogue, Timestamp};
use tokio::sync::{OnceCell, Semaphore};

use super::prices::NotedPrices;
use super::rows::SignedIn;
use crate::db::{Db, Gatherer, KeySource, Keys, Location, sql};
use crate::{Clock, Entropy, Error, Result};

/// What [`Accounts`] needs from the world.
#[derive(Debug)]
pub struct Setup {
    pub database: Location,
    pub key: KeySource,
    pub catalogue: Arc<Catalogue>,
    pub clock: Clock,
    pub entropy: Entropy,
}

/// What every use case works on. Cheap to clone.
#[derive(Clone, Debug)]
pub struct Accounts {
    shared: Arc<Shared>,
    clock: Clock,
}

#[derive(Debug)]
struct Shared {
    db: Db,
    location: Location,
    catalogue: Arc<Catalogue>,
    entropy: Entropy,
    key_source: KeySource,
    keys: OnceCell<Keys>,
    hashing: Arc<Semaphore>,
    signed_in: Arc<Gatherer<SignedIn>>,
    noted_prices: NotedPrices,
}

impl Accounts {
    /// Creates and migrates the database as needed.
    pub async fn open(setup: Setup) -> Result<Self> {
        Ok(Self::on(Db::open(&setup.database).await?, setup))
    }

    /// On a throwaway database of the same kind as `setup.database`, whose data it does not touch.
    /// [`close`](Self::close) removes it.
    pub async fn scratch(setup: Setup) -> Result<Self> {
        let db = Db::scratch(&setup.database, &Entropy::system().token()).await?;
        let key = KeySource::Given(hex::encode(setup.entropy.bytes::<32>()));
        Ok(Self::on(db, Setup { key, ..setup }))
    }

    fn on(db: Db, setup: Setup) -> Self {
        let Setup { database: location, key: key_source, catalogue, clock, entropy } = setup;
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        let hashing = Arc::new(Semaphore::new(cores.div_ceil(2)));
        let shared = Shared {
            db,
            location,
            catalogue,
            entropy,
            key_source,
            keys: OnceCell::new(),
            hashing,
            signed_in: SignedIn::gatherer(),
            noted_prices: NotedPrices::default(),
        };
        Self { shared: Arc::new(shared), clock }
    }

    /// The same database under another clock.
    pub fn with_clock(&self, clock: Clock) -> Self {
        Self { shared: Arc::clone(&self.shared), clock }
    }

    pub async fn close(&self) -> Result<()> {
        self.db().close().await
    }

    /// Whether the database answers.
    pub async fn ping(&self) -> Result<()> {
        sql!("SELECT value FROM counters").all::<i64>(&self.db().readers).await.map(drop)
    }

    /// Whether the database takes a write now. It commits one that leaves nothing behind.
    pub async fn check_writable(&self) -> Result<()> {
        if self.db().disk_is_full() {
            return Err(std::io::Error::from(std::io::ErrorKind::StorageFull).into());
        }
        // A row of its own, so that it never waits for another instance's check.
        let name = format!("check {}", Entropy::system().token());
        let mut tx = self.db().write().await?;
        let insert = "INSERT INTO settings (name, value) VALUES ($1, '')";
        sql!(insert, name.as_str()).execute(&mut *tx).await?;
        sql!("DELETE FROM settings WHERE name = $1", name.as_str()).execute(&mut *tx).await?;
        tx.commit().await
    }

    pub fn catalogue(&self) -> &Arc<Catalogue> {
        &self.shared.catalogue
    }

    pub fn entropy(&self) -> &Entropy {
        &self.shared.entropy
    }

    pub fn now(&self) -> Timestamp {
        self.clock.now()
    }

    /// A password hash takes a core and 19 MB, so only a few run at once.
    pub(super) fn hashing_permits(&self) -> &Arc<Semaphore> {
        &self.shared.hashing
    }

    pub(crate) fn signed_in(&self) -> &Arc<Gatherer<SignedIn>> {
        &self.shared.signed_in
    }

    pub(super) fn noted_prices(&self) -> &NotedPrices {
        &self.shared.noted_prices
    }

    pub(crate) fn location(&self) -> &Location {
        &self.shared.location
    }

    pub(crate) fn db(&self) -> &Db {
        &self.shared.db
    }

    /// Loaded on first need, so that a backup can be shown and audited without its key. Never
    /// call it inside a transaction: the first call writes.
    pub async fn keys(&self) -> Result<&Keys> {
        let load = async || {
            let known = || {
                sql!("SELECT value FROM settings WHERE name = 'key'")
                    .optional::<String>(&self.db().readers)
            };
            let first_use = known().await?.is_none();
            let keys = self.shared.key_source.read(first_use, self.entropy())?;
            let fingerprint = keys.tag("fingerprint", "");
            if first_use {
                let keep =
                    "INSERT INTO settings (name, value) VALUES ('key', $1) ON CONFLICT DO NOTHING";
                self.db().change(sql!(keep, fingerprint.as_str())).await?;
            }
            if known().await? != Some(fingerprint) {
                let source = &self.shared.key_source;
                return Err(Error::Key(format!(
                    "the secret key {source:?} is not this database's"
                )));
            }
            Ok(keys)
        };
        self.shared.keys.get_or_try_init(load).await
    }
}
