//! Automatic top-up. Whatever can lead to a charge asks for proof; stopping it does not.

use std::ops::RangeInclusive;

use accounts::{AutoTopUp, Error, PaymentKind, TopUpPlan, Trigger, payments};
use app::pages::top_up::automatic::{self, Plan, Saved};
use app::paths;
use charging::Money;
use serde::Deserialize;
use words::t;

use super::{amounts, pay};
use crate::web::{Customer, Problem, Result, Routes, field, see_other};

/// The highest ceiling, in top-ups of the largest amount.
const MOST_A_MONTH: u64 = 10;

pub(super) fn routes() -> Routes {
    Routes::default()
        .get(paths::AUTO_TOP_UP, page)
        .post(paths::AUTO_TOP_UP, stop)
        .get(paths::AUTO_TOP_UP_CARD, card_form)
        .post(paths::AUTO_TOP_UP_CARD, save_card)
        .get(paths::AUTO_TOP_UP_PLAN, plan_form)
        .post(paths::AUTO_TOP_UP_PLAN, set_plan)
}

pub(super) async fn saved(customer: &Customer) -> Result<Option<Saved>> {
    let stored = payments::auto_top_up(&customer.accounts, customer.line.number).await?;
    Ok(stored.map(|AutoTopUp { card, plan, paused, .. }| {
        let plan = plan.map(|TopUpPlan { trigger, amount, ceiling }| {
            let threshold = match trigger {
                Trigger::Under(threshold) => Some(threshold),
                Trigger::BeforeRenewal => None,
            };
            Plan { threshold, amount, ceiling }
        });
        Saved { card: card.label, plan, paused }
    }))
}

async fn page(customer: Customer) -> Result {
    let saved = saved(&customer).await?;
    Ok(customer.page(|| automatic::page_for(saved.as_ref(), &customer.line.status)))
}

#[derive(Deserialize)]
struct StopForm {
    #[serde(rename = "do")]
    action: Stop,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Stop {
    SwitchOff,
    RemoveCard,
}

async fn stop(customer: Customer) -> Result {
    let (payments, line) = (customer.payments()?, customer.line.number);
    let message = match customer.read::<StopForm>()?.action {
        Stop::SwitchOff => {
            match payments::plan_top_ups(&customer.accounts, line, None, &payments.limits).await {
                Ok(()) | Err(Error::NotFound(_)) => t!(customer.language, "auto-switched-off"),
                Err(error) => return Err(error.into()),
            }
        }
        Stop::RemoveCard => {
            payments.remove_card(line).await?;
            t!(customer.language, "auto-card-removed")
        }
    };
    Ok(customer.done(paths::AUTO_TOP_UP, message))
}

async fn card_form(customer: Customer) -> Result {
    if customer.top_up_refusal().is_some() {
        return Ok(see_other(paths::TOP_UP));
    }
    if let Err(ask) = customer.require_proof(paths::AUTO_TOP_UP_CARD).await? {
        return Ok(ask);
    }
    let (amounts, key) = (super::amounts_offered(&customer)?, customer.accounts.entropy().token());
    Ok(customer.page(|| automatic::card_form(&amounts, &key)))
}

async fn save_card(mut customer: Customer) -> Result {
    if let Err(ask) = customer.require_proof(paths::AUTO_TOP_UP_CARD).await? {
        return Ok(ask);
    }
    match pay::hand_over(&mut customer, PaymentKind::SavingCard).await? {
        Some(page) => Ok(page),
        None => card_form(customer).await,
    }
}

async fn plan_form(mut customer: Customer) -> Result {
    if customer.top_up_refusal().is_some() {
        return Ok(see_other(paths::TOP_UP));
    }
    let Some(saved) = saved(&customer).await? else {
        return Ok(see_other(paths::AUTO_TOP_UP));
    };
    if let Err(ask) = customer.require_proof(paths::AUTO_TOP_UP_PLAN).await? {
        return Ok(ask);
    }
    let amounts = super::amounts_offered(&customer)?;
    let (amount, threshold) = (amounts.suggested, *amounts.limits.start());
    let plan = saved.plan.unwrap_or(Plan { threshold: None, amount, ceiling: amount.times(3) });
    if customer.form.errors.is_empty() && plan.threshold.is_some() {
        customer.form.set("trigger", "under");
    }
    let threshold = plan.threshold.unwrap_or(threshold);
    Ok(customer.page(|| automatic::plan_form(&saved.card, plan, threshold, &amounts)))
}

async fn set_plan(mut customer: Customer) -> Result {
    if let Err(ask) = customer.require_proof(paths::AUTO_TOP_UP_PLAN).await? {
        return Ok(ask);
    }
    let (limits, line) = (customer.payments()?.limits.clone(), customer.line.number);
    let plan = read_plan(&customer, &limits);
    if let Some(plan) = customer.accept(plan) {
        match payments::plan_top_ups(&customer.accounts, line, Some(plan), &limits).await {
            Ok(()) => {
                payments::open_automatic_payment(&customer.accounts, line).await?;
                return Ok(
                    customer.done(paths::AUTO_TOP_UP, t!(customer.language, "auto-switched-on"))
                );
            }
            Err(Error::NotFound(_)) => {}
            Err(error) => return Err(error.into()),
        }
    }
    plan_form(customer).await
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct PlanForm {
    trigger: String,
    threshold: String,
    amount: String,
    ceiling: String,
}

fn read_plan(customer: &Customer, limits: &RangeInclusive<Money>) -> Result<TopUpPlan, Problem> {
    let (least, most) = (*limits.start(), *limits.end());
    let form: PlanForm = customer.read_text();
    let trigger = match form.trigger.as_str() {
        "under" => {
            amounts::within(customer, field!(form.threshold), &(Money::from_cents(1)..=most))
                .map(Trigger::Under)
        }
        _ => Ok(Trigger::BeforeRenewal),
    };
    let amount = amounts::within(customer, field!(form.amount), limits);
    let ceilings = *amount.as_ref().unwrap_or(&least)..=most.times(MOST_A_MONTH);
    let ceiling = amounts::within(customer, field!(form.ceiling), &ceilings);
    let (trigger, (amount, ceiling)) = Problem::both(trigger, Problem::both(amount, ceiling))?;
    Ok(TopUpPlan { trigger, amount, ceiling })
}
