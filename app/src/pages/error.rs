//! What is shown when a request cannot be answered.

use super::prelude::*;
use crate::frame::{Area, frame};

/// Says what kind of error it was, and what to do next.
pub fn page(kind: &str) -> impl IntoView {
    page_with_id(kind, None)
}

/// As [`page`], with the id under which the log has the request.
pub fn page_with_id(kind: &str, request_id: Option<String>) -> impl IntoView {
    let frame = frame();
    let (home, in_portal) = (frame.area.home(), frame.area == Area::Portal);
    view! {
        <Page title=t!(&format!("error-{kind}")) lead=t!(&format!("error-{kind}-advice"))>
            <Actions><Button href=home icon=Icon::HOME>{t!("error-home")}</Button></Actions>
            {in_portal.then(elsewhere)}
            {request_id.map(|id| view! { <p class="muted small">{t!("error-request-id", id = id)}</p> })}
        </Page>
    }
}

fn elsewhere() -> impl IntoView {
    view! {
        <Card title=t!("error-elsewhere")>
            <Rows>
                <Row href=paths::TOP_UP icon=Icon::CARD title=t!("nav-top-up") />
                <Row href=paths::SERVICES icon=Icon::SLIDERS title=t!("nav-services") />
                <Row href=paths::IMPRINT icon=Icon::PHONE title=t!("error-contact") />
            </Rows>
        </Card>
    }
}
