//! Takt's use cases, one transaction each, and all of its SQL.
//!
//! A use case is a function in the folder of its subject, and takes [`Accounts`] first:
//! `ordering::order(&accounts, &order)`. Each one that changes a line takes the same road: lock the
//! line, let `charging` bring it up to now and apply the command, write the new state with all its
//! effects, commit.
//!
//! A folder uses only those after it: [`jobs`], [`staff`], [`billing`], [`payments`], [`ordering`],
//! [`usage`], [`auth`], [`lines`], [`messaging`], [`store`], `db`.

pub mod auth;
pub mod billing;
pub mod jobs;
pub mod lines;
pub mod messaging;
pub mod ordering;
pub mod payments;
pub mod staff;
pub mod store;
pub mod usage;

mod clock;
mod db;
mod deprecated;
mod error;

pub use auth::{AuthMethod, Device, Reach, Recipient, Role, Scope, SignIn, Token};
pub use billing::{Deadlines, StoredInvoice};
pub use charging::Accounting;
pub use clock::{Clock, Entropy};
pub use db::{KeySource, Keys, Location};
#[allow(deprecated)]
pub use deprecated::{Identity, Matter, Means, PaymentNews};
pub use error::{Error, Quote, Result, UsageRejection};
pub use jobs::{Audit, Finding, Retained};
pub use lines::{Done, IdempotencyKey, LineView, NewLine, Opened, PackagePeriod};
pub use messaging::{
    Channel, Content, Failure, Message, Outgoing, OutgoingStatus, Purpose, StoredNotice,
};
pub use ordering::{
    Document, Order, Refundable, Suspect, Verdict, account_holder, company_name, hotline_password,
    imei, sepa_iban, vat_id,
};
pub use payments::{
    AutoTopUp, Card, Payment, PaymentEvent, PaymentKind, PaymentRef, PaymentStatus, PayoutFile,
    Reversals, TopUpPlan, Transfer, Trigger,
};
pub use staff::{LogEntry, QueueSizes, StaffSecrets, StaffSignIn, staff_reason};
pub use store::{
    Accounts, Case, CaseKind, CaseStatus, Channels, Particulars, Profile, RowId, Seller, Setup,
    SimChange, TieKind,
};
pub use usage::{AuthorisationId, Decision, HeldRecord, NewUsage, Resolution, UsageOutcome};
