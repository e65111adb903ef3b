//! The sections that the bottom bar has no room for.

use super::prelude::*;

pub fn page() -> impl IntoView {
    let rows = Section::offered().filter(|section| !section.in_bar()).map(|section| {
        view! { <Row href=section.path icon=section.icon title=t!(section.name)>{section.badge()}</Row> }
    });
    view! {
        <Page title=t!("nav-more")>
            <Card>
                <Form action=paths::SIGN_OUT>
                    <Rows>
                        {rows.collect_view()}
                        <Row submit=("sign-out", String::new()) icon=Icon::LEAVE title=t!("sign-out") />
                    </Rows>
                </Form>
            </Card>
        </Page>
    }
}
