//! Automatic top-up from a saved card.

use std::ops::RangeInclusive;

use charging::{AccountEvent, LineNumber, Money, Month, Notice, Status};
use charging::{TopUpPlan, TopUpRule, TopUpState, Trigger};
use chrono::TimeDelta;
use serde::{Deserialize, Serialize};

use super::events::PaymentStatus;
use super::top_ups::{Payment, PaymentKind, add_payment, check_amount, payments_since};
use crate::db::{Fallible, Json, sql};
use crate::lines::{FirstError, UnitOfWork};
use crate::store::{Accounts, StoredLine};
use crate::{Error, Result, lines};

const LINES_AT_ONCE: u32 = 500;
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
        self.plan.filter(|plan| !self.paused && status.calls_for_top_up(plan.trigger))
    }

    /// Not so for a line that was stored in format 1.
    fn is_known_to(&self, line: &StoredLine) -> bool {
        let known = line.state.top_up_rule().map(|rule| (rule.plan, rule.paused));
        known == self.plan.map(|plan| (plan, self.paused))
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
    copy_rule_to_line(&mut work, &mut stored, None).await?;
    if plan.is_some() {
        work.notify(&mut stored, Notice::Account { event: AccountEvent::AutoTopUpSet });
    }
    work.save(stored)?;
    work.commit().await
}

pub async fn forget_card(accounts: &Accounts, line: LineNumber) -> Result<()> {
    let mut work = UnitOfWork::begin(accounts).await?;
    let mut stored = work.lock(line).await?;
    sql!("DELETE FROM auto_top_ups WHERE line = $1", line).execute(&mut *work.tx).await?;
    copy_rule_to_line(&mut work, &mut stored, None).await?;
    work.save(stored)?;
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
    let is_wanted = auto.wanted(&status).is_some() && auto.told != Some(Month::of(accounts.now()));
    if is_wanted || !auto.is_known_to(&line) {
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
    let Some(mut auto) = locked_auto_top_up(&mut work, number).await? else { return Ok(()) };
    let (now, was_known) = (accounts.now(), auto.is_known_to(&line));
    let rule = copy_rule_to_line(&mut work, &mut line, None).await?;
    let status = work.transition(&mut line, |transition| transition.status())?;
    let earlier = payments_since(&mut work, number, now - LOOK_BACK).await?;
    let is_waiting = earlier.iter().any(|payment| is_automatic(payment, PaymentStatus::Open));
    match rule.filter(|_| auto.wanted(&status).is_some() && !is_waiting) {
        Some(rule) if rule.state(now) == TopUpState::On => {
            let (id, amount) = (accounts.entropy().token(), rule.plan.amount);
            add_payment(&mut work, &id, number, amount, PaymentKind::Automatic).await?;
        }
        Some(_) if auto.told != Some(Month::of(now)) => {
            auto.told = Some(Month::of(now));
            work.notify(&mut line, Notice::Account { event: AccountEvent::CeilingReached });
            store_auto_top_up(&mut work, number, &auto).await?;
        }
        _ if was_known => return Ok(()),
        _ => {}
    }
    work.save(line)?;
    work.commit().await
}

fn is_automatic(payment: &Payment, status: PaymentStatus) -> bool {
    payment.kind() == PaymentKind::Automatic && payment.status() == status
}

/// Gives the line the stored plan and what it has brought in this month, so that its forecast and
/// its reminders count on them. `unsaved` is a payment that is newer than its row.
async fn copy_rule_to_line(
    work: &mut UnitOfWork<'_>,
    line: &mut StoredLine,
    unsaved: Option<&Payment>,
) -> Result<Option<TopUpRule>> {
    let mut rule = None;
    if let Some(AutoTopUp { plan: Some(plan), paused, .. }) =
        locked_auto_top_up(work, line.number).await?
    {
        let month = Month::of(work.accounts.now());
        let stored = payments_since(work, line.number, month.start()).await?;
        let payments = stored.iter().map(|it| unsaved.filter(|new| new.id == it.id).unwrap_or(it));
        let paid = payments.filter(|payment| is_automatic(payment, PaymentStatus::Paid));
        let charged = paid.map(|payment| payment.amount).sum();
        rule = Some(TopUpRule { plan, paused, charged, month });
    }
    work.transition(line, |transition| transition.set_top_up_rule(rule))?;
    Ok(rule)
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
        let saved = AutoTopUp { card: card.clone(), plan, paused: false, told: None };
        store_auto_top_up(work, line.number, &saved).await?;
        return copy_rule_to_line(work, line, Some(after)).await.map(drop);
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
    copy_rule_to_line(work, line, Some(after)).await.map(drop)
}
