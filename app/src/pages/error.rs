//! What is shown when a request cannot be answered.

use super::prelude::*;

/// `id` names a title in the catalogue, and `id-advice` what to do next.
pub fn page(id: &str) -> impl IntoView {
    view! {
        <Page title=t!(id) lead=t!(&format!("{id}-advice"))>
            <Actions><Button href="/" icon=Icon::HOME>{t!("error-home")}</Button></Actions>
        </Page>
    }
}
