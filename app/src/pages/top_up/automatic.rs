//! Automatic top-up from a saved card.

use charging::{Money, Status, TopUpState};

use super::{Amounts, amount_field, pay_form, typed};
use crate::pages::{due, prelude::*};

#[derive(Debug)]
pub struct Saved {
    pub card: String,
    pub plan: Option<Plan>,
    pub paused: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Plan {
    /// Without one, it tops up before a renewal.
    pub threshold: Option<Money>,
    pub amount: Money,
    pub ceiling: Money,
}

#[deprecated = "use `page_for`, which also says what the rule will not cover"]
pub fn page(saved: Option<&Saved>) -> impl IntoView {
    render(saved, None)
}

pub fn page_for(saved: Option<&Saved>, status: &Status) -> impl IntoView {
    render(saved, Some(status))
}

fn render(saved: Option<&Saved>, status: Option<&Status>) -> AnyView {
    let hint = status.and_then(hint);
    let content = match saved {
        Some(saved) => (plan(saved, status.and_then(Status::top_up_state)), card(saved)).into_any(),
        None => view! {
            <Card>
                <p>{t!("auto-how")}</p>
                <Actions><Button href=paths::AUTO_TOP_UP_CARD icon=Icon::CARD>{t!("auto-save-card")}</Button></Actions>
            </Card>
        }
        .into_any(),
    };
    view! {
        <Page title=t!("auto-title") lead=t!("auto-lead") back=paths::TOP_UP>{paused(saved)}{hint}{content}</Page>
    }
    .into_any()
}

/// Says where a rule that is on falls short of the fees.
fn hint(status: &Status) -> Option<AnyView> {
    status.top_up_state().filter(|&state| state != TopUpState::Paused)?;
    let Some(most) = status.forecast.low_ceiling() else { return due::warning(status) };
    let (most, fees) = (text::money(most), text::money(status.forecast.fees()));
    let banner = view! {
        <Banner tone=Tone::Warn title=t!("auto-low-ceiling-title")>
            <p>{t!("auto-low-ceiling-text", most = most, fees = fees)}</p>
        </Banner>
    };
    Some(banner.into_any())
}

pub(super) fn paused(saved: Option<&Saved>) -> Option<AnyView> {
    saved.filter(|saved| saved.paused).map(|saved| {
        view! {
            <Banner tone=Tone::Warn title=t!("auto-paused-title")>
                <p>{t!("auto-paused-text", card = saved.card)}</p>
            </Banner>
        }
        .into_any()
    })
}

/// In one line.
pub(super) fn summary(saved: Option<&Saved>, status: &Status) -> String {
    if let Some(TopUpState::AtCeiling { until }) = status.top_up_state() {
        return t!("auto-at-ceiling-text", on = text::day(until));
    }
    match saved {
        Some(Saved { paused: true, .. }) => t!("auto-paused"),
        Some(Saved { plan: Some(plan), .. }) => {
            format!("{} · {}", text::money(plan.amount), when(plan))
        }
        _ => t!("auto-off"),
    }
}

fn when(plan: &Plan) -> String {
    match plan.threshold {
        Some(threshold) => t!("auto-under", threshold = text::money(threshold)),
        None => t!("auto-before-renewal"),
    }
}

fn plan(saved: &Saved, state: Option<TopUpState>) -> AnyView {
    let Some(plan) = &saved.plan else {
        return view! {
            <Card title=t!("auto-rule") badge=(Tone::Plain, t!("auto-off"))>
                <p>{t!("auto-no-rule")}</p>
                <Actions><Button href=paths::AUTO_TOP_UP_PLAN>{t!("auto-set-up")}</Button></Actions>
            </Card>
        }
        .into_any();
    };
    let at_ceiling = match state {
        Some(TopUpState::AtCeiling { until }) => {
            Some(t!("auto-at-ceiling-text", on = text::day(until)))
        }
        _ => None,
    };
    let (badge, change) = if saved.paused {
        ((Tone::Warn, t!("auto-paused")), t!("auto-resume"))
    } else if at_ceiling.is_some() {
        ((Tone::Warn, t!("auto-at-ceiling")), t!("auto-change"))
    } else {
        ((Tone::Good, t!("auto-on")), t!("auto-change"))
    };
    view! {
        <Card title=t!("auto-rule") badge>
            {at_ceiling.map(|text| view! { <p>{text}</p> })}
            <Facts>
                <Fact label=t!("auto-when")>{when(plan)}</Fact>
                <Fact label=t!("auto-amount")>{text::money(plan.amount)}</Fact>
                <Fact label=t!("auto-ceiling")>{text::money(plan.ceiling)}</Fact>
            </Facts>
            <Form action=paths::AUTO_TOP_UP>
                <Actions>
                    <Button href=paths::AUTO_TOP_UP_PLAN>{change}</Button>
                    <Button look=Look::Secondary submit=("do", "switch-off".into())>{t!("auto-switch-off")}</Button>
                </Actions>
            </Form>
        </Card>
    }
    .into_any()
}

fn card(saved: &Saved) -> AnyView {
    view! {
        <Card title=t!("auto-card")>
            <Rows><Row icon=Icon::CARD title=saved.card.clone() detail=t!("auto-card-kept") /></Rows>
            <Form action=paths::AUTO_TOP_UP>
                <Actions>
                    <Button href=paths::AUTO_TOP_UP_CARD look=Look::Secondary>{t!("auto-other-card")}</Button>
                    <Button look=Look::Quiet submit=("do", "remove-card".into())>{t!("auto-remove-card")}</Button>
                </Actions>
            </Form>
        </Card>
    }
    .into_any()
}

pub fn card_form(amounts: &Amounts, key: &str) -> impl IntoView {
    view! {
        <Page title=t!("auto-save-card") lead=t!("auto-save-card-lead") back=paths::AUTO_TOP_UP>
            <Card>{pay_form(paths::AUTO_TOP_UP_CARD, amounts, key)}</Card>
        </Page>
    }
}

pub fn plan_form(card: &str, plan: Plan, threshold: Money, amounts: &Amounts) -> impl IntoView {
    let options = vec![
        ("renewal".to_owned(), t!("auto-choice-renewal")),
        ("under".to_owned(), t!("auto-choice-under")),
    ];
    view! {
        <Page title=t!("auto-set-up") back=paths::AUTO_TOP_UP>
            <Card>
                <Form action=paths::AUTO_TOP_UP_PLAN>
                    <Choices name="trigger" label=t!("auto-when-question") options />
                    <div class="threshold">
                        <Field name="threshold" input=Input::Figure label=t!("auto-threshold") value=typed(threshold) />
                    </div>
                    {amount_field(plan.amount, amounts)}
                    <Field
                        name="ceiling"
                        input=Input::Figure
                        label=t!("auto-ceiling-field")
                        hint=t!("auto-ceiling-hint")
                        value=typed(plan.ceiling)
                    />
                    <p>{t!("auto-mandate", card = card)}</p>
                    <Actions><Button>{t!("auto-switch-on")}</Button></Actions>
                </Form>
            </Card>
        </Page>
    }
}
