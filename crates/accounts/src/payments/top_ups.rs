//! Top-ups by card or bank. Whatever the provider reports, and however often, late or out of order,
//! the ledger is moved to what the payment is worth by all that is known of it.

use std::ops::RangeInclusive;

use charging::{Command, LineNumber, Money, Refusal, Timestamp};
use chrono::TimeDelta;
use serde::{Deserialize, Serialize};
use sqlx::any::AnyRow;

use super::auto_top_ups::follow_payment;
use super::events::{PaymentEvent, PaymentStatus, Reversals};
use super::unplaced;
use crate::db::{Fallible, Json, Row, Transaction, digest, sql};
use crate::lines::{LineView, UnitOfWork};
use crate::store::{Accounts, StoredLine};
use crate::{Error, Result};

pub(super) const COLUMNS: &str = "id, line, created, amount, checkout, reference, failure, state";
/// So that no line serves to try out stolen cards.
const MOST_UNPAID: (usize, TimeDelta) = (10, TimeDelta::hours(1));
const FIRST_ASK: TimeDelta = TimeDelta::minutes(1);
/// For a payment that cannot be read.
const SET_ASIDE: TimeDelta = TimeDelta::hours(1);
/// Refunds and chargebacks are looked for this long, in case their webhooks were lost.
const WATCHED: TimeDelta = TimeDelta::days(180);
/// A top-up is news for as long as a customer may stay on the provider's page.
const NEWS: TimeDelta = TimeDelta::hours(1);
const DOUBLE_CLICK: TimeDelta = TimeDelta::seconds(5);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Payment {
    /// Ours. It also serves as the provider's idempotency key.
    pub id: String,
    pub line: LineNumber,
    pub created: Timestamp,
    pub amount: Money,
    pub checkout: Option<String>,
    pub reference: Option<String>,
    /// Why the provider last failed over it, through no fault of the card.
    pub failure: Option<String>,
    state: State,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct State {
    pub kind: PaymentKind,
    pub status: PaymentStatus,
    pub paid: Option<Timestamp>,
    pub paid_with: Option<String>,
    pub declined: bool,
    pub refunds: Reversals,
    pub chargebacks: Reversals,
    /// Whether `chargebacks` are sums of what moved. Format 1 took a dispute for undone once any
    /// part of it had come back, so its figures give way to the provider's next answer.
    pub chargebacks_summed: bool,
    /// What it has added to the line so far.
    pub credited: Money,
    pub unplaced: bool,
    pub reactivated: Option<charging::Id>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum PaymentKind {
    #[default]
    Once,
    /// The customer wants the card kept for automatic top-ups.
    SavingCard,
    Automatic,
}

#[derive(Clone, Copy, Debug)]
pub enum PaymentRef<'a> {
    Ours(&'a str),
    /// The provider's id for the checkout or for the payment.
    Theirs(&'a str),
}

impl Row for Payment {
    fn read_at(row: &AnyRow, next: &mut usize) -> Result<Self> {
        let (id, line, created, amount, checkout, reference, failure, Json(state)) =
            Row::read_at(row, next)?;
        Ok(Self { id, line, created, amount, checkout, reference, failure, state })
    }
}

impl Payment {
    pub fn kind(&self) -> PaymentKind {
        self.state.kind
    }

    pub fn status(&self) -> PaymentStatus {
        self.state.status
    }

    pub fn paid(&self) -> Option<Timestamp> {
        self.state.paid
    }

    pub fn paid_with(&self) -> Option<&str> {
        self.state.paid_with.as_deref()
    }

    pub fn was_declined(&self) -> bool {
        self.state.declined
    }

    /// Whether the line could not take it, so that staff have a case.
    pub fn is_unplaced(&self) -> bool {
        self.state.unplaced
    }

    pub fn chargebacks(&self) -> Reversals {
        self.state.chargebacks
    }

    /// What refunds and chargebacks have taken back.
    pub fn returned(&self) -> Money {
        self.amount.min(self.state.refunds.net() + self.state.chargebacks.net())
    }

    /// The reserved package that it started.
    pub fn reactivated(&self) -> Option<&charging::Id> {
        self.state.reactivated.as_ref()
    }

    fn worth(&self) -> Money {
        if self.status() == PaymentStatus::Paid {
            self.amount - self.returned()
        } else {
            Money::ZERO
        }
    }

    /// What is neither on the line nor back with the customer.
    pub(crate) fn left_to_return(&self) -> Money {
        let rest = (self.worth() - self.state.credited).max(Money::ZERO);
        if self.state.unplaced { rest } else { Money::ZERO }
    }

    /// A try that the provider failed to give a page for let nobody try out a card.
    fn counts_as_unpaid(&self) -> bool {
        self.status() != PaymentStatus::Paid && (self.checkout.is_some() || self.failure.is_none())
    }

    /// At twice the age, so often at first and seldom later.
    fn next_ask(&self, now: Timestamp) -> Option<Timestamp> {
        let age = now - self.created;
        let (least, most) = match self.status() {
            PaymentStatus::Open => (FIRST_ASK, TimeDelta::hours(1)),
            PaymentStatus::Paid => (TimeDelta::days(1), TimeDelta::days(14)),
            PaymentStatus::Failed => return None,
        };
        (age < WATCHED).then(|| now + age.clamp(least, most))
    }

    pub(crate) async fn uncredited(tx: &mut Transaction) -> Result<Vec<Self>> {
        let all: Vec<Fallible<Self>> =
            sql!(format!("SELECT {COLUMNS} FROM payments")).all(&mut **tx).await?;
        // The audit has a finding of its own for one that cannot be read.
        let mut all = Vec::from_iter(all.into_iter().filter_map(|payment| payment.0.ok()));
        all.retain(|payment| payment.worth() != payment.state.credited);
        Ok(all)
    }
}

/// Opens a payment, or gives the one that this form's `key` opened before.
pub async fn begin_payment(
    accounts: &Accounts,
    line: &LineView,
    key: &str,
    (amount, kind): (Money, PaymentKind),
    limits: &RangeInclusive<Money>,
) -> Result<Payment> {
    check_amount(amount, limits)?;
    line.quote(&Command::TopUp { amount })?;
    let id = digest(&format!("{} {key}", line.number))[..32].to_owned();
    let mut work = UnitOfWork::begin(accounts).await?;
    work.lock(line.number).await?;
    let (most, within) = MOST_UNPAID;
    let mut unpaid = payments_since(&mut work, line.number, accounts.now() - within).await?;
    unpaid.retain(|other| other.id != id && other.counts_as_unpaid());
    if let Some(first) = unpaid.iter().map(|other| other.created).min()
        && unpaid.len() >= most
    {
        return Err(Error::TooManyAttempts { retry_at: first + within });
    }
    add_payment(&mut work, &id, line.number, amount, kind).await?;
    work.commit().await?;
    let payment = self::payment(accounts, PaymentRef::Ours(&id)).await?;
    if (payment.amount, payment.kind()) == (amount, kind) {
        Ok(payment)
    } else {
        Err(Error::IdReused)
    }
}

pub async fn payment(accounts: &Accounts, by: PaymentRef<'_>) -> Result<Payment> {
    let query = match by {
        PaymentRef::Ours(id) => {
            sql!(format!("SELECT {COLUMNS} FROM payments WHERE id = $1"), id)
        }
        PaymentRef::Theirs(id) => sql!(
            format!("SELECT {COLUMNS} FROM payments WHERE checkout = $1 OR reference = $1"),
            id
        ),
    };
    query.optional(&accounts.db().readers).await?.ok_or(Error::NotFound("payment"))
}

/// The newest first.
pub async fn payments(accounts: &Accounts, line: LineNumber, most: u32) -> Result<Vec<Payment>> {
    let query =
        format!("SELECT {COLUMNS} FROM payments WHERE line = $1 ORDER BY created DESC LIMIT $2");
    sql!(query, line, most).all(&accounts.db().readers).await
}

/// Payments that it is time to ask the provider about. Each is put off at once, so another
/// instance, or a provider that hangs, does not have it asked about again and again.
pub async fn payments_to_ask_about(accounts: &Accounts, most: u32) -> Result<Vec<Payment>> {
    let (now, mut claimed) = (accounts.now(), Vec::new());
    let query = format!("SELECT id, {COLUMNS} FROM payments WHERE ask <= $1 ORDER BY ask LIMIT $2");
    let due: Vec<(String, Fallible<Payment>)> =
        sql!(query, now, most).all(&accounts.db().readers).await?;
    for (id, payment) in due {
        let payment = payment.or_log();
        let next = payment.as_ref().map_or(Some(now + SET_ASIDE), |payment| payment.next_ask(now));
        let put_off = "UPDATE payments SET ask = $2 WHERE id = $1 AND ask <= $3";
        if accounts.db().change(sql!(put_off, id, next, now)).await? == 1 {
            claimed.extend(payment);
        }
    }
    Ok(claimed)
}

/// Takes in news of a payment, and books the difference that they make.
pub async fn settle_payment(
    accounts: &Accounts,
    by: PaymentRef<'_>,
    event: &PaymentEvent,
) -> Result<Payment> {
    let Payment { id, line: number, .. } = self::payment(accounts, by).await?;
    let mut work = UnitOfWork::begin(accounts).await?;
    let mut line = work.lock(number).await?;
    let query = format!("SELECT {COLUMNS} FROM payments WHERE id = $1");
    let mut payment: Payment = sql!(query, id.as_str()).one(&mut *work.tx).await?;
    if event.status == PaymentStatus::Paid && event.amount != Some(payment.amount) {
        return Err(Error::Invalid { field: "amount" });
    }
    let before = payment.clone();
    let state = &mut payment.state;
    state.status = state.status.max(event.status);
    state.declined |= event.declined;
    state.paid_with = state.paid_with.take().or_else(|| event.paid_with.clone());
    state.refunds = state.refunds.merged(event.refunds);
    if event.status == PaymentStatus::Paid && !state.chargebacks_summed {
        (state.chargebacks.undone, state.chargebacks_summed) = (Money::ZERO, true);
    }
    state.chargebacks = state.chargebacks.merged(event.chargebacks);
    state.paid = state.paid.or((state.status == PaymentStatus::Paid).then(|| accounts.now()));
    payment.checkout = payment.checkout.or_else(|| event.checkout.clone());
    payment.reference = payment.reference.or_else(|| event.reference.clone());

    work.transition(&mut line, |_| ())?;
    book_payment(&mut work, &mut line, &mut payment)?;
    unplaced::follow(&mut work, &mut line, (&before, &payment)).await?;
    follow_payment(&mut work, &mut line, (&before, &payment), event.card.as_ref()).await?;
    let update = sql!(
        "UPDATE payments SET checkout = $2, reference = $3, ask = $4, state = $5 WHERE id = $1",
        id,
        payment.checkout.as_deref(),
        payment.reference.as_deref(),
        payment.next_ask(accounts.now()),
        Json(&payment.state),
    );
    update.execute(&mut *work.tx).await?;
    work.save(line)?;
    work.commit().await.map(|()| payment)
}

/// Notes that the customer has come back to a paid top-up, and says whether it is news to them.
/// It is not when the link comes from the browser's history.
pub async fn come_back_to(accounts: &Accounts, payment: &Payment) -> Result<bool> {
    let (now, mut tx) = (accounts.now(), accounts.db().write().await?);
    let note =
        "UPDATE payments SET came_back = COALESCE(came_back, $2) WHERE id = $1 RETURNING came_back";
    let first: Timestamp = sql!(note, payment.id.as_str(), now).one(&mut *tx).await?;
    tx.commit().await?;
    Ok(now - first < DOUBLE_CLICK && payment.paid().is_some_and(|paid| now - paid < NEWS))
}

pub(crate) fn check_amount(amount: Money, limits: &RangeInclusive<Money>) -> Result<()> {
    let fits = limits.contains(&amount) && amount.floor_to_cent() == amount;
    fits.then_some(()).ok_or(Error::AmountOutside { least: *limits.start(), most: *limits.end() })
}

pub(crate) async fn add_payment(
    work: &mut UnitOfWork<'_>,
    id: &str,
    line: LineNumber,
    amount: Money,
    kind: PaymentKind,
) -> Result<()> {
    let now = work.accounts.now();
    // An automatic one is asked about at once, which is what charges the card.
    let ask = if kind == PaymentKind::Automatic { now } else { now + FIRST_ASK };
    let insert = "INSERT INTO payments (id, line, created, amount, ask, state) VALUES ($1, $2, $3, $4, $5, $6) \
                  ON CONFLICT DO NOTHING";
    let state = State { kind, chargebacks_summed: true, ..State::default() };
    let insert = sql!(insert, id, line, now, amount, ask, Json(&state));
    insert.execute(&mut *work.tx).await.map(drop)
}

pub(crate) async fn payments_since(
    work: &mut UnitOfWork<'_>,
    line: LineNumber,
    since: Timestamp,
) -> Result<Vec<Payment>> {
    let query = format!("SELECT {COLUMNS} FROM payments WHERE line = $1 AND created >= $2");
    sql!(query, line, since).all(&mut *work.tx).await
}

fn book_payment(
    work: &mut UnitOfWork<'_>,
    line: &mut StoredLine,
    payment: &mut Payment,
) -> Result<()> {
    let difference = payment.worth() - payment.state.credited;
    let command = match difference {
        _ if difference.is_zero() || (payment.state.unplaced && difference.is_positive()) => {
            return Ok(());
        }
        amount if amount.is_positive() => Command::TopUp { amount },
        amount => Command::Reverse { amount: -amount },
    };
    match work.apply(line, &command, None) {
        Ok(receipt) => {
            payment.state.credited += difference;
            payment.state.reactivated = payment.state.reactivated.take().or(receipt.reactivated);
        }
        Err(Error::Refused(
            Refusal::Deactivated | Refusal::PrepaidOnly | Refusal::Unregistered,
        )) => payment.state.unplaced = true,
        Err(error) => return Err(error),
    }
    Ok(())
}
