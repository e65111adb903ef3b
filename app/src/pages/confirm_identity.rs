//! Proving again who one is, on the way to another page.

use super::prelude::*;

pub fn page(ways: ProofWays, next: &str) -> impl IntoView {
    view! {
        <Page title=t!("proof-title") lead=t!("proof-lead")>
            <Card>
                <Form action=paths::CONFIRM_IDENTITY>
                    <Hidden name="next" value=next />
                    <ProofForm ways=Some(ways) action=t!("proof-continue") back=paths::OVERVIEW />
                </Form>
            </Card>
        </Page>
    }
}
