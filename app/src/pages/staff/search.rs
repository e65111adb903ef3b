//! Finding a line.

use accounts::Profile;
use charging::LineNumber;

use super::{address_of, listing};
use crate::pages::prelude::*;

/// `found` is `None` until something has been asked. With `more`, they are only the first.
pub fn page(found: Option<&[(LineNumber, Profile)]>, more: bool) -> impl IntoView {
    let results = found.map(|lines| {
        let rows = lines.iter().map(|(line, profile)| {
            let (href, title, detail) = (address_of(*line), line.national(), profile.name.clone());
            view! { <Row href icon=Icon::PERSON title nostrip:detail=detail /> }.into_any()
        });
        listing(t!("staff-search-found"), rows.collect()).unwrap_or_else(|| {
            view! { <Banner><p>{t!("staff-search-none")}</p></Banner> }.into_any()
        })
    });
    view! {
        <Page title=t!("staff-search")>
            {form(None)}
            {more.then(|| view! { <Banner><p>{t!("staff-search-more")}</p></Banner> })}
            {results}
        </Page>
    }
}

pub(super) fn form(title: Option<String>) -> AnyView {
    view! {
        <Card nostrip:title=title>
            <Form action=paths::staff::SEARCH>
                <Field name="search" input=Input::Unsaved label=t!("staff-search-label") hint=t!("staff-search-hint") />
                <Actions><Button icon=Icon::SEARCH>{t!("staff-search-action")}</Button></Actions>
            </Form>
        </Card>
    }
    .into_any()
}
