//! Adding credit.

use charging::Status;

use super::{demo, overview, prelude::*};

pub fn page(status: &Status, key: &str, demo: Option<&demo::Showcase>) -> impl IntoView {
    view! {
        <Page title=t!("nav-top-up")>
            {status.credit.map(|credit| view! { <Hero label=t!("credit") figure=say::credit(credit) /> })}
            {status.package.as_ref().and_then(overview::shortfall)}
            <Card title=t!("top-up-voucher")>
                <Form action="/top-up">
                    <Hidden name="key" value=key />
                    <Field name="code" input=Input::Code label=t!("top-up-code") hint=t!("top-up-code-hint") />
                    <Actions><Button>{t!("top-up-redeem")}</Button></Actions>
                </Form>
            </Card>
            {demo.map(|demo| demo::vouchers(demo, Some(key)))}
        </Page>
    }
}
