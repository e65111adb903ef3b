//! Takt's use cases, one transaction each, and all of its SQL.
//!
//! Every use case that changes a line takes the same road: lock the line, let `charging` bring it
//! up to now and apply the command, write the new state with all its effects, commit.

mod access;
mod advice;
mod attempts;
mod audit;
mod authorisations;
mod auto_top_ups;
mod backup;
mod batches;
mod cases;
mod clock;
mod codes;
mod connections;
mod db;
mod desk;
mod disputes;
mod documents;
mod error;
mod estimates;
mod export;
mod guessable;
mod held;
mod indexation;
mod invoices;
mod keys;
mod lines;
mod network_orders;
mod notices;
mod opening;
mod orders;
mod outbox;
mod passwords;
mod payment_events;
mod payments;
mod payouts;
mod profile;
mod puk;
mod refunds;
mod retention;
mod schedule;
mod services;
mod settings;
mod sign_ins;
mod staff;
mod staff_sign_ins;
mod statements;
mod store;
mod sweep;
mod theft;
mod tokens;
mod usage;
mod vouchers;

use std::sync::Arc;

use charging::{Catalogue, Timestamp};
use tokio::sync::{OnceCell, Semaphore};

pub use access::{Reach, Role};
pub use audit::{Audit, Finding};
pub use authorisations::{AuthorisationId, Decision};
pub use auto_top_ups::{AutoTopUp, Card, TopUpPlan, Trigger};
pub use cases::{Case, CaseKind, CaseStatus};
pub use charging::Accounting;
pub use clock::{Clock, Entropy};
pub use codes::{AuthMethod, Purpose, Recipient};
pub use db::Location;
pub use desk::{QueueSizes, Verdict};
pub use disputes::{Deadlines, RowId};
pub use documents::Document;
pub use error::{Error, Result};
pub use held::{HeldRecord, Resolution};
pub use invoices::StoredInvoice;
pub use keys::{KeySource, Keys};
pub use lines::{LineView, Quote};
pub use notices::StoredNotice;
pub use opening::{NewLine, Opened};
pub use orders::{Done, IdempotencyKey, Order};
pub use outbox::{Channel, Content, Failure, Message, Outgoing, OutgoingStatus};
pub use payment_events::{PaymentEvent, PaymentStatus, Reversals};
pub use payments::{Payment, PaymentKind, PaymentRef};
pub use payouts::{PayoutFile, Transfer};
pub use profile::{Channels, Profile};
pub use refunds::Refundable;
pub use retention::Retained;
pub use services::{Particulars, TieKind, account_holder, hotline_password};
pub use services::{company_name, imei, sepa_iban, vat_id};
pub use settings::Seller;
pub use sign_ins::{Device, SignIn};
pub use staff::{LogEntry, StaffSecrets, staff_reason};
pub use staff_sign_ins::StaffSignIn;
pub use statements::PackagePeriod;
pub use theft::{SimChange, Suspect};
pub use tokens::{Scope, Token};
pub use usage::{NewUsage, UsageOutcome, UsageRejection};

use db::{Db, Gatherer, sql};
use sign_ins::SignedIn;

/// What [`Accounts`] needs from the world.
#[derive(Debug)]
pub struct Setup {
    pub database: Location,
    pub key: KeySource,
    pub catalogue: Arc<Catalogue>,
    pub clock: Clock,
    pub entropy: Entropy,
}

/// The way to every use case. Cheap to clone.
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
    /// A password hash takes a core and 19 MB, so only a few run at once.
    hashing: Arc<Semaphore>,
    signed_in: Arc<Gatherer<SignedIn>>,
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

    pub fn catalogue(&self) -> &Arc<Catalogue> {
        &self.shared.catalogue
    }

    pub fn entropy(&self) -> &Entropy {
        &self.shared.entropy
    }

    pub fn now(&self) -> Timestamp {
        self.clock.now()
    }

    fn db(&self) -> &Db {
        &self.shared.db
    }
}
