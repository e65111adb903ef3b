//! Handing in a SIM's registration, and proof of the tie to Austria.

use accounts::{Case, CaseKind, CaseStatus, Document, TieKind};
use charging::Status;
use charging::units::Unit;
use strum::IntoEnumIterator;

use super::orders;
use crate::pages::prelude::*;

pub fn registration(status: &Status, cases: &[Case], key: &str) -> impl IntoView {
    let latest = cases.iter().find(|case| matches!(case.matter, CaseKind::Registration { .. }));
    let body = if status.registered {
        settled(t!("registration-on-file"))
    } else {
        let fields = view! {
            <Field name="name" input=Input::Personal("name") label=t!("registration-name") hint=t!("registration-name-hint") />
            <Field name="born" input=Input::Date label=t!("registration-born") />
            {document(t!("registration-document"))}
        };
        hand_in(paths::REGISTRATION, latest, key, fields.into_any())
    };
    view! { <Page title=t!("service-registration") lead=t!("registration-lead") back=paths::SERVICES>{body}</Page> }
}

pub fn tie(status: &Status, cases: &[Case], key: &str) -> impl IntoView {
    let latest = cases.iter().find(|case| matches!(case.matter, CaseKind::TieProof { .. }));
    let due = status.fair_use.proof_due;
    let body = if !status.registered {
        view! {
            <Banner tone=Tone::Warn>
                <p>{t!("tie-register-first")}</p>
                <a href=paths::REGISTRATION>{t!("service-registration")}</a>
            </Banner>
        }
        .into_any()
    } else if status.has_settled_tie() {
        settled(t!("tie-on-file"))
    } else {
        let options = TieKind::iter().map(|kind| (kind.to_string(), t!(&format!("tie-by-{kind}"))));
        let fields = view! {
            <Choices name="kind" label=t!("tie-kind") options=options.collect() />
            {document(t!("tie-document"))}
        };
        let due = due.map(|due| {
            view! { <Banner tone=Tone::Warn><p>{t!("tie-due", on = crate::frame::language().until(due))}</p></Banner> }
        });
        (due, hand_in(paths::TIE, latest, key, fields.into_any())).into_any()
    };
    view! { <Page title=t!("service-tie") lead=t!("tie-lead") back=paths::SERVICES>{body}</Page> }
}

fn settled(text: String) -> AnyView {
    view! { <Banner tone=Tone::Good><p>{text}</p></Banner> }.into_any()
}

fn document(label: String) -> impl IntoView {
    let hint = t!("hand-in-hint", most = text::units(Unit::Bytes, Document::MOST_BYTES as u64));
    view! { <Field name="document" input=Input::File label hint /> }
}

/// The last attempt's progress, and the form unless staff are still checking that one.
fn hand_in(action: paths::Path, latest: Option<&Case>, key: &str, fields: AnyView) -> AnyView {
    let progress = orders::list(latest.into_iter()).map(|list| view! { <Card>{list}</Card> });
    let form = latest.is_none_or(|case| case.status != CaseStatus::Open).then(|| {
        view! {
            <Card title=t!("hand-in-title") badge=(Tone::Good, t!("free-of-charge"))>
                <Form action multipart=true>
                    <Hidden name="key" value=key />
                    {fields}
                    <p class="muted small">{t!("hand-in-privacy")}</p>
                    <Actions><Button>{t!("hand-in-action")}</Button></Actions>
                </Form>
            </Card>
        }
    });
    (progress, form).into_any()
}
