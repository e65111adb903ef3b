//! Automatic top-up from a saved card.

use charging::Money;

use super::{Amounts, amount_field, pay_form, typed};
use crate::pages::prelude::*;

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

pub fn page(saved: Option<&Saved>) -> impl IntoView {
    let content = match saved {
        Some(saved) => (plan(saved), card(saved)).into_any(),
        None => view! {
            <Card>
                <p>{t!("auto-how")}</p>
                <Actions><Button href=paths::AUTO_TOP_UP_CARD icon=Icon::CARD>{t!("auto-save-card")}</Button></Actions>
            </Card>
        }
        .into_any(),
    };
    view! {
        <Page title=t!("auto-title") lead=t!("auto-lead") back=paths::TOP_UP>{paused(saved)}{content}</Page>
    }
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
pub(super) fn summary(saved: Option<&Saved>) -> String {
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

fn plan(saved: &Saved) -> AnyView {
    let Some(plan) = &saved.plan else {
        return view! {
            <Card title=t!("auto-rule") badge=(Tone::Plain, t!("auto-off"))>
                <p>{t!("auto-no-rule")}</p>
                <Actions><Button href=paths::AUTO_TOP_UP_PLAN>{t!("auto-set-up")}</Button></Actions>
            </Card>
        }
        .into_any();
    };
    let (badge, change) = if saved.paused {
        ((Tone::Warn, t!("auto-paused")), t!("auto-resume"))
    } else {
        ((Tone::Good, t!("auto-on")), t!("auto-change"))
    };
    view! {
        <Card title=t!("auto-rule") badge>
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
