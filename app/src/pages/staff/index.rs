//! The consumer price index, and the rise in monthly fees that it allows.

use charging::{IndexValues, Month};

use super::{ConfirmPage, Fields, fact, total};
use crate::frame::language;
use crate::pages::prelude::*;

pub fn page(values: &IndexValues) -> impl IntoView {
    let years: Vec<_> = (values.iter().rev())
        .map(|(year, value)| {
            fact(year.to_string(), language().decimal(*value, value.scale().max(1)))
        })
        .collect();
    let years = match years.is_empty() {
        true => view! { <p class="muted">{t!("staff-index-none")}</p> }.into_any(),
        false => view! { <Facts>{years}</Facts> }.into_any(),
    };
    view! {
        <Page title=t!("staff-index") lead=t!("staff-index-lead")>
            <Card title=t!("staff-index-values")>
                {years}
                <Form action=paths::staff::PRICE_INDEX>
                    <div class="grid fine">
                        <Field name="year" input=Input::Figure label=t!("staff-index-year") />
                        <Field name="value" input=Input::Figure label=t!("staff-index-value") />
                    </div>
                    <Actions><Button>{t!("staff-index-enter")}</Button></Actions>
                </Form>
            </Card>
            <Card title=t!("staff-raise")>
                <Form action=paths::staff::RAISE_FEES>
                    <Field name="from" input=Input::Unsaved label=t!("staff-raise-from") hint=t!("staff-raise-from-hint") />
                    <Actions><Button look=Look::Secondary>{t!("staff-continue")}</Button></Actions>
                </Form>
            </Card>
        </Page>
    }
}

pub fn confirm_value(year: i32, value: String, fields: Fields) -> AnyView {
    let question = ConfirmPage {
        title: t!("staff-index-enter"),
        lead: t!("staff-index-enter-lead"),
        facts: vec![
            fact(t!("staff-index-year"), year.to_string()),
            total(t!("staff-index-value"), value),
        ],
        action: paths::staff::PRICE_INDEX.into(),
        fields,
        back: paths::staff::PRICE_INDEX.into(),
    };
    question.page()
}

pub fn confirm_rise(from: Month, fields: Fields) -> AnyView {
    let question = ConfirmPage {
        title: t!("staff-raise"),
        lead: t!("staff-raise-lead"),
        facts: vec![total(t!("staff-raise-from"), text::month(from))],
        action: paths::staff::RAISE_FEES.into(),
        fields,
        back: paths::staff::PRICE_INDEX.into(),
    };
    question.page()
}
