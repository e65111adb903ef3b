//! Automatic top-up from a saved card.

use std::ops::RangeInclusive;

use charging::{AccountEvent, LineNumber, Money, Month, Notice, Status, Timestamp, calendar};
use chrono::TimeDelta;
use serde::{Deserialize, Serialize};

use super::events::PaymentStatus;
use super::top_ups::{Payment, PaymentKind, add_payment, check_amount, payments_since};
use crate::db::{Fallible, Json, sql};
use crate::lines::{FirstError, UnitOfWork};
use crate::store::{Accounts, StoredLine};
use crate::{Error, Result, lines};

const LINES_AT_ONCE: u32 = 500;
/// Early enough that the customer can still act on a declined card.
const DAYS_BEFORE_RENEWAL: u32 = 1;
/// An open payment holds up the next for as long as the provider is asked about it.
const LOOK_BACK: TimeDelta = TimeDelta::days(180);

/// The provider's names for a card. Its number never reaches Takt.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Card {
    pub customer: String,
    pub method: String,
    /// Such as "Visa 4242".
    pub label: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Trigger {
    /// When credit will not cover the package's next period.
    BeforeRenewal,
    Under(Money),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TopUpPlan {
    pub trigger: Trigger,
    pub amount: Money,
    /// For a calendar month.
    pub ceiling: Money,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct AutoTopUp {
    pub card: Card,
    /// `None` while it is switched off.
    pub plan: Option<TopUpPlan>,
    /// A card was declined or charged back. Nothing is tried until the customer sets the plan again.
    pub paused: bool,
    /// The month in which the customer was told of the ceiling.
    pub(super) told: Option<Month>,
}

impl AutoTopUp {
    /// The plan, if the line needs it now.
    fn wanted(&self, status: &Status) -> Option<TopUpPlan> {
        let plan = self
            .plan
            .filter(|_| !self.paused && status.registered && status.deactivation.is_none())?;
        let near = |on: Timestamp| calendar::days_earlier(on, DAYS_BEFORE_RENEWAL) <= status.now;
        let renewal = status.package.as_ref().and_then(|package| package.renewal.as_ref());
        let needed = match plan.trigger {
            Trigger::Under(threshold) => status.credit? < threshold,
            Trigger::BeforeRenewal => {
                renewal.is_some_and(|next| next.short.is_some() && next.on.is_none_or(near))
            }
        };
        needed.then_some(plan)
    }
}

pub async fn auto_top_up(accounts: &Accounts, line: LineNumber) -> Result<Option<AutoTopUp>> {
    let query = sql!("SELECT state FROM auto_top_ups WHERE line = $1", line);
    Ok(query.optional(&accounts.db().readers).await?.map(|Json(state)| state))
}

/// Sets the plan for the saved card, or with `None` switches it off.
pub async fn plan_top_ups(
    accounts: &Accounts,
    line: LineNumber,
    plan: Option<TopUpPlan>,
    limits: &RangeInclusive<Money>,
) -> Result<()> {
    if let Some(TopUpPlan { trigger, amount, ceiling }) = plan {
        check_amount(amount, limits)?;
        if ceiling < amount {
            return Err(Error::Invalid { field: "ceiling" });
        }
        if matches!(trigger, Trigger::Under(threshold) if !threshold.is_positive() || threshold > *limits.end())
        {
            return Err(Error::Invalid { field: "threshold" });
        }
    }
    let mut work = UnitOfWork::begin(accounts).await?;
    let mut stored = work.lock(line).await?;
    let card =
        locked_auto_top_up(&mut work, line).await?.ok_or(Error::NotFound("saved card"))?.card;
    store_auto_top_up(&mut work, line, &AutoTopUp { card, plan, paused: false, told: None })
        .await?;
    if plan.is_some() {
        work.transition(&mut stored, |_| ())?;
        work.notify(&mut stored, Notice::Account { event: AccountEvent::AutoTopUpSet });
        work.save(stored)?;
    }
    work.commit().await
}

pub async fn forget_card(accounts: &Accounts, line: LineNumber) -> Result<()> {
    let mut work = UnitOfWork::begin(accounts).await?;
    work.lock(line).await?;
    sql!("DELETE FROM auto_top_ups WHERE line = $1", line).execute(&mut *work.tx).await?;
    work.commit().await
}

/// Opens a payment for each line that needs one. They are charged when they are
/// [asked about](payments_to_ask_about). If a line fails, its error is returned once
/// the others are done.
pub async fn open_automatic_payments(accounts: &Accounts) -> Result<()> {
    let (mut after, mut errors) = (0, FirstError::default());
    loop {
        let query = format!(
            "SELECT line AS own, plan, {} FROM (SELECT line, state AS plan FROM auto_top_ups) a JOIN lines USING (line) \
             WHERE line > $1 ORDER BY line LIMIT $2",
            StoredLine::COLUMNS,
        );
        let page: Vec<(LineNumber, Fallible<_>)> =
            sql!(query, after, LINES_AT_ONCE).all(&accounts.db().readers).await?;
        let Some((last, _)) = page.last() else { return errors.finish() };
        after = last.key();
        for (_, Fallible(row)) in page {
            if let Some((Json(auto), line)) = errors.step(row)? {
                errors.step(open_if_wanted(accounts, &auto, line).await)?;
            }
        }
    }
}

/// Looks first, so that a line that needs nothing takes no lock.
async fn open_if_wanted(accounts: &Accounts, auto: &AutoTopUp, mut line: StoredLine) -> Result<()> {
    let status = line.state.at(accounts.catalogue(), accounts.now())?.status();
    if auto.wanted(&status).is_some() && auto.told != Some(Month::of(accounts.now())) {
        open_automatic_payment(accounts, line.number).await?;
    }
    Ok(())
}

/// The card for an automatic payment, unless the customer has since changed their mind, or
/// topped up in another way.
pub async fn card_to_charge(accounts: &Accounts, payment: &Payment) -> Result<Option<Card>> {
    let status = lines::line(accounts, payment.line).await?.status;
    let still_wanted =
        |auto: &AutoTopUp| auto.wanted(&status).is_some_and(|plan| plan.amount == payment.amount);
    Ok(auto_top_up(accounts, payment.line).await?.filter(still_wanted).map(|auto| auto.card))
}

/// Opens a payment if this line needs one.
pub async fn open_automatic_payment(accounts: &Accounts, number: LineNumber) -> Result<()> {
    let mut work = UnitOfWork::begin(accounts).await?;
    let mut line = work.lock(number).await?;
    let (status, month) =
        (work.transition(&mut line, |transition| transition.status())?, Month::of(accounts.now()));
    let Some(mut auto) = locked_auto_top_up(&mut work, number).await? else { return Ok(()) };
    let Some(plan) = auto.wanted(&status) else { return Ok(()) };
    let mut earlier = payments_since(&mut work, number, accounts.now() - LOOK_BACK).await?;
    earlier.retain(|payment| {
        payment.kind() == PaymentKind::Automatic && payment.status() != PaymentStatus::Failed
    });
    if earlier.iter().any(|payment| payment.status() == PaymentStatus::Open) {
        return Ok(());
    }
    let this_month = earlier.iter().filter(|payment| payment.created >= month.start());
    if this_month.map(|payment| payment.amount).sum::<Money>() + plan.amount <= plan.ceiling {
        add_payment(
            &mut work,
            &accounts.entropy().token(),
            number,
            plan.amount,
            PaymentKind::Automatic,
        )
        .await?;
    } else if auto.told.replace(month) != Some(month) {
        work.notify(&mut line, Notice::Account { event: AccountEvent::CeilingReached });
        store_auto_top_up(&mut work, number, &auto).await?;
    }
    work.save(line)?;
    work.commit().await
}

async fn locked_auto_top_up(
    work: &mut UnitOfWork<'_>,
    line: LineNumber,
) -> Result<Option<AutoTopUp>> {
    let query = sql!("SELECT state FROM auto_top_ups WHERE line = $1", line);
    Ok(query.optional(&mut *work.tx).await?.map(|Json(state)| state))
}

async fn store_auto_top_up(
    work: &mut UnitOfWork<'_>,
    line: LineNumber,
    auto: &AutoTopUp,
) -> Result<()> {
    let upsert = "INSERT INTO auto_top_ups (line, state) VALUES ($1, $2) ON CONFLICT (line) DO UPDATE SET state = $2";
    sql!(upsert, line, Json(auto)).execute(&mut *work.tx).await.map(drop)
}

/// Saves a payment's card once, and pauses the plan when the card has been declined or the
/// customer has charged a payment back.
pub(crate) async fn follow_payment(
    work: &mut UnitOfWork<'_>,
    line: &mut StoredLine,
    (before, after): (&Payment, &Payment),
    card: Option<&Card>,
) -> Result<()> {
    let auto = locked_auto_top_up(work, line.number).await?;
    let newly = |status| before.status() != status && after.status() == status;
    if let Some(card) =
        card.filter(|_| after.kind() == PaymentKind::SavingCard && newly(PaymentStatus::Paid))
    {
        let plan = auto.and_then(|auto| auto.plan);
        return store_auto_top_up(
            work,
            line.number,
            &AutoTopUp { card: card.clone(), plan, paused: false, told: None },
        )
        .await;
    }
    let declined = after.kind() == PaymentKind::Automatic
        && after.was_declined()
        && newly(PaymentStatus::Failed);
    let charged_back = after.chargebacks().taken > before.chargebacks().taken;
    if let Some(auto) =
        auto.filter(|auto| auto.plan.is_some() && !auto.paused && (declined || charged_back))
    {
        store_auto_top_up(work, line.number, &AutoTopUp { paused: true, ..auto }).await?;
        work.notify(line, Notice::Account { event: AccountEvent::CardDeclined });
    }
    Ok(())
}
