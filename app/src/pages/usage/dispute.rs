//! Disputing one charge, and what became of it.

use super::{DisputeState, Entry, list};
use crate::frame::language;
use crate::pages::prelude::*;

pub fn page(entry: &Entry<'_>, key: &str) -> impl IntoView {
    let row = entry.row;
    let rest = match &entry.recourse {
        DisputeState::Until(until) => Some(form(&entry.id, *until, key)),
        DisputeState::None | DisputeState::RefundOf(_) => {
            let text =
                t!(if row.charge.is_positive() { "dispute-over" } else { "dispute-no-charge" });
            Some(view! { <Banner><p>{text}</p></Banner> }.into_any())
        }
        past => standing(past),
    };
    let (month, day) = (charging::Month::of(row.at), charging::calendar::date_of(row.at));
    view! {
        <Page title=t!("dispute-title") back=paths::USAGE.query("month", month).query("day", day).fragment("rows")>
            <Card title=language().long_date(row.at)>
                <div class="entry alone">
                    <div class="row">{list::summary(row, list::remark(&entry.recourse))}</div>
                    <div class="why">{list::why(row)}</div>
                </div>
            </Card>
            {rest}
        </Page>
    }
}

fn form(id: &str, until: charging::Timestamp, key: &str) -> AnyView {
    view! {
        <Card>
            <Form action=paths::DISPUTE.with(id)>
                <Hidden name="key" value=key />
                <LongField name="text" label=t!("dispute-reason") hint=t!("dispute-reason-hint") />
                <p class="muted small">{t!("dispute-terms", until = language().until(until))}</p>
                <Actions><Button>{t!("dispute-send")}</Button></Actions>
            </Form>
        </Card>
    }
    .into_any()
}

pub(super) fn standing(recourse: &DisputeState) -> Option<AnyView> {
    if let DisputeState::Refunded { on } = recourse {
        let text = t!("dispute-refunded", on = text::date(*on));
        return Some(view! { <Banner tone=Tone::Good><p>{text}</p></Banner> }.into_any());
    }
    let DisputeState::Disputed { on, upheld, note } = recourse else { return None };
    let (tone, title) = match upheld {
        None => (Tone::Info, t!("dispute-open")),
        Some(true) => (Tone::Good, t!("dispute-upheld")),
        Some(false) => (Tone::Warn, t!("dispute-rejected")),
    };
    let note = note.clone().map(|note| view! { <p>{note}</p> });
    let since = t!("dispute-since", on = text::date(*on));
    Some(view! { <Banner tone title><p>{since}</p>{note}</Banner> }.into_any())
}
