//! "What would this cost?", and the price list.

mod estimate;
mod list;
pub(super) mod question;
pub(super) mod wording;

use charging::{Country, Id, Status};
pub use estimate::{Answer, answer, model};
pub use question::Asker;

use super::prelude::*;
use crate::islands::{PRESETS, Topic};

/// What the form holds until something else is typed.
pub const DEFAULTS: [(&str, &str); 6] = PRESETS;

/// `listed` is the tariff whose prices the list shows.
pub fn page(asker: &Asker, status: &Status, found: &Answer, listed: &Id) -> impl IntoView {
    let lead = if asker.is_customer() { t!("prices-lead-own") } else { t!("prices-lead-visitor") };
    view! {
        <Page title=t!("prices-title") lead wide=true islands=true>
            <div class="split question-and-answer unprinted">
                <Card title=t!("prices-question")>{form(asker)}</Card>
                {question::live(Topic::Price, model(found, status))}
            </div>
            {list::view(listed, status.now)}
        </Page>
    }
}

fn form(asker: &Asker) -> AnyView {
    let kinds = [
        ("call", t!("prices-kind-call")),
        ("sms", t!("prices-kind-sms")),
        ("mms", t!("prices-kind-mms")),
        ("data", t!("prices-kind-data")),
        ("call-in", t!("prices-kind-call-in")),
    ];
    let options: Vec<_> = kinds.map(|(value, label)| (value.to_owned(), label)).into();
    let amount = |name: &'static str, label: String| {
        let preset = DEFAULTS.into_iter().find(|(field, _)| *field == name);
        view! { <Field name label input=Input::Code value=preset.unwrap_or_default().1 /> }
    };
    view! {
        <QueryForm action=paths::PRICES.fragment("result")>
            <div class="kinds"><Choices name="kind" label=t!("prices-kind") options /></div>
            <div data-for="call sms mms">
                <Field name="number" label=t!("prices-number") input=Input::Phone />
            </div>
            <div class="pair" data-for="call call-in">
                {amount("minutes", t!("prices-minutes"))}
                {amount("seconds", t!("prices-seconds"))}
            </div>
            <div data-for="mms">{amount("kilobytes", t!("prices-kilobytes"))}</div>
            <div data-for="data">{amount("megabytes", t!("prices-megabytes"))}</div>
            <div class="grid">
                {question::countries(t!("prices-where"), (Some(Country::HOME), wording::country(Country::HOME)))}
                {question::plans(asker)}
            </div>
            <Actions><Button>{t!("prices-ask")}</Button></Actions>
        </QueryForm>
    }
    .into_any()
}
