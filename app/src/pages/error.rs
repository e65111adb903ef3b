//! What is shown when a request cannot be answered.

use super::prelude::*;

/// Says what kind of error it was, and what to do next.
pub fn page(kind: &str) -> impl IntoView {
    view! {
        <Page title=t!(&format!("error-{kind}")) lead=t!(&format!("error-{kind}-advice"))>
            <Actions><Button href="/" icon=Icon::HOME>{t!("error-home")}</Button></Actions>
            <Card title=t!("error-elsewhere")>
                <Rows>
                    <Row href="/top-up" icon=Icon::CARD title=t!("nav-top-up") />
                    <Row href="/services" icon=Icon::SLIDERS title=t!("nav-services") />
                    <Row href="/imprint" icon=Icon::PHONE title=t!("error-contact") />
                </Rows>
            </Card>
        </Page>
    }
}
